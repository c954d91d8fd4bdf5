"""sympy's factoring over the integers, behind the quick tests that spare most of it."""

from __future__ import annotations

from math import prod

from sympy import ZZ
from sympy.polys.factortools import dup_zz_factor

from ..effort import spend
from . import rings
from .rings import Polynomial

_PRIMES = (7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83, 89, 97, 101, 103)


def factor_list(polynomial: Polynomial) -> list[tuple[Polynomial, int]]:
    """Its irreducible factors and their exponents; a constant among them carries its sign."""
    if _is_plainly_irreducible(polynomial):
        return [(polynomial, 1)]
    degrees = [degree for degree in polynomial.degrees() if degree]
    spend(300 * len(degrees) * sum(degrees) + 25 * len(polynomial) * len(degrees) * sum(degrees))
    number, found = rings.whole(polynomial).factor_list()
    return [(polynomial.ring.ground_new(int(number)), 1), *((rings.ours(factor), times) for factor, times in found)]


def _is_plainly_irreducible(polynomial: Polynomial) -> bool:
    """A letter with a one-term coefficient is in every factor; so it is enough to give values to the other letters."""
    if any(map(min, zip(*polynomial))):
        return False
    for degree, index in sorted((degree, index) for index, degree in enumerate(polynomial.degrees()) if degree):
        groups = rings.by_power(polynomial, index)
        if min(map(len, groups.values())) == 1:
            coefficients = [ZZ(_value(groups[power])) if power in groups else ZZ(0) for power in range(degree, -1, -1)]
            if degree == 1:
                return True
            spend(150 * degree)
            return bool(coefficients[0]) and [times for _, times in dup_zz_factor(coefficients, ZZ)[1]] == [1]
    return False


def _value(polynomial: Polynomial) -> int:
    return int(sum(c * prod(map(pow, _PRIMES, exponents)) for exponents, c in polynomial.items()))
