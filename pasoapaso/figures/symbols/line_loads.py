"""Distributed loads: bands of arrows, stacked where several share a bar."""

from collections.abc import Sequence
from itertools import chain, permutations, product
from typing import NamedTuple

from ...algebra import dimension
from ...algebra.number import Num
from ...model import LineLoad, X, Y, Z
from ..canvas.geometry import UP, dot, unit
from ..canvas.pens import LOAD, pen, solid, tint
from ..canvas.placer import Spot
from ..canvas.surface import Canvas
from .arrows import head
from .load_room import CLEAR, GRAZING, LoadRoom

_LINE = pen(LOAD, 0.9)
_LOWER_END = 0.55  # at most, of a trapezoid in letters, whose samples may be nearly equal


class _Uniform(NamedTuple):
    """The outer edge of a uniform load."""

    start: complex
    end: complex
    side: complex
    value: Num


class LineLoadPainter:
    def __init__(self, space: LoadRoom) -> None:
        self.space = space
        self.canvas = space.canvas
        self._uniform: dict[float, list[_Uniform]] = {}
        self._corners: list[tuple[complex, Num, list[Spot]]] = []  # of the loads that vary

    def draw(self, loads: Sequence[LineLoad]) -> None:
        strongest = max((abs(float(q)) for load in loads for q in chain(*load.ordinates)), default=0.0)
        # The longest go next to the bar, and projected ones outermost.
        for load in sorted(loads, key=lambda load: (load.projected, float(load.start - load.stop))):
            for component in (Y, X, Z):
                if any(load.component(component)):
                    self._component(load, component, self._chained(load, loads, component), strongest)
        self._label_corners()
        for start, end, side, value in chain.from_iterable(self._uniform.values()):
            self._label(
                value, [(start + (end - start) * share, side) for share in (0.5, 0.35, 0.65, 0.2, 0.8, 0.1, 0.9)]
            )

    def _chained(self, load: LineLoad, loads: Sequence[LineLoad], component: int) -> set[float]:
        """Its ordinates, and those of the stretches in line with it that carry on from it with no step."""
        if all(other.is_uniform for other in loads):
            return set(map(float, load.component(component)))
        layout, way = self.space.layout, self.space.layout.along(self.space.bar(load.bar))
        kin = {
            other: self._corners_of(other, component)
            for other in loads
            if (other.local, other.projected) == (load.local, load.projected)
            and abs(dot(layout.along(self.space.bar(other.bar)), way)) > 0.9999
        }
        found = [(load, kin.pop(load))]
        for _, corners in found:
            found += [(other, kin.pop(other)) for other, own in list(kin.items()) if own & corners]
        return {float(value) for one, _ in found for value in one.component(component)}

    def _corners_of(self, load: LineLoad, component: int) -> set[tuple[int, int, Num]]:
        layout, bar = self.space.layout, self.space.bar(load.bar)
        points = (layout.ends(bar)[0] + layout.along(bar) * layout.pixels(bar, at) for at in load.stations)
        values = load.component(component)
        return {(round(point.real * 7), round(point.imag * 7), value) for point, value in zip(points, values) if value}

    def _label_corners(self) -> None:
        """Where two stretches meet at one height, one label serves both."""
        told = [(end, run.value) for runs in self._uniform.values() for run in runs for end in run[:2]]
        for corner, value, spots in self._corners:
            if not any(abs(corner - other) < 0.01 and abs(value) == abs(same) for other, same in told):
                told.append((corner, value))
                self._label(value, spots)

    def _component(self, load: LineLoad, component: int, outline: set[float], strongest: float) -> None:
        """`outline` has the ordinates of all that is drawn to one scale with it."""
        space, layout, bar = self.space, self.space.layout, self.space.bar(load.bar)
        values = load.component(component)
        peak = max(map(float, values), key=abs)
        shares = [float(value) / peak for value in values]
        if values[0].symbols and 0 < 1 - min(shares) < 1 - _LOWER_END:
            shares = [_LOWER_END if share < 1 else share for share in shares]
        way, along = space.axis(bar, component, load.local) * (1 if peak > 0 else -1), layout.along(bar)
        stretch = layout.pixels(bar, load.start), layout.pixels(bar, load.stop)
        ends = [layout.ends(bar)[0] + along * distance for distance in stretch]
        sine, label_room = abs(dot(way, along * 1j)), self.canvas.font_size + 8
        if sine < (0.05 if load.projected else GRAZING):
            side = space.freer_side(bar, *stretch)
            floor = space.floor(bar, side, *stretch) + 5.5
            space.take(bar, side, *stretch, floor + label_room)
            self._row([end + side * floor for end in ends], way, shares, side, values)
            return
        top = max(map(abs, outline))
        height = (13 + 11 * top / strongest + 5 * (len(outline) > 1)) * layout.zoom * abs(peak) / top
        floor, reverse = space.floor(bar, -way, *stretch), -min(0.0, *shares) * height
        floor = max(floor, space.lift)
        is_apart = floor > CLEAR or (load.projected and sine < 0.9999)
        if floor > space.lift and reverse:  # the part of the other sign hangs below the band's base line
            floor += reverse + label_room
        elif is_apart and reverse:
            floor += reverse
        space.take(bar, -way, *stretch, floor + height * sine + label_room)
        ends = [end - way * floor / max(sine, 0.5) for end in ends]
        if load.projected and sine < 0.9999:
            # A bar drawn alone has arrows on its ends.
            level = min(dot(end, way) for end in ends) - (3 if len(layout.bars) > 1 else 18)
            ends = [end + way * (level - dot(end, way)) for end in ends]
        if is_apart:
            self.canvas.line(pen(LOAD, 0.5), *ends)
        self._band(ends, [way * share * height for share in shares], values)

    def _band(self, tips: list[complex], arrows: list[complex], values: Sequence[Num]) -> None:
        canvas, tails = self.canvas, [tip - vector for tip, vector in zip(tips, arrows)]
        canvas.line(_LINE, *tails)
        canvas.area(tint(LOAD), *tips, *tails[::-1])
        # A box, or a few lines along the band, keep labels out and cost less than every arrow would.
        span = tips[1] - tips[0]
        if arrows[0] == arrows[1] and not span.real * span.imag and not dot(span, arrows[0]):
            canvas.reserve_box(tips[0], tails[1])
        else:
            for depth in (0.05, 0.29, 0.53, 0.77):
                canvas.reserve(*(tip - vector * depth for tip, vector in zip(tips, arrows)))
        steps = max(
            1 + (arrows[0] != arrows[1]), round(abs(tips[1] - tips[0]) / (16 * max(self.space.layout.zoom, 0.7)))
        )
        pitch = (tips[1] - tips[0]) / steps
        if arrows[0] == arrows[1]:
            _arrows(canvas, tips[0], pitch, steps + 1, arrows[0])
        else:
            for step in range(steps + 1):
                _arrows(canvas, tips[0] + pitch * step, pitch, 1, arrows[0] + (arrows[1] - arrows[0]) * step / steps)
        for tip, tail in zip(tips, tails):
            wing = unit(tail - tip) * 2j
            canvas.reserve(tail, tip + wing, tip - wing, tail, drawn=True)
        normal = unit(tails[1] - tails[0]) * 1j
        self._intensities(tails, [normal if dot(normal, vector) < 0 else -normal for vector in arrows], values)

    def _row(
        self, ends: list[complex], way: complex, shares: list[float], side: complex, values: Sequence[Num]
    ) -> None:
        """A load along the bar: short arrows in single file beside it."""
        steps = max(1, round(abs(ends[1] - ends[0]) / 19))
        for step in range(steps):
            position = (step + 0.5) / steps
            centre, share = ends[0] + (ends[1] - ends[0]) * position, shares[0] + (shares[1] - shares[0]) * position
            half = way * (3.5 + 3.5 * abs(share)) * (1 if share >= 0 else -1)
            self.canvas.line(_LINE, centre - half, centre + half * 0.6, avoid=False)
            self.canvas.reserve(centre - half, centre + half)
            head(self.canvas, centre + half, unit(half), LOAD, 5.5)
        self._intensities([end + side * 2 for end in ends], [side, side], values)

    def _intensities(self, ends: list[complex], sides: list[complex], values: Sequence[Num]) -> None:
        if values[0] == values[1]:
            self._join(_Uniform(ends[0], ends[1], sides[0], values[0]))
            return
        for end, other, side, value in zip(ends, ends[::-1], sides, values):
            if value:
                inwards = unit(other - end)
                upright = UP * (1 if side.imag > 0 else -1) if abs(side.imag) > 0.8 else side
                spots = [(end, way) for way in (upright, unit(side + inwards), unit(side - inwards), -inwards)]
                steps = [step for step in (8, 16) if step < abs(other - end) / 4]
                spots += [(end + inwards * step, unit(side + inwards)) for step in steps]
                self._corners.append((end, value, spots))

    def _join(self, new: _Uniform) -> None:
        """A load that carries on unchanged from bar to bar is labelled once."""
        runs = self._uniform.setdefault(float(new.value), [])
        for old in [old for old in runs if abs(old.side - new.side) < 1e-6]:
            for ours, theirs in product(permutations(new[:2]), permutations(old[:2])):
                if abs(ours[0] - theirs[0]) < 0.01 and dot(ours[1] - ours[0], theirs[1] - theirs[0]) < 0:
                    runs.remove(old)
                    new = new._replace(start=ours[1], end=theirs[1])
                    break
        runs.append(new)

    def _label(self, value: Num, spots: list[Spot]) -> None:
        self.canvas.label(self.space.amount(value, dimension.PER_LENGTH), spots, LOAD, rank=0)


def _arrows(canvas: Canvas, tip: complex, pitch: complex, count: int, vector: complex) -> None:
    canvas.repeat(_LINE, tip - vector, pitch, count, vector * 0.9)
    if abs(vector) > 5:
        back = unit(vector) * min(5.5, abs(vector) / 2)
        canvas.repeat(solid(LOAD), tip, pitch, count, -back * (1 - 0.36j), back * -0.72j)
