"""The standard symbols of supports and springs. `out` is the direction from the node to the ground."""

from cmath import phase, rect
from collections.abc import Sequence
from math import floor, pi, radians

from ...algebra import dimension
from ...algebra.number import Num
from ...model import RZ, Support, X, Y
from ...steps.line import Name
from ..canvas.geometry import DOWN, LEFT, RIGHT, UP, clearest, dot, nearness, unit
from ..canvas.lettering import Amount, Label
from ..canvas.pens import GREY, INK, WHITE, dashed, pen, solid, thin
from ..canvas.surface import Canvas

_SPRING = 34.0
_PLUMB = 0.995  # the least sine of a bar that hangs straight down


class SupportPainter:
    def __init__(self, canvas: Canvas, zoom: float = 1.0, colour: str = INK) -> None:
        self.canvas = canvas
        self.zoom = zoom
        self.colour = colour
        self._outline = pen(colour, 1.1, WHITE, layer=4)
        self._last_ground = 0j

    def draw(
        self,
        support: Support,
        point: complex,
        rest: complex,
        bars: Sequence[complex],
        *,
        stiffnesses: bool = False,
        angle: bool = False,
        anchors: bool = False,
    ) -> None:
        """`rest` is where the node stood before it moved to `point`. `anchors`: it holds only ties or struts."""
        turn = complex(float(support.cos), float(support.sin))
        axes = {X: turn, Y: turn * 1j}
        held = support.held - support.assumed
        out = self._rigid_part([axes[d] for d in (X, Y) if d in held], RZ in held, point, bars, anchors)
        ground = self._last_ground
        taken = [*bars, *([out] if out else [])]
        for direction, stiffness in support.springs.items():
            if direction == RZ:
                way = clearest([LEFT, RIGHT, UP, DOWN], taken)
                anchor = self.spiral(point, way)
            else:
                way = clearest(_lower_first(axes[direction]), taken, 0.8)
                start = point
                if nearness(way, taken) > 0.9:  # a bar is in the way, so the spring runs beside it on a bracket
                    start += clearest(_lower_first(way * 1j), taken) * 14 * self.zoom
                    self.canvas.line(pen(self.colour, 1.1), point, start)
                base = start + way * dot(rest - point, way)
                anchor = self.spring(start, base, way)
            taken.append(way)
            if stiffnesses:
                spots = [(anchor + side * (9 if side == way else 11), side) for side in (way, way * 1j, way * -1j)]
                if abs(way.imag) <= 0.5:  # in line with a level spring, it would widen the figure by its whole length
                    spots.sort(key=lambda spot: -abs(spot[1].imag))
                    spots[2:2] = [(anchor + side * 11, unit(side + way)) for side in (DOWN, UP)]
                self.canvas.label(stiffness_label(direction, stiffness), spots, self.colour, rank=2)
        if angle and out and len(held & {X, Y}) == 1 and abs(turn.real * turn.imag) > 1e-6:
            self._slope(support, ground, out)

    def _rigid_part(
        self, axes: list[complex], clamped: bool, point: complex, bars: Sequence[complex], anchors: bool
    ) -> complex | None:
        if not axes:
            if clamped:
                self.clamp(point)
            return None
        sideways = (RIGHT, LEFT) if sum(bars).real < 0 else (LEFT, RIGHT)
        hangs = all(bar.imag < -0.5 for bar in bars)
        if not clamped and not anchors and nearness(DOWN, bars) < _PLUMB:  # loads stand on top of a sloping beam
            hangs, is_level = False, len(axes) > 1 or not axes[0].real
            if is_level and len({bar.real > 0 for bar in bars if bar.imag < 0}) == 1:
                (self.roller if len(axes) == 1 else self.pin)(self._clear_of(bars, point), DOWN)
                return DOWN
        ways = (UP, *sideways, DOWN) if hangs else (DOWN, *sideways, UP)
        choices = _lower_first(axes[0])[:: -1 if hangs and axes[0].imag else 1] if len(axes) == 1 else ways
        if not clamped:
            out = clearest(choices, bars)
            (self.roller if len(axes) == 1 else self.pin)(point, out)
            return out
        out = clearest(choices, bars, -0.45)
        if nearness(out, bars) > -0.2:  # a bar would run along the wall, so the wall stands off on a stub
            self.canvas.line(pen(self.colour, 4 * self.zoom), point + out * 1.5, point + out * 7 * self.zoom)
            point += out * 9 * self.zoom
        (self.guide if len(axes) == 1 else self.wall)(point, out)
        return out

    def _clear_of(self, bars: Sequence[complex], point: complex) -> complex:
        """Where a support can stand under bars that all fall to one side: on a bracket, if they are steep."""
        steepest = min(bars, key=lambda bar: bar.imag)
        overlap = 14 - 15 * abs(steepest.real / steepest.imag)  # of the ground with it
        if overlap < 0.5:
            return point
        apex = point + (LEFT if steepest.real > 0 else RIGHT) * (overlap + 3) * self.zoom
        self.canvas.line(pen(self.colour, 1.6), point, apex)
        return apex

    def pin(self, point: complex, out: complex) -> None:
        self._triangle(point, out, 15)
        self.ground(point + out * 15 * self.zoom, out)

    def roller(self, point: complex, out: complex) -> None:
        self._triangle(point, out, 13)
        self._wheels(point + out * 13 * self.zoom, out, (-5, 5))

    def wall(self, point: complex, out: complex) -> None:
        self.ground(point, out, 15, 1.8)

    def guide(self, point: complex, out: complex) -> None:
        across = out * 12j * self.zoom
        self.canvas.line(pen(self.colour, 1.8), point - across, point + across)
        self._wheels(point + out * 0.8, out, (-7.5, 0, 7.5))

    def clamp(self, point: complex, turn: complex = RIGHT) -> None:
        """A square plate: the node cannot turn, but may move."""
        corners = [point + 5.5 * self.zoom * turn * corner for corner in (1 + 1j, -1 + 1j, -1 - 1j, 1 - 1j)]
        self.canvas.line(solid(self.colour), *corners, closed=True)

    def ground(self, point: complex, out: complex, half: float = 14, weight: float = 1.1) -> None:
        self._last_ground = point
        out *= self.zoom
        across = out * 1j
        first, last = point - across * half, point + across * half
        strokes, depth = int(half / 2.3), out * 4.6
        pitch, is_square = across * (2 * half / strokes), not out.real * out.imag
        self.canvas.line(pen(self.colour, weight), first, last, avoid=not is_square)
        self.canvas.repeat(thin(self.colour), first + pitch, pitch, strokes, depth - across * 4.6)
        if is_square:
            self.canvas.reserve_box(first, last + depth)
        else:
            self.canvas.reserve(first, first + depth, last + depth, last, drawn=True)

    def spring(self, point: complex, base: complex, out: complex) -> complex:
        """From `point` to the ground beyond `base`. Returns a point to hang its label from."""
        end = point + out * max(_SPRING * self.zoom + dot(base - point, out), 22 * self.zoom)
        step, across = (end - point) / 18, out * 5j * self.zoom
        coils = [point + step * (5 + 2 * turn) + across * (-1) ** turn for turn in range(6)]
        self.canvas.line(pen(self.colour, 1.1), point, point + step * 4, *coils, point + step * 16, end)
        self.ground(end, out, 10)
        return end - out * 4

    def spiral(self, point: complex, out: complex) -> complex:
        turns = [rect(14 * (step / 35) ** 0.8, phase(out) - (35 - step) * pi / 10) for step in range(36)]
        end = point + out * 21 * self.zoom
        self.canvas.line(pen(self.colour, 0.9), *(point + turn * self.zoom for turn in turns), end, avoid=False)
        self.canvas.reserve(*(point + turn * self.zoom for turn in turns[15::2]), end)
        self.ground(end, out, 7)
        return end

    def _triangle(self, point: complex, out: complex, height: float) -> None:
        base, across = point + out * height * self.zoom, out * 8.5j * self.zoom
        self.canvas.line(self._outline, point, base - across, base + across, closed=True)

    def _wheels(self, top: complex, out: complex, offsets: Sequence[float]) -> None:
        for offset in offsets:
            self.canvas.circle(self._outline, top + out * self.zoom * (2.8 + offset * 1j), 2.4 * self.zoom)
        self.ground(top + out * 5.6 * self.zoom, out)

    def _slope(self, support: Support, ground: complex, out: complex) -> None:
        """The angle between the rolling surface and the horizontal, marked at the surface's lower end."""
        downhill = out * 1j if (out * 1j).imag < 0 else out * -1j
        vertex, level = ground + downhill * 40, unit(complex(-downhill.real, 0))
        sweep = phase(-downhill / level)
        self.canvas.line(dashed(GREY), ground + downhill * 14, vertex, vertex + level * 30)
        self.canvas.arc(thin(GREY), vertex, 19, phase(level), sweep)
        past = support.angle - 90 * floor(float(support.angle) / 90)
        degrees = min(past, 90 - past, key=lambda angle: abs(radians(float(angle)) - abs(sweep)))
        label = Amount(degrees, dimension.DEGREES, given=True)
        self.canvas.label(label, [(vertex + level * 17, DOWN), (vertex, -level)], GREY, rank=2)


def stiffness_label(direction: int, stiffness: Num) -> Label:
    if stiffness.symbols:
        return stiffness
    if direction != RZ:
        return Name("k"), " = ", Amount(stiffness, dimension.PER_LENGTH, given=True)
    return Name("k", "θ"), " = ", Amount(stiffness, dimension.MOMENT, given=True), "/rad"


def _lower_first(axis: complex) -> list[complex]:
    return sorted((axis, -axis), key=lambda way: (round(way.imag, 6), way.real))
