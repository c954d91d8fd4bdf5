"""Changing single values of a file's text, leaving its comments, parameters, units and layout as they were."""

import json
import re
from collections.abc import Mapping

from .decoding import tidy
from .fields import items
from .indented import parse
from .tree import Listing, Scalar, Table, Value, is_empty
from .words import recognise


class UserName(str):
    """A step of a path that is one of the user's names, matched exactly. A plain str is a word of the format."""


Path = tuple[str | int, ...]
_PLAIN = re.compile(r"""(?![-–—−•] |[&*|>~"'“„‘«])(?:[^,;:#\[\]{}\n]|(?<=\d),(?=\d))+""")


def spelt(text: str) -> str:
    """Text as it must be written to read back as one value."""
    is_plain = _PLAIN.fullmatch(text) and text == text.strip() and text.count("(") == text.count(")") and text != "null"
    return text if is_plain else json.dumps(text, ensure_ascii=False)


def spelt_name(name: str) -> str:
    """The same for a name, which may stand in a list, where any comma separates."""
    return json.dumps(name, ensure_ascii=False) if "," in name else spelt(name)


def with_parameters(text: str, values: Mapping[str, str]) -> str:
    """The file with these values in `parametros`. A symbol that gets a value stops being one."""
    draft = Draft(text)
    for name, value in values.items():
        symbols = draft.texts(("simbolos",))
        if name in symbols:
            draft.remove(("simbolos", symbols.index(name)) if len(symbols) > 1 else ("simbolos",))
        draft.set(("parametros", UserName(name)), spelt(value))
    return draft.text


class Draft:
    """A text and its tree. Values go in as source text: pass users' text through `spelt`."""

    def __init__(self, text: str) -> None:
        self.text = tidy(text)
        self.root = self._parse()

    def _parse(self) -> Table:
        is_blank = all(not line.strip() or line.lstrip().startswith("#") for line in self.text.split("\n"))
        return Table(1, len(self.text), len(self.text)) if is_blank else parse(self.text)

    def find(self, path: Path) -> Value | None:
        """The value at the path, if the file has one."""
        value: Value | None = self.root
        for step in path:
            if value is None:
                break
            if isinstance(step, int):
                value = next(iter(items(value)[step : step + 1]), None)
            else:
                value = found[2] if (found := _entry(value, step)) else None
        return value

    def items(self, path: Path) -> list[Value]:
        """The items of the list at the path: one for a lone value, and none for a missing one."""
        value = self.find(path)
        return items(value) if value else []

    def texts(self, path: Path) -> list[str]:
        """The texts of those items, leaving out lists and tables."""
        return [item.text for item in self.items(path) if isinstance(item, Scalar)]

    def source(self, value: Value) -> str:
        """The value exactly as it is typed in the file."""
        return self.text[value.start : value.end]

    def set(self, path: Path, text: str) -> None:
        """Replace the value, or add it with whatever tables its path lacks."""
        if (value := self.find(path)) is not None:
            self._replace(value, text)
            return
        parent, key = self.find(path[:-1]), spelt_name(str(path[-1]))
        if isinstance(parent, Table):
            self._add(parent, f"{key}: {text}")
        elif isinstance(parent, Listing) and parent.items:
            self._add(parent, f"{{{key}: {text}}}")
        elif len(path) == 2:
            self.set(path[:-1], f"\n  {key}: {text}")
        else:
            self.set(path[:-1], f"{{{key}: {text}}}")

    def append(self, path: Path, text: str) -> None:
        value = self.find(path)
        if isinstance(value, Listing) and value.items and self.text[value.start] != "*":
            self._add(value, text)
        elif not self.items(path) and text.startswith("{") and self._takes_lines(path):
            self.set(path, f"\n{self._indent_of(path)}  - {text}")
        else:
            self.set(path, f"[{', '.join([*map(self._one_line, self.items(path)), text])}]")

    def remove(self, path: Path) -> None:
        value, parent = self.find(path), self.find(path[:-1])
        if value is None or parent is None:
            return
        if isinstance(step := path[-1], int):
            if isinstance(parent, Listing) and self.text[parent.start] != "*":
                self._cut(parent, step)
            else:
                rest = [self._one_line(item) for index, item in enumerate(items(parent)) if index != step]
                self._replace(parent, f"[{', '.join(rest)}]")
        elif found := _entry(parent, step):
            table = found[0]
            if isinstance(parent, Listing) and len(table.entries) == 1:
                self._cut(parent, parent.items.index(table))
            else:
                self._cut(table, [key for key, _ in table.entries].index(found[1]))

    def rename(self, path: Path, name: str) -> None:
        parent, step = self.find(path[:-1]), path[-1]
        if parent and isinstance(step, str) and (found := _entry(parent, step)):
            self._splice(found[1].start, found[1].end, spelt_name(name))

    def nest(self, key: str, outer: str, inner: str) -> None:
        """Turn the top-level `key: value` into `outer:` with `inner: value` under it."""
        found = _entry(self.root, key)
        assert found is not None
        typed, value = found[1:]
        if self.root.flow:
            self._splice(typed.start, value.end, f"{outer}: {{{inner}: {self.source(value)}}}")
            return
        rest = self.text[typed.end : value.end].replace("\n", "\n  ")
        self._splice(typed.start, value.end, f"{outer}:\n{self._indent(typed.start)}  {inner}{rest}")

    def _one_line(self, value: Value) -> str:
        if isinstance(value, Scalar) or value.flow:
            return self.source(value)
        if isinstance(value, Listing):
            return f"[{', '.join(map(self._one_line, value.items))}]"
        return "{" + ", ".join(f"{self.source(key)}: {self._one_line(item)}" for key, item in value.entries) + "}"

    def _takes_lines(self, path: Path) -> bool:
        parent = self.find(path[:-1])
        return isinstance(parent, Table) and not parent.flow

    def _indent_of(self, path: Path) -> str:
        parent = self.find(path[:-1])
        return self._indent(parent.start) if isinstance(parent, Table) and parent.entries else ""

    def _line_start(self, position: int) -> int:
        return self.text.rfind("\n", 0, position) + 1

    def _line_end(self, position: int) -> int:
        return (self.text + "\n").index("\n", position)

    def _indent(self, position: int) -> str:
        return re.sub(r"\S", " ", self.text[self._line_start(position) : position])

    def _splice(self, start: int, end: int, text: str) -> None:
        self.text = self.text[:start] + text + self.text[end:]
        self.root = self._parse()

    def _replace(self, value: Value, text: str) -> None:
        start, end = value.start, value.end
        if text.startswith("\n"):
            start = len(self.text[:start].rstrip(" \t"))
        elif is_empty(value) and start == end:
            text = " " * (not self.text[start - 1].isspace()) + text + " " * self.text.startswith("#", end)
        self._splice(start, end, text)

    def _add(self, within: Listing | Table, text: str) -> None:
        spans = _spans(within)
        if within.flow:
            end = spans[-1][1] if spans else within.start + 1
            mark = ";" if isinstance(within, Listing) and within.semicolons else ","
            one_a_line = spans and not self.text[self._line_start(spans[-1][0]) : spans[-1][0]].strip()
            gap = "\n" + self._indent(spans[-1][0]) if one_a_line else " "
            self._splice(end, end, (mark + gap) * bool(spans) + re.sub(r"^(\S+:) ?\n +(.*)", r"\1 {\2}", text))
        elif spans:
            end = self._line_end(within.end)
            dash = "- " * isinstance(within, Listing)
            self._splice(end, end, f"\n{self._indent(within.start)}{dash}{text}".replace(": \n", ":\n"))
        else:
            opening = "\n" * (not self.text.endswith("\n") and bool(self.text))
            self._splice(len(self.text), len(self.text), f"{opening}{text}\n".replace(": \n", ":\n"))

    def _cut(self, within: Listing | Table, index: int) -> None:
        spans = _spans(within)
        start, end = spans[index]
        if within.flow:
            if index + 1 < len(spans):
                self._splice(start, spans[index + 1][0], "")
            else:
                self._splice(spans[index - 1][1] if index else start, end if index else within.end - 1, "")
            return
        if isinstance(within, Listing):
            start = max(self.text.rfind(dash, 0, start) for dash in "-–—−•")
        if self.text[self._line_start(start) : start].strip():  # the first key after a dash
            self._splice(start, spans[index + 1][0] if index + 1 < len(spans) else end, "")
        else:
            self._splice(self._line_start(start), self._line_end(end) + 1, "")


def _spans(within: Listing | Table) -> list[tuple[int, int]]:
    if isinstance(within, Listing):
        return [(item.start, item.end) for item in within.items]
    return [(key.start, value.end) for key, value in within.entries]


def _entry(value: Value, step: str) -> tuple[Table, Scalar, Value] | None:
    for table in value.items if isinstance(value, Listing) else [value]:
        for key, item in table.entries if isinstance(table, Table) else []:
            if key.text == step if isinstance(step, UserName) else recognise(key.text, (step,)):
                assert isinstance(table, Table)
                return table, key, item
    return None
