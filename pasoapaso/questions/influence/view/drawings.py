"""The movement and the line, in the plain terms that the figures take."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from ....algebra import dimension
from ....algebra.number import ZERO
from ....algebra.polynomials import shifted, value_at
from ....algebra.symbolic import sampled
from ....document.page import current
from ....figures import Amount, Figure, Label
from ....figures.diagrams.influence import Graph, Ordinate, Wheel, train_on_line
from ....figures.plane.unit_movement import Release, Trace, unit_movement
from ....mechanics.results import Law, Stretch
from ....model import Bar, Structure, X, Y
from ....steps.line import Name
from ..line import InfluenceLine
from ..movement import Movement
from ..route import Leg
from ..train import Axle, Placing

_STEPS = 20
_MOST_LABELLED = 5
_WIDE, _NARROW = 440.0, 250.0


def movement_figure(line: InfluenceLine, more: Sequence[Ordinate], numerals: Mapping[str, tuple[str, int]]) -> Figure:
    movement, effect = line.movement, line.effect
    structure = movement.links.structure
    nodes = {node: complex(*(float(movement.of_node(node, d)) for d in (X, Y))) for node in structure.nodes}
    bars = {name: _traces(movement, bar) for name, bar in structure.bars.items()}
    release = Release(effect.force, effect.place, effect.bar.name if effect.bar else "", effect.direction, effect.sense)
    graph = _graph(line, line.route.legs)._replace(ordinates=[*_ordinates(line), *more])
    return unit_movement(current().lettering, _released(structure, release), nodes, bars, release, numerals, graph)


def train_figure(line: InfluenceLine, placing: Placing, legs: Sequence[Leg], has_ordinates: bool) -> Figure:
    origin, graph = legs[0].start, _graph(line, legs)
    is_long = len(placing.axles) > _MOST_LABELLED  # then only its ends' names fit, and the lines give the rest

    def label(axle: Axle) -> Label | None:
        if not is_long:
            return Amount(axle.load, dimension.FORCE, given=True)
        return Name("P", str(axle.number)) if axle.number in (1, len(placing.axles)) else None

    wheels = [Wheel(axle.x - origin, label(axle), axle.ordinate if axle.piece else None) for axle in placing.axles]
    length = float(legs[-1].stop - origin)
    closest = min((abs(float(a.x - b.x)) for a, b in pairwise(wheels)), default=length)
    has_room = closest / length * _NARROW > 34 and len(graph.places) < 7
    nodes = [ZERO, *(leg.stop - origin for leg in legs)]
    width = _NARROW if has_room else _WIDE
    return train_on_line(current().lettering, graph, wheels, nodes, width, has_ordinates and not is_long)


def _graph(line: InfluenceLine, legs: Sequence[Leg]) -> Graph:
    """Over some bars, from the left end of the first."""
    origin, end = legs[0].start, legs[-1].stop
    stretches = (
        Stretch(
            p.start - origin,
            p.stop - origin,
            tuple(shifted([*map(sampled, p.coefficients)], sampled(origin - p.leg.start))),
        )
        for p in line.pieces
        if p.leg in legs
    )
    first, last = legs[0].nodes[0], legs[-1].nodes[1]
    inner = [(s.name, s.x - origin) for s in line.stations if s.name not in (first, last) and origin <= s.x <= end]
    return Graph(Law(tuple(stretches)), [(first, ZERO), *inner, (last, end - origin)])


def _ordinates(line: InfluenceLine) -> list[Ordinate]:
    sides = ((station, lean, y) for station in line.stations for lean, y in ((-1, station.left), (1, station.right)))
    return list(dict.fromkeys(Ordinate(float(station.x), y, lean * station.jumps) for station, lean, y in sides if y))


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
