"""Every method ends with the laws, and the independent solver has checked the end forces that they come from."""

from ...mechanics.results import Law
from ...mechanics.space.laws import force_names
from ...methods.run import Run
from ...methods.solving import Solution
from ..question import Answer, Question, Result

Record = dict[Result, list[Law]]  # of its bar, or of every bar


def answer(question: Question, solution: Solution, run: Run) -> Answer:
    keys = {name: key for key, name in force_names(solution.analysis.structure.kind).items()}
    laws = {outcome.state.name: outcome.laws for outcome in run.outcomes}
    record: Record = {
        result: [
            own[keys[result.name]]
            for bar, own in laws[result.state].items()
            if result.bar in ("", bar) and keys[result.name] in own
        ]
        for result in question.results
    }
    return Answer(question, {}, record, is_worked=False)
