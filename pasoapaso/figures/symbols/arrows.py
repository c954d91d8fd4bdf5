"""Straight and curved arrows on a canvas, and the search for room to draw one at a point."""

from cmath import phase, rect
from collections.abc import Sequence
from math import pi, radians

from ..canvas.geometry import UP, dot, forwards, unit
from ..canvas.lettering import Label
from ..canvas.pens import ACCENT, hollow, pen, solid
from ..canvas.placer import Spot
from ..canvas.surface import Canvas

LENGTH = 32.0
_HEAD = 8.0
_WEIGHT = 1.4
_SLANT = rect(1, pi / 4)
_RING = tuple(rect(1, step * pi / 8) for step in range(16))
_ARCS = ((15.0, 4), (17.0, 3), (23.0, 3), (30.0, 2))  # a radius, and the steps of the ring that it spans each way


def head(
    canvas: Canvas, tip: complex, direction: complex, colour: str, size: float = _HEAD, *, movement: bool = False
) -> None:
    """A movement has a hollow head, and a force a full one."""
    back, side = tip - direction * size, direction * 0.34j * size
    canvas.line(hollow(colour) if movement else solid(colour), tip, back + side, back - side, closed=True, avoid=False)
    canvas.reserve(back + side, back - side)


def arrow(
    canvas: Canvas, tail: complex, tip: complex, colour: str = ACCENT, *, movement: bool = False, double: bool = False
) -> None:
    """`double` gives it the two heads of a moment drawn as a vector."""
    direction = unit(tip - tail)
    size = min(_HEAD, 0.45 * abs(tip - tail))
    canvas.line(pen(colour, _WEIGHT, layer=6), tail, tip - direction * size * 0.8, avoid=False)
    canvas.reserve(tail, tip)
    for behind in (0, 0.8 * size)[: 1 + double]:
        head(canvas, tip - direction * behind, direction, colour, size, movement=movement)


def arrow_spots(near: complex, far: complex) -> list[Spot]:
    """Where the label of an arrow may go: past the end that is far from what it acts on, or beside it."""
    away = unit(far - near)
    side = forwards(away) * 1j
    beside = [((near + 3 * far) / 4 + sense * side * 1.5, sense * side) for sense in (1, -1)]
    corners = [(far - away * 10 + sense * side * 2, unit(away + sense * side)) for sense in (1, -1)]
    # A label in line with a level arrow would make the figure wider by its whole length.
    if abs(away.real) > 0.9:
        return [beside[0], (far, away), beside[1], *corners]
    return [(far, away), *beside, *corners]


def arrow_at(
    canvas: Canvas,
    point: complex,
    direction: complex,
    label: Label | None,
    colour: str = ACCENT,
    *,
    length: float = LENGTH,
    gaps: Sequence[float] = (4.0, 19.0, 25.0, 40.0),
    prefer: complex = 0j,
    movement: bool = False,
    double: bool = False,
) -> None:
    """An arrow that pushes on the point or pulls from it, wherever there is most room; if it can, towards `prefer`."""
    aside = forwards(direction) * -1j
    best = (float("inf"), point, point)
    shifts = [(gap, 0.0, gap / 16) for gap in gaps] + [(gaps[0], shift, 4.0) for shift in (9, -9, 15, -15)]
    for gap, shift, penalty in shifts:
        for away in (direction, -direction) if movement else (-direction, direction):
            cost = penalty + 1.9 * (dot(away, prefer) < -1e-6)
            if cost < best[0]:
                near = point + away * gap + aside * shift
                stretch = near + away * (5 if gap < 10 else 2), near + away * (length + 8)
                cost += 2 * canvas.obstacles.crowding(*stretch, enough=(best[0] - cost) / 2)
                if cost < best[0]:
                    best = cost, near, near + away * length
    _, near, far = best
    if abs(dot(near - point, aside)) > 1:
        canvas.line(pen(colour, 0.7, layer=6), point, near)  # or it would seem to stand on a bar
    elif abs(near - point) > (30 if prefer else 20) and not movement:
        canvas.line(pen(colour, 0.7, dash="1.5 2", layer=3), point, near)  # or it would seem to act on nothing
    tail, tip = (near, far) if dot(far - near, direction) > 0 else (far, near)
    arrow(canvas, tail, tip, colour, movement=movement, double=double)
    canvas.label(label, arrow_spots(near, far), colour)


def couple(
    canvas: Canvas,
    centre: complex,
    facing: complex,
    sign: int,
    label: Label | None,
    colour: str = ACCENT,
    *,
    radius: float = 14.0,
    degrees: float = 200.0,
    movement: bool = False,
    prefer: complex = 0j,
) -> None:
    """An arc that bulges towards `facing`; anticlockwise for a positive sign. Its label may `prefer` one side."""
    sense = 1 if sign > 0 else -1
    size = min(_HEAD - 0.5, radius * 0.68)
    sweep, taken = sense * radians(degrees), sense * size / radius
    start = phase(facing) - sweep / 2
    canvas.arc(pen(colour, _WEIGHT, layer=6), centre, radius, start, sweep - taken * 0.8)
    tip, back = centre + rect(radius, start + sweep), centre + rect(radius, start + sweep - taken)
    head(canvas, tip, unit(tip - back), colour, size, movement=movement)
    canvas.reserve(back, tip)
    slants = sorted((facing * _SLANT, facing / _SLANT), key=lambda slant: -round(slant.imag, 6))
    sides = sorted((facing * 1j, facing * -1j), key=lambda side: -round(side.imag, 6))
    ways = sorted((facing, *slants, *sides), key=lambda way: dot(way, prefer) <= 1e-6)
    canvas.label(
        label, [(centre + way * (radius + 2 * bool(prefer)), way) for way in ways], colour, rank=0 if prefer else 1
    )


def couple_at(
    canvas: Canvas,
    centre: complex,
    sign: int,
    label: Label | None,
    colour: str = ACCENT,
    *,
    least: float = 0.0,
    movement: bool = False,
    prefer: complex = 0j,
) -> None:
    """A couple round a point, on the side and at the radius that cross least; no radius is below `least`."""
    best = (float("inf"), UP, *_ARCS[0])
    for penalty, (radius, reach) in enumerate(arc for arc in _ARCS if arc[0] >= least):
        if best[0] <= penalty:
            break
        ring = [centre + way * radius for way in _RING]
        busy = [canvas.obstacles.touches(point.real, point.imag, 3.2, 3.2) for point in ring]
        for middle in (4, 8, 0, 6, 2, 10, 14, 12):
            # An arc may cross a line, but its ends, and above all its head, should stand clear.
            crossed = [busy[(middle + step * (1 if sign > 0 else -1)) % 16] for step in range(-reach, reach + 1)]
            cost = penalty + sum(crossed) + crossed[0] + 2 * (crossed[-1] + crossed[-2])
            if cost < best[0]:
                best = cost, _RING[middle], radius, reach
    _, facing, radius, reach = best
    couple(
        canvas, centre, facing, sign, label, colour, radius=radius, degrees=45 * reach, movement=movement, prefer=prefer
    )
