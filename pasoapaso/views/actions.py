"""A state's loads and imposed actions, grouped by what `comun/datos.html` says of them.

A description holds just what is said, so that places with equal descriptions can share a sentence.
"""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from ..algebra.dimension import FORCE, Dimension
from ..algebra.linear import dot
from ..algebra.number import Num
from ..mechanics.notation import force_unit, movement_unit
from ..model import Kind, LineLoad, LoadState, Misfit, NodeLoad, PointLoad, Structure, SupportMove, Temperature, Y
from ..model.axes import Vector
from ..model.loads import Load
from ..model.section import Section
from ..model.stated import Along, SelfWeight, Slanted
from .grouping import grouped

Axes = Literal["global", "bar", "support"]
Place = Literal["bar", "node", "support", "chain", "all"]


class Sense(NamedTuple):
    kind: Literal["turn", "about", "vertical", "horizontal", "across", "along"]
    is_positive: bool
    axis: str = ""
    axes: Axes = "global"


class Component(NamedTuple):
    """One direction of a force or a movement, unsigned."""

    is_turn: bool
    size: Num
    unit: Dimension
    sense: Sense


class Inclined(NamedTuple):
    """A force by its size, its acute angle with the x axis, and the senses of its two components."""

    size: Num
    angle: Num
    senses: tuple[Sense, ...]
    is_turn: bool = False
    unit: Dimension = FORCE


class Weight(NamedTuple):
    unit_weight: Num
    area: Num | None  # where no shape gives it
    kind: Literal["weight"] = "weight"


class Forces(NamedTuple):
    parts: tuple[Component | Inclined, ...]
    node: str = ""  # on a bar: its first, from which `at` is measured
    at: Num | None = None
    kind: Literal["forces"] = "forces"


class Distributed(NamedTuple):
    """One direction of a line load, measured in the sense of its first value that is not zero."""

    first: Num
    last: Num
    sense: Sense
    projection: Literal["", "horizontal", "vertical", "across"]
    stretch: tuple[Num, Num] | None  # where it does not cover the bar
    nodes: tuple[str, ...]  # those that place it: the bar's first for a stretch, both for a load that varies
    kind: Literal["distributed"] = "distributed"


class Heating(NamedTuple):
    """Either each face's change, or the mean and the gradient, unsigned."""

    faces: tuple[Num, Num] | None
    mean: Num | None = None
    cools: bool = False
    gradient: Num | None = None
    top_is_colder: bool = False
    kind: Literal["heating"] = "heating"


class WrongLength(NamedTuple):
    size: Num
    is_short: bool
    kind: Literal["misfit"] = "misfit"


class Movement(NamedTuple):
    parts: tuple[Component, ...]
    kind: Literal["movement"] = "movement"


Action = Forces | Distributed | Heating | WrongLength | Movement | Weight


class Loaded(NamedTuple):
    place: Place
    actions: tuple[Action, ...]
    names: list[str]


def loaded(structure: Structure, state: LoadState) -> list[Loaded]:
    """The bars, nodes and supports that take some action. Those that take the same go together."""
    by_place: dict[tuple[Place, str], list[Action]] = {}
    apart: list[Loaded] = []
    for load in state.as_stated:
        if isinstance(load, SelfWeight):
            apart += _weights(structure, load)
        elif isinstance(load, Along):
            apart.append(_along(structure, load))
        elif isinstance(load, Slanted):
            by_place.setdefault(_place(load.loads[0]), []).extend(slanted(structure, load).actions)
        else:
            for action in _described(structure, load):
                by_place.setdefault(_place(load), []).append(action)
    groups = grouped((name, (place, tuple(actions))) for (place, name), actions in by_place.items())
    return [*apart, *(Loaded(place, actions, names) for (place, actions), names in groups)]


def slanted(structure: Structure, force: Slanted) -> Loaded:
    (load,) = force.loads
    is_local = isinstance(load, PointLoad) and load.local
    senses = tuple(part.sense for part in _components(structure.kind, load.force, "bar" if is_local else "global"))
    place, name = _place(load)
    where = (structure.bars[name].start.name, load.at) if isinstance(load, PointLoad) else ("", None)
    return Loaded(place, (Forces((Inclined(force.size, force.angle, senses),), *where),), [name])


def _weights(structure: Structure, weight: SelfWeight) -> Iterator[Loaded]:
    def described(section: Section) -> Weight:
        assert section.unit_weight is not None
        is_told = section.rectangle or section.diameter or section.A or (section.shape and section.shape.name)
        return Weight(section.unit_weight, None if is_told else section.weighed_area)

    for action, names in grouped((name, described(structure.bars[name].section)) for name in weight.bars):
        yield Loaded("all" if len(names) == len(structure.bars) > 1 else "bar", (action,), names)


def _along(structure: Structure, along: Along) -> Loaded:
    (first, _), *_, (last, length) = along.stations
    actions: list[Action] = []
    for load in along.whole:
        if isinstance(load, LineLoad):
            actions += _distributed(structure.kind, load, (first, last), length)
        else:
            actions.append(
                Forces(_components(structure.kind, load.force, "bar" if load.local else "global"), first, load.at)
            )
    return Loaded("chain", tuple(actions), list(along.bars))


def _place(load: Load) -> tuple[Place, str]:
    if isinstance(load, SupportMove):
        return "support", load.node
    return ("node", load.node) if isinstance(load, NodeLoad) else ("bar", load.bar)


def _described(structure: Structure, load: Load) -> Iterator[Action]:
    """Nothing for a load that is zero."""
    kind = structure.kind
    if isinstance(load, NodeLoad) and any(load.force):
        yield Forces(_components(kind, load.force, "global"))
    elif isinstance(load, PointLoad) and any(load.force):
        parts = _components(kind, load.force, "bar" if load.local else "global")
        yield Forces(parts, structure.bars[load.bar].start.name, load.at)
    elif isinstance(load, LineLoad):
        bar = structure.bars[load.bar]
        yield from _distributed(kind, load, bar.nodes, bar.length)
    elif isinstance(load, Temperature):
        yield _heating(load)
    elif isinstance(load, Misfit) and load.elongation:
        yield WrongLength(abs(load.elongation), load.elongation.sign() < 0)
    elif isinstance(load, SupportMove) and any(load.movement):
        support = structure.supports[load.node]
        if support.cos * support.sin:
            yield Movement(_components(kind, load.movement, "support", is_movement=True))
        else:  # its axes lie along the global ones
            rows = zip(*map(support.axis, range(6)))
            yield Movement(_components(kind, tuple(dot(row, load.movement) for row in rows), "global", True))


def _components(kind: Kind, vector: Vector, axes: Axes, is_movement: bool = False) -> tuple[Component, ...]:
    unit = movement_unit if is_movement else force_unit
    return tuple(
        Component(direction > 2, abs(value), unit(direction), _sense(kind, direction, value.sign() > 0, axes))
        for direction, value in enumerate(vector)
        if value
    )


def _sense(kind: Kind, direction: int, is_positive: bool, axes: Axes) -> Sense:
    axis = ("XYZ" if axes == "global" else "xyz")[direction % 3]
    if direction > 2:
        return Sense("turn", is_positive) if kind.is_plane else Sense("about", is_positive, axis, axes)
    if axes == "global" and (direction == Y or kind.is_plane):
        return Sense("vertical" if direction == Y else "horizontal", is_positive)
    is_across = axes == "bar" and kind.is_plane and direction == Y
    return Sense("across" if is_across else "along", is_positive, axis, axes)


def _distributed(kind: Kind, load: LineLoad, ends: tuple[str, str], length: Num) -> Iterator[Distributed]:
    stretch = (load.start, load.stop) if load.start or load.stop != length else None
    for direction, (first, last) in enumerate(zip(load.first, load.last)):
        if sign := (first or last).sign():
            sense = _sense(kind, direction, sign > 0, "bar" if load.local else "global")
            nodes = ends[:1] if stretch else ends if first != last else ()
            projection = _projection(kind, direction) if load.projected else ""
            yield Distributed(first * sign, last * sign, sense, projection, stretch, nodes)


def _projection(kind: Kind, direction: int) -> Literal["horizontal", "vertical", "across"]:
    if not kind.is_plane:
        return "across"
    return "horizontal" if direction == Y else "vertical"


def _heating(load: Temperature) -> Heating:
    if load.faces:
        return Heating(load.faces)
    mean = abs(load.uniform) if load.uniform or not load.gradient else None
    return Heating(None, mean, load.uniform.sign() < 0, abs(load.gradient) or None, load.gradient.sign() < 0)
