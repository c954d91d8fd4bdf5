"""The indented half of the syntax: `key: value` lines, `- item` lines and paragraphs."""

import re
import textwrap

from ...errors import ErrorDeEjercicio
from .flow import FlowParser
from .tree import Listing, Scalar, Table, Value, shown
from .words import holds_prose

_KEY = re.compile(r"""(?:"[^"\n]*"|'[^'\n]*'|“[^”\n]*”|‘[^’\n]*’|[^\s:#\[\]{}&*"'][^:#\[\]{}\n]{0,80}?)[ \t]*:""")
_DASH = re.compile(r"[-–—−•](?=\s|$|[\[{]|[^\W\d]+[ \t]*:)")
_REST = re.compile(r"[^\n]*")
_NEXT_LINE = re.compile(r"\n([^\n]*)")
_LINE_END = re.compile(r"[ \t]*+[,;]?[ \t]*+(?:#[^\n]*)?(?=\n|\Z)")
_COMMENT = re.compile(r"(?<=\s)#")
_PROSE_COMMENT = re.compile(r"(?<=\s)#(?!\d)")  # «Práctica #3» is a title
_PARAGRAPH = re.compile(r"([|>])[-+\d]{0,2}[ \t]*(?:#[^\n]*)?(?=\n|\Z)")
_DOCUMENT_MARK = re.compile(r"(?:---|\.\.\.|%YAML[^\n]*|```\w*)(?=\s|\Z)")


def parse(text: str) -> Table:
    """The tree of a tidied text."""
    return _BlockParser(text).document()


class _BlockParser(FlowParser):
    def document(self) -> Table:
        self._skip_document_marks()
        if not self.peek():
            raise ErrorDeEjercicio("El fichero está vacío. «pasoapaso nuevo» escribe uno con el que empezar.", 1)
        root = self._block(-1, 0, prose=False)
        self.skip_blank()
        marked = self._skip_document_marks()
        if self.peek() and marked:
            raise self.error("Tras «---» empieza otro documento. Escribe un solo ejercicio en cada fichero.")
        if self.peek():
            raise self._stray_line()
        if not isinstance(root, Table):
            raise root.error("Un ejercicio se escribe con líneas «clave: valor», como «nudos:» y «barras:».")
        return root

    def _skip_document_marks(self) -> bool:
        self.skip_blank()
        start = self.at
        while found := _DOCUMENT_MARK.match(self.text, self.at):
            self.at = found.end()
            self.skip_blank()
        return self.at > start

    def _rest(self) -> str:
        found = _REST.match(self.text, self.at)
        return found[0] if found else ""

    def _column(self) -> int:
        return len(self.text[self.text.rfind("\n", 0, self.at) + 1 : self.at].expandtabs(4))

    def _next_column(self) -> int:
        """Move to the next thing written and give its column, or −1 at the document's end."""
        self.skip_blank()
        return self._column() if self.peek() and not _DOCUMENT_MARK.match(self.text, self.at) else -1

    def _at_dash(self) -> bool:
        return bool(_DASH.match(self.text, self.at))

    def _stray_line(self) -> ErrorDeEjercicio:
        if self._at_dash():
            return self.error("Este guion no pertenece a ninguna lista. Revisa la sangría y la clave que lo precede.")
        return self.error(f"No se entiende {shown(self._rest())}: falta «:» tras la clave, o un guion delante.")

    def _block(self, parent: int, depth: int, *, prose: bool) -> Value:
        """The value that starts here, on a line of its own or after a dash, indented more than `parent`."""
        if self._at_dash():
            return self._listing(parent + 1, depth + 1, prose)
        if not prose and _KEY.match(self.text, self.at):
            return self._table(parent, depth + 1)
        return self._inline(parent, depth, prose)

    def _table(self, parent: int, depth: int) -> Table:
        table = Table(self.line(), self.at, self.at)
        while True:
            column, found = self._column(), _KEY.match(self.text, self.at)
            if not found:
                raise self._stray_line()
            key = self.quoted() or self.scalar(self.at, found.end() - 1)
            self.at = found.end()
            value = self._after_mark(column, depth, prose=holds_prose(key.text, depth), after_key=True)
            table.entries.append((key, value))
            table.end = value.end
            if self._next_column() <= parent or self._at_dash():
                return table

    def _listing(self, least: int, depth: int, prose: bool) -> Listing:
        listing = Listing(self.line(), self.at, self.at)
        while True:
            column = self._column()
            self.at += 1
            listing.items.append(self._after_mark(column, depth, prose=prose, after_key=False))
            listing.end = listing.items[-1].end
            if self._next_column() < least or not self._at_dash():
                return listing

    def _after_mark(self, column: int, depth: int, *, prose: bool, after_key: bool) -> Value:
        """What follows a key's colon or an item's dash, which stands at `column`."""
        self.count(depth)
        empty = self.scalar(self.at, self.at)
        self.at += len(self._rest()) - len(self._rest().lstrip())
        anchor = self.anchor()
        if self._rest() and self.peek() != "#":
            value = self._inline(column, depth, prose) if after_key else self._block(column, depth, prose=prose)
        elif (below := self._next_column()) >= column and after_key and self._at_dash():
            value = self._listing(column, depth + 1, prose)
        else:
            value = self._block(column, depth, prose=prose) if below > column else empty
        return self.remember(anchor, value)

    def _inline(self, parent: int, depth: int, prose: bool) -> Value:
        start = self.at
        if found := _PARAGRAPH.match(self.text, start):
            return self._paragraph(parent, found)
        if self.peek() in "[{" and (not prose or _COMMENT.split(self._rest())[0].rstrip()[-1] in "[]{},"):
            value: Value | None = self.collection(depth + 1)
        else:
            value = self.quoted() or (None if prose else self.alias())
        if value and (end := _LINE_END.match(self.text, self.at)):
            self.at = end.end()
            return value
        if isinstance(value, Listing | Table):
            raise self.error(
                f"Sobra {shown(self._rest())} al final de la línea, o falta abrir un corchete o una llave."
            )
        self.at = start
        return self._prose(parent) if prose else self._to_end_of_line(_COMMENT)

    def _to_end_of_line(self, comment: re.Pattern[str]) -> Scalar:
        start, rest = self.at, self._rest()
        self.at += len(rest)
        return self.scalar(start, start + len(comment.split(rest, maxsplit=1)[0]))

    def _prose(self, parent: int) -> Scalar:
        """Plain text, which may go on in the more indented lines below."""
        first = last = self._to_end_of_line(_PROSE_COMMENT)
        parts = [first.text]
        while self._next_column() > parent:
            self.count(0)
            parts.append(" " if self.line() == last.line + 1 else "\n")
            last = self._to_end_of_line(_PROSE_COMMENT)
            parts.append(last.text)
        return Scalar(first.line, first.start, last.end, "".join(parts))

    def _paragraph(self, parent: int, header: re.Match[str]) -> Scalar:
        self.at = end = header.end()
        for found in _NEXT_LINE.finditer(self.text, end):
            line = found[1]
            if line.strip() and len(line[: len(line) - len(line.lstrip())].expandtabs(4)) <= parent:
                break
            self.count(0)
            self.at += len(line) + 1
            end = self.at if line.strip() else end
        self.at = end
        text = textwrap.dedent(self.text[header.end() : end]).strip()
        if header[1] == ">":
            text = re.sub(r"\n+", lambda gap: gap[0][1:] or " ", text)
        return Scalar(self.line(header.start()), header.start(), end, text, quoted=True)
