"""The questions of `preguntas` as a sheet's last steps, with a field for each result under its path."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from ...algebra.number import ONE, num
from ...document.nodes.base import spelling
from ...document.options import Options
from ...document.page import writing
from ...methods.run import Run
from ...methods.solving import Solution
from ...model import Exercise
from ...prose.rendering import new_draft
from ...prose.vocabulary.arguments import as_text
from ...questions.answering import answers_of
from ...questions.asking import asked_once
from ...questions.question import Answer, Result
from ...steps.line import Const, Quantity
from ...steps.step import Slip
from ...steps.worksheet import QUESTION, Field, SheetStep, Worksheet
from ...views.exam import has_several_states
from ..leeway import leeways


class Final(NamedTuple):
    """A question that has values to give, in plain text."""

    answer: Answer
    title: str
    signs: str
    labels: dict[Result, str]
    leeways: dict[Result, float]

    @property
    def results(self) -> list[Result]:
        return list(self.labels)


def finals_of(solution: Solution, run: Run) -> list[Final]:
    answers = answers_of(solution, run.method)
    if not answers:
        return []
    slack, page = leeways(solution, run, answers), new_draft(solution.analysis.exercise, Options())
    with writing(page):
        words = page.environment.get_template("practica/hoja.html").make_module(dict(page.context))

        def plain(macro: str, subject: object) -> str:
            return " ".join(re.sub("[{}]", "", spelling(as_text(getattr(words, macro)(subject)))).split())

        return [
            Final(
                answer,
                plain("titulo", question),
                plain("signos", results),
                {result: plain("rotulo", result) for result in results},
                slack,
            )
            for answer, (question, results) in zip(answers, asked_once([answer.question for answer in answers]))
            if results
        ]


def add_finals(sheet: Worksheet, finals: Sequence[Final], exercise: Exercise) -> None:
    """`exercise` is the file's own, whose bars the sheet's may have merged."""
    worked = list(sheet.steps)
    for final in finals:
        fields = [_field(final, result, exercise, worked) for result in final.results]
        key, part = f"{QUESTION} {final.answer.question.letter}", worked[-1].part if worked else 0
        sheet.add(SheetStep(QUESTION, key, final.title, final.signs, None, final, fields, part))


def _field(final: Final, result: Result, exercise: Exercise, worked: Sequence[SheetStep]) -> Field:
    value, key = final.answer.given(result), result.spelling(has_several_states(exercise))
    word, number = (value, ONE) if isinstance(value, str) else ("", value)
    shown, formula = (Quantity(result.name, number, result.unit) for _ in range(2))
    leeway = num(f"{final.leeways[result]:.12f}")
    others = final.answer.lookalikes.get(result, ())
    slips = tuple(Slip(cause, {formula: Const(other)}) for cause, other in others if other != number)
    own = Field(key, shown, final.labels[result], result.unit, formula, slips, leeway, False, exercise.structure, word)
    twin = None if word else next(_twins(result, shown, worked), None)
    if not twin:
        return own
    # Redone as the step redoes it, so that it follows the student's earlier numbers and its slips are recognised.
    return replace(twin, key=key, shown=shown, about=own.about, leeway=max(leeway, twin.leeway), twin=twin)


def _twins(result: Result, shown: Quantity, worked: Sequence[SheetStep]) -> Iterator[Field]:
    """The fields of the method's steps that ask for this very result, the last first."""
    for step in reversed(worked):
        is_peak = step.topic == "maximos" and result.group in ("flector_maximo", "flector_minimo")
        for field in step.fields if not step.state or step.state.name == result.state else ():
            is_named = field.shown.name == shown.name or (is_peak and field.about == f"barra {result.bar}")
            if is_named and field.unit == shown.unit and field.shown.value == shown.value:
                yield field
