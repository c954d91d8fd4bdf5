"""How much the loads of a cantilever turn and deflect its tip while its root is held."""

from __future__ import annotations

from typing import NamedTuple

from ...mechanics.bars.fixed_end import table_entry
from ...mechanics.bars.span_loads import Piece, span_loads
from ...mechanics.equilibrium.closing import Closing
from ...mechanics.kinematics.sway import Cantilever
from ...mechanics.notation import data_of
from ...model import RZ, Y
from ...steps.line import Expr, total


class Bend(NamedTuple):
    turn: Expr  # anticlockwise
    deflection: Expr  # along the bar's y


def tip_bend(closing: Closing, cantilever: Cantilever) -> Bend:
    bar, root = cantilever
    data, tip, outwards = data_of(bar), 1 - root, -1 if root else 1
    L, EI, ends = data.L, data.EI, closing.ends[bar.name]
    loads = span_loads(closing.structure.kind, bar, closing.state)
    bends = []
    for piece in loads.on(Y):
        turn, deflection = _under_force(piece, root, EI)
        bends.append(Bend(outwards * piece.sign * turn, piece.sign * deflection))
    for piece in loads.on(RZ):
        C, a = piece.sign * piece.size, piece.b if root else piece.a
        bends.append(Bend(C * a / EI, outwards * C * a * (2 * L - a) / (2 * EI)))
    V, M = ends.shear[tip], ends.moment[tip]
    bends.append(Bend(-V * L**2 / (2 * EI), -outwards * V * L**3 / (3 * EI)))
    bends.append(Bend(M * L / EI, outwards * M * L**2 / (2 * EI)))
    if loads.gradient.value:
        strain = data.alpha * loads.gradient
        bends.append(Bend(-outwards * strain * L / data.depth, -strain * L**2 / (2 * data.depth)))
    return Bend(*map(total, zip(*bends)))


def _under_force(piece: Piece, root: int, EI: Expr) -> tuple[Expr, Expr]:
    """The slope and the deflection, both towards the load."""
    w, L, entry = piece.size, piece.length, table_entry(piece, root)
    if entry == "uniform":
        return w * L**3 / (6 * EI), w * L**4 / (8 * EI)
    if entry == "triangle near":
        return w * L**3 / (24 * EI), w * L**4 / (30 * EI)
    if entry == "triangle far":
        return w * L**3 / (8 * EI), 11 * w * L**4 / (120 * EI)
    a = piece.b if root else piece.a
    if piece.shape == "point":
        return w * a**2 / (2 * EI), w * a**2 * (3 * L - a) / (6 * EI)
    c = piece.c
    if piece.shape == "uniform":
        return w * c * (a**2 + c**2 / 12) / (2 * EI), w * c * (a**2 * (3 * L - a) + c**2 * (L - a) / 4) / (6 * EI)
    skew = (-1 if entry.endswith("near") else 1) * c**3 / 135
    return w * c * (a**2 + c**2 / 18) / (4 * EI), w * c * (a**2 * (3 * L - a) + c**2 * (L - a) / 6 + skew) / (12 * EI)
