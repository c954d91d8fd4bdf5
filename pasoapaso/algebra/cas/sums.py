"""A sum of letters in the one form that it has as a factor, and products of such sums."""

from __future__ import annotations

from decimal import Decimal, localcontext
from fractions import Fraction
from functools import cached_property, lru_cache
from math import gcd, lcm, prod
from typing import NamedTuple

from ..effort import TooComplex, spend
from ..letters import Powers, Symbol, invert, join, lowest, raised
from ..number import CANCELLED_DIGITS, CONTEXT, ONE, ZERO, Approx, Num, Ratio, num, ratio
from ..symbolic import Terms
from . import rings
from .rings import Coefficient, Letters, Polynomial

MOST_TERMS = 400
_SIMPLE = 10**12  # the denominators that rounding noise may hide


class Sum:
    """Two terms or more with no common factor, positive at the samples, and with no root squared.

    Its coefficients are whole numbers if they can be; if not, the first is ±1. Build one with `split`.
    """

    def __init__(self, letters: Letters, polynomial: Polynomial, sample: Decimal) -> None:
        self.letters, self.polynomial, self.sample = letters, polynomial, sample
        self.is_whole = all(type(coefficient) is int for coefficient in polynomial.values())
        self._hash = hash((letters, frozenset(polynomial.items() if self.is_whole else polynomial)))
        self.coprimes: set[Sum] = set()  # sums that are known not to divide it

    def __hash__(self) -> int:
        return self._hash

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Sum) or self._hash != other._hash:
            return False
        return self.letters == other.letters and dict.__eq__(self.polynomial, other.polynomial) is True

    def __len__(self) -> int:
        return len(self.polynomial)

    def over(self, letters: Letters) -> Polynomial:
        return rings.moved(self.polynomial, self.letters, letters)

    @cached_property
    def terms(self) -> Terms:
        return terms_in(self.letters, self.polynomial)

    @cached_property
    def roots(self) -> Letters:
        return tuple(letter for letter in self.letters if letter.square is not None)

    @cached_property
    def fingerprint(self) -> int:
        """Its value at some large integers. A sum divides another only if their fingerprints do."""
        spend(2 * len(self))
        point = [letter.sample.as_integer_ratio()[0] % 1_000_003 + 1009 for letter in self.letters]
        return int(sum(c * prod(map(pow, point, exponents)) for exponents, c in self.polynomial.items()))


class Product(NamedTuple):
    """A number, times letters, times sums. An exponent may be negative."""

    number: Num
    powers: Powers = ()
    sums: tuple[tuple[Sum, int], ...] = ()

    def times(self, other: Product, exponent: int = 1) -> Product:
        """This one times a power of another. Only equal factors cancel."""
        sums = dict(self.sums)
        for factor, own in other.sums:
            sums[factor] = sums.get(factor, 0) + own * exponent
        powers = join(self.powers, raised(other.powers, exponent))
        return Product(self.number * other.number**exponent, powers, tuple(item for item in sums.items() if item[1]))

    def replacing(self, factor: Sum, parts: Product) -> Product:
        """With `parts` in place of one of its sums."""
        exponent = dict(self.sums)[factor]
        return self.times(alone(factor), -exponent).times(parts, exponent)

    @property
    def letters(self) -> frozenset[Symbol]:
        return frozenset(letter for letter, _ in self.powers).union(*(factor.letters for factor, _ in self.sums))

    def expanded(self, letters: Letters) -> Polynomial:
        """Multiplied out. It has no negative exponent, and `letters` is closed."""
        result = rings.polynomial_of({self.powers: self.number}, letters)
        for factor, exponent in self.sums:
            polynomial = factor.over(letters)
            for _ in range(exponent):
                result = rings.times(result, polynomial)
        return rings.reduced(result, letters)


NOUGHT = Product(ZERO)


def alone(factor: Sum) -> Product:
    return Product(ONE, (), ((factor, 1),))


def terms_in(letters: Letters, polynomial: Polynomial) -> Terms:
    return {_powers(letters, exponents): num(coefficient) for exponents, coefficient in polynomial.items()}


def split_terms(terms: Terms) -> Product:
    shared = lowest(*terms)
    if len(terms) == 1:
        return Product(terms[shared], shared)
    shifted = {join(powers, invert(shared)): coefficient for powers, coefficient in terms.items()}
    letters = rings.closed(letter for powers in shifted for letter, _ in powers)
    return split(letters, rings.reduced(rings.polynomial_of(shifted, letters), letters)).times(Product(ONE, shared))


def split(letters: Letters, polynomial: Polynomial) -> Product:
    """Take the common number and letters out of a polynomial."""
    if len(polynomial) > MOST_TERMS:
        raise TooComplex
    if not polynomial:
        return NOUGHT
    spend(40 + 3 * len(letters) * len(polynomial))
    columns = list(zip(*polynomial))
    least = tuple(map(min, columns))
    if len(polynomial) == 1:
        return Product(num(*polynomial.values()), _powers(letters, least))
    kept = [index for index, column in enumerate(columns) if max(column) > least[index]]
    keys = list(zip(*([exponent - least[index] for exponent in columns[index]] for index in kept)))
    own = tuple(letters[index] for index in kept)
    number, coefficients = _primitive(list(polynomial.values()), keys.index(max(keys)))
    sample = _sample(own, keys, coefficients)
    if not sample:
        return NOUGHT  # as √(2a) − √2·√a: roots that depend on each other
    if sample < 0:
        number, coefficients = -number, [-coefficient for coefficient in coefficients]
    factor = Sum(own, rings.ring(len(own)).dtype(zip(keys, coefficients)), sample.copy_abs())
    return Product(number, _powers(letters, least), ((factor, 1),))


def _powers(letters: Letters, exponents: tuple[int, ...]) -> Powers:
    return tuple((letter, exponent) for letter, exponent in zip(letters, exponents) if exponent)


def _primitive(coefficients: list[Coefficient], leading: int) -> tuple[Num, list[Coefficient]]:
    wholes = [coefficient for coefficient in coefficients if type(coefficient) is int]
    if len(wholes) == len(coefficients):
        common = gcd(*wholes)
        return num(common), [whole // common for whole in wholes]
    number = num(coefficients[leading])
    scale = number.inverse()
    relative = [_without_noise(scale * coefficient) for coefficient in coefficients]
    fractions = [value for value in relative if isinstance(value, Ratio)]
    if len(fractions) < len(relative):
        return number, [rings.plainest(value) for value in relative]
    common = lcm(*(fraction.d for fraction in fractions))
    return number / common, [fraction.n * (common // fraction.d) for fraction in fractions]


def _without_noise(value: Num) -> Num:
    """The simple fraction that a long decimal is, if it is one: 0,8·(L − a) must still have its factor."""
    if not isinstance(value, Approx):
        return value
    spend(60)
    near = Fraction(value.value).limit_denominator(_SIMPLE)
    fraction = ratio(near.numerator, near.denominator)
    return fraction if fraction == value else value


@lru_cache(maxsize=4096)
def _power(sample: Decimal, exponent: int) -> Decimal:
    return CONTEXT.power(sample, exponent)


def _sample(letters: Letters, keys: list[tuple[int, ...]], coefficients: list[Coefficient]) -> Decimal:
    samples = [letter.sample for letter in letters]
    with localcontext(CONTEXT):
        terms = [
            prod(map(_power, samples, exponents), start=Decimal(c) if isinstance(c, int) else c.decimal())
            for exponents, c in zip(keys, coefficients)
        ]
        total = sum(terms, Decimal(0))
    is_noise = total.adjusted() < max(map(Decimal.adjusted, terms)) - CANCELLED_DIGITS
    return Decimal(0) if is_noise else total
