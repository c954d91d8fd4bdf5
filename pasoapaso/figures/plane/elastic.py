"""One bar's elastic curve, over the bar at rest."""

from collections.abc import Callable

from ...algebra.number import ZERO
from ...mechanics.results import DisplacedShape
from ...model import Bar, Kind, Node, Structure
from ..canvas.geometry import unit
from ..canvas.lettering import Label, Lettering, MathLabel
from ..canvas.pens import ACCENT, GREY, INK, pen, solid
from ..canvas.surface import Figure
from ..symbols.arrows import arrow
from .layout import Size
from .sketch import Sketch

_STEPS = 60
_SIZE = Size(300, 120, 0)
_REACH = 30
_AXIS = 24


def elastic_figure(
    lettering: Lettering,
    structure: Structure,
    bar: Bar,
    deflection: Callable[[float], float],
    axis: tuple[str, int],
    marked: tuple[float, Label, Label | None] | None = None,
) -> Figure:
    """`deflection` goes along local y, and `axis` is its letter and its sense on the page.

    `marked` is a place, with the labels of its ordinate and of its abscissa. A bar in space is laid level, by itself.
    """
    if not structure.kind.is_plane:
        bar = Bar(bar.name, Node(bar.start.name, ZERO), Node(bar.end.name, bar.length), bar.section)
        structure = Structure(Kind.FRAME, {node.name: node for node in (bar.start, bar.end)}, {bar.name: bar}, {})
    sketch, length = Sketch(lettering, structure, _SIZE, [bar.name]), float(bar.length)
    along = sketch.layout.along(bar)
    moves = [along * 1j * deflection(length * step / _STEPS) for step in range(_STEPS + 1)]
    pairs = [(move.real, move.imag) for move in moves]
    shape = DisplacedShape(dict(zip(bar.nodes, (pairs[0], pairs[-1]))), {bar.name: pairs})
    sketch.bars(faint=True).shape(shape, reach=_REACH).supports(colour=GREY).hinges()
    canvas, (start, end) = sketch.canvas, sketch.layout.ends(bar)
    origin = start - along * (2 * _AXIS + 16)
    for letter, way in (("x", along), (axis[0], along * 1j * axis[1])):
        arrow(canvas, origin, origin + way * _AXIS, GREY)
        canvas.label(MathLabel(letter), [(origin + way * _AXIS, way)], GREY)
    if marked:
        x, ordinate, abscissa = marked
        foot = start + (end - start) * x / length
        tip = sketch.layout.inside(bar, 0, abs(foot - start))[0]
        out = unit(tip - foot)
        canvas.line(pen(INK, 0.8, layer=6), foot, tip)
        canvas.circle(solid(ACCENT), tip, 2.6)
        canvas.label(ordinate, [(tip + out * 3, out), (tip, along), (tip, -along)], ACCENT)
        canvas.label(abscissa, [(foot, -out)], INK)
    return sketch.node_names().figure("Elástica de la barra, con las flechas exageradas")
