"""The sections that an exercise names, marked on their bars."""

from collections.abc import Iterable

from ...model.asked import NamedPoint
from ..canvas.geometry import unit
from ..canvas.pens import ACCENT, pen
from ..canvas.runs import Run
from ..canvas.surface import Canvas
from ..plane.layout import Layout

_TICK = 6.0


def mark_points(canvas: Canvas, layout: Layout, points: Iterable[NamedPoint]) -> None:
    for point in points:
        bar = layout.structure.bars[point.bar]
        along, side = layout.along(bar), -layout.outer_side(bar)
        place = layout.ends(bar)[0] + along * layout.pixels(bar, point.at)
        canvas.line(pen(ACCENT, 1.5, layer=6), place - side * _TICK, place + side * _TICK)
        ways = [unit(way + lean) for way in (side, -side) for lean in (0, along, -along)]
        canvas.label(Run(point.name, "bold"), [(place + way * (_TICK + 1), way) for way in ways], ACCENT, rank=0)
