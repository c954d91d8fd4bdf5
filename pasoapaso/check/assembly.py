"""A structure's unknowns and its compatibility matrix.

Every movement is a length and every force a force: rotations are multiplied, and moments divided, by a typical
bar's length. So the equations are the same in any units. A hinged end's rotations are unknowns of their own.
"""

from functools import cached_property
from itertools import count
from statistics import median

import numpy as np

from ..model import Structure
from .bars import Member
from .geometry import Array, support_axes


class Assembly:
    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self.members = [Member(bar, structure.kind.is_plane) for bar in structure.bars.values()]
        self.size = median(member.length for member in self.members)
        self.levers = np.array([1, 1, 1, self.size, self.size, self.size])
        self.directions = list(structure.kind.directions)
        width = len(self.directions)
        self.slots = {name: list(range(width * n, width * (n + 1))) for n, name in enumerate(structure.nodes)}
        self.turns = {name: self._turn(name) for name in structure.nodes}
        numbers = count(width * len(structure.nodes))
        self.hinges = {
            (member.bar.name, end, axis): next(numbers)
            for member in self.members
            for end in (0, 1)
            for axis, stiffness in ((5, member.rigidities[2]), (4, member.rigidities[1]))
            if member.bar.hinges[end] and not member.bar.axial_only and stiffness is not None
        }
        self.unknowns = next(numbers)
        self.maps = [self._map(member) for member in self.members]
        self._add_modes()

    def _turn(self, node: str) -> Array:
        """From the node's unknowns, which lie along its support's axes, to six global movements."""
        axes = support_axes(self.structure.supports.get(node))
        turn: Array = (axes.T / self.levers)[:, self.directions]
        return turn

    def _map(self, member: Member) -> tuple[list[int], Array]:
        """The unknowns that move a bar, and the matrix from them to its twelve local end movements."""
        bar, width = member.bar, len(self.directions)
        hinged = [(end, axis) for end in (0, 1) for axis in (4, 5) if (bar.name, end, axis) in self.hinges]
        matrix = np.zeros((12, 2 * width + len(hinged)))
        for end, node in enumerate(bar.nodes):
            local = member.axes @ self.turns[node].reshape(2, 3, width)
            matrix[6 * end : 6 * end + 6, width * end : width * (end + 1)] = local.reshape(6, width)
        for column, (end, axis) in enumerate(hinged, 2 * width):
            matrix[6 * end + axis] = 0
            matrix[6 * end + axis, column] = 1 / self.size
        own = [self.hinges[bar.name, end, axis] for end, axis in hinged]
        return self.slots[bar.start.name] + self.slots[bar.end.name] + own, matrix

    def _add_modes(self) -> None:
        """One row for each bar's modes, in order, and then one for each spring."""
        springs = [(name, d, k) for name, s in self.structure.supports.items() for d, k in s.springs.items()]
        modes = [(member, mode) for member in self.members for mode in member.modes]
        self.mode_levers = np.array([1 if mode.name == "stretch" else self.size for _, mode in modes])
        self.bending = np.array([mode.name != "stretch" for _, mode in modes] + [False] * len(springs))
        self.lengths = np.array([member.length / mode.share for member, mode in modes] + [self.size] * len(springs))
        self.compatibility = np.zeros((len(modes) + len(springs), self.unknowns))
        self.local_rows = np.zeros((len(modes), 12))
        for n, (_, mode) in enumerate(modes):
            self.local_rows[n, list(mode.row)] = [value * self.mode_levers[n] for value in mode.row.values()]
        bounds = np.cumsum([0] + [len(member.modes) for member in self.members])
        self.spans = [slice(start, stop) for start, stop in zip(bounds, bounds[1:])]
        for span, (slots, matrix) in zip(self.spans, self.maps):
            self.compatibility[span, slots] = self.local_rows[span] @ matrix
        stiffness = [mode.stiffness / lever**2 for (_, mode), lever in zip(modes, self.mode_levers)]
        for n, (node, direction, spring) in enumerate(springs, len(modes)):
            self.compatibility[n, self.slot(node, direction)] = 1
            stiffness.append(float(spring) / self.levers[direction] ** 2)
        self.stiffness = np.array(stiffness)

    def slot(self, node: str, direction: int) -> int:
        return self.slots[node][self.directions.index(direction)]

    @cached_property
    def _free(self) -> tuple[list[int], list[int], Array]:
        """The plain free unknowns, full hinges' rotations, and the combinations of those that meet a stiffness."""
        structure = self.structure
        held = {self.slot(n, d) for n, s in structure.supports.items() for d in s.held if d in self.directions}
        turning = [d for d in self.directions if d >= 3]
        loose = sorted({self.slot(n, d) for n in structure.nodes if structure.is_hinge(n) for d in turning} - held)
        columns = self.compatibility[:, loose]
        _, sizes, right = np.linalg.svd(columns[columns.any(axis=1)], full_matrices=False)
        return sorted(set(range(self.unknowns)) - held - set(loose)), loose, right[sizes > 1e-12]

    def reduce(self, values: Array) -> Array:
        """From a row for each unknown to a row for each free movement."""
        plain, loose, resisted = self._free
        return np.vstack([values[plain], resisted @ values[loose]])

    def expand(self, values: Array) -> Array:
        plain, loose, resisted = self._free
        result = np.zeros((self.unknowns, values.shape[1]))
        result[plain], result[loose] = values[: len(plain)], resisted.T @ values[len(plain) :]
        return result
