"""The nodes, points and hinges that a question names, and the movement that each of its results stands for."""

from __future__ import annotations

from ...algebra.linear import length_of
from ...algebra.number import ZERO
from ...mechanics.gauges import Gauge, Reading, end_reading, movement_gauge
from ...mechanics.splitting import node_at
from ...model import RZ, Bar, Exercise, Structure, Vector
from ..question import Result

End = tuple[Bar, int]


def end_at(exercise: Exercise, place: str) -> End | None:
    """The bar end on which a named point stands, if it does."""
    point = exercise.points.get(place)
    if not point:
        return None
    bar = exercise.structure.bars[point.bar]
    return (bar, 0) if not point.at else (bar, 1) if point.at == bar.length else None


def proper_name(exercise: Exercise, place: str) -> str:
    """That of the node, or else of the first point, which stands there."""
    if end := end_at(exercise, place):
        return end[0].nodes[end[1]]
    point = exercise.points.get(place)
    twins = (p.name for p in exercise.points.values() if point and (p.bar, p.at) == (point.bar, point.at))
    return next(twins, place)


def span_between(exercise: Exercise, first: str, second: str) -> Vector:
    structure = exercise.structure
    a, b = (structure.nodes.get(place) or node_at(structure, exercise.points[place]) for place in (first, second))
    return tuple(end - start for start, end in zip(a.position, b.position))


def sides_at(structure: Structure, node: str) -> list[End]:
    """The ends that turn apart from each other, in the file's order. Those joined rigidly count as their first."""
    ends = [(bar, end) for bar, end in structure.ends_at[node] if not bar.axial_only]
    joined = [(bar, end) for bar, end in ends if not bar.hinges[end]]
    return [end for end in ends if end not in joined[1:]]


def hinge_sides(structure: Structure, result: Result) -> list[End]:
    """The two ends whose relative rotation it is, the earlier first."""
    sides = sides_at(structure, result.node)
    return [side for side in sides if len(sides) == 2 or side[0].name in result.path[2:]]


def gauge_of(exercise: Exercise, result: Result) -> Gauge:
    structure, turn = exercise.structure, exercise.structure.convention.turn
    if result.group == "giro_relativo":
        sides = zip(hinge_sides(structure, result), (-turn, turn))
        readings = [end_reading(structure, bar.name, end, sense) for (bar, end), sense in sides]
    elif result.group == "distancia":
        span = span_between(exercise, *result.path[1:])
        along = (*(side / length_of(span) for side in span), ZERO, ZERO, ZERO)
        first, second = (proper_name(exercise, place) for place in result.path[1:])
        readings = [Reading(first, tuple(-share for share in along)), Reading(second, along)]
    elif (own := end_at(exercise, result.node)) and result.direction == RZ and structure.kind.is_plane:
        readings = [end_reading(structure, own[0].name, own[1], turn)]
    else:
        place = result.node if result.is_turn and not structure.kind.is_plane else proper_name(exercise, result.node)
        readings = list(movement_gauge(structure, place, result.direction).readings)
    return Gauge(result.name, result.unit, tuple(readings))
