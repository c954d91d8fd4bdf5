"""The record of a solution by statics."""

from __future__ import annotations

from dataclasses import dataclass

from ...mechanics.analysis import Analysis
from ...mechanics.determinate import Equilibrium, equilibrium
from ...mechanics.results import Outcome
from .zero_force import ZeroForce, zero_force_bars


@dataclass(frozen=True, eq=False)
class SolvedState:
    equilibrium: Equilibrium
    zero_force: tuple[ZeroForce, ...]


@dataclass(frozen=True, eq=False)
class Statics:
    states: tuple[SolvedState, ...]

    @property
    def outcomes(self) -> tuple[Outcome, ...]:
        return tuple(state.equilibrium.closing.outcome for state in self.states)


def obstacle(analysis: Analysis) -> str | None:
    """Why the method does not apply, or None."""
    if not analysis.structure.kind.is_plane:
        return "solo sirve para estructuras planas cargadas en su plano"
    if degree := analysis.degree.value:
        return f"la estructura es hiperestática de grado {degree} y las ecuaciones de equilibrio no bastan"
    return None


def solve(analysis: Analysis) -> Statics:
    """The equilibrium of every load state."""
    solved = (equilibrium(analysis.structure, state) for state in analysis.states)
    return Statics(tuple(SolvedState(found, zero_force_bars(found)) for found in solved))
