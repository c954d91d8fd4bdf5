"""Each ordinate, piece and extreme against the independent solver."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...algebra.polynomials import value_at
from ...check.influence import MovingLoad, Probe
from ...model.asked import Train
from .effects import Effect
from .greatest import Peak
from .line import InfluenceLine
from .train import UNIT_LOAD, Placing, in_floats

_CUTS = (1e-9, 0.3, 0.6, 1 - 1e-9)  # four points fix a cubic


def check_line(
    moving: MovingLoad, line: InfluenceLine, train: Train | None, worst: Mapping[int, Placing | None]
) -> None:
    """Its pieces, its named ordinates, those under each placing, and that no other place of the train does worse."""
    effect, structure = line.effect, moving.exercise.structure
    probe, what = _probe(effect), f"la línea de influencia de {effect.name}"
    size = float(line.route.length) if effect.is_moment else 1.0
    for piece, (origin, coefficients) in zip(line.pieces, in_floats(line)):
        start, stop = float(piece.start), float(piece.stop)
        places = start + (stop - start) * np.array(_CUTS if stop - start > 1e-6 * stop else ())
        for x, expected in zip(places, moving.along(probe, places)):
            moving.require(
                f"{what} en x = {x:.6g}", value_at(coefficients, x - origin) * effect.sense, [expected], size
            )
    for name, ordinate in line.ordinates.items():
        if name in structure.nodes and not (name == effect.place and line.section is not None):
            allowed = [moving.on_node(probe, name)]
        elif point := line.points.get(name):
            bar = structure.bars[point.bar]
            nudge = 1e-9 if bar.span[0] >= 0 else -1e-9
            allowed = list(moving.on_bar(probe, bar, np.array([float(point.at / bar.length) + nudge])))
        else:
            beside = np.array([float(line.route.nodes[name]) + 1e-9 * float(line.route.length)])
            allowed = [moving.on_node(probe, name), *moving.along(probe, beside)]
        moving.require(f"{what} en {name}", float(ordinate) * effect.sense, allowed, size)
    loads, gaps = _floats(train or UNIT_LOAD)
    ends = [(node, line.route.nodes[node]) for node in (line.route.first, line.route.last)]
    tried = moving.under_train(probe, loads, gaps) * effect.sense
    for sign, placing in worst.items():
        found = float(placing.value) if placing else 0.0
        for axle in placing.axles if placing else ():
            beside = moving.along(probe, float(axle.x) + float(line.route.length) * np.array([-1e-9, 1e-9]))
            on_end = [moving.on_node(probe, node) for node, x in ends if x == axle.x]
            moving.require(f"{what} bajo una carga", float(axle.ordinate) * effect.sense, [*beside, *on_end], size)
        # The trials include the load off the route, where a lone unit load never is.
        beaten = [value for value in (sign * (sign * tried).max(),) if (value - found) * sign > 0 and (train or value)]
        moving.require(f"el valor extremo de {what}", found, beaten or [found], size * sum(loads))


def check_peaks(moving: MovingLoad, train: Train, peaks: Mapping[int, Peak], reached: Mapping[int, float]) -> None:
    """`reached` is what the checked line of each peak's section gives."""
    loads, gaps = _floats(train)
    tried, size = moving.moments_under_train(loads, gaps), float(moving.edges[-1]) * sum(loads)
    for sign in (1, -1):
        found = float(peaks[sign].value) if sign in peaks else 0.0
        expected = sign * max(sign * reached.get(sign, 0.0), (sign * tried).max())
        moving.require("el flector máximo absoluto", found, [expected], size)


def _probe(effect: Effect) -> Probe:
    return Probe(effect.force, effect.bar.name if effect.bar else effect.place, float(effect.share), effect.direction)


def _floats(train: Train) -> tuple[list[float], list[float]]:
    return [float(load) for load in train.loads], [float(gap) for gap in train.gaps]
