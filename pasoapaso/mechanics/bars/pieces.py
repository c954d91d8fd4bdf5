"""A bar's simple loads as operands of formulas: one by one, and by their rows in the table of fixed-end moments."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from math import perm
from typing import NamedTuple

from ...algebra import dimension
from ...algebra.number import ZERO, Num
from ...steps.line import NOTHING, UNITY, Const, Expr, Line, Name, Quantity
from .closed_forms import Outline, Polynomial, Weight, scaled, weighed, written
from .load_shapes import POINT, LoadShape, times
from .table_rows import Match


def read_off(distance: Num) -> Expr:
    """One that the drawing gives. A plain 1 would drop out of its product, and the reader looks for it."""
    return Quantity(Name("1"), distance, given=True) if distance == 1 else Const(distance)


class Letters(NamedTuple):
    """What a load's distances are called."""

    from_first: Name
    to_last: Name
    loaded: Name

    @classmethod
    def of_load(cls, sub: str) -> Letters:
        """With its subscript. Not a, b and c, which in a solution are bars, bar ends and Cross's factors."""
        return cls(Name("ℓ", sub), Name("ℓ′", sub), Name("ℓ″", sub))


@dataclass(frozen=True, eq=False)
class Piece:
    """A simple load along the local direction `axis`, or a couple about it. `size` is positive; `sign` is its sense.

    With an `outline`, its distances are parts of the bar's length and of `own`. Without one, they have letters.
    """

    shape: LoadShape
    axis: int
    sign: int
    size: Quantity
    start: Num
    stop: Num
    length: Quantity  # of the bar
    letters: Letters
    seams: tuple[Num, ...] = ()  # where the stretches that it was typed as meet
    outline: Outline | None = None
    own: Expr = NOTHING

    @property
    def is_point(self) -> bool:
        return self.shape is POINT

    @property
    def is_full(self) -> bool:
        """Whether it is one stretch over the whole bar."""
        return not self.start and self.stop == self.length.value and not self.seams

    @property
    def stations(self) -> tuple[Num, ...]:
        return self.start, *self.seams, self.stop

    @cached_property
    def c(self) -> Expr:
        """The loaded length."""
        if self.outline:
            return self._written(self.outline.extent)
        return Quantity(self.letters.loaded, self.stop - self.start, dimension.LENGTH, given=True)

    @cached_property
    def a(self) -> Expr:
        """From the bar's first node to the resultant: a formula, or a quantity where it has a letter."""
        if self.outline:
            return self._arm(self.outline.arm(0))
        if self.is_point:
            return Quantity(self.letters.from_first, self.start, dimension.LENGTH, given=True)
        return Line(self.letters.from_first, self.start + times(self.shape.centroid(), self.c), dimension.LENGTH)

    @cached_property
    def b(self) -> Expr:
        """From the resultant to the bar's second node."""
        if self.outline:
            return self._arm(self.outline.arm(1))
        return Line(self.letters.to_last, self.length - self.a, dimension.LENGTH)

    @cached_property
    def resultant(self) -> Expr:
        """Its size, without the sign."""
        return self.size if self.is_point else self.times_loaded_length(self.shape.area, self.size)

    def times_loaded_length(self, coefficient: Fraction, factor: Expr) -> Expr:
        if self.outline:
            return self._written(scaled(self.outline.extent, coefficient), factor)
        return times(coefficient, factor, self.c)

    def share(self, end: int) -> Expr:
        """The part of the resultant that goes to one end of a simply supported bar, with its sign."""
        return Row((self,)).share(end)

    def arm(self, end: int) -> Expr:
        """The distance from the resultant to one end of the bar."""
        return self.b if end else self.a

    def intensity(self, x: Num) -> Expr:
        """The signed intensity of a distributed load, at a distance from the bar's first node."""
        run, c = x - self.start, self.c.value
        height = sum((run**power * c ** (1 - power) * k for power, k in enumerate(self.shape.profile)), ZERO)
        return self.sign * self.size if height == c else self._over_c(Fraction(1), 1, self.sign * self.size * height)

    def before(self, x: Expr, order: int) -> list[Expr]:
        """The terms of the force (order 1) or the moment (order 2) of the part of a distributed load before x."""
        load, run = self.sign * self.size, x - self.start
        return [
            self._over_c(Fraction(k, perm(power + order, order)), power, load * run ** (power + order))
            for power, k in enumerate(self.shape.profile)
            if k
        ]

    def _over_c(self, coefficient: Fraction, power: int, factor: Expr) -> Expr:
        """In one fraction, even if the loaded length is L/2."""
        if not power:
            return times(coefficient, factor)
        if self.outline and not self.outline.extent[1]:
            return times(coefficient / self.outline.extent[0] ** power, factor, over=self.length**power)
        return times(coefficient, factor, over=self.c**power)

    def _arm(self, distance: Polynomial) -> Expr:
        """That of a point load at a third or a quarter of the bar reads better as its number."""
        formula = self._written(distance)
        return read_off(formula.value) if self.is_point and distance[0].denominator > 2 else formula

    def _written(self, polynomial: Polynomial, factor: Expr = UNITY) -> Expr:
        return written(polynomial, factor, self.length, 1, self.own)


@dataclass(frozen=True, eq=False)
class Row:
    """Pieces of one size that a table of fixed-end moments takes as one load."""

    pieces: tuple[Piece, ...]
    key: str = ""  # of its pattern, if it has one

    @classmethod
    def of(cls, match: Match, size: Quantity, length: Quantity, letters: Letters) -> Row:
        pattern = match.pattern
        own: Expr = NOTHING
        if pattern and pattern.needs_a_distance:
            name = letters.from_first if len(match.loads) > 1 else letters.loaded
            own = Quantity(name, match.distance, dimension.LENGTH, given=True)
        outlines = pattern.outlines if pattern else (None,)
        pieces = (
            Piece(shape, axis, signed.value.sign(), size, start, stop, length, letters, seams, outline, own)
            for (shape, axis, signed, start, stop, seams), outline in zip(match.loads, outlines)
        )
        return cls(tuple(pieces), pattern.key if pattern else "")

    @property
    def first(self) -> Piece:
        return self.pieces[0]

    @property
    def is_closed(self) -> bool:
        """Whether its formulas are its own, and not the general ones of its shape."""
        return self.first.outline is not None

    def weighed(self, end: int, weight: Weight, power: int) -> Expr:
        """The unsigned integral of a closed row times a weight from that end, which has this power of a length."""
        first, outlines = self.first, tuple(piece.outline for piece in self.pieces if piece.outline)
        return written(
            weighed(outlines, end, weight), first.size, first.length, power + (not first.is_point), first.own
        )

    @property
    def resultant(self) -> Expr:
        """Its size, without the sign."""
        return self.weighed(0, (1,), 0) if self.is_closed else self.first.resultant

    def arm(self, end: int) -> Expr:
        """The distance from the resultant to one end of the bar. A row of several pieces is symmetric."""
        return self.first.length / 2 if len(self.pieces) > 1 else self.first.arm(end)

    def share(self, end: int) -> Expr:
        """The part of the resultant that goes to one end of a simply supported bar, with its sign."""
        first = self.first
        if self.is_closed:
            return first.sign * self.weighed(end, (1, -1), 0)
        return first.sign * first.resultant * first.arm(1 - end) / first.length
