"""The rigid parts of a plane mechanism: bars that are joined without a hinge, or that form triangles."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations
from typing import NamedTuple

from ....algebra.number import Num
from ....model import Bar, Structure
from ..effects import Effect


class Spot(NamedTuple):
    """A node; or a face of the released section, −1 for that of the bar's first node and 1 for the other."""

    name: str
    face: int = 0


@dataclass(eq=False)
class Part:
    spots: list[Spot]
    clamped: set[str]  # the nodes that turn with it
    bars: list[Bar]


def position(structure: Structure, effect: Effect, spot: Spot) -> tuple[Num, Num]:
    if spot.face:
        bar = effect.bar
        assert bar is not None
        return bar.start.x + bar.span[0] * effect.share, bar.start.y + bar.span[1] * effect.share
    return structure.nodes[spot.name].x, structure.nodes[spot.name].y


def parts_of(structure: Structure, effect: Effect) -> list[Part]:
    """A released tie is in none."""
    parts: list[Part] = []
    for part in _members(structure, effect):
        for other in [other for other in parts if other.clamped & part.clamped]:
            parts.remove(other)
            part = _joined(other, part)
        parts.append(part)
    while group := next(_braced(structure, parts), None):
        parts = [_joined(*group), *(part for part in parts if part not in group)]
    return parts


def _members(structure: Structure, effect: Effect) -> Iterator[Part]:
    for bar in structure.bars.values():
        spots = [Spot(node) for node in bar.nodes]
        clamped = [set() if is_hinged else {node} for node, is_hinged in zip(bar.nodes, bar.hinges)]
        if effect.cuts(bar):
            faces = (Spot(effect.place or bar.name, face) for face in (-1, 1))
            yield from (Part([spot, face], own, [bar]) for spot, face, own in zip(spots, faces, clamped))
        elif effect.bar is None or bar.name != effect.bar.name:
            yield Part(spots, clamped[0] | clamped[1], [bar])


def _braced(structure: Structure, parts: list[Part]) -> Iterator[tuple[Part, ...]]:
    """Two parts with two nodes in common, or three that are hinged at the corners of a triangle."""
    at: dict[Spot, list[Part]] = {}
    for part in parts:
        for spot in part.spots:
            at.setdefault(spot, []).append(part)
    for part in parts:
        touching = [(other, spot) for spot in part.spots for other in at[spot] if other is not part]
        for (one, here), (other, there) in combinations(touching, 2):
            if here != there and one is other:
                yield part, one
            elif here != there:
                for apex in set(one.spots) & set(other.spots):
                    a, b, c = (structure.nodes[spot.name] for spot in (here, there, apex))
                    if (b.x - a.x) * (c.y - a.y) != (b.y - a.y) * (c.x - a.x):
                        yield part, one, other


def _joined(*parts: Part) -> Part:
    spots = dict.fromkeys(spot for part in parts for spot in part.spots)
    clamped = {node for part in parts for node in part.clamped}
    return Part(list(spots), clamped, [bar for part in parts for bar in part.bars])
