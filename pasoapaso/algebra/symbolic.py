"""Numbers that hold letters: a polynomial over a product of polynomial factors."""

from __future__ import annotations

from decimal import Decimal

from . import polynomial as poly
from .number import CONTEXT, ONE, ZERO, Approx, Num, approx
from .polynomial import Polynomial, Powers, Symbol, TooComplex

MAX_TERMS = 60
_MAX_FACTORS = 10


class Symbolic(Num):
    """`terms` divided by each of `divisors`. Nearly always there is no divisor: 1/EI is a negative exponent."""

    __slots__ = ("_sample", "divisors", "terms")
    rank = 3

    def __init__(self, terms: Polynomial, divisors: tuple[Polynomial, ...] = ()) -> None:
        self.terms = terms
        self.divisors = divisors
        self._sample: Decimal | None = None

    def _add(self, other: Num) -> Num:
        if not other:
            return self
        mine, theirs = self.terms, terms_of(other)
        missing = list(divisors_of(other))
        for divisor in self.divisors:
            if divisor in missing:
                missing.remove(divisor)
            else:
                theirs = poly.multiply(theirs, divisor)
        for divisor in missing:
            mine = poly.multiply(mine, divisor)
        return simplest(poly.add(mine, theirs), (*self.divisors, *missing))

    def _mul(self, other: Num) -> Num:
        if not isinstance(other, Symbolic):
            return Symbolic({p: c * other for p, c in self.terms.items()}, self.divisors) if other else ZERO
        return simplest(poly.multiply(self.terms, other.terms), self.divisors + other.divisors)

    def __neg__(self) -> Num:
        return Symbolic({powers: -coefficient for powers, coefficient in self.terms.items()}, self.divisors)

    def inverse(self) -> Num:
        scale, powers, factors = poly.factorize(self.terms)
        terms = {poly.invert(powers): scale.inverse()}
        for divisor in self.divisors:
            terms = poly.multiply(terms, divisor)
        return simplest(terms, tuple(factors))

    def sqrt(self) -> Num:
        below = _product(self.divisors)
        scale, powers, factors = poly.factorize(poly.multiply(self.terms, below))
        outside = simplest({tuple((s, e // 2) for s, e in powers if e // 2): abs(scale).sqrt()})
        inside = simplest({tuple((s, 1) for s, e in powers if e % 2): ONE * scale.sign()})
        while factors:
            factor = factors.pop()
            if factor in factors:
                factors.remove(factor)
                outside *= abs(simplest(factor))
            else:
                inside *= simplest(factor)
        if inside.sign() < 0:
            raise ValueError("square root of a negative number")
        if inside.symbols:
            sample = CONTEXT.sqrt(inside.decimal())
            outside *= Symbolic({((Symbol(f"√{sample}", sample, inside), 1),): ONE})
        return outside / abs(simplest(below))

    def decimal(self) -> Decimal:
        if self._sample is None:
            value = _sample(self.terms)
            for divisor in self.divisors:
                value /= _sample(divisor)
            self._sample = value.decimal()
        return self._sample

    @property
    def symbols(self) -> frozenset[str]:
        found = poly.symbols_of(self.terms, *self.divisors)
        return frozenset().union(*({s.name} if s.square is None else s.square.symbols for s in found))

    def sign_is_certain(self) -> bool:
        return all(len({c.sign() for c in part.values()}) == 1 for part in (self.terms, *self.divisors))

    def __repr__(self) -> str:
        terms = [f"{float(c):.6g}" + "".join(f"*{s.name}^{e}" for s, e in p) for p, c in self.terms.items()]
        return f"Symbolic({' + '.join(terms)}{' / …' * len(self.divisors)})"


def symbol(name: str, sample: Decimal | str) -> Num:
    """A positive letter. Its sample should be generic: no simple ratio to other samples or to round numbers."""
    return Symbolic({((Symbol(name, Decimal(sample)), 1),): ONE})


def terms_of(value: Num) -> Polynomial:
    """The numerator, as a polynomial."""
    if isinstance(value, Symbolic):
        return value.terms
    return {(): value} if value else {}


def divisors_of(value: Num) -> tuple[Polynomial, ...]:
    """The polynomial factors of the denominator."""
    return value.divisors if isinstance(value, Symbolic) else ()


def monomial(powers: Powers) -> Num:
    return simplest({powers: ONE})


def as_monomial(value: Num) -> tuple[Num, Powers] | None:
    """The number and the product of symbols that make up a value of a single term."""
    if not isinstance(value, Symbolic):
        return value, ()
    if len(value.terms) > 1 or value.divisors:
        return None
    ((powers, coefficient),) = value.terms.items()
    return coefficient, powers


def sampled(value: Num) -> Num:
    """The plain number that results from giving each symbol its sample."""
    return approx(value.decimal()) if isinstance(value, Symbolic) else value


def simplest(terms: Polynomial, divisors: tuple[Polynomial, ...] = ()) -> Num:
    """The simplest number equal to `terms` over `divisors`."""
    if any(s.square is not None and e != 1 for powers in terms for s, e in powers):
        reduced = sum((_reduce_roots(powers, coefficient) for powers, coefficient in terms.items()), ZERO)
        return simplest(terms_of(reduced), divisors + divisors_of(reduced))
    kept = []
    for divisor in divisors:
        quotient = poly.divide(terms, divisor)
        if quotient is None:
            kept.append(divisor)
        else:
            terms = quotient
    if not terms or (not kept and len(terms) == 1 and () in terms):
        return terms.get((), ZERO)
    if len(terms) > MAX_TERMS or len(kept) > _MAX_FACTORS:
        raise TooComplex
    return Symbolic(terms, tuple(kept))


def _reduce_roots(powers: Powers, coefficient: Num) -> Num:
    result = coefficient
    for letter, exponent in powers:
        if letter.square is not None:
            result *= letter.square ** (exponent // 2)
            exponent %= 2
        if exponent:
            result *= Symbolic({((letter, exponent),): ONE})
    return result


def _product(factors: tuple[Polynomial, ...]) -> Polynomial:
    result: Polynomial = {(): ONE}
    for factor in factors:
        result = poly.multiply(result, factor)
    return result


def _sample(polynomial: Polynomial) -> Num:
    result = ZERO
    for powers, term in polynomial.items():
        for letter, exponent in powers:
            term *= Approx(CONTEXT.power(letter.sample, exponent))
        result += term
    return result
