"""Dimension lines: chains outside the drawing for the nodes, and beside a bar for the loads on it."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from ..algebra import dimension
from ..algebra.number import ZERO, Num
from ..model import Bar, LineLoad, Load, PointLoad
from .canvas import Canvas
from .geometry import DOWN, LEFT, RIGHT, UP, unit
from .layout import Layout
from .lettering import Amount
from .pens import GREY, PALE, pen, thin

_MOST_STEPS = 16  # a longer chain is replaced by its total

_PROBE = 6.0

Station = tuple[Num, complex]  # a coordinate, and its place on the dimension line


def chain(canvas: Canvas, stations: Sequence[Station], side: complex) -> None:
    """Labels go on `side`."""
    along = unit(stations[-1][1] - stations[0][1])
    canvas.line(thin(GREY), stations[0][1] - along * 3, stations[-1][1] + along * 3)
    for _, point in stations:
        canvas.line(thin(GREY), point - side * 4, point + side * 4)
        canvas.line(pen(GREY, 1.2), point - along * (2.4 + 2.4j), point + along * (2.4 + 2.4j), avoid=False)
    for (low, start), (high, end) in pairwise(stations):
        middle, length = (start + end) / 2, high - low
        aside = [(middle + (end - start) * shift, side) for shift in (0.25, -0.25)]
        spots = [(middle - side, side), (middle, -side), *aside, (middle - side * 2, -side)]
        canvas.label(Amount(length, dimension.LENGTH, given=True), spots, GREY, rank=2)


def overall(canvas: Canvas, layout: Layout, loads: Sequence[Load] = ()) -> None:
    """The distances between nodes, below and beside all that is drawn. A beam's loads get a chain of their own."""
    nodes = [layout.structure.nodes[name] for name in layout.rest]
    origin, bounds, gap = layout.bars[0].start, canvas.bounds, canvas.font_size + 9
    xs, ys = _distinct(node.x for node in nodes), _distinct(node.y for node in nodes)
    rows = [xs]
    if layout.structure.is_beam:
        marks = [bar.start.x + at * bar.cos for bar in layout.bars for at in load_stations(bar, loads)]
        if len(fine := _distinct([*xs, *marks])) > len(xs):
            rows = [fine, xs] if len(xs) > 2 else [fine]
    level = bounds.bottom
    for row in rows:
        if len(row) > 1:
            stations = _legible([(x, complex(float(x - origin.x) * layout.scale, level - gap)) for x in row])
            if row is rows[0]:
                _extend(canvas, layout, stations, UP)
            chain(canvas, stations, UP)
            level -= gap + (canvas.font_size + 6) * any(abs(b[1] - a[1]) < 34 for a, b in pairwise(stations))
    if len(ys) > 1:
        on_right = bounds.right - layout.box.right <= layout.box.left - bounds.left + 12
        x = bounds.right + 14 if on_right else bounds.left - 14
        stations = _legible([(y, complex(x, float(y - origin.y) * layout.scale)) for y in ys])
        _extend(canvas, layout, stations, LEFT if on_right else RIGHT)
        chain(canvas, stations, RIGHT if on_right else LEFT)


def _extend(canvas: Canvas, layout: Layout, stations: Sequence[Station], inwards: complex) -> None:
    """An extension line from each station towards its nearest node, for as long as the way is clear."""
    half = _PROBE / 2
    for _, start in stations:
        offsets = [(node - start) / inwards for node in layout.rest.values()]
        distance = min((offset.real for offset in offsets if abs(offset.imag) < 0.01), default=0.0)
        clear = 4.0
        while clear + _PROBE + 6 < distance:
            probe = start + inwards * (clear + half + 3)
            if canvas.obstacles.touches(probe.real, probe.imag, *((half, 1.5) if inwards.real else (1.5, half))):
                break
            clear += _PROBE
        if clear > 4:
            canvas.line(pen(PALE, 0.5, layer=1), start + inwards * 4, start + inwards * clear)


def along_bar(
    canvas: Canvas, layout: Layout, bar: Bar, loads: Sequence[Load], *, always: bool = False, nearest: float = 15.0
) -> None:
    """Where a bar's loads stand, on its freer side; with `always`, its length even if that is all."""
    distances = _distinct([ZERO, bar.length, *load_stations(bar, loads)])
    if len(distances) == 2 and not always:
        return
    (start, end), along = layout.ends(bar), layout.along(bar)
    sides = sorted((along * 1j, along * -1j), key=lambda side: abs(side - (DOWN + 0.3)))
    inset = along * min(14.0, abs(end - start) / 4)

    def cost(option: tuple[float, complex]) -> float:
        distance, side = option
        lines = [(start + inset + side * offset, end - inset + side * offset) for offset in (distance, distance + 10)]
        return distance / 12 + sum(canvas.obstacles.crowding(*line, margin=4) for line in lines)

    distance, side = min(
        ((distance, side) for distance in (nearest, nearest + 11, nearest + 25, nearest + 41) for side in sides),
        key=cost,
    )
    chain(canvas, [(at, start + along * float(at) * layout.scale + side * distance) for at in distances], side)


def load_stations(bar: Bar, loads: Sequence[Load]) -> list[Num]:
    found = []
    for load in loads:
        if isinstance(load, PointLoad) and load.bar == bar.name:
            found.append(load.at)
        elif isinstance(load, LineLoad) and load.bar == bar.name:
            found += load.start, load.stop
    return found


def _distinct(values: Iterable[Num]) -> list[Num]:
    by_size = {float(value): value for value in values}
    return [by_size[size] for size in sorted(by_size)]


def _legible(stations: list[Station]) -> list[Station]:
    cramped = sum(abs(second[1] - first[1]) < 14 for first, second in pairwise(stations))
    return [stations[0], stations[-1]] if len(stations) > _MOST_STEPS + 1 or cramped > 2 else stations
