"""Forces given by their size and direction, each with its angle marked."""

from cmath import phase, rect
from collections.abc import Iterable

from ...algebra import dimension
from ...model import NodeLoad
from ...model.stated import Slanted
from ..canvas.geometry import RIGHT, dot, unit
from ..canvas.lettering import Amount
from ..canvas.pens import GREY, LOAD, dashed, thin
from ..canvas.surface import Canvas
from ..plane.layout import Layout
from .arrows import arrow, arrow_spots

_LENGTHS = (52.0, 74.0)  # the longer one stands out of a distributed load
_RADIUS = 22.0
_GAP = 3.0


def draw_slanted(canvas: Canvas, layout: Layout, forces: Iterable[Slanted]) -> None:
    for force in forces:
        (load,), axis = force.loads, RIGHT
        if isinstance(load, NodeLoad):
            point = layout.nodes[load.node]
        else:
            bar = layout.structure.bars[load.bar]
            point = layout.ends(bar)[0] + layout.along(bar) * layout.pixels(bar, load.at)
            axis = layout.along(bar) if load.local else RIGHT
        _draw(canvas, point, unit(complex(*map(float, load.force[:2]))) * axis, axis, force)


def _draw(canvas: Canvas, point: complex, way: complex, axis: complex, force: Slanted) -> None:
    """It pushes on its point, or pulls from it where there is much more room that way."""

    def crowding(away: complex, near: float, far: float) -> float:
        return canvas.obstacles.crowding(point + away * near, point + away * far)

    away = min((-way, way), key=lambda away: crowding(away, 30, _LENGTHS[0] + 10) + 1.5 * (away == way))
    length = _LENGTHS[crowding(away, 12, 40) > 0]
    near, far = point + away * _GAP, point + away * length
    arrow(canvas, *((near, far) if away == way else (far, near)), LOAD)
    canvas.label(Amount(force.size, dimension.FORCE, given=True), arrow_spots(near, far), LOAD, rank=0)
    # The angle is marked at the far end, which is clear of the bars and of their loads.
    reference = axis if dot(-away, axis) > 0 else -axis
    sweep = phase(-away / reference)
    canvas.line(dashed(GREY), far, far + reference * (_RADIUS + 10))
    canvas.arc(thin(GREY), far, _RADIUS, phase(reference), sweep)
    middle, above = reference * rect(1, sweep / 2), reference * (-1j if sweep > 0 else 1j)
    spots = [(far + middle * _RADIUS, middle), (far + reference * (_RADIUS + 10), reference)]
    spots.append((far + reference * _RADIUS, above))
    canvas.label(Amount(force.angle, dimension.DEGREES, given=True), spots, GREY, rank=0)
