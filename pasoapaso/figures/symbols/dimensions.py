"""Dimension lines: chains outside the drawing for the nodes, and beside a bar for the loads on it."""

from collections.abc import Iterable, Sequence
from itertools import pairwise, product
from math import inf

from ...algebra import dimension
from ...algebra.number import ZERO, Num
from ...model import Bar, Load, SpanLoad
from ..canvas.geometry import DOWN, LEFT, RIGHT, UP, unit
from ..canvas.lettering import Amount
from ..canvas.pens import GREY, PALE, pen, thin
from ..canvas.placer import Fit
from ..canvas.surface import Canvas
from ..plane.layout import Layout
from ..plane.short_bars import NOT_TO_SCALE

_MOST_STEPS = 16  # a longer chain is replaced by its total
_PROBE = 6.0

Station = tuple[Num, complex]  # a coordinate, and its place on the dimension line


def chain(canvas: Canvas, stations: Sequence[Station], side: complex) -> None:
    """Labels go on `side`. Equal steps that are too many or too short for a label each share one."""
    along = unit(stations[-1][1] - stations[0][1])
    canvas.line(thin(GREY), stations[0][1] - along * 3, stations[-1][1] + along * 3)
    for _, point in stations:
        canvas.line(thin(GREY), point - side * 4, point + side * 4)
        canvas.line(pen(GREY, 1.2), point - along * (2.4 + 2.4j), point + along * (2.4 + 2.4j), avoid=False)
    steps = [(high - low, start, end) for (low, start), (high, end) in pairwise(stations)]
    if len(steps) > 2 and _is_regular(stations) and (len(steps) > _MOST_STEPS or abs(steps[0][2] - steps[0][1]) < 22):
        total = _length(stations[-1][0] - stations[0][0])
        middle = (stations[0][1] + stations[-1][1]) / 2
        canvas.label((f"{len(steps)} × ", _length(steps[0][0]), " = ", total), [(middle + side * 3, side)], GREY)
        return
    for length, start, end in steps:
        middle, label = (start + end) / 2, _length(length)
        fits = abs(along.real) * canvas.width_of(label) + abs(along.imag) * canvas.font_size + 4 < abs(end - start)
        if fits:
            aside = [(middle + (end - start) * shift, side) for shift in (0.25, -0.25)]
            spots = [(middle - side, side), (middle, -side), *aside]
        else:  # it goes past the ticks, once the rest have their places
            spots = [(middle + way * 3, way) for way in (-side, side)]
            spots += [(middle - side * 3 - lean * 7, unit(lean - side)) for lean in (along, -along)]
        canvas.label(label, spots, GREY, rank=2 + (not fits), fit=Fit.NEAR if fits else Fit.EXACT)


def overall(canvas: Canvas, layout: Layout, loads: Sequence[Load] = ()) -> None:
    """The distances between nodes, below and beside all that is drawn. A beam's loads get a chain of their own."""
    nodes = [(layout.structure.nodes[name], point) for name, point in layout.rest.items()]
    bounds, gap = canvas.bounds, canvas.font_size + 9
    xs = _distinct((node.x, complex(point.real)) for node, point in nodes)
    ys = _distinct((node.y, point.imag * 1j) for node, point in nodes)
    rows = [_legible(canvas, xs)]
    if layout.structure.is_beam:
        marks = [
            (bar.start.x + at * bar.cos, layout.ends(bar)[0].real + layout.along(bar) * layout.pixels(bar, at))
            for bar in layout.bars
            for at in load_stations(bar, loads)
        ]
        if len(fine := _distinct([*marks, *xs])) > len(xs) and _is_legible(fine):
            rows = [fine, *rows] if len(xs) > 2 else [fine]

    def below(row: list[Station]) -> None:
        level = canvas.bounds.bottom - gap + 4 * (row is not rows[0])
        stations = [(x, point + level * 1j) for x, point in row]
        if row is rows[0] and len(row) <= _MOST_STEPS + 1:
            _extend(canvas, layout, stations, UP)
        chain(canvas, stations, UP)

    if len(xs) > 1:
        below(rows[0])
    if len(rows) > 1:
        canvas.afterwards(lambda: below(rows[1]))
    if len(ys) > 1:
        on_right = bounds.right - layout.box.right <= layout.box.left - bounds.left + 12
        stations = [
            (y, point + (bounds.right + 14 if on_right else bounds.left - 14)) for y, point in _legible(canvas, ys)
        ]
        _extend(canvas, layout, stations, LEFT if on_right else RIGHT)
        chain(canvas, stations, RIGHT if on_right else LEFT)
    if not layout.to_scale:
        canvas.note(NOT_TO_SCALE)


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
    (start, end), along = layout.ends(bar), layout.along(bar)
    marks = _distinct(
        (at, start + along * layout.pixels(bar, at)) for at in (*load_stations(bar, loads), ZERO, bar.length)
    )
    if len(marks) == 2 and not always:
        return
    sides = sorted((along * 1j, along * -1j), key=lambda side: abs(side - (DOWN + 0.3)))
    inset = along * min(14.0, abs(end - start) / 4)

    best = inf, 0j, 0.0
    for distance, side in product((nearest, nearest + 11, nearest + 25, nearest + 41), sides):
        if (cost := distance / 12) < best[0]:
            for offset in (distance, distance + 10):
                cost += canvas.obstacles.crowding(
                    start + inset + side * offset, end - inset + side * offset, 4, best[0]
                )
            if cost < best[0]:
                best = cost, side, distance
    _, side, distance = best
    chain(canvas, [(at, point + side * distance) for at, point in marks], side)


def load_stations(bar: Bar, loads: Sequence[Load]) -> list[Num]:
    return [at for load in loads if isinstance(load, SpanLoad) and load.bar == bar.name for at in load.stations]


def _length(value: Num) -> Amount:
    return Amount(value, dimension.LENGTH, given=True)


def _distinct(stations: Iterable[Station]) -> list[Station]:
    by_size = {float(station[0]): station for station in stations}
    return [by_size[size] for size in sorted(by_size)]


def _is_regular(stations: Sequence[Station]) -> bool:
    return all(high - low == stations[1][0] - stations[0][0] for (low, _), (high, _) in pairwise(stations))


def _is_legible(stations: Sequence[Station]) -> bool:
    cramped = sum(abs(second[1] - first[1]) < 14 for first, second in pairwise(stations))
    return (len(stations) <= _MOST_STEPS + 1 and cramped <= 2) or _is_regular(stations)


def _legible(canvas: Canvas, stations: list[Station]) -> list[Station]:
    if _is_legible(stations):
        return stations
    canvas.leave_out()
    return [stations[0], stations[-1]]
