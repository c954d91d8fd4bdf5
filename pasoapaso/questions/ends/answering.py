"""Each is read off the method's outcome, which the independent solver has already checked."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, NamedTuple

from ...algebra import dimension
from ...algebra.number import Num
from ...mechanics.merging import Chain
from ...mechanics.results import Outcome, Point
from ...methods.run import Run
from ...methods.solving import Solution
from ...model import RZ, X, Y
from ...steps.line import Line, Name, Quantity, as_expr, in_sense, total
from ..question import Answer, Question, Result

if TYPE_CHECKING:
    from ..cuts.truss_bars import Route

_LAWS = {X: "N", Y: "V", RZ: "M"}


class Within(NamedTuple):
    """An end that the method never had, since it took several bars as one."""

    chain: Chain
    x: Quantity
    line: Line


class Record(NamedTuple):
    extremes: Mapping[Result, Point]
    within: Mapping[Result, Within]
    cuts: Mapping[Result, Route]


def answer(question: Question, solution: Solution, run: Run) -> Answer:
    outcomes = {outcome.state.name: outcome for outcome in run.outcomes}
    if question.group in ("flector_maximo", "flector_minimo"):
        extremes = {result: _extreme(result, outcomes[result.state]) for result in question.results}
        values = {result: point.value for result, point in extremes.items()}
        return Answer(question, values, Record(extremes, {}, {}), is_worked=False)
    values = {result: _value(result, outcomes[result.state]) for result in question.results}
    within = {result: found for result, value in values.items() if (found := _within(result, value, run))}
    cuts = _cuts(question, solution, outcomes)
    is_direct = question.group == "reacciones" or len(cuts) == len(values)
    is_direct = is_direct and not any(outcomes[state].state.factors for state in question.states)
    record = Record({}, within, cuts)
    return Answer(question, values, record, is_worked=bool(within or cuts), needs_only_reactions=is_direct)


def _cuts(question: Question, solution: Solution, outcomes: Mapping[str, Outcome]) -> dict[Result, Route]:
    """Where the question names one bar of a determinate truss."""
    if question.group != "axiles" or question.text.endswith("axiles") or solution.analysis.degree.value:
        return {}
    from ..cuts.truss_bars import route_to

    found = {result: route_to(solution.analysis, result.bar, outcomes[result.state]) for result in question.results}
    return {result: cut for result, cut in found.items() if cut}


def _extreme(result: Result, outcome: Outcome) -> Point:
    law = outcome.laws[result.bar]["M"]
    return law.highest if result.group == "flector_maximo" else law.lowest


def _value(result: Result, outcome: Outcome) -> Num:
    if result.group == "reacciones":
        return outcome.reactions[result.node][result.direction]
    value = outcome.ends[result.bar][result.end][result.direction]
    return -value if (result.group, result.end) in (("axiles", 0), ("cortantes", 1)) else value


def _within(result: Result, value: Num, run: Run) -> Within | None:
    """From the law of the longer bar, on the side of the node where the result's own bar lies."""
    chain = next((c for c in run.merger.chains if result.node in c.inner_nodes), None) if run.merger else None
    if not (chain and result.bar and value):
        return None
    x = Quantity(Name("x"), chain.inner_nodes[result.node], dimension.LENGTH, given=True)
    is_after = any(each.bar.name == result.bar and each.offset == x.value for each in chain.stretches)
    outcome = next(outcome for outcome in run.worked if outcome.state.name == result.state)
    stretches = outcome.laws[chain.bar.name][_LAWS[result.direction]].stretches
    stretch = next(each for each in stretches if (each.stop > x.value if is_after else each.stop >= x.value))
    law = total(as_expr(c) * x**power if power else c for power, c in enumerate(stretch.coefficients))
    sense = 1 if law.value == value * result.sense else -1
    return Within(chain, x, Line(result.name, in_sense(sense, law), result.unit))
