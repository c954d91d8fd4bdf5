"""What a name stands for: a bar by its own name or by its nodes, bars in a row, nodes, or all of them."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import pairwise
from types import MappingProxyType
from typing import NamedTuple

from ...algebra.number import ZERO, Num
from ...model import Bar, Structure
from ...model.asked import NamedPoint
from ..syntax.fields import items, reference, scalar
from ..syntax.tree import Listing, Scalar, Value, shown
from ..syntax.words import listed, recognise

_JOINT = re.compile(r"\s*(?:->|[-–—−→_\s])\s*")
_NO_POINTS: Mapping[str, NamedPoint] = MappingProxyType({})
_MOST_READINGS = 2
_MOST_JOINED = 24  # characters of names written together


class Leg(NamedTuple):
    """A bar, and the way in which it is walked."""

    bar: Bar
    is_reversed: bool = False

    @property
    def nodes(self) -> tuple[str, str]:
        first, second = self.bar.nodes
        return (second, first) if self.is_reversed else (first, second)


class Run(NamedTuple):
    """One bar, or several that follow one another."""

    legs: tuple[Leg, ...]

    @property
    def bars(self) -> tuple[str, ...]:
        return tuple(leg.bar.name for leg in self.legs)

    @property
    def length(self) -> Num:
        return sum((leg.bar.length for leg in self.legs), ZERO)

    @property
    def nodes(self) -> list[str]:
        return [self.legs[0].nodes[0], *(leg.nodes[1] for leg in self.legs)]

    @property
    def stations(self) -> list[Num]:
        """How far along it each of its nodes is."""
        found = [ZERO]
        for leg in self.legs:
            found.append(found[-1] + leg.bar.length)
        return found


def nodes_in(value: Scalar, nodes: Collection[str]) -> list[str]:
    """The two or more nodes that `A-B`, `AB` or `A-B-C` spell, if any. Refuses a text that can be cut in two ways."""
    parts = _JOINT.split(value.text)
    if len(parts) > 1 and all(part in nodes for part in parts):
        return parts
    cuts = _cuts(value.text, nodes) if len(value.text) <= _MOST_JOINED else iter(())
    readings = [cut for _, cut in zip(range(50), cuts) if len(cut) > 1]
    readings = [cut for cut in readings if len(cut) == 2] or readings
    if len(readings) > 1:
        options = listed((f"«[{', '.join(cut)}]»" for cut in readings[:_MOST_READINGS]), "o")
        raise value.error(f"No se sabe qué nudos une {shown(value)}. Escribe {options}.")
    return readings[0] if readings else []


def _cuts(text: str, nodes: Collection[str], before: tuple[str, ...] = ()) -> Iterator[list[str]]:
    if not text:
        yield list(before)
    for end in range(1, len(text) + 1):
        if text[:end] in nodes and text[:end] not in before[-1:] and len(before) < 6:
            yield from _cuts(text[end:].removeprefix("-"), nodes, (*before, text[:end]))


def chained(runs: Sequence[Run]) -> Run | None:
    """All as one, from the free end of the first; None unless each carries on from the one before."""
    legs = [leg for run in runs for leg in run.legs]
    for first in (legs[0], legs[0]._replace(is_reversed=not legs[0].is_reversed)):
        walked = [first]
        for leg in legs[1:]:
            if walked[-1].nodes[1] not in leg.bar.nodes:
                break
            walked.append(Leg(leg.bar, leg.bar.nodes[0] != walked[-1].nodes[1]))
        else:
            return Run(tuple(walked))
    return None


class Names:
    def __init__(self, structure: Structure, points: Mapping[str, NamedPoint] = _NO_POINTS) -> None:
        self.structure, self.points = structure, points

    def means_all(self, value: Value) -> bool:
        """Whether it is the word for every bar."""
        is_word = isinstance(value, Scalar) and value.text not in self.structure.bars
        return is_word and recognise(getattr(value, "text", ""), ("todas",)) is not None

    def nodes(self, value: Value, *, with_points: bool = False) -> list[str]:
        known, others = self.structure.nodes, self.points if with_points else ()
        if isinstance(value, Scalar) and value.text not in known and recognise(value.text, ("todos",)):
            return list(known)
        return [reference(item, [*known, *others] if others else known, "El nudo") for item in items(value)]

    def runs(self, value: Value) -> list[Run]:
        """One for each thing named."""
        bars, typed = self.structure.bars, items(value)
        if self.means_all(value):
            return [Run((Leg(bar),)) for bar in bars.values()]
        return [self._through(value, path)] if (path := self._path(typed)) else [self.run(item) for item in typed]

    def run(self, value: Value) -> Run:
        if isinstance(value, Listing) and (path := self._path(value.items)):
            return self._through(value, path)
        name, bars = scalar(value, "barra"), self.structure.bars
        if name.text not in bars and (spelt := nodes_in(name, self.structure.nodes)):
            return self._through(value, spelt)
        return Run((Leg(bars[reference(value, bars, "La barra")]),))

    def bar(self, value: Value) -> Bar:
        run = self.run(value)
        if run.legs[1:]:
            raise value.error(f"{shown(value)} abarca varias barras, y aquí va una sola: {listed(run.bars, 'o')}.")
        return run.legs[0].bar

    def whole_beam(self) -> Run | None:
        """From left to right; None unless the structure is one unbroken beam."""
        structure = self.structure
        if not structure.is_beam or len(structure.bars) != len(structure.nodes) - 1:
            return None
        left, right = (pick(structure.nodes.values(), key=lambda node: node.x).name for pick in (min, max))
        legs = self._straight(left, right)
        return Run(tuple(legs)) if len(legs) == len(structure.bars) else None

    def _path(self, typed: Sequence[Value]) -> list[str]:
        """The texts of a list of nodes such as `[A, B]`, unless it could be one of bars."""
        texts = [item.text for item in typed if isinstance(item, Scalar) and item.text in self.structure.nodes]
        is_path = len(texts) == len(typed) > 1 and not all(text in self.structure.bars for text in texts)
        return texts if is_path else []

    def _through(self, place: Value, path: Sequence[str]) -> Run:
        return Run(tuple(leg for first, second in pairwise(path) for leg in self._between(place, first, second)))

    def _between(self, place: Value, first: str, second: str) -> list[Leg]:
        direct = [Leg(bar, bool(end)) for bar, end in self.structure.ends_at[first] if bar.nodes[1 - end] == second]
        if len(direct) > 1:
            names = listed((f"«{leg.bar.name}»" for leg in direct), "o")
            raise place.error(f"Hay varias barras entre {first} y {second}. Escribe el nombre de una: {names}.")
        if legs := direct or self._straight(first, second):
            return legs
        names = listed(self.structure.bars, most=12)
        raise place.error(f"No hay ninguna barra entre los nudos {first} y {second}. Las que hay son {names}.")

    def _straight(self, first: str, last: str) -> list[Leg]:
        """The bars that lie end to end on the segment between two nodes, if they cover it."""
        nodes, legs, node = self.structure.nodes, [], first
        while node != last:
            rest = [b - a for a, b in zip(nodes[node].position, nodes[last].position)]
            options = (Leg(bar, bool(end)) for bar, end in self.structure.ends_at[node])
            if (leg := next((leg for leg in options if _is_part_of(leg, rest)), None)) is None:
                return []
            legs.append(leg)
            node = leg.nodes[1]
        return legs


def _is_part_of(leg: Leg, rest: Sequence[Num]) -> bool:
    span = [-side if leg.is_reversed else side for side in leg.bar.span]
    axis = next(axis for axis, side in enumerate(span) if side)
    times = rest[axis] / span[axis]
    return times >= 1 and all(side * times == whole for side, whole in zip(span, rest))
