"""A drawing of a plane structure, built by chained calls.

    Sketch(lettering, structure).bars().supports().hinges().loads(state).node_names().figure()

Arrows look for room among what is already drawn, so they come after bars and supports. Whatever follows `shape`
stands on the displaced structure.
"""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Self

from ..mechanics.results import Law, Shape
from ..model import RZ, Bar, Load, LoadState, Structure
from . import dimensions
from .arrows import LENGTH, arrow, arrow_at, arrow_spots, couple, couple_at
from .canvas import Canvas, Figure
from .geometry import COMPASS, dot, forwards, nearness, unit
from .laws import LawPainter, largest, positive_side
from .layout import LARGE, Layout, Size
from .lettering import Formula, Label, Lettering, Run
from .loads import LoadPainter
from .pens import ACCENT, GREY, INK, PALE, WHITE, hollow, pen, solid
from .placer import Spot
from .supports import SupportPainter

Direction = complex | Sequence[float]  # in global axes; any length
_CROWD = 60  # bars


class Sketch:
    def __init__(
        self, lettering: Lettering, structure: Structure, size: Size = LARGE, only: Collection[str] | None = None
    ) -> None:
        """`only` names the bars of the part to draw, which then fills the figure."""
        self.structure = structure
        self.layout = Layout(structure, size, None if only is None else [structure.bars[name] for name in only])
        count, short = len(self.layout.bars), self.layout.short
        font_size = 9.5 if count > _CROWD or short < 40 else 10.5 if count > 20 else 12.5
        self.canvas = Canvas(lettering, font_size, crowded=count > _CROWD)

    def figure(self, description: str = "") -> Figure:
        return self.canvas.figure(description)

    def bars(self, names: Collection[str] | None = None, *, faint: bool = False, colour: str = INK) -> Self:
        """At rest. Faint bars are thin, dashed and grey."""
        for bar in self._chosen(names):
            line = pen(PALE, 1.1, dash="5 3", layer=1) if faint else pen(colour, self._weight(bar))
            self.canvas.line(line, *self.layout.ends(bar))
        return self

    def shape(self, shape: Shape, *, reach: float | None = None, colour: str = ACCENT) -> Self:
        """The bars that the shape lists, displaced so that the largest movement is `reach` pixels."""
        layout = self.layout
        moves = [*shape.nodes.values(), *(move for moves in shape.bars.values() for move in moves)]
        most = max((abs(complex(*move)) for move in moves), default=0.0)
        scale = (reach or min(24.0, 0.2 * layout.short)) / most if most else 0.0
        for name, move in shape.nodes.items():
            if name in layout.rest:
                layout.nodes[name] = layout.rest[name] + complex(*move) * scale
        for bar in self._chosen(shape.bars):
            (start, end), moves = layout.ends(bar), shape.bars[bar.name]
            step = (end - start) / (len(moves) - 1)
            curve = layout.curves[bar.name] = [
                start + step * i + complex(*move) * scale for i, move in enumerate(moves)
            ]
            self.canvas.line(pen(colour, self._weight(bar)), *_without_straights(curve))
        return self

    def supports(self, nodes: Collection[str] | None = None, *, data: bool = False, colour: str = INK) -> Self:
        """`data` adds the springs' stiffnesses and the rollers' angles."""
        layout, painter = self.layout, SupportPainter(self.canvas, self.layout.zoom, colour)
        for name, support in self.structure.supports.items():
            if name in layout.rest and (nodes is None or name in nodes):
                painter.draw(support, layout.nodes[name], layout.rest[name], layout.leaving(name), data=data)
        return self

    def pinned_supports(self) -> Self:
        """The supports of the pin-jointed model: they hold no rotation, and a spring holds nothing."""
        layout, painter = self.layout, SupportPainter(self.canvas, self.layout.zoom)
        for name, support in self.structure.supports.items():
            if name in layout.rest:
                pinned = replace(support, held=support.held - {RZ}, springs={})
                painter.draw(pinned, layout.nodes[name], layout.rest[name], layout.leaving(name), data=False)
        return self

    def hinges(self) -> Self:
        """The structure's own hinges, and a dot on each node that nothing else marks."""
        for node, point in self.layout.nodes.items():
            ends = [(bar, end) for bar, end in self.structure.ends_at[node] if bar.nodes[1 - end] in self.layout.rest]
            if self.structure.is_hinge(node) and not self.structure.resists_turning(node):
                self.hinge(node)
                continue
            for bar, end in ends:
                if bar.hinges[end]:
                    self.end_hinge(bar.name, end)
            ways = self.layout.leaving(node)
            if len(ways) == 2 and dot(*ways) < -0.98 and node not in self.structure.supports:
                self.canvas.circle(solid(INK), point, 2.6 * self.layout.zoom)
        return self

    def hinge(self, node: str, colour: str = INK) -> Self:
        self.canvas.circle(hollow(colour), self.layout.nodes[node], 3.3 * max(self.layout.zoom, 0.6))
        return self

    def end_hinge(self, bar: str, end: int, colour: str = INK) -> Self:
        zoom = max(self.layout.zoom, 0.6)
        self.canvas.circle(hollow(colour), self.layout.inside(self.structure.bars[bar], end, 5.5 * zoom)[0], 3.1 * zoom)
        return self

    def cut(self, bar: str, label: Label | None = None, colour: str = ACCENT, *, at: float = 0.5) -> Self:
        """A gap at a share of a bar's length; with a label, also the pair of arrows of a tension across it."""
        cut_bar = self.structure.bars[bar]
        point, along = self.layout.inside(cut_bar, 0, at * self.layout.length(cut_bar))
        self.canvas.line(pen(WHITE, 4, layer=6), point - along * 1.2, point + along * 1.2, avoid=False)
        side = self.layout.outer_side(cut_bar)
        for way in (along, -along):
            self.canvas.line(pen(INK, 1.1, layer=7), point + way * (3.2 + 5j), point + way * (3.2 - 5j))
            if label is not None:
                reach = min(28.0, 0.4 * self.layout.length(cut_bar))
                arrow(self.canvas, point + way * reach + side * 9, point + way * 3 + side * 9, colour)
        self.canvas.label(label, [(point + side * 11, side), (point - side * 5, -side)], colour)
        return self

    def hold(self, node: str, direction: Direction | None = None, colour: str = ACCENT) -> Self:
        """An added support: a roller against a direction or, without one, a plate against turning."""
        painter, point = SupportPainter(self.canvas, self.layout.zoom, colour), self.layout.nodes[node]
        if direction is None:
            painter.clamp(point)
            return self
        way, bars, crowding = _way(direction), self.layout.leaving(node), self.canvas.obstacles.crowding
        out = min((way, -way), key=lambda out: (nearness(out, bars) > 0.7, crowding(point + out * 9, point + out * 22)))
        painter.roller(point, out)
        return self

    def node_names(self, names: Collection[str] | None = None, colour: str = INK) -> Self:
        for name in self.layout.nodes:
            if names is None or name in names:
                self.node_label(name, Run(name, "bold"), colour, rank=1)
        return self

    def node_label(self, node: str, label: Label, colour: str = INK, *, rank: int = 1) -> Self:
        point, bars = self.layout.nodes[node], self.layout.leaving(node)
        ways = sorted(COMPASS, key=lambda way: max(round(nearness(way, bars), 3), 0.0))
        spots = [(point + way * distance, way) for distance in (1.5, 9) for way in ways]
        self.canvas.label(label, spots, colour, rank=rank)
        return self

    def bar_names(self, names: Collection[str] | None = None, *, directions: bool = False) -> Self:
        """`directions` puts on each bar an arrowhead that points to its second node."""
        for bar in self._chosen(names):
            share = self._free_share(bar) if directions else 0.5
            if directions:
                tip, along = self.layout.inside(bar, 0, share * self.layout.length(bar) + 3)
                back = along * 6 * self.layout.zoom
                self.canvas.line(pen(INK, 1.1), tip - back * (1 + 0.68j), tip, tip - back * (1 - 0.68j))
            spots = self._bar_spots(bar, -self.layout.outer_side(bar), share)
            self.canvas.label(Formula(bar.name), spots, GREY, rank=3, framed=True)
        return self

    def bar_label(self, bar: str, label: Label, colour: str = INK, *, rank: int = 1) -> Self:
        chosen = self.structure.bars[bar]
        spots = self._bar_spots(chosen, self.layout.outer_side(chosen), self._free_share(chosen))
        self.canvas.label(label, spots, colour, rank=rank)
        return self

    def loads(self, loads: LoadState | Iterable[Load] | None, *, values: bool = True) -> Self:
        drawn = {bar.name for bar in self.layout.bars}
        LoadPainter(self.canvas, self.layout, values=values).draw(
            load
            for load in _listed(loads)
            if getattr(load, "bar", None) in drawn or getattr(load, "node", None) in self.layout.rest
        )
        return self

    def dimensions(self, loads: LoadState | Iterable[Load] | None = None) -> Self:
        """Of the nodes, and of where these loads stand."""
        listed = _listed(loads)
        if not self.structure.is_beam and not self.canvas.crowded:
            for bar in self.layout.bars:
                dimensions.along_bar(self.canvas, self.layout, bar, listed)
        self.canvas.afterwards(lambda: dimensions.overall(self.canvas, self.layout, listed))
        return self

    def force(
        self,
        node: str,
        direction: Direction,
        label: Label | None = None,
        colour: str = ACCENT,
        *,
        movement: bool = False,
    ) -> Self:
        """An arrow at a node. A `movement` has a hollow head and leaves the node where it can."""
        point, length = self.layout.nodes[node], LENGTH * max(self.layout.zoom, 0.7)
        arrow_at(self.canvas, point, _way(direction), label, colour, length=length, pull=movement, movement=movement)
        return self

    def couple(
        self, node: str, sign: int, label: Label | None = None, colour: str = ACCENT, *, movement: bool = False
    ) -> Self:
        """A curved arrow round a node; anticlockwise for a positive sign."""
        couple_at(self.canvas, self.layout.nodes[node], sign, label, colour, movement=movement)
        return self

    def end_force(
        self, bar: str, end: int, force: str, sign: int, label: Label | None = None, colour: str = ACCENT
    ) -> Self:
        """What a node applies to a bar end: "M", "V" or "N", with the signs of `EndForces`."""
        chosen, layout = self.structure.bars[bar], self.layout
        zoom = max(0.6, min(1.0, layout.length(chosen) / 96))
        inwards = layout.along(chosen) * (1 - 2 * end)
        if force == "M":
            centre, tangent = layout.inside(chosen, end, 11 * zoom)
            couple(self.canvas, centre, tangent, sign, label, colour, radius=11 * zoom, degrees=190)
            return self
        point = layout.inside(chosen, end, (31 if force == "V" else 30) * zoom)[0]
        outer = layout.outer_side(chosen)
        if force == "V":
            options = [(point + side * 3, point + side * 24) for side in (outer, -outer)]
        else:
            options = [(point + side * 8, point + side * 8 + inwards * 20 * zoom) for side in (-outer, outer)]
        near, far = min(options, key=lambda option: self.canvas.obstacles.crowding(sum(option) / 2, option[1]))
        way = inwards * (1j if force == "V" else -1) * sign
        arrow(self.canvas, *((near, far) if dot(far - near, way) > 0 else (far, near)), colour)
        spots = arrow_spots(near, far)
        if force == "V":
            spots = [(far, unit(far - near)), (far, unit(unit(far - near) + inwards)), *spots]
        else:
            spots.insert(0, ((near + far) / 2, unit(near - point)))
        self.canvas.label(label, spots, colour)
        return self

    def diagram(
        self,
        laws: Mapping[str, Law],
        force: str,
        *,
        reach: float | None = None,
        values: bool = True,
        signs: bool = True,
    ) -> Self:
        """Of "N", "V" or "M", with its largest ordinate `reach` pixels long."""
        layout, most = self.layout, largest(laws)
        reach = reach or (
            min(46.0, 0.11 * layout.box.width + 6) if self.structure.is_beam else min(40, 0.3 * layout.short)
        )
        painter = LawPainter(self.canvas, reach / most if most else 0.0, values=values, signs=signs)
        for bar in self._chosen(laws):
            painter.draw(laws[bar.name], *layout.ends(bar), positive_side(layout.along(bar), force))
        return self

    def _chosen(self, names: Collection[str] | None) -> list[Bar]:
        return [bar for bar in self.layout.bars if names is None or bar.name in names]

    def _weight(self, bar: Bar) -> float:
        weight = 1.8 if self.structure.kind.is_truss else 1.2 if bar.axial_only else 2.4
        return round(weight * max(self.layout.zoom, 0.6), 1)

    def _free_share(self, bar: Bar) -> float:
        """The middle of a bar, unless another crosses it or a load stands there."""
        length = self.layout.length(bar)
        for share in (0.5, 0.32, 0.68):
            point, along = self.layout.inside(bar, 0, share * length)
            sides = [point + along * 8j, point - along * 8j]
            if not all(self.canvas.obstacles.touches(side.real, side.imag, 4, 4) for side in sides):
                crossed = self.structure.kind.is_truss and any(
                    self.canvas.obstacles.touches(side.real, side.imag, 3, 3) for side in sides
                )
                if not crossed:
                    return share
        return 0.5

    def _bar_spots(self, bar: Bar, side: complex, share: float) -> list[Spot]:
        length = self.layout.length(bar)
        if self.structure.is_beam:
            side = forwards(self.layout.along(bar)) * (1j if side.imag > 0 else -1j)
        points = [self.layout.inside(bar, 0, at * length)[0] for at in (share, 0.38, 0.62, 0.26, 0.74)]
        return [(point + way * 2.5, way) for point in points for way in (side, -side)]


def _way(direction: Direction) -> complex:
    return unit(complex(float(direction[0]), float(direction[1])) if isinstance(direction, Sequence) else direction)


def _listed(loads: LoadState | Iterable[Load] | None) -> list[Load]:
    return list(loads.loads if isinstance(loads, LoadState) else loads or ())


def _without_straights(curve: list[complex]) -> list[complex]:
    chord = unit(curve[-1] - curve[0])
    is_straight = all(abs(((point - curve[0]) / chord).imag) < 0.1 for point in curve)
    return [curve[0], curve[-1]] if is_straight else curve
