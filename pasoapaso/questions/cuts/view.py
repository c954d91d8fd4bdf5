"""What `preguntas/secciones` shows."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple, cast

from ...algebra.number import Num
from ...document.page import current
from ...figures import Figure
from ...figures.plane.cut_pieces import cut_piece
from ...mechanics.space.laws import force_names
from ...methods.run import Run
from ...methods.solving import Solution
from ...model import Bar, Kind, LoadState, SpanLoad, Structure
from ...steps.line import Line, Name, Quantity
from ...views.results import stress
from ..asking import questions_of
from ..question import Answer, Question, Result
from .answering import Reading, Readings
from .asking import force_name, law_of
from .piece import Piece
from .ritter import is_for_ritter
from .sections import Side, signing_side
from .working import combined, names_of, workings


def places(question: Question) -> list[Result]:
    """One result for each, whatever the states."""
    return list({result.path: result for result in question.results}.values())


def component(structure: Structure, result: Result) -> Name | None:
    """Which of a space frame's two moments or shears it is."""
    name = force_names(structure.kind)[law_of(result)]
    return name if name.sub else None


def signing_bar(structure: Structure, result: Result) -> Bar | None:
    """The one whose sign a node's moment takes, where its two bars would give it opposite signs."""
    side = signing_side(structure, result.node) if result.path[0] == "flector" else None
    return side.bar if side else None


class Value(NamedTuple):
    quantity: Quantity
    side: Side | None  # where the law jumps
    sense: str  # "tension" or "compression", or the face that a moment stretches; empty where it cannot be told
    bar: Bar | None  # whose face that is, at a corner


def values_of(answer: Answer, result: Result, structure: Structure) -> list[Value]:
    """In the order of the bar."""
    reading = cast(Readings, answer.record)[result.path, result.state]
    names, (_, sides, is_in_line) = names_of(reading, result.name), reading.section
    bar = max((side.bar for side in sides), key=lambda bar: abs(float(bar.cos)))
    corner = bar if reading.key == "M" and sides[1:] and not is_in_line else signing_bar(structure, result)
    found = [
        Value(
            Quantity(name, value, result.unit),
            side if names[1:] else None,
            _sense(structure, reading.key, bar, value),
            corner,
        )
        for name, side, value in zip(names, sides, reading.values)
    ]
    return sorted(found, key=lambda value: bool(value.side and value.side.is_after))


def _sense(structure: Structure, key: str, bar: Bar, value: Num) -> str:
    if not value or not value.sign_is_certain():
        return ""
    if key == "N":
        return stress(value)
    if key != "M" or structure.kind is Kind.SPACE_FRAME:
        return ""
    if structure.kind is Kind.GRID:
        return "lower" if value > 0 else "upper"
    if bar.cos:
        return "lower" if value.sign() == bar.cos.sign() else "upper"
    return "right" if value.sign() == bar.sin.sign() else "left"


def groups(results: Iterable[Result]) -> set[str]:
    return {result.group for result in results}


class Case:
    """One section in one state."""

    def __init__(self, solution: Solution, run: Run, result: Result, reading: Reading) -> None:
        analysis, first = solution.analysis, reading.section.sides[0]
        self._reading, self._structure = reading, analysis.structure
        self.result, self.state, self.key = result, reading.outcome.state, reading.key
        self.section, self.jumps = reading.section.name, len(names_of(reading, result.name)) > 1
        self.bar, self.is_indeterminate = first.bar, bool(analysis.degree.value)
        self.constant = Quantity(result.name, reading.values[0], result.unit)
        is_whole_bar = result.bar or first.bar.axial_only
        self.route = reading.route
        self.has_no_cut = not self.route and is_for_ritter(analysis, reading.outcome)
        self.workings = [] if is_whole_bar else workings(analysis.structure, run, reading, result.name)
        self._asks_for_axial = any(question.group == "axil" for question in questions_of(analysis.exercise))
        self.orders = list(_orders(self.state, first))

    def sizes(self, piece: Piece) -> list[Line]:
        """The resultants that have to be worked out."""
        return [load.size for load in piece.known.loads if isinstance(load.size, Line)]

    def figure(self, piece: Piece) -> Figure:
        names = {key: force_name(self._structure, key, self.section) for key in self._drawn(piece)}
        mark = "+" if piece.side.is_after else "−"
        names |= {key: name._replace(sup=mark) for key, name in names.items() if self._jumps(key)}
        return cut_piece(current().lettering, piece.alone, self.section, names, *piece.known)

    def topic(self, piece: Piece) -> str:
        """The same for every question that one drawing serves."""
        return repr((self.state.name, self.section, piece.side.bar.name, piece.side.is_after, self._drawn(piece)))

    def _jumps(self, key: str) -> bool:
        section, own, outcome, *_ = self._reading
        if key == own or not section.is_in_line:
            return key == own and self.jumps
        return not outcome.allowance and len({side.value(outcome, key) for side in section.sides}) > 1

    def _drawn(self, piece: Piece) -> str:
        return "NVM" if self._asks_for_axial or piece.side.value(self._reading.outcome, "N") else "VM"


def cases(answer: Answer, result: Result, solution: Solution, run: Run) -> list[Case]:
    """Of one place: the states that are asked for, and those that a combination adds up."""
    own = _readings(answer, result).values()
    return [Case(solution, run, result, reading) for reading in own if not reading.outcome.state.factors]


def sums(answer: Answer, result: Result) -> dict[str, list[Line]]:
    """By combination."""
    own = _readings(answer, result)
    return {state: combined(own, each, result.name) for state, each in own.items() if each.outcome.state.factors}


def _readings(answer: Answer, result: Result) -> dict[str, Reading]:
    return {state: reading for (path, state), reading in cast(Readings, answer.record).items() if path == result.path}


def _orders(state: LoadState, side: Side) -> Iterator[tuple[Num, Num]]:
    """Between the section and the loads of its bar, where the letters leave it open: the lesser first."""
    loads = [load for load in state.on_bar(side.bar.name) if isinstance(load, SpanLoad)] if side.end is None else []
    for at in dict.fromkeys(at for load in loads for at in load.stations):
        if at and at not in (side.at, side.bar.length) and not (at - side.at).sign_is_certain():
            yield min(at, side.at), max(at, side.at)
