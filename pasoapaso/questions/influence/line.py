"""An influence line along its route: its polynomial pieces, and its ordinates at the nodes and named points."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ...algebra.number import ONE, ZERO, Num
from ...algebra.polynomials import shifted, value_at
from ...model.asked import NamedPoint
from .effects import Effect
from .movement import Movement
from .route import Leg, Route


@dataclass(frozen=True, eq=False)
class Piece:
    """A piece has no length where the line jumps at the very end of a bar."""

    leg: Leg
    start: Num
    stop: Num
    coefficients: list[Num]  # in powers of the distance from the leg's left node

    def at(self, x: Num) -> Num:
        return value_at(self.coefficients, x - self.leg.start)

    @property
    def is_curved(self) -> bool:
        return len(self.coefficients) > 2


class Station(NamedTuple):
    """A node or a named point of the route, with the ordinates just to its left and to its right."""

    name: str
    x: Num
    left: Num
    right: Num

    @property
    def jumps(self) -> bool:
        return self.left != self.right


@dataclass(frozen=True, eq=False)
class InfluenceLine:
    """In the exercise's convention."""

    movement: Movement
    route: Route
    points: Mapping[str, NamedPoint]

    @property
    def effect(self) -> Effect:
        return self.movement.effect

    @cached_property
    def section(self) -> Num | None:
        """Where the released section is, if it breaks the line."""
        legs = (leg for leg in self.route.legs if self.effect.cuts(leg.bar))
        return next((leg.start + leg.distance(self.effect.share) for leg in legs), None)

    @cached_property
    def pieces(self) -> list[Piece]:
        return [piece for leg in self.route.legs for piece in self._pieces(leg)]

    def _pieces(self, leg: Leg) -> Iterator[Piece]:
        if not self.effect.cuts(leg.bar):
            yield Piece(leg, leg.start, leg.stop, self._polynomial(leg, False))
            return
        assert self.section is not None
        left = Piece(leg, leg.start, self.section, self._polynomial(leg, leg.is_reversed))
        right = Piece(leg, self.section, leg.stop, self._polynomial(leg, not leg.is_reversed))
        if left.coefficients == right.coefficients:
            yield Piece(leg, leg.start, leg.stop, left.coefficients)
        else:
            jumps = left.at(self.section) != right.at(self.section)
            yield from (piece for piece in (left, right) if jumps or piece.start != piece.stop)

    def _polynomial(self, leg: Leg, is_beyond: bool) -> list[Num]:
        in_shares = self.movement.of_bar(leg.bar, is_beyond)
        rate = (-ONE if leg.is_reversed else ONE) / leg.width
        return [c * rate**n for n, c in enumerate(shifted(in_shares, ONE if leg.is_reversed else ZERO))]

    @property
    def is_zero(self) -> bool:
        return not any(any(piece.coefficients) for piece in self.pieces)

    @property
    def is_curved(self) -> bool:
        return any(piece.is_curved for piece in self.pieces)

    def sides(self, x: Num) -> tuple[Num, Num]:
        """The ordinates just to the left of a place and just to its right."""
        near = float(x)
        holding = [p for p in self.pieces if float(p.start) < near < float(p.stop) or x in (p.start, p.stop)]
        return holding[0].at(x), holding[-1].at(x)

    @cached_property
    def stations(self) -> list[Station]:
        return [Station(name, x, *self.sides(x)) for name, x in places_on(self.route, self.points).items()]

    @cached_property
    def ordinates(self) -> dict[str, Num]:
        """At every node and point, on the route or not. At its own section, with the load just to the right."""
        structure, effect = self.movement.links.structure, self.effect
        found = {node: self.movement.of_node(node) for node in structure.nodes}
        for point in self.points.values():
            bar = structure.bars[point.bar]
            share = point.at / bar.length
            is_beyond = share > effect.share or (share == effect.share and bar.span[0] >= 0)
            found[point.name] = value_at(self.movement.of_bar(bar, is_beyond), share)
        return found | {station.name: station.right for station in self.stations if station.name == effect.place}


def places_on(route: Route, points: Mapping[str, NamedPoint]) -> dict[str, Num]:
    """The nodes and named points of the route, from left to right."""
    places = route.nodes
    for point in points.values():
        if leg := route.leg_of(point.bar):
            places[point.name] = leg.start + leg.distance(point.at / leg.bar.length)
    return dict(sorted(places.items(), key=lambda item: float(item[1])))
