"""The diagram of an internal force, drawn on the bars, with its values and signs."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from itertools import pairwise

from ..algebra.number import Num
from ..mechanics.results import Law, Stretch
from .canvas import Canvas
from .geometry import dot, forwards, unit
from .pens import ACCENT, LOAD, dashed, pen, thin, tint
from .placer import Fit, Spot

Sample = tuple[float, float]  # a share of the bar's length, and the value there
Outline = Callable[[complex], complex]
_SIGN_RADIUS = 5.0
_NOISE = 1e-7  # pixels


def largest(laws: Mapping[str, Law]) -> float:
    return max((abs(value) for law in laws.values() for _, value in _samples(law)), default=0.0)


class LawPainter:
    """Draws laws at `scale` pixels per unit. It knows each bar only as a line on the page and a positive side."""

    def __init__(self, canvas: Canvas, scale: float, *, values: bool = True, signs: bool = True) -> None:
        self.canvas = canvas
        self.scale = scale
        self.values = values
        self.signs = signs
        self._written: set[tuple[int, int, str]] = set()

    def draw(
        self, law: Law, start: complex, end: complex, positive: complex, busy: Sequence[bool] = (False, False)
    ) -> None:
        """`busy` tells at which ends more than two bars meet."""
        samples = _samples(law)
        if all(abs(value) * self.scale <= _NOISE for _, value in samples):
            return
        span, rise = end - start, positive * self.scale
        for lobe in _lobes(samples):
            sign = 1 if max(lobe, key=lambda sample: abs(sample[1]))[1] > 0 else -1
            colour = ACCENT if sign > 0 else LOAD
            outline = [start + span * share + rise * value for share, value in lobe]
            self.canvas.line(pen(colour, 1.2, layer=4), *outline)
            self.canvas.area(tint(colour), *outline)
            if self.signs:
                self.canvas.afterwards(partial(self._sign, lobe, start, span, rise, sign, colour))
        if self.values:
            self._values(law, start, span, positive, busy)

    def _values(self, law: Law, start: complex, span: complex, positive: complex, busy: Sequence[bool]) -> None:
        per_unit, along = span / float(law.stretches[-1].stop), unit(span)
        for peak in law.peaks:
            foot, value = start + per_unit * float(peak.x), float(peak.value)
            tip, side = foot + positive * self.scale * value, positive * peak.value.sign()
            if abs(tip - foot) > 3:
                self.canvas.line(dashed(ACCENT if value > 0 else LOAD), foot, tip)
            self._write(peak.value, [(tip, side), (tip, unit(side + along)), (tip, unit(side - along))], 2)
        stretches = _joined(law.stretches)
        # A level stretch is labelled once, in the middle, and speaks for whatever meets its ends.
        for stretch in sorted(stretches, key=lambda stretch: any(stretch.coefficients[1:])):
            feet = [start + per_unit * float(x) for x in (stretch.start, stretch.stop)]
            values = [stretch.at(stretch.start), stretch.at(stretch.stop)]
            if not any(stretch.coefficients[1:]):
                self._level_value(values[0], feet, positive)
                continue
            for x, foot, value, end in zip((stretch.start, stretch.stop), feet, values, (0, 1)):
                inwards = along * (1 - 2 * end)
                outline = partial(self._outline, stretch, float(x), per_unit, foot, positive)
                if busy[end] and abs(foot - start - span * end) < 1e-6 and abs(along.imag) > 0.5:
                    self._turned_value(value, outline, foot, inwards, positive * value.sign())
                else:
                    self._end_value(value, outline, foot, inwards, positive * value.sign(), abs(feet[1] - feet[0]))

    def _outline(
        self, stretch: Stretch, x: float, per_unit: complex, foot: complex, positive: complex, shift: complex
    ) -> complex:
        """The point of the outline over `foot + shift`, where `foot` is at `x`."""
        return foot + shift + positive * self.scale * _at(stretch, x + (shift / per_unit).real)

    def _end_value(
        self, value: Num, outline: Outline, foot: complex, inwards: complex, side: complex, room: float
    ) -> None:
        """Past the ordinate or, to keep to its own bar, a little way along the outline."""
        tips = [outline(inwards * step) for step in (0, 6, 13) if step <= room / 2]
        spots = [(tips[0], side), *((tip, unit(side + inwards)) for tip in tips)]
        if abs(tips[0] - foot) < 7:
            spots.append((foot, unit(inwards - side)))
        self._write(value, spots)

    def _turned_value(self, value: Num, outline: Outline, foot: complex, inwards: complex, side: complex) -> None:
        """Where many bars meet, a column's value runs along the column, so that it is not taken for a beam's."""
        half = self.canvas.lettering.set(value, self.canvas.font_size).width / 2
        spots = []
        for gap in (4, 10, 18):
            height = max(0.0, *(dot(outline(inwards * (gap + step)) - foot, side) for step in (0, half, 2 * half)))
            spots.append((foot + inwards * (gap + half) + side * (height + 2), side))
        spots += [(foot + inwards * (gap + half) - side * 2.5, -side) for gap in (4, 10, 18)]
        self._write(value, spots, fit=Fit.ALONG, anchor=(outline(0j), unit(side + inwards)))

    def _level_value(self, value: Num, feet: list[complex], positive: complex) -> None:
        rise, side = positive * self.scale * float(value), positive * value.sign()
        points = [feet[0] + (feet[1] - feet[0]) * share for share in (0.5, 0.35, 0.65, 0.2, 0.8)]
        self._write(value, [*((point + rise, side) for point in points), *((point, -side) for point in points)])
        self._written.update(_key(foot + rise, value) for foot in feet)

    def _write(
        self, value: Num, spots: list[Spot], weight: float = 1, *, fit: Fit = Fit.EXACT, anchor: Spot | None = None
    ) -> None:
        """Where two stretches or bars meet at one value, it is written once."""
        height, key = abs(float(value)) * self.scale, _key((anchor or spots[0])[0], value)
        if height > _NOISE and key not in self._written:
            self._written.add(key)
            # The largest values choose first, so that they are the last to be left out of a crowded figure.
            self.canvas.label(value, spots, rank=-round(height * weight), fit=fit, anchor=anchor)

    def _sign(self, lobe: list[Sample], start: complex, span: complex, rise: complex, sign: int, colour: str) -> None:
        """A ringed plus or minus inside the lobe, if it fits."""
        weights = [(b[0] - a[0], a, b) for a, b in pairwise(lobe)]
        area = sum(width * (a[1] + b[1]) for width, a, b in weights)
        if not area:
            return
        centroid = (
            sum(width * (a[0] * (2 * a[1] + b[1]) + b[0] * (a[1] + 2 * b[1])) for width, a, b in weights) / area / 3
        )
        for shift in (0, -14, 14, -26, 26):
            share = centroid + shift / abs(span)
            heights = (a[1] + (b[1] - a[1]) * (share - a[0]) / width for width, a, b in weights if a[0] < share <= b[0])
            height = next(heights, 0.0)
            centre, room = start + span * share + rise * height / 2, _SIGN_RADIUS + 1.2
            if abs(rise * height) > 2 * room and not self.canvas.obstacles.touches(
                centre.real, centre.imag, room, room
            ):
                self.canvas.circle(thin(colour), centre, _SIGN_RADIUS)
                for arm in (2.8, 2.8j)[: 1 + (sign > 0)]:
                    self.canvas.line(pen(colour, 1.2, layer=4), centre - arm, centre + arm, avoid=False)
                return


def positive_side(law: Law, force: str, along: complex, outside: complex | None) -> complex:
    """M goes on the face that it stretches, and V up or left. N goes `outside` a frame, where it overlaps least."""
    if force == "M":
        return along * -1j
    if force == "N" and outside is not None:
        return outside if max(_samples(law), key=lambda sample: abs(sample[1]))[1] > 0 else -outside
    return forwards(along) * 1j


def _key(point: complex, value: Num) -> tuple[int, int, str]:
    # The odd shift keeps round coordinates away from where rounding is a toss-up.
    return round(point.real + 0.123), round(point.imag + 0.123), f"{float(value):.4g}"


def _at(stretch: Stretch, x: float) -> float:
    return sum(float(coefficient) * x**power for power, coefficient in enumerate(stretch.coefficients))


def _joined(stretches: tuple[Stretch, ...]) -> list[Stretch]:
    """With neighbours that follow the same formula made one."""
    joined = [stretches[0]]
    for stretch in stretches[1:]:
        if stretch.coefficients == joined[-1].coefficients:
            joined[-1] = stretch._replace(start=joined[-1].start)
        else:
            joined.append(stretch)
    return joined


def _samples(law: Law) -> list[Sample]:
    length, samples = float(law.stretches[-1].stop), []
    for stretch in law.stretches:
        low, high, coefficients = float(stretch.start), float(stretch.stop), [float(c) for c in stretch.coefficients]
        steps = max(6, round(24 * (high - low) / length)) if any(coefficients[2:]) else 1
        for step in range(steps + 1):
            x, value = low + (high - low) * step / steps, 0.0
            for coefficient in reversed(coefficients):
                value = value * x + coefficient
            samples.append((x / length, value))
    return samples


def _lobes(samples: list[Sample]) -> Iterator[list[Sample]]:
    """The parts of one sign, each starting and ending on the bar."""
    noise = 1e-9 * max(abs(value) for _, value in samples)
    points = [(share, value if abs(value) > noise else 0.0) for share, value in samples]
    lobe = [(points[0][0], 0.0)]
    for (before, last), (share, value) in pairwise([*lobe, *points, (points[-1][0], 0.0)]):
        if last * value < 0 or not value:
            crossing = before + (share - before) * last / (last - value) if value else share
            if len(lobe) > 1:
                yield [*lobe, (crossing, 0.0)]
            lobe = [(crossing, 0.0)]
        if value:
            lobe.append((share, value))
