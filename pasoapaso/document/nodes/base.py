"""The two kinds of node, and the measures that decide where a line breaks. All lengths are in ems of the text."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, ClassVar, Generic, TypeVar, dataclass_transform

from ...base.typeface import text_width

T = TypeVar("T")
N = TypeVar("N", bound="Node")

WIDTH = 45.0  # of the text on an A4 page
SMALLEST = 0.68  # the scale below which print is no longer comfortable


def type_size(scale: float) -> float:
    """Rounded down to one of a few sizes: each size that a PDF uses takes time."""
    return int(scale * 25 + 1e-6) / 25


class lazy(Generic[T]):
    """A property worked out once. Before Python 3.12, `cached_property` takes locks that a tree could deadlock."""

    def __init__(self, compute: Callable[[Any], T]) -> None:
        self._compute = compute

    def __get__(self, node: object, owner: type | None = None) -> T:
        value = node.__dict__[self._compute.__name__] = self._compute(node)
        return value


@dataclass_transform()
class Node:
    """Each kind is a dataclass. Nodes are shared between documents, so none is changed once it is made."""

    __match_args__: ClassVar[tuple[str, ...]] = ()

    def __init_subclass__(cls) -> None:
        # Generating more than `__init__` for every kind would be felt at start-up.
        cls.__doc__ = cls.__doc__ or cls.__name__
        dataclass(cls, eq=False, repr=False)

    def fields(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in self.__match_args__}

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Node) and type(self) is type(other) and self.fields() == other.fields()

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(map(repr, self.fields().values()))})"


class Block(Node):
    """What takes lines of its own."""


class Inline(Node):
    """What flows within a line."""

    def pieces(self) -> Sequence[Text]:
        """All that it shows, in reading order."""
        return ()

    @lazy
    def width(self) -> float:
        total = 0.0
        for piece in self.pieces():
            total += _upright_width(piece) if isinstance(piece, str) else piece.width
        return total

    @lazy
    def is_tall(self) -> bool:
        return any(map(is_tall, self.pieces()))

    @lazy
    def spelling(self) -> str:
        spelled = ""
        for piece in self.pieces():
            spelled += piece if isinstance(piece, str) else piece.spelling
        return spelled


Text = str | Inline  # a string is always literal text
Content = Text | Block

_upright_width = lru_cache(maxsize=4096)(text_width)


def width(text: Text) -> float:
    """On one line."""
    return _upright_width(text) if isinstance(text, str) else text.width


def fits(text: Text, room: float) -> bool:
    """No character is wider than an em, so a short formula need not be measured."""
    return len(spelling(text)) < room or width(text) <= room


def is_tall(text: Text) -> bool:
    """Whether it holds a stacked fraction."""
    return not isinstance(text, str) and text.is_tall


def spelling(text: Text) -> str:
    """As one line of plain text, such as `{qL^{2}}/{8}`: two formulas that read alike are spelled alike."""
    return text if isinstance(text, str) else text.spelling


def walk(item: object) -> Iterator[Node]:
    """Every node of a tree, each before those that it holds."""
    if isinstance(item, Node):
        yield item
        item = tuple(item.fields().values())
    if isinstance(item, tuple):
        for held in item:
            yield from walk(held)


def rebuilt(item: T, kind: type[N], change: Callable[[N], Node]) -> T:
    """A copy of a tree in which each outermost node of this kind is changed."""
    copy: Any = item
    if isinstance(item, kind):
        copy = change(item)
    elif isinstance(item, Node):
        copy = type(item)(**{name: rebuilt(held, kind, change) for name, held in item.fields().items()})
    elif isinstance(item, tuple):
        copy = tuple(rebuilt(held, kind, change) for held in item)
    result: T = copy
    return result
