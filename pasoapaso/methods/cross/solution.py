"""The record of a solution by the Cross method."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

from ...algebra.symbolic import monomial
from ...errors import ErrorDeEjercicio
from ...mechanics.analysis import Analysis
from ...mechanics.equilibrium.closing import Closing
from ...mechanics.equilibrium.restrained import Restrained, restrain
from ...mechanics.equilibrium.rigid_moments import closing_with_rigid_bars
from ...mechanics.kinematics.translation import Translation, unit_translation
from ...mechanics.results import Outcome, Pair
from ...model import Exercise
from ...steps.line import Line, Quantity
from .columns import EndKey, Layout, layout_of
from .correction import Correction
from .factors import Factors
from .finishing import Evening, evened, slider_moments
from .iteration import release_order
from .phases import ImposedSway, Phase
from .planning import ByFactor, Problem, Work
from .requirements import obstacle as obstacle


@dataclass(frozen=True, eq=False)
class Case:
    """One load state."""

    restrained: Restrained
    precisions: ByFactor  # empty where nothing is distributed, so that the moments are exact
    held: Phase
    correction: Correction | None  # None where the structure cannot sway
    evening: Evening | None
    sliders: Mapping[EndKey, Line]
    moments: Mapping[str, Pair]
    closing: Closing


@dataclass(frozen=True, eq=False)
class Record:
    exercise: Exercise
    layout: Layout
    factors: Factors
    order: tuple[str, ...]  # of the releases, where the file lists the nodes
    translations: tuple[Translation, ...]
    sways: tuple[ImposedSway, ...]  # they serve every state
    cases: tuple[Case, ...]
    outcomes: tuple[Outcome, ...]


def solve(analysis: Analysis) -> Record:
    """The factors, the tables and the final moments of every load state."""
    exercise, sway, layout = analysis.exercise, analysis.sway, layout_of(analysis)
    marks = [f"({number})" * (len(sway.modes) > 1) for number in range(1, len(sway.modes) + 1)]
    translations = tuple(unit_translation(sway, mode, mark) for mode, mark in zip(sway.modes, marks))
    states = [restrain(layout.joints, state) for state in analysis.states]
    try:
        work = Problem(exercise, layout, states, translations).solve()
    except ErrorDeEjercicio as error:
        error.fichero = exercise.file
        raise
    cases = tuple(_case(layout, work, index, restrained) for index, restrained in enumerate(states))
    outcomes = tuple(replace(case.closing.outcome, allowance=_allowance(case.precisions)) for case in cases)
    listed = exercise.cross.order
    order = () if isinstance(listed, str) else tuple(release_order(layout, listed))
    return Record(exercise, layout, work.factors, order, translations, work.sways, cases, outcomes)


def _case(layout: Layout, work: Work, index: int, restrained: Restrained) -> Case:
    structure, held = layout.joints.structure, work.held[index]
    correction = work.corrections[index] if work.corrections else None
    ends: dict[EndKey, Quantity] = dict(correction.moments if correction else held.moments)
    if evening := evened(layout, restrained.state, ends):
        ends |= evening.moments
    sliders = slider_moments(layout, restrained, ends)
    ends |= sliders
    found: dict[str, Pair] = {name: (ends[name, 0], ends[name, 1]) for name in restrained.moments}
    found |= {overhang.cantilever.bar.name: overhang.moments for overhang in restrained.node_loads.overhangs}
    moments = {name: found[name] for name in structure.bars if name in found}
    precisions = work.plan.states[index] if layout.turning else {}
    closing = closing_with_rigid_bars(structure, restrained.state, moments, {})
    return Case(restrained, precisions, held, correction, evening, sliders, moments, closing)


def _allowance(precisions: ByFactor) -> float:
    return sum(abs(float(precision.tolerance * monomial(powers))) for powers, precision in precisions.items())
