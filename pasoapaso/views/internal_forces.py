"""The internal forces at the ends of the bars, and the extremes of their moments. All have the signs of the laws."""

from __future__ import annotations

from typing import NamedTuple

from ..algebra.dimension import Dimension
from ..algebra.number import ZERO, Num
from ..mechanics.results import Law, Outcome, Point
from ..mechanics.space.laws import force_names, law_unit
from ..model import Bar, Structure
from ..steps.line import Name


class Column(NamedTuple):
    name: Name
    unit: Dimension
    key: str  # of its law
    end: int


class Extremes(NamedTuple):
    """Of one of a bar's bending moments."""

    bar: Bar
    name: Name
    highest: Point
    lowest: Point
    greatest: Point | None  # in size; None where both are as great, or the letters leave it open


def end_value(law: Law, end: int) -> Num:
    stretch = law.stretches[-end]
    return stretch.at(stretch.stop if end else ZERO)


def inner_extreme(law: Law, bar: Bar) -> Point | None:
    """The highest or the lowest point of a law, if it is not at an end."""
    at_ends = [point.value for point in law.points if not point.x or point.x == bar.length]
    inner = [point for point in (law.highest, law.lowest) if point.value not in at_ends]
    return max(inner, key=lambda point: abs(point.value), default=None)


def greatest(law: Law) -> Point | None:
    """The point that is greatest in size, whatever the values of the letters."""
    found = max(law.highest, law.lowest, key=lambda point: abs(point.value))
    margins = [abs(found.value) - abs(point.value) for point in law.points if point.value != found.value]
    return found if all(margin and margin.sign_is_certain() for margin in margins) else None


class InternalForces:
    def __init__(self, structure: Structure, outcome: Outcome) -> None:
        self._laws = laws = outcome.laws
        names = force_names(structure.kind)
        present = [key for key in names if any(key in own and not own[key].is_zero for own in laws.values())]
        self.by_node = [Column(names[key], law_unit(key), key, 0) for key in present]
        self.by_bar = [column for each in self.by_node for column in self._at_both_ends(each)]
        self.extremes = [
            Extremes(bar, names[key], law.highest, law.lowest, greatest(law))
            for key in present
            for bar in structure.bars.values()
            if key.startswith("M") and (law := laws[bar.name].get(key)) and inner_extreme(law, bar)
        ]
        self.tells_greatest = any(each.greatest for each in self.extremes)
        self.has_end_moments = any(end_value(own["M"], end) for own in laws.values() if "M" in own for end in (0, 1))
        self.has_plain_bars = len({each.bar for each in self.extremes}) < len(structure.bars)
        self.bends = any(key.startswith("M") for key in present)
        self.bends_two_ways = "My" in names

    def value(self, bar: Bar, column: Column, end: int | None = None) -> Num:
        law = self._laws[bar.name].get(column.key)
        return end_value(law, column.end if end is None else end) if law else ZERO

    def of_bar(self, bar: Bar) -> list[Num]:
        return [self.value(bar, column) for column in self.by_bar]

    def of_end(self, bar: Bar, end: int) -> list[Num]:
        return [self.value(bar, column, end) for column in self.by_node]

    def _at_both_ends(self, column: Column) -> list[Column]:
        """One column serves for a force that is the same at both ends of every bar."""
        laws = [own[column.key] for own in self._laws.values() if column.key in own]
        if column.key != "M" and all(len({point.value for point in law.points}) == 1 for law in laws):
            return [column]
        named = enumerate(("ini", "fin"))
        return [column._replace(name=column.name._replace(sub=sub), end=end) for end, sub in named]
