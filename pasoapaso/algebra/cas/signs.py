"""Which signs follow from the letters being positive and from some assumed inequalities.

It proves or stays in doubt: a doubt only puts one more assumption on the page.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import pairwise
from math import gcd

from sympy import QQ, Poly
from sympy import Symbol as Generator

from ..effort import spend
from ..letters import Powers, Role, invert, join
from ..number import COARSE, ONE, Num, Ratio, num
from ..symbolic import from_terms, monomial
from . import rings
from .factoring import fully_factored
from .rational import product_of
from .rings import Letters, Polynomial
from .sums import Sum, split, terms_in

_T = Generator("t")
_LONGEST_SEARCHED = 40  # terms of a sum whose sign is worth the search
Line = tuple[Fraction, ...]  # a polynomial in one monomial t, the constant first


class Region:
    """The values of the letters for which each of `facts` is positive. The samples lie within it."""

    def __init__(self, facts: Iterable[Sum] = ()) -> None:
        self.facts = tuple(facts)

    def doubts(self, value: Num) -> list[Sum]:
        """The factors of a value that may change its sign in the region. All are positive at the samples."""
        product = product_of(value) if value.symbols else None
        if product is None or all(map(_has_only_additions, dict(product.sums))):
            return []
        return [factor for factor, times in fully_factored(product).sums if times % 2 and not self.holds(factor)]

    def holds(self, total: Sum) -> bool:
        """Whether an irreducible sum is positive all over the region."""
        if _has_only_additions(total) or total in self.facts:
            return True
        if len(total) > _LONGEST_SEARCHED:
            return False
        return _holds(total, self.facts)


def _has_only_additions(total: Sum) -> bool:
    return all(coefficient > 0 for coefficient in total.polynomial.values())


@lru_cache(maxsize=4096)
def _holds(total: Sum, facts: tuple[Sum, ...]) -> bool:
    spend(400 * len(total) + 60 * len(facts) ** 2)
    if total.roots and _outweighs_its_root(total, Region(facts)):
        return True
    cosines = [letter for letter in total.letters if letter.role is Role.COSINE]
    facts += tuple(product_of(1 - monomial(((cosine, 1),))).sums[0][0] for cosine in cosines)
    if _by_lines(total.letters, total.polynomial, facts):
        return True
    letters = tuple(sorted({*total.letters, *(letter for fact in facts for letter in fact.letters)}))
    shifted = _in_the_margins(total.over(letters), [fact.over(letters) for fact in facts])
    return all(c > 0 for c in shifted.values()) or _by_lines(letters, shifted, ())


def _outweighs_its_root(total: Sum, region: Region) -> bool:
    """A + Bℓ is positive if both parts are, or if the positive one has the greater square."""
    root = max(total.roots, key=lambda letter: len(rings.closed([letter])))
    parts = rings.by_power(total.polynomial, total.letters.index(root))
    free, bound = (from_terms(terms_in(total.letters, parts[power])) for power in (0, 1))
    bound *= monomial(((root, 1),))
    greater, lesser = sorted((free, bound), reverse=True)
    if region.doubts(greater):
        return False
    if lesser.sign() > 0 and not region.doubts(lesser):
        return True
    excess = greater * greater - lesser * lesser
    return excess.sign() > 0 and not region.doubts(excess)


def _in_the_margins(polynomial: Polynomial, facts: list[Polynomial]) -> Polynomial:
    """With each letter that is assumed to exceed others written as those plus its margin: L becomes a + L."""
    facts = sorted(facts, key=len)
    while facts:
        fact = facts.pop(0)
        (key, coefficient), *others = [term for term in fact.items() if term[1] > 0] or [((), 0)]
        if not others and sum(key) == 1 and sum(own[key.index(1)] for own in fact) == 1:
            index = key.index(1)
            value = fact.ring.gens[index] * 2 - fact.mul_ground(rings.plainest(ONE / coefficient))
            polynomial, *facts = (rings.replaced(each, index, value) for each in (polynomial, *facts))
    return polynomial


def _by_lines(letters: Letters, polynomial: Polynomial, facts: Sequence[Sum]) -> bool:
    """Whether its terms fall into polynomials in one ratio, such as a/L, that are all positive where the facts are."""
    if not polynomial or len(polynomial) > _LONGEST_SEARCHED:
        return False
    product = split(letters, polynomial)
    if not product.sums or product.number.sign() < 0:
        return all(c > 0 for c in polynomial.values())
    terms = product.sums[0][0].terms
    for ratio in _ratios(terms):
        lines = _lines(terms, ratio)
        limits = [along[0] for fact in facts if len(along := _lines(fact.terms, ratio)) == 1]
        if all(_is_positive(line, _tightest(limits)) for line in lines):
            return True
    return False


def _tightest(limits: list[Line]) -> tuple[Line, ...]:
    """Of the straight ones, only the nearest on each side matters."""
    straight = sorted((line for line in limits if len(line) == 2), key=lambda line: -line[0] / line[1])
    lower, upper = [line for line in straight if line[1] > 0], [line for line in straight if line[1] < 0]
    return *lower[-1:], *upper[:1], *(line for line in limits if len(line) > 2)


def _ratios(terms: dict[Powers, Num]) -> Iterator[Powers]:
    """Those by which the first negative term is related to the others, the simplest first."""
    negative = [powers for powers, coefficient in terms.items() if coefficient < 0][:1]
    steps = (join(first, invert(second)) for first in negative for second in terms if first != second)
    found = {_primitive(step) for step in steps}
    yield from sorted(found, key=lambda ratio: (sum(abs(e) for _, e in ratio), ratio))[:6]


def _primitive(step: Powers) -> Powers:
    common = gcd(*(exponent for _, exponent in step)) * (1 if step[0][1] > 0 else -1)
    return tuple((letter, exponent // common) for letter, exponent in step)


def _lines(terms: dict[Powers, Num], ratio: Powers) -> list[Line]:
    """The terms in groups, within each of which they differ by a power of the ratio."""
    letter, step = ratio[0]
    groups: dict[Powers, dict[int, Fraction]] = {}
    for powers, coefficient in terms.items():
        power = dict(powers).get(letter, 0) // step
        base = join(powers, tuple((own, -power * exponent) for own, exponent in ratio if power))
        groups.setdefault(base, {})[power] = _fraction(coefficient)
    return [tuple(g.get(power, Fraction(0)) for power in range(min(g), max(g) + 1)) for g in groups.values()]


def _fraction(value: Num) -> Fraction:
    return Fraction(value.n, value.d) if isinstance(value, Ratio) else Fraction(COARSE.plus(num(value).decimal()))


@lru_cache(maxsize=4096)
def _is_positive(line: Line, limits: tuple[Line, ...]) -> bool:
    """For every t > 0 at which the limits are positive. Between two real roots of any of them, no sign changes."""
    if min(line) >= 0:
        return True
    polynomials = [Poly([QQ(c.numerator, c.denominator) for c in reversed(each)], _T) for each in (line, *limits)]
    spend(30 * sum(map(len, (line, *limits))) ** 2)
    together = Poly(1, _T, domain=QQ)
    for polynomial in polynomials:
        together *= polynomial
    found = together.sqf_part().intervals(inf=0, eps=QQ(1, 10**6), fast=True, sqf=True)
    edges = [(0, 0), *found, *((high + 2, high + 2) for _, high in found[-1:] or [(0, 0)])]
    points = [(before[1] + after[0]) / QQ.to_sympy(QQ(2)) for before, after in pairwise(edges)]
    if any(not together.eval(point) for point in points):
        return False  # two roots too close to tell apart
    return all(polynomials[0].eval(t) > 0 or any(p.eval(t) < 0 for p in polynomials[1:]) for t in points)


def fewest(needed: Iterable[Sum], given: Sequence[Sum] = ()) -> list[Sum]:
    """Those of `needed` that do not follow from the rest and from `given`. The longest are the first to go."""
    kept = [total for total in dict.fromkeys(needed) if not Region(given).holds(total)]
    for total in sorted(kept, key=len, reverse=True):
        if Region((*given, *(other for other in kept if other != total))).holds(total):
            kept.remove(total)
    return kept
