"""What a student's sheet and the answer key show."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from ...document.nodes.base import Text
from ...document.typesetting.values import as_typed
from ...model import Exercise
from ...questions.question import Result
from ...steps.line import Name
from .candidates import Seat

if TYPE_CHECKING:
    from .variant import Variant

_MOST_DESCRIBED = 10  # questions; past this they go by their names alone, several to a row
_BRIEF_ROW = 4


class _Paper:
    def __init__(self, exercise: Exercise, questions: Sequence[Result]) -> None:
        self._questions = questions
        self.states = list(dict.fromkeys(question.state for question in questions))
        self.has_several_states = len(exercise.states + exercise.combinations) > 1
        self.in_letters = bool(exercise.declared_symbols)

    def questions(self, state: str | None) -> list[Result]:
        return [question for question in self._questions if question.state == state]


class Sheet(_Paper):
    def __init__(self, exercise: Exercise, questions: Sequence[Result]) -> None:
        super().__init__(exercise, questions)
        self.has_many_figures = len(exercise.states) > 2
        self.is_brief = len(questions) > _MOST_DESCRIBED
        self.end_example = next((question for question in questions if question.bar and question.node), None)

    def rows(self, state: str) -> list[list[Result]]:
        asked, size = self.questions(state), _BRIEF_ROW if self.is_brief else 1
        return [asked[start : start + size] for start in range(0, len(asked), size)]


class KeyRow(NamedTuple):
    seat: Seat
    distinction: str  # from another student of the same name, if there is one
    cells: list[Text]


class Key(_Paper):
    def __init__(self, exercise: Exercise, variants: Sequence[Variant]) -> None:
        order = variants[0].order
        super().__init__(exercise, order.questions)
        self._variants = variants
        self._names = Counter(v.order.seat.student.name for v in variants if v.order.seat.student)
        self.has_names = order.seat.student is not None
        self.parameters = list(order.values)
        self.is_approximate = any(variant.is_approximate for variant in variants)

    @property
    def legend(self) -> list[Result]:
        """The first question of each name."""
        first: dict[Name, Result] = {}
        for question in self._questions:
            first.setdefault(question.name, question)
        return list(first.values())

    def rows(self, parameters: Sequence[str], state: str | None) -> list[KeyRow]:
        """Each variant's values of these parameters, and then its answers in this state."""
        rows = []
        for variant in self._variants:
            data = [as_typed(variant.order.values[parameter]) for parameter in parameters]
            answers = [text for q, text in zip(self._questions, variant.written_answers) if q.state == state]
            rows.append(KeyRow(variant.order.seat, self._distinction(variant.order.seat), [*data, *answers]))
        return rows

    def _distinction(self, seat: Seat) -> str:
        student = seat.student
        return (student.code or seat.stem) if student and self._names[student.name] > 1 else ""
