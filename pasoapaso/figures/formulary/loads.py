"""The drawings of the fixed-end table: a bar from end 1 to end 2, with one load and its distances."""

from collections.abc import Sequence

from ...mechanics.bars.span_loads import Piece
from ...model import RZ, X
from ...steps.line import Name
from ..canvas.geometry import DOWN, LEFT, RIGHT, UP
from ..canvas.lettering import Label, Lettering, MathLabel
from ..canvas.pens import GREY, INK, LOAD, dashed, pen, thin, tint
from ..canvas.surface import Canvas, Figure
from ..symbols.arrows import arrow, couple
from ..symbols.supports import SupportPainter

_LENGTH, _HEIGHT = 116.0, 22.0
_FONT = 11.5


def load_sketch(piece: Piece) -> Figure:
    """A bar with the load, its name and the distances that its formulas use."""
    canvas = _bar()
    start, stop, centre = (_LENGTH * float(x / piece.length.value) for x in (piece.start, piece.stop, piece.a.value))
    name = piece.size.name
    if piece.axis == RZ:
        couple(canvas, complex(centre), UP, 1, name, LOAD, radius=12)
    elif piece.axis == X:
        tails = [centre] if piece.is_point else [6 + 22 * step for step in range(5)]
        for tail in tails:
            arrow(canvas, tail + 7j, tail + 7j + (28 if len(tails) == 1 else 17), LOAD)
        if len(tails) == 1:
            canvas.line(pen(LOAD, 0.7), complex(centre), centre + 7j)
        canvas.label(name, [(centre + 12 * (len(tails) == 1) + 11j, UP)], LOAD)
    elif piece.is_point:
        arrow(canvas, centre + 28j, centre + 1.5j, LOAD)
        canvas.label(name, [(centre + 2 + 22j, RIGHT)], LOAD)
    else:
        _spread(canvas, piece, start, stop, centre)
    if piece.is_full:
        _distances(canvas, (0, _LENGTH), ["L"], -19)
    else:
        _distances(canvas, (0, centre, _LENGTH), ["L/2"] * 2 if piece.a.value == piece.b.value else "ab", -19)
    return canvas.figure("La barra con su carga")


def gradient_sketch() -> Figure:
    canvas = _bar()
    for side, face in ((UP, "sup"), (DOWN, "inf")):
        canvas.line(dashed(LOAD), 4 + side * 4.5, _LENGTH - 4 + side * 4.5)
        canvas.label(Name("T", face), [(_LENGTH / 2 + side * 5, side)], LOAD)
    return canvas.figure("La barra con una temperatura distinta en cada cara")


def stretch_sketch() -> Figure:
    """A held bar that tends to lengthen by ΔL."""
    canvas = _bar()
    for way in (LEFT, RIGHT):
        arrow(canvas, _LENGTH / 2 + 10j + way * 14, _LENGTH / 2 + 10j + way * 44, LOAD, movement=True)
    canvas.label(Name("ΔL"), [(_LENGTH / 2 + 3j, UP)], LOAD)
    _distances(canvas, (0, _LENGTH), ["L"], -19)
    return canvas.figure("La barra que tiende a alargarse")


def _bar() -> Canvas:
    canvas = Canvas(Lettering(), _FONT)
    canvas.line(pen(INK, 2.2), 0j, complex(_LENGTH))
    for point, out, name in ((0j, LEFT, "1"), (complex(_LENGTH), RIGHT, "2")):
        SupportPainter(canvas, 0.7).wall(point, out)
        canvas.label(name, [(point + out * 5, out)], GREY, rank=0)
    return canvas


def _spread(canvas: Canvas, piece: Piece, start: float, stop: float, centre: float) -> None:
    first, last = _HEIGHT * piece.shape.profile[0], _HEIGHT * sum(piece.shape.profile)
    corners = start + 1j, start + (first + 1) * 1j, stop + (last + 1) * 1j, stop + 1j
    canvas.area(tint(LOAD), *corners)
    canvas.line(pen(LOAD, 0.9), *corners[1:3])
    steps = round((stop - start) / 15)
    for step in range(steps + 1):
        x, height = start + (stop - start) * step / steps, first + (last - first) * step / steps
        if height > 8:
            arrow(canvas, x + (height + 1) * 1j, x + 1.5j, LOAD)
    if piece.is_full:
        canvas.label(piece.size.name, [(centre + (centre - _LENGTH / 2) * 2.6 + (_HEIGHT + 1) * 1j, UP)], LOAD)
        return
    way = RIGHT if last > first else LEFT
    canvas.label(piece.size.name, [((stop if way == RIGHT else start) + way * 3 + 16j, way)], LOAD)
    _distances(canvas, (start, stop), "c", _HEIGHT + 8)


def _distances(canvas: Canvas, stations: Sequence[float], names: Sequence[str], level: float) -> None:
    points = [complex(x, level) for x in stations]
    canvas.line(thin(GREY), points[0] - 3, points[-1] + 3)
    for point in points:
        reach = -level - 3 if level < 0 and 0 < point.real < _LENGTH else 4
        canvas.line(thin(GREY), point - 4j, point + reach * UP)
        canvas.line(pen(GREY, 1.2), point - (2.4 + 2.4j), point + (2.4 + 2.4j), avoid=False)
    for name, first, second in zip(names, points, points[1:]):
        label: Label = MathLabel(name)
        canvas.label(label, [((first + second) / 2, UP), ((first + second) / 2, DOWN)], GREY)
