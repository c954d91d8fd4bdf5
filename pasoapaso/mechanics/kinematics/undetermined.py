"""The movements that a mechanism leaves undetermined: the supports that were assumed give them a value of no worth."""

from __future__ import annotations

from functools import lru_cache

from ...algebra.linear import dot
from ...algebra.symbolic import sampled
from ...model import RX, Bar, Exercise, Structure, Vector, Y
from ..gauges import Gauge, Reading
from .degree import Degree
from .mechanism import Mode, free_modes, motion_on, sampled_axes

_NEGLIGIBLE = 1e-11  # of the mode's largest component


def is_undetermined(exercise: Exercise, gauge: Gauge) -> bool:
    """Whether it changes as the structure moves without deforming."""
    return any(
        _counts(sum(float(dot(_sampled(each.along), _motion(exercise, each, mode))) for each in gauge.readings), mode)
        for mode in modes_of(exercise.structure)
    )


def has_undetermined_deflection(structure: Structure, bar: Bar) -> bool:
    return any(
        _counts(float(dot(sampled_axes(structure.kind, bar)[Y], mode[node][:RX])), mode)
        for mode in modes_of(structure)
        for node in bar.nodes
    )


@lru_cache(maxsize=4)
def modes_of(structure: Structure) -> list[Mode]:
    """How it moves on the supports that the file gives; none, unless others were assumed."""
    if not any(support.assumed for support in structure.supports.values()):
        return []
    return free_modes(Degree(structure.without_assumed()))


def _motion(exercise: Exercise, reading: Reading, mode: Mode) -> Vector:
    """Inside a bar, or at its hinged end, that of the bar as a rigid body."""
    structure, point = exercise.structure, exercise.points.get(reading.place)
    if not point and not reading.bar:
        return mode[reading.place]
    bar = structure.bars[point.bar if point else reading.bar]
    return motion_on(structure.kind, bar, mode, point.at if point else bar.length * bar.nodes.index(reading.place))


def _sampled(vector: Vector) -> Vector:
    return tuple(map(sampled, vector))


def _counts(value: float, mode: Mode) -> bool:
    return abs(value) > _NEGLIGIBLE * max(abs(float(part)) for vector in mode.values() for part in vector)
