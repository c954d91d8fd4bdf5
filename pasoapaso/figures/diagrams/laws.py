"""The diagram of an internal force, drawn on the bars, with its values and signs."""

from collections.abc import Mapping, Sequence
from functools import partial
from itertools import pairwise

from ...mechanics.results import Law
from ..canvas.geometry import forwards
from ..canvas.pens import pen, sign_colour, thin, tint
from ..canvas.surface import Canvas
from .law_values import ValueWriter
from .plot import Plot, Sample, strongest

EXTREMES = {1: "máx. ", -1: "mín. "}
_SIGN_RADIUS = 5.0


def largest_ordinate(laws: Mapping[str, Law]) -> float:
    return max((abs(strongest(law)) for law in laws.values()), default=0.0)


def positive_side(law: Law, force: str, along: complex, outside: complex | None) -> complex:
    """M goes on the face that it stretches, and V up or left. N goes `outside` a frame, where it overlaps least."""
    if force == "M":
        return along * -1j
    if force == "N" and outside is not None:
        return outside if strongest(law) > 0 else -outside
    return forwards(along) * 1j


class LawPainter:
    """Draws laws at `scale` pixels per unit. It knows each bar only as a line on the page and a positive side."""

    def __init__(self, canvas: Canvas, scale: float, *, values: bool = True, signs: bool = True) -> None:
        self.canvas = canvas
        self.scale = scale
        self.signs = signs
        self._writer = ValueWriter(canvas) if values else None
        self._plots: list[Plot] = []

    def draw(
        self, law: Law, start: complex, end: complex, positive: complex, busy: Sequence[bool] = (False, False)
    ) -> None:
        """`busy` tells at which ends more than two bars meet."""
        if law.is_zero or start == end:
            return
        plot = Plot(law, start, end, positive, self.scale)
        self._plots.append(plot)
        for lobe in plot.lobes():
            colour, outline = sign_colour(lobe[1][1]), [plot.point(*sample) for sample in lobe]
            self.canvas.area(tint(colour), *outline, outline=pen(colour, 1.2, layer=4))
            if self.signs:
                self.canvas.afterwards(partial(self._sign, plot, lobe))
        if self._writer:
            self._writer.write(plot, busy)

    def label_extremes(self) -> None:
        """Just the highest and the lowest of the values drawn, for a figure without room for more."""
        points = [(value, x, plot) for plot in self._plots for x, value in plot.law.points]
        for sign, word in EXTREMES.items():
            if signed := [point for point in points if point[0].sign() == sign]:
                value, x, plot = max(signed, key=lambda point: abs(float(point[0])))
                self.canvas.point_out((word, value), plot.point(float(x), float(value)))

    def _sign(self, plot: Plot, lobe: list[Sample]) -> None:
        """A ringed plus or minus near the lobe's centroid, if it fits."""
        strips = [(x0, x1, y0, y1) for (x0, y0), (x1, y1) in pairwise(lobe) if x1 > x0]
        area = sum((x1 - x0) * (y0 + y1) / 2 for x0, x1, y0, y1 in strips)
        moment = sum((x1 - x0) * (x0 * (2 * y0 + y1) + x1 * (y0 + 2 * y1)) / 6 for x0, x1, y0, y1 in strips)
        room = _SIGN_RADIUS + 1.2
        for shift in (0, -14, 14, -26, 26) if area else ():
            x = moment / area + shift / abs(plot.per_unit)
            value = sum(y0 + (y1 - y0) * (x - x0) / (x1 - x0) for x0, x1, y0, y1 in strips if x0 < x <= x1)
            centre, colour = plot.point(x, value / 2), sign_colour(value)
            is_deep = abs(value) * plot.scale > 2 * room
            if is_deep and not self.canvas.obstacles.touches(centre.real, centre.imag, room, room):
                self.canvas.circle(thin(colour), centre, _SIGN_RADIUS)
                for arm in (2.8, 2.8j) if value > 0 else (2.8,):
                    self.canvas.line(pen(colour, 1.2, layer=4), centre - arm, centre + arm, avoid=False)
                return
