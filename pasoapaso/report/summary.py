"""What closes a document and needs every method's outcomes, for `comun/resumen.html` and `comun/comprobacion.html`."""

from collections.abc import Iterator
from typing import NamedTuple

from ..algebra.dimension import FORCE, MOMENT, Dimension
from ..algebra.number import Num
from ..backends.json import moving
from ..mechanics import notation
from ..methods.run import Run
from ..methods.solving import Solution
from ..model import RZ, Kind, X
from ..steps.line import Name, Quantity

_ROUNDING = 1e-12  # a relative difference that floating point alone explains


class Comparison(NamedTuple):
    name: Name
    unit: Dimension
    values: list[Num]  # one for each method


class StateResults:
    """One state's results, each from the method that finds it."""

    def __init__(self, solution: Solution, position: int) -> None:
        self.outcome = solution.main.outcomes[position]
        self._analysis = solution.analysis
        self._outcomes = [run.outcomes[position] for run in solution.runs]
        exact = (run.outcomes[position].movements for run in solution.runs if run.is_exact)
        found = next((movements for movements in exact if movements is not None), {})
        structure = solution.analysis.structure
        own = {node: {d: found[node][d] for d in moving(structure, node)} for node in structure.nodes if node in found}
        self.moved = {node: movement for node, movement in own.items() if any(movement.values())}

    def asked_movements(self) -> list[Quantity]:
        """As the force method works them out, or else from a method that finds every movement."""
        asked, structure = self._analysis.exercise.force.movements, self._analysis.structure
        found = {(node, d): self.moved[node][d] for node, d in asked if d in self.moved.get(node, ())}
        for outcome in self._outcomes:
            found |= outcome.asked_movements
        return [notation.movement_result(structure, node, d, value) for (node, d), value in found.items()]

    def compared(self) -> list[Comparison]:
        """Reactions, and each bar's end moments or axial force, by every method. Those that are zero are left out."""
        return [row for row in self._comparisons() if any(row.values)]

    def _comparisons(self) -> Iterator[Comparison]:
        structure, outcomes = self._analysis.structure, self._outcomes
        for node in structure.supports:
            for d in structure.kind.directions:
                values = [outcome.reactions[node][d] * structure.convention.of_force(d) for outcome in outcomes]
                yield Comparison(notation.reaction_name(structure.kind, node, d), notation.force_unit(d), values)
        for name, bar in structure.bars.items():
            if bar.axial_only:
                yield Comparison(Name("N", name), FORCE, [outcome.ends[name][1][X] for outcome in outcomes])
            elif structure.kind is Kind.FRAME:
                for end in (0, 1):
                    values = [outcome.ends[name][end][RZ] * structure.convention.turn for outcome in outcomes]
                    yield Comparison(notation.end_name("M", structure, bar, end), MOMENT, values)


class Agreement:
    """A method's largest differences from the independent solution over all states, to two digits."""

    def __init__(self, run: Run) -> None:
        self.method = run.method
        self.force, self.moment, self.relative = (_worst(run, measure) for measure in ("force", "moment", "relative"))
        self.is_rounding = run.is_exact or self.relative < _ROUNDING
        # For `tecleado`: a document in letters would write the number as a fraction.
        self.relative_in_decimals = f"{self.relative:g}".replace("e-0", "e-")


class Summary:
    def __init__(self, solution: Solution) -> None:
        self.methods = [run.method for run in solution.runs]
        self.has_several_methods = len(self.methods) > 1
        self.is_exact = all(run.is_exact for run in solution.runs)
        self.states = [StateResults(solution, position) for position in range(len(solution.main.outcomes))]
        self.agreements = [Agreement(run) for run in solution.runs]
        # They need not, where the only letter is a stiffness.
        ends = (end for outcome in solution.main.outcomes for pair in outcome.ends.values() for end in pair)
        is_declared = bool(solution.analysis.exercise.declared_symbols)
        self.forces_have_letters = is_declared or any(force.symbols for end in ends for force in end)


def _worst(run: Run, measure: str) -> float:
    return float(f"{max(getattr(difference, measure) or 0.0 for difference in run.differences):.1e}")
