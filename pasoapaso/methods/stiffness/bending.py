"""The end forces that the movements of its ends cause in a bar, in the course's sense of moments."""

from __future__ import annotations

from ...mechanics.bars.fixed_end import movement_moment, movement_shear
from ...mechanics.kinematics.joints import Joints
from ...mechanics.notation import data_of
from ...model import Bar
from ...steps.line import NOTHING, Expr, in_sense

Turns = tuple[Expr, Expr]


def end_moment(joints: Joints, bar: Bar, end: int, turns: Turns, drift: Expr) -> Expr:
    """At one end, when the ends turn by `turns` and the chord turns clockwise by `drift`."""
    data, pinned = data_of(bar), joints.pinned[bar.name]
    if pinned[end]:
        return NOTHING
    if (near := joints.sway.guided.get(bar.name)) is not None:
        return in_sense(1 if end == near else -1, guided_stiffness(bar) * turns[near])
    drift = in_sense(joints.structure.convention.turn, drift)
    if is_pinned_at_cut(joints, bar):
        swayed = movement_moment(data.EI, data.L, True, NOTHING, NOTHING, drift)
        return _of_whole(6, bar) * turns[end] + swayed
    return movement_moment(data.EI, data.L, pinned[1 - end], turns[end], turns[1 - end], drift)


def shear(joints: Joints, bar: Bar, turns: Turns, drift: Expr) -> Expr:
    """The same at both ends. None crosses a slider."""
    if bar.name in joints.sway.guided or all(joints.pinned[bar.name]):
        return NOTHING
    data, (first, second) = data_of(bar), (in_sense(joints.structure.convention.turn, turn) for turn in turns)
    return movement_shear(data.EI, data.L, joints.pinned[bar.name], (first, second), drift)


def cut_stiffness(joints: Joints, bar: Bar) -> Expr | None:
    """The moment that turns by a radian a bar that ends at a cut by symmetry, if the table's does not serve."""
    if bar.name in joints.sway.guided:
        return guided_stiffness(bar)
    return _of_whole(6, bar) if is_pinned_at_cut(joints, bar) else None


def guided_stiffness(bar: Bar) -> Expr:
    return _of_whole(2, bar) if bar.whole else data_of(bar).EI / data_of(bar).L


def is_pinned_at_cut(joints: Joints, bar: Bar) -> bool:
    """Whether it is half a bar under an antisymmetric load, and held at its other end."""
    return bar.whole is not None and joints.pinned[bar.name] == tuple(n not in bar.whole.nodes for n in bar.nodes)


def _of_whole(coefficient: int, bar: Bar) -> Expr:
    assert bar.whole
    return coefficient * data_of(bar.whole).EI / data_of(bar.whole).L
