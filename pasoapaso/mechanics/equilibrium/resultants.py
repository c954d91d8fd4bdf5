"""The loads of a plane structure as forces along the global axes, and their sums for equilibrium."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from ...algebra import dimension
from ...algebra.number import ZERO, Num
from ...model import RZ, Bar, LineLoad, LoadState, NodeLoad, PointLoad, Structure, X, Y
from ...steps.line import NOTHING, Const, Expr, Name, Quantity, opposite, total
from ..bars.load_shapes import POINT, UNIFORM, LoadShape, split_intensity, times
from ..bars.local_axes import local_frame
from ..bars.pieces import Row, read_off
from ..bars.span_loads import datum, magnitude, span_loads
from ..notation import data_of, force_unit

Place = tuple[Num, Num]


@dataclass(frozen=True, eq=False)
class Resultant:
    """A force along X or Y, or a couple, of positive `size`. It acts on a `node` or else on a `bar`."""

    direction: int
    sign: int
    size: Quantity
    place: Place
    node: str | None = None
    bar: str | None = None
    spread: LineLoad | None = None  # the distributed load that it stands for
    shape: LoadShape = POINT  # of that part of it
    figures: tuple[Resultant, ...] = ()  # those of the stretches that it was typed as, if it stands for several

    @property
    def is_triangle(self) -> bool:
        return self.shape.name == "triangle"

    @property
    def signed(self) -> Expr:
        return self.sign * self.size


def place_of(structure: Structure, node: str) -> Place:
    """The node's x and y."""
    return structure.nodes[node].x, structure.nodes[node].y


def lever(direction: int, place: Place, pivot: Place) -> Expr:
    """The anticlockwise moment about `pivot` of a unit force or couple at `place`."""
    if direction == RZ:
        return total([1])
    arm = place[0] - pivot[0] if direction == Y else pivot[1] - place[1]
    return arm.sign() * read_off(abs(arm))


def force_sum(resultants: Iterable[Resultant], direction: int) -> Expr:
    """The signed sum of those that act in that direction."""
    return total(resultant.signed for resultant in resultants if resultant.direction == direction)


def moment_sum(resultants: Iterable[Resultant], pivot: Place) -> Expr:
    """The sum of their anticlockwise moments about the pivot."""
    return total(resultant.signed * lever(resultant.direction, resultant.place, pivot) for resultant in resultants)


@lru_cache(maxsize=64)
def resultants_of(structure: Structure, state: LoadState) -> tuple[Resultant, ...]:
    """The state's loads as forces along X and Y, and couples. Cached, so that every step shares the same operands."""
    found: list[Resultant] = []
    for name, group in groupby(figures_of(structure, state), lambda figure: figure.bar):
        figures, bar = list(group), structure.bars.get(name or "")
        if bar and len(figures) > 1 and not bar.cos * bar.sin:
            for row in span_loads(structure.kind, bar, state).rows:
                figures = (_named_as if row.first.is_point else _with_one_for)(row, bar, figures)
        found += figures
    return tuple(found)


@lru_cache(maxsize=64)
def figures_of(structure: Structure, state: LoadState) -> tuple[Resultant, ...]:
    """The same, with one for each rectangle and each triangle that was typed."""
    found: list[Resultant] = []
    for node, force in state.node_forces.items():
        found += _of_node(structure, NodeLoad(node, force))
    for bar in structure.bars.values():
        parts = []
        for load in state.forces_on(bar.name):
            if isinstance(load, PointLoad):
                parts += _of_point(structure, bar, load)
            else:
                parts += _of_line(structure, state, bar, load)
        found += _named(bar, parts)
    return tuple(found)


def _named_as(row: Row, bar: Bar, figures: list[Resultant]) -> list[Resultant]:
    """Equal point loads that the table takes as one row share its name."""
    size, direction = row.first.size, _direction_of(row, bar)
    places = [_on_bar(bar, piece.start) for piece in row.pieces]

    def is_own(figure: Resultant) -> bool:
        return not figure.spread and (figure.direction, figure.size.value) == (direction, size.value)

    return [replace(figure, size=size) if is_own(figure) and figure.place in places else figure for figure in figures]


def _direction_of(row: Row, bar: Bar) -> int:
    return row.first.axis if bar.cos or row.first.axis == RZ else 1 - row.first.axis


def _on_bar(bar: Bar, at: Num) -> Place:
    return bar.start.x + at * bar.cos, bar.start.y + at * bar.sin


def _with_one_for(row: Row, bar: Bar, figures: list[Resultant]) -> list[Resultant]:
    """A symmetric load typed in stretches has one resultant, at its middle. The bar lies along an axis."""
    first, last, direction = row.first, row.pieces[-1], _direction_of(row, bar)
    own = [
        figure
        for figure in figures
        for piece in row.pieces
        if figure.spread and (figure.direction, figure.shape) == (direction, piece.shape)
        if {*figure.spread.stations} <= {*piece.stations} and not figure.figures
    ]
    is_symmetric = len(row.pieces) > 1 or first.shape is UNIFORM
    if len(own) < 2 or not (is_symmetric and first.size.given and (spread := own[0].spread)):
        return figures
    if {figure.sign for figure in own} != {own[0].sign} or total(f.size for f in own).value != row.resultant.value:
        return figures
    numbers = "+".join(figure.size.name.sub.rpartition(",")[2] for figure in own)
    name = Name("Q", bar.name if len(own) == len(figures) else f"{bar.name},{numbers}")
    top = spread.first if any(spread.first) else spread.last
    whole = replace(
        own[0],
        size=magnitude(name, _whole_area(row), dimension.FORCE),
        place=_on_bar(bar, (first.start + last.stop) / 2),
        spread=replace(spread, start=first.start, stop=last.stop, ordinates=(top, top)),
        shape=UNIFORM,
        figures=tuple(own),
    )
    return [whole if figure is own[0] else figure for figure in figures if figure not in own[1:]]


def _whole_area(row: Row) -> Expr:
    """With the number of any distance, whose letter may not have been given yet."""
    first = row.first
    if not row.is_closed:
        return first.size * read_off(first.stop - first.start)
    own = read_off(first.own.value)
    return Row(tuple(replace(piece, own=own) for piece in row.pieces)).resultant


class _Part(NamedTuple):
    direction: int
    size: Expr  # with its sign
    at: Num  # along the bar
    spread: LineLoad | None = None
    shape: LoadShape = POINT


def _of_node(structure: Structure, load: NodeLoad) -> list[Resultant]:
    found = []
    for direction in (X, Y, RZ):
        if value := load.force[direction]:
            sub = load.node if direction == RZ else f"{load.node}{',' * (len(load.node) > 1)}{'xy'[direction]}"
            size = Quantity(Name("C" if direction == RZ else "P", sub), abs(value), force_unit(direction), given=True)
            found.append(Resultant(direction, value.sign(), size, place_of(structure, load.node), node=load.node))
    return found


def _to_global(structure: Structure, bar: Bar, axis: int, size: Expr, local: bool) -> list[tuple[int, Expr]]:
    if not local or axis == RZ:
        return [(axis, size)]
    return [(direction, size * local_frame(structure.kind, bar)[axis][direction]) for direction in (X, Y)]


def _of_point(structure: Structure, bar: Bar, load: PointLoad) -> list[_Part]:
    return [
        _Part(direction, size, load.at)
        for axis in (X, Y, RZ)
        for direction, size in _to_global(
            structure, bar, axis, datum(Name("P"), load.force[axis], force_unit(axis)), load.local
        )
    ]


def _of_line(structure: Structure, state: LoadState, bar: Bar, load: LineLoad) -> list[_Part]:
    parts: list[_Part] = []
    loaded = load.stop - load.start
    for axis in (X, Y):
        values = load.component(axis)
        sizes = [value for value in values if value]
        if all(size == sizes[0] for size in sizes):
            names = [_intensity_name(structure, state, load, axis)] * len(values)
        else:
            names = [Name("q", str(number)) for number in range(1, len(values) + 1)]
        for shape, height in split_intensity([datum(name, q, dimension.PER_LENGTH) for name, q in zip(names, values)]):
            at = load.start + times(shape.centroid(), Const(loaded)).value
            sign = height.value.sign()
            size = sign * _area(bar, load, axis, shape, opposite(height) if sign < 0 else height)
            parts += [_Part(d, part, at, load, shape) for d, part in _to_global(structure, bar, axis, size, load.local)]
    return parts


def _area(bar: Bar, load: LineLoad, axis: int, shape: LoadShape, height: Expr) -> Expr:
    loaded = load.stop - load.start
    if load.projected and not load.local and bar.span[axis]:
        projection = abs(bar.direction[1 - axis]) * loaded
        side = Quantity(Name("L", "yx"[axis]), projection, dimension.LENGTH, given=True) if projection else NOTHING
        return times(shape.area, height, side)
    if loaded == bar.length:
        return times(shape.area, height, data_of(bar).L)
    if 2 * loaded == bar.length and (not load.start or load.stop == bar.length):
        return times(shape.area / 2, height, data_of(bar).L)
    return times(shape.area, height, read_off(loaded))


def _intensity_name(structure: Structure, state: LoadState, load: LineLoad, axis: int) -> Name:
    """The one that the load has in its bar's axes, where it keeps its size there."""
    size = abs(next(filter(None, load.component(axis)), ZERO))
    for piece in span_loads(structure.kind, structure.bars[load.bar], state).pieces:
        if piece.size.given and piece.size.value == size and {*load.stations} <= {*piece.stations}:
            return piece.size.name
    return Name("q", "" if load.local else "xy"[axis])


def _named(bar: Bar, parts: list[_Part]) -> list[Resultant]:
    parts = [part for part in parts if part.size.value]
    # The two components of one force share a number, and are told apart by their axis.
    groups: list[list[_Part]] = []
    for part in parts:
        is_twin = groups and len(groups[-1]) == 1 and (groups[-1][0].direction, part.direction) == (X, Y)
        if is_twin and groups[-1][0][2:] == part[2:]:
            groups[-1].append(part)
        else:
            groups.append([part])
    tags = [
        str(number) * (len(groups) > 1) + ("xy"[part.direction] if len(group) > 1 else "")
        for number, group in enumerate(groups, 1)
        for part in group
    ]
    found = []
    for tag, (direction, size, at, spread, shape) in zip(tags, parts):
        letter = "C" if direction == RZ else "Q" if spread else "P"
        name = Name(letter, f"{bar.name},{tag}" if tag else bar.name)
        place, quantity = _on_bar(bar, at), magnitude(name, size, force_unit(direction))
        found.append(Resultant(direction, size.value.sign(), quantity, place, None, bar.name, spread, shape))
    return found
