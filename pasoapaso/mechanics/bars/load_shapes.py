"""The simple shapes of a load along a bar. Every coefficient of a shape's formulas is an integral of its profile."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, cached_property
from math import comb
from typing import NamedTuple

from ...steps.line import UNITY, Expr, Operand, opposite, product


@dataclass(frozen=True, eq=False)
class LoadShape:
    """A load of greatest intensity one, over a length of one. An `end` is 0 for its start and 1 for its stop."""

    name: str  # of its rows in the table of fixed-end moments
    profile: tuple[int, ...] = ()  # its intensity: the coefficients of the powers of x, the constant first
    figure: str = ""  # what the answer sheet calls it, as a part of a load
    diagram: str = ""  # what the table of products calls its moments on a simply supported span

    def integral(self, end: int, *weight: int) -> Fraction:
        """The integral of the intensity times the polynomial `weight` in the distance from that end."""
        return _integral(self.profile, end, weight)

    @cached_property
    def area(self) -> Fraction:
        return self.integral(0, 1)

    def centroid(self, end: int = 0) -> Fraction:
        """The distance from that end to the resultant."""
        return self.integral(end, 0, 1) / self.area

    @cached_property
    def variance(self) -> Fraction:
        """The second moment about the centroid, over the area."""
        return self.integral(0, 0, 0, 1) / self.area - self.centroid() ** 2

    def skew(self, end: int) -> Fraction:
        """The third moment about the centroid, over the area: positive if the load leans towards that end."""
        centroid = self.centroid(end)
        return self.integral(end, 0, 0, 0, 1) / self.area - 3 * centroid * self.variance - centroid**3

    @cached_property
    def moments(self) -> tuple[Fraction, ...]:
        """The coefficients of M(x) on a simply supported span, the constant first."""
        bending = (Fraction(-c, (power + 1) * (power + 2)) for power, c in enumerate(self.profile))
        return Fraction(0), self.integral(1, 0, 1), *bending

    @cached_property
    def sag(self) -> Fraction:
        """That moment at midspan."""
        return sum((c / 2**power for power, c in enumerate(self.moments)), Fraction(0))


POINT = LoadShape("point")  # has no profile: its formulas are written out where they are used
UNIFORM = LoadShape("uniform", (1,), "rectángulo", "Parábola")
FALLING = LoadShape("triangle", (1, -1), "triángulo", "Cúbica de una carga triangular decreciente")
RISING = LoadShape("triangle", (0, 1), "triángulo", "Cúbica de una carga triangular creciente")
DISTRIBUTED = (UNIFORM, FALLING, RISING)


class ShapedLoad(NamedTuple):
    shape: LoadShape
    size: Expr  # with its sign


def split_intensity(ordinates: Sequence[Expr]) -> list[ShapedLoad]:
    """The simple loads that add up to the one with these equally spaced ordinates.

    A trapezoid is a rectangle and a triangle, or two triangles where it changes sign.
    """
    first, last = ordinates
    if first.value == last.value:
        parts = [ShapedLoad(UNIFORM, first)]
    elif first.value.sign() != last.value.sign():
        parts = [ShapedLoad(FALLING, first), ShapedLoad(RISING, last)]
    elif abs(first.value) < abs(last.value):
        parts = [ShapedLoad(UNIFORM, first), ShapedLoad(RISING, last + opposite(first))]
    else:
        parts = [ShapedLoad(UNIFORM, last), ShapedLoad(FALLING, first + opposite(last))]
    return [part for part in parts if part.size.value]


def times(coefficient: Fraction, *factors: Operand, over: Expr = UNITY) -> Expr:
    """The product as a book writes it, in one fraction: 11·q·L⁴/(120·EI)."""
    return product(coefficient.numerator, *factors) / (coefficient.denominator * over)


@cache
def _integral(profile: tuple[int, ...], end: int, weight: tuple[int, ...]) -> Fraction:
    # The integral of xⁱ·xʲ from 0 to 1 is 1/(i + j + 1), and that of xⁱ·(1 − x)ʲ is comb(i + j, i) times smaller.
    terms = (
        Fraction(a * b, (i + j + 1) * (comb(i + j, i) if end else 1))
        for i, a in enumerate(profile)
        for j, b in enumerate(weight)
    )
    return sum(terms, Fraction(0))
