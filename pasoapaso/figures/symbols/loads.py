"""The loads of a state, drawn on their bars and nodes."""

from collections.abc import Iterable
from math import inf

from ...algebra import dimension
from ...model import RZ, Bar, BarLoad, LineLoad, Load, Misfit, NodeLoad, PointLoad, SupportMove, Temperature, X, Y
from ..canvas.geometry import RIGHT, UP, dot, unit
from ..canvas.lettering import Label
from ..canvas.pens import LOAD, pen, solid
from ..canvas.placer import Fit
from . import imposed
from .arrows import LENGTH, arrow, arrow_at, arrow_spots, couple_at
from .line_loads import LineLoadPainter
from .load_room import CLEAR, GRAZING, LoadRoom


class LoadPainter:
    def __init__(self, space: LoadRoom) -> None:
        self.canvas = space.canvas
        self.layout = space.layout
        self.space = space
        self._tails: dict[tuple[str, float, complex], float] = {}  # how far the point loads at each place reach
        self._labelled: list[tuple[complex, float]] = []  # the tail of each upright arrow, and half its label's width

    def draw(self, loads: Iterable[Load]) -> None:
        """Those that stand on the part of the structure that is drawn."""
        bars, nodes = {bar.name for bar in self.layout.bars}, self.layout.rest
        loads = [load for load in loads if (load.bar in bars if isinstance(load, BarLoad) else load.node in nodes)]
        heated = {load.bar for load in loads if isinstance(load, Temperature) and load.uniform}
        LineLoadPainter(self.space).draw([load for load in loads if isinstance(load, LineLoad)])
        for load in sorted(loads, key=lambda load: float(load.at) if isinstance(load, PointLoad) else inf):
            match load:
                case PointLoad():
                    self._point_load(load)
                case NodeLoad():
                    self._node_load(load)
                case SupportMove():
                    imposed.support_move(self.space, load)
                case Temperature():
                    imposed.temperature(self.space, load)
                case Misfit():
                    imposed.misfit(self.space, load, heated=load.bar in heated)

    def _point_load(self, load: PointLoad) -> None:
        space, bar = self.space, self.space.bar(load.bar)
        at, along = self.layout.pixels(bar, load.at), self.layout.along(bar)
        point = self.layout.ends(bar)[0] + along * at
        forces = [
            (space.axis(bar, axis, load.local) * size.sign(), size) for axis in (Y, X) if (size := load.force[axis])
        ]
        sines = [abs(dot(way, along * 1j)) for way, _ in forces]
        # One that runs along the bar comes first, to stand next to it, on the face that the other leaves free.
        for sine, (way, value) in sorted(zip(sines, forces), key=lambda pair: pair[0] >= GRAZING):
            label = space.amount(value, dimension.FORCE)
            if sine >= GRAZING:
                self._crosswise(bar, at, point, way, label)
            else:
                self._lengthwise(bar, at, point, way, label, sum(other for other, _ in forces) - way)
        if value := load.force[RZ]:
            self.canvas.circle(solid(LOAD), point, 2.4)
            couple_at(self.canvas, point, value.sign(), space.amount(value, dimension.MOMENT), LOAD)

    def _lengthwise(
        self, bar: Bar, at: float, point: complex, way: complex, label: Label | None, across: complex
    ) -> None:
        """Beside the bar, pushing on a pin that stands out of it. `across` is the way of the load's other part."""
        side = self.space.freer_side(bar, at - 2, at + 2)
        if dot(side, across) < 0 and self.space.floor(bar, -side, at - 2, at + 2) <= CLEAR:
            side = -side
        distance = self.space.floor(bar, side, at - 2, at + 2) + 6
        self.space.take(bar, side, at - 2, at + 2, distance + self.canvas.font_size)
        tip = point + side * distance
        tail = tip - way * 26 * self.layout.zoom
        self.canvas.line(pen(LOAD, 0.9), point, tip + side * 3)
        arrow(self.canvas, tail, tip, LOAD)
        self.canvas.label(label, [((tip + tail) / 2 + side * 2, side), *arrow_spots(tip, tail)], LOAD, rank=0)

    def _crosswise(self, bar: Bar, at: float, point: complex, way: complex, label: Label | None) -> None:
        """Long enough to stand out of the bands and labels under it, and behind any other load at the same place."""
        sine = max(abs(dot(way, self.layout.along(bar) * 1j)), 0.5)
        behind = self._tails.get((bar.name, at, way), -0.5) + 2
        reach = max(behind + LENGTH * self.layout.zoom + 2, self.space.floor(bar, -way, at - 2, at + 2) / sine - 2)
        if label is not None and abs(way.imag) > 0.9:
            reach = self._staggered(point, way, reach, self.canvas.width_of(label) / 2)
        self._tails[bar.name, at, way] = reach
        self.space.take(bar, -way, at - 2, at + 2, reach * sine + 22)
        tip, tail = point - way * behind, point - way * reach
        arrow(self.canvas, tail, tip, LOAD)
        self.canvas.label(label, arrow_spots(tip, tail), LOAD, rank=0)

    def _staggered(self, point: complex, way: complex, reach: float, half_width: float) -> float:
        """The length at which an arrow's label clears its neighbours' labels, and theirs clear the arrow."""
        step = self.canvas.font_size + 3
        near = [
            (dot(point - tail, way), abs((tail - point).real) < half_width + 2)
            for tail, other in self._labelled
            if 0.5 < abs((tail - point).real) < half_width + other + 5 and 0 < dot(point - tail, way) < reach + 4 * step
        ]
        for length, is_under in sorted(near):
            if abs(length - reach) < step or (is_under and reach < length):
                reach = length + step
        self._labelled.append((point - way * reach, half_width))
        return reach

    def _node_load(self, load: NodeLoad) -> None:
        point, length = self.layout.nodes[load.node], (LENGTH + 4) * self.layout.zoom
        for component, axis in ((Y, UP), (X, RIGHT)):
            if value := load.force[component]:
                way, label = axis * value.sign(), self.space.amount(value, dimension.FORCE)
                if self.layout.cramped:
                    self._in_a_row(load.node, way, label, length)
                else:
                    arrow_at(self.canvas, point, way, label, LOAD, length=length)
        if value := load.force[RZ]:
            couple_at(self.canvas, point, value.sign(), self.space.amount(value, dimension.MOMENT), LOAD)

    def _in_a_row(self, node: str, way: complex, label: Label | None, length: float) -> None:
        """Its neighbours leave no room to search, and a row of arrows reads best all on one side."""
        hangs = dot(self.layout.outwards(node), way) > 0.5
        near, far = (self.layout.nodes[node] + way * reach * (1 if hangs else -1) for reach in (2, 2 + length))
        arrow(self.canvas, *((near, far) if hangs else (far, near)), LOAD)
        self.canvas.label(label, [(far, unit(far - near))], LOAD, rank=0, fit=Fit.EXACT)
