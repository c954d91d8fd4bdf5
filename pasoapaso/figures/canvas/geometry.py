"""Points and directions on the page, as complex numbers in CSS pixels, with y upwards.

Multiplying by `1j` turns a direction a quarter turn anticlockwise.
"""

from cmath import rect
from collections.abc import Iterable, Sequence
from math import pi
from typing import NamedTuple

RIGHT, UP, LEFT, DOWN = 1 + 0j, 1j, -1 + 0j, -1j
COMPASS = tuple(rect(1, eighths * pi / 4) for eighths in (3, 1, 5, 7, 2, 4, 0, 6))  # the diagonals first


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Sequence[complex]) -> "Box":
        xs, ys = [point.real for point in points], [point.imag for point in points]
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> complex:
        return complex(self.left + self.right, self.bottom + self.top) / 2


def unit(vector: complex) -> complex:
    return vector / abs(vector) if vector else RIGHT


def dot(first: complex, second: complex) -> float:
    return first.real * second.real + first.imag * second.imag


def forwards(direction: complex) -> complex:
    """The direction or its opposite, whichever points right; up if it is vertical."""
    leading = direction.real if abs(direction.real) > 1e-6 else direction.imag
    return direction if leading > 0 else -direction


def nearness(direction: complex, others: Iterable[complex]) -> float:
    """The cosine of the smallest angle between a direction and the others."""
    return max((dot(direction, other) for other in others), default=-1.0)


def clearest(choices: Sequence[complex], taken: Sequence[complex], enough: float = 0.62) -> complex:
    """The first choice whose nearness to the taken directions is below `enough`; failing that, the farthest."""
    return min(choices, key=lambda choice: max(round(nearness(choice, taken), 6), enough))
