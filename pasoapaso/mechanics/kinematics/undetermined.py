"""The movements that a mechanism leaves undetermined: the supports that were assumed give them a value of no worth."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache

from ...algebra.linear import dot
from ...algebra.number import Num
from ...algebra.symbolic import sampled
from ...model import RX, Bar, Exercise, Structure, Vector, Y
from ..bars.local_axes import local_frame
from ..gauges import Gauge, Reading
from .degree import Degree
from .links import cross
from .mechanism import Mode, free_modes

_NEGLIGIBLE = 1e-11  # of the mode's largest component


def is_undetermined(exercise: Exercise, gauge: Gauge) -> bool:
    """Whether it changes as the structure moves without deforming."""
    return any(
        _counts(sum(float(dot(_sampled(each.along), _motion(exercise, each, mode))) for each in gauge.readings), mode)
        for mode in modes_of(exercise.structure)
    )


def has_undetermined_deflection(structure: Structure, bar: Bar) -> bool:
    return any(
        _counts(float(dot(_axis(structure, bar, Y), mode[node][:RX])), mode)
        for mode in modes_of(structure)
        for node in bar.nodes
    )


@lru_cache(maxsize=4)
def modes_of(structure: Structure) -> list[Mode]:
    """How it moves on the supports that the file gives; none, unless others were assumed."""
    if not any(support.assumed for support in structure.supports.values()):
        return []
    stated = {node: replace(own, held=own.held - own.assumed) for node, own in structure.stated_supports.items()}
    return free_modes(Degree(replace(structure, supports=stated)))


def _motion(exercise: Exercise, reading: Reading, mode: Mapping[str, Vector]) -> Vector:
    """Inside a bar, or at its hinged end, that of the bar as a rigid body."""
    structure, point = exercise.structure, exercise.points.get(reading.place)
    if not point and not reading.bar:
        return mode[reading.place]
    bar = structure.bars[point.bar if point else reading.bar]
    (first, last), axis, length = (mode[node] for node in bar.nodes), _axis(structure, bar, 0), sampled(bar.length)
    at = sampled(point.at) if point else length * bar.nodes.index(reading.place)
    slope, twist = tuple((b - a) / length for a, b in zip(first[:RX], last)), dot(axis, first[RX:])
    turn = (bend + twist * cosine for bend, cosine in zip(cross(axis, slope), axis))
    return (*(start + rate * at for start, rate in zip(first, slope)), *turn)


def _axis(structure: Structure, bar: Bar, axis: int) -> tuple[Num, ...]:
    return _sampled(tuple(cosine.value for cosine in local_frame(structure.kind, bar)[axis]))


def _sampled(vector: Vector) -> Vector:
    return tuple(map(sampled, vector))


def _counts(value: float, mode: Mode) -> bool:
    return abs(value) > _NEGLIGIBLE * max(abs(float(part)) for vector in mode.values() for part in vector)
