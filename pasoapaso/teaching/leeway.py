"""How far from an answer a student may be, and still be right."""

from collections.abc import Sequence
from dataclasses import replace

from ..algebra import dimension
from ..algebra.number import Num
from ..methods.run import Run, run_of
from ..methods.solving import Solution, default_method
from ..model import RZ
from ..questions.question import Answer, Result


def leeways(solution: Solution, run: Run, answers: Sequence[Answer]) -> dict[Result, float]:
    """One who stops Cross's table at the same tolerance, in another order, is right too; and so is an exact one."""
    found = {result: 0.0 for answer in answers for result in answer.values}
    if run.is_exact:
        return found
    shortest = min(float(bar.length) for bar in solution.analysis.structure.bars.values())
    others = [answer for answer in answers if answer.question.kind.needs_loads and answer.is_worked]
    exact = _exact_values(solution, others) if others else {}
    for answer in (answer for answer in answers if answer.question.kind.needs_loads):
        for result, value in answer.values.items():
            outcomes = [outcome for outcome in run.outcomes if result.state in ("", outcome.state.name)]
            allowance = max(outcome.allowance for outcome in outcomes)
            if result.unit in (dimension.FORCE, dimension.MOMENT):
                found[result] = allowance if result.unit == dimension.MOMENT else 2 * allowance / shortest
            elif isinstance(value, Num) and isinstance(true := exact.get(result), Num):
                moments = (abs(float(end[RZ])) for o in outcomes for ends in o.ends.values() for end in ends)
                share = allowance / (max(moments) or 1)
                found[result] = abs(float(value) - float(true)) + share * abs(float(true))
    return found


def is_alike(one: Result, other: Result) -> bool:
    """Whether one's size says what is negligible in the other. A position's says nothing of a deflection's."""
    is_one_scale = one.unit != dimension.LENGTH or (one.path[-1] == "x") == (other.path[-1] == "x")
    return (one.unit, one.state) == (other.unit, other.state) and is_one_scale


def _exact_values(solution: Solution, answers: Sequence[Answer]) -> dict[Result, Num | str]:
    run = run_of(default_method(solution.analysis), solution.analysis)
    again = (
        each.question.kind.answering.answer(each.question, replace(solution, runs=(run,)), run) for each in answers
    )
    return {result: value for answer in again for result, value in answer.values.items()}
