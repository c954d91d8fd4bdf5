"""Any ordinate of a line, from those that a working has found or from a piece's polynomial."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

from ....algebra.number import ONE, Num
from ....algebra.polynomials import shifted
from ....errors import ErrorInterno
from ....steps.line import Expr, Leaf, Line, Name, Quantity, as_expr, is_one_term, total
from ..line import InfluenceLine, Piece

SIDES = {-1: ",izq", 0: "", 1: ",der"}


class Known(NamedTuple):
    """A place of the line and its ordinate."""

    place: str
    x: Num
    ordinate: Quantity


def ordinate_name(place: str, side: int = 0) -> Name:
    return Name("η", place + SIDES[side])


def worked_out(value: Num) -> Expr:
    """A result without a name, which prints with the digits that are needed."""
    if not value or abs(value) == 1:
        return as_expr(value)
    return -Leaf(-value) if value.sign() < 0 and is_one_term(value) else Leaf(value)


def polynomial_in(variable: Expr, coefficients: Sequence[Num]) -> Expr:
    return total(worked_out(c) * variable**power if power else worked_out(c) for power, c in enumerate(coefficients))


def in_letter(letter: str, coefficients: Sequence[Num]) -> Expr:
    """To be printed in letters. Its value means nothing."""
    return polynomial_in(Quantity(Name(letter), ONE), coefficients)


def between(first: Known, second: Known, x: Num) -> Expr:
    """On the straight line through two places: by similar triangles where one of them does not move."""
    if first.ordinate.value == second.ordinate.value:
        return first.ordinate
    near, far = (second, first) if not second.ordinate.value else (first, second)
    distance, base = x - near.x, far.x - near.x
    rise = (far.ordinate - near.ordinate) * worked_out(abs(distance)) / worked_out(abs(base))
    return near.ordinate + (rise if distance.sign() == base.sign() else -rise)


class Ordinates:
    def __init__(self, line: InfluenceLine) -> None:
        self.line = line
        self.unit = line.effect.ordinate_unit

    @cached_property
    def known(self) -> list[Known]:
        """Every station, and both sides of a jump, from left to right."""
        found = []
        for name, x, left, right in self.line.stations:
            is_split = left != right and (name == self.line.effect.place or name in self.line.points)
            sides = ((-1, left), (1, right)) if is_split else ((0, self.line.ordinates[name]),)
            found += [Known(name, x, Quantity(ordinate_name(name, side), y, self.unit)) for side, y in sides]
        return found

    @cached_property
    def runs(self) -> list[list[Piece]]:
        """Straight pieces that continue one another go together."""
        runs: list[list[Piece]] = []
        for piece in self.line.pieces:
            last = runs[-1][-1] if runs else None
            step = piece.leg.start - last.leg.start if last else ONE
            if last and not last.is_curved and shifted(last.coefficients, step) == piece.coefficients:
                runs[-1].append(piece)
            else:
                runs.append([piece])
        return runs

    def on(self, piece: Piece, x: Num) -> Known | None:
        """The station there, if there is one; the section's own first."""
        there = [known for known in self.known if known.x == x and known.ordinate.value == piece.at(x)]
        own = self.line.effect.place if x == self.line.section else None
        return min(there, key=lambda known: known.place != own, default=None)

    def ends_of(self, run: Sequence[Piece]) -> list[Known]:
        return [end for end in (self.on(run[0], run[0].start), self.on(run[-1], run[-1].stop)) if end]

    @cached_property
    def corners(self) -> list[Known]:
        """The ends of the runs."""
        return list(dict.fromkeys(end for run in self.runs for end in self.ends_of(run)))

    def at(self, piece: Piece, x: Num, name: Name, found: Iterable[Known] = ()) -> Line:
        """By proportion from the ends of its run, or from any two places of it that are `found`, if it is straight."""
        if piece.is_curved:
            return self._by_polynomial(piece, x, name)
        run = next(run for run in self.runs if piece in run)
        first, last = self.ends_of(run)
        within = (known for known in found or self.known if first.x <= known.x <= last.x)
        zeros = [known for known in within if not known.ordinate.value and not piece.at(known.x)]
        if zeros and (first.ordinate.value or last.ordinate.value):
            ends = [end for end in (first, last) if end.ordinate.value]
            first, last = (
                zeros[0],
                next((e for e in ends if (e.x - zeros[0].x).sign() == (x - zeros[0].x).sign()), ends[0]),
            )
        return Line(name, between(first, last, x), self.unit)

    def _by_polynomial(self, piece: Piece, x: Num, name: Name) -> Line:
        return Line(name, polynomial_in(worked_out(x - piece.leg.start), piece.coefficients), self.unit)

    def remaining(self, worked: Sequence[Quantity]) -> list[Line]:
        """The ordinates that a working has left out. Those that it gives must be the line's."""
        given = {quantity.name: quantity.value for quantity in worked}
        self._agree(given)
        still = [k for k in self.known if not k.ordinate.value and (k.ordinate.name in given or self._is_held(k.place))]
        lines = []
        for known in self.known:
            name, value = known.ordinate.name, known.ordinate.value
            pieces = [p for p in self.line.pieces if p.start <= known.x <= p.stop and p.at(known.x) == value]
            if value and name not in given and known in self.corners:
                lines.append(self._by_polynomial(pieces[0], known.x, name))
            elif value and name not in given:
                lines.append(self.at(pieces[0], known.x, name, [*still, *self.corners]))
        self._agree({line.name: line.value for line in lines})
        return lines

    def _is_held(self, place: str) -> bool:
        return place in self.line.movement.links.structure.supports

    def _agree(self, worked: dict[Name, Num]) -> None:
        size = max(abs(float(known.ordinate.value)) for known in self.known) + 1e-9 * float(self.line.route.length)
        for _, _, ordinate in self.known:
            if abs(float(worked.get(ordinate.name, ordinate.value)) - float(ordinate.value)) > 1e-9 * size:
                raise ErrorInterno(f"El desarrollo de la línea de influencia no da su ordenada {ordinate.name}.")
