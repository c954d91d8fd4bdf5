"""The equations of a free body that hold only one or two of the unknowns still open, found quickly in floats."""

from __future__ import annotations

from collections.abc import Container, Iterable
from dataclasses import dataclass
from itertools import combinations
from typing import NamedTuple

from ...model import RZ, Structure, X, Y
from ...steps.equation import Unknown
from .bodies import FreeBody
from .parts import UnknownForce

_TINY = 1e-10
_MOST_LINES = 5  # with more open unknowns, only a node can be on the lines of nearly all of them
Centre = str | tuple[UnknownForce, UnknownForce] | None  # a node, two forces whose lines meet, or no moments at all


@dataclass(frozen=True, eq=False)
class Candidate:
    body: FreeBody
    direction: int
    centre: Centre
    open: tuple[UnknownForce, ...]  # the unknowns in it that are not found yet
    factors: tuple[float, ...]  # theirs
    length: int  # how many unknowns it holds, found or not
    open_on_body: int


class _Force(NamedTuple):
    point: complex
    way: complex  # zero for a couple

    def moment(self, centre: complex) -> float:
        return _cross(self.point - centre, self.way) if self.way else 1.0


class EquationFinder:
    """Proposes equations. Lengths are scaled to the structure's size, so that one tolerance serves."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        first = next(iter(structure.nodes.values()))
        points = {name: complex(float(n.x - first.x), float(n.y - first.y)) for name, n in structure.nodes.items()}
        size = max(map(abs, points.values())) or 1.0
        self.points = {name: point / size for name, point in points.items()}
        self._forces: dict[UnknownForce, _Force] = {}

    def options(self, body: FreeBody, found: Container[Unknown]) -> list[Candidate]:
        unsolved = [action for action in body.actions if action.unknown not in found]
        if not unsolved:
            return []
        forces = {action: self._force(action) for action in body.actions}
        rows: list[tuple[int, Centre, dict[UnknownForce, float]]] = [
            (X, None, {action: force.way.real for action, force in forces.items()}),
            (Y, None, {action: force.way.imag for action, force in forces.items()}),
        ]
        if RZ in body.directions:
            for centre, point in self._centres(body, unsolved):
                rows.append((RZ, centre, {action: force.moment(point) for action, force in forces.items()}))
        options = []
        for direction, centre, row in rows:
            held = tuple(action for action in unsolved if abs(row[action]) > _TINY)
            if len(held) in (1, 2):
                factors, length = tuple(row[action] for action in held), sum(abs(f) > _TINY for f in row.values())
                options.append(Candidate(body, direction, centre, held, factors, length, len(unsolved)))
        return options

    def _centres(self, body: FreeBody, unsolved: list[UnknownForce]) -> Iterable[tuple[Centre, complex]]:
        nodes = [action.node for action in body.actions]
        if body.kind != "joint":
            nodes += [node for a in unsolved if a.kind == "link" and a.end for node in self._nodes_of(a.end[0])]
        for node in dict.fromkeys(nodes):
            yield node, self.points[node]
        for first, second in combinations(unsolved if len(unsolved) <= _MOST_LINES else (), 2):
            one, other = self._force(first), self._force(second)
            if first.node != second.node and abs(slant := _cross(one.way, other.way)) > _TINY:
                yield (first, second), one.point + one.way * _cross(other.point - one.point, other.way) / slant

    def _nodes_of(self, bar: str) -> tuple[str, str]:
        return self.structure.bars[bar].nodes

    def _force(self, action: UnknownForce) -> _Force:
        if action not in self._forces:
            x, y = (float(action.along[axis].value) if axis in action.along else 0.0 for axis in (X, Y))
            self._forces[action] = _Force(self.points[action.node], complex(x, y))
        return self._forces[action]


def independent_pairs(options: Iterable[Candidate]) -> Iterable[tuple[Candidate, Candidate]]:
    """Two equations in the same two unknowns that determine them."""
    groups: dict[frozenset[Unknown], list[Candidate]] = {}
    for option in options:
        if len(option.open) == 2:
            groups.setdefault(frozenset(action.unknown for action in option.open), []).append(option)
    for group in groups.values():
        for first, second in combinations(group, 2):
            same_order = first.open[0].unknown == second.open[0].unknown
            other = second.factors if same_order else second.factors[::-1]
            if abs(_cross(complex(*first.factors), complex(*other))) > _TINY:
                yield first, second


def _cross(first: complex, second: complex) -> float:
    return first.real * second.imag - first.imag * second.real
