"""A drawing of a plane structure, built by chained calls.

    Sketch(lettering, structure).bars().supports().hinges().loads(state).node_names().figure()

Arrows look for room among what is already drawn, so they come after bars and supports. Whatever follows `shape`
stands on the displaced structure.
"""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Self

from ...mechanics.results import DisplacedShape, Law
from ...model import RZ, Bar, Load, LoadState, PointLoad, Structure
from ..canvas.geometry import dot, nearness, unit
from ..canvas.lettering import Label, Lettering, MathLabel
from ..canvas.pens import ACCENT, GREY, INK, PALE, hollow, pen, solid
from ..canvas.placer import Fit
from ..canvas.runs import Run
from ..canvas.surface import Canvas, Figure
from ..diagrams.laws import LawPainter, largest_ordinate, positive_side
from ..symbols import bar_marks, dimensions
from ..symbols import name_spots as naming
from ..symbols.arrows import LENGTH, arrow_at, couple_at
from ..symbols.load_room import CLEAR, LoadRoom
from ..symbols.loads import LoadPainter
from ..symbols.supports import SupportPainter, stiffness_label
from .layout import LARGE, Layout, Size

Direction = complex | Sequence[float]  # in global axes; any length
_CROWD = 60  # bars


class Sketch:
    def __init__(
        self,
        lettering: Lettering,
        structure: Structure,
        size: Size = LARGE,
        only: Collection[str] | None = None,
        *,
        schematic: bool = False,
    ) -> None:
        """`only` names the bars of the part to draw, which then fills the figure. See `Layout` for `schematic`."""
        self.structure = structure
        bars = None if only is None else [structure.bars[name] for name in only]
        self.layout = Layout(structure, size, bars, schematic=schematic)
        count, short = len(self.layout.bars), self.layout.short
        crowded = count > _CROWD or self.layout.cramped
        self.canvas = Canvas(lettering, 9.5 if crowded else 11 if count > 20 or short < 56 else 12.5, crowded=crowded)
        self._taken: dict[str, list[float]] = {}  # by bar, the shares of its length where something stands
        self._end_moments: set[tuple[str, int]] = set()
        self._unhinged: set[str] = set()  # the nodes of a pin-jointed model at which rigid bars stay joined

    def figure(self, description: str = "") -> Figure:
        """A wide beam is centred in its figure, so that its diagrams line up one under another."""
        box = self.layout.box
        is_wide_beam = not box.height and box.width >= LARGE.width - 1
        return self.canvas.figure(description, centre=box.centre.real if is_wide_beam else None)

    def bars(self, names: Collection[str] | None = None, *, faint: bool = False, colour: str = INK) -> Self:
        """At rest. Faint bars are thin, dashed and grey."""
        for bar in self._chosen(names):
            line = pen(PALE, 1.1, dash="5 3", layer=1) if faint else pen(colour, self._weight(bar))
            self.canvas.line(line, *self.layout.ends(bar))
        return self

    def shape(self, shape: DisplacedShape, *, reach: float | None = None, colour: str = ACCENT) -> Self:
        """The bars that the shape lists, displaced so that the largest movement is at most `reach` pixels."""
        self.layout.displace(shape, reach or min(26.0, 0.22 * self.layout.short))
        for bar in self._chosen(shape.bars):
            self.canvas.line(pen(colour, self._weight(bar)), *self.layout.outline(bar))
        return self

    def supports(
        self, nodes: Collection[str] | None = None, *, data: bool = False, colour: str = INK, zoom: float = 1.0
    ) -> Self:
        """`data` adds the springs' stiffnesses and the rollers' angles."""
        layout, painter = self.layout, SupportPainter(self.canvas, min(zoom, self.layout.zoom), colour)
        springs = [spring for support in self.structure.supports.values() for spring in support.springs.items()]
        if all_alike := data and len(springs) > 3 and len({(d == RZ, k) for d, k in springs}) == 1:
            self.canvas.note((stiffness_label(*springs[0]), " en cada apoyo elástico."))
        for name, support in self.structure.supports.items():
            if name in layout.rest and (nodes is None or name in nodes):
                place = layout.nodes[name], layout.rest[name], layout.leaving(name)
                painter.draw(
                    support, *place, stiffnesses=data and not all_alike, angle=data, anchors=self._anchors(name)
                )
        return self

    def pinned_supports(self) -> Self:
        """The supports of the pin-jointed model, which hold no rotation but a rigid bar's."""
        layout, painter = self.layout, SupportPainter(self.canvas, self.layout.zoom)
        rigid = {
            node: sum(bar.section.is_undeformable and not bar.hinges[end] for bar, end in ends)
            for node, ends in layout.ends_at.items()
        }
        clamped = {name for name, support in self.structure.supports.items() if RZ in support.held and rigid.get(name)}
        self._unhinged = clamped | {node for node, count in rigid.items() if count > 1}
        for name, support in self.structure.supports.items():
            if name in layout.rest:
                springs = {direction: k for direction, k in support.springs.items() if direction != RZ}
                held = support.held if name in clamped else support.held - {RZ}
                pinned = replace(support, held=held, springs=springs, assumed=frozenset())
                painter.draw(
                    pinned, layout.nodes[name], layout.rest[name], layout.leaving(name), anchors=self._anchors(name)
                )
        return self

    def _anchors(self, node: str) -> bool:
        return all(bar.axial_only for bar, _ in self.structure.ends_at[node])

    def hinges(self, plated: Collection[str] = ()) -> Self:
        """Its own hinges, clear of the plates that `plated` nodes will get, and a dot on each unmarked node."""
        for node, point in self.layout.nodes.items():
            if self.structure.is_hinge(node) and not self.structure.resists_turning(node):
                self.hinge(node)
                continue
            for bar, end in self.layout.ends_at[node]:
                if bar.hinges[end]:
                    self._end_hinge(bar, end, 9.0 if node in plated else 5.5)
            ways = self.layout.leaving(node)
            if len(ways) == 2 and dot(*ways) < -0.98 and node not in self.structure.supports:
                self.canvas.circle(solid(INK), point, 2.6 * self.layout.zoom)
        return self

    def hinge(self, node: str, colour: str = INK) -> Self:
        radius = min(3.3 * max(self.layout.zoom, 0.6), self.layout.short / 8)
        if node in self._unhinged:
            for bar, end in self.layout.ends_at[node]:
                if bar.hinges[end] or not bar.section.is_undeformable:
                    self._end_hinge(bar, end, 5.5)
        elif radius > 1.4:  # a smaller ring would be a blot
            self.canvas.circle(hollow(colour), self.layout.nodes[node], radius)
        return self

    def _end_hinge(self, bar: Bar, end: int, least: float) -> None:
        """As near the node as it can be without touching another bar."""
        is_thick = any(other.section.is_undeformable for other, _ in self.layout.ends_at[bar.nodes[end]])
        least += 1.5 * is_thick
        zoom, cosine = max(self.layout.zoom, 0.6), self.layout.closest_cosine(bar, end)
        distance = max(least, 5.5 / max(0.4, 1 - max(cosine, 0.0) ** 2) ** 0.5)
        self.canvas.circle(hollow(INK), self.layout.inside(bar, end, distance * zoom)[0], 3.1 * zoom)

    def cut(self, bar: str, label: Label | None = None, colour: str = ACCENT, *, at: float | None = None) -> Self:
        """A gap at a share of a bar's length; with a label, also the pair of arrows of a tension across it."""
        chosen = self.structure.bars[bar]
        share = self._free_share(chosen) if at is None else at
        self._taken.setdefault(bar, []).append(share)
        bar_marks.cut(self.canvas, self.layout, chosen, share, label, colour)
        return self

    def hold(self, node: str, direction: Direction | None = None, colour: str = ACCENT) -> Self:
        """An added support: a roller against a direction or, without one, a plate against turning."""
        painter, point = SupportPainter(self.canvas, self.layout.zoom, colour), self.layout.nodes[node]
        if direction is None:
            painter.clamp(point)
            return self
        way, bars, crowding = _way(direction), self.layout.leaving(node), self.canvas.obstacles.crowding
        out = min((-way, way), key=lambda out: (nearness(out, bars) > 0.7, crowding(point + out * 9, point + out * 22)))
        painter.roller(point, out)
        return self

    def turned_plate(self, node: str, colour: str) -> Self:
        """The plate of a node that has been made to turn, as far round as its bars."""
        bar, end = next(
            ((bar, end) for bar, end in self.layout.ends_at[node] if not bar.hinges[end]), self.layout.ends_at[node][0]
        )
        turn = self.layout.inside(bar, end, 0)[1] / self.layout.along(bar)
        SupportPainter(self.canvas, self.layout.zoom, colour).clamp(self.layout.nodes[node], turn)
        return self

    def node_names(self, names: Collection[str] | None = None, colour: str = INK, *, optional: bool = False) -> Self:
        """An `optional` name with no room beside its node is dropped."""
        if names is None and self.layout.cramped and not naming.node_names_fit(self.layout, self.canvas.font_size):
            supported = list(self.structure.supports)
            names = supported if len(supported) <= 6 else (supported[0], supported[-1])
        for name in self.layout.nodes:
            if names is None or name in names:
                self.node_label(name, Run(name, "bold"), colour, optional=optional)
        return self

    def node_label(self, node: str, label: Label, colour: str = INK, *, rank: int = 1, optional: bool = False) -> Self:
        layout = self.layout
        support = layout.zoom * (node in self.structure.supports)
        spots = naming.node_spots(tuple(layout.leaving(node)), support, naming.room_at(layout, node))
        fit = Fit.EXACT if layout.cramped else Fit.NEAR
        self.canvas.label(label, spots, colour, rank=rank, fit=fit, optional=optional, origin=layout.nodes[node])
        return self

    def bar_names(
        self, names: Collection[str] | None = None, *, directions: bool = False, optional: bool = False
    ) -> Self:
        """`directions` puts on each bar an arrowhead that points to its second node."""
        layout, obvious = self.layout, naming.named_by_their_nodes(self.structure.bars.values())
        for bar in naming.inner_first(layout, self._chosen(names)):
            share = self._free_share(bar)
            if directions and not layout.cramped and layout.length(bar) > 20:
                bar_marks.direction(self.canvas, layout, bar, share)
            if not obvious and not layout.cramped:
                side = layout.outer_side(bar) * (1 if self.structure.kind.is_truss else -1)
                spots = naming.bar_spots(layout, bar, side, share)
                self.canvas.label(
                    MathLabel(bar.name), spots, GREY, rank=3, optional=optional, framed=True, fit=Fit.EXACT
                )
            elif not obvious and not optional:
                self.canvas.leave_out()
        return self

    def bar_label(self, bar: str, label: Label, colour: str = INK, *, rank: int = 1) -> Self:
        """On a sloping bar it follows the slope."""
        chosen = self.structure.bars[bar]
        side = self.layout.outer_side(chosen)
        spots = naming.bar_spots(self.layout, chosen, side, self._free_share(chosen))
        is_level = abs(side.real) < 1e-6 or (abs(side.imag) < 1e-6 and self.layout.short > 80)
        self.canvas.label(label, spots, colour, rank=rank, fit=Fit.EXACT if is_level else Fit.TURNED)
        return self

    def stubs(self, names: Iterable[str]) -> Self:
        """Pale traces of bars that are left out: where they leave the nodes that are drawn, or whole between two."""
        for bar in map(self.structure.bars.__getitem__, names):
            start, end = (self.layout.nodes.get(node) for node in bar.nodes)
            step, line = _way((float(bar.cos), float(bar.sin))) * 20, pen(PALE, self._weight(bar), layer=2)
            if start is not None:
                self.canvas.line(line, start, start + step if end is None else end)
            elif end is not None:
                self.canvas.line(line, end - step, end)
        return self

    def loads(self, loads: LoadState | Iterable[Load] | None, *, values: bool = True, lift: float = CLEAR) -> Self:
        """Distributed loads stand `lift` pixels off their bars."""
        listed = _listed(loads)
        LoadPainter(LoadRoom(self.canvas, self.layout, values=values, lift=lift)).draw(listed)
        for load in listed:
            if isinstance(load, PointLoad):
                self._taken.setdefault(load.bar, []).append(
                    float(load.at) / float(self.structure.bars[load.bar].length)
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
        longer: float = 0.0,
    ) -> Self:
        """An arrow at a node. A `movement` has a hollow head and leaves the node where it can."""
        point, length = self.layout.nodes[node], LENGTH * max(self.layout.zoom, 0.7) + longer
        prefer = self.layout.outwards(node) if node in self.structure.supports else 0j
        arrow_at(self.canvas, point, _way(direction), label, colour, length=length, prefer=prefer, movement=movement)
        return self

    def couple(
        self, node: str, sign: int, label: Label | None = None, colour: str = ACCENT, *, movement: bool = False
    ) -> Self:
        """A curved arrow round a node; anticlockwise for a positive sign."""
        point = self.layout.nodes[node]
        # Between two supports, a label could be taken for either's.
        outwards = (point - self.layout.box.centre).real if node in self.structure.supports and not movement else 0.0
        couple_at(self.canvas, point, sign, label, colour, movement=movement, prefer=complex(round(outwards)))
        return self

    def end_force(
        self, bar: str, end: int, force: str, sign: int, label: Label | None = None, colour: str = ACCENT
    ) -> Self:
        """What a node applies to a bar end: "M", "V" or "N", with the signs of `EndForces`. Moments come first."""
        sign *= self.structure.convention.turn if force == "M" else 1
        arguments = self.canvas, self.layout, self.structure.bars[bar], end, sign, label, colour
        if force == "M":
            self._end_moments.add((bar, end))
            bar_marks.end_moment(*arguments)
        elif force == "V":
            bar_marks.end_shear(*arguments, after_moment=(bar, end) in self._end_moments)
        else:
            bar_marks.end_axial(*arguments)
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
        layout = self.layout
        longest = max(map(layout.length, layout.bars))
        usual = min(40, max(0.3 * layout.short, 0.14 * longest))
        if not layout.box.height:  # a beam's is taller the more values each bar has to show
            extra = max(len(law.stretches) for law in laws.values()) - 3
            usual = min(48, layout.box.width / 10 + 8) + 9 * min(max(extra, 0), 4) if force != "N" else 22
        most = largest_ordinate(laws)
        only_extremes = layout.cramped and layout.box.height > 0
        scale = (reach or usual) / most if most else 0.0
        painter = LawPainter(self.canvas, scale, values=values and not only_extremes, signs=signs)
        drawn = dict.fromkeys(bar for bar in self._chosen(laws) if force == "N" or not bar.axial_only)
        # A constant value is written first, to speak for the ends that meet it.
        for bar in sorted(drawn, key=lambda bar: any(any(s.coefficients[1:]) for s in laws[bar.name].stretches)):
            law, outside = laws[bar.name], layout.outer_side(bar) if layout.box.height else None
            busy = [sum(other in drawn for other, _ in layout.ends_at[node]) > 2 for node in bar.nodes]
            side = positive_side(law, force, layout.along(bar), outside)
            is_mirrored = force == "M" and self.structure.convention.on_compressed_side
            painter.draw(law, *layout.ends(bar), -side if is_mirrored else side, busy)
        if values and only_extremes:
            painter.label_extremes()
        return self

    def _chosen(self, names: Collection[str] | None) -> list[Bar]:
        return [bar for bar in self.layout.bars if names is None or bar.name in names]

    def _weight(self, bar: Bar) -> float:
        weight = 1.8 if self.structure.kind.is_truss else 1.2 if bar.axial_only else 2.4
        weight *= 2 if bar.section.is_undeformable else 1
        return round(max(0.5, weight * min(max(self.layout.zoom, 0.6), self.layout.short / 24)), 1)

    def _free_share(self, bar: Bar) -> float:
        crossed = [] if self.canvas.crowded or self.structure.is_beam else naming.crossings(self.layout, bar)
        return naming.free_share(self.layout, bar, crossed + self._taken.get(bar.name, []))


def _way(direction: Direction) -> complex:
    return unit(complex(float(direction[0]), float(direction[1])) if isinstance(direction, Sequence) else direction)


def _listed(loads: LoadState | Iterable[Load] | None) -> list[Load]:
    return list(loads.loads if isinstance(loads, LoadState) else loads or ())
