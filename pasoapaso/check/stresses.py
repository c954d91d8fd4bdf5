"""The extreme stresses and deflection along a bar, from cuts through it."""

from collections.abc import Iterator, Sequence
from itertools import dropwhile, pairwise
from typing import NamedTuple

import numpy as np

from ..errors import ErrorInterno
from ..model import Bar, LineLoad, LoadState, PointLoad, Structure
from .bars import Member
from .cross_section import Strength
from .geometry import Array

_CUTS = np.array([0.05, 0.35, 0.65, 0.95])  # four points fix a cubic
_FIT = np.linalg.inv(np.vander(_CUTS))
_TOLERANCE = 1e-7


class Peak(NamedTuple):
    """An extreme value, with the forces at its section. The moment is positive when it stretches the bottom."""

    value: float
    axial: float = 0.0
    shear: float = 0.0
    moment: float = 0.0


class CutBar:
    """N, V and M between the loads, as cubics of the share of the stretch."""

    def __init__(
        self, structure: Structure, bar: Bar, state: LoadState, first_end: Sequence[float], at: float | None = None
    ) -> None:
        self._at = at  # the only section whose stresses count, on both its sides
        self._member = member = Member(bar, structure.kind.is_plane)
        self._loads = loads = state.on_bar(bar.name)
        marks = [load.at for load in loads if isinstance(load, PointLoad)]
        marks += [x for load in loads if isinstance(load, LineLoad) for x in (load.start, load.stop)]
        stations = sorted({0.0, member.length, *map(float, marks)})
        self._stretches = [(a, b - a) for a, b in pairwise(stations) if b - a > 1e-12 * member.length]
        end = np.array(first_end)
        cuts = ([member.section_forces(loads, end, a + t * width) for t in _CUTS] for a, width in self._stretches)
        self._laws = [(_FIT @ np.array(forces))[:, [0, 1, 5]] for forces in cuts]
        x, y = member.axes[0][:2]
        self._upright = -1 if structure.kind.is_plane and (x or y) < 0 else 1

    def normal(self, strength: Strength) -> tuple[Peak, Peak]:
        """The greatest stress and the least."""
        fibres = (-strength.top, strength.bottom)
        peaks = [peak for lever in fibres for peak in self._peaks(strength.axial, 0, lever * self._upright)]
        return max(peaks), min(peaks)

    def tangential(self, strength: Strength) -> Peak:
        peak = max(self._peaks(0, strength.shear, 0), key=lambda peak: abs(peak.value))
        return peak._replace(value=abs(peak.value))

    def _peaks(self, *factors: float) -> Iterator[Peak]:
        for (start, width), laws in zip(self._stretches, self._laws):
            shares = _stations(laws @ factors) if self._at is None else [(self._at - start) / width]
            forces = np.vander([share for share in shares if -1e-9 <= share <= 1 + 1e-9], 4) @ laws
            for stress, (axial, shear, moment) in zip((forces @ factors).tolist(), forces.tolist()):
                yield Peak(stress, axial, shear, moment * self._upright)

    def deflection(self, moved: Sequence[Sequence[float]]) -> float:
        """The greatest in size, along local y, given the movements of its two nodes."""
        member, rigidity = self._member, self._member.bar.section.EI
        first, second = (float(member.axes[1] @ node[:3]) for node in moved)
        free = dict(zip((mode.name for mode in member.modes), member.free_deformation(self._loads)))
        curves, slope, rise = [], 0.0, 0.0
        for (_, width), laws in zip(self._stretches, self._laws):
            curvature = laws[:, 2] / float(rigidity or np.inf) - (0, 0, 0, free.get("arc z", 0) / member.length)
            curves.append(np.array([*(curvature * width**2 / (20, 12, 6, 2)), slope * width, rise]))
            slope, rise = slope + width * (curvature / (4, 3, 2, 1)).sum(), curves[-1].sum()
        turn = (second - first - rise) / member.length
        for (start, width), curve in zip(self._stretches, curves):
            curve[-2:] += turn * width, first + turn * start
        return max(abs(float(np.polyval(curve, t))) for curve in curves for t in _stations(curve))


def _stations(polynomial: Array) -> list[float]:
    """Where on [0, 1] it may be extreme. Coefficients that are only noise would spoil its roots."""
    coefficients = polynomial.tolist()
    noise = 1e-10 * max(map(abs, coefficients))
    powers = range(len(coefficients) - 1, 0, -1)
    slope = list(dropwhile(lambda c: abs(c) <= noise, (c * power for c, power in zip(coefficients, powers))))
    roots = np.roots(slope).real.tolist() if slope[2:] else [-c / slope[0] for c in slope[1:]]
    return [0.0, 1.0, *(root for root in roots if 0 < root < 1)]


def confirm(what: str, found: float, expected: float, scale: float) -> None:
    if not abs(found - expected) <= _TOLERANCE * scale:
        raise ErrorInterno(
            f"El resultado no coincide con la comprobación independiente: {what} vale {found:.10g} "
            f"y debería valer {expected:.10g}."
        )
