"""What every method ends with, and what the figures draw."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from ..algebra.number import ZERO, Num
from ..algebra.polynomials import derivative, value_at
from ..model import LoadState, Vector
from ..steps.line import Quantity

Pair = tuple[Quantity, Quantity]  # at a bar's first and second end


@dataclass(frozen=True)
class EndForces:
    """The forces on the two ends of a plane bar, outside any load that stands exactly on an end.

    Axial force is positive in tension. Shear is positive when it turns the bar clockwise: along local +y at the
    first end and along −y at the second. Moments are positive in the sense of the structure's convention.
    """

    axial: Pair
    shear: Pair
    moment: Pair

    def local(self, end: int, turn: int) -> Vector:
        """What the node applies to the bar, as six components in the bar's axes. `turn` is the convention's."""
        sign = 1 if end else -1
        moment = self.moment[end].value * turn
        return self.axial[end].value * sign, self.shear[end].value * -sign, ZERO, ZERO, ZERO, moment


class Stretch(NamedTuple):
    """A polynomial in x, the distance from the bar's first node, valid from `start` to `stop`."""

    start: Num
    stop: Num
    coefficients: tuple[Num, ...]  # the constant first

    def at(self, x: Num) -> Num:
        return value_at(self.coefficients, x) if self.coefficients else ZERO

    @property
    def derivative(self) -> Stretch:
        return self._replace(coefficients=tuple(derivative(self.coefficients)))


def joined(stretches: tuple[Stretch, ...]) -> list[Stretch]:
    """The stretches, with neighbours that follow the same formula made one: an axial load ends one of M too."""
    whole = [stretches[0]]
    for stretch in stretches[1:]:
        if stretch.coefficients == whole[-1].coefficients:
            whole[-1] = stretch._replace(start=whole[-1].start)
        else:
            whole.append(stretch)
    return whole


class Point(NamedTuple):
    x: Num
    value: Num


@dataclass(frozen=True)
class Law:
    """One internal force along one bar. `peaks` are its turning points inside the stretches."""

    stretches: tuple[Stretch, ...]
    peaks: tuple[Point, ...] = ()

    @property
    def is_zero(self) -> bool:
        return not any(any(stretch.coefficients) for stretch in self.stretches)

    @property
    def points(self) -> list[Point]:
        """Both ends of every stretch, and the peaks."""
        ends = [Point(x, stretch.at(x)) for stretch in self.stretches for x in (stretch.start, stretch.stop)]
        return ends + list(self.peaks)

    @property
    def highest(self) -> Point:
        """The point where the law is greatest, with its sign."""
        return max(self.points, key=lambda point: point.value)

    @property
    def lowest(self) -> Point:
        """The point where the law is least, with its sign."""
        return min(self.points, key=lambda point: point.value)


@dataclass(frozen=True)
class DisplacedShape:
    """A displaced plane structure, in floats and global axes, for drawing at any scale."""

    nodes: Mapping[str, tuple[float, float]]
    # For each bar, the displacements of equally spaced points from its first node to its second.
    bars: Mapping[str, list[tuple[float, float]]]


@dataclass(frozen=True)
class Outcome:
    """A method's answer for one load state, in the same form for every method and kind of structure.

    Whatever the convention, vectors have six components along the axes. `laws` maps each bar to "N", "V" and "M" in
    the plane, where N is positive in tension, M when it stretches the local −y face, and V = dM/dx.
    """

    state: LoadState
    reactions: Mapping[str, Vector]  # by supported node, in global axes
    ends: Mapping[str, tuple[Vector, Vector]]  # by bar: what each node applies to it, in the bar's axes
    laws: Mapping[str, Mapping[str, Law]]
    movements: Mapping[str, Vector] | None = None  # by node, in global axes
    hinge_rotations: Mapping[tuple[str, int], Num] = field(default_factory=dict)  # by bar and end
    allowance: float = 0.0  # the error in the end moments that an iterative method has accepted
    asked_movements: Mapping[tuple[str, int], Num] = field(default_factory=dict)  # by node and direction
