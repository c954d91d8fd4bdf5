"""The table of fixed-end moments, and a bar's end forces from its loads and the movements of its ends.

Moments are anticlockwise on the bar. The table is written for the first end, under a load along local −y or an
anticlockwise couple; the second end's formulas are their mirror images. In them `a` and `b` go from the resultant
to the near and the far end, and `c` is the loaded length.
"""

from __future__ import annotations

from collections.abc import Iterable
from fractions import Fraction

from ...model import RZ, X, Y
from ...steps.line import NOTHING, Expr, in_sense, total
from ..notation import data_of
from .closed_forms import Weight
from .load_shapes import times
from .pieces import Piece, Row
from .span_loads import SpanLoads

Pinned = tuple[bool, bool]  # which ends turn freely

# The influence lines of the moment, by whether the far end is pinned: x·(1 − x)² and x·(1 − x)·(2 − x)/2.
_INFLUENCE: dict[bool, Weight] = {False: (0, 1, -2, 1), True: (0, 1, Fraction(-3, 2), Fraction(1, 2))}


def table_entry(row: Row) -> str:
    """The key of the load's row in the table."""
    if row.key:
        return row.key
    return "couple" if row.first.axis > 2 else "point" if row.first.is_point else f"partial {row.first.shape.name}"


def row_moment(row: Row, end: int, far_pinned: bool) -> Expr:
    """One load's fixed-end moment, in the plane of its own direction and the bar."""
    piece, influence = row.first, _INFLUENCE[far_pinned]
    if not row.is_closed:
        moment = (_with_far_end_pinned if far_pinned else _with_far_end_fixed)(piece, end)
    elif piece.axis > 2:
        moment = row.weighed(end, tuple(-degree * k for degree, k in enumerate(influence))[1:], 0)  # minus its slope
    else:
        moment = row.weighed(end, influence, 1)
    return (piece.sign if piece.axis > 2 or end else -piece.sign) * moment


def _with_far_end_fixed(piece: Piece, end: int) -> Expr:
    w, L, c, shape, a, b = piece.size, piece.length, piece.c, piece.shape, piece.arm(end), piece.arm(1 - end)
    if piece.axis > 2:
        return w * b * (2 * a - b) / L**2
    if piece.is_point:
        return w * a * b**2 / L**2
    bracket = a * b**2 + times(shape.variance, c**2, a - 2 * b) + times(shape.skew(end), c**3)
    return times(shape.area, w, c, over=L**2) * bracket


def _with_far_end_pinned(piece: Piece, end: int) -> Expr:
    w, L, c, shape, a, b = piece.size, piece.length, piece.c, piece.shape, piece.arm(end), piece.arm(1 - end)
    if piece.axis > 2:
        return w * (L**2 - 3 * b**2) / (2 * L**2)
    if piece.is_point:
        return w * a * b * (L + b) / (2 * L**2)
    bracket = a * b * (L + b) - times(3 * shape.variance, b, c**2) + times(shape.skew(end), c**3)
    return times(shape.area / 2, w, c, over=L**2) * bracket


def gradient_moment(EI: Expr, alpha: Expr, gradient: Expr, depth: Expr, end: int, far_pinned: bool) -> Expr:
    """The fixed-end moment of a temperature gradient."""
    moment = 3 * EI * alpha * gradient / (2 * depth) if far_pinned else EI * alpha * gradient / depth
    return moment if end else -moment


def load_moment(loads: SpanLoads, end: int, far_pinned: bool) -> Expr:
    """The moment about local z at a fixed end, from all the bar's loads and its gradient."""
    terms = [row_moment(row, end, far_pinned) for row in loads.rows_on(Y, RZ)]
    if loads.gradient.value and not loads.bar.section.is_undeformable:  # a rigid bar's moves its nodes instead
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
    shares = [row.share(end) if end else -row.share(end) for row in loads.rows_on(Y)]
    couples = total([*moments, *(turn * piece.sign * piece.size for piece in loads.on(RZ))])
    turning = in_sense(turn, couples / data_of(loads.bar).L)
    return total([*shares, turning]) if shares else turning  # alone, it shows why the shear is zero


def fixed_axial(loads: SpanLoads, end: int, stretch: Expr = NOTHING) -> Expr:
    """The tension at one end of a held bar whose ends are drawn apart by `stretch`."""
    data = data_of(loads.bar)
    shares = total(-row.share(end) if end else row.share(end) for row in loads.rows_on(X))
    strain = stretch - loads.lengthening
    return shares + data.EA / data.L * strain if strain.value and not loads.bar.is_rigid else shares
