"""A bar whose first end turns by one, for each way in which its second end may follow."""

from cmath import phase

from ..canvas.geometry import DOWN, LEFT, RIGHT, UP, unit
from ..canvas.lettering import Lettering
from ..canvas.pens import GREY, INK, LOAD, PALE, pen
from ..canvas.surface import Canvas, Figure
from ..symbols.supports import SupportPainter

_LENGTH, _SLOPE, _STEPS = 116.0, 0.5, 20
# The elastic curve of a bar of length one: the coefficients of x, x² and x³.
_CURVES = {
    "fixed": (1, -2, 1),
    "pinned": (1, -1.5, 0.5),
    "guided": (1, -0.5, 0),
    "symmetric": (1, -1, 0),
    "antisymmetric": (1, -3, 2),
}


def turned_bar_sketch(far_end: str, turn: int) -> Figure:
    """`turn` is −1 where a positive rotation is clockwise."""
    canvas = Canvas(Lettering(), 11.5)
    shares = [step / _STEPS for step in range(_STEPS + 1)]
    heights = [turn * _SLOPE * sum(k * x**power for power, k in enumerate(_CURVES[far_end], 1)) for x in shares]
    curve = [_LENGTH * complex(x, y) for x, y in zip(shares, heights)]
    canvas.line(pen(PALE, 1.1, dash="5 3", layer=1), 0j, complex(_LENGTH))
    canvas.line(pen(INK, 2.2), *curve)
    supports = SupportPainter(canvas, 0.62)
    supports.pin(0j, DOWN)
    if far_end in ("fixed", "guided"):
        (supports.wall if far_end == "fixed" else supports.guide)(curve[-1], RIGHT)
    else:
        supports.pin(curve[-1], DOWN)
    tangent = unit(complex(1, turn * _SLOPE))
    canvas.line(pen(LOAD, 0.7), 0j, tangent * 36)
    canvas.arc(pen(LOAD, 0.7), 0j, 30, 0, phase(tangent))
    canvas.label("θ", [(tangent * 30, UP * turn)], LOAD)
    for point, out, name in ((0j, LEFT, "1"), (curve[-1], RIGHT, "2")):
        canvas.label(name, [(point + out * 9, out)], GREY, rank=0)
    return canvas.figure("La barra con su primer extremo girado")
