"""Which answers a solution works out and gives, for `preguntas/resolucion.html`."""

from ..methods.run import Run
from ..methods.solving import Solution
from ..questions.answering import answers_of
from ..questions.question import Answer


class Answers:
    def __init__(self, solution: Solution) -> None:
        self._solution = solution
        self.given = answers_of(solution, solution.main.method)

    def workings(self, position: int) -> list[tuple[Run, Answer]]:
        """Of one question: each method's, where they go about it differently."""
        solution = self._solution
        runs = solution.runs if self.given[position].question.kind.by_method else (solution.main,)
        return [(run, answers_of(solution, run.method)[position]) for run in runs]
