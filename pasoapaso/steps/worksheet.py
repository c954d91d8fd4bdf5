"""What a student is asked: a method's results, step by step, each with the formula that redoes it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ..algebra.dimension import Dimension
from ..algebra.number import Num
from ..model import Exercise, LoadState, Structure
from .line import Expr, Line, Name, Quantity
from .step import Ask, Link, Slip, Step, Together

QUESTION = "pregunta"  # the topic of a step that asks one of the exercise's own questions


@dataclass(frozen=True, eq=False)
class Field:
    """An `Ask`, with nothing left to default."""

    key: str
    shown: Quantity  # as the solution prints it, with the right value
    about: str
    unit: Dimension
    formula: Expr
    slips: Sequence[Slip]
    leeway: Num
    is_literal: bool
    structure: Structure  # whose bars its formula names
    word: str = ""  # an answer that is no number; the field is then worth 1, and any other word, 0
    twin: Field | None = None  # of a question's: the field of an earlier step that asks the same


@dataclass(frozen=True, eq=False)
class SheetStep:
    """A `Step` that asks something, with its fields."""

    topic: str
    key: str
    title: str
    note: str
    state: LoadState | None  # None where it serves every state, or there is only one
    subject: object
    fields: list[Field]
    part: int


class Model(NamedTuple):
    """What a sheet's steps are worked on."""

    key: str  # its name in the sheet
    structures: Sequence[Structure]  # by each step's `part`
    note: str  # how they differ from the exercise's own


class Worksheet:
    """The blank sheet, the marker and the practice page are all made from one."""

    def __init__(self, exercise: Exercise, method: str, steps: Iterable[Step], model: Model) -> None:
        self.exercise, self.method, self.model = exercise, method, model
        self.asked: dict[Expr, Field] = {}
        self.links: dict[Expr, Expr] = {}
        self.records: dict[Expr, object] = {}
        self.steps: list[SheetStep] = []
        has_several_states = len(exercise.states + exercise.combinations) > 1
        for step in steps:
            if fields := self._fields(step):
                state = step.state if has_several_states else None
                title, note = map(exercise.glossary.reworded, (step.title, step.note))
                self.steps.append(SheetStep(step.topic, step.key, title, note, state, step.subject, fields, step.part))

    @property
    def fields(self) -> list[Field]:
        """Those of every step, in order."""
        return list(self.asked.values())

    @property
    def finals(self) -> list[Field]:
        """Those of the exercise's own questions."""
        return [field for step in self.steps if step.topic == QUESTION for field in step.fields]

    def add(self, step: SheetStep) -> None:
        self.steps.append(step)
        self.asked |= {field.shown: field for field in step.fields}

    @property
    def letters(self) -> list[str]:
        """Those that some result holds."""
        used = frozenset[str]().union(*(field.shown.value.symbols for field in self.asked.values()))
        return [letter for letter in self.exercise.symbols if letter in used]

    def parts_of(self, expr: Expr) -> Sequence[Expr]:
        """What a formula is redone from. An asked quantity is where that stops."""
        if expr in self.asked:
            return ()
        if expr in self.links:
            return (self.links[expr],)
        return (expr.formula,) if isinstance(expr, Line) else expr.parts

    def _fields(self, step: Step) -> list[Field]:
        fields: list[Field] = []
        for item in step.asks():
            match item:
                case Ask(quantity=Quantity() as quantity) if quantity not in self.asked:
                    worded = item._replace(about=self.exercise.glossary.reworded(item.about))
                    fields.append(_field(worded, quantity, fields, self.model.structures[step.part]))
                    self.asked[quantity] = fields[-1]
                case Link(leaf, source) if leaf is not source and leaf not in self.asked:
                    self.links[leaf] = source
                case Together(record, results):
                    self.records |= dict.fromkeys(results, record)
        return fields


def _field(ask: Ask, quantity: Quantity, earlier: list[Field], structure: Structure) -> Field:
    unit = ask.unit or quantity.unit
    shown = _renamed(quantity, ask.name or quantity.name, unit, ask.printed)
    formula = ask.formula or (quantity.formula if isinstance(quantity, Line) else _plain(quantity))
    key = _key(ask.known_as or shown.name)
    while any(other.key == key for other in earlier):
        key += "'"
    return Field(key, shown, ask.about, unit, formula, ask.slips, ask.leeway, ask.is_literal, structure)


def _key(name: Name) -> str:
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
