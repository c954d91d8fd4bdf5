"""Each is read off the method's outcome, which the independent solver has already checked."""

from ...algebra.number import Num
from ...mechanics.results import Outcome
from ...methods.run import Run
from ...methods.solving import Solution
from ..question import Answer, Question, Result


def answer(question: Question, solution: Solution, run: Run) -> Answer:
    outcomes = {outcome.state.name: outcome for outcome in run.outcomes}
    return Answer(question, {result: _value(result, outcomes[result.state]) for result in question.results})


def _value(result: Result, outcome: Outcome) -> Num:
    if result.group == "reacciones":
        return outcome.reactions[result.node][result.direction]
    if result.group == "flector_maximo":
        return outcome.laws[result.bar]["M"].highest.value
    if result.group == "flector_minimo":
        return outcome.laws[result.bar]["M"].lowest.value
    value = outcome.ends[result.bar][result.end][result.direction]
    return -value if (result.group, result.end) in (("axiles", 0), ("cortantes", 1)) else value
