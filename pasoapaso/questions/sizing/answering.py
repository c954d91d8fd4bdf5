"""Each allowed value against the worst of its kind, which the method at hand works out."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ...algebra.dimension import LENGTH, STRESS
from ...algebra.number import Num, num
from ...check.stresses import confirm
from ...methods.run import Run
from ...methods.solving import Solution
from ...model import Remark
from ...model.profiles import names_in
from ...steps.line import Line, Name, Quantity
from ..asking import questions_of
from ..question import Answer, Path, Question, Result
from .asking import refusal, unchecked, without_numbers
from .choosing import Trial, trial
from .demands import DROP, Demand, Demands


@dataclass(frozen=True, eq=False)
class Check:
    demand: Demand
    answer: Answer  # to the question that asks for just that value
    result: Result
    size: Num
    limit: Quantity

    @property
    def ratio(self) -> Num:
        return self.size / self.limit.value


@dataclass(frozen=True, eq=False)
class Sizing:
    checks: list[Check]
    run: Run
    name: str = ""  # of the profile chosen
    chosen: Trial | None = None
    lighter: Trial | None = None  # the profile before it in its series

    @property
    def passes(self) -> bool:
        return all(check.demand.passes for check in self.checks)

    @property
    def ratios(self) -> dict[str, Num]:
        """How much of each allowed value is used."""
        return {check.demand.topic: check.ratio for check in _highest(self.checks)}

    @property
    def deciding(self) -> list[Check]:
        """The worst for each allowed value, of those that the answer depends on."""
        return _highest([check for check in self.checks if check.demand.decides or not self.name])

    @property
    def others(self) -> list[Check]:
        """Where a profile is chosen, the same for the bars whose section is given."""
        return _highest([check for check in self.checks if self.name and not check.demand.decides])


def _highest(checks: list[Check]) -> list[Check]:
    topics = dict.fromkeys(check.demand.topic for check in checks)
    return [max((c for c in checks if c.demand.topic == topic), key=lambda c: c.ratio) for topic in topics]


def answer(question: Question, solution: Solution, run: Run) -> Answer:
    exercise = solution.analysis.exercise
    shapes = (bar.section.shape for bar in exercise.structure.bars.values())
    name = next((shape.name for shape in shapes if shape and shape.is_chosen), "")
    chosen = trial(exercise, name) if name else None
    demands = list((chosen.demands if chosen else Demands(exercise)).worst())
    earlier = names_in(name[:3])[: names_in(name[:3]).index(name)] if name else []
    lighter = trial(exercise, earlier[-1]) if earlier else None
    sizing = Sizing([_check(demand, solution, run) for demand in demands], run, name, chosen, lighter)
    ratios: dict[Path, Num] = {("aprovechamiento", topic): ratio for topic, ratio in sizing.ratios.items()}
    warnings = tuple(
        f"La barra {demand.place}, cuya sección es un dato, supera «{demand.topic}_admisible»."
        for demand in demands
        if name and not demand.passes
    )
    warnings += tuple(
        f"No se comprueba la tensión de la barra {bar}, porque faltan datos de su sección."
        for bar in unchecked(exercise)
    )
    return Answer(question, {question.results[0]: name or ("sí" if sizing.passes else "no")}, sizing, ratios, warnings)


def _check(demand: Demand, solution: Solution, run: Run) -> Check:
    exercise = solution.analysis.exercise
    assert exercise.allowed is not None
    text = ".".join((demand.state, demand.group, demand.place, "dy" if demand.group == DROP else "valor"))
    question = questions_of(replace(exercise, questions=(Remark(text, exercise.allowed.line),)))[0]
    found, result = question.kind.answering.answer(question, solution, run), question.results[0]
    size = abs(num(found.values[result]))
    if size.symbols:
        raise refusal(without_numbers(size.symbols), exercise.allowed)
    if run.is_exact:
        confirm(text, float(size), abs(demand.peak.value), max(float(size), float(demand.limit)))
    return Check(demand, found, result, size, _limit(demand))


def _limit(demand: Demand) -> Quantity:
    if demand.shape:
        return Quantity(Name("σ" if demand.topic == "tension" else "τ", "adm"), demand.limit, STRESS, given=True)
    if not demand.span:
        return Quantity(Name("f", "adm"), demand.limit, LENGTH, given=True)
    return Line(Name("f", "adm"), Quantity(Name("L"), demand.span, LENGTH) / (demand.span / demand.limit), LENGTH)
