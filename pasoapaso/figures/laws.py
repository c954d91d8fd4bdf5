"""The diagram of an internal force, drawn on the bars, with its values and signs."""

from collections.abc import Iterator, Mapping
from functools import partial
from itertools import pairwise

from ..algebra.number import Num
from ..mechanics.results import Law, Stretch
from .canvas import Canvas
from .geometry import forwards, unit
from .lettering import Label
from .pens import ACCENT, LOAD, dashed, pen, thin, tint
from .placer import Spot

Sample = tuple[float, float]  # a share of the bar's length, and the value there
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

    def draw(self, law: Law, start: complex, end: complex, positive: complex) -> None:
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
            self._values(law, start, span, positive)

    def _values(self, law: Law, start: complex, span: complex, positive: complex) -> None:
        length, along = float(law.stretches[-1].stop), unit(span)

        def tip(x: float, value: Num) -> tuple[complex, complex]:
            return start + span * x / length + positive * self.scale * float(value), positive * value.sign()

        for peak in law.peaks:
            point, side = tip(float(peak.x), peak.value)
            if peak.value:
                self.canvas.line(
                    dashed(ACCENT if peak.value > 0 else LOAD), start + span * float(peak.x) / length, point
                )
                self._write(peak.value, [(point, side), (point, unit(side + along)), (point, unit(side - along))])
        for stretch in _joined(law.stretches):
            low, high = float(stretch.start), float(stretch.stop)
            if not any(stretch.coefficients[1:]):
                if value := stretch.at(stretch.start):
                    spots = [tip(low + (high - low) * share, value) for share in (0.5, 0.3, 0.7, 0.15, 0.85)]
                    self._write(
                        value,
                        [*spots, (spots[0][0], -spots[0][1]), (tip((low + high) / 2, value * 0)[0], -spots[0][1])],
                    )
                continue
            for x, inwards in ((stretch.start, along), (stretch.stop, -along)):
                if value := stretch.at(x):
                    point, side = tip(float(x), value)
                    ways = side, unit(side + inwards), unit(side - inwards), -inwards
                    further = [(point + inwards * step, unit(side + inwards)) for step in (6, 12)]
                    self._write(value, [*((point, way) for way in ways), *further])

    def _write(self, value: Num, spots: list[Spot]) -> None:
        """Where two stretches or bars meet at one value, it is written once."""
        label: Label = value
        point = spots[0][0]
        key = round(point.real + 0.123), round(point.imag + 0.123), f"{float(value):.4g}"
        if key not in self._written and abs(float(value)) * self.scale > _NOISE:
            self._written.add(key)
            # The largest values choose first, so that they are the last to be left out of a crowded figure.
            self.canvas.label(label, spots, rank=-round(abs(float(value)) * self.scale))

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


def positive_side(along: complex, force: str) -> complex:
    """M goes on the face that it stretches. N and V keep their sign when a bar is reversed, so they go up or left."""
    return along * -1j if force == "M" else forwards(along) * 1j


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
