"""What a student is asked: a method's results, step by step, each with the formula that redoes it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ..algebra.dimension import Dimension
from ..algebra.number import ZERO, Num
from ..model import Exercise, LoadState
from .line import Expr, Line, Name, Quantity


class Cause(NamedTuple):
    """A mistake, as `causes` words it."""

    kind: str
    place: str = ""  # a bar; or a datum, as it was typed
    term: Expr | None = None


class Slip(NamedTuple):
    """A formula done with one mistake: each key of `swaps` gives way to its value."""

    cause: Cause
    swaps: Mapping[Expr, Expr]


@dataclass(frozen=True, eq=False)
class Field:
    key: str
    shown: Quantity  # as the solution prints it, with the right value
    about: str
    unit: Dimension
    formula: Expr
    slips: Sequence[Slip]  # those that cannot be told from the formula alone
    leeway: Num  # the error that an iterative method may leave
    is_literal: bool  # whether a student works out this very formula, and so may drop one of its terms


@dataclass(eq=False)
class Step:
    topic: str  # it chooses the hint and the drawings
    key: str
    title: str
    note: str
    state: LoadState | None  # None where it serves every state, or there is only one
    subject: object  # the part of the method's record that its drawings need
    fields: list[Field] = field(default_factory=list)


class Worksheet:
    """Each method's module in `steps` fills one in."""

    def __init__(self, exercise: Exercise, method: str) -> None:
        self.exercise, self.structure, self.method = exercise, exercise.structure, method
        self.asked: dict[Expr, Field] = {}
        self.links: dict[Expr, Expr] = {}
        self.records: dict[Expr, object] = {}
        self._steps: list[Step] = []
        self._state: LoadState | None = None

    @property
    def steps(self) -> list[Step]:
        return [step for step in self._steps if step.fields]

    @property
    def fields(self) -> list[Field]:
        return list(self.asked.values())

    @property
    def letters(self) -> list[str]:
        """Those that some result holds."""
        used = frozenset[str]().union(*(field.shown.value.symbols for field in self.asked.values()))
        return [letter for letter in self.exercise.symbols if letter in used]

    def enter(self, state: LoadState) -> None:
        """The steps that follow belong to this load state."""
        self._state = state if len(self.exercise.states + self.exercise.combinations) > 1 else None

    def step(self, topic: str, title: str, note: str = "", *, tag: object = "", subject: object = None) -> None:
        """`tag` tells apart the steps of one topic."""
        self._steps.append(Step(topic, f"{topic} {tag}".strip(), title, note, self._state, subject))

    def ask(
        self,
        quantity: Expr,
        about: str = "",
        *,
        name: Name | None = None,
        known_as: Name | None = None,
        unit: Dimension | None = None,
        formula: Expr | None = None,
        printed: Expr | None = None,
        slips: Sequence[Slip] = (),
        leeway: Num = ZERO,
        is_literal: bool = True,
    ) -> None:
        """Later formulas that use `quantity` get the student's value for it. Nothing is asked twice.

        `formula` is redone, and `printed` is shown, in place of the line's own. `known_as` renames it only in
        the answer sheet.
        """
        if not isinstance(quantity, Quantity) or quantity in self.asked:
            return
        unit = unit or quantity.unit
        shown = _renamed(quantity, name or quantity.name, unit, printed)
        formula = formula or (quantity.formula if isinstance(quantity, Line) else _plain(quantity))
        fields = self._steps[-1].fields
        key = key_of(known_as or shown.name)
        while any(other.key == key for other in fields):
            key += "'"
        fields.append(Field(key, shown, about, unit, formula, slips, leeway, is_literal))
        self.asked[quantity] = fields[-1]

    def link(self, leaf: Expr, source: Expr) -> None:
        """The record holds `leaf` as a number of its own, but a student gets it from `source`."""
        if leaf is not source and leaf not in self.asked:
            self.links[leaf] = source

    def explain(self, record: object, results: Iterable[Expr]) -> None:
        """These lines are shown together, as an equation or a matrix operation."""
        self.records |= dict.fromkeys(results, record)

    def parts_of(self, expr: Expr) -> Sequence[Expr]:
        """What a formula is redone from. An asked quantity is where that stops."""
        if expr in self.asked:
            return ()
        if expr in self.links:
            return (self.links[expr],)
        return (expr.formula,) if isinstance(expr, Line) else expr.parts


def key_of(name: Name) -> str:
    """A name as the answer sheet spells it. Its step says what a superscript would."""
    base = name.base.removesuffix(" θ").replace("′", "'").replace("″", "''")
    return f"{base}_{name.sub.replace('′', chr(39))}" if name.sub else base


def _renamed(quantity: Quantity, name: Name, unit: Dimension, printed: Expr | None) -> Quantity:
    if (name, unit, printed) == (quantity.name, quantity.unit, None):
        return quantity
    if isinstance(quantity, Line):
        return Line(name, printed or quantity.formula, unit, places=quantity.places)
    return Quantity(name, quantity.value, unit, given=quantity.given)


def _plain(quantity: Quantity) -> Quantity:
    """A copy, since the original now stands for the student's answer."""
    return Quantity(quantity.name, quantity.value, quantity.unit)
