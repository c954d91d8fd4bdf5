"""One bar in floats: its ways of deforming, and what its loads do to it.

A bar's twelve end components are three forces and three moments at its first node, then the same at its second.
"""

from collections.abc import Iterable, Iterator
from math import sqrt
from typing import NamedTuple

import numpy as np

from ..algebra.number import Num
from ..model import Bar, BarLoad, LineLoad, Misfit, PointLoad, Temperature
from .geometry import Array, bar_axes

# Three Gauss points on [0, 1] integrate a linear load times a cubic exactly.
GAUSS = ((0.5 - sqrt(0.15), 5 / 18), (0.5, 8 / 18), (0.5 + sqrt(0.15), 5 / 18))


class Mode(NamedTuple):
    """A deformation that is uncoupled from the bar's others: `row` gives it from the twelve end movements."""

    name: str
    stiffness: float  # infinite for the stretch of an axially rigid bar, and for every mode of a rigid one
    row: dict[int, float]
    share: float = 1  # its stiffness over the rigidity per unit length


def floats(values: Iterable[Num]) -> Array:
    return np.array([float(value) for value in values])


class Member:
    def __init__(self, bar: Bar, plane: bool) -> None:
        self.bar = bar
        self.length, self.axes = bar_axes(bar, plane)
        section = bar.section
        self.rigidities: tuple[Num | float | None, ...] = section.GJ, section.EIy, section.EI  # about x, y and z
        if section.is_undeformable:
            self.rigidities = (None, None, np.inf) if plane else (np.inf,) * 3
        self.modes = list(self._modes())

    def _modes(self) -> Iterator[Mode]:
        section, length = self.bar.section, self.length
        yield Mode("stretch", np.inf if section.EA is None else float(section.EA) / length, {0: -1, 6: 1})
        if self.bar.axial_only:
            return
        GJ, EIy, EI = self.rigidities
        if GJ is not None:
            yield Mode("twist", float(GJ) / length, {3: -1, 9: 1})
        for axis, stiffness, across, turn, sign in (("z", EI, 1, 5, 1), ("y", EIy, 2, 4, -1)):
            if stiffness is not None:
                chord = {across: 2 * sign / length, across + 6: -2 * sign / length}
                yield Mode(f"s-bend {axis}", 3 * float(stiffness) / length, {turn: 1, turn + 6: 1, **chord}, 3)
                yield Mode(f"arc {axis}", float(stiffness) / length, {turn: 1, turn + 6: -1})

    def free_deformation(self, loads: list[BarLoad]) -> list[float]:
        """How far each mode deforms under temperature and misfit when nothing holds the bar."""
        section, amounts = self.bar.section, {"stretch": 0.0, "arc z": 0.0}
        for load in loads:
            if isinstance(load, Misfit):
                amounts["stretch"] += float(load.elongation)
            elif isinstance(load, Temperature) and section.alpha:
                amounts["stretch"] += float(section.alpha * load.uniform) * self.length
                if section.depth:
                    amounts["arc z"] += float(section.alpha * load.gradient / section.depth) * self.length
        return [amounts.get(mode.name, 0.0) for mode in self.modes]

    def equivalent_loads(self, loads: list[BarLoad]) -> Array:
        """The end loads that do the same work as the bar's own, through its shape functions."""
        total, length = np.zeros(12), self.length
        for x, (fx, fy, fz, mx, my, mz) in self._point_actions(loads, np.inf):
            t = x / length
            total[[0, 3, 6, 9]] += (fx * (1 - t), mx * (1 - t), fx * t, mx * t)
            shape = np.array([1 - t * t * (3 - 2 * t), x * (1 - t) ** 2, t * t * (3 - 2 * t), x * t * (t - 1)])
            slope = np.array(
                [6 * t * (t - 1) / length, (1 - t) * (1 - 3 * t), 6 * t * (1 - t) / length, t * (3 * t - 2)]
            )
            if self.bar.axial_only:
                shape, slope = np.array([1 - t, 0, t, 0]), np.array([-1, 0, 1, 0]) / length
            total[[1, 5, 7, 11]] += fy * shape + mz * slope
            total[[2, 4, 8, 10]] += (fz * shape - my * slope) * (1, -1, 1, -1)
        return total

    def section_forces(self, loads: list[BarLoad], first_end: Array, x: float) -> Array:
        """What the bar beyond `x` applies to the part before it, by that part's equilibrium."""
        total = np.zeros(6)
        for at, action in [(0.0, first_end), *self._point_actions(loads, x)]:
            total -= action
            total[4] -= (x - at) * action[2]
            total[5] += (x - at) * action[1]
        return total

    def _point_actions(self, loads: list[BarLoad], until: float) -> Iterator[tuple[float, Array]]:
        """The loads before `until`, as forces and couples at points, in the bar's axes."""
        for load in loads:
            if isinstance(load, PointLoad) and float(load.at) < until:
                action = floats(load.force)
                yield float(load.at), action if load.local else (action.reshape(2, 3) @ self.axes.T).ravel()
            elif isinstance(load, LineLoad) and float(load.start) < until:
                start, width = float(load.start), float(load.stop - load.start)
                first, last = self._intensity(load, load.first), self._intensity(load, load.last)
                reach = min(width, until - start)
                for place, weight in GAUSS:
                    intensity = first + (last - first) * (place * reach / width)
                    yield start + place * reach, intensity * (weight * reach)

    def _intensity(self, load: LineLoad, vector: Iterable[Num]) -> Array:
        value, (x, y, z) = floats(vector), self.axes[0]
        if load.projected:
            value *= np.hypot((y, x, x), (z, z, y))
        return np.concatenate([value if load.local else self.axes @ value, np.zeros(3)])
