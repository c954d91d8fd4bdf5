"""Factors and exact quotients of sums, where a root's square is what stands under it."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from math import lcm

from sympy import primefactors

from ..letters import Symbol
from ..number import ONE, ZERO, Num, Ratio, num, surd_parts
from ..symbolic import terms_of
from . import rings
from .irreducible import factor_list
from .rings import Letters, Polynomial
from .sums import Product, Sum, alone, split, split_terms


def fully_factored(product: Product) -> Product:
    """Those of a denominator are so already."""
    for factor, exponent in product.sums:
        if exponent > 0:
            product = product.times(alone(factor), -exponent).times(_factors(factor), exponent)
    return product


@lru_cache(maxsize=4096)
def _factors(total: Sum) -> Product:
    found = _as_polynomial(total.letters, total.polynomial)
    for factor, _ in found.sums:
        if factor.roots and len(factor) > 2:
            found = found.replacing(factor, _with_free_roots(factor))
    return found


def _as_polynomial(letters: Letters, polynomial: Polynomial) -> Product:
    """Its factors when every root counts as a letter of its own."""
    product = Product(ONE)
    for part, exponent in _polynomial_factors(polynomial):
        closed = rings.closed(letters)
        product = product.times(without_roots(split(closed, _reduced(part, letters, closed))), exponent)
    return product


def _reduced(polynomial: Polynomial, letters: Letters, closed: Letters) -> Polynomial:
    return rings.reduced(rings.moved(polynomial, letters, closed), closed)


def _polynomial_factors(polynomial: Polynomial) -> list[tuple[Polynomial, int]]:
    """The root of each prime counts as one more letter. A polynomial with long decimals is left whole."""
    if all(type(coefficient) is int for coefficient in polynomial.values()):
        return factor_list(polynomial)
    parts = [(key, root, part) for key, c in polynomial.items() for root, part in surd_parts(num(c)).items()]
    fractions = [(key, root, part) for key, root, part in parts if isinstance(part, Ratio)]
    if len(fractions) < len(parts):
        return [(polynomial, 1)]
    primes = sorted({int(prime) for _, root, _ in parts for prime in primefactors(root)})
    common, size = lcm(*(part.d for *_, part in fractions)), polynomial.ring.ngens
    lifted = {(*key, *(int(root % p == 0) for p in primes)): part.n * common // part.d for key, root, part in fractions}
    found = [(polynomial.ring.ground_new(ONE / common), 1)]
    for factor, exponent in factor_list(rings.ring(size + len(primes)).dtype(lifted)):
        terms: dict[tuple[int, ...], Num] = {}
        for key, coefficient in factor.items():
            value = num(coefficient)
            for prime, power in zip(primes, key[size:]):
                value *= num(prime).sqrt() ** power
            terms[key[:size]] = terms.get(key[:size], ZERO) + value
        found.append((polynomial.ring.dtype(terms), exponent))
    return found


def _with_free_roots(total: Sum) -> Product:
    """(ℓ³ + 2h³)² has no factor once ℓ² is written a² + h². It has when a² is written ℓ² − h² instead."""
    letters = rings.closed(total.letters)
    polynomial = total.over(letters)
    for root in total.roots:
        for index, square in squares_under(root, letters):
            if not any(exponents[index] % 2 for exponents in polynomial):
                polynomial = rings.replaced(polynomial, index, square, step=2)
                break
    if polynomial == total.over(letters):
        return alone(total)
    found = _as_polynomial(letters, polynomial)
    return found if sum(exponent for _, exponent in found.sums) > 1 else alone(total)


def squares_under(root: Symbol, letters: Letters) -> Iterator[tuple[int, Polynomial]]:
    """Each letter whose square can be written with the root's, and how: a² = ℓ² − h²."""
    assert root.square is not None
    under = rings.polynomial_of(terms_of(root.square), letters)
    for index in range(len(letters)):
        groups = rings.by_power(under, index)
        if groups.keys() == {0, 2} and groups[2].is_ground and letters[index].square is None:
            scale = rings.plainest(ONE / groups[2].LC)
            yield index, (under.ring.gens[letters.index(root)] ** 2 - groups[0]).mul_ground(scale)


@lru_cache(maxsize=256)
def radicand(root: Symbol) -> Product:
    assert root.square is not None
    return fully_factored(split_terms(terms_of(root.square)))


def without_roots(product: Product) -> Product:
    """With any root that divides one of its sums taken out of it: a² + h² + hℓ is ℓ(ℓ + h)."""
    for factor, _ in product.sums:
        for root in factor.roots:
            assert root.square is not None
            letters = rings.closed(factor.letters)
            index = letters.index(root)
            parts = rings.by_power(factor.over(letters), index)
            rest = rings.exact_quotient(parts[0], rings.polynomial_of(terms_of(root.square), letters))
            if rest is not None:
                inner = without_roots(split(letters, parts[1] + rest * rest.ring.gens[index]))
                return without_roots(product.replacing(factor, inner.times(Product(ONE, ((root, 1),)))))
    return product


def quotient(dividend: Sum, divisor: Sum) -> Product | None:
    """If it is exact. The divisor has no factor."""
    if divisor.roots:
        return _quotient_by_roots(dividend, divisor)
    if len(dividend.letters) < len(divisor.letters) or not set(divisor.letters).issubset(dividend.letters):
        return None
    if dividend.is_whole and divisor.is_whole and divisor.fingerprint and dividend.fingerprint % divisor.fingerprint:
        return None
    found = rings.exact_quotient(dividend.polynomial, divisor.over(dividend.letters))
    return None if found is None else without_roots(split(dividend.letters, found))


def _quotient_by_roots(dividend: Sum, divisor: Sum) -> Product | None:
    """Times its conjugates the divisor has no root, and then the division is that of polynomials."""
    conjugates, core, unit = norm(divisor)
    if not core.letters <= set(rings.closed(dividend.letters)):
        return None
    letters = rings.closed((*dividend.letters, *divisor.letters))
    found = conjugates.times(alone(dividend)).expanded(letters)
    found = rings.exact_quotient(found, core.expanded(letters))
    return None if found is None else without_roots(split(letters, found)).times(unit, -1)


@lru_cache(maxsize=256)
def norm(total: Sum) -> tuple[Product, Product, Product]:
    """What rids a sum of its roots, and what it then is: sums that no root has under it, times the rest."""
    letters = rings.closed(total.letters)
    polynomial, conjugates = total.over(letters), rings.ring(len(letters)).one
    roots = [(len(rings.closed([letter])), index) for index, letter in enumerate(letters) if letter.square is not None]
    for _, index in sorted(roots, reverse=True):  # a root goes before those under it
        if polynomial.degree(index):
            conjugate = polynomial.ring.dtype({key: -c if key[index] else c for key, c in polynomial.items()})
            polynomial = rings.reduced(rings.times(polynomial, conjugate), letters)
            conjugates = rings.reduced(rings.times(conjugates, conjugate), letters)
    product = split(letters, polynomial)
    unit = Product(product.number, product.powers)
    for under in {factor for _, index in roots for factor, _ in radicand(letters[index]).sums if not factor.roots}:
        while product.sums and (rest := quotient(product.sums[0][0], under)):
            product, unit = rest, unit.times(Product(rest.number, rest.powers, ((under, 1),)))
    return split(letters, conjugates), Product(ONE, (), product.sums), unit
