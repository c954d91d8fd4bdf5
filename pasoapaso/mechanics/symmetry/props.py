"""Columns on the axis that a symmetric load neither bends nor shortens: each just holds up its nodes."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from ...algebra.number import ZERO, Num
from ...model import Bar, LoadState, Support, Y
from .mirror import Mirror


class Prop(NamedTuple):
    nodes: list[str]  # from the lowest
    bars: list[Bar]  # between each node and the next
    foot: str  # the one of them that a support holds

    def tensions(self, upwards: Mapping[str, Num]) -> dict[str, Num]:
        """By bar, from the force with which it holds up each node."""
        forces, foot = [upwards.get(node, ZERO) for node in self.nodes], self.nodes.index(self.foot)
        return {
            bar.name: sum(forces[:above], ZERO) if above <= foot else -sum(forces[above:], ZERO)
            for above, bar in enumerate(self.bars, 1)
        }


def props_of(mirror: Mirror, parts: Sequence[LoadState]) -> Iterator[Prop]:
    """`parts` are the symmetric loads."""
    structure = mirror.structure
    for nodes, bars in _columns(mirror):
        held = [node for node in nodes if (own := structure.supports.get(node)) and _holds_up(own, own.acting)]
        bare = [node for node in nodes if all(bar in bars for bar, _ in structure.ends_at[node])]
        is_acted_on = any(
            any(part.on_bar(bar.name) for bar in bars)
            or not part.node_forces.keys().isdisjoint(bare)
            or not part.support_moves.keys().isdisjoint(nodes)
            for part in parts
        )
        is_firm = len(held) == 1 and _holds_up(structure.supports[held[0]], structure.supports[held[0]].held)
        if is_firm and all(bar.is_rigid for bar in bars) and not is_acted_on:
            yield Prop(nodes, bars, held[0])


def _holds_up(support: Support, directions: Iterable[int]) -> bool:
    return any(support.axis(direction)[Y] for direction in directions)


def _columns(mirror: Mirror) -> Iterator[tuple[list[str], list[Bar]]]:
    structure = mirror.structure
    rising = {
        min(bar.start, bar.end, key=lambda node: node.y).name: bar
        for bar in structure.bars.values()
        if mirror.is_on_axis(bar)
    }
    tops = {node for low, bar in rising.items() for node in bar.nodes if node != low}
    for low in (node for node in rising if node not in tops):
        nodes, bars = [low], []
        while bar := rising.get(nodes[-1]):
            bars.append(bar)
            nodes.append(next(node for node in bar.nodes if node != nodes[-1]))
        yield nodes, bars
