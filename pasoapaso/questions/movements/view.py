"""What is asked and answered, and how a point's movements follow from the nodes', for `preguntas/movimientos`."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import groupby
from typing import TYPE_CHECKING, NamedTuple

from ...algebra import dimension
from ...algebra.number import Num
from ...mechanics.notation import movement_unit, result_name
from ...model import Exercise, Structure
from ...steps.line import Line, Name, Quantity, Root, total
from ...views.elastic import sense_along
from ..question import Answer, Question, Result
from .asking import undetermined
from .places import end_at, hinge_sides, span_between

if TYPE_CHECKING:
    from .from_nodes import AtPoint, Moved, NodeWorking

_MOST_IN_WORDS = 4  # values of an answer
_MOST_NAMED = 8


def sense_of(structure: Structure, result: Result, value: Num) -> str | None:
    """Of a value in the JSON's signs."""
    if result.group != "distancia":
        return sense_along(structure, result.direction, value)
    return None if not value or not value.sign_is_certain() else "apart" if value > 0 else "together"


def has_group(results: Iterable[Result], group: str) -> bool:
    return any(result.group == group for result in results)


def sides(structure: Structure, result: Result) -> list[str]:
    return [bar.name for bar, _ in hinge_sides(structure, result)]


def left_out(exercise: Exercise, question: Question) -> list[Name]:
    """What it would ask for too, if the structure were not a mechanism."""
    first = question.results[0]
    if question.group != "desplazamientos" or question.text.endswith(".".join(first.path)):
        return []
    is_of_all = question.text.endswith(question.group)
    places = {*exercise.structure.nodes, *exercise.points} if is_of_all else {first.node}
    return [result.name for result in undetermined(exercise, places)]


class Asked:
    def __init__(self, question: Question) -> None:
        self.results = question.in_state(question.states[0])
        self.first = self.results[0]
        self.places = list(dict.fromkeys(result.node for result in self.results))


class Value(NamedTuple):
    result: Result
    value: Num  # as the course writes it
    sense: str | None


class Given:
    """The final answer: a sentence, or a table for each state."""

    def __init__(self, answer: Answer, structure: Structure) -> None:
        self.by_state: dict[str, list[Value]] = {}
        for result, value in answer.values.items():
            assert isinstance(value, Num)
            own = Value(result, value * result.sense, sense_of(structure, result, value))
            self.by_state.setdefault(result.state, []).append(own)
        self.is_table = len(answer.values) > _MOST_IN_WORDS
        self.rows = [(row[0].result, [each.value for each in row]) for row in zip(*self.by_state.values())]
        places = {result.node for result, _ in self.rows}
        self.is_by_place = answer.question.group == "desplazamientos" and len(places) > 1
        self.has_blanks = len(self.rows) < len(places) * len({result.direction for result, _ in self.rows})
        self.has_hinges = not structure.kind.is_truss and any(map(structure.is_hinge, places & structure.nodes.keys()))
        self._structure = structure

    def grid(self, state: str, blank: str) -> tuple[list[Quantity], dict[str, list[Num | str]]]:
        """The heads of its columns, and a row for each place, with `blank` for what is not asked."""
        values = self.by_state[state]
        directions = sorted({value.result.direction for value in values})
        heads = [Quantity(result_name(self._structure, "", d), values[0].value, movement_unit(d)) for d in directions]
        rows = {}
        for place, own in groupby(values, lambda value: value.result.node):
            found = {value.result.direction: value.value for value in own}
            rows[place] = [found.get(direction, blank) for direction in directions]
        return heads, rows


def bearing(exercise: Exercise, result: Result) -> list[Line]:
    """The distance between two places and its direction cosines, where it does not lie along an axis."""
    span = span_between(exercise, *result.path[1:])
    sides = {axis: Quantity(Name(f"Δ{axis}"), side, dimension.LENGTH) for axis, side in zip("xyz", span) if side}
    if len(sides) == 1:
        return []
    distance = Line(Name("L", result.name.sub), Root(total(side**2 for side in sides.values())), dimension.LENGTH)
    return [distance, *(Line(Name(f"Δ{axis}/L"), side / distance) for axis, side in sides.items())]


def bar_end(exercise: Exercise, result: Result) -> tuple[str, str] | None:
    """The bar and the node of a named point that stands on an end."""
    end = end_at(exercise, result.node)
    return (end[0].name, end[0].nodes[end[1]]) if end else None


class Inside:
    """A point's lines, in its bar's axes and then in the global ones."""

    def __init__(self, at: AtPoint) -> None:
        self.point, self.curves, self.areas = at.point, list(at.curves.values()), at.areas
        self.across = [line for direction, line in sorted(at.along.items()) if direction % 3]
        self.along = [line for direction, line in sorted(at.along.items()) if not direction % 3]
        self.projected = [line for _, line in sorted(at.projected.items())]
        self.is_turned = any(len([*line.formula.leaves()]) > 1 for line in self.projected)


def worked_lines(working: NodeWorking, state: str) -> list[Line]:
    """Those that are not just a movement of a node or a point."""
    shown = [line for at in working.states[state].at_points.values() for line in at.projected.values()]
    found = (quantity for (_, own), (quantity, _) in working.found.items() if own == state)
    return [line for line in found if isinstance(line, Line) and line not in shown]


def is_long(moved: Moved) -> bool:
    """Whether it uses too many of the nodes' movements to name them."""
    return len(moved.read) > _MOST_NAMED
