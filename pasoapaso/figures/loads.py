"""The loads of a state, drawn on their bars and nodes."""

from collections.abc import Iterable

from ..algebra import dimension
from ..model import RZ, Bar, BarLoad, LineLoad, Load, Misfit, NodeLoad, PointLoad, SupportMove, Temperature, X, Y
from . import imposed
from .arrows import LENGTH, arrow, arrow_at, arrow_spots, couple_at
from .canvas import Canvas
from .geometry import RIGHT, UP, dot, unit
from .layout import Layout
from .lettering import Label
from .line_loads import LineLoadPainter
from .load_space import GRAZING, LoadSpace
from .pens import LOAD, pen, solid
from .placer import Fit


class LoadPainter:
    def __init__(self, canvas: Canvas, layout: Layout, *, values: bool = True) -> None:
        self.canvas = canvas
        self.layout = layout
        self.space = LoadSpace(canvas, layout, values=values)
        self._tails: dict[tuple[str, float, complex], float] = {}  # how far the point loads at each place reach

    def draw(self, loads: Iterable[Load]) -> None:
        """Those that stand on the part of the structure that is drawn."""
        bars, nodes = {bar.name for bar in self.layout.bars}, self.layout.rest
        loads = [load for load in loads if (load.bar in bars if isinstance(load, BarLoad) else load.node in nodes)]
        LineLoadPainter(self.space).draw([load for load in loads if isinstance(load, LineLoad)])
        for load in loads:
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
                    imposed.misfit(self.space, load)

    def _point_load(self, load: PointLoad) -> None:
        space, bar = self.space, self.space.bar(load.bar)
        at, along = float(load.at) * self.layout.scale, self.layout.along(bar)
        point = self.layout.ends(bar)[0] + along * at
        for component in (Y, X):
            if value := load.force[component]:
                way = space.axis(bar, component, load.local) * value.sign()
                draw = self._lengthwise if abs(dot(way, along * 1j)) < GRAZING else self._crosswise
                draw(bar, at, point, way, space.amount(value, dimension.FORCE))
        if value := load.force[RZ]:
            self.canvas.circle(solid(LOAD), point, 2.4)
            couple_at(self.canvas, point, value.sign(), space.amount(value, dimension.MOMENT), LOAD)

    def _lengthwise(self, bar: Bar, at: float, point: complex, way: complex, label: Label | None) -> None:
        """Beside the bar, pushing on a pin that stands out of it."""
        side = self.space.freer_side(bar, at - 2, at + 2)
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
        self._tails[bar.name, at, way] = reach
        self.space.take(bar, -way, at - 2, at + 2, reach * sine + 22)
        tip, tail = point - way * behind, point - way * reach
        arrow(self.canvas, tail, tip, LOAD)
        self.canvas.label(label, arrow_spots(tip, tail), LOAD, rank=0)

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
