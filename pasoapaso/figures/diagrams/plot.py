"""A law laid along a line of the page, in floats."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from ...mechanics.results import Law, Stretch

Sample = tuple[float, float]  # a distance along the bar, and the value there
NOISE = 1e-7  # an ordinate of fewer pixels is rounding error


@dataclass(frozen=True)
class Plot:
    law: Law
    start: complex
    end: complex
    positive: complex  # the direction of positive ordinates
    scale: float  # pixels per unit of the law

    @cached_property
    def per_unit(self) -> complex:
        return (self.end - self.start) / float(self.law.stretches[-1].stop)

    def point(self, x: float, value: float = 0.0) -> complex:
        return self.start + self.per_unit * x + self.positive * (self.scale * value)

    def lobes(self) -> Iterator[list[Sample]]:
        """The parts of one sign, each starting and ending on the bar."""
        points = [(x, value if abs(value) * self.scale > NOISE else 0.0) for x, value in samples(self.law)]
        lobe = [(points[0][0], 0.0)]
        for (before, last), (x, value) in pairwise([*lobe, *points, (points[-1][0], 0.0)]):
            if last * value < 0 or not value:
                crossing = before + (x - before) * last / (last - value) if value else x
                if len(lobe) > 1:
                    yield [*lobe, (crossing, 0.0)]
                lobe = [(crossing, 0.0)]
            if value:
                lobe.append((x, value))


def samples(law: Law) -> list[Sample]:
    """Enough points to draw the law, with both sides of each jump."""
    length, found = float(law.stretches[-1].stop), []
    for stretch in law.stretches:
        low, high, coefficients = float(stretch.start), float(stretch.stop), [float(c) for c in stretch.coefficients]
        steps = max(6, round(24 * (high - low) / length)) if any(coefficients[2:]) else 1
        for step in range(steps + 1):
            x = low + (high - low) * step / steps
            found.append((x, _horner(coefficients, x)))
    return found


def value_at(stretch: Stretch, x: float) -> float:
    return _horner([float(coefficient) for coefficient in stretch.coefficients], x)


def strongest(law: Law) -> float:
    """The value farthest from zero, with its sign."""
    return max((value for _, value in samples(law)), key=abs)


def _horner(coefficients: list[float], x: float) -> float:
    value = 0.0
    for coefficient in reversed(coefficients):
        value = value * x + coefficient
    return value
