"""The table of fixed-end moments, and a bar's end forces from its loads and the movements of its ends.

Moments are anticlockwise on the bar. The table is written for the first end, under a load along local −y or an
anticlockwise couple; the second end's formulas are their mirror images. In them `a` and `b` go from the resultant
to the near and the far end, and `c` is the loaded length.
"""

from __future__ import annotations

from collections.abc import Iterable

from ...model import RZ, X, Y
from ...steps.line import NOTHING, Expr, in_sense, total
from ..notation import data_of
from .load_shapes import times
from .span_loads import Piece, SpanLoads

Pinned = tuple[bool, bool]  # which ends turn freely


def table_entry(piece: Piece, end: int) -> str:
    """The key of the load's row. A shape is "near" when it leans towards the end whose moment is wanted."""
    if piece.axis > 2:
        return "couple"
    if piece.is_point:
        return "central" if piece.a.value == piece.b.value else "point"
    skew = piece.shape.skew(end)
    return "partial " * (not piece.is_full) + piece.shape.name + (" near" if skew > 0 else " far" if skew else "")


def piece_moment(piece: Piece, end: int, far_pinned: bool) -> Expr:
    """One load's fixed-end moment, in the plane of its own direction and the bar."""
    moment = (_with_far_end_pinned if far_pinned else _with_far_end_fixed)(piece, end)
    return (piece.sign if piece.axis > 2 or end else -piece.sign) * moment


def _with_far_end_fixed(piece: Piece, end: int) -> Expr:
    w, L, c, shape, entry = piece.size, piece.length, piece.c, piece.shape, table_entry(piece, end)
    if piece.is_full:
        return times(shape.integral(end, 0, 1, -2, 1), w, L**2)  # the influence line is x·(1 − x)²
    a, b = (piece.b, piece.a) if end else (piece.a, piece.b)
    if entry == "couple":
        return w * b * (2 * a - b) / L**2
    if piece.is_point:
        return w * L / 8 if entry == "central" else w * a * b**2 / L**2
    bracket = a * b**2 + times(shape.variance, c**2, a - 2 * b) + times(shape.skew(end), c**3)
    return times(shape.area, w, c, over=L**2) * bracket


def _with_far_end_pinned(piece: Piece, end: int) -> Expr:
    w, L, c, shape, entry = piece.size, piece.length, piece.c, piece.shape, table_entry(piece, end)
    if piece.is_full:
        return times(shape.integral(end, 0, 2, -3, 1) / 2, w, L**2)  # the influence line is x·(1 − x)·(2 − x)/2
    a, b = (piece.b, piece.a) if end else (piece.a, piece.b)
    if entry == "couple":
        return w * (L**2 - 3 * b**2) / (2 * L**2)
    if piece.is_point:
        return 3 * w * L / 16 if entry == "central" else w * a * b * (L + b) / (2 * L**2)
    bracket = a * b * (L + b) - times(3 * shape.variance, b, c**2) + times(shape.skew(end), c**3)
    return times(shape.area / 2, w, c, over=L**2) * bracket


def gradient_moment(EI: Expr, alpha: Expr, gradient: Expr, depth: Expr, end: int, far_pinned: bool) -> Expr:
    """The fixed-end moment of a temperature gradient."""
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
    """The shear, the same at both ends, of a bar whose ends turn by `turns` and which drifts clockwise."""
    if all(pinned):
        return NOTHING
    if any(pinned):
        return 3 * EI / L**2 * turns[pinned[0]] + 3 * EI / L**3 * drift
    return 6 * EI / L**2 * turns[0] + 6 * EI / L**2 * turns[1] + 12 * EI / L**3 * drift


def end_shear(loads: SpanLoads, end: int, moments: Iterable[Expr], turn: int = 1) -> Expr:
    """The shear at one end by the bar's equilibrium: that of the simply supported bar, plus its couples over L.

    `turn` is −1 where the `moments` are positive clockwise.
    """
    shares = [piece.share(end) if end else -piece.share(end) for piece in loads.on(Y)]
    couples = total([*moments, *(turn * piece.sign * piece.size for piece in loads.on(RZ))])
    turning = in_sense(turn, couples / data_of(loads.bar).L)
    return total([*shares, turning]) if shares else turning  # alone, it shows why the shear is zero


def fixed_axial(loads: SpanLoads, end: int, stretch: Expr = NOTHING) -> Expr:
    """The tension at one end of a held bar whose ends are drawn apart by `stretch`."""
    data = data_of(loads.bar)
    shares = total(-piece.share(end) if end else piece.share(end) for piece in loads.on(X))
    strain = stretch - loads.lengthening
    return shares + data.EA / data.L * strain if strain.value and not loads.bar.is_rigid else shares
