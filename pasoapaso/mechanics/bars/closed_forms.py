"""Formulas of a load whose ends stand at simple places of its bar, such as L/2 or L − ℓ, written as a table has them.

Each is a polynomial in ℓ/L, where ℓ is the one distance that the load may need. Most need none.
"""

from __future__ import annotations

from collections.abc import Iterable
from fractions import Fraction
from functools import cache
from itertools import zip_longest
from math import comb, gcd, lcm
from typing import NamedTuple

from ...steps.line import NOTHING, UNITY, Expr, product, total
from .load_shapes import POINT, LoadShape, times

Polynomial = tuple[Fraction, ...]  # the constant first
Weight = tuple[int | Fraction, ...]  # a polynomial in the distance from one end of a bar of length one


class Outline(NamedTuple):
    """A simple load of size one, between two distances from the first end of a bar of length one."""

    shape: LoadShape
    start: Polynomial
    stop: Polynomial

    @property
    def extent(self) -> Polynomial:
        return added(self.stop, scaled(self.start, -1))

    def arm(self, end: int) -> Polynomial:
        """The distance from one end of the bar to the resultant."""
        centre = self.start if self.shape is POINT else added(self.start, scaled(self.extent, self.shape.centroid()))
        return _from_far_end(centre) if end else centre


@cache
def weighed(outlines: tuple[Outline, ...], end: int, weight: Weight) -> Polynomial:
    """The integral of those loads times `weight`, such as an influence line, measured from that end."""
    return added(*(term for outline in outlines for term in _terms(outline, end, weight)))


def written(polynomial: Polynomial, factor: Expr, length: Expr, power: int, own: Expr) -> Expr:
    """factor · Lᵖᵒʷᵉʳ · polynomial(ℓ/L), in one fraction and with whole coefficients: q·ℓ³·(4L − 3ℓ)/(12L²)."""
    terms = {degree: k for degree, k in enumerate(polynomial) if k}
    if not terms:
        return NOTHING
    low, high = min(terms), max(terms)
    common = Fraction(gcd(*(k.numerator for k in terms.values())), lcm(*(k.denominator for k in terms.values())))
    common *= 1 if terms[low] > 0 else -1
    bracket = total(product(int(k / common), _to(length, high - n), _to(own, n - low)) for n, k in terms.items())
    return times(common, factor, _to(own, low), _to(length, power - high), bracket, over=_to(length, high - power))


def added(*polynomials: Polynomial) -> Polynomial:
    return tuple(sum(column, Fraction(0)) for column in zip_longest(*polynomials, fillvalue=Fraction(0)))


def scaled(polynomial: Polynomial, factor: int | Fraction) -> Polynomial:
    return tuple(k * factor for k in polynomial)


def _terms(outline: Outline, end: int, weight: Weight) -> Iterable[Polynomial]:
    start = _from_far_end(outline.start) if end else outline.start
    onwards = scaled(outline.extent, -1 if end else 1)
    for degree, k in enumerate(weight):
        if outline.shape is POINT:
            yield scaled(_product(*[start] * degree), k)
            continue
        for along in range(degree + 1):  # the binomial (start + onwards·t)ⁿ, with t from 0 to 1 over the load
            moment = outline.shape.integral(0, *[0] * along, 1) * comb(degree, along) * k
            yield scaled(_product(outline.extent, *[start] * (degree - along), *[onwards] * along), moment)


def _from_far_end(distance: Polynomial) -> Polynomial:
    return added((Fraction(1),), scaled(distance, -1))


def _product(*polynomials: Polynomial) -> Polynomial:
    result: Polynomial = (Fraction(1),)
    for polynomial in polynomials:
        result = added(*((Fraction(0),) * degree + scaled(result, k) for degree, k in enumerate(polynomial)))
    return result


def _to(base: Expr, exponent: int) -> Expr:
    return base**exponent if exponent > 0 else UNITY
