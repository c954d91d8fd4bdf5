"""One method on one exercise: the structures that it works on, and its checked outcomes for the file's own."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from ..mechanics.analysis import Analysis, analyse
from ..mechanics.results import Outcome
from ..mechanics.superposition import combined
from ..model import Convention
from ..steps.step import Step
from .registry import METHODS, Record

if TYPE_CHECKING:
    from ..check import Difference


@dataclass(frozen=True, eq=False)
class Part:
    """A structure that the method solves, with its load states and no combination."""

    analysis: Analysis
    record: Record


@dataclass(frozen=True, eq=False)
class Run:
    method: str
    model: Analysis
    parts: tuple[Part, ...]
    worked: tuple[Outcome, ...]  # on the model, for each load state and then each combination
    outcomes: tuple[Outcome, ...]  # the same, on the structure of the file
    differences: tuple[Difference, ...]  # of those from the independent solution

    @property
    def record(self) -> Record:
        return self.parts[0].record

    @property
    def is_exact(self) -> bool:
        return not any(outcome.allowance for outcome in self.outcomes)

    def steps(self) -> Iterable[Step]:
        return METHODS[self.method].steps(self.parts[0].analysis, self.record)


def run_of(method: str, analysis: Analysis) -> Run:
    from ..check import verify  # numpy is slow to import, and a refusal does not need it

    exercise = analysis.exercise
    solved = replace(analysis, exercise=replace(exercise, combinations=()))
    part = Part(solved, METHODS[method].solver.solve(solved))
    states = tuple(part.record.outcomes)
    outcomes = (*states, *(combined(analysis.structure, each, states) for each in exercise.combinations))
    return Run(method, analysis, (part,), outcomes, outcomes, tuple(verify(exercise, outcome) for outcome in outcomes))


def standard_run(run: Run, analysis: Analysis) -> Run:
    """The run whose steps the JSON gives: in the usual signs, and with each combination solved as one more state."""
    exercise = analysis.exercise
    if not exercise.combinations and not exercise.structure.convention.changes_signs:
        return run
    structure = replace(exercise.structure, convention=Convention())
    return run_of(run.method, analyse(replace(exercise, structure=structure, states=analysis.states, combinations=())))
