"""Müller-Breslau's movement: the structure under a unit displacement at the released link, and no load."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...algebra import linear
from ...algebra.linear import Row
from ...algebra.number import ONE, ZERO, Num
from ...algebra.polynomials import added, scaled, trimmed
from ...model import RZ, Bar, X, Y
from .effects import Effect
from .links import Links, Strains, end_link, imposed_by


@dataclass(frozen=True, eq=False)
class Movement:
    """What rises is the ordinate of the influence line."""

    effect: Effect
    links: Links
    moves: Row
    strains: Strains
    is_shared: bool  # inextensible bars have had to stretch

    @property
    def is_mechanism(self) -> bool:
        return not self.strains and not self.is_shared

    def of_node(self, node: str, direction: int = Y) -> Num:
        return self.moves.get(self.links.columns.get((node, direction), -1), ZERO)

    def turn(self, node: str) -> Num:
        return self.of_node(node, RZ)

    def bends(self, bar: Bar) -> tuple[Num, Num]:
        """The anticlockwise rotation of each end that is due to bending."""
        first, second = (self.strains.get(end_link(bar, end), ZERO) for end in (0, 1))
        return -second / 2 if bar.hinges[0] else first, -first / 2 if bar.hinges[1] else second

    def of_bar(self, bar: Bar, is_beyond: bool, direction: int = Y) -> list[Num]:
        """In powers of the share of its length, before the released section or beyond it."""
        start, end = (self.of_node(node, direction) for node in bar.nodes)
        first, second = self.bends(bar)
        across = bar.span[X] if direction == Y else -bar.span[Y]
        parts = [[start, end - start], scaled([ZERO, first, -2 * first - second, first + second], across)]
        if self.effect.cuts(bar):
            share, step = self.effect.share, [ONE if is_beyond else ZERO, -ONE]
            if self.effect.force == "M":
                parts.append(scaled([share, -share] if is_beyond else [ZERO, 1 - share], across * self.effect.sense))
            else:
                parts.append(scaled(step, (across if self.effect.force == "V" else -bar.span[direction]) / bar.length))
        return trimmed(added(parts))


def movements_of(links: Links, effects: Sequence[Effect]) -> list[Movement]:
    """One elimination serves them all."""
    imposed = [imposed_by(effect, links.structure) for effect in effects]
    forced = [links.forced(each) for each in imposed]
    unit = links.mode_strains
    rows = [linear.sparse(links.work(one, other) for other in unit) for one in unit]
    held = [links.strains(moves, each) for (moves, _), each in zip(forced, imposed)]
    amounts = linear.solve(rows, [[-links.work(strains, one) for one in unit] for strains in held])
    movements = []
    for effect, given, (start, is_shared), own in zip(effects, imposed, forced, amounts):
        moves = dict(start)
        for amount, mode in zip(own, links.modes.values()):
            for column, value in mode.items():
                moves[column] = moves.get(column, ZERO) + amount * value
        movements.append(Movement(effect, links, moves, links.strains(moves, given), is_shared))
    return movements
