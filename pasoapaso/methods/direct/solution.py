"""The record of a solution by the direct stiffness method."""

from __future__ import annotations

from dataclasses import dataclass

from ...mechanics.analysis import Analysis
from ...mechanics.kinematics.rigid import locked_forces, rigid_bars
from ...mechanics.results import Outcome
from .assembly import Assembly
from .elements import elements_of
from .loads import loads_of
from .movements import solve_movements
from .numbering import Numbering
from .solved import SolvedState, solve_state
from .ties import Ties


@dataclass(frozen=True, eq=False)
class DirectSolution:
    numbering: Numbering
    assembly: Assembly
    ties: Ties
    states: tuple[SolvedState, ...]
    outcomes: tuple[Outcome, ...]


def obstacle(analysis: Analysis) -> str | None:
    """It serves every stable structure, but for some with rigid bars outside the plane."""
    rigid = [] if analysis.structure.kind.is_plane else rigid_bars(analysis.structure)
    if hinged := [bar.name for bar in rigid if any(bar.hinges)]:
        return f"fuera del plano no admite rótulas en una barra rígida, como la {hinged[0]}: dale sus rigideces"
    if rigid and (locked := locked_forces(analysis.degree)):
        name = next(link.bar for link in locked[0] if link.bar and link.kind != "axial")
        return (
            f"la barra rígida {name} tiene más vínculos de los que necesita, y sus esfuerzos dependen de la proporción "
            "entre sus rigideces a flexión y a torsión: dale un valor a cada una"
        )
    return None


def solve(analysis: Analysis) -> DirectSolution:
    """The assembled matrices, and the movements and forces of every load state."""
    numbering = Numbering(analysis.structure, analysis.states)
    assembly = Assembly(numbering, elements_of(numbering))
    ties = Ties(assembly)
    loads = [loads_of(numbering, assembly.elements, state) for state in analysis.states]
    movements = solve_movements(assembly, ties, loads)
    states = tuple(solve_state(ties, *found) for found in zip(loads, movements))
    return DirectSolution(numbering, assembly, ties, states, tuple(state.outcome for state in states))
