"""The room beside each bar, which its loads share."""

from ...algebra.dimension import Dimension
from ...algebra.number import Num
from ...model import Bar
from ..canvas.geometry import RIGHT, UP, dot
from ..canvas.lettering import Amount, Label
from ..canvas.surface import Canvas
from ..plane.layout import Layout

CLEAR = 2.5  # between a bar and the tips of its loads
GRAZING = 0.3  # below this sine, a load is drawn as running along its bar


class LoadRoom:
    def __init__(self, canvas: Canvas, layout: Layout, *, values: bool, lift: float = CLEAR) -> None:
        """Distributed loads stand `lift` pixels off their bars."""
        self.canvas = canvas
        self.layout = layout
        self.values = values
        self.lift = lift
        self.dashed: set[tuple[str, complex]] = set()  # the faces that already show an imposed action
        # For each face of each bar, the stretches that loads cover and how far from the bar they reach.
        self._bands: dict[tuple[str, bool], list[tuple[float, float, float]]] = {}

    def bar(self, name: str) -> Bar:
        return self.layout.structure.bars[name]

    def amount(self, value: Num, measure: Dimension) -> Label | None:
        return Amount(abs(value), measure, given=True) if self.values else None

    def axis(self, bar: Bar, component: int, local: bool) -> complex:
        return (RIGHT, UP)[component] * (self.layout.along(bar) if local else 1)

    def floor(self, bar: Bar, side: complex, start: float, stop: float) -> float:
        """How far from the bar the free room begins, between two distances along it. All are in pixels."""
        tops = (top for low, high, top in self._face(bar, side) if low < stop - 0.5 and high > start + 0.5)
        return max(tops, default=CLEAR)

    def take(self, bar: Bar, side: complex, start: float, stop: float, top: float) -> None:
        self._face(bar, side).append((start, stop, top))

    def freer_side(self, bar: Bar, start: float, stop: float) -> complex:
        outer = self.layout.outer_side(bar)
        return min((outer, -outer), key=lambda side: self.floor(bar, side, start, stop))

    def _face(self, bar: Bar, side: complex) -> list[tuple[float, float, float]]:
        return self._bands.setdefault((bar.name, dot(side, self.layout.along(bar) * 1j) > 0), [])
