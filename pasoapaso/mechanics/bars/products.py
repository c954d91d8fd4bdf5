"""The table of diagram products: the integral of a straight diagram times another simple one, over one stretch."""

from __future__ import annotations

from collections.abc import Container
from dataclasses import dataclass
from fractions import Fraction
from math import gcd, lcm
from typing import NamedTuple

from ...algebra.number import num
from ...steps.line import NOTHING, Expr, Name, Quantity, product, quotient
from .load_shapes import DISTRIBUTED


class Outline(NamedTuple):
    """A row of the table. `weights` are its products with the falling and the rising unit triangle, over L."""

    title: str
    weights: tuple[Fraction, Fraction] | None = None
    profile: tuple[float, ...] = ()  # the coefficients of its shape in x/L, the constant first


def _outline(title: str, *profile: Fraction | int) -> Outline:
    area, moment = (sum((Fraction(c, power + n) for power, c in enumerate(profile)), Fraction(0)) for n in (1, 2))
    return Outline(title, (area - moment, moment), tuple(map(float, profile)))


# The moments of a simply supported span under each shape of load; the ordinate is the one at midspan.
UNDER_LOAD = {shape: _outline(shape.diagram, *(c / shape.sag for c in shape.moments)) for shape in DISTRIBUTED}
RECTANGLE = _outline("Rectángulo", 1)
FALLING = _outline("Triángulo decreciente", 1, -1)
RISING = _outline("Triángulo creciente", 0, 1)
TRAPEZOID = Outline("Trapecio")
CENTRAL_PEAK = Outline("Triángulo con el vértice en el centro", (Fraction(1, 4), Fraction(1, 4)))
PEAK = Outline("Triángulo con el vértice en cualquier punto")
PARABOLA, *_HIGHER_DEGREES = UNDER_LOAD.values()
FALLING_SPANDREL = _outline("Parábola con el vértice en el extremo derecho", 1, -2, 1)
RISING_SPANDREL = _outline("Parábola con el vértice en el extremo izquierdo", 0, 0, 1)
STRAIGHT = (RECTANGLE, FALLING, RISING, TRAPEZOID)
OUTLINES = (*STRAIGHT, CENTRAL_PEAK, PEAK, PARABOLA, FALLING_SPANDREL, RISING_SPANDREL, *_HIGHER_DEGREES)


@dataclass(frozen=True, eq=False)
class Diagram:
    """A simple diagram. A trapezoid has two signed ordinates, and any other outline one."""

    outline: Outline
    ordinates: tuple[Quantity, ...]
    length: Quantity
    distances: tuple[Expr, ...] = ()  # from each end to the vertex of a PEAK

    @property
    def ends(self) -> tuple[Expr, Expr]:
        """The ordinates of a straight diagram at its start and at its stop."""
        first, last = self.ordinates[0], self.ordinates[-1]
        return NOTHING if self.outline is RISING else first, NOTHING if self.outline is FALLING else last


def straight(first: Quantity, last: Quantity, length: Quantity) -> Diagram | None:
    """The simplest outline with these end ordinates; None if both are zero."""
    if not first.value:
        return Diagram(RISING, (last,), length) if last.value else None
    if not last.value:
        return Diagram(FALLING, (first,), length)
    if first.value == last.value:
        return Diagram(RECTANGLE, (first,), length)
    return Diagram(TRAPEZOID, (first, last), length)


def diagram_product(line: Diagram, other: Diagram) -> Expr:
    """The table's entry, as coefficient · ordinates · length. `line` is straight."""
    if other.outline is PEAK:
        return _with_peak(line, other)
    if other.outline is not TRAPEZOID:
        coefficient, ordinates = _weighted(line, other.outline)
        return product(coefficient, ordinates, other.ordinates[0], line.length)
    if line.outline is not TRAPEZOID:
        coefficient, ordinates = _weighted(other, line.outline)
        return product(coefficient, line.ordinates[0], ordinates, line.length)
    (k1, k2), (i1, i2) = line.ends, other.ends
    return quotient(1, 6) * (k1 * (2 * i1 + i2) + k2 * (i1 + 2 * i2)) * line.length


def table(
    across: Container[Outline] = STRAIGHT, down: Container[Outline] = OUTLINES
) -> tuple[list[Diagram], list[tuple[Diagram, list[Expr]]]]:
    """The table in letters: the straight diagrams that head its columns, and each row with its entries."""
    # Greek, since i is a node and k a spring.
    columns = [_in_letters(outline, "μ") for outline in STRAIGHT if outline in across]
    rows = [_in_letters(outline, "ψ") for outline in OUTLINES if outline in down]
    return columns, [(row, [diagram_product(column, row) for column in columns]) for row in rows]


def _weighted(line: Diagram, outline: Outline) -> tuple[Expr, Expr]:
    """The coefficient, and what the straight diagram's ordinates bring to the product."""
    assert outline.weights is not None
    falling, rising = outline.weights
    if line.outline is not TRAPEZOID:
        weight = falling * (line.outline is not RISING) + rising * (line.outline is not FALLING)
        return quotient(weight.numerator, weight.denominator), line.ordinates[0]
    common = Fraction(gcd(falling.numerator, rising.numerator), lcm(falling.denominator, rising.denominator))
    first, last = line.ends
    return quotient(common.numerator, common.denominator), int(falling / common) * first + int(rising / common) * last


def _with_peak(line: Diagram, peak: Diagram) -> Expr:
    (height,), (a, b), length = peak.ordinates, peak.distances, line.length
    if line.outline is RECTANGLE:
        return quotient(1, 2) * line.ordinates[0] * height * length
    first, last = line.ends
    return quotient(1, 6) * (first * (1 + b / length) + last * (1 + a / length)) * height * length


def _in_letters(outline: Outline, letter: str) -> Diagram:
    """The values only give the sketches their proportions."""

    def named(base: str, value: str, sub: str = "") -> Quantity:
        return Quantity(Name(base, sub), num(value))

    ordinates = (named(letter, "0.5", "1"), named(letter, "1", "2")) if outline is TRAPEZOID else (named(letter, "1"),)
    distances = (named("ℓ", "0.35"), named("ℓ′", "0.65")) if outline is PEAK else ()
    return Diagram(outline, ordinates, named("L", "1"), distances)
