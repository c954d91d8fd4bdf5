"""Finds a place for each label where it covers neither another label nor a line."""

from cmath import rect
from collections.abc import Sequence
from enum import Enum, auto
from functools import lru_cache
from math import pi
from typing import NamedTuple

from .geometry import COMPASS, RIGHT, dot, forwards, unit
from .obstacles import Obstacles

_GAP = 3.5  # from a spot to its label
_CLEARANCE = 1.9  # round a label; it covers half the width of the thickest line
# The length of each leader and its turn from the wanted direction. A longer one is better than one that turns back.
_LEADERS = [
    (length, rect(1, turn * pi / 8))
    for length, turn in sorted(
        ((length, turn - 7.5) for length in (13, 19, 27, 37, 50, 66, 85, 110, 140) for turn in range(16)),
        key=lambda leader: leader[0] + 0.5 * leader[1] ** 2,
    )
]
_LIKE_A_MINUS = 0.92  # the cosine past which a leader that comes from the left would be read as a sign
_TIDY_LEADERS = 40  # how many of the first are tried for a way that crosses no line

Spot = tuple[complex, complex]  # a point of the drawing, and the direction from it to its label


class Fit(Enum):
    """What a label may do when its spots have no room."""

    NEAR = auto()  # stand on any side of its first spot, or else take a leader line
    EXACT = auto()  # take a leader line: on another side it would seem to belong to something else
    ALONG = auto()  # as EXACT, but it is first tried turned square to its spots' direction, to follow a bar
    TURNED = auto()  # as ALONG, but level only at the end of a leader line


class Placement(NamedTuple):
    centre: complex
    leader: tuple[complex, complex] | None = None
    along: complex = RIGHT  # the label is turned about its centre to this direction


class Placer:
    """A label's size is given as `half`, the vector from its centre to its top right corner."""

    def __init__(self, obstacles: Obstacles) -> None:
        self._obstacles = obstacles
        self._labels: list[tuple[complex, complex, complex]] = []  # centre, half and direction

    def at_spot(self, half: complex, origin: complex, spots: Sequence[Spot], fit: Fit) -> Placement | None:
        """At the first spot that has room. Spots are measured from `origin`."""
        if fit is Fit.TURNED:
            return self._turned(half, origin, spots)
        if fit is Fit.ALONG and (placement := self._turned(half, origin, spots)):
            return placement
        for gap in (_GAP, _GAP + 4):
            for point, direction in spots:
                if (centre := self._free(origin + point + direction * gap, direction, half)) is not None:
                    return self._take(Placement(centre), half)
        point, wanted = spots[0]
        for gap in (_GAP + 1, _GAP + 8) if fit is Fit.NEAR else ():
            for direction in _compass_from(wanted):
                if (centre := self._free(origin + point + direction * gap, direction, half)) is not None:
                    return self._take(Placement(centre), half)
        return None

    def with_leader(self, half: complex, point: complex, wanted: complex, longest: float) -> Placement | None:
        """As near as there is room, with a line to the point that crosses no label and, if it can, no other line."""
        best: Placement | None = None
        for tried, (length, turn) in enumerate(_LEADERS):
            if best and tried >= _TIDY_LEADERS:
                break
            direction = wanted * turn
            if direction.real > _LIKE_A_MINUS:
                continue
            end = point + direction * length
            if length > longest or (centre := self._free(end, direction, half)) is None:
                continue
            is_tidy = not self._obstacles.touches_slanted(
                end - direction * (length - 7) / 2, direction, (length - 7) / 2, 0.5
            )
            leader = point + direction, end - direction * 1.5
            if (is_tidy or not best) and not self.crosses_label(*leader):
                best = Placement(centre, leader)
                if is_tidy:
                    break
        return self._take(best, half) if best else None

    def crosses_label(self, start: complex, end: complex) -> bool:
        middle, way = (start + end) / 2, unit(end - start)
        reach = way * (abs(end - start) / 2 + 1)
        return any(
            _enters((middle - centre) / along, reach / along, half + (0.8 + 0.8j))
            for centre, half, along in self._labels
        )

    def _turned(self, half: complex, origin: complex, spots: Sequence[Spot]) -> Placement | None:
        for point, direction in spots:
            centre, along = origin + point + direction * (half.imag + 1), _legible(direction * 1j)
            if not self._obstacles.touches_slanted(centre, along, half.real + _CLEARANCE, half.imag + _CLEARANCE):
                corners = [centre + along * corner for corner in (half, -half.conjugate(), -half, half.conjugate())]
                self._obstacles.add_line([*corners, corners[0], corners[2]])
                self._labels.append((centre, half, along))
                return Placement(centre, along=along)
        return None

    def _free(self, point: complex, direction: complex, half: complex) -> complex | None:
        """The centre of the label that touches the point from that direction, if there is room for it."""
        # It touches with a side if the direction is square on, and else with a corner.
        lean_x, lean_y = 3 * direction.real, 3 * direction.imag
        x = point.real + half.real * (1.0 if lean_x > 1 else -1.0 if lean_x < -1 else lean_x)
        y = point.imag + half.imag * (1.0 if lean_y > 1 else -1.0 if lean_y < -1 else lean_y)
        return None if self._obstacles.touches(x, y, half.real + _CLEARANCE, half.imag + _CLEARANCE) else complex(x, y)

    def _take(self, placement: Placement, half: complex) -> Placement:
        low, high = placement.centre - half, placement.centre + half
        # Two numbers side by side need more air between them than a number and a line.
        self._obstacles.add_box(low.real - 2.5, low.imag + 1, high.real + 2.5, high.imag - 1)
        self._labels.append((placement.centre, half, RIGHT))
        if placement.leader:
            self._obstacles.add_line(placement.leader)
        return placement


def _enters(middle: complex, reach: complex, half: complex) -> bool:
    """Whether the segment from `middle - reach` to `middle + reach` enters an upright box centred at zero."""
    return (
        abs(middle.real) < half.real + abs(reach.real)
        and abs(middle.imag) < half.imag + abs(reach.imag)
        and abs(dot(middle, reach * 1j)) < half.real * abs(reach.imag) + half.imag * abs(reach.real)
    )


def _legible(direction: complex) -> complex:
    """Text runs to the right; on a bar that is upright, or nearly so, it always runs upwards."""
    return forwards(direction / 1j) * 1j if abs(direction.real) < 0.2 else forwards(direction)


@lru_cache(maxsize=256)
def _compass_from(wanted: complex) -> list[complex]:
    return sorted(COMPASS, key=lambda direction: -dot(direction, wanted))
