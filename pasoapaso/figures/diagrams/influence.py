"""An influence line on its base, with its ordinates or with a train of loads on it."""

from collections.abc import Sequence
from math import ceil, log10
from typing import NamedTuple

from ...algebra.number import Num, num
from ...mechanics.results import Law
from ..canvas.geometry import DOWN, UP, unit
from ..canvas.lettering import Label, Lettering
from ..canvas.pens import GREY, INK, LOAD, PALE, pen, sign_colour, solid
from ..canvas.runs import Run
from ..canvas.surface import Canvas, Figure
from ..symbols.arrows import arrow
from ..symbols.dimensions import chain
from .laws import LawPainter
from .plot import Plot, samples

_REACH = 42.0
_HEIGHT = 62.0  # of a line with both signs
_ARROW = 26.0
_DIGITS = 5


class Ordinate(NamedTuple):
    x: float
    value: Num
    lean: int = 0  # to the left or the right of a jump
    is_optional: bool = False


class Graph(NamedTuple):
    """`law` runs along the whole route."""

    law: Law
    places: Sequence[tuple[str, Num]]
    ordinates: Sequence[Ordinate] = ()


class Wheel(NamedTuple):
    x: Num
    label: Label | None
    ordinate: Num | None  # None off the structure


def draw_graph(canvas: Canvas, graph: Graph, left: float, width: float, top: float) -> Plot:
    """With its highest point at `top`."""
    values = [0.0, *(value for _, value in samples(graph.law))]
    high, low = max(values), min(values)
    scale = min(_REACH / max(high, -low), _HEIGHT / (high - low)) if high > low else 0.0
    start = complex(left, top - high * scale)
    plot = Plot(graph.law, start, start + width, UP, scale)
    canvas.line(pen(INK, 1.3), plot.start, plot.end)
    LawPainter(canvas, scale, values=False).draw(graph.law, plot.start, plot.end, UP)
    for name, x in graph.places:
        point = plot.point(float(x))
        canvas.line(pen(INK, 1.0), point - 2.5j, point + 2.5j)
        near = sum(value for at, value in samples(graph.law) if abs(at - float(x)) * abs(plot.per_unit) < 12)
        away = UP if near < 0 else DOWN
        spots = [(point + way * 3, way) for way in (away, unit(away - 1), unit(away + 1), -away)]
        canvas.label(Run(name, "bold"), spots, GREY, rank=2, optional=len(graph.places) > 14)
    for ordinate in graph.ordinates:
        _write(canvas, plot, ordinate)
    return plot


def _write(canvas: Canvas, plot: Plot, ordinate: Ordinate) -> None:
    x, value, lean, is_optional = ordinate
    tip, colour, away = plot.point(x, float(value)), sign_colour(float(value)), UP if value > 0 else DOWN
    canvas.line(pen(colour, 0.6, layer=3), plot.point(x), tip)
    canvas.circle(solid(colour), tip, 1.7)
    ways = [away, unit(away + (lean or 1)), unit(away - (lean or 1))]
    canvas.label(value, [(tip + way * 2, way) for way in ways], colour, rank=1 + 2 * is_optional, optional=is_optional)


def train_on_line(
    lettering: Lettering, graph: Graph, wheels: Sequence[Wheel], nodes: Sequence[Num], width: float, has_ordinates: bool
) -> Figure:
    canvas = Canvas(lettering, 12.5 if len(wheels) < 5 else 10.5, crowded=len(wheels) > 8)
    length = graph.law.stretches[-1].stop
    xs = [float(x) for x in (*(wheel.x for wheel in wheels), length, length * 0)]
    width *= max(float(length) / (max(xs) - min(xs)), 0.3)
    plot = draw_graph(canvas, graph, 0.0, width, 0.0)
    level = (canvas.font_size + 9) * 1j
    tips = [plot.point(float(wheel.x)).real + level for wheel in wheels]
    middle = sum(tip.real for tip in tips) / len(tips)
    if wheels[1:]:
        canvas.line(pen(LOAD, 0.9), tips[0] + _ARROW * 1j, tips[-1] + _ARROW * 1j)
    for wheel, tip in zip(wheels, tips):
        colour, tail, lean = PALE if wheel.ordinate is None else LOAD, tip + _ARROW * 1j, 1 if tip.real > middle else -1
        arrow(canvas, tail, tip, colour)
        spots = [(tail + way, way) for way in (UP, unit(UP + lean))] + [(tail - 10j + lean * 2, complex(lean))]
        if wheel.label is not None:
            canvas.label(wheel.label, spots, GREY if wheel.ordinate is None else LOAD, rank=0)
        if wheel.ordinate is not None:
            foot = plot.point(float(wheel.x), max(float(wheel.ordinate), 0.0))
            canvas.line(pen(GREY, 0.6, dash="1.5 2", layer=1), tip, foot)
        if wheel.ordinate and has_ordinates:
            _write(canvas, plot, Ordinate(float(wheel.x), wheel.ordinate, lean))
    marks = _stations(graph, wheels, nodes)

    def dimensions() -> None:
        below = (canvas.bounds.bottom - canvas.font_size - 7) * 1j
        chain(canvas, [(marks[x], plot.point(x).real + below) for x in sorted(marks)], UP)

    canvas.afterwards(dimensions)
    return canvas.figure("El tren de cargas sobre la línea de influencia")


def _stations(graph: Graph, wheels: Sequence[Wheel], nodes: Sequence[Num]) -> dict[float, Num]:
    """The loads, and the nodes between them and next to them. A place that was worked out is rounded."""
    first, last = min(float(wheel.x) for wheel in wheels), max(float(wheel.x) for wheel in wheels)
    before, beyond = [x for x in nodes if float(x) < first], [x for x in nodes if float(x) > last]
    marks = [
        *(wheel.x for wheel in wheels),
        *before[-1:],
        *(x for x in nodes if first <= float(x) <= last),
        *beyond[:1],
    ]
    places = max(0, _DIGITS - ceil(log10(float(graph.law.stretches[-1].stop))))
    is_plain = not any(x.symbols for x in marks)
    return {float(x): num(f"{float(x):.{places}f}") if is_plain else x for x in marks}
