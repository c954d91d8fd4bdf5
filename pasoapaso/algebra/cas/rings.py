"""sympy's polynomial rings over our own numbers, so that roots of numbers stay exact and rounding noise cancels."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache
from typing import Any, TypeAlias

from sympy import ZZ
from sympy import Symbol as Generator
from sympy.polys.domains.field import Field
from sympy.polys.domains.simpledomain import SimpleDomain
from sympy.polys.rings import PolyRing

from ..effort import TooComplex, spend
from ..letters import Symbol
from ..number import Num, num
from ..symbolic import Terms, letters_of, terms_of

Coefficient = int | Num  # whole numbers stay `int`, which is several times faster
Letters = tuple[Symbol, ...]  # sorted; they name a ring's generators
Polynomial: TypeAlias = Any  # a `PolyElement`

_LARGEST_PRODUCT = 200_000  # pairs of terms


class _Numbers(Field, SimpleDomain):  # type: ignore[misc]
    """A sympy domain whose elements are `int` and `Num`."""

    rep = "NUM"
    zero, one = 0, 1

    def __init__(self) -> None:
        self.dtype = Num

    def of_type(self, element: object) -> bool:
        return isinstance(element, int | Num)

    def convert(self, element: Coefficient, base: object = None) -> Coefficient:
        return element

    def quo(self, a: Coefficient, b: Coefficient) -> Coefficient:
        return a // b if type(a) is int and type(b) is int and not a % b else num(a) / b


NUMBERS = _Numbers()


@cache
def ring(size: int, domain: object = NUMBERS) -> Any:
    """Generators go by position, so no name that a user typed reaches sympy."""
    return PolyRing([Generator(f"g{index}") for index in range(size)], domain)


def whole(polynomial: Polynomial) -> Polynomial:
    """Over sympy's integers, where it can be factored."""
    return ring(polynomial.ring.ngens, ZZ).from_dict(dict(polynomial))


def ours(polynomial: Polynomial) -> Polynomial:
    return ring(polynomial.ring.ngens).dtype({exponents: int(c) for exponents, c in polynomial.items()})


def closed(letters: Iterable[Symbol]) -> Letters:
    """With those under any root among them."""
    found = set(letters)
    for radicand in [letter.square for letter in found if letter.square is not None]:
        found.update(closed(letters_of(radicand)))
    return tuple(sorted(found))


def polynomial_of(terms: Terms, letters: Letters) -> Polynomial:
    """Its terms have no negative exponent."""
    exponents = map(dict, terms)
    keys = (tuple(powers.get(letter, 0) for letter in letters) for powers in exponents)
    return ring(len(letters)).dtype(zip(keys, map(plainest, terms.values())))


def moved(polynomial: Polynomial, letters: Letters, onto: Letters) -> Polynomial:
    """The same polynomial in a ring with more letters."""
    if len(letters) == len(onto):
        return polynomial
    spend(2 * len(polynomial))
    places = [letters.index(letter) if letter in letters else -1 for letter in onto]
    padded = ((*exponents, 0) for exponents in polynomial)
    return ring(len(onto)).dtype(zip((tuple(map(key.__getitem__, places)) for key in padded), polynomial.values()))


def plainest(value: Coefficient) -> Coefficient:
    return value.n if getattr(value, "d", 0) == 1 else value  # type: ignore[union-attr]


def times(first: Polynomial, second: Polynomial) -> Polynomial:
    pairs = len(first) * len(second)
    if pairs > _LARGEST_PRODUCT:
        raise TooComplex
    spend(pairs * _slowness(first, second))
    return first * second


def exact_quotient(dividend: Polynomial, divisor: Polynomial) -> Polynomial | None:
    if any(mine < theirs for mine, theirs in zip(dividend.degrees(), divisor.degrees())):
        return None
    spend(len(dividend) * (len(divisor) + len(dividend) // 16 + 4) * _slowness(dividend, divisor))
    quotient, remainder = dividend.div(divisor)
    return None if remainder else quotient


def _slowness(*polynomials: Polynomial) -> int:
    return 1 if all(type(c) is int for polynomial in polynomials for c in polynomial.values()) else 12


def by_power(polynomial: Polynomial, index: int, step: int = 1) -> dict[int, Polynomial]:
    """The coefficient of each power of one generator; with a `step` of two, of its square."""
    groups: dict[int, dict[tuple[int, ...], Coefficient]] = {}
    for exponents, coefficient in polynomial.items():
        power, left = divmod(exponents[index], step)
        groups.setdefault(power, {})[(*exponents[:index], left, *exponents[index + 1 :])] = coefficient
    return {power: polynomial.ring.dtype(terms) for power, terms in groups.items()}


def replaced(polynomial: Polynomial, index: int, value: Polynomial, step: int = 1) -> Polynomial:
    """With `value` in place of one generator; with a `step` of two, in place of its square."""
    groups = by_power(polynomial, index, step)
    result = polynomial.ring.zero
    for power in range(max(groups, default=0), -1, -1):
        result = times(result, value) + groups.get(power, polynomial.ring.zero)
    return result


def reduced(polynomial: Polynomial, letters: Letters) -> Polynomial:
    """With each root's square replaced by what is under it. `letters` is closed."""
    for index, letter in enumerate(letters):
        if letter.square is not None and polynomial.degree(index) > 1:
            under = polynomial_of(terms_of(letter.square), letters)
            return reduced(replaced(polynomial, index, under, step=2), letters)
    return polynomial
