"""A law of several stretches as one sum: each term starts at its own place, as with Macaulay's brackets."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import zip_longest
from math import comb
from typing import NamedTuple

from ...algebra import dimension
from ...algebra.letters import ABSCISSA
from ...algebra.number import ZERO, Num
from ...algebra.polynomials import shifted
from ...algebra.symbolic import is_compound, monomial
from ...steps.line import Const, Expr, Leaf, Line, Name, Quantity, total
from ..results import Law, Stretch, joined

VARIABLE = Const(monomial(((ABSCISSA, 1),)))


class Bracket(NamedTuple):
    """size · (x − origin)^power / divisor from `origin` on, and nothing before it."""

    size: Expr
    origin: Num
    power: int
    divisor: int = 1

    @property
    def integral(self) -> Bracket:
        """The one that is zero at its origin."""
        return self._replace(power=self.power + 1, divisor=self.divisor * (self.power + 1))

    def of(self, run: Expr) -> Expr:
        """With `run` for x − origin."""
        size, divisor = self.size, self.divisor
        if size.value.symbols and not any(isinstance(leaf, Quantity) for leaf in size.leaves()):
            size, divisor = signed(size.value / divisor), 1  # letters have a fraction of their own
        return (size * run**self.power if self.power else size) / divisor


def signed(value: Num) -> Expr:
    """A worked-out number as an operand, with its minus sign set apart."""
    if not value.symbols and abs(value) in (0, 1):
        return total([value.sign()])
    is_negative = value.sign() < 0 and (not is_compound(value) or value.sign_is_certain())
    return -Leaf(-value) if is_negative else Leaf(value)


def abscissa(x: Num) -> Quantity:
    """A place that the file gives."""
    return Quantity(Name("x"), x, dimension.LENGTH, given=True)


def brackets_of(law: Law, sense: int = 1) -> list[Bracket]:
    """Those of the first stretch, and then what each of the others adds."""
    found: list[Bracket] = []
    before: Sequence[Num] = ()
    for start, _, coefficients in joined(law.stretches):
        added = [now - then for now, then in zip_longest(coefficients, before, fillvalue=ZERO)]
        sizes = enumerate(shifted(added, start))
        found += [Bracket(signed(size * sense), start, power) for power, size in sizes if size]
        before = coefficients
    return found


def sum_at(brackets: Iterable[Bracket], x: Expr, start: Num | None = None) -> Expr:
    """Those that have begun before x; or, for the stretch that opens at `start`, by then."""
    begun = (b for b in brackets if (b.origin < x.value or not b.origin if start is None else b.origin <= start))
    plain = (b._replace(size=signed(b.size.value)) if isinstance(b.size, Line) else b for b in begun)
    return total(bracket.of(x - abscissa(bracket.origin)) for bracket in plain)


def expanded(brackets: Iterable[Bracket], start: Num, stop: Num) -> Stretch:
    """In powers of x."""
    sizes: dict[int, Num] = {}
    for size, origin, power, divisor in (bracket for bracket in brackets if bracket.origin <= start):
        for n in range(power + 1) if origin else (power,):
            sizes[n] = sizes.get(n, ZERO) + size.value * (-origin) ** (power - n) * comb(power, n) / divisor
    degree = max((power for power, size in sizes.items() if size), default=0)
    return Stretch(start, stop, tuple(sizes.get(power, ZERO) for power in range(degree + 1)))


def polynomial(coefficients: Sequence[Num], x: Expr) -> Expr:
    """The constant first."""
    return total(Bracket(signed(size), ZERO, power).of(x) for power, size in enumerate(coefficients) if size)
