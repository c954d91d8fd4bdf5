"""What a student's sheet and the answer key show."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from ...document.nodes.base import Text
from ...document.typesetting.values import as_typed
from ...model import Exercise
from ...questions.asking import asked_once, questions_of
from ...questions.question import Question, Result
from ...steps.line import Name
from ...views.exam import has_several_states, is_worded_by_parts
from .candidates import Seat

if TYPE_CHECKING:
    from .variant import Variant

_MOST_DESCRIBED = 10  # questions; past this they go by their names alone, several to a row
_ODDLY_NAMED = ("elastica", "influencia")  # kinds whose names do not say what goes in the box
_BRIEF_ROW = 4
_SHORT_NAME = 5  # characters of its subscript


def as_shown(exercise: Exercise, results: Sequence[Result]) -> list[Result]:
    """Templates group results by state, so with a single state those that have none go with it."""
    if has_several_states(exercise):
        return list(results)
    return [replace(result, state=exercise.states[0].name) for result in results]


class Item:
    """A lettered question with its boxes; or, with no question, all the boxes of an exercise that asks none."""

    def __init__(self, exercise: Exercise, question: Question | None, results: Sequence[Result]) -> None:
        self.question, self.results = question, as_shown(exercise, results)
        states = dict.fromkeys(result.state for result in self.results)
        self.by_state = {state: [result for result in self.results if result.state == state] for state in states}
        self.is_one_row = question is not None and len(question.results) == len(results) == 1
        self.names_states = has_several_states(exercise) and any(states) and not (question and len(question.states) < 2)
        self.is_one_by_state = self.names_states and len(states) == len(results)
        self.is_its_own_label = self.is_one_row and is_worded_by_parts(results[0]) and not has_several_states(exercise)
        self.has_odd_names = 1 < len(results) <= _MOST_DESCRIBED and results[0].kind.key in _ODDLY_NAMED
        self.signed: list[Result] = []  # those whose signs are stated under it


class _Paper:
    def __init__(self, exercise: Exercise, questions: Sequence[Result]) -> None:
        self._questions = as_shown(exercise, questions)
        self.states = list(dict.fromkeys(question.state for question in self._questions))
        self.has_several_states = has_several_states(exercise)
        self.in_letters = bool(exercise.declared_symbols)

    def questions(self, state: str | None) -> list[Result]:
        return [question for question in self._questions if question.state == state]


class Sheet(_Paper):
    def __init__(self, exercise: Exercise, questions: Sequence[Result]) -> None:
        super().__init__(exercise, questions)
        self.has_many_figures = len(exercise.states) > 2
        self.is_brief = len(questions) > _MOST_DESCRIBED
        ends = (question for question in questions if question.bar and question.node and is_worded_by_parts(question))
        self.end_example = next(ends, None)
        lettered = [Item(exercise, *asked) for asked in asked_once(questions_of(exercise))]
        self.items = lettered or [Item(exercise, None, questions)]
        self.signed = [result for result in questions if is_worded_by_parts(result)]
        for group in {result.group for result in questions if not is_worded_by_parts(result)}:
            first = next(item for item in self.items if any(result.group == group for result in item.results))
            first.signed = [result for result in questions if result.group == group]

    def rows(self, state: str) -> list[list[Result]]:
        """Instructors' copies of `hoja.html` set the boxes by state."""
        return self.in_rows(self.questions(state))

    def in_rows(self, asked: list[Result], with_state: bool = False) -> list[list[Result]]:
        longest = max((len(r.name.sub) + len(r.state) * with_state for r in asked), default=0)
        size = 1 if not self.is_brief else _BRIEF_ROW - (with_state or longest > _SHORT_NAME)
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
