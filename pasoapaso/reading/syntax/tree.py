"""The parse tree. Every scalar is text, and every value knows its line and its span in the file."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from ...errors import ErrorDeEjercicio


@dataclass(eq=False)
class Placed:
    line: int
    start: int
    end: int

    def error(self, message: str) -> ErrorDeEjercicio:
        return ErrorDeEjercicio(message, self.line or None)


@dataclass(eq=False)
class Scalar(Placed):
    text: str = ""
    quoted: bool = False
    glued: bool = False  # only a comma between digits parts it from the item before: perhaps a decimal comma


@dataclass(eq=False)
class Listing(Placed):
    items: list[Value] = field(default_factory=list)
    flow: bool = False  # written between brackets
    semicolons: bool = False


@dataclass(eq=False)
class Table(Placed):
    entries: list[tuple[Scalar, Value]] = field(default_factory=list)
    flow: bool = False


Value = Scalar | Listing | Table


def table_of(place: Placed, own: Mapping[str, Value], others: Iterable[tuple[Scalar, Value]] = ()) -> Table:
    """One that is not written so in the file. Its messages point at `place`."""
    entries = [(Scalar(place.line, 0, 0, key), value) for key, value in own.items()]
    return Table(place.line, 0, 0, [*entries, *others], flow=True)


def is_empty(value: Value) -> bool:
    return isinstance(value, Scalar) and (not value.text or (not value.quoted and value.text in ("~", "null")))


def shown(value: Value | str) -> str:
    """A value as messages quote it."""
    if isinstance(value, Listing | Table):
        return "una lista" if isinstance(value, Listing) else "un grupo de claves"
    text = " ".join((value if isinstance(value, str) else value.text).split())
    return f"«{text[:57]}…»" if len(text) > 60 else f"«{text}»"
