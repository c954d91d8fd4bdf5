"""Finds a place for each label where it covers neither another label nor a line."""

from cmath import rect
from collections.abc import Iterator, Sequence
from itertools import count
from math import pi
from typing import NamedTuple

from .geometry import COMPASS, Box, dot
from .obstacles import Obstacles

_GAP = 3.5  # from a spot to its label
_CLEARANCE = 1.9  # round a label; it covers half the width of the thickest line
_LEADERS = tuple(rect(1, (sixteenths + 0.5) * pi / 8) for sixteenths in range(16))
_LONGEST_LEADER = 400.0

Spot = tuple[complex, complex]  # a point of the drawing, and the direction from it to its label


class Placement(NamedTuple):
    box: Box
    leader: tuple[complex, complex] | None = None


class Placer:
    def __init__(self, obstacles: Obstacles) -> None:
        self._obstacles = obstacles
        self._labels = Obstacles()

    def place(self, width: float, height: float, spots: Sequence[Spot], *, optional: bool) -> Placement | None:
        """At the first spot that has room, or else near the first. Only an optional label can be left out."""
        for point, direction, distance in _near(spots):
            if box := self._free_box(point + direction * distance, direction, width, height):
                return self._take(Placement(box))
        return None if optional else self._take(self._with_leader(width, height, *spots[0]))

    def _with_leader(self, width: float, height: float, point: complex, wanted: complex) -> Placement:
        directions = sorted(_LEADERS, key=lambda direction: -dot(direction, wanted))
        distances = (16 + 7 * ring + ring * ring for ring in count())
        for distance in distances:
            for direction in directions:
                end = point + direction * distance
                if box := self._free_box(end, direction, width, height):
                    leader = point + direction, end - direction * 1.5
                    if not self._labels.crowding(*leader, margin=1.0):
                        return Placement(box, leader)
                    if distance > _LONGEST_LEADER:
                        return Placement(box)
        raise AssertionError("the page has no edge")

    def _free_box(self, point: complex, direction: complex, width: float, height: float) -> Box | None:
        """The box that touches the point from that direction: by a side if it is square on, else by a corner."""
        half_width, half_height = width / 2, height / 2
        x = point.real + half_width * max(-1.0, min(1.0, 3 * direction.real))
        y = point.imag + half_height * max(-1.0, min(1.0, 3 * direction.imag))
        if self._obstacles.touches(x, y, half_width + _CLEARANCE, half_height + _CLEARANCE):
            return None
        return Box(x - half_width, y - half_height, x + half_width, y + half_height)

    def _take(self, placement: Placement) -> Placement:
        box = placement.box
        # Two numbers side by side need more air between them than a number and a line.
        self._obstacles.add_box(Box(box.left - 2.5, box.bottom + 1, box.right + 2.5, box.top - 1))
        self._labels.add_box(box)
        if placement.leader:
            self._obstacles.add_segment(*placement.leader)
        return placement


def _near(spots: Sequence[Spot]) -> Iterator[tuple[complex, complex, float]]:
    for distance in (_GAP, _GAP + 4):
        for point, direction in spots:
            yield point, direction, distance
    point, wanted = spots[0]
    directions = sorted(COMPASS, key=lambda direction: -dot(direction, wanted))
    for distance in (_GAP + 1, _GAP + 8):
        for direction in directions:
            yield point, direction, distance
