"""Polynomials in positive symbols, with negative exponents allowed, as dictionaries of terms."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from decimal import Decimal
from functools import lru_cache

from .number import ONE, ZERO, Num, Ratio, ratio

_MAX_PRODUCT = 4000
_MAX_EFFORT = 1_500_000  # operations on terms of sums: some ten seconds
_effort_left: ContextVar[int | None] = ContextVar("effort_left", default=None)


class TooComplex(ArithmeticError):
    """An expression in symbols has grown past what anybody could read."""


@contextmanager
def limited_effort() -> Iterator[None]:
    """Raise TooComplex after so much work, even if no single expression is too long. Counted, never timed."""
    token = _effort_left.set(_MAX_EFFORT)
    try:
        yield
    finally:
        _effort_left.reset(token)


def _spend(operations: int) -> None:
    if (left := _effort_left.get()) is not None:
        if left < operations:
            raise TooComplex
        _effort_left.set(left - operations)


@dataclass(frozen=True, order=True)
class Symbol:
    """A letter that stands for a positive number. `sample` is the value used to draw, order and check."""

    name: str
    sample: Decimal
    square: Num | None = field(default=None, compare=False)  # set when it stands for the square root of this


ABSCISSA = Symbol("x", Decimal("0.7318462905"))  # the distance along a bar, in its laws

Powers = tuple[tuple[Symbol, int], ...]
Polynomial = dict[Powers, Num]


@lru_cache(maxsize=4096)
def join(first: Powers, second: Powers) -> Powers:
    """The product of two monomials."""
    exponents = dict(first)
    for symbol, exponent in second:
        exponents[symbol] = exponents.get(symbol, 0) + exponent
    return tuple(sorted(item for item in exponents.items() if item[1]))


def invert(powers: Powers) -> Powers:
    """The reciprocal of a monomial."""
    return tuple((symbol, -exponent) for symbol, exponent in powers)


def add(first: Polynomial, second: Polynomial) -> Polynomial:
    result = dict(first)
    for powers, coefficient in second.items():
        result[powers] = result[powers] + coefficient if powers in result else coefficient
    return {powers: coefficient for powers, coefficient in result.items() if coefficient}


def multiply(first: Polynomial, second: Polynomial) -> Polynomial:
    if len(first) * len(second) > _MAX_PRODUCT:
        raise TooComplex
    if len(first) > 1 and len(second) > 1:
        _spend(len(first) * len(second))
    result: Polynomial = {}
    for left_powers, left in first.items():
        for right_powers, right in second.items():
            powers = join(left_powers, right_powers)
            result[powers] = result.get(powers, ZERO) + left * right
    return {powers: coefficient for powers, coefficient in result.items() if coefficient}


def symbols_of(*polynomials: Polynomial) -> list[Symbol]:
    return sorted({symbol for polynomial in polynomials for powers in polynomial for symbol, _ in powers})


def content(polynomial: Polynomial) -> Powers:
    """The product of symbols that divides every term and leaves no negative exponent."""
    lowest = ((s, min(dict(powers).get(s, 0) for powers in polynomial)) for s in symbols_of(polynomial))
    return tuple(item for item in lowest if item[1])


def leading(polynomial: Polynomial, symbols: list[Symbol]) -> Powers:
    return max(polynomial, key=lambda powers: [dict(powers).get(symbol, 0) for symbol in symbols])


def divide(dividend: Polynomial, divisor: Polynomial) -> Polynomial | None:
    """The quotient, if the division is exact. The divisor has no content."""
    if len(dividend) < 2:
        return None
    shift, symbols = content(dividend), symbols_of(dividend, divisor)
    rest = multiply(dividend, {invert(shift): ONE})
    head = leading(divisor, symbols)
    quotient: Polynomial = {}
    while rest:
        _spend(len(rest) + len(divisor))
        top = leading(rest, symbols)
        powers, coefficient = join(top, invert(head)), rest[top] / divisor[head]
        if any(exponent < 0 for _, exponent in powers):
            return None
        quotient[join(powers, shift)] = coefficient
        rest = add(rest, multiply(divisor, {powers: -coefficient}))
        rest.pop(top, None)
    return quotient


def factorize(polynomial: Polynomial) -> tuple[Num, Powers, list[Polynomial]]:
    """Split into a number, a product of symbols, and factors whose leading coefficient is one."""
    shift = content(polynomial)
    primitive = multiply(polynomial, {invert(shift): ONE})
    symbols = symbols_of(primitive)
    scale = primitive[leading(primitive, symbols)]
    if len(primitive) == 1:
        return scale, shift, []
    monic = multiply(primitive, {(): scale.inverse()})
    is_linear = all(sum(exponent for _, exponent in powers) < 2 for powers in monic)
    if is_linear or not all(isinstance(coefficient, Ratio) for coefficient in monic.values()):
        return scale, shift, [monic]
    _spend(len(monic) ** 2)
    return scale, shift, list(_irreducible_factors(frozenset(monic.items()), tuple(symbols)))


@lru_cache(maxsize=256)
def _irreducible_factors(monic: frozenset[tuple[Powers, Num]], symbols: tuple[Symbol, ...]) -> list[Polynomial]:
    # Importing sympy takes longer than solving most exercises, and few of them divide by a sum of symbols.
    from sympy import QQ, ring

    domain = ring([f"x{i}" for i in range(len(symbols))], QQ)[0]
    terms = {
        tuple(dict(powers).get(symbol, 0) for symbol in symbols): QQ(coefficient.n, coefficient.d)
        for powers, coefficient in monic
        if isinstance(coefficient, Ratio)
    }
    factors = []
    for factor, times in domain.from_dict(terms).factor_list()[1]:
        converted: Polynomial = {
            tuple((s, int(e)) for s, e in zip(symbols, exponents) if e): ratio(int(c.numerator), int(c.denominator))
            for exponents, c in factor.monic().items()
        }
        factors += [converted] * times
    return factors
