"""The overall equilibrium of a grid or a space structure: its loads as resultants, and the six sums."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ...algebra import dimension
from ...algebra.number import Num
from ...model import Bar, Kind, LoadState, PointLoad, SpanLoad, Structure, Vector
from ...steps.line import NOTHING, UNITY, Const, Expr, Line, Name, Quantity, total
from ..bars.load_shapes import split_intensity, times
from ..bars.local_axes import local_frame
from ..bars.span_loads import datum, projection_ratio
from ..equilibrium.reactions import Reactions, in_two_parts
from ..notation import data_of, force_unit


class SpaceForce(NamedTuple):
    """A force along a global axis, or a couple about it. `size` has a sign."""

    direction: int
    size: Quantity
    place: Vector


@dataclass(frozen=True, eq=False)
class SpaceBalance:
    pivot: str
    loads: tuple[SpaceForce, ...]
    sums: tuple[Line, ...]  # without those that have no term
    totals: tuple[Line, ...]  # the same, each as all the reactions plus all the loads


def space_balance(structure: Structure, state: LoadState, reactions: Reactions) -> SpaceBalance:
    """The sums of forces and moments of the loads and reactions, about the first support."""
    pivot = structure.nodes[next(iter(structure.supports))]
    loads = list(_loads(structure, state))
    actions = [
        SpaceForce(direction, size, structure.nodes[node].position)
        for node, components in reactions.components.items()
        for direction, size in components.items()
    ]
    sums, totals = [], []
    for direction in range(6):
        name, unit = Name("ΣF" if direction < 3 else "ΣM", "xyz"[direction % 3]), force_unit(direction)
        parts = [total(a.size * _effect(a, direction, pivot.position) for a in group) for group in (actions, loads)]
        if (terms := total(parts)) is not NOTHING:
            sums.append(Line(name, terms, unit))
            totals.append(in_two_parts(name, unit, *parts))
    return SpaceBalance(pivot.name, tuple(loads), tuple(sums), tuple(totals))


def _effect(action: SpaceForce, direction: int, pivot: Vector) -> Expr:
    """What one unit of the action adds to the sum in `direction`."""
    if action.direction == direction:
        return UNITY
    if direction < 3 or action.direction > 2 or action.direction == direction - 3:
        return NOTHING
    across = 6 - direction - action.direction
    arm = (action.place[across] - pivot[across]) * (1 if (across + 1) % 3 == action.direction else -1)
    return datum(Name("d"), arm, dimension.LENGTH)


def _loads(structure: Structure, state: LoadState) -> Iterator[SpaceForce]:
    for node, force in state.node_forces.items():
        for direction, value in enumerate(force):
            if value:
                name = Name("P" if direction < 3 else "C", f"{node},{'xyz'[direction % 3]}")
                size = Quantity(name, value, force_unit(direction), given=True)
                yield SpaceForce(direction, size, structure.nodes[node].position)
    for bar in structure.bars.values():
        parts = [part for part in _parts(structure.kind, bar, state) if part[1].value]
        for number, (direction, formula, at) in enumerate(parts, 1):
            name = Name("Q" if direction < 3 else "C", f"{bar.name},{number}" if len(parts) > 1 else bar.name)
            place = tuple(start + at * cosine for start, cosine in zip(bar.start.position, bar.direction))
            yield SpaceForce(direction, Line(name, formula, force_unit(direction)), place)


def _parts(kind: Kind, bar: Bar, state: LoadState) -> Iterator[tuple[int, Expr, Num]]:
    """The global direction, signed size and distance along the bar of each resultant."""
    for load in state.forces_on(bar.name):
        for axis, size, at in _own_parts(kind, bar, load):
            if not load.local:
                yield axis, size, at
                continue
            for index, cosine in enumerate(local_frame(kind, bar)[axis % 3]):
                yield axis - axis % 3 + index, size * cosine, at


def _own_parts(kind: Kind, bar: Bar, load: SpanLoad) -> Iterator[tuple[int, Expr, Num]]:
    """The same, in the axes in which the load was given."""
    if isinstance(load, PointLoad):
        for axis, value in enumerate(load.force):
            yield axis, datum(Name("P" if axis < 3 else "C"), value, force_unit(axis)), load.at
        return
    loaded = load.stop - load.start
    length = data_of(bar).L if loaded == bar.length else Quantity(Name("c"), loaded, dimension.LENGTH, given=True)
    for axis in range(3):
        reach = length * projection_ratio(kind, bar, axis) if load.projected and not load.local else length
        ordinates = [datum(Name("q"), value, dimension.PER_LENGTH) for value in load.component(axis)]
        for shape, height in split_intensity(ordinates):
            yield axis, times(shape.area, height, reach), load.start + times(shape.centroid(), Const(loaded)).value
