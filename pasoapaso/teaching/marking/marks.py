"""A filled sheet, marked."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from ...algebra.number import Num, num
from ...algebra.symbolic import as_monomial, monomial
from ...steps.step import Cause
from ...steps.worksheet import Field, SheetStep, Worksheet
from .causes import TEN
from .filled import Answer, FilledSheet, answers_of
from .judge import DRIFT, Status, Values, judge
from .letters import Point, value_at
from .program import Program


class Mark(NamedTuple):
    answer: Answer
    status: Status
    cause: Cause | None
    power: int
    origin: Field | None  # as `Verdict.origin`
    own: Num | None  # what the student's earlier numbers give, where that is not the solution's value


@dataclass(frozen=True)
class Marks:
    file: str | None
    sheet: Worksheet
    marks: dict[Field, Mark]
    missing: set[Field]  # the blanks that count as such

    @property
    def total(self) -> int:
        return len(self.marks) + len(self.missing)

    @property
    def right(self) -> int:
        return sum(mark.status != "mal" for mark in self.marks.values())

    @property
    def first_mistake(self) -> tuple[SheetStep, Field] | None:
        wrong = {field for field, mark in self.marks.items() if mark.status == "mal"}
        return next(((step, field) for step in self.sheet.steps for field in step.fields if field in wrong), None)


def mark(filled: FilledSheet, sheet: Worksheet, program: Program) -> Marks:
    """The verdict on each answer given."""
    fields, (answers, listed) = sheet.fields, answers_of(filled, sheet)
    given = {
        number: [value_at(answers[field].value, point) for point in program.points]
        for number, field in enumerate(fields)
        if field in answers
    }
    marks = {}
    for number, verdict in sorted(judge(program, given).items()):
        field = fields[number]
        marks[field] = Mark(
            answers[field],
            verdict.status,
            TEN if verdict.power else None if verdict.cause is None else program.causes[verdict.cause],
            verdict.power,
            None if verdict.origin is None else fields[verdict.origin],
            _own(field, verdict.expected, program.points),
        )
    return Marks(filled.file, sheet, marks, _due(sheet, listed, set(marks)) - set(marks))


def _due(sheet: Worksheet, listed: set[Field], answered: set[Field]) -> set[Field]:
    """What the exercise asks, unless a step has given it. A sheet written without its questions asks every step."""
    finals = set(sheet.finals)
    steps = set(sheet.fields) - finals
    if not finals or (finals.isdisjoint(listed) and 2 * len(listed) > len(steps)):
        return steps
    return {field for field in finals if field.twin not in answered}


def _own(field: Field, expected: Values, points: list[Point]) -> Num | None:
    """In letters, it can be written only as a multiple of those of the right value."""
    exact, single = float(field.shown.value), as_monomial(field.shown.value)
    if not single or not abs(expected[0] - exact) > DRIFT * abs(exact) + abs(float(field.leeway)) + 1e-9:
        return None
    letters = monomial(single[1])
    first, *others = (value / value_at(letters, point) for value, point in zip(expected, points))
    is_multiple = abs(first) < 1e30 and all(abs(other - first) <= 1e-6 * abs(first) for other in others)
    return num(f"{first:.4g}") * letters if is_multiple else None
