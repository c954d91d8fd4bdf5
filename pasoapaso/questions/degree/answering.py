"""The degrees as they are counted, compared with those of the independent solver's matrices."""

from ...check.degree import verify_degrees
from ...methods.run import Run
from ...methods.solving import Solution
from ..question import Answer, Question
from .split import Split


def answer(question: Question, solution: Solution, run: Run) -> Answer:
    split = Split(solution.analysis.degree)
    verify_degrees(split.structure, split.external.value, split.internal.value)
    values = {line.name: line.value for line in (split.external, split.internal, split.total)}
    return Answer(
        question, {result: values[result.name] for result in question.results}, split, needs_only_reactions=True
    )
