"""One method on one exercise: the structures that it works on, and its checked outcomes for the file's own."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from ..algebra.number import ONE
from ..mechanics.analysis import Analysis, analyse
from ..mechanics.kinematics.rigid import locked_forces
from ..mechanics.merging import Merger, merger_of
from ..mechanics.results import Outcome
from ..mechanics.superposition import added, combined
from ..mechanics.symmetry.half import Half, halves_of
from ..mechanics.symmetry.mirror import NotSymmetric
from ..mechanics.symmetry.whole import unfolded
from ..model import Convention, LoadState
from .registry import METHODS, STATICS, Record

if TYPE_CHECKING:
    from ..check import Difference


@dataclass(frozen=True, eq=False)
class Part:
    """A structure that is solved, with its load states and no combination."""

    method: str  # the run's, unless a half turns out determinate and that method has nothing to find
    analysis: Analysis
    record: Record
    half: Half | None = None
    unfolded: tuple[Outcome, ...] = ()  # a half's outcomes, on the whole structure


@dataclass(frozen=True, eq=False)
class Run:
    method: str
    merger: Merger | None
    model: Analysis  # the file's, or with its bars in line merged
    parts: tuple[Part, ...]
    asymmetry: str  # why a symmetry that was asked for is not used, worded to follow «porque»
    worked: tuple[Outcome, ...]  # on the model, for each load state and then each combination
    outcomes: tuple[Outcome, ...]  # the same, on the structure of the file
    differences: tuple[Difference, ...]  # of those from the independent solution

    @property
    def record(self) -> Record:
        return self.parts[0].record

    @property
    def is_halved(self) -> bool:
        return self.parts[0].half is not None

    @property
    def is_exact(self) -> bool:
        return not any(outcome.allowance for outcome in self.outcomes)


def simplified(method: str, analysis: Analysis) -> tuple[Merger | None, Analysis]:
    """The structure that the method starts from."""
    exercise, order = analysis.exercise, analysis.exercise.cross.order
    merges = METHODS[method].merges_bars and exercise.cross.merges_bars and exercise.structure.kind.is_plane
    merger = merger_of(exercise, () if isinstance(order, str) else order) if merges else None
    return merger, analyse(merger.exercise) if merger else analysis


def obstacle(method: str, analysis: Analysis) -> str | None:
    """Why the method does not apply, worded to follow «porque»; None where it does."""
    return METHODS[method].solver.obstacle(simplified(method, analysis)[1])


def run_of(method: str, analysis: Analysis) -> Run:
    from ..check import verify  # numpy is slow to import, and a refusal does not need it

    merger, model = simplified(method, analysis)
    exercise, asymmetry = model.exercise, ""
    try:
        parts = _halves(method, model) if exercise.uses_symmetry and METHODS[method].uses_symmetry else ()
    except NotSymmetric as reason:
        parts, asymmetry = (), str(reason)
    if parts:
        states = tuple(_from_halves(model, state, parts) for state in exercise.states)
    else:
        solved = replace(model, exercise=replace(exercise, combinations=()))
        parts = (Part(method, solved, METHODS[method].solver.solve(solved)),)
        states = tuple(parts[0].record.outcomes)
    worked = (*states, *(combined(model.structure, each, states) for each in exercise.combinations))
    outcomes = tuple(map(merger.expanded, worked)) if merger else worked
    differences = tuple(verify(analysis.exercise, outcome) for outcome in outcomes)
    return Run(method, merger, model, parts, asymmetry, worked, outcomes, differences)


def standard_run(run: Run, analysis: Analysis) -> Run:
    """The run whose steps the JSON gives: in the usual signs, and with each combination solved as one more state."""
    exercise = analysis.exercise
    if not exercise.combinations and not exercise.structure.convention.changes_signs:
        return run
    structure = replace(exercise.structure, convention=Convention())
    return run_of(run.method, analyse(replace(exercise.as_states(), structure=structure)))


def _halves(method: str, model: Analysis) -> tuple[Part, ...]:
    parts = []
    for half in halves_of(model.exercise):
        analysis, own = analyse(half.exercise), method
        locked = {link.bar for stress in locked_forces(analysis.degree) for link in stress if link.kind == "moment"}
        if any(bar.name in locked and half.mirror.is_on_axis(bar) for bar in analysis.structure.bars.values()):
            raise NotSymmetric("el equilibrio no da los momentos de la barra rígida que está en el eje")
        if reason := METHODS[method].solver.obstacle(analysis):
            if analysis.degree.value:
                raise NotSymmetric(f"el método no vale para la mitad, ya que {reason}")
            own = STATICS
        record = METHODS[own].solver.solve(analysis)
        whole = tuple(unfolded(half, outcome, model.exercise.force.movements) for outcome in record.outcomes)
        parts.append(Part(own, analysis, record, half, whole))
    return tuple(parts)


def _from_halves(model: Analysis, state: LoadState, parts: Sequence[Part]) -> Outcome:
    own = [outcome for part in parts for outcome in part.unfolded if outcome.state.name == state.name]
    return added(model.structure, state, [(ONE, outcome) for outcome in own])
