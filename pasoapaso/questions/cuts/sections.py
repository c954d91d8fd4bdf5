"""The section that a node or a named point stands for, and the value of a law on each side of it."""

from typing import NamedTuple

from ...algebra.number import ZERO, Num
from ...mechanics.results import Law, Outcome, Stretch
from ...model import Bar, Exercise, Structure


class Side(NamedTuple):
    """Just before a place of a bar or just after it, going from the bar's first node."""

    bar: Bar
    at: Num
    is_after: bool

    @classmethod
    def of_end(cls, bar: Bar, end: int) -> "Side":
        return cls(bar, bar.length if end else ZERO, not end)

    @property
    def end(self) -> int | None:
        return 0 if not self.at else 1 if self.at == self.bar.length else None

    def is_within(self, start: Num, stop: Num) -> bool:
        return start <= self.at < stop if self.is_after else start < self.at <= stop

    def stretch(self, law: Law) -> Stretch:
        return next(stretch for stretch in law.stretches if self.is_within(stretch.start, stretch.stop))

    def value(self, outcome: Outcome, key: str) -> Num:
        return self.stretch(outcome.laws[self.bar.name][key]).at(self.at)


class Section(NamedTuple):
    name: str
    sides: tuple[Side, ...]  # the first is the one that the JSON gives
    is_in_line: bool  # the sides follow one another, so that a difference between them is a jump of one law


def section_at(exercise: Exercise, name: str) -> Section:
    structure = exercise.structure
    if name in structure.nodes:
        return _at_node(structure, name)
    point = exercise.points[name]
    own = Side(structure.bars[point.bar], point.at, not point.at)
    if own.end is None:
        return Section(name, (own, own._replace(is_after=True)), True)
    node = _at_node(structure, own.bar.nodes[own.end])
    beyond = [side for side in node.sides if side != own] if node.is_in_line and own in node.sides else []
    return Section(name, (own, *beyond), True)


def signing_side(structure: Structure, node: str) -> Side | None:
    """Where two bars meet head on, the one that runs more to the right: their moments differ only in sign."""
    if node not in structure.nodes or not structure.kind.is_plane or structure.resists_turning(node):
        return None
    sides = _at_node(structure, node).sides
    if len(sides) != 2 or sides[0].is_after != sides[1].is_after or any(s.bar.hinges[not s.is_after] for s in sides):
        return None
    return max(sides, key=lambda side: (abs(float(side.bar.cos)), float(side.bar.cos)))


def _at_node(structure: Structure, node: str) -> Section:
    """A tie that hangs a beam is not part of it."""
    ends = structure.ends_at[node]
    sides = [Side.of_end(bar, end) for bar, end in ends if not bar.axial_only] or [Side.of_end(*end) for end in ends]
    if len(sides) == 2:
        before, after = sorted(sides, key=lambda side: side.is_after)
        is_aligned = (before.bar.direction, before.bar.roll) == (after.bar.direction, after.bar.roll)
        if is_aligned and before.is_after != after.is_after:
            return Section(node, (before, after), True)
    return Section(node, tuple(sides), False)
