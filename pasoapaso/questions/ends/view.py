"""What `preguntas/extremos/` words."""

from __future__ import annotations

from typing import NamedTuple, cast

from ...algebra.number import Num
from ...model import RZ, Bar, Structure, X, Y
from ..question import Answer, Question, Result
from .answering import Record, Within

_MOST_IN_A_SENTENCE = 8
_TOWARDS = {X: ("right", "left"), Y: ("up", "down"), RZ: ("anticlockwise", "clockwise")}


class Asked:
    """How far the question's path goes: all that is left unsaid is asked of every support, bar or end."""

    def __init__(self, question: Question, structure: Structure) -> None:
        self.first = first = question.results[0]
        parts = question.text.split(".")
        path = parts[1:] if parts[0] != first.group or parts[:2] == [first.state, first.group] else parts
        self.is_narrowed = len(path) > 1
        self.names_end = len(path) > 2
        self.is_single = len({result.path for result in question.results}) == 1
        self.is_by_bar = all(structure.bars[r.bar].axial_only for r in question.results if r.bar)


class Value(NamedTuple):
    result: Result
    value: Num
    sense: str  # empty where it has none, or where that depends on the letters
    x: Num | None = None  # of an extreme
    node: str = ""  # where that is at one


class Row(NamedTuple):
    result: Result
    values: list[Value]  # by state

    @property
    def numbers(self) -> list[Num]:
        return [each.value for each in self.values]


class Given:
    def __init__(self, answer: Answer, structure: Structure) -> None:
        self._answer, self._structure, self._record = answer, structure, cast(Record, answer.record)
        question = answer.question
        self.by_state = {state: list(map(self._value, question.in_state(state))) for state in question.states}
        self.rows = [Row(own[0].result, list(own)) for own in zip(*self.by_state.values())]
        self.is_table = len(question.results) > _MOST_IN_A_SENTENCE and len(self.rows) > 1
        self.has_senses = any(row.values[0].sense for row in self.rows)
        self.has_places = bool(self._record.extremes)

    def _value(self, result: Result) -> Value:
        value, point = cast(Num, self._answer.values[result]), self._record.extremes.get(result)
        given = value * result.sense
        sense = self._sense(result, value.sign() < 0) if value and value.sign_is_certain() else ""
        if not point:
            return Value(result, given, sense)
        bar = self._structure.bars[result.bar]
        node = bar.nodes[0] if not point.x else bar.nodes[1] if point.x == bar.length else ""
        return Value(result, given, sense, point.x, node)

    def _sense(self, result: Result, is_negative: bool) -> str:
        if result.group == "axiles":
            return "compression" if is_negative else "tension"
        if not self._structure.kind.is_plane or result.group == "cortantes":
            return ""
        if result in self._record.extremes:
            return _stretched(self._structure.bars[result.bar], is_negative)
        return _TOWARDS[result.direction][is_negative] if result.group == "reacciones" or result.is_turn else ""


class Working:
    def __init__(self, answer: Answer) -> None:
        self._record = cast(Record, answer.record)
        self.within: list[tuple[Result, Within]] = list(self._record.within.items())
        self.chains = list(dict.fromkeys(found.chain for _, found in self.within))
        self.cuts = self._record.cuts
        self.are_all_within = len(self.within) == len(answer.values)


def _stretched(bar: Bar, is_negative: bool) -> str:
    cos, sin = float(bar.cos), float(bar.sin)
    if abs(cos) >= abs(sin) / 2:
        return "bottom" if (cos > 0) != is_negative else "top"
    return "right face" if (sin > 0) != is_negative else "left face"
