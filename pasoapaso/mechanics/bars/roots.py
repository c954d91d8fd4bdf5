"""Where a polynomial crosses zero within its stretch, found as one would by hand."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise
from math import floor, log10
from typing import Literal, NamedTuple

from ...algebra.number import ONE, ZERO, Num, approx, num
from ...algebra.polynomials import derivative, value_at
from ...steps.line import Expr, Leaf, Line, Name, Root
from ..results import Stretch
from .brackets import abscissa, polynomial, signed

_SIMPLEST_SHARE = 24  # the largest denominator of a share of the bar that is worth trying
_SETTLED = 2e-6  # of the root: Newton's method is written out until it is this close
_MOST_STEPS = 4


class NoFormula(ArithmeticError):
    """The root is only numeric, and it depends on the values of these letters."""

    def __init__(self, letters: frozenset[str]) -> None:
        self.letters = sorted(letters)


class Crossing(NamedTuple):
    """`formula` gives its place. By Newton's method, `steps` go from a first guess to the root."""

    way: Literal["formula", "square", "trial", "newton"]
    formula: Expr
    steps: tuple[Expr, ...] = ()


class Roots(NamedTuple):
    """`left` is the polynomial without the roots that it has at the ends of the stretch, which are `known`.

    With a `unit`, its variable is x over that length.
    """

    known: list[Num]
    left: tuple[Num, ...]
    inside: list[Crossing]
    unit: Num | None = None


def roots_of(stretch: Stretch, length: Num) -> Roots:
    known, left = [], stretch.coefficients
    for end in (stretch.start, stretch.stop):
        while len(left) > 1 and not value_at(left, end):
            known.append(end)
            left = _divided(left, end)
    places = _crossings([float(c) for c in left], float(stretch.start), float(stretch.stop))
    if not places:
        return Roots(known, left, [])
    if any(c.symbols for c in left):
        left = tuple(c / left[-1] for c in left)
    if len(left) <= 3:
        return Roots(known, left, [Crossing("formula", _nearest(_formulas(left), x)) for x in places])
    trials = [length * num(Fraction(x / float(length)).limit_denominator(_SIMPLEST_SHARE)) for x in places]
    if all(abs(float(t) - x) < 1e-9 * float(length) and not value_at(left, t) for t, x in zip(trials, places)):
        return Roots(known, left, [Crossing("trial", abscissa(trial)) for trial in trials])
    unit = length if length.symbols else None
    scale = unit or ONE
    plain = tuple(c * scale ** (power + 1 - len(left)) for power, c in enumerate(left))
    letters = frozenset[str]().union(*(c.symbols for c in plain))
    if len(left) == 5 and not any(left[1::2]) and letters:
        squares = _formulas(left[::2])
        return Roots(known, left, [Crossing("square", Root(_nearest(squares, x * x))) for x in places])
    if letters:
        raise NoFormula(letters)
    shares = [x / float(scale) for x in places]
    if len(left) == 5 and not any(left[1::2]):
        inside = [Crossing("square", Root(_nearest(_formulas(plain[::2]), x * x)) * scale) for x in shares]
    else:
        inside = [_by_newton(plain, x, scale) for x in shares]
    return Roots(known, plain, inside, unit)


def _divided(coefficients: Sequence[Num], root: Num) -> tuple[Num, ...]:
    """By x − root, with Ruffini's rule."""
    return tuple(value_at(coefficients[power:], root) for power in range(1, len(coefficients)))


def _crossings(coefficients: Sequence[float], start: float, stop: float) -> list[float]:
    """Between two turning points there is at most one. Unlike `sign_changes`, it keeps one that falls on them."""

    def is_positive(x: float) -> bool:
        return value_at(coefficients, x) > 0

    if len(coefficients) < 2:
        return []
    found, turns = [], _crossings(derivative(coefficients), start, stop)
    for low, high in pairwise([start, *turns, stop]):
        if (opens := is_positive(low)) != is_positive(high):
            for _ in range(60):
                middle = (low + high) / 2
                low, high = (middle, high) if is_positive(middle) == opens else (low, middle)
            found.append(low)
    return found


def _formulas(coefficients: Sequence[Num]) -> list[Expr]:
    """Of a line or a parabola."""
    if len(coefficients) == 2:
        return [signed(-coefficients[0]) / signed(coefficients[1])]
    c, b, a = map(signed, coefficients)
    if not b.value:
        return [Root(-c / a)]
    discriminant = signed(abs(b.value)) ** 2 - 4 * a * c
    root = Root(discriminant) if discriminant.value > 0 else Leaf(ZERO)
    return [(-b + sign * root) / (2 * a) for sign in (1, -1)]


def _nearest(formulas: Sequence[Expr], x: float) -> Expr:
    return min(formulas, key=lambda formula: abs(float(formula.value) - x))


def _by_newton(coefficients: Sequence[Num], x: float, scale: Num) -> Crossing:
    """From the roundest guess that gets there in a few steps."""
    values = [approx(c.decimal()) for c in coefficients]
    slopes = derivative(values)
    root = approx(num(repr(x)).decimal())
    for _ in range(3):
        root -= value_at(values, root) / (value_at(slopes, root) or ONE)
    for digits in range(2, 9):
        steps: list[Expr] = [Leaf(approx(num(repr(round(x, digits - 1 - floor(log10(x))))).decimal()))]
        while len(steps) <= _MOST_STEPS and value_at(slopes, steps[-1].value):
            last = Leaf(steps[-1].value)
            better = last - polynomial(values, last) / polynomial(slopes, last)
            steps.append(Line(Name("ξ" if scale.symbols else "x"), better))
            if abs(float(better.value) - x) < _SETTLED * x:
                return Crossing("newton", Leaf(root) * scale, tuple(steps))
    return Crossing("trial", Leaf(root * scale))
