"""Which bars are in tension and which in compression, told apart without colour."""

from collections.abc import Collection, Mapping
from functools import partial

from ...algebra.number import Num
from ...model import Structure
from ..canvas.geometry import RIGHT
from ..canvas.lettering import Label, Lettering
from ..canvas.pens import ACCENT, GREY, LOAD, PALE, WHITE, pen, sign_colour
from ..canvas.surface import Canvas, Figure
from ..plane.layout import LARGE, Size
from ..plane.sketch import Sketch
from ..symbols.name_spots import inner_first
from .laws import EXTREMES

_WORDS = {1: "tracción", -1: "compresión", 0: "sin esfuerzo"}
_SAMPLE, _SPACE = 24, 22  # in the key: the length of each line, and the space that goes with it


def truss_forces(
    lettering: Lettering,
    structure: Structure,
    forces: Mapping[str, Num],
    size: Size = LARGE,
    remarks: Mapping[str, str] | None = None,
) -> Figure:
    """The truss with each bar's axial force, any remark after it, and a key to tension and compression.

    Larger where that brings values back to their bars: at the end of a leader, one is easily misread.
    """
    labels = {name: (_signed(value), (remarks or {}).get(name, "")) for name, value in forces.items()}
    drawn = partial(_drawn, lettering, structure, forces, labels)
    figure = drawn(size)
    if figure.leaders and (larger := drawn(size.times(1.4))).leaders < figure.leaders:
        return larger
    return figure


def _drawn(
    lettering: Lettering, structure: Structure, forces: Mapping[str, Num], labels: Mapping[str, Label], size: Size
) -> Figure:
    sketch = Sketch(lettering, structure, size._replace(bar=size.bar * 1.25))
    canvas, layout = sketch.canvas, sketch.layout
    for name, value in forces.items():
        _draw_bar(canvas, *layout.ends(structure.bars[name]), value.sign(), max(0.35, min(1.0, layout.short / 50)))
    sketch.bars([name for name in structure.bars if name not in forces]).supports(colour=PALE).hinges()
    if layout.cramped:
        for sign, word in EXTREMES.items():
            name = max(forces, key=lambda name: sign * float(forces[name]))
            if forces[name].sign() == sign:
                canvas.point_out((word, labels[name]), sum(layout.ends(structure.bars[name])) / 2)
    else:
        for bar in inner_first(layout, (structure.bars[name] for name in forces)):
            sketch.bar_label(bar.name, labels[bar.name], sign_colour(forces[bar.name].sign()), rank=0)
    canvas.afterwards(lambda: _draw_key(canvas, {value.sign() for value in forces.values()}))
    return sketch.node_names(colour=GREY).figure("Barras a tracción y a compresión")


def _signed(value: Num) -> Label:
    return "+" * (value.sign() > 0), value


def _draw_bar(canvas: Canvas, start: complex, end: complex, sign: int, zoom: float = 1.0) -> None:
    """Tension is a full line, compression a hollow one, and no force a dashed one."""
    if sign > 0:
        canvas.line(pen(ACCENT, round(2 * zoom, 1)), start, end)
    elif sign < 0:
        canvas.line(pen(LOAD, round(3.8 * zoom, 1), layer=3), start, end)
        canvas.line(pen(WHITE, round(1.8 * zoom, 1), layer=4), start, end, avoid=False)
    else:
        canvas.line(pen(GREY, 1.0, dash="5 3", layer=2), start, end)


def _draw_key(canvas: Canvas, signs: Collection[int]) -> None:
    """Under all that is drawn."""
    widths = {sign: _SAMPLE + _SPACE + canvas.width_of(word) for sign, word in _WORDS.items() if sign in signs}
    box = canvas.bounds
    start = complex(box.centre.real - (sum(widths.values()) - _SPACE) / 2, box.bottom - 16)
    for sign, width in widths.items():
        _draw_bar(canvas, start, start + _SAMPLE, sign)
        canvas.label(_WORDS[sign], [(start + _SAMPLE + 2, RIGHT)])
        start += width
