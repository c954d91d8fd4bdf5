"""Answers in letters are compared as numbers, by giving the letters two different sets of values."""

import math
from collections.abc import Mapping
from random import Random

from ...algebra.letters import Role, Symbol, spelled
from ...algebra.number import Num, num
from ...algebra.symbolic import Symbolic, Terms, has_divisor
from ...model import Exercise

Point = Mapping[str, float]
_PRODUCTS = ("EI", "EA", "GJ", "EIy", "EIz")
_ANY_MODULUS = num("20713.7")  # it cancels out of any answer that holds E and I only as their product


def points_of(exercise: Exercise) -> list[Point]:
    """With the samples alone, qL/2 might pass for qL²/8."""
    samples = {name: float(value) for name, value in exercise.symbols.items()}
    return [samples, {name: value * _scatter(name) for name, value in samples.items()}] if samples else [samples]


def spellings(exercise: Exercise) -> dict[str, Num]:
    """The letters that an answer may hold. EI may be written E·I, and the other way round; and alfa, α."""
    known = dict(exercise.symbols)
    for name, value in exercise.symbols.items():
        known.setdefault("".join(spelled(name)), value)
    for product in _PRODUCTS:
        modulus, shape = product[0], product[1:]
        if product not in known and modulus in known and shape in known:
            known[product] = known[modulus] * known[shape]
        elif product in exercise.symbols and shape not in known:
            known[shape] = known[product] / known.setdefault(modulus, _ANY_MODULUS)
    return known


def value_at(value: Num, point: Point) -> float:
    """With its letters at this point; NaN where it has no value there."""
    if not isinstance(value, Symbolic):
        return float(value)
    try:
        return _terms_at(value.terms, point) / (value_at(value.divisor, point) if has_divisor(value) else 1)
    except (ArithmeticError, ValueError):
        return math.nan


def cancelled_at(value: Num, point: Point) -> float:
    """How much its terms add up to beyond its own size. Each is rounded on its own, however small their sum."""
    if not isinstance(value, Symbolic):
        return 0.0
    try:
        terms = [_terms_at({powers: factor}, point) for powers, factor in value.terms.items()]
        return max(0.0, sum(map(abs, terms)) - abs(sum(terms))) / abs(value_at(value.divisor, point))
    except (ArithmeticError, ValueError):
        return 0.0


def _terms_at(terms: Terms, point: Point) -> float:
    return sum(
        float(coefficient) * math.prod(_letter_at(letter, point) ** exponent for letter, exponent in powers)
        for powers, coefficient in terms.items()
    )


def _letter_at(letter: Symbol, point: Point) -> float:
    if letter.square is not None:
        return math.sqrt(value_at(letter.square, point))
    if letter.role is Role.COSINE and letter.angle:
        return math.cos(math.radians(_letter_at(letter.angle, point)))
    return point.get(letter.name, float(letter.sample))


def _scatter(name: str) -> float:
    if name in _PRODUCTS:
        return _scatter(name[0]) * _scatter(name[1:])
    return Random(name).uniform(1.15, 1.65)
