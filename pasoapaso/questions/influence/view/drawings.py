"""The movement and the line, in the plain terms that the figures take."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ....algebra import dimension
from ....algebra.symbolic import sampled
from ....document.page import current
from ....figures import Amount, Figure
from ....figures.diagrams.influence import Graph, Ordinate, Wheel, train_on_line
from ....figures.plane.unit_movement import Release, Trace, unit_movement
from ....mechanics.results import Law, Stretch
from ....model import Bar, Structure, X, Y
from ..line import InfluenceLine
from ..movement import Movement
from ..polynomials import shifted, value_at
from ..train import Placing

_STEPS = 20
_WIDE, _NARROW = 440.0, 250.0


def movement_figure(line: InfluenceLine, more: Sequence[Ordinate], numerals: Mapping[str, tuple[str, int]]) -> Figure:
    movement, effect = line.movement, line.effect
    structure = movement.links.structure
    nodes = {node: complex(*(float(movement.of_node(node, d)) for d in (X, Y))) for node in structure.nodes}
    bars = {name: _traces(movement, bar) for name, bar in structure.bars.items()}
    release = Release(effect.force, effect.place, effect.bar.name if effect.bar else "", effect.direction, effect.sense)
    graph = _graph(line, more)
    return unit_movement(current().lettering, _released(structure, release), nodes, bars, release, numerals, graph)


def train_figure(line: InfluenceLine, placing: Placing) -> Figure:
    wheels = [
        Wheel(axle.x, Amount(axle.load, dimension.FORCE, given=True), axle.ordinate if axle.piece else None)
        for axle in placing.axles
    ]
    closest = min((abs(float(a.x - b.x)) for a, b in zip(wheels, wheels[1:])), default=float(line.route.length))
    has_room = closest / float(line.route.length) * _NARROW > 34 and len(line.stations) < 7
    nodes = list(line.route.nodes.values())
    return train_on_line(current().lettering, _graph(line, ()), wheels, nodes, _NARROW if has_room else _WIDE)


def _graph(line: InfluenceLine, more: Sequence[Ordinate]) -> Graph:
    stretches = (
        Stretch(p.start, p.stop, tuple(shifted([sampled(c) for c in p.coefficients], -sampled(p.leg.start))))
        for p in line.pieces
    )
    ordinates = dict.fromkeys(
        Ordinate(float(station.x), value, lean * station.jumps)
        for station in line.stations
        for lean, value in ((-1, station.left), (1, station.right))
        if value
    )
    route = line.route
    inner = [(s.name, s.x) for s in line.stations if s.name not in (route.first, route.last)]
    places = [(route.first, route.legs[0].start), *inner, (route.last, route.length)]
    return Graph(Law(tuple(stretches)), places, [*ordinates, *more])


def _traces(movement: Movement, bar: Bar) -> list[Trace]:
    cut = float(movement.effect.share)
    traces: list[Trace] = []
    for is_beyond, (low, high) in enumerate(((0.0, cut), (cut, 1.0)) if movement.effect.cuts(bar) else ((0.0, 1.0),)):
        u, v = ([float(c) for c in movement.of_bar(bar, bool(is_beyond), d)] for d in (X, Y))
        steps = _STEPS if any(movement.bends(bar)) else 1
        shares = (low + (high - low) * step / steps for step in range(steps + 1))
        traces.append([(share, complex(value_at(u, share), value_at(v, share))) for share in shares])
    return traces


def _released(structure: Structure, release: Release) -> Structure:
    """A spring or an inclined support stays, and is moved whole."""
    support = structure.supports.get(release.place) if release.force == "R" else None
    if support is None or support.angle:
        return structure
    freed = replace(support, held=support.held - support.assumed - {release.direction})
    supports = {**structure.supports, release.place: freed}
    return replace(structure, supports={node: own for node, own in supports.items() if own.acting})
