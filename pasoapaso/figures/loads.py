"""Loads and imposed actions, drawn on their bars and nodes."""

from collections.abc import Iterable, Sequence

from ..algebra import dimension
from ..algebra.number import Num
from ..algebra.worked import Name
from ..model import RZ, Bar, BarLoad, LineLoad, Load, Misfit, NodeLoad, PointLoad, SupportMove, Temperature, X, Y
from .arrows import LENGTH, arrow, arrow_at, arrow_spots, couple_at, head
from .canvas import Canvas
from .geometry import RIGHT, UP, dot, forwards, unit
from .layout import Layout
from .lettering import Amount, Label
from .pens import LOAD, dashed, pen, solid, tint
from .placer import Spot

_CLEAR = 2.5  # between a bar and the tips of its loads
_GRAZING = 0.3  # below this sine, a load is drawn as running along its bar


class LoadPainter:
    def __init__(self, canvas: Canvas, layout: Layout, *, values: bool = True) -> None:
        self.canvas = canvas
        self.layout = layout
        self.values = values
        self._strongest = 0.0
        # For each side of each bar, the stretches that loads already cover and how far from the bar they reach.
        self._stacks: dict[tuple[str, bool], list[tuple[float, float, float]]] = {}

    def draw(self, loads: Iterable[Load]) -> None:
        drawn = {bar.name for bar in self.layout.bars}
        loads = [
            load
            for load in loads
            if (load.bar in drawn if isinstance(load, BarLoad) else load.node in self.layout.rest)
        ]
        lines = [load for load in loads if isinstance(load, LineLoad)]
        self._strongest = max((abs(float(q)) for load in lines for q in (*load.first, *load.last)), default=0.0)
        # The longest go next to the bar, and projected ones outermost.
        for line in sorted(lines, key=lambda load: (load.projected, float(load.start - load.stop))):
            for component in (Y, X):
                if line.first[component] or line.last[component]:
                    self._line_load(line, component)
        for load in loads:
            if isinstance(load, PointLoad):
                self._point_load(load)
            elif isinstance(load, NodeLoad):
                self._node_load(load)
            elif isinstance(load, SupportMove):
                self._support_move(load)
            elif isinstance(load, Temperature):
                self._temperature(load)
            elif isinstance(load, Misfit) and load.elongation:
                bar = self._bar(load.bar)
                label = Name("ΔL"), " = ", _signed(load.elongation, dimension.LENGTH)
                self._beside(bar, self.layout.outer_side(bar), label, either_side=True)

    def _bar(self, name: str) -> Bar:
        return self.layout.structure.bars[name]

    def _amount(self, value: Num, measure: dimension.Dimension) -> Label | None:
        return Amount(abs(value), measure, given=True) if self.values else None

    def _axis(self, bar: Bar, component: int, local: bool) -> complex:
        return (RIGHT, UP)[component] * (self.layout.along(bar) if local else 1)

    def _stack(self, bar: Bar, side: complex, start: float, stop: float, height: float) -> float:
        """Take a band beside a stretch of a bar, beyond what is there. Returns its distance from the bar."""
        bands = self._stacks.setdefault((bar.name, dot(side, self.layout.along(bar) * 1j) > 0), [])
        floor = max((top for low, high, top in bands if low < stop - 0.5 and high > start + 0.5), default=_CLEAR)
        if height:
            bands.append((start, stop, floor + height))
        return floor

    def _line_load(self, load: LineLoad, component: int) -> None:
        bar, layout = self._bar(load.bar), self.layout
        values = load.first[component], load.last[component]
        peak = max(map(float, values), key=abs)
        way = self._axis(bar, component, load.local) * (1 if peak > 0 else -1)
        along, origin = layout.along(bar), layout.ends(bar)[0]
        start, stop = float(load.start) * layout.scale, float(load.stop) * layout.scale
        ends = [origin + along * start, origin + along * stop]
        shares = [float(value) / peak for value in values]
        sine = abs(dot(way, along * 1j))
        if sine < _GRAZING and not (load.projected and sine > 0.05):
            side = layout.outer_side(bar)
            floor = self._stack(bar, side, start, stop, 10 + self.canvas.font_size) + 4
            self._row([end + side * floor for end in ends], way, shares, side, values)
            return
        height = (13 + 11 * abs(peak) / self._strongest + 5 * (values[0] != values[1])) * layout.zoom
        reverse = -min(0.0, *shares) * height
        room = height * sine + self.canvas.font_size + 8
        floor = self._stack(bar, -way, start, stop, room)
        if floor > _CLEAR:
            floor = self._stack(bar, -way, start, stop, reverse) - room + reverse if reverse else floor
        ends = [end - way * floor / max(sine, 0.5) for end in ends]
        if load.projected and sine < 0.9999:
            # A bar drawn alone has arrows on its ends.
            level = min(dot(end, way) for end in ends) - (3 if len(layout.bars) > 1 else 18) - reverse
            ends = [end + way * (level - dot(end, way)) for end in ends]
        self._band(ends, [way * share * height for share in shares], values, based=floor > _CLEAR or load.projected)

    def _band(self, tips: list[complex], arrows: list[complex], values: Sequence[Num], *, based: bool) -> None:
        canvas, line = self.canvas, pen(LOAD, 0.9)
        tails = [tip - vector for tip, vector in zip(tips, arrows)]
        canvas.line(line, *tails)
        canvas.line(tint(LOAD), *tips, *tails[::-1], closed=True, avoid=False)
        if based:
            canvas.line(pen(LOAD, 0.5), *tips)
        for depth in (0.15, 0.55):
            canvas.reserve(*(tip - vector * depth for tip, vector in zip(tips, arrows)))
        steps = max(2, round(abs(tips[1] - tips[0]) / (16 * max(self.layout.zoom, 0.7))))
        for step in range(steps + 1):
            tip = tips[0] + (tips[1] - tips[0]) * step / steps
            vector = arrows[0] + (arrows[1] - arrows[0]) * step / steps
            canvas.line(line, tip - vector, tip - vector * 0.1, avoid=step in (0, steps))
            if abs(vector) > 5:
                back = unit(vector) * min(5.5, abs(vector) / 2)
                corners = tip, tip - back * (1 - 0.36j), tip - back * (1 + 0.36j)
                canvas.line(solid(LOAD), *corners, closed=True, avoid=step in (0, steps))
        normal = unit(tails[1] - tails[0]) * 1j
        sides = [normal if dot(normal, vector) < 0 else -normal for vector in arrows]
        self._intensities(tails, sides, values)

    def _row(
        self, ends: list[complex], way: complex, shares: list[float], side: complex, values: Sequence[Num]
    ) -> None:
        """A load along the bar: short arrows in single file beside it."""
        steps = max(1, round(abs(ends[1] - ends[0]) / 19))
        for step in range(steps):
            position = (step + 0.5) / steps
            centre, share = ends[0] + (ends[1] - ends[0]) * position, shares[0] + (shares[1] - shares[0]) * position
            half = way * (3.5 + 3.5 * abs(share)) * (1 if share >= 0 else -1)
            self.canvas.line(pen(LOAD, 0.9), centre - half, centre + half * 0.6)
            head(self.canvas, centre + half, unit(half), LOAD, 5.5)
        self._intensities([end + side * 2 for end in ends], [side, side], values)

    def _intensities(self, ends: list[complex], sides: list[complex], values: Sequence[Num]) -> None:
        if values[0] == values[1]:
            spots = [(ends[0] + (ends[1] - ends[0]) * share, sides[0]) for share in (0.5, 0.3, 0.7, 0.15, 0.85)]
            self.canvas.label(self._amount(values[0], dimension.PER_LENGTH), spots, LOAD, rank=0)
            return
        for end, other, side, value in zip(ends, ends[::-1], sides, values):
            if value:
                inwards = unit(other - end)
                upright = UP * (1 if side.imag > 0 else -1) if abs(side.imag) > 0.8 else side
                spots = [(end, upright), (end, unit(side + inwards)), (end, unit(side - inwards)), (end, -inwards)]
                self.canvas.label(self._amount(value, dimension.PER_LENGTH), spots, LOAD, rank=0)

    def _point_load(self, load: PointLoad) -> None:
        bar, layout = self._bar(load.bar), self.layout
        at, along = float(load.at) * layout.scale, layout.along(bar)
        point = layout.ends(bar)[0] + along * at
        for component in (Y, X):
            if not (value := load.force[component]):
                continue
            way, label = self._axis(bar, component, load.local) * value.sign(), self._amount(value, dimension.FORCE)
            sine = abs(dot(way, along * 1j))
            if sine < _GRAZING:
                side = -layout.outer_side(bar) if self._stacks else layout.outer_side(bar)
                tip = point + side * (self._stack(bar, side, at - 2, at + 2, 0) + 5)
                tail = tip - way * 26 * layout.zoom
                self.canvas.line(pen(LOAD, 0.9), point, tip + side * 3)
                spots = [((tip + tail) / 2 + side * 2, side), *arrow_spots(tip, tail)]
            else:
                floor = self._stack(bar, -way, at - 2, at + 2, 0)
                reach = max(LENGTH * layout.zoom + 4, floor / max(sine, 0.5) - 2)
                self._stack(bar, -way, at - 2, at + 2, reach - floor + 22)
                tip, tail = point - way * 1.5, point - way * reach
                spots = arrow_spots(tip, tail)
            arrow(self.canvas, tail, tip, LOAD)
            self.canvas.label(label, spots, LOAD, rank=0)
        if value := load.force[RZ]:
            self.canvas.circle(solid(LOAD), point, 2.4)
            couple_at(self.canvas, point, value.sign(), self._amount(value, dimension.MOMENT), LOAD)

    def _node_load(self, load: NodeLoad) -> None:
        point, zoom = self.layout.nodes[load.node], self.layout.zoom
        for component, axis in ((Y, UP), (X, RIGHT)):
            if value := load.force[component]:
                label = self._amount(value, dimension.FORCE)
                arrow_at(self.canvas, point, axis * value.sign(), label, LOAD, length=(LENGTH + 4) * zoom)
        if value := load.force[RZ]:
            couple_at(self.canvas, point, value.sign(), self._amount(value, dimension.MOMENT), LOAD)

    def _support_move(self, load: SupportMove) -> None:
        support, point = self.layout.structure.supports[load.node], self.layout.nodes[load.node]
        turn = complex(float(support.cos), float(support.sin))
        for component, axis in ((Y, UP), (X, RIGHT)):
            if value := load.movement[component]:
                way, label = axis * turn * value.sign(), self._amount(value, dimension.LENGTH)
                gaps = (9.0, 20.0, 26.0)
                arrow_at(
                    self.canvas,
                    point,
                    way,
                    label,
                    LOAD,
                    length=24,
                    gaps=gaps,
                    prefer=self.layout.outwards(load.node),
                    movement=True,
                )
        if value := load.movement[RZ]:
            label = self._amount(value, dimension.ROTATION)
            couple_at(self.canvas, point, value.sign(), label, LOAD, least=20, movement=True)

    def _temperature(self, load: Temperature) -> None:
        bar = self._bar(load.bar)
        top = self.layout.along(bar) * 1j
        if load.faces:
            for side, value in zip((top, -top), load.faces):
                self._beside(bar, side, _signed(value, dimension.TEMPERATURE))
            return
        if load.gradient:
            difference = Amount(abs(load.gradient), dimension.TEMPERATURE, given=True)
            self._beside(bar, top * load.gradient.sign(), (difference, " más caliente"))
        if load.uniform:
            side = -top * load.gradient.sign() if load.gradient else self.layout.outer_side(bar)
            label = Name("ΔT"), " = ", _signed(load.uniform, dimension.TEMPERATURE)
            self._beside(bar, side, label, either_side=not load.gradient)

    def _beside(self, bar: Bar, side: complex, label: Label, *, either_side: bool = False) -> None:
        """A dashed line along one face of a bar, or along both, with a label."""
        start, end = self.layout.ends(bar)
        length, along = self.layout.length(bar), self.layout.along(bar)
        spots: list[Spot] = []
        for face in (side, -side)[: 1 + either_side]:
            inset = along * min(9.0, length / 5)
            self.canvas.line(dashed(LOAD), start + inset + face * 4.5, end - inset + face * 4.5)
            floor = max(self._stack(bar, face, 0, length, 0), 4.5)
            middle = (start + end) / 2 + face * floor
            spots += [(middle + forwards(along) * length * shift, face) for shift in (0, 0.2, -0.2, 0.33, -0.33)]
        self.canvas.label(label if self.values else None, spots, LOAD, rank=0)


def _signed(value: Num, measure: dimension.Dimension) -> Label:
    return "+" * (value.sign() > 0), Amount(value, measure, given=True)
