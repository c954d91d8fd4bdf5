"""Solve one load state, and say how far the answer can be trusted."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..errors import ErrorInterno
from ..model import Exercise, LoadState, Structure
from .assembly import Assembly
from .bars import floats
from .geometry import Array
from .system import System

_ACCURATE = 1e-10
_NOISE_MARGIN = 8


@dataclass(frozen=True)
class Reference:
    """The independent solution, with the meanings that `Outcome` gives these names. Rounding noise is set to zero."""

    reactions: Mapping[str, list[float]]
    ends: Mapping[str, tuple[list[float], list[float]]]
    movements: Mapping[str, list[float]]
    hinge_rotations: Mapping[tuple[str, int], float]  # about the bar's local z


class Results(NamedTuple):
    """Rows of six components, each with a value for every problem. Moments and rotations are scaled by the levers."""

    forces: Array  # two rows for each bar, then one for each support
    movements: Array  # two rows for each bar, in its own axes, then one for each node


class Solution(NamedTuple):
    results: Results
    force_noise: float
    movement_noise: float


class Solver:
    def __init__(self, structure: Structure) -> None:
        self.assembly = Assembly(structure)
        self._free_columns = self.assembly.reduce(self.assembly.compatibility.T).T
        self._modes = self.assembly.stiffness, self.assembly.lengths, self.assembly.bending
        try:
            self._system = System(self._free_columns, *self._modes)
            is_accurate = self._converges()
        except np.linalg.LinAlgError:
            is_accurate = False
        if not is_accurate:
            self._system = self._unassembled()

    def _converges(self) -> bool:
        """Whether refinement settles. It does not near a mechanism, where K squares the geometry's conditioning."""
        modes, free = self._free_columns.shape
        problem = np.sin(np.arange(1.0, free + 1) ** 2)[:, None], np.zeros((modes, 1))
        movements, forces = self._system.solve(*problem)
        _, more_forces = self._system.estimate(*self._system.residuals(*problem, movements, forces))
        return _largest(more_forces) <= _ACCURATE * _largest(forces)

    def _unassembled(self) -> System:
        try:
            return System(self._free_columns, *self._modes, stiff=0)
        except np.linalg.LinAlgError:
            raise ErrorInterno("La comprobación independiente encuentra que la estructura es un mecanismo.") from None

    def solve(self, state: LoadState) -> Solution:
        assembly = self.assembly
        on_nodes, on_bars, imposed, free_deformations = self.actions(state)
        loads, load_sizes = on_nodes.copy(), np.abs(on_nodes)
        for member, (slots, matrix), equivalent in zip(assembly.members, assembly.maps, on_bars):
            loads[slots] += matrix.T @ equivalent
            # Load by load, since loads that cancel each other still leave their rounding.
            for load in state.on_bar(member.bar.name):
                load_sizes[slots] += _largest(member.equivalent_loads([load]).reshape(2, 6) / assembly.levers)
        deformations = free_deformations - assembly.compatibility @ imposed
        deformation_sizes = np.abs(free_deformations) + np.abs(assembly.compatibility) @ np.abs(imposed)
        problem = assembly.reduce(loads), deformations
        movements, forces = self._system.solve(*problem)
        results = self._results(assembly.expand(movements) + imposed, forces, loads, on_bars)
        rounding = self._system.rounding(assembly.reduce(load_sizes), deformation_sizes, movements, forces)
        unsettled = self._system.estimate(*self._system.residuals(*problem, movements, forces))
        noise = self._responses(*(np.hstack(pair) for pair in zip(rounding, unsettled)))
        force_noise = _NOISE_MARGIN * max(_largest(noise.forces), np.spacing(_largest(load_sizes)))
        movement_noise = _NOISE_MARGIN * _largest(noise.movements)
        results.forces[np.abs(results.forces) <= force_noise] = 0
        results.movements[np.abs(results.movements) <= movement_noise] = 0
        return Solution(results, force_noise, movement_noise)

    def spread(self, moment: float) -> Results:
        """The standard size of the errors that follow from an error of `moment` at each node and in each bar."""
        assembly = self.assembly
        modes, free = self._free_columns.shape
        slips = np.diag(1 / assembly.stiffness)[:, assembly.bending]
        loads = np.hstack([np.eye(free), np.zeros((free, slips.shape[1]))])
        effects = self._responses(*self._system.solve(loads, np.hstack([np.zeros((modes, free)), slips])))
        return Results(*(moment / assembly.size * np.sqrt((part**2).sum(axis=2, keepdims=True)) for part in effects))

    def actions(self, state: LoadState) -> tuple[Array, Array, Array, Array]:
        """The loads on nodes, the equivalent loads on bars, the imposed movements and the free deformations."""
        assembly = self.assembly
        on_nodes, imposed = np.zeros((2, assembly.unknowns, 1))
        on_bars = np.zeros((len(assembly.members), 12, 1))
        free_deformations = np.zeros((len(assembly.stiffness), 1))
        for node, force in state.node_forces.items():
            on_nodes[assembly.slots[node], 0] = floats(force) @ assembly.turns[node]
        for node, movement in state.support_moves.items():
            imposed[assembly.slots[node], 0] = (floats(movement) * assembly.levers)[assembly.directions]
        for n, (member, span) in enumerate(zip(assembly.members, assembly.spans)):
            if loads := state.on_bar(member.bar.name):
                on_bars[n, :, 0] = member.equivalent_loads(loads)
                free_deformations[span, 0] = member.free_deformation(loads) * assembly.mode_levers[span]
        return on_nodes, on_bars, imposed, free_deformations

    def _responses(self, movements: Array, forces: Array) -> Results:
        no_loads = np.zeros((self.assembly.unknowns, 1)), np.zeros((len(self.assembly.members), 12, 1))
        return self._results(self.assembly.expand(movements), forces, *no_loads)

    def _results(self, movements: Array, forces: Array, loads: Array, on_bars: Array) -> Results:
        assembly, problems = self.assembly, forces.shape[1]
        levers, in_bars = assembly.levers[:, None], len(assembly.local_rows)
        ends = np.array([assembly.local_rows[span].T @ forces[span] for span in assembly.spans]) - on_bars
        unbalanced = assembly.compatibility[:in_bars].T @ forces[:in_bars] - loads
        reactions = []
        for node, support in assembly.structure.supports.items():
            acting = np.array([[direction in support.acting] for direction in assembly.directions])
            reactions.append(levers * assembly.turns[node] @ (acting * unbalanced[assembly.slots[node]]))
        end_movements = np.array([matrix @ movements[slots] for slots, matrix in assembly.maps])
        for member, moved in zip(assembly.members, end_movements):
            if member.bar.axial_only:
                moved[[5, 11]] = (moved[7] - moved[1]) / member.length
        of_nodes = [turn @ movements[assembly.slots[node]] for node, turn in assembly.turns.items()]
        rows = (2 * len(assembly.members), 6, problems)
        return Results(
            np.concatenate([ends.reshape(rows) / levers, reactions]),
            np.concatenate([end_movements.reshape(rows), of_nodes]) * levers,
        )


def _largest(values: Array) -> float:
    return float(np.abs(values).max(initial=0))


@lru_cache(maxsize=1)
def solver_for(structure: Structure) -> Solver:
    """All the states and methods of an exercise share one factorisation."""
    return Solver(structure)


@lru_cache(maxsize=8)
def solution_of(structure: Structure, state: LoadState) -> Solution:
    """Every method and every question is compared with the same one."""
    return solver_for(structure).solve(state)


def reference(exercise: Exercise, state: LoadState) -> Reference:
    structure = exercise.structure
    results, levers = solution_of(structure, state).results, solver_for(structure).assembly.levers
    forces, movements = (results.forces[..., 0] * levers).tolist(), (results.movements[..., 0] / levers).tolist()
    bars = list(enumerate(structure.bars.values()))
    return Reference(
        reactions=dict(zip(structure.supports, forces[2 * len(bars) :])),
        ends={bar.name: (forces[2 * n], forces[2 * n + 1]) for n, bar in bars},
        movements=dict(zip(structure.nodes, movements[2 * len(bars) :])),
        hinge_rotations={(bar.name, e): movements[2 * n + e][5] for n, bar in bars for e in (0, 1) if bar.hinges[e]},
    )
