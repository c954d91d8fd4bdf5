"""The values written on a diagram: at the ends of each stretch and at its peaks."""

from collections.abc import Sequence
from itertools import pairwise

from ...algebra.number import Num
from ...mechanics.results import Point, Stretch, joined
from ..canvas.geometry import dot, unit
from ..canvas.pens import dashed, sign_colour, thin
from ..canvas.placer import Fit, Spot
from ..canvas.surface import Canvas
from .plot import NOISE, Plot, value_at

_GAPS = (4, 10, 18, 27)  # from a joint to a value that runs along its bar


class ValueWriter:
    def __init__(self, canvas: Canvas) -> None:
        self.canvas = canvas
        self._written: dict[tuple[int, int, str], list[Spot]] = {}  # with the spots of each label yet to be placed
        self._centred: dict[tuple[complex, complex], list[Spot]] = {}  # by the foot and the side of its ordinate
        self._leaving: dict[tuple[int, int, str], complex] = {}  # the way along the bar, from a foot with this value

    def write(self, plot: Plot, busy: Sequence[bool]) -> None:
        for peak in plot.law.peaks:
            self._peak(plot, peak)
        stretches = joined(plot.law.stretches)
        for before, after in pairwise(stretches):
            self._ordinate(plot, before, after)
        # A level stretch is labelled once, in the middle, and speaks for whatever meets its ends.
        slope = abs(unit(plot.per_unit).imag)
        for stretch in filter(_is_level, stretches):
            is_wide = self.canvas.width_of(stretch.coefficients[0]) > 20
            self._level(plot, stretch, turned=(slope > 0.5 and any(busy)) or (slope > 0.9 and is_wide))
        smooth = {float(after.start) for before, after in pairwise(stretches) if _is_smooth(before, after)}
        for stretch in stretches:
            for end in () if _is_level(stretch) else (0, 1):
                if busy[end] and stretch is stretches[-end] and slope > 0.5:
                    self._turned(plot, stretch, end)
                else:
                    self._end(plot, stretch, end, optional=float(stretch.stop if end else stretch.start) in smooth)

    def _peak(self, plot: Plot, peak: Point) -> None:
        foot, tip = plot.point(float(peak.x)), plot.point(float(peak.x), float(peak.value))
        side, along = plot.positive * peak.value.sign(), unit(plot.per_unit)
        if abs(tip - foot) > 3:
            self.canvas.line(dashed(sign_colour(float(peak.value))), foot, tip)
        self._label(plot, peak.value, [(tip, unit(side + lean)) for lean in (0, along, -along)], weight=2)

    def _ordinate(self, plot: Plot, before: Stretch, after: Stretch) -> None:
        """Where two sloping stretches meet, a line shows which point the value belongs to."""
        x = float(after.start)
        values = value_at(before, x), value_at(after, x)
        if not _is_level(before) and not _is_level(after) and values[0] * values[1] > 0:
            self.canvas.line(thin(sign_colour(values[0])), plot.point(x), plot.point(x, min(values, key=abs)))

    def _level(self, plot: Plot, stretch: Stretch, *, turned: bool) -> None:
        low, high, value = float(stretch.start), float(stretch.stop), stretch.at(stretch.start)
        places, side = (
            [low + (high - low) * share for share in (0.5, 0.35, 0.65, 0.2, 0.8)],
            plot.positive * value.sign(),
        )
        spots = [(plot.point(x, float(value)), side) for x in places] + [(plot.point(x), -side) for x in places]
        if turned:
            spots = [(point + way * 2, way) for point, way in spots]
        self._label(plot, value, spots, fit=Fit.ALONG if turned else Fit.EXACT)
        self._written |= {_key(plot.point(x, float(value)), value): [] for x in (low, high)}
        for x, way in ((low, 1), (high, -1)):
            self._leaving[_key(plot.point(x), value)] = unit(plot.per_unit) * way

    def _end(self, plot: Plot, stretch: Stretch, end: int, *, optional: bool) -> None:
        """Past the ordinate or, to keep to its own bar, a little way along the outline."""
        value, x, pixel = _at_end(plot, stretch, end)
        side, inwards = plot.positive * value.sign(), plot.per_unit * pixel
        way = unit(inwards)
        other = self._leaving.setdefault(_key(plot.point(x), value), way)
        if other is not way and dot(side, other) > 0.3:
            return  # inside a corner, the other bar's label already stands between the two equal ordinates
        room = float(stretch.stop - stretch.start) / abs(pixel) / 2
        tips = [
            plot.point(x + step * pixel, value_at(stretch, x + step * pixel)) for step in (0, 6, 13) if step <= room
        ]
        spots = [(tips[0], side), *((tip, unit(side + inwards)) for tip in tips)]
        if abs(float(value)) * plot.scale < 7:
            spots.append((plot.point(x), unit(inwards - side)))
        elif abs(float(value)) * plot.scale > 22:
            spots.append((tips[0], unit(inwards - side)))
        foot, is_new = complex(*_key(plot.point(x), value)[:2]), _key(tips[0], value) not in self._written
        rival = self._centred.setdefault((foot, complex(round(side.real, 3), round(side.imag, 3))), spots)
        if rival is not spots and is_new and abs(rival[0][0] - tips[0]) < self.canvas.font_size:
            # Two values at nearly one point: each leans to its own stretch, or they could be read swapped.
            spots[:], rival[:] = spots[1:], rival[1:] or rival
        self._label(plot, value, spots, optional=optional)

    def _turned(self, plot: Plot, stretch: Stretch, end: int) -> None:
        """Where many bars meet, a column's value runs along the column, so that it is not taken for a beam's."""
        value, x, pixel = _at_end(plot, stretch, end)
        sign, half = value.sign(), self.canvas.width_of(value) / 2
        side, outside, inside = plot.positive * sign, [], []
        room = 0.42 * abs(plot.end - plot.start) - half  # any farther, and it would seem to be the other end's
        for gap in [gap for gap in _GAPS if gap <= max(room, _GAPS[0])]:
            height = max(0.0, *(sign * value_at(stretch, x + (gap + step) * pixel) for step in (0, half, 2 * half)))
            foot = plot.point(x + (gap + half) * pixel)
            outside.append((foot + side * (height * plot.scale + 2), side))
            inside.append((foot - side * 2.5, -side))
        anchor = plot.point(x, float(value)), unit(side + plot.per_unit * pixel)
        self._label(plot, value, outside + inside, weight=0, fit=Fit.TURNED, anchor=anchor)

    def _label(
        self,
        plot: Plot,
        value: Num,
        spots: list[Spot],
        weight: float = 1,
        fit: Fit = Fit.EXACT,
        anchor: Spot | None = None,
        *,
        optional: bool = False,
    ) -> None:
        """Where two stretches or bars meet at one value, it is written once, and may lean towards either."""
        height, key = abs(float(value)) * plot.scale, _key((anchor or spots[0])[0], value)
        if key in self._written:
            self._written[key][2:2] = [] if anchor else spots[1:2]
        elif height > NOISE:
            self._written[key] = [] if anchor else spots
            # The largest values choose first, so that they are the last to be left out of a crowded figure.
            self.canvas.label(value, spots, rank=-round(height * weight), optional=optional, fit=fit, anchor=anchor)


def _at_end(plot: Plot, stretch: Stretch, end: int) -> tuple[Num, float, float]:
    """The value at one end of a stretch, its x, and the change of x for one pixel inwards."""
    x = stretch.stop if end else stretch.start
    return stretch.at(x), float(x), (1 - 2 * end) / abs(plot.per_unit)


def _is_smooth(before: Stretch, after: Stretch) -> bool:
    """Whether they meet with no jump, kink or peak, so that the value there matters little."""
    x, step = float(after.start), 1e-6 * float(after.stop - before.start)
    size = max(abs(value_at(stretch, float(at))) for stretch in (before, after) for at in (stretch.start, stretch.stop))
    is_peak = abs(value_at(after, x + step) - value_at(after, x)) < 1e-9 * size
    return not is_peak and all(abs(value_at(before, at) - value_at(after, at)) < 1e-9 * size for at in (x, x + step))


def _is_level(stretch: Stretch) -> bool:
    return not any(stretch.coefficients[1:])


def _key(point: complex, value: Num) -> tuple[int, int, str]:
    # The odd shift keeps round coordinates away from where rounding is a toss-up.
    return round(point.real + 0.123), round(point.imag + 0.123), f"{float(value):.7g}"
