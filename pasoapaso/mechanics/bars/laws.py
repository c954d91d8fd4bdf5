"""N(x), V(x) and M(x) by stretches, written from the forces to the left of a cut, and their maxima."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...algebra import dimension
from ...algebra.letters import ABSCISSA
from ...algebra.number import ZERO, Num
from ...algebra.symbolic import coefficients_of, monomial
from ...algebra.text import printed_place
from ...model import RZ, X, Y
from ...steps.line import Const, Expr, Line, Name, Quantity, Root, as_expr, in_sense, opposite, total
from ..results import EndForces, Law, Point, Stretch
from .load_shapes import UNIFORM
from .pieces import Piece
from .span_loads import SpanLoads

_X = Const(monomial(((ABSCISSA, 1),)))


class Maximum(NamedTuple):
    """Where the shear vanishes, and the moment there. With symbols, that may or may not fall inside its stretch."""

    position: Line
    moment: Line
    is_highest: bool
    is_certain: bool


@dataclass(frozen=True, eq=False)
class StretchLaws:
    start: Num
    stop: Num
    laws: dict[str, Line]  # "N", "V" and "M"; each value is a polynomial in the symbol x
    maxima: tuple[Maximum, ...]
    closing_moment: Line | None  # M at `stop`, where that is inside the bar


@dataclass(frozen=True, eq=False)
class BarLaws:
    loads: SpanLoads
    stretches: tuple[StretchLaws, ...]
    laws: dict[str, Law]


def plane_laws(loads: SpanLoads, ends: EndForces, turn: int) -> BarLaws:
    moment = in_sense(-turn, ends.moment[0])
    return bar_laws(loads, ends.axial[0], ends.shear[0], moment, loads.on(X), loads.on(Y), loads.on(RZ))


def bar_laws(
    loads: SpanLoads,
    axial: Expr,
    shear: Expr,
    moment: Expr,
    along: Sequence[Piece],
    across: Sequence[Piece],
    couples: Sequence[Piece],
) -> BarLaws:
    """The laws in one plane of bending, from N, V and M at x = 0, before any load that stands there."""
    length = loads.bar.length
    cuts = [ZERO]
    for cut in sorted([length, *(x for piece in (*along, *across, *couples) for x in piece.stations)]):
        if cut != cuts[-1]:
            cuts.append(cut)
    stretches = []
    for start, stop in zip(cuts, cuts[1:]):
        cut_at = _Cut(start, shear, moment, across, couples)
        laws = {
            "N": Line(Name("N(x)"), axial + opposite(_force_before(along, start, _X)), dimension.FORCE),
            "V": Line(Name("V(x)"), cut_at.shear(_X), dimension.FORCE),
            "M": Line(Name("M(x)"), cut_at.moment(_X), dimension.MOMENT),
        }
        closing = None
        if stop != length and (across or couples):
            closing = Line(
                Name(f"M({printed_place(stop)})"),
                cut_at.moment(_distance(stop)),
                dimension.MOMENT,
            )
        stretches.append(StretchLaws(start, stop, laws, _maxima(cut_at, laws["V"], stop), closing))
    return BarLaws(loads, tuple(stretches), {key: _law(stretches, key) for key in "NVM"})


@dataclass(frozen=True)
class _Cut:
    """A section through the stretch that begins at `start`."""

    start: Num
    first_shear: Expr
    first_moment: Expr
    across: Sequence[Piece]
    couples: Sequence[Piece]

    def shear(self, x: Expr) -> Expr:
        return self.first_shear + _force_before(self.across, self.start, x)

    def moment(self, x: Expr) -> Expr:
        terms = [self.first_moment, self.first_shear * x]
        for piece in self.across:
            if piece.stop <= self.start:
                terms.append(piece.sign * piece.resultant * (x - piece.a))
            elif piece.start <= self.start:
                terms += piece.before(x, 2)
        return total(terms + [-piece.sign * piece.size for piece in self.couples if piece.start <= self.start])


def _distance(x: Num) -> Expr:
    return Quantity(Name("x"), x, dimension.LENGTH, given=True)


def _force_before(pieces: Sequence[Piece], start: Num, x: Expr) -> Expr:
    terms = []
    for piece in pieces:
        if piece.stop <= start:
            terms.append(piece.sign * piece.resultant)
        elif piece.start <= start:
            terms += piece.before(x, 1)
    return total(terms)


def _maxima(cut: _Cut, shear: Line, stop: Num) -> tuple[Maximum, ...]:
    coefficients = coefficients_of(shear.value)
    roots = [root for root in real_roots(coefficients) if cut.start < root.value < stop]
    active = [piece for piece in cut.across if piece.start <= cut.start]
    if roots and len(active) == 1 and active[0].shape is UNIFORM:
        roots = [active[0].start - active[0].sign * cut.first_shear / active[0].size]
    found = []
    for index, root in enumerate(sorted(roots, key=lambda root: root.value)):
        position = Line(Name("x", str(index + 1) if len(roots) > 1 else "0"), root, dimension.LENGTH)
        is_highest = Stretch(cut.start, stop, coefficients).derivative.at(position.value) < 0
        moment = Line(Name("M", "máx" if is_highest else "mín"), cut.moment(position), dimension.MOMENT)
        is_certain = all((position.value - limit).sign_is_certain() for limit in (cut.start, stop))
        found.append(Maximum(position, moment, is_highest, is_certain))
    return tuple(found)


def real_roots(coefficients: Sequence[Num]) -> list[Expr]:
    """Where a line or a parabola crosses zero, as formulas of its coefficients."""
    if len(coefficients) < 2:
        return []
    c, b, *higher = map(as_expr, coefficients)
    if not higher:
        return [-c / b]
    (a,) = higher
    if (b.value**2 - 4 * a.value * c.value).sign() <= 0:
        return []
    if not b.value:
        return [Root(-c / a)]
    root = Root(as_expr(abs(b.value)) ** 2 - 4 * a * c)
    return [(-b + sign * root) / (2 * a) for sign in (1, -1)]


def _law(stretches: Sequence[StretchLaws], key: str) -> Law:
    pieces = tuple(Stretch(s.start, s.stop, coefficients_of(s.laws[key].value)) for s in stretches)
    if key == "M":
        return Law(pieces, tuple(Point(m.position.value, m.moment.value) for s in stretches for m in s.maxima))
    turning = [(piece, root.value) for piece in pieces for root in real_roots(piece.derivative.coefficients)]
    return Law(pieces, tuple(Point(x, piece.at(x)) for piece, x in turning if piece.start < x < piece.stop))
