"""A movement that is sought, as a sum of components. A unit load acts along those same components."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from ..algebra.dimension import Dimension
from ..algebra.number import ONE, ZERO, Num
from ..model import RZ, Load, NodeLoad, PointLoad, Structure, Vector
from ..steps.line import Name
from .notation import movement_unit, result_name


class Reading(NamedTuple):
    """The movement of a node or a named point along six global components; with a `bar`, that of its hinged end."""

    place: str
    along: Vector
    bar: str = ""

    @property
    def direction(self) -> int:
        """Its first component."""
        return next(direction for direction, share in enumerate(self.along) if share)

    @property
    def is_oblique(self) -> bool:
        return sum(map(bool, self.along)) > 1

    def unit_load(self, structure: Structure) -> Load:
        if not self.bar:
            return NodeLoad(self.place, self.along)
        bar = structure.bars[self.bar]
        return PointLoad(bar.name, bar.length if self.place == bar.end.name else ZERO, self.along)


class Gauge(NamedTuple):
    """The sum of its readings, which are in the sense in which the course counts that movement."""

    name: Name
    unit: Dimension
    readings: tuple[Reading, ...]

    @property
    def freedom(self) -> tuple[str, int]:
        """The place and the direction of one that goes along a single axis."""
        return self.readings[0].place, self.readings[0].direction

    @property
    def is_turn(self) -> bool:
        return self.readings[0].direction >= 3

    @property
    def is_relative(self) -> bool:
        return len(self.readings) > 1


def vector_of(components: Mapping[int, Num]) -> Vector:
    """All six components, with zeros for those not given."""
    return tuple(components.get(direction, ZERO) for direction in range(6))


def movement_gauge(structure: Structure, place: str, direction: int) -> Gauge:
    """Along one global direction."""
    along = vector_of({direction: ONE * structure.convention.of_movement(direction)})
    return Gauge(result_name(structure, place, direction), movement_unit(direction), (Reading(place, along),))


def end_reading(structure: Structure, bar: str, end: int, sense: int) -> Reading:
    """The rotation of a bar's end in the plane, anticlockwise if `sense` is 1."""
    own = structure.bars[bar]
    return Reading(own.nodes[end], vector_of({RZ: ONE * sense}), bar if own.hinges[end] else "")
