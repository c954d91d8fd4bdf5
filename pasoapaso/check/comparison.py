"""Compare a method's answer with the independent one."""

from dataclasses import dataclass

import numpy as np

from ..errors import ErrorInterno
from ..mechanics.results import Outcome
from ..model import Exercise, Structure
from .assembly import Assembly
from .bars import floats
from .geometry import Array
from .laws import check_laws
from .solver import solution_of, solver_for

_TOLERANCE = 1e-8  # of the largest value of the same sort
_NOISE_FACTOR = 100
_SPREAD_FACTOR = 3
_FORCES = ("fx", "fy", "fz", "mx", "my", "mz")
_MOVEMENTS = ("dx", "dy", "dz", "giro_x", "giro_y", "giro_z")


@dataclass(frozen=True)
class Difference:
    """The largest differences, in the exercise's units and with symbols at their sample values.

    The relative ones are fractions of the largest result; a typical bar's length makes moments comparable with
    forces, and rotations with displacements. Those of movements are None where the method gives no movements.
    """

    force: float
    moment: float
    relative: float
    displacement: float | None = None
    rotation: float | None = None
    relative_movement: float | None = None


def verify(exercise: Exercise, outcome: Outcome) -> Difference:
    """Raise ErrorInterno unless the outcome agrees. The exercise is the analysed one, with its assumed supports."""
    structure = exercise.structure
    solver = solver_for(structure)
    solution, assembly = solution_of(structure, outcome.state), solver.assembly
    forces, movements = (part[..., 0] for part in solution.results)
    force_margin = np.full_like(forces, _TOLERANCE * np.abs(forces).max() + _NOISE_FACTOR * solution.force_noise)
    movement_margin = np.full_like(
        movements, _TOLERANCE * np.abs(movements).max() + _NOISE_FACTOR * solution.movement_noise
    )
    check_laws(assembly, outcome, float(force_margin.max()) + _TOLERANCE * outcome.allowance / assembly.size)
    if outcome.allowance:
        spread = solver.spread(_SPREAD_FACTOR * outcome.allowance)
        force_margin += spread.forces[..., 0] + _accepted(assembly, outcome.allowance) / assembly.levers
        movement_margin += spread.movements[..., 0]

    ends = [f"en el extremo {node} de la barra {bar.name}" for bar in structure.bars.values() for node in bar.nodes]
    places = ends + [f"en el apoyo {node}" for node in structure.supports]
    found = [vector for bar in structure.bars for vector in outcome.ends[bar]]
    found += [outcome.reactions[node] for node in structure.supports]
    table = _Table(outcome, places, _FORCES, assembly.levers)
    in_forces = table.compare(np.array([floats(vector) for vector in found]), forces, force_margin)
    if outcome.movements is None and not outcome.hinge_rotations and not outcome.asked_movements:
        return Difference(*in_forces)
    table = _Table(outcome, ends + [f"en el nudo {node}" for node in structure.nodes], _MOVEMENTS, 1 / assembly.levers)
    stated = _stated_movements(structure, outcome, movements / assembly.levers)
    return Difference(*in_forces, *table.compare(stated, movements, movement_margin))


def _accepted(assembly: Assembly, allowance: float) -> Array:
    """An error in the end moments themselves, and the shear that it makes in the shortest bar."""
    shortest = min(member.length for member in assembly.members)
    return np.repeat([2 * allowance / shortest, allowance], 3)


def _stated_movements(structure: Structure, outcome: Outcome, exact: Array) -> Array:
    """The exact movements, overwritten by each one that the outcome states."""
    stated = exact.copy()
    rows = {name: 2 * n for n, name in enumerate(structure.bars)}
    for (bar, end), rotation in outcome.hinge_rotations.items():
        stated[rows[bar] + end, 5] = float(rotation)
    node_rows = {node: row for row, node in enumerate(structure.nodes, 2 * len(rows))}
    if outcome.movements is not None:
        for node, row in node_rows.items():
            components = 3 if structure.is_hinge(node) else 6
            stated[row, :components] = floats(outcome.movements[node][:components])
    for (node, direction), movement in outcome.asked_movements.items():
        stated[node_rows[node], direction] = float(movement)
    return stated


@dataclass(frozen=True)
class _Table:
    """Names for the rows and columns of some results, and the factors that give each column its own units."""

    outcome: Outcome
    places: list[str]
    components: tuple[str, ...]
    units: Array

    def compare(self, found: Array, exact: Array, margin: Array) -> tuple[float, float, float]:
        errors = np.abs(found / self.units - exact)
        if not (errors <= margin).all():
            row, column = np.unravel_index(np.argmax(errors - margin), errors.shape)
            raise ErrorInterno(
                f"El resultado no coincide con la comprobación independiente: en el estado {self.outcome.state.name}, "
                f"{self.components[column]} {self.places[row]} vale {found[row, column]:.10g} "
                f"y debería valer {exact[row, column] * self.units[column]:.10g}."
            )
        largest = max(np.abs(exact).max(), np.abs(found / self.units).max())
        absolute = errors * self.units
        return float(absolute[:, :3].max()), float(absolute[:, 3:].max()), float(errors.max() / (largest or 1))
