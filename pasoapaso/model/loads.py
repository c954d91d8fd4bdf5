"""Loads and imposed actions as the file states them. Components are signed; `scaled` serves combinations."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from ..algebra.number import ZERO, Num
from .axes import Vector
from .stated import Stated


def _times(vector: Vector, factor: Num) -> Vector:
    return tuple(component * factor for component in vector)


@dataclass(frozen=True, eq=False)
class NodeLoad:
    node: str
    force: Vector  # six global components
    line: int | None = None

    def scaled(self, factor: Num) -> NodeLoad:
        return replace(self, force=_times(self.force, factor))


@dataclass(frozen=True, eq=False)
class PointLoad:
    bar: str
    at: Num  # distance from the bar's first node
    force: Vector  # six components
    local: bool = False
    line: int | None = None

    @property
    def stations(self) -> tuple[Num, ...]:
        return (self.at,)

    def scaled(self, factor: Num) -> PointLoad:
        return replace(self, force=_times(self.force, factor))


@dataclass(frozen=True, eq=False)
class LineLoad:
    """A load distributed between two distances from the bar's first node, `start` < `stop`."""

    bar: str
    start: Num
    stop: Num
    # The three components of the intensity at equally spaced points from `start` to `stop`: two, for a linear load.
    ordinates: tuple[Vector, ...]
    local: bool = False
    projected: bool = False  # each global component is per unit of the bar's projection across it
    line: int | None = None

    @property
    def first(self) -> Vector:
        return self.ordinates[0]

    @property
    def last(self) -> Vector:
        return self.ordinates[-1]

    @property
    def is_uniform(self) -> bool:
        return all(ordinate == self.first for ordinate in self.ordinates)

    @property
    def stations(self) -> tuple[Num, ...]:
        return self.start, self.stop

    def component(self, axis: int) -> tuple[Num, ...]:
        """The ordinates of the intensity along one axis."""
        return tuple(ordinate[axis] for ordinate in self.ordinates)

    def scaled(self, factor: Num) -> LineLoad:
        return replace(self, ordinates=tuple(_times(ordinate, factor) for ordinate in self.ordinates))


@dataclass(frozen=True, eq=False)
class Temperature:
    bar: str
    uniform: Num = ZERO
    gradient: Num = ZERO  # the local +y face minus the local −y face
    faces: tuple[Num, Num] | None = None  # the +y and −y temperatures, where the file gave those
    line: int | None = None

    def scaled(self, factor: Num) -> Temperature:
        faces = self.faces and (self.faces[0] * factor, self.faces[1] * factor)
        return replace(self, uniform=self.uniform * factor, gradient=self.gradient * factor, faces=faces)


@dataclass(frozen=True, eq=False)
class Misfit:
    bar: str
    elongation: Num
    line: int | None = None

    def scaled(self, factor: Num) -> Misfit:
        return replace(self, elongation=self.elongation * factor)


@dataclass(frozen=True, eq=False)
class SupportMove:
    node: str
    movement: Vector  # six components in the support's axes, non-zero only where it holds
    line: int | None = None

    def scaled(self, factor: Num) -> SupportMove:
        return replace(self, movement=_times(self.movement, factor))


SpanLoad = PointLoad | LineLoad  # forces along a bar; `stations` are the distances at which each begins and ends
ImposedAction = Temperature | Misfit | SupportMove
BarLoad = SpanLoad | Temperature | Misfit
Load = NodeLoad | SupportMove | BarLoad


@dataclass(frozen=True, eq=False)
class LoadState:
    """A load state. A combination has `factors`, by state, and holds those states' loads already scaled."""

    name: str
    loads: tuple[Load, ...]
    factors: Mapping[str, Num] = field(default_factory=dict)
    stated: tuple[Stated, ...] = ()
    sizes: tuple[int, ...] = ()  # how many of the loads each item of the file's list became

    @property
    def as_stated(self) -> list[Load | Stated]:
        """The loads in the file's own terms, as far as they are still those of the file."""
        own = set(self.loads)
        origins = {load: each for each in self.stated if own.issuperset(each.loads) for load in each.loads}
        return list(dict.fromkeys(origins.get(load, load) for load in self.loads))

    @cached_property
    def _by_bar(self) -> dict[str, list[BarLoad]]:
        found: dict[str, list[BarLoad]] = {}
        for load in self.loads:
            if isinstance(load, BarLoad):
                found.setdefault(load.bar, []).append(load)
        return found

    @cached_property
    def node_forces(self) -> dict[str, Vector]:
        """The total load on each loaded node."""
        return _totals([(load.node, load.force) for load in self.loads if isinstance(load, NodeLoad)])

    @cached_property
    def support_moves(self) -> dict[str, Vector]:
        """The total movement imposed on each support, in its own axes."""
        return _totals([(load.node, load.movement) for load in self.loads if isinstance(load, SupportMove)])

    def on_bar(self, bar: str) -> list[BarLoad]:
        return self._by_bar.get(bar, [])

    def forces_on(self, bar: str) -> list[SpanLoad]:
        """The bar's loads, without its imposed actions."""
        return [load for load in self.on_bar(bar) if isinstance(load, SpanLoad)]

    @property
    def forces(self) -> list[NodeLoad | SpanLoad]:
        """The loads, without the imposed actions."""
        return [load for load in self.loads if not isinstance(load, ImposedAction)]

    @property
    def has_forces(self) -> bool:
        return bool(self.forces)

    @property
    def imposed_actions(self) -> list[ImposedAction]:
        return [load for load in self.loads if isinstance(load, ImposedAction)]

    @property
    def has_imposed_actions(self) -> bool:
        return bool(self.imposed_actions)


def _totals(vectors: list[tuple[str, Vector]]) -> dict[str, Vector]:
    totals: dict[str, Vector] = {}
    for node, vector in vectors:
        totals[node] = tuple(a + b for a, b in zip(totals[node], vector)) if node in totals else vector
    return totals
