"""The results that close a document, gathered from the methods' outcomes."""

from collections.abc import Sequence
from typing import NamedTuple

from ..algebra.dimension import Dimension
from ..algebra.number import Num
from ..backends.json import moving
from ..mechanics import notation
from ..mechanics.results import Law, Outcome, Point
from ..mechanics.space.laws import force_names, law_unit
from ..methods.solving import Run, Solution
from ..model import RZ, Bar, Kind, Structure, X, Y
from ..steps.line import Name

__all__ = ["force_names", "law_unit"]  # the templates reach these through this module


class BarResults(NamedTuple):
    """With the signs of `EndForces`."""

    bar: Bar
    axial: tuple[Num, Num]
    shear: tuple[Num, Num]
    moment: tuple[Num, Num]
    peak: Point | None  # the extreme of M(x), where it lies inside the bar


class Comparison(NamedTuple):
    name: Name
    unit: Dimension
    values: list[Num]  # one for each method


def plane_bars(structure: Structure, outcome: Outcome) -> list[BarResults]:
    results = []
    for name, bar in structure.bars.items():
        first, second = outcome.ends[name]
        law = outcome.laws[name].get("M")
        pairs = (-first[X], second[X]), (first[Y], -second[Y]), (first[RZ], second[RZ])
        results.append(BarResults(bar, *pairs, _inner_extreme(law, bar.length) if law else None))
    return results


def axial_forces(outcome: Outcome) -> dict[str, Num]:
    return {bar: second[X] for bar, (_, second) in outcome.ends.items()}


def laws_of(outcome: Outcome, force: str) -> dict[str, Law]:
    """Empty where the force is zero in every bar."""
    laws = {bar: own[force] for bar, own in outcome.laws.items() if force in own}
    return {} if all(law.is_zero for law in laws.values()) else laws


def reacting(structure: Structure) -> dict[str, set[int]]:
    """The global directions in which each support can react."""
    return {
        node: {d for acting in support.acting for d, part in enumerate(support.axis(acting)) if part}
        for node, support in structure.supports.items()
    }


def movements(solution: Solution, position: int) -> dict[str, dict[int, Num]]:
    """Those of one state, from the first exact method that finds them, for each node that moves."""
    structure = solution.analysis.structure
    found = next((run.outcomes[position].movements for run in solution.runs if _has_movements(run)), None) or {}
    table = {node: {d: found[node][d] for d in moving(structure, node)} for node in structure.nodes if node in found}
    return {node: own for node, own in table.items() if any(own.values())}


def asked_movements(solution: Solution, position: int) -> dict[tuple[str, int], Num]:
    """As the force method works them out, or else from a method that finds every movement."""
    found = movements(solution, position)
    asked = solution.analysis.exercise.force.movements
    return {(node, d): found[node][d] for node, d in asked if d in found.get(node, ())} | {
        key: value for run in solution.runs for key, value in run.outcomes[position].asked_movements.items()
    }


def compared(structure: Structure, outcomes: Sequence[Outcome]) -> list[Comparison]:
    """Reactions, and each bar's end moments or axial force, by every method. Those that are zero are left out."""
    kind, rows = structure.kind, []
    for node in structure.supports:
        for direction in kind.directions:
            values = [outcome.reactions[node][direction] for outcome in outcomes]
            rows.append(
                Comparison(notation.reaction_name(kind, node, direction), notation.force_unit(direction), values)
            )
    for name, bar in structure.bars.items():
        if bar.axial_only:
            rows.append(Comparison(Name("N", name), notation.force_unit(X), [o.ends[name][1][X] for o in outcomes]))
        elif kind is Kind.FRAME:
            for end in (0, 1):
                values = [outcome.ends[name][end][RZ] for outcome in outcomes]
                rows.append(Comparison(notation.end_name("M", structure, bar, end), notation.force_unit(RZ), values))
    return [row for row in rows if any(row.values)]


def forces_have_letters(solution: Solution) -> bool:
    """They need not, where the only letter is a stiffness."""
    pairs = (pair for outcome in solution.main.outcomes for pair in outcome.ends.values())
    return bool(solution.analysis.exercise.declared_symbols) or any(
        force.symbols for pair in pairs for end in pair for force in end
    )


def worst(run: Run, measure: str) -> float:
    """The largest difference from the independent solution over all states, to two digits."""
    return float(f"{max(getattr(difference, measure) or 0.0 for difference in run.differences):.1e}")


def in_decimals(size: float) -> str:
    """For `tecleado`: a document in letters would write this as a fraction."""
    return f"{size:g}".replace("e-0", "e-")


def _has_movements(run: Run) -> bool:
    return run.is_exact and run.outcomes[0].movements is not None


def _inner_extreme(law: Law, length: Num) -> Point | None:
    at_ends = [point.value for point in law.points if not point.x or point.x == length]
    inner = [point for point in (law.highest, law.lowest) if point.value not in at_ends]
    return max(inner, key=lambda point: abs(point.value), default=None)
