"""A bar that is fixed at one end while the other slides across it without turning, as at a cut by symmetry.

Moments are anticlockwise on the bar. No shear crosses the sliding end, so the bar takes all its load to the other.
"""

from __future__ import annotations

from fractions import Fraction

from ...model import RZ, Y
from ...steps.line import Expr, in_sense, total
from ..notation import data_of
from .fixed_end import gradient_moment
from .load_shapes import times
from .pieces import Row
from .span_loads import SpanLoads

_HALF = Fraction(1, 2)


def guided_moment(loads: SpanLoads, fixed: int, end: int, on_slider: Expr) -> Expr:
    """At `end`, where end `fixed` is the one that is held. `on_slider` is a force along local y on the other."""
    data = data_of(loads.bar)
    terms = [guided_row_moment(row, fixed, end) for row in loads.rows_on(Y, RZ)]
    terms.append(in_sense(1 if fixed else -1, on_slider * data.L / 2))
    if loads.gradient.value:
        terms.append(gradient_moment(data.EI, data.alpha, loads.gradient, data.depth, end, far_pinned=False))
    return total(terms)


def turned_moment(EI: Expr, L: Expr, turn: Expr, at_fixed_end: bool) -> Expr:
    """When the fixed end turns. The moment is the same all along the bar."""
    return in_sense(1 if at_fixed_end else -1, EI / L * turn)


def guided_row_moment(row: Row, fixed: int, end: int) -> Expr:
    """The influence lines, with x from the fixed end, are x − x²/2L there and x²/2L at the slider."""
    piece = row.first
    size, length, shape = piece.size, piece.length, piece.shape
    if piece.axis == RZ:
        return -piece.sign * (row.weighed(1 - end, (0, 1), 0) if row.is_closed else size * piece.arm(1 - end) / length)
    if row.is_closed:
        moment = row.weighed(fixed, (0, 1, -_HALF) if end == fixed else (0, 0, _HALF), 1)
    else:
        arm = piece.arm(fixed)
        squares = arm**2 if piece.is_point else arm**2 + times(shape.variance, piece.c**2)
        load = piece.resultant
        moment = load * (arm - squares / (2 * length)) if end == fixed else load * squares / (2 * length)
    return (piece.sign if fixed else -piece.sign) * moment
