"""Influence lines the plain way: a unit load is put at one place after another, and the structure is solved."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..algebra.number import ONE, ZERO, ratio
from ..errors import ErrorInterno
from ..model import Bar, Exercise, Load, LoadState, NodeLoad, PointLoad
from .geometry import Array
from .solver import Reference, reference

_DOWN = (ZERO, -ONE, ZERO, ZERO, ZERO, ZERO)
_SHARES = (1, 7, 13, 19)  # twentieths of a bar; end forces are cubic in the place of a load
_TOLERANCE = 1e-6
_NUDGE = 1e-9
_PLACES = 1500


class Probe(NamedTuple):
    """A reaction "R", or "N", "V" or "M" at a share of a bar's length."""

    force: str
    where: str
    share: float = 0.0
    direction: int = 0


class MovingLoad:
    """`route` lists its bars from left to right. Places along it are horizontal distances from its left end."""

    def __init__(self, exercise: Exercise, route: Sequence[Bar]) -> None:
        self.exercise, self.route = exercise, route
        self.edges = np.cumsum([0.0, *(abs(float(bar.span[0])) for bar in route)])
        self._on_nodes: dict[str, Reference] = {}
        self._on_bars: dict[str, list[Reference]] = {}
        self._fits: dict[tuple[Probe, str], Array] = {}

    def on_node(self, probe: Probe, node: str) -> float:
        if node not in self._on_nodes:
            self._on_nodes[node] = self._solved(NodeLoad(node, _DOWN))
        return self._read(probe, self._on_nodes[node])

    def on_bar(self, probe: Probe, bar: Bar, shares: Array) -> Array:
        """With the load at some shares of a bar's length."""
        values = np.asarray(np.polyval(self._fit(probe, bar), shares), dtype=float)
        if probe.force == "R" or probe.where != bar.name or bar.axial_only:
            return values
        dx, dy = (float(side) for side in bar.span[:2])
        own = {"N": dy / np.hypot(dx, dy), "V": -dx / np.hypot(dx, dy), "M": -dx * (probe.share - shares)}
        return np.where(shares < probe.share, values + own[probe.force], values)

    def along(self, probe: Probe, places: Array) -> Array:
        """Zero off the route."""
        values = np.zeros(places.shape)
        for bar, start, stop in zip(self.route, self.edges, self.edges[1:]):
            if (on := (places >= start) & (places <= stop)).any():
                shares = (places[on] - start) / (stop - start)
                values[on] = self.on_bar(probe, bar, shares if float(bar.span[0]) > 0 else 1 - shares)
        return values

    def under_train(self, probe: Probe, loads: Sequence[float], gaps: Sequence[float]) -> Array:
        """At many places of a train, both ways. Among them, each axle is on each side of each node and the section."""
        places = self._train_places(gaps, [*self.edges, *self._section(probe)])
        return np.asarray(self.along(probe, places) @ np.array(loads))

    def moments_under_train(self, loads: Sequence[float], gaps: Sequence[float]) -> Array:
        """Under every axle and at the ends of every bar, positive where they stretch the lower face."""
        places, weights, found = self._train_places(gaps, list(self.edges)), np.array(loads), []
        for bar, start, stop in zip(self.route, self.edges, self.edges[1:]):
            way = 1 if float(bar.span[0]) > 0 else -1
            ends = [way * self.along(Probe("M", bar.name, share), places) @ weights for share in (0.0, 1.0)[::way]]
            shares = (places - start) / (stop - start)
            rows = ((shares > 0) & (shares < 1)).any(axis=1) & (not bar.axial_only)
            on = shares[rows].clip(0, 1)
            spans = np.minimum(on[:, :, None], on[:, None, :]) * (1 - np.maximum(on[:, :, None], on[:, None, :]))
            under = ends[0][rows, None] * (1 - on) + ends[1][rows, None] * on + (stop - start) * spans @ weights
            found += [*ends, under.ravel()]
        return np.concatenate(found)

    def require(self, what: str, found: float, expected: Sequence[float] | Array, size: float) -> None:
        """That a value is one of those expected."""
        nearest = min(expected, key=lambda value: abs(value - found))
        if not abs(found - nearest) <= _TOLERANCE * max(size, abs(nearest)):
            raise ErrorInterno(
                f"El resultado no coincide con la comprobación independiente: {what} vale {found:.10g} "
                f"y debería valer {nearest:.10g}."
            )

    def _train_places(self, gaps: Sequence[float], marks: list[float]) -> Array:
        ahead, length = np.cumsum([0.0, *gaps]), self.edges[-1]
        rows = []
        for steps in (ahead, -ahead):
            corners = np.subtract.outer(marks, steps).ravel()
            spread = np.linspace(corners.min(), corners.max(), _PLACES)
            firsts = np.concatenate([spread, corners - _NUDGE * length, corners + _NUDGE * length])
            rows.append(np.add.outer(firsts, steps))
        return np.concatenate(rows)

    def _section(self, probe: Probe) -> list[float]:
        legs = zip(self.route, self.edges, self.edges[1:])
        own = ((float(bar.span[0]), start, stop) for bar, start, stop in legs if bar.name == probe.where)
        return [(start if dx > 0 else stop) + dx * probe.share for dx, start, stop in own]

    def _fit(self, probe: Probe, bar: Bar) -> Array:
        if (probe, bar.name) not in self._fits:
            if bar.axial_only:
                first, second = (self.on_node(probe, node) for node in bar.nodes)
                self._fits[probe, bar.name] = np.array([second - first, first])
            else:
                values = [self._read(probe, solved) for solved in self._solved_on(bar)]
                self._fits[probe, bar.name] = np.linalg.solve(np.vander(np.array(_SHARES) / 20), values)
        return self._fits[probe, bar.name]

    def _solved_on(self, bar: Bar) -> list[Reference]:
        if bar.name not in self._on_bars:
            loads = (PointLoad(bar.name, bar.length * ratio(share, 20), _DOWN) for share in _SHARES)
            self._on_bars[bar.name] = [self._solved(load) for load in loads]
        return self._on_bars[bar.name]

    def _solved(self, load: Load) -> Reference:
        return reference(self.exercise, LoadState("", (load,)))

    def _read(self, probe: Probe, solved: Reference) -> float:
        """A section's force from those on its bar's first end, with no load between them."""
        if probe.force == "R":
            return solved.reactions[probe.where][probe.direction]
        fx, fy, *_, couple = solved.ends[probe.where][0]
        at = probe.share * float(self.exercise.structure.bars[probe.where].length)
        return {"N": -fx, "V": fy, "M": fy * at - couple}[probe.force]
