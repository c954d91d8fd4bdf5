"""Choosing each table's tolerance and the size of each imposed sway, and working all the tables with them.

How far the structure really sways is not known beforehand. So, as by hand, a trial is worked first, and the tables
are done again with a larger sway for as long as the sum of the phases misses the tolerance.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import chain, repeat

from ...algebra.letters import Powers
from ...algebra.linear import Singular
from ...algebra.number import ONE, ZERO, Num
from ...algebra.symbolic import monomial, terms_of
from ...mechanics.equilibrium.restrained import Restrained
from ...mechanics.kinematics.translation import Translation
from ...model import Exercise
from .columns import Layout
from .correction import Correction, correct
from .factors import Factors, factors_of
from .finishing import cannot_sway
from .phases import ImposedSway, Phase, held_phase, imposed_sway, starting_moments
from .precision import (
    Precision,
    factor_places,
    fit_for_result,
    largest_by_factor,
    power_below,
    precision_for,
    round_above,
)
from .table import Distributor

WRITTEN_RELEASES = 80  # of one table
WRITTEN_COLUMNS = 60  # a table with more has none of its releases written out
_TRIAL_SPREAD = 10**7  # the trial's largest moment over its tolerance
_LEAST_SWAY = 100  # times the tolerance
_NO_SWAY = 1000  # moments this many times below the tolerance

ByFactor = Mapping[Powers, Precision]


@dataclass(frozen=True, eq=False)
class Plan:
    states: Sequence[ByFactor]
    sway_powers: Powers
    sways: Sequence[Precision]
    still: frozenset[int] = frozenset()  # states whose holding forces come only from stopping the table early


@dataclass(frozen=True, eq=False)
class Work:
    plan: Plan
    factors: Factors
    held: tuple[Phase, ...]  # by state
    sways: tuple[ImposedSway, ...]  # none if no state needs them
    corrections: tuple[Correction, ...]  # by state, where the structure can sway


@dataclass(frozen=True, eq=False)
class Problem:
    exercise: Exercise
    layout: Layout
    states: Sequence[Restrained]
    translations: Sequence[Translation]

    def solve(self) -> Work:
        starts = [self._largest_at_start(restrained) for restrained in self.states]
        written = WRITTEN_RELEASES if len(self.layout.columns) <= WRITTEN_COLUMNS else 0
        if not self.translations:
            return self._work(Plan([self._precisions(start) for start in starts], (), ()), written)
        plan = self._plan_after(self._trial(starts), starts)
        for growth in chain((2, 2, 5, 10), repeat(100)):  # `factor_places` refuses in the end
            try:
                work = self._work(plan, written)
                if not self.layout.turning or _meets_tolerance(work):
                    break
            except Singular:
                pass  # the sways were too small for their holding forces to show through the rounding
            plan = replace(plan, sways=[replace(s, largest=round_above(s.largest * growth)) for s in plan.sways])
        return work

    def _work(self, plan: Plan, written: int) -> Work:
        layout, options, translations = self.layout, self.exercise.cross, self.translations
        precisions = [*(precision for state in plan.states for precision in state.values()), *plan.sways]
        factors = factors_of(layout, factor_places(precisions, options))
        distributor = Distributor(layout, factors, options, written)
        held = []
        for restrained, state in zip(self.states, plan.states):
            needed = self._largest_at_start(restrained) if layout.turning else {}
            held.append(held_phase(distributor, restrained, translations, {p: state[p] for p in needed}))
        swaying = [i not in plan.still and any(f.value for f in phase.holding) for i, phase in enumerate(held)]
        sways = []
        if any(swaying):
            sways = [imposed_sway(distributor, translations, i, plan.sway_powers, p) for i, p in enumerate(plan.sways)]
        structure = layout.joints.structure
        corrections = [correct(structure, h, sways if moves else ()) for h, moves in zip(held, swaying) if translations]
        return Work(plan, factors, tuple(held), tuple(sways), tuple(corrections))

    def _trial(self, starts: Sequence[Mapping[Powers, Num]], spread: int = _TRIAL_SPREAD) -> Work:
        def fine(largest: Num) -> Precision:
            return Precision(power_below(largest) / spread, largest)

        states = [{powers: fine(largest) for powers, largest in start.items()} for start in starts]
        try:
            return self._work(Plan(states, (), [fine(ONE)] * len(self.translations)), 0)
        except Singular:  # very unequal stiffnesses hide a holding force; `factor_places` refuses in the end
            return self._trial(starts, spread * _TRIAL_SPREAD)

    def _plan_after(self, trial: Work, starts: Sequence[Mapping[Powers, Num]]) -> Plan:
        """The trial's sways have a largest moment of one, so each multiplier is the real sway's largest moment."""
        states = []
        for start, correction in zip(starts, trial.corrections):
            swayed: dict[tuple[str, int], Num] = {}
            for multiplier, sway in zip(correction.multipliers, trial.sways):
                for key, moment in sway.fixed.items():
                    swayed[key] = swayed.get(key, ZERO) + multiplier.value * moment.value
            usual = self._precisions(_larger(start, largest_by_factor(swayed.values())))
            final = largest_by_factor(moment.value for moment in correction.moments.values())
            states.append({p: fit_for_result(usual[p], self.exercise, final.get(p, ZERO)) for p in usual})
        tolerance = min((precision.tolerance for state in states for precision in state.values()), default=ONE)
        sizes = [tolerance * _LEAST_SWAY] * len(self.translations)
        for state, correction in zip(states, trial.corrections):
            for index, multiplier in enumerate(correction.multipliers):
                for powers, real in terms_of(multiplier.value).items():
                    if powers in state:
                        sizes[index] = max(sizes[index], abs(real) * len(sizes) * tolerance / state[powers].tolerance)
        letters = {powers for state in states for powers in state}
        sways = [Precision(tolerance, round_above(size)) for size in sizes]
        still = [i for i, state in enumerate(states) if self.layout.turning and _is_still(state, trial.corrections[i])]
        if not self.exercise.cross.plain_table:  # a force that no symmetry cancels is corrected, however small
            still = [i for i in still if cannot_sway(self.layout, self.states[i].state)]
        return Plan(states, letters.pop() if len(letters) == 1 else (), sways, frozenset(still))

    def _largest_at_start(self, restrained: Restrained) -> dict[Powers, Num]:
        fixed, applied = starting_moments(self.layout, restrained)
        return largest_by_factor(moment.value for moment in (*fixed, *applied.values()))

    def _precisions(self, largest: Mapping[Powers, Num]) -> ByFactor:
        return {powers: precision_for(self.exercise, powers, moment) for powers, moment in largest.items()}


def _larger(first: Mapping[Powers, Num], second: Mapping[Powers, Num]) -> dict[Powers, Num]:
    return {powers: max(first.get(powers, ZERO), second.get(powers, ZERO)) for powers in {**first, **second}}


def _is_still(state: ByFactor, trial: Correction) -> bool:
    """Whether the trial, being much finer than this state's tables, found no sway: as with symmetry."""
    if any(precision.largest * _NO_SWAY > precision.tolerance * _TRIAL_SPREAD for precision in state.values()):
        return False
    real = largest_by_factor(multiplier.value for multiplier in trial.multipliers)
    return all(powers in state and moment * _NO_SWAY < state[powers].tolerance for powers, moment in real.items())


def _meets_tolerance(work: Work) -> bool:
    """Whether the multipliers do not magnify the sways' errors, and the tables leave little to close."""
    plan = work.plan
    unit = plan.sways[0].tolerance * monomial(plan.sway_powers)
    for state, held, correction in zip(plan.states, work.held, work.corrections):
        errors = [terms_of(multiplier.value * unit) for multiplier in correction.multipliers]
        imbalances = largest_by_factor(_imbalances(held, work.sways, correction).values())
        for powers, precision in state.items():
            magnified = sum((abs(error.get(powers, ZERO)) for error in errors), ZERO)
            if magnified > precision.tolerance or imbalances.get(powers, ZERO) >= precision.tolerance:
                return False
    return True


def _imbalances(held: Phase, sways: Sequence[ImposedSway], correction: Correction) -> dict[str, Num]:
    """Those of the sum of the phases, before any closing distribution."""
    found: dict[str, Num] = {}
    for times, phase in ((ONE, held), *((f.value, sway.phase) for f, sway in zip(correction.multipliers, sways))):
        for table in phase.tables:
            for node, line in table.imbalances.items():
                found[node] = found.get(node, ZERO) + times * line.value * table.factor
    return found
