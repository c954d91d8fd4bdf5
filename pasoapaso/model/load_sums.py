"""Loads that stand in the same place, or carry on from one another, as one."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from ..algebra.number import Num
from .axes import Vector
from .loads import LineLoad, Load, Misfit, NodeLoad, PointLoad, SupportMove, Temperature


def tidied(loads: Iterable[Load]) -> tuple[Load, ...]:
    """With the same effect, and without those that come to nothing."""
    kept: list[Load] = []
    for load in _continued(loads):
        twin = next((position for position, other in enumerate(kept) if _place(other) == _place(load)), None)
        if twin is None:
            kept.append(load)
        else:
            kept[twin] = _added(kept[twin], load)
    return tuple(_continued(load for load in kept if not _is_null(load)))


def intensity_at(load: LineLoad, x: Num) -> Vector:
    """On the straight line of a linear load, even past its ends."""
    share = (x - load.start) / (load.stop - load.start)
    return tuple(first + (last - first) * share for first, last in zip(load.first, load.last))


def _continued(loads: Iterable[Load]) -> list[Load]:
    kept: list[Load] = []
    for load in loads:
        for position, other in enumerate(kept):
            if isinstance(load, LineLoad) and isinstance(other, LineLoad) and (whole := _joined(other, load)):
                kept = _continued([*kept[:position], whole, *kept[position + 1 :]])
                break
        else:
            kept.append(load)
    return kept


def _joined(one: LineLoad, other: LineLoad) -> LineLoad | None:
    if (one.bar, one.local, one.projected) != (other.bar, other.local, other.projected):
        return None
    before, after = (one, other) if one.stop == other.start else (other, one)
    if before.stop != after.start or before.last != after.first or intensity_at(before, after.stop) != after.last:
        return None
    return replace(before, stop=after.stop, ordinates=(before.first, after.last))


def _place(load: Load) -> tuple[object, ...]:
    if isinstance(load, NodeLoad | SupportMove):
        return type(load), load.node
    if isinstance(load, PointLoad | LineLoad):
        return type(load), load.bar, load.stations, load.local, isinstance(load, LineLoad) and load.projected
    return type(load), load.bar


def _sum(one: Vector, other: Vector) -> Vector:
    return tuple(a + b for a, b in zip(one, other))


def _added(one: Load, other: Load) -> Load:
    if isinstance(one, NodeLoad | PointLoad) and isinstance(other, NodeLoad | PointLoad):
        return replace(one, force=_sum(one.force, other.force))
    if isinstance(one, LineLoad) and isinstance(other, LineLoad):
        return replace(one, ordinates=tuple(map(_sum, one.ordinates, other.ordinates)))
    if isinstance(one, Temperature) and isinstance(other, Temperature):
        return replace(one, uniform=one.uniform + other.uniform, gradient=one.gradient + other.gradient, faces=None)
    if isinstance(one, Misfit) and isinstance(other, Misfit):
        return replace(one, elongation=one.elongation + other.elongation)
    assert isinstance(one, SupportMove) and isinstance(other, SupportMove)
    return replace(one, movement=_sum(one.movement, other.movement))


def _is_null(load: Load) -> bool:
    if isinstance(load, LineLoad):
        return not any(map(any, load.ordinates))
    if isinstance(load, Temperature):
        return not load.uniform and not load.gradient
    if isinstance(load, Misfit):
        return not load.elongation
    return not any(load.movement if isinstance(load, SupportMove) else load.force)
