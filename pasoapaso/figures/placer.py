"""Finds a place for each label where it covers neither another label nor a line."""

from cmath import rect
from collections.abc import Iterator, Sequence
from enum import Enum, auto
from itertools import pairwise
from math import pi
from typing import NamedTuple

from .geometry import COMPASS, RIGHT, Box, dot, forwards, unit
from .obstacles import Obstacles

_GAP = 3.5  # from a spot to its label
_CLEARANCE = 1.9  # round a label; it covers half the width of the thickest line
_LEADERS = tuple(rect(1, (sixteenths + 0.5) * pi / 8) for sixteenths in range(16))
_LEADER_LENGTHS = (13, 19, 27, 37, 50, 66, 85, 110, 140)

Spot = tuple[complex, complex]  # a point of the drawing, and the direction from it to its label


class Fit(Enum):
    """What a label may do when its spots have no room."""

    NEAR = auto()  # stand on any side of its first spot, or else take a leader line
    EXACT = auto()  # take a leader line: on another side it would seem to belong to something else
    ALONG = auto()  # as EXACT, but it is first tried turned square to its spots' direction, to follow a bar


class Placement(NamedTuple):
    box: Box
    leader: tuple[complex, complex] | None = None
    along: complex = RIGHT  # the box is turned about its centre to this direction


class Placer:
    def __init__(self, obstacles: Obstacles) -> None:
        self._obstacles = obstacles
        self._labels = Obstacles()

    def at_spot(self, width: float, height: float, spots: Sequence[Spot], fit: Fit) -> Placement | None:
        """At the first spot that has room."""
        if fit is Fit.ALONG and (placement := self._turned(width, height, spots)):
            return placement
        for point, direction, distance in _candidates(spots, fit):
            if box := self._free_box(point + direction * distance, direction, width, height):
                return self._take(Placement(box))
        return None

    def with_leader(self, width: float, height: float, spot: Spot) -> Placement | None:
        """As near as there is room, with a line to the spot that crosses no other label."""
        point, wanted = spot
        directions = sorted(_LEADERS, key=lambda direction: -dot(direction, wanted))
        for distance in _LEADER_LENGTHS:
            for direction in directions:
                end = point + direction * distance
                if box := self._free_box(end, direction, width, height):
                    leader = point + direction, end - direction * 1.5
                    if not self.crosses_label(*leader):
                        return self._take(Placement(box, leader))
        return None

    def crosses_label(self, start: complex, end: complex) -> bool:
        return self._labels.touches_slanted((start + end) / 2, unit(end - start), abs(end - start) / 2 + 1, 0.8)

    def _turned(self, width: float, height: float, spots: Sequence[Spot]) -> Placement | None:
        half = complex(width, height) / 2
        for point, direction in spots:
            centre, along = point + direction * (half.imag + 1), forwards(direction * 1j)
            if not self._obstacles.touches_slanted(centre, along, half.real + _CLEARANCE, half.imag + _CLEARANCE):
                corners = [centre + along * corner for corner in (half, -half.conjugate(), -half, half.conjugate())]
                for edge in (*pairwise([*corners, corners[0]]), corners[::2]):
                    self._obstacles.add_segment(*edge)
                    self._labels.add_segment(*edge)
                return Placement(Box.around([centre - half, centre + half]), along=along)
        return None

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


def _candidates(spots: Sequence[Spot], fit: Fit) -> Iterator[tuple[complex, complex, float]]:
    for distance in (_GAP, _GAP + 4):
        for point, direction in spots:
            yield point, direction, distance
    if fit is not Fit.NEAR:
        return
    point, wanted = spots[0]
    directions = sorted(COMPASS, key=lambda direction: -dot(direction, wanted))
    for distance in (_GAP + 1, _GAP + 8):
        for direction in directions:
            yield point, direction, distance
