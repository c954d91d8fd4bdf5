"""The table of fixed-end moments, and a bar's end forces from its loads and the movements of its ends.

Moments are anticlockwise on the bar. The table is written for the first end, under a load along local −y or an
anticlockwise couple; the second end's formulas are their mirror images.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import NamedTuple

from ...model import RZ, X, Y
from ...steps.line import NOTHING, Expr, total
from ..notation import data_of
from .span_loads import Piece, SpanLoads

Pinned = tuple[bool, bool]  # which ends turn freely


class Span(NamedTuple):
    """A formula's operands: the load, the bar's length, the resultant's distances to both ends, the loaded length."""

    w: Expr
    L: Expr
    a: Expr  # to the end whose moment is wanted
    b: Expr
    c: Expr


class TableRow(NamedTuple):
    fixed: Callable[[Span], Expr]  # with the far end fixed
    pinned: Callable[[Span], Expr]  # with the far end pinned


def _partial_triangle(sign: int) -> TableRow:
    return TableRow(
        lambda s: s.w * s.c / (2 * s.L**2) * (s.a * s.b**2 + s.c**2 * (s.a - 2 * s.b) / 18 + sign * s.c**3 / 135),
        lambda s: s.w * s.c / (4 * s.L**2) * (s.a * s.b * (s.L + s.b) - s.b * s.c**2 / 6 + sign * s.c**3 / 135),
    )


# A triangle is "near" when it is tallest on the side of the end whose moment is wanted.
TABLE: dict[str, TableRow] = {
    "uniform": TableRow(lambda s: s.w * s.L**2 / 12, lambda s: s.w * s.L**2 / 8),
    "central": TableRow(lambda s: s.w * s.L / 8, lambda s: 3 * s.w * s.L / 16),
    "point": TableRow(lambda s: s.w * s.a * s.b**2 / s.L**2, lambda s: s.w * s.a * s.b * (s.L + s.b) / (2 * s.L**2)),
    "triangle near": TableRow(lambda s: s.w * s.L**2 / 20, lambda s: s.w * s.L**2 / 15),
    "triangle far": TableRow(lambda s: s.w * s.L**2 / 30, lambda s: 7 * s.w * s.L**2 / 120),
    "partial uniform": TableRow(
        lambda s: s.w * s.c / s.L**2 * (s.a * s.b**2 + s.c**2 * (s.a - 2 * s.b) / 12),
        lambda s: s.w * s.c / (2 * s.L**2) * (s.a * s.b * (s.L + s.b) - s.b * s.c**2 / 4),
    ),
    "partial triangle near": _partial_triangle(1),
    "partial triangle far": _partial_triangle(-1),
    "couple": TableRow(
        lambda s: s.w * s.b * (2 * s.a - s.b) / s.L**2, lambda s: s.w * (s.L**2 - 3 * s.b**2) / (2 * s.L**2)
    ),
}


def table_entry(piece: Piece, end: int) -> str:
    if piece.axis > 2:
        return "couple"
    if piece.shape == "point":
        return "central" if piece.a.value == piece.b.value else "point"
    side = "near" if (piece.shape == "rising") == bool(end) else "far"
    return "partial " * (not piece.is_full) + ("uniform" if piece.shape == "uniform" else f"triangle {side}")


def piece_moment(piece: Piece, end: int, far_pinned: bool) -> Expr:
    """One load's fixed-end moment, in the plane of its own direction and the bar."""
    formula = TABLE[table_entry(piece, end)]
    near, far = (piece.b, piece.a) if end else (piece.a, piece.b)
    moment = (formula.pinned if far_pinned else formula.fixed)(Span(piece.size, piece.length, near, far, piece.c))
    return (piece.sign if piece.axis > 2 or end else -piece.sign) * moment


def gradient_moment(EI: Expr, alpha: Expr, gradient: Expr, depth: Expr, end: int, far_pinned: bool) -> Expr:
    moment = 3 * EI * alpha * gradient / (2 * depth) if far_pinned else EI * alpha * gradient / depth
    return moment if end else -moment


def load_moment(loads: SpanLoads, end: int, far_pinned: bool) -> Expr:
    """The moment about local z at a fixed end, from all the bar's loads and its gradient."""
    terms = [piece_moment(piece, end, far_pinned) for piece in loads.pieces if piece.axis in (Y, RZ)]
    if loads.gradient.value:
        data = data_of(loads.bar)
        terms.append(gradient_moment(data.EI, data.alpha, loads.gradient, data.depth, end, far_pinned))
    return total(terms)


def movement_moment(EI: Expr, L: Expr, far_pinned: bool, near: Expr, far: Expr, drift: Expr) -> Expr:
    """The moment at a fixed end that turns by `near`, when the other turns by `far` and the bar drifts clockwise."""
    if far_pinned:
        return 3 * EI / L * near + 3 * EI / L**2 * drift
    return 4 * EI / L * near + 2 * EI / L * far + 6 * EI / L**2 * drift


def movement_shear(EI: Expr, L: Expr, pinned: Pinned, turns: tuple[Expr, Expr], drift: Expr) -> Expr:
    if all(pinned):
        return NOTHING
    if any(pinned):
        return 3 * EI / L**2 * turns[pinned[0]] + 3 * EI / L**3 * drift
    return 6 * EI / L**2 * turns[0] + 6 * EI / L**2 * turns[1] + 12 * EI / L**3 * drift


def end_shear(loads: SpanLoads, end: int, moments: Iterable[Expr]) -> Expr:
    """The shear at one end by the bar's equilibrium: that of the simply supported bar, plus its couples over L."""
    shares = [piece.share(end) if end else -piece.share(end) for piece in loads.on(Y)]
    couples = total([*moments, *(piece.sign * piece.size for piece in loads.on(RZ))])
    turning = couples / data_of(loads.bar).L
    return total([*shares, turning]) if shares else turning  # alone, it shows why the shear is zero


def fixed_axial(loads: SpanLoads, end: int, stretch: Expr = NOTHING) -> Expr:
    """The tension at one end of a held bar whose ends are drawn apart by `stretch`."""
    data = data_of(loads.bar)
    shares = total(-piece.share(end) if end else piece.share(end) for piece in loads.on(X))
    strain = stretch - loads.lengthening
    return shares + data.EA / data.L * strain if strain.value and not loads.bar.is_rigid else shares
