"""Displaced shapes of plane structures, in floats: they are only drawn."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from math import inf
from typing import NamedTuple

from ...algebra.linear import dot
from ...algebra.number import Num
from ...model import Bar, Structure, X, Y
from ..bars.elastic_curve import free_curvature
from ..bars.fixed_end import Pinned
from ..bars.span_loads import span_loads
from ..results import DisplacedShape, Law, Outcome
from .degree import Degree
from .links import Link
from .sway import Sway

_POINTS = 16
Move = tuple[float, float]


class Bend(NamedTuple):
    """A bar's bending, measured from its chord."""

    offsets: list[float]  # along local y, at equal steps
    slopes: tuple[float, float]


def deflected_shape(structure: Structure, outcome: Outcome) -> DisplacedShape:
    """The structure as it deflects under the outcome's state.

    Each bar is bent by its own curvature between its nodes; where the method gave no movements, they follow too.
    """
    bends = {name: bend_of(structure, bar, outcome) for name, bar in structure.bars.items()}
    if outcome.movements is None:
        nodes = _compatible_moves(structure, outcome, bends)
    else:
        nodes = {node: (float(vector[X]), float(vector[Y])) for node, vector in outcome.movements.items()}
    bars = {name: _points(bar, nodes, bends[name].offsets) for name, bar in structure.bars.items()}
    return DisplacedShape(nodes, bars)


def imposed_shape(
    sway: Sway, pinned: Mapping[str, Pinned], moves: Mapping[str, Move], turns: Mapping[str, float]
) -> DisplacedShape:
    """Unloaded bars, cantilevers left out, whose nodes are given these translations and rotations."""
    nodes = {node: moves.get(node, (0.0, 0.0)) for node in sway.nodes}
    bars = {}
    for name, bar in sway.bars.items():
        length = float(bar.length)
        (x1, y1), (x2, y2) = nodes[bar.start.name], nodes[bar.end.name]
        chord = ((y2 - y1) * float(bar.cos) - (x2 - x1) * float(bar.sin)) / length
        first, second = (0.0 if free else turns.get(node, 0.0) - chord for node, free in zip(bar.nodes, pinned[name]))
        if bar.section.is_undeformable:
            first = second = 0.0
        first, second = -second / 2 if pinned[name][0] else first, -first / 2 if pinned[name][1] else second
        places = (index / _POINTS for index in range(_POINTS + 1))
        bars[name] = _points(bar, nodes, [length * t * (1 - t) * (first * (1 - t) - second * t) for t in places])
    return DisplacedShape(nodes, bars)


def _points(bar: Bar, nodes: Mapping[str, Move], offsets: list[float]) -> list[Move]:
    (x1, y1), (x2, y2) = nodes[bar.start.name], nodes[bar.end.name]
    cos, sin = float(bar.cos), float(bar.sin)
    return [
        (x1 + (x2 - x1) * i / _POINTS - sin * offset, y1 + (y2 - y1) * i / _POINTS + cos * offset)
        for i, offset in enumerate(offsets)
    ]


def _integral(law: Law | None, times: int) -> Callable[[float], float]:
    """The law integrated once or twice from x = 0."""
    stretches = (
        [(float(s.start), float(s.stop), [float(c) for c in s.coefficients]) for s in law.stretches] if law else []
    )

    def at(x: float) -> float:
        result = 0.0
        for start, stop, coefficients in stretches:
            if x > start:
                end = min(x, stop)
                for n, c in enumerate(coefficients, 1):
                    area = c * (end**n - start**n) / n
                    result += area if times == 1 else x * area - c * (end ** (n + 1) - start ** (n + 1)) / (n + 1)
        return result

    return at


def bend_of(structure: Structure, bar: Bar, outcome: Outcome) -> Bend:
    """In the bar's x-y plane, from its moments and its gradient."""
    free = float(free_curvature(structure, bar, outcome))
    return bent_by(bar, outcome.laws[bar.name].get("M"), bar.section.EI, free)


def bent_by(bar: Bar, moments: Law | None, rigidity: Num | None, free: float = 0.0) -> Bend:
    """`free` is the curvature that the bar would take with no moment."""
    if (rigidity is None and not bar.section.is_undeformable) or bar.axial_only:
        return Bend([0.0] * (_POINTS + 1), (0.0, 0.0))
    length, stiffness = float(bar.length), inf if rigidity is None else float(rigidity)
    turned, bent = (_integral(moments, times) for times in (1, 2))
    rises = [bent(x) / stiffness + free * x * x / 2 for x in (length * i / _POINTS for i in range(_POINTS + 1))]
    first = -rises[-1] / length
    offsets = [rise - rises[-1] * i / _POINTS for i, rise in enumerate(rises)]
    return Bend(offsets, (first, first + turned(length) / stiffness + free * length))


def _compatible_moves(structure: Structure, outcome: Outcome, bends: Mapping[str, Bend]) -> dict[str, Move]:
    """The node movements that best fit every link's deformation: an iterative method's are not exactly compatible."""
    import numpy as np

    degree = Degree(structure)
    size = max(float(bar.length) for bar in structure.bars.values())
    scales = np.array([size if direction < 3 else 1.0 for _, direction in degree.columns])
    matrix, right = np.zeros((len(degree.links), len(scales))), np.zeros(len(degree.links))
    for index, (link, row) in enumerate(degree.links.items()):
        matrix[index, list(row)] = [float(value) for value in row.values()]
        matrix[index] *= scales
        # Supports and lengths are met exactly; any misfit goes into the bars' slopes.
        weight = (1.0 if link.kind == "moment" else 1e4) / np.abs(matrix[index]).max()
        matrix[index] *= weight
        right[index] = weight * _deformation(structure, outcome, link, bends)
    moves = np.linalg.lstsq(matrix, right, rcond=None)[0] * scales
    return {n: (float(moves[degree.columns[n, X]]), float(moves[degree.columns[n, Y]])) for n in structure.nodes}


def _deformation(structure: Structure, outcome: Outcome, link: Link, bends: Mapping[str, Bend]) -> float:
    """The value that a link's row takes."""
    if link.bar is None:
        assert link.node is not None and link.direction is not None
        support = structure.supports[link.node]
        if link.direction in support.springs:
            force = dot(support.axis(link.direction), outcome.reactions[link.node])
            return -float(force) / float(support.springs[link.direction])
        imposed = outcome.state.support_moves.get(link.node)
        return float(imposed[link.direction]) if imposed else 0.0
    bar = structure.bars[link.bar]
    length = float(bar.length)
    if link.kind == "moment":
        return bends[bar.name].slopes[link.node == bar.end.name] * length**2
    stretch = float(span_loads(structure.kind, bar, outcome.state).lengthening.value)
    if bar.section.EA is not None:
        stretch += _integral(outcome.laws[bar.name].get("N"), 1)(length) / float(bar.section.EA)
    return stretch * length
