"""The one-line half of the syntax: `[lists]`, `{tables}`, quoted text, anchors and aliases.

A YAML library would split `{q: 12,5}`, refuse `{q:40}` and tabs, and turn `NO` and `010` into other things.
"""

import re
from bisect import bisect_right
from dataclasses import replace

from ...errors import ErrorDeEjercicio
from .. import limits
from .tree import Listing, Scalar, Table, Value, shown

_SPACES = str.maketrans(dict.fromkeys("\u00a0\u2002\u2003\u2007\u2008\u2009\u200a\u202f\u3000", " "))
_BLANK = re.compile(r"(?:\s+|#[^\n]*)*+")
_QUOTED = re.compile(r""""(?:[^"\\]|\\.)*+"|'(?:[^']|'')*+'|[“„][^“”\n]*+[”“]|‘[^‘’\n]*+’|«[^«»\n]*+»""", re.S)
_ESCAPE = re.compile(r'\\(u[0-9a-fA-F]{4}|x[0-9a-fA-F]{2}|U000[0-9a-fA-F]{5}|\n[ \t]*|["\\/nt ])')
_MARK = re.compile(r"[,;:()\[\]{}\n]|(?<=\s)#")
_KEY_AHEAD = re.compile(r"[^,;:\[\]{}\n]{1,80}:")
_ANCHOR = re.compile(r"&([\w-]+)[ \t]*")
_ALIAS = re.compile(r"\*([\w-]+)")
_CLOSER = {"[": "]", "{": "}"}


class FlowParser:
    def __init__(self, text: str) -> None:
        self.text = text.translate(_SPACES)
        self.at = 0
        self._line_starts = [0, *(found.end() for found in re.finditer("\n", text))]
        self._anchors: dict[str, tuple[Value, int]] = {}
        self._count = 0

    def line(self, position: int | None = None) -> int:
        return bisect_right(self._line_starts, self.at if position is None else position)

    def error(self, message: str, position: int | None = None) -> ErrorDeEjercicio:
        return ErrorDeEjercicio(message, self.line(position))

    def peek(self) -> str:
        return self.text[self.at : self.at + 1]

    def skip_blank(self) -> None:
        blank = _BLANK.match(self.text, self.at)
        self.at = blank.end() if blank else self.at

    def count(self, depth: int, values: int = 1) -> None:
        self._count += values
        if depth > limits.NESTING:
            raise self.error(f"Hay más de {limits.NESTING} niveles de listas o claves, unos dentro de otros.")
        if self._count > limits.VALUES:
            raise self.error(f"El fichero tiene más de {limits.VALUES} valores, contando los que repiten los alias.")

    def scalar(self, start: int, end: int) -> Scalar:
        text = self.text[start:end].rstrip()
        return Scalar(self.line(start), start, start + len(text), text)

    def anchor(self) -> tuple[str, int] | None:
        """Pass over `&name`; `remember` takes the result once its value is read."""
        if found := _ANCHOR.match(self.text, self.at):
            self.at = found.end()
            return found[1], self._count
        return None

    def remember(self, anchor: tuple[str, int] | None, value: Value) -> Value:
        if anchor:
            self._anchors[anchor[0]] = value, self._count - anchor[1] + 1
        return value

    def alias(self) -> Value | None:
        found = _ALIAS.match(self.text, self.at)
        if not found:
            return None
        if found[1] not in self._anchors:
            raise self.error(f"El alias {shown(found[0])} no está definido: falta antes un {shown('&' + found[1])}.")
        value, size = self._anchors[found[1]]
        self.count(0, size)
        self.at = found.end()
        return replace(value, start=found.start(), end=found.end())

    def quoted(self) -> Scalar | None:
        found = _QUOTED.match(self.text, self.at)
        if not found:
            return None
        text = re.sub(r"(?<![\\ \t])[ \t]*+\n\s*", lambda gap: "\n" * (gap[0].count("\n") - 1) or " ", found[0][1:-1])
        if found[0][0] == '"':
            text = _ESCAPE.sub(_unescape, text).encode("utf-16", "surrogatepass").decode("utf-16", "replace")
        elif found[0][0] == "'":
            text = text.replace("''", "'")
        self.at = found.end()
        return Scalar(self.line(found.start()), found.start(), found.end(), text.strip(), quoted=True)

    def collection(self, depth: int) -> Listing | Table:
        """The list or table that opens here."""
        start, opener = self.at, self.peek()
        self.at += 1
        result = (Listing if opener == "[" else Table)(self.line(start), start, start, flow=True)
        separators: list[str] = []
        while self._has_more(start):
            if isinstance(result, Table):
                result.entries.append(self._entry(depth, start))
            else:
                result.items.append(self._value(depth, in_table=False))
            separators.append(self._separator(start, result))
        self.at = result.end = self.at + 1
        if isinstance(result, Listing):
            mark_commas(result, separators, self.text)
        return result

    def _has_more(self, start: int) -> bool:
        self.skip_blank()
        if self.peek() == _CLOSER[self.text[start]]:
            return False
        if self.peek() in ("", "]", "}"):
            raise self._unclosed(start)
        if self.peek() in ",;":
            raise self.error(f"Sobra un «{self.peek()}», o falta un valor delante de él.")
        return True

    def _unclosed(self, start: int) -> ErrorDeEjercicio:
        opener = self.text[start]
        return self.error(f"Falta el «{_CLOSER[opener]}» que cierra el «{opener}» de esta línea.", start)

    def _separator(self, start: int, within: Listing | Table) -> str:
        before = self.at
        self.skip_blank()
        mark = self.peek()
        if mark in (",", ";"):
            self.at += 1
            return mark
        if mark == _CLOSER[self.text[start]]:
            return ""
        closes_on_its_line = _CLOSER[self.text[start]] in self.text[self.at : self.at + 2000].partition("\n")[0]
        if mark in ("", "]", "}") or (self.line() > self.line(before) and not self._looks_inside(start)):
            raise self._unclosed(start)
        if mark == ":" and isinstance(within, Listing):
            if not closes_on_its_line:
                raise self._unclosed(start)
            raise self.error("Los pares «clave: valor» van entre llaves, { }, no entre corchetes.")
        raise self.error(
            f"Falta una coma en {shown(self.text[max(start, before - 20) : self.at + 12].partition(chr(10))[0])}.",
            before,
        )

    def _looks_inside(self, start: int) -> bool:
        """Whether the brackets opened at `start` balance further on, so that the fault is only a missing comma."""
        opener, rest = self.text[start], self.text[start:]
        return rest.count(opener) <= rest.count(_CLOSER[opener])

    def _entry(self, depth: int, start: int) -> tuple[Scalar, Value]:
        key = self.quoted() or self._plain(in_table=False)
        self.skip_blank()
        if self.peek() != ":" or not key.text:
            if not self._looks_inside(start):
                raise self._unclosed(start)
            raise key.error(f"Entre llaves van pares «clave: valor», y {shown(key.text or self.peek())} no lo es.")
        self.at += 1
        self.skip_blank()
        return key, self._value(depth, in_table=True)

    def _value(self, depth: int, *, in_table: bool) -> Value:
        self.count(depth)
        anchor = self.anchor()
        if self.peek() in _CLOSER:
            return self.remember(anchor, self.collection(depth + 1))
        return self.remember(anchor, self.alias() or self.quoted() or self._plain(in_table=in_table))

    def _plain(self, *, in_table: bool) -> Scalar:
        start, open_parentheses = self.at, 0
        self.at = len(self.text)
        for found in _MARK.finditer(self.text, start):
            mark = found[0]
            if mark in "()":
                open_parentheses += 1 if mark == "(" else -1
            elif mark not in ",;" or (open_parentheses <= 0 and self._separates(found.start(), in_table)):
                self.at = found.start()
                break
        return self.scalar(start, self.at)

    def _separates(self, position: int, in_table: bool) -> bool:
        """In a table, `12,5` and `0; 4` are one value, unless a key follows."""
        if not in_table or _KEY_AHEAD.match(self.text, position + 1):
            return True
        if self.text[position] == ";":
            return self.text[position + 1 : position + 9].lstrip().startswith("}")
        return not _between_digits(self.text, position)


def _between_digits(text: str, position: int) -> bool:
    return text[position - 1 : position].isdecimal() and text[position + 1 : position + 2].isdecimal()


def _unescape(found: re.Match[str]) -> str:
    code = found[1]
    if code[0] in "uxU":
        return chr(number) if (number := int(code[1:], 16)) >= 0xA0 or 0x20 <= number < 0x7F else " "
    return "" if code[0] == "\n" else {"n": "\n", "t": " "}.get(code, code)


def mark_commas(listing: Listing, separators: list[str], text: str, offset: int = 0) -> None:
    """Note which commas may be decimal: only the reader of a list knows how many numbers it should hold."""
    listing.semicolons = ";" in separators
    for before, item, separator in zip(listing.items, listing.items[1:], separators):
        if isinstance(before, Scalar) and isinstance(item, Scalar) and separator == ",":
            item.glued = item.start == before.end + 1 and _between_digits(text, before.end - offset)


def as_listing(value: Scalar) -> Listing | None:
    """The list that `(0, 4)`, `0; 4` or `A, B` stands for. Nothing where the text is one value, such as `2,5`."""
    text, depth, cuts = value.text, 0, []
    wrapped = text.startswith("(") and text.endswith(")")
    for position, mark in enumerate(text):
        depth += (mark == "(") - (mark == ")")
        wrapped = wrapped and (depth > 0 or position == len(text) - 1)
        if mark in ",;":
            cuts.append((position, depth))
    places = [position for position, level in cuts if level == wrapped]
    if not places or (not wrapped and all(text[p] == "," and _between_digits(text, p) for p in places)):
        return None
    origin = value.start + value.quoted
    listing = Listing(value.line, value.start, value.end, flow=True)
    for before, after in zip([wrapped - 1, *places], [*places, len(text) - wrapped]):
        piece = text[before + 1 : after]
        start = origin + after - len(piece.lstrip())
        listing.items.append(Scalar(value.line, start, start + len(piece.strip()), piece.strip()))
    mark_commas(listing, [text[p] for p in places], text, origin)
    return listing
