"""One equilibrium equation of one free body, with its forces and lever arms."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ...algebra.number import ZERO, Num
from ...model import RZ, Structure, X, Y
from ...steps.equation import Equation, Unknown
from ...steps.line import NOTHING, Expr, Name, in_sense, total
from ..equilibrium.resultants import Place, Resultant, force_sum, lever, moment_sum, place_of
from .bodies import FreeBody
from .parts import UnknownForce


class Pivot(NamedTuple):
    """The point about which moments are taken: a node, or where the lines of two unknowns meet."""

    name: str
    place: Place
    lines: tuple[UnknownForce, ...] = ()


@dataclass(frozen=True, eq=False)
class Balance:
    body: FreeBody
    direction: int
    pivot: Pivot | None = None  # for moments

    @cached_property
    def terms(self) -> dict[Unknown, Expr]:
        """The coefficient of each unknown that enters the equation."""
        factors = {action.unknown: self._factor(action) for action in self.body.actions}
        return {unknown: factor for unknown, factor in factors.items() if factor.value}

    def equation(self, loads: Iterable[Resultant], tag: str = "") -> Equation:
        """`tag` tells this body's equations from those of the others."""
        own = loads_on(self.body, loads)
        body = min(self.body.nodes) if self.body.kind == "joint" else tag
        if self.pivot:
            moments = in_sense(self.body.partition.structure.convention.turn, moment_sum(own, self.pivot.place))
            return Equation(Name("ΣM", self.pivot.name, tag), self.terms, moments, body)
        return Equation(Name("ΣF", "xy"[self.direction], tag), self.terms, force_sum(own, self.direction), body)

    def _factor(self, action: UnknownForce) -> Expr:
        if not self.pivot:
            return action.along.get(self.direction, NOTHING)
        if RZ in action.along:
            return action.along[RZ]
        structure = self.body.partition.structure
        place = place_of(structure, action.node)
        moment = total(size * lever(axis, place, self.pivot.place) for axis, size in action.along.items())
        return in_sense(structure.convention.turn, moment)


def loads_on(body: FreeBody, loads: Iterable[Resultant]) -> list[Resultant]:
    return [load for load in loads if load.node in body.nodes or load.bar in body.bars]


def plain_balances(body: FreeBody) -> list[Balance]:
    """ΣFx, ΣFy and, unless it is a plain joint, ΣM about the point where most of its unknowns act."""
    nodes = [action.node for action in body.actions]
    pivot = node_pivot(body.partition.structure, max(nodes, key=nodes.count))
    return [Balance(body, direction, pivot if direction == RZ else None) for direction in body.directions]


def node_pivot(structure: Structure, node: str) -> Pivot:
    return Pivot(node, place_of(structure, node))


def meeting_point(structure: Structure, first: UnknownForce, second: UnknownForce, name: str) -> Pivot:
    (ax, ay), (bx, by) = _direction(first), _direction(second)
    (x, y), (other_x, other_y) = place_of(structure, first.node), place_of(structure, second.node)
    run = ((other_x - x) * by - (other_y - y) * bx) / (ax * by - ay * bx)
    place = x + run * ax, y + run * ay
    node = next((node for node in structure.nodes if place_of(structure, node) == place), None)
    return Pivot(node, place) if node else Pivot(name, place, (first, second))


def _direction(action: UnknownForce) -> tuple[Num, Num]:
    x, y = (action.along[axis].value if axis in action.along else ZERO for axis in (X, Y))
    return x, y
