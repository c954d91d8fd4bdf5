"""Marks that stand on a bar: its direction, a cut, and the forces on its ends."""

from itertools import product

from ...model import Bar
from ..canvas.geometry import dot, unit
from ..canvas.lettering import Label
from ..canvas.pens import INK, WHITE, pen
from ..canvas.placer import Fit
from ..canvas.surface import Canvas
from ..plane.layout import Layout
from .arrows import arrow, arrow_spots, couple


def direction(canvas: Canvas, layout: Layout, bar: Bar, share: float) -> None:
    tip, along = layout.inside(bar, 0, share * layout.length(bar) + 3)
    back = along * (9 if bar.section.is_undeformable else 6) * layout.zoom
    canvas.line(pen(INK, 1.1), tip - back * (1 + 0.68j), tip, tip - back * (1 - 0.68j))


def cut(canvas: Canvas, layout: Layout, bar: Bar, share: float, label: Label | None, colour: str) -> None:
    point, along = layout.inside(bar, 0, share * layout.length(bar))
    canvas.line(pen(WHITE, 4, layer=6), point - along * 1.2, point + along * 1.2, avoid=False)
    side, reach = layout.outer_side(bar), min(28.0, 0.4 * layout.length(bar))
    for way in (along, -along):
        canvas.line(pen(INK, 1.1, layer=7), point + way * (3.2 + 5j), point + way * (3.2 - 5j))
        if label is not None:
            arrow(canvas, point + way * reach + side * 9, point + way * 3 + side * 9, colour)
    canvas.label(label, [(point + side * 11, side), (point - side * 5, -side)], colour)


def end_moment(canvas: Canvas, layout: Layout, bar: Bar, end: int, sign: int, label: Label | None, colour: str) -> None:
    zoom = _zoom(layout, bar)
    centre, inwards = layout.inside(bar, end, _setback(layout, bar, end))
    radius, is_short = 12 * zoom, layout.length(bar) < 90
    couple(canvas, centre, inwards, sign, None if is_short else label, colour, radius=radius, degrees=170)
    if is_short:  # leaning inwards, as it usually does, the label would reach the other end's arrow
        sides = sorted((inwards * 1j, inwards * -1j), key=lambda side: -round(side.imag, 6))
        spots = [(centre + side * radius + inwards * 4, side) for side in sides]
        spots += [(centre + side * radius, unit(side + inwards)) for side in sides]
        canvas.label(label, spots, colour, fit=Fit.EXACT)


def end_shear(
    canvas: Canvas,
    layout: Layout,
    bar: Bar,
    end: int,
    sign: int,
    label: Label | None,
    colour: str,
    *,
    after_moment: bool,
) -> None:
    point = layout.inside(bar, end, _setback(layout, bar, end) + (20 if after_moment else 1) * _zoom(layout, bar))[0]
    inwards = layout.along(bar) * (1 - 2 * end)
    # A load stands on one face and a displaced bar leaves its dashed line on one: the arrow takes the other.
    normal = inwards * 1j * (1 if dot(inwards * 1j, layout.outer_side(bar)) > 0 else -1)
    side = min((normal, -normal), key=lambda side: canvas.obstacles.crowding(point + side * 8, point + side * 32))
    near, far = point + side * 3, point + side * 24
    arrow(canvas, *((near, far) if dot(side, inwards * 1j) * sign > 0 else (far, near)), colour)
    spots = [(far, side), (far, unit(side + inwards)), ((near + 2 * far) / 3, inwards), *arrow_spots(near, far)]
    canvas.label(label, spots, colour, rank=2)


def end_axial(canvas: Canvas, layout: Layout, bar: Bar, end: int, sign: int, label: Label | None, colour: str) -> None:
    """Beside the bar, and farther from the node where other bars close in."""
    zoom, outer = _zoom(layout, bar), layout.outer_side(bar)
    first, last = (14 if bar.hinges[end] else 30) * zoom, layout.length(bar) / 2 - 16

    def cost(option: tuple[float, complex]) -> float:
        point, inwards = layout.inside(bar, end, option[0])
        starts = point + option[1] * 8, point + option[1] * 19
        return option[0] / 12 + sum(canvas.obstacles.crowding(start, start + inwards * 24, 4) for start in starts)

    distances = [first, *(first + step for step in (12, 24) if first + step < last)]
    distance, side = min(product(distances, (-outer, outer)), key=cost)
    point, inwards = layout.inside(bar, end, distance)
    near, span = point + side * 7, inwards * 22 * zoom
    arrow(canvas, *((near + span, near) if sign > 0 else (near, near + span)), colour)
    spots = [(near + span * share, side) for share in (0.5, 1)]
    canvas.label(label, [*spots, *arrow_spots(near, near + span)], colour, rank=2)


def _setback(layout: Layout, bar: Bar, end: int) -> float:
    """From the node to the centre of an end moment: farther in a sharp corner, which has no room for two."""
    cosine = min(layout.closest_cosine(bar, end), 0.9)
    wanted = 14 * ((1 + cosine) / (1 - cosine)) ** 0.5
    least = 17.0 if bar.nodes[end] in layout.structure.supports or len(layout.ends_at[bar.nodes[end]]) > 2 else 13.0
    return min(max(least, wanted), 0.16 * layout.length(bar))


def _zoom(layout: Layout, bar: Bar) -> float:
    return max(0.6, min(1.0, layout.length(bar) / 104))
