"""A beam's mechanism, one straight stretch after another, by similar triangles."""

from __future__ import annotations

from dataclasses import dataclass, field
from itertools import groupby, pairwise
from typing import Literal, NamedTuple

from ....algebra.number import ONE, ZERO, Num
from ....model import RZ, Y
from ....steps.line import NOTHING, Expr, Line, Quantity, as_expr
from ..line import InfluenceLine
from .ordinates import Known, between, ordinate_name, worked_out


@dataclass(eq=False)
class Stretch:
    """Between hinges, or up to the released section. A hinged node is one of no length."""

    ends: list[tuple[str, Num, int]]  # with any end of the route between: the place, its x, and the side of a jump
    known: list[Known] = field(default_factory=list)
    slope: Expr | None = None
    is_done: bool = False

    @property
    def name(self) -> tuple[str, str]:
        return self.ends[0][0], self.ends[-1][0]

    def at(self, end: int) -> Known | None:
        return next((known for known in self.known if known.x == self.ends[end][1]), None)

    @property
    def is_still(self) -> bool:
        return not any(known.ordinate.value for known in self.known)

    @property
    def is_point(self) -> bool:
        return self.ends[0][1] == self.ends[-1][1]


class Reasoning(NamedTuple):
    """Why a stretch moves as it does.

    It `turns` about a pivot, `joins` two places that move, `slides`, or `follows` the slope of the unit displacement.
    A `pair` is the two at the section, each about its pivot.
    """

    kind: Literal["pair", "turns", "joins", "slides", "follows"]
    stretch: tuple[str, str]
    pivots: tuple[str, ...]
    lines: list[Line]
    distances: tuple[Num, ...] = ()


class Triangles:
    template = "triangulos"

    def __init__(self, line: InfluenceLine) -> None:
        self._effect, self._structure = line.effect, line.movement.links.structure
        self._unit, self._facing = line.effect.ordinate_unit, line.effect.facing
        self._route = line.route
        self.steps: list[Reasoning] = []
        self._stretches: list[Stretch] = []
        self._cut = -1  # the stretch to the left of the section
        self._lay_out()
        while self._pass_on() or self._settle_one() or self._settle_pair():
            pass

    @staticmethod
    def suits(line: InfluenceLine) -> bool:
        structure = line.movement.links.structure
        pairs = {frozenset(pair) for pair in pairwise(sorted(structure.nodes, key=lambda n: structure.nodes[n].x))}
        is_chain = len(pairs) == len(structure.bars) and pairs == {frozenset(b.nodes) for b in structure.bars.values()}
        is_square = not any(support.angle for support in structure.supports.values())
        return structure.is_beam and is_chain and is_square

    @property
    def is_complete(self) -> bool:
        return all(stretch.is_done or (stretch.is_point and stretch.known) for stretch in self._stretches)

    @property
    def ordinates(self) -> list[Quantity]:
        return [known.ordinate for stretch in self._stretches for known in stretch.known]

    @property
    def still(self) -> list[tuple[str, str]]:
        """Neighbours go together."""
        groups = groupby((stretch for stretch in self._stretches if not stretch.is_point), lambda s: s.is_still)
        return [(run[0].name[0], run[-1].name[1]) for run in (list(own) for is_still, own in groups if is_still)]

    @property
    def paragraphs(self) -> list[list[Reasoning]]:
        """Each ends with a step that has lines."""
        cuts = [0, *(n for n, step in enumerate(self.steps, 1) if step.lines), len(self.steps)]
        return [self.steps[start:stop] for start, stop in pairwise(cuts) if start < stop]

    def _lay_out(self) -> None:
        structure, effect = self._structure, self._effect
        nodes = sorted(structure.nodes.values(), key=lambda node: node.x)
        bars = {frozenset(bar.nodes): bar for bar in structure.bars.values()}
        self._stretches.append(Stretch([(nodes[0].name, nodes[0].x, 0)]))
        self._support(nodes[0].name)
        for left, right in pairwise(nodes):
            bar = bars[frozenset((left.name, right.name))]
            hinges = bar.hinges if bar.start.name == left.name else bar.hinges[::-1]
            if hinges[0]:
                self._split(left.name, left.x)
            if effect.cuts(bar):
                self._cut = len(self._stretches) - 1
                self._split(effect.place, bar.start.x + bar.span[0] * effect.share, effect.force == "V")
            if hinges[1]:
                self._split(right.name, right.x)
            self._support(right.name)
        self._stretches[-1].ends.append((nodes[-1].name, nodes[-1].x, 0))

    def _split(self, place: str, x: Num, jumps: bool = False) -> None:
        self._stretches[-1].ends.append((place, x, -jumps))
        self._stretches.append(Stretch([(place, x, +jumps)]))

    def _support(self, node: str) -> None:
        stretch, effect = self._stretches[-1], self._effect
        if node in (self._route.first, self._route.last):
            stretch.ends.append((node, self._structure.nodes[node].x, 0))
        for d in self._structure.supports[node].acting if node in self._structure.supports else ():
            move = ONE * effect.sense if (effect.force, effect.place, effect.direction) == ("R", node, d) else ZERO
            if d == Y:
                ordinate = Quantity(ordinate_name(node), move, self._unit, given=True)
                stretch.known.append(Known(node, self._structure.nodes[node].x, ordinate))
            elif d == RZ:
                stretch.slope = as_expr(move)

    def _pass_on(self) -> bool:
        """Across a hinge goes the ordinate; across the section, the slope too."""
        for n, (left, right) in enumerate(pairwise(self._stretches)):
            is_cut, is_shear = n == self._cut, self._effect.force == "V"
            for source, target, end, way in ((left, right, 0, 1), (right, left, -1, -1)):
                if (known := source.at(-1 - end)) and not target.at(end):
                    place, x, side = target.ends[end]
                    value = known.ordinate + way if is_cut and is_shear else known.ordinate
                    target.known.append(Known(place, x, Line(ordinate_name(place, side), value, self._unit)))
                    return True
                if is_cut and source.slope is not None and target.slope is None:
                    target.slope = source.slope if is_shear else source.slope - way * self._facing
                    return True
        return False

    def _settle_one(self) -> bool:
        for stretch in self._stretches:
            places = list({float(known.x): known for known in reversed(stretch.known)}.values())[::-1]
            if not stretch.is_done and len(places) + (stretch.slope is not None) > 1:
                self._settle(stretch, places)
                return True
        return False

    def _settle(self, stretch: Stretch, places: list[Known]) -> None:
        first, last, slope = places[0], places[-1], stretch.slope
        lines = []
        for end in range(len(stretch.ends)):
            if not stretch.at(end):
                place, x, side = stretch.ends[end]
                rise = (slope or NOTHING) * worked_out(x - first.x)
                formula = between(first, last, x) if places[1:] else first.ordinate + rise
                lines.append(Line(ordinate_name(place, side), formula, self._unit))
                stretch.known.append(Known(place, x, lines[-1]))
        if places[1:]:
            stretch.slope = (last.ordinate - first.ordinate) / worked_out(last.x - first.x)
        stretch.is_done = True
        pivots = tuple(known.place for known in places if not known.ordinate.value)
        if stretch.is_point or stretch.is_still:
            return
        if places[1:]:
            if lines or not any(step.kind == "pair" and pivots[:1] and pivots[0] in step.pivots for step in self.steps):
                self.steps.append(Reasoning("turns" if pivots else "joins", stretch.name, pivots, lines))
        else:
            self.steps.append(Reasoning("follows" if slope and slope.value else "slides", stretch.name, pivots, lines))

    def _settle_pair(self) -> bool:
        """Neither side of the section can move without the other."""
        if self._cut < 0:
            return False
        left, right = self._stretches[self._cut : self._cut + 2]
        if left.is_done or right.is_done or not (left.known and right.known):
            return False
        place, x, _ = right.ends[0]
        first, last = left.known[0], right.known[0]
        if first.ordinate.value or last.ordinate.value or x in (first.x, last.x):
            return False
        before, beyond, whole = (worked_out(d) for d in (x - first.x, last.x - x, last.x - first.x))
        if self._effect.force == "V":
            lines = [Line(ordinate_name(place, -1), -before / whole), Line(ordinate_name(place, 1), beyond / whole)]
        else:
            lines = [Line(ordinate_name(place), self._facing * before * beyond / whole, self._unit)]
        left.known.append(Known(place, x, lines[0]))
        right.known.append(Known(place, x, lines[-1]))
        pivots = first.place, last.place
        self.steps.append(Reasoning("pair", pivots, pivots, lines, (before.value, beyond.value)))
        return True
