"""A step of a method, declared once: what the JSON gives of it, and what a student is asked."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, replace
from typing import NamedTuple

from ..algebra.dimension import Dimension
from ..algebra.number import ZERO, Num
from ..model import LoadState
from .line import Expr, Name


class Mistake(NamedTuple):
    """Its sentence may hold the `{place}` and the `{term}` of its cause, and `{in_bar}` for « en la barra b»."""

    sentence: str
    is_commonplace: bool = False  # any line allows it, so it is no explanation of a result several steps further on


class Cause(NamedTuple):
    """A mistake, and where it was made."""

    mistake: Mistake
    place: str = ""  # a bar; or a datum, as it was typed
    term: Expr | None = None


class Slip(NamedTuple):
    """A formula done with one mistake: each key of `swaps` gives way to its value."""

    cause: Cause
    swaps: Mapping[Expr, Expr]


class Ask(NamedTuple):
    """A result to fill in. Later formulas that use `quantity` get the student's value for it.

    One that was asked before, or that has no name, is passed over.
    """

    quantity: Expr
    about: str = ""
    name: Name | None = None
    known_as: Name | None = None  # renames it only in the answer sheet
    unit: Dimension | None = None
    formula: Expr | None = None  # what the marker redoes, in place of the line's own
    printed: Expr | None = None  # what is shown, in place of the line's own formula
    slips: Sequence[Slip] = ()  # those that cannot be told from the formula alone
    leeway: Num = ZERO  # the error that an iterative method may leave
    is_literal: bool = True  # whether a student works out this very formula, and so may drop one of its terms


class Link(NamedTuple):
    """The record holds `leaf` as a number of its own, but a student gets it from `source`."""

    leaf: Expr
    source: Expr


class Together(NamedTuple):
    """These lines are shown worked out at once, as the equation or the matrix operation `record`."""

    record: object
    results: Iterable[Expr]


Asks = Iterable[Ask | Link | Together]
Data = Mapping[str, object]


@dataclass(frozen=True, eq=False)
class Step:
    """`data` and `asks` are called only by whoever needs them, so the JSON and the marker pay just for their own.

    A step that asks nothing is left out of the answer sheet, and needs no title.
    """

    topic: str  # it chooses the practice page's hint and drawings
    title: str = ""
    note: str = ""
    _: KW_ONLY
    data: Callable[[], Data] = dict  # its entries in the JSON's `pasos`
    asks: Callable[[], Asks] = tuple
    tag: object = ""  # tells apart the steps of one topic
    subject: object = None  # the part of the method's record that its drawings need
    state: LoadState | None = None  # None where it serves every state
    part: int = 0  # which of the structures that a run solves it is about
    prefix: str = ""  # tells that one's steps from another's

    @property
    def key(self) -> str:
        """Its name in the answer sheet."""
        return f"{self.prefix} {self.topic} {self.tag}".strip()

    def with_data(self, data: Callable[[], Data]) -> Step:
        """A step that methods share, with one method's own entries for the JSON."""
        return replace(self, data=data)


def in_state(state: LoadState, steps: Iterable[Step]) -> Iterator[Step]:
    """The same steps, as part of one load state."""
    return (replace(step, state=state) for step in steps)
