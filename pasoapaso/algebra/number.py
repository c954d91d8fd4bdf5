"""Real numbers that stay exact while that is cheap, and become 60-digit decimals when it is not.

`Ratio` is a fraction, `Surd` a sum of fractions times square roots, and `Approx` a decimal.
`symbolic.Symbolic` adds letters. They mix freely with each other and with `int`.
"""

from __future__ import annotations

from decimal import Context, Decimal
from fractions import Fraction
from functools import lru_cache
from math import gcd, isqrt
from typing import ClassVar

CONTEXT = Context(prec=60, Emax=999_999, Emin=-999_999)
COARSE = Context(prec=36)  # rounding to this first turns 4.2499…9 back into the tie that it is
# A sum that loses this many leading digits is rounding noise around an exact zero.
CANCELLED_DIGITS = 40
_MAX_DENOMINATOR = 1 << 160
_MAX_RADICAND = 10_000
_MAX_SURD_TERMS = 4  # two independent square roots


class Num:
    """A value. Order and `float` use the sample values of any symbols in it."""

    __slots__ = ()
    rank: ClassVar[int]

    def _add(self, other: Num) -> Num:
        """Add a number whose rank is not above this one's."""
        raise NotImplementedError

    def _mul(self, other: Num) -> Num:
        raise NotImplementedError

    def __neg__(self) -> Num:
        raise NotImplementedError

    def inverse(self) -> Num:
        raise NotImplementedError

    def decimal(self) -> Decimal:
        raise NotImplementedError

    def sqrt(self) -> Num:
        return Approx(CONTEXT.sqrt(self.decimal()))

    @property
    def symbols(self) -> frozenset[str]:
        """The names of the letters that it holds."""
        return frozenset()

    def sign_is_certain(self) -> bool:
        """Whether the sign is the same for all positive values of the symbols."""
        return True

    def __add__(self, other: Num | int) -> Num:
        if not isinstance(other, Num):
            if not isinstance(other, int):
                return NotImplemented
            other = Ratio(other)
        return self._add(other) if self.rank >= other.rank else other._add(self)

    def __mul__(self, other: Num | int) -> Num:
        if not isinstance(other, Num):
            if not isinstance(other, int):
                return NotImplemented
            other = Ratio(other)
        return self._mul(other) if self.rank >= other.rank else other._mul(self)

    def __radd__(self, other: int) -> Num:
        return self + other

    def __rmul__(self, other: int) -> Num:
        return self * other

    def __sub__(self, other: Num | int) -> Num:
        return self + -other

    def __rsub__(self, other: int) -> Num:
        return -self + other

    def __truediv__(self, other: Num | int) -> Num:
        if not isinstance(other, Num | int):
            return NotImplemented
        return self * num(other).inverse()

    def __rtruediv__(self, other: int) -> Num:
        return self.inverse() * other

    def __pow__(self, exponent: int) -> Num:
        if exponent < 0:
            return self.inverse() ** -exponent
        if exponent < 2:
            return self if exponent else ONE
        half = self ** (exponent // 2)
        return half * half * self if exponent % 2 else half * half

    def sign(self) -> int:
        """1, 0 or −1; with letters, at their sample values."""
        value = self.decimal()
        return (value > 0) - (value < 0)

    def __abs__(self) -> Num:
        return -self if self.sign() < 0 else self

    def __float__(self) -> float:
        return float(self.decimal())

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Num | int) and not self - other

    def __hash__(self) -> int:
        return hash(float(self))

    def __lt__(self, other: Num | int) -> bool:
        return (self - other).sign() < 0

    def __le__(self, other: Num | int) -> bool:
        return (self - other).sign() <= 0

    def __gt__(self, other: Num | int) -> bool:
        return (self - other).sign() > 0

    def __ge__(self, other: Num | int) -> bool:
        return (self - other).sign() >= 0

    def __repr__(self) -> str:
        return f"{type(self).__name__}({float(self):.10g})"


class Ratio(Num):
    """A fraction in lowest terms, with a positive denominator. Build others with `ratio`."""

    __slots__ = ("d", "n")
    rank = 0

    def __init__(self, n: int, d: int = 1) -> None:
        self.n = n
        self.d = d

    def __add__(self, other: Num | int) -> Num:
        if type(other) is not Ratio:
            return super().__add__(other)
        if not other.n:
            return self
        return ratio(self.n * other.d + other.n * self.d, self.d * other.d) if self.n else other

    def __mul__(self, other: Num | int) -> Num:
        if type(other) is int:
            return ratio(self.n * other, self.d)
        if type(other) is not Ratio:
            return super().__mul__(other)
        return ratio(self.n * other.n, self.d * other.d) if self.n and other.n else ZERO

    def _add(self, other: Num) -> Num:
        return self + other  # nothing ranks below a fraction

    def _mul(self, other: Num) -> Num:
        return self * other

    def __neg__(self) -> Ratio:
        return Ratio(-self.n, self.d)

    def __eq__(self, other: object) -> bool:
        if type(other) is Ratio:
            return self.n == other.n and self.d == other.d
        return (self.d == 1 and self.n == other) if type(other) is int else super().__eq__(other)

    __hash__ = Num.__hash__

    def __bool__(self) -> bool:
        return self.n != 0

    def __float__(self) -> float:
        return self.n / self.d

    def sign(self) -> int:
        return (self.n > 0) - (self.n < 0)

    def inverse(self) -> Num:
        if not self.n:
            raise ZeroDivisionError
        return Ratio(self.d, self.n) if self.n > 0 else Ratio(-self.d, -self.n)

    def decimal(self) -> Decimal:
        return CONTEXT.divide(self.n, self.d)

    def sqrt(self) -> Num:
        outside, inside = _split_square(self.n * self.d)
        if inside > _MAX_RADICAND:
            return super().sqrt()
        return _surd({inside: ratio(outside, self.d)})


class Surd(Num):
    """A sum of fractions times square roots: `parts` maps each square-free radicand to its fraction."""

    __slots__ = ("parts",)
    rank = 1

    def __init__(self, parts: dict[int, Num]) -> None:
        self.parts = parts

    def _add(self, other: Num) -> Num:
        parts = dict(self.parts)
        for root, factor in surd_parts(other).items():
            parts[root] = parts[root] + factor if root in parts else factor
        return _surd(parts)

    def _mul(self, other: Num) -> Num:
        parts: dict[int, Num] = {}
        for first, left in self.parts.items():
            for second, right in surd_parts(other).items():
                common = gcd(first, second)
                root = first * second // common**2
                parts[root] = parts.get(root, ZERO) + left * right * common
        return _surd(parts)

    def __neg__(self) -> Num:
        return Surd({root: -factor for root, factor in self.parts.items()})

    def inverse(self) -> Num:
        root = max(self.parts)
        if len(self.parts) == 1:
            return _surd({root: (self.parts[root] * root).inverse()})
        prime = next((p for p in range(2, isqrt(root) + 1) if root % p == 0), root)
        conjugate = Surd({r: -f if r % prime == 0 else f for r, f in self.parts.items()})
        return conjugate * (self * conjugate).inverse()

    def decimal(self) -> Decimal:
        return _sum_of_roots(self.parts)


class Approx(Num):
    """A 60-digit decimal. Never zero: a result that cancels becomes the exact zero."""

    __slots__ = ("value",)
    rank = 2

    def __init__(self, value: Decimal) -> None:
        self.value = value

    def _add(self, other: Num) -> Num:
        result = CONTEXT.add(self.value, other.decimal())
        if not result or result.adjusted() < self.value.adjusted() - CANCELLED_DIGITS:
            return ZERO
        return Approx(result)

    def _mul(self, other: Num) -> Num:
        return Approx(CONTEXT.multiply(self.value, other.decimal())) if other else ZERO

    def __neg__(self) -> Num:
        return Approx(self.value.copy_negate())

    def inverse(self) -> Num:
        return Approx(CONTEXT.divide(1, self.value))

    def decimal(self) -> Decimal:
        return self.value


ZERO: Num = Ratio(0)
ONE: Num = Ratio(1)


def ratio(n: int, d: int) -> Num:
    """The fraction n/d, for a positive d."""
    common = gcd(n, d)
    if common != 1:
        n, d = n // common, d // common
    return Ratio(n, d) if d < _MAX_DENOMINATOR else Approx(CONTEXT.divide(n, d))


def num(value: Num | int | str | Fraction | Decimal) -> Num:
    """The exact number that `value` spells: `num("0.1")` is 1/10."""
    if isinstance(value, Num):
        return value
    if isinstance(value, int):
        return Ratio(value)
    return ratio(*(Fraction(value) if isinstance(value, str) else value).as_integer_ratio())


def approx(value: Decimal) -> Num:
    """The decimal as an inexact number; an exact zero for zero."""
    return Approx(value) if value else ZERO


def surd_parts(value: Num) -> dict[int, Num]:
    """The rational coefficient of each square root, by its radicand: 1 for the rational part."""
    return value.parts if isinstance(value, Surd) else {1: value}


def _surd(parts: dict[int, Num]) -> Num:
    parts = {root: factor for root, factor in parts.items() if factor}
    if not parts or (len(parts) == 1 and 1 in parts):
        return parts.get(1, ZERO)
    if len(parts) > _MAX_SURD_TERMS or max(parts) > _MAX_RADICAND or any(f.rank for f in parts.values()):
        return sum((factor * Approx(_root(root)) for root, factor in parts.items()), ZERO)
    return Surd(parts)


def _sum_of_roots(parts: dict[int, Num]) -> Decimal:
    result = Decimal(0)
    for root, factor in parts.items():
        result = CONTEXT.fma(factor.decimal(), _root(root), result)
    return result


@lru_cache(maxsize=512)
def _root(radicand: int) -> Decimal:
    return CONTEXT.sqrt(radicand)


def _split_square(n: int) -> tuple[int, int]:
    """Write n as outside² · inside. The inside is square-free whenever it is small enough to be kept."""
    if n < 0:
        raise ValueError("square root of a negative number")
    outside = inside = 1
    for divisor in range(2, 200):
        if divisor * divisor > n:
            break
        while n % (divisor * divisor) == 0:
            n, outside = n // (divisor * divisor), outside * divisor
        if n % divisor == 0:
            n, inside = n // divisor, inside * divisor
    rest = isqrt(n)
    return (outside * rest, inside) if rest * rest == n else (outside, inside * n)
