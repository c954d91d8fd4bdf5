"""Quotients of sums of letters, kept as products so that what cancels is found by division alone."""

from __future__ import annotations

from decimal import Decimal, localcontext
from functools import cached_property
from math import prod

from ..effort import TooComplex, spend
from ..letters import Symbol, invert, join, lowest, sample_of
from ..number import CANCELLED_DIGITS, CONTEXT, ONE, ZERO, Num, Ratio, num
from ..symbolic import Multiples, Symbolic, Terms, is_light, terms_of
from . import rings
from .factoring import fully_factored, norm, quotient, radicand, without_roots
from .sums import Product, Sum, alone, split, split_terms, terms_in

_MOST_DIVISORS = 12
_SHORT = 3  # terms of two sums with roots that may be each other's conjugates


class Rational(Symbolic):
    """No sum below divides one above, those below have no factor, and a root's exponent is one."""

    rank = 4

    def __init__(self, product: Product) -> None:
        self.product = product

    @cached_property
    def terms(self) -> Terms:
        number, powers, sums = self.product
        above = Product(number, (), tuple(item for item in sums if item[1] > 0))
        roots = tuple(item for item in powers if item[0].square is not None)
        letters = rings.closed(self.letters)
        terms = terms_in(letters, above._replace(powers=roots).expanded(letters))
        outside = join(powers, invert(roots))
        return {join(own, outside): coefficient for own, coefficient in terms.items()}

    @cached_property
    def divisor(self) -> Num:
        below = tuple((factor, -exponent) for factor, exponent in self.product.sums if exponent < 0)
        return Rational(Product(ONE, (), below)) if below else ONE

    @cached_property
    def letters(self) -> frozenset[Symbol]:
        return self.product.letters

    def _add(self, other: Num) -> Num:
        return _sum(self.product, product_of(other)) if other else self

    def _mul(self, other: Num) -> Num:
        if not isinstance(other, Symbolic):
            return Rational(self.product._replace(number=self.product.number * other)) if other else ZERO
        return simplest(self.product.times(product_of(other)))

    def __neg__(self) -> Num:
        return Rational(self.product._replace(number=-self.product.number))

    def inverse(self) -> Num:
        product = Product(ONE).times(fully_factored(self.product), -1)
        for factor, exponent in product.sums:
            if factor.roots and exponent < 0:
                conjugates, core, unit = norm(factor)
                if not core.sums:  # 1/(ℓ − h) is (ℓ + h)/a², and would not be seen to cancel against it
                    product = product.replacing(factor, unit.times(conjugates, -1))
        return simplest(product)

    def decimal(self) -> Decimal:
        return self._sample

    @cached_property
    def _sample(self) -> Decimal:
        number, powers, sums = self.product
        with localcontext(CONTEXT):
            return prod((factor.sample**times for factor, times in sums), start=number.decimal() * sample_of(powers))

    def sign(self) -> int:
        return self.product.number.sign()

    def sign_is_certain(self) -> bool:
        from .signs import Region

        return not Region().doubts(self)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Num | int):
            return False
        gap = CONTEXT.subtract(self._sample, num(other).decimal())
        if gap and gap.adjusted() > self._sample.adjusted() - CANCELLED_DIGITS // 2:
            return False
        return other is self or not self - other

    __hash__ = Num.__hash__

    def __lt__(self, other: Num | int) -> bool:
        return self.decimal() < num(other).decimal() and self != other

    def __gt__(self, other: Num | int) -> bool:
        return self.decimal() > num(other).decimal() and self != other

    def __le__(self, other: Num | int) -> bool:
        return not self > other

    def __ge__(self, other: Num | int) -> bool:
        return not self < other

    def coefficients_in(self, letter: Symbol) -> tuple[Num, ...]:
        """Of the powers of a letter that is in no denominator, the constant first."""
        powers = tuple(item for item in self.product.powers if item[0] == letter)
        holding = Product(ONE, powers, tuple(item for item in self.product.sums if letter in item[0].letters))
        rest, letters = self.product.times(holding, -1), rings.closed(holding.letters)
        groups = rings.by_power(holding.expanded(letters), letters.index(letter))
        return tuple(
            simplest(rest.times(without_roots(split(letters, groups[power])))) if power in groups else ZERO
            for power in range(max(groups) + 1)
        )


def product_of(value: Num) -> Product:
    return value.product if isinstance(value, Rational) else split_terms(terms_of(value))


def rational(value: Num) -> Rational:
    """A value that is not zero, as one of these even if it is of a lighter kind."""
    return Rational(product_of(value))


def of_terms(terms: Terms) -> Num:
    return simplest(without_roots(split_terms(terms)))


def simplest(product: Product) -> Num:
    """The value of a product whose sums below have no factor."""
    if not product.number:
        return ZERO
    spend(15 + 10 * len(product.sums))
    while simpler := _squared_root(product) or _cancelled(product) or _conjugates_multiplied(product):
        product = simpler
    if sum(exponent < 0 for _, exponent in product.sums) > _MOST_DIVISORS:
        raise TooComplex
    if not product.sums and is_light(terms := {product.powers: product.number}):
        return Multiples(terms) if product.powers else product.number
    value = Rational(product)
    is_implicit = all(letter.is_implicit for letter in value.letters)
    return Multiples(value.terms) if is_implicit and value.divisor is ONE else value


def _squared_root(product: Product) -> Product | None:
    for root, exponent in product.powers:
        if root.square is not None and exponent != 1:
            square = radicand(root).times(Product(ONE, ((root, -2),)))
            return product.times(square, exponent // 2)
    return None


def _cancelled(product: Product) -> Product | None:
    for divisor, below in product.sums:
        for dividend, above in product.sums if below < 0 else ():
            if above > 0 and (found := _quotient(dividend, divisor)):
                return product.replacing(dividend, found.times(alone(divisor)))
    return None


def _quotient(dividend: Sum, divisor: Sum) -> Product | None:
    """A sum meets the same divisors again and again, so it remembers those that fail."""
    if divisor in dividend.coprimes:
        return None
    found = quotient(dividend, divisor)
    if found is None:
        dividend.coprimes.add(divisor)
    return found


def _conjugates_multiplied(product: Product) -> Product | None:
    short = [factor for factor, exponent in product.sums if exponent > 0 and factor.roots and len(factor) <= _SHORT]
    for index, first in enumerate(short):
        for second in (other for other in short[:index] if other.roots == first.roots):
            pair = alone(first).times(alone(second))
            letters = rings.closed(pair.letters)
            found = without_roots(split(letters, pair.expanded(letters)))
            if not any(factor.roots for factor, _ in found.sums):
                return product.times(pair, -1).times(found)
    return None


def _sum(first: Product, second: Product) -> Num:
    """What the two share stays outside, unexpanded."""
    mine, theirs = dict(first.sums), dict(second.sums)
    least = ((factor, min(mine.get(factor, 0), theirs.get(factor, 0))) for factor in mine | theirs)
    sums = tuple(item for item in least if item[1])
    shared = Product(_common_number(first, second), lowest(first.powers, second.powers), sums)
    first, second = first.times(shared, -1), second.times(shared, -1)
    if not (letters := rings.closed(first.letters | second.letters)):
        return simplest(shared._replace(number=shared.number * (first.number + second.number)))
    total = split(letters, first.expanded(letters) + second.expanded(letters))
    return simplest(shared.times(without_roots(total)))


def _common_number(first: Product, second: Product) -> Num:
    """One that leaves whole numbers in both, where there is one."""
    relative = first.number / second.number
    return second.number / relative.d if isinstance(relative, Ratio) else second.number
