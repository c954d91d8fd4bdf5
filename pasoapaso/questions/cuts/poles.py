"""The point about which Ritter's moments are taken, and a bar's arm about it."""

from itertools import chain, count
from typing import NamedTuple

from ...algebra import dimension
from ...algebra.number import Num
from ...mechanics.bars.pieces import read_off
from ...mechanics.equilibrium.resultants import Place, lever, place_of
from ...model import Bar, Exercise, Structure, X, Y
from ...steps.line import NOTHING, Expr, Line, Name, opposite, total
from .known import Way


class Pole(NamedTuple):
    name: str
    place: Place
    lines: tuple[Line, ...] = ()  # the coordinates of one that is no node


def node_pole(structure: Structure, node: str) -> Pole:
    return Pole(node, place_of(structure, node))


def meeting_of(exercise: Exercise, first: Bar, second: Bar) -> Pole:
    """Where the lines of two bars cross."""
    structure = exercise.structure
    names = chain("OQZ", (f"O{number}" for number in count(1)))
    name = next(name for name in names if name not in structure.nodes and name not in exercise.points)
    # The first is upright or level, if either is.
    first, second = sorted((first, second), key=lambda bar: (bool(bar.cos), bool(bar.sin)))
    pairs = ((one, other) for one in (first.start, first.end) for other in (second.start, second.end))
    one, other = min(pairs, key=lambda pair: abs(float(pair[0].x - pair[1].x)))
    gap = _read(one.y - other.y) + _slope(first) * _read(other.x - one.x) if first.cos else NOTHING
    abscissa = _read(other.x) + gap / (_slope(second) - _slope(first)) if first.cos else _read(one.x)
    x = Line(Name("x", name), abscissa, dimension.LENGTH)
    node, bar = (one, first) if first.cos else (other, second)
    y = Line(Name("y", name), _read(node.y) + _slope(bar) * (x - _read(node.x)), dimension.LENGTH)
    place = x.value, y.value
    at_node = next((node for node in structure.nodes if place_of(structure, node) == place), None)
    return Pole(at_node, place) if at_node else Pole(name, place, (x, y))


def moment_of(structure: Structure, bar: Bar, way: Way, pole: Pole) -> tuple[Expr, Line | None]:
    """The anticlockwise moment of a unit force along a bar; and its arm, where that has to be worked out."""
    ends = (place_of(structure, node) for node in bar.nodes)
    moments = ([way[axis] * lever(axis, place, pole.place) for axis in (X, Y)] for place in ends)
    moment = total(min(moments, key=lambda terms: sum(bool(term.value) for term in terms)))
    if not (bar.cos and bar.sin):
        return moment, None
    sign = moment.value.sign()
    arm = Line(Name("d", bar.name), moment if sign > 0 else opposite(moment), dimension.LENGTH)
    return sign * arm, arm


def _slope(bar: Bar) -> Expr:
    run, rise = bar.span[X], bar.span[Y]
    return _read(rise * run.sign()) / read_off(abs(run)) if rise else NOTHING


def _read(distance: Num) -> Expr:
    return distance.sign() * read_off(abs(distance))
