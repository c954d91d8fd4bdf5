"""The worked line: a formula whose value comes from evaluating it, and which the page prints as it stands.

Python's operators build the formula: `Line(Name("K", "a"), 4 * EI / L, MOMENT)`. A line is itself an operand
of later lines, so a solution is a graph that can be evaluated again with other numbers in it.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple, TypeAlias

from ..algebra.dimension import NONE, Dimension
from ..algebra.letters import ABSCISSA
from ..algebra.number import COARSE, ONE, ZERO, Num, num
from ..algebra.symbolic import Multiples, divisor_of, from_terms, letters_of, terms_of

Operand: TypeAlias = "Expr | Num | int"
Lookup: TypeAlias = "Callable[[Leaf], Num]"


class Name(NamedTuple):
    """A printed name. `sub` and `sup` may hold a user's text; `base` never does."""

    base: str
    sub: str = ""
    sup: str = ""
    overline: bool = False

    def __str__(self) -> str:
        return self.base + "\u0304" * self.overline + f"_{self.sub}" * bool(self.sub) + f"^{self.sup}" * bool(self.sup)


class Expr:
    """A formula. Sums drop their zero terms, and products their literal factors of one."""

    __slots__ = ("parts", "value")
    parts: tuple[Expr, ...]
    value: Num

    def __init__(self, *parts: Expr) -> None:
        self.parts = parts
        self.value = self.apply([part.value for part in parts])

    def apply(self, values: list[Num]) -> Num:
        """The value of this operation on the given values of its parts."""
        raise NotImplementedError

    def evaluate(self, lookup: Lookup) -> Num:
        """The value with `lookup`'s number in place of each operand."""
        return self.apply([part.evaluate(lookup) for part in self.parts])

    def leaves(self) -> Iterator[Leaf]:
        for part in self.parts:
            yield from part.leaves()

    def __add__(self, other: Operand) -> Expr:
        return total((self, other))

    def __radd__(self, other: Operand) -> Expr:
        return total((other, self))

    def __sub__(self, other: Operand) -> Expr:
        return total((self, -as_expr(other)))

    def __rsub__(self, other: Operand) -> Expr:
        return total((other, -self))

    def __mul__(self, other: Operand) -> Expr:
        return product(self, other)

    def __rmul__(self, other: Operand) -> Expr:
        return product(other, self)

    def __truediv__(self, other: Operand) -> Expr:
        return quotient(self, other)

    def __rtruediv__(self, other: Operand) -> Expr:
        return quotient(other, self)

    def __pow__(self, exponent: int) -> Expr:
        return self if exponent == 1 else Power(self, exponent)

    def __neg__(self) -> Expr:
        return self.parts[0] if isinstance(self, Negative) else Negative(self)


class Leaf(Expr):
    """An operand: it prints as one number."""

    __slots__ = ()

    def __init__(self, value: Num) -> None:
        self.parts = ()
        self.value = value

    def evaluate(self, lookup: Lookup) -> Num:
        return lookup(self)

    def leaves(self) -> Iterator[Leaf]:
        yield self


class Const(Leaf):
    """A number without a name: a formula's coefficient, or a lever arm read off the drawing."""

    __slots__ = ()


class Quantity(Leaf):
    """A named number. A `given` one is a datum and prints whole; `places` fixes the decimals it prints with."""

    __slots__ = ("given", "name", "places", "unit")

    def __init__(
        self, name: Name, value: Num, unit: Dimension = NONE, *, given: bool = False, places: int | None = None
    ) -> None:
        super().__init__(value)
        self.name = name
        self.unit = unit
        self.given = given
        self.places = places

    def __repr__(self) -> str:
        return f"{self.name} = {self.value!r}"


class Line(Quantity):
    """A quantity together with the formula that gives it. With `places`, the value itself is rounded to them."""

    __slots__ = ("formula",)

    def __init__(self, name: Name, formula: Operand, unit: Dimension = NONE, *, places: int | None = None) -> None:
        self.formula = as_expr(formula)
        super().__init__(name, _rounded(self.formula.value, places), unit, places=places)

    def redo(self, lookup: Lookup) -> Num:
        """The line's result from other operands."""
        return _rounded(self.formula.evaluate(lookup), self.places)


class Sum(Expr):
    __slots__ = ()

    def apply(self, values: list[Num]) -> Num:
        return sum(values[1:], values[0])


class Negative(Expr):
    __slots__ = ()

    def apply(self, values: list[Num]) -> Num:
        return -values[0]


class Product(Expr):
    __slots__ = ()

    def apply(self, values: list[Num]) -> Num:
        result = values[0]
        for value in values[1:]:
            result *= value
        return result


class Quotient(Expr):
    __slots__ = ()

    def apply(self, values: list[Num]) -> Num:
        return values[0] / values[1]


class Power(Expr):
    __slots__ = ("exponent",)

    def __init__(self, base: Expr, exponent: int) -> None:
        self.exponent = exponent
        super().__init__(base)

    def apply(self, values: list[Num]) -> Num:
        return values[0] ** self.exponent


class Root(Expr):
    __slots__ = ()

    def apply(self, values: list[Num]) -> Num:
        return values[0].sqrt()


NOTHING: Leaf = Const(ZERO)
UNITY: Leaf = Const(ONE)
_KEEPS_ZEROS = ContextVar("keeps_zeros", default=False)


def as_expr(operand: Operand) -> Expr:
    """A plain number as a constant, with its minus sign set apart; a formula as it is."""
    if isinstance(operand, Expr):
        return operand
    value = num(operand)
    if not value:
        return NOTHING
    return Negative(Const(-value)) if value.sign() < 0 and is_one_term(value) else Const(value)


def is_one_term(value: Num) -> bool:
    """Whether it is written as a product, whose sign stands in front."""
    return len(value.terms) == 1 if isinstance(value, Multiples) else ABSCISSA not in letters_of(value)


@contextmanager
def keeping_zeros() -> Iterator[None]:
    """Within it, sums keep the terms that are zero only because of the result of some line. A student's may not be."""
    token = _KEEPS_ZEROS.set(True)
    try:
        yield
    finally:
        _KEEPS_ZEROS.reset(token)


def counts(term: Expr) -> bool:
    """Whether a term belongs in a sum."""
    if term.value:
        return True
    return _KEEPS_ZEROS.get() and any(isinstance(f, Line) and f.formula is not NOTHING for f in term.leaves())


def total(terms: Iterable[Operand]) -> Expr:
    """The sum of the terms that are not zero."""
    kept: list[Expr] = []
    for term in map(as_expr, terms):
        if isinstance(term, Sum):
            kept += term.parts
        elif counts(term):
            kept.append(term)
    return Sum(*kept) if len(kept) > 1 else kept[0] if kept else NOTHING


def opposite(expr: Expr) -> Expr:
    """Minus `expr`, with the sign carried into each term of a sum."""
    return total(-part for part in expr.parts) if isinstance(expr, Sum) else -expr


def in_sense(sense: int, expr: Expr) -> Expr:
    """`expr` where the sense is 1, and its opposite where it is −1: the step into a sign convention, or out of it."""
    return opposite(expr) if sense < 0 and expr is not NOTHING else expr


def product(*factors: Operand) -> Expr:
    """Their product, with any minus sign brought to the front."""
    kept: list[Expr] = []
    negative = False
    for factor in map(as_expr, factors):
        if isinstance(factor, Negative):
            negative, factor = not negative, factor.parts[0]
        if isinstance(factor, Const) and not factor.value:
            return NOTHING
        if isinstance(factor, Product):
            kept += factor.parts
        elif not _is_one(factor):
            kept.append(factor)
    result = Product(*kept) if len(kept) > 1 else kept[0] if kept else UNITY
    return -result if negative else result


def quotient(dividend: Operand, divisor: Operand) -> Expr:
    """Their quotient, with any minus sign brought to the front, and no division by 1."""
    above, below = as_expr(dividend), as_expr(divisor)
    if isinstance(below, Negative):
        above, below = opposite(above), below.parts[0]
    if above is NOTHING or _is_one(below):
        return above
    return -Quotient(above.parts[0], below) if isinstance(above, Negative) else Quotient(above, below)


def _is_one(expr: Expr) -> bool:
    return isinstance(expr, Const) and expr.value == 1


def _rounded(value: Num, places: int | None) -> Num:
    """Round each coefficient to `places` decimals, ties going to the even digit."""
    if places is None:
        return value
    steps = {powers: round(c.decimal().scaleb(places, COARSE)) for powers, c in terms_of(value).items()}
    return from_terms({p: count * num(10) ** -places for p, count in steps.items() if count}) / divisor_of(value)
