"""The envelope of one internal force: the band that its laws sweep, with the values that govern."""

from collections.abc import Collection, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from ...algebra.number import Num
from ...mechanics.results import Law
from ...model import Structure
from ..canvas.geometry import unit
from ..canvas.lettering import Lettering
from ..canvas.pens import GREY, PALE, dashed, pen, sign_colour, solid, tint
from ..canvas.surface import Canvas, Figure
from ..plane.layout import Size
from ..plane.short_bars import NOT_TO_SCALE
from ..plane.sketch import Sketch
from ..space.sketch import WIDE, SpaceSketch
from .laws import positive_side
from .plot import NOISE, Plot, Sample, strongest, value_at

_BEAM, _FRAME = Size(470, 170, 110), Size(330, 190, 135)
_STEPS = 36  # along a bar
_MOST_TRACED = 6  # laws drawn one by one inside the band


class Mark(NamedTuple):
    """A value to write, with the state that gives it."""

    bar: str
    x: Num
    value: Num
    state: str
    is_optional: bool = False
    is_level: bool = False  # it holds all along the bar


def envelope(
    lettering: Lettering, structure: Structure, laws: Mapping[str, Sequence[Law]], key: str, marks: Collection[Mark]
) -> Figure:
    """`laws` has, by bar, one for each state. Values carry no unit: the caption gives it."""
    sketch, sides = _sketch(lettering, structure, laws, key)
    canvas, layout = sketch.canvas, sketch.layout
    bands = {name: (bound_of(own, 1), bound_of(own, -1)) for name, own in laws.items()}
    most = max(abs(value) for band in bands.values() for bound in band for _, value in bound)
    longest = max(map(layout.length, layout.bars))
    reach = 62.0 if structure.is_beam else min(44, max(0.3 * layout.short, 0.14 * longest))
    plots = {
        name: Plot(own[0], *layout.ends(sketch.structure.bars[name]), sides[name], reach / most)
        for name, own in laws.items()
    }
    for name, plot in plots.items():
        _draw_band(canvas, plot, *bands[name])
        for law in laws[name] if 1 < len(laws[name]) <= _MOST_TRACED else ():
            trace = (plot.point(*sample) for sample in bound_of([law], 1))
            canvas.line(pen(PALE, 0.6, layer=1), *trace, avoid=False)
    _write(canvas, plots, marks)
    canvas.afterwards(lambda: sketch.node_names(colour=GREY, optional=True))
    if not layout.to_scale:
        canvas.note(NOT_TO_SCALE)
    return sketch.figure("Envolvente de esfuerzos")


def _sketch(
    lettering: Lettering, structure: Structure, laws: Mapping[str, Sequence[Law]], key: str
) -> tuple[Sketch, dict[str, complex]]:
    """With the side of each bar's positive values, as in the diagrams."""
    if not structure.kind.is_plane:
        space = SpaceSketch(lettering, structure, WIDE.times(0.75)).floor().bars().space_supports(colour=PALE).hinges()
        flat = space.structure.bars
        return space, {name: space.positive_side(name, key, space.layout.along(flat[name])) for name in laws}
    size = _BEAM if structure.is_beam else _FRAME
    sketch = Sketch(lettering, structure, size, schematic=True).bars().supports(colour=PALE, zoom=0.7).hinges()
    layout, sides = sketch.layout, {}
    mirror = -1 if key == "M" and structure.convention.on_compressed_side else 1
    for name, own in laws.items():
        bar, law = structure.bars[name], max(own, key=lambda law: abs(strongest(law)))
        outside = layout.outer_side(bar) if layout.box.height else None
        sides[name] = mirror * positive_side(law, key, layout.along(bar), outside)
    return sketch, sides


def bound_of(laws: Sequence[Law], sense: int) -> list[Sample]:
    """The greatest or the least of them all along the bar, with both sides of each jump and every corner."""
    cuts = sorted({float(x) for law in laws for stretch in law.stretches for x in (stretch.start, stretch.stop)})
    found: list[Sample] = []
    for low, high in pairwise(cuts):
        middle = (low + high) / 2
        active = [next((s for s in law.stretches if middle <= float(s.stop)), law.stretches[-1]) for law in laws]
        is_curved = any(any(stretch.coefficients[2:]) for stretch in active)
        steps = max(6, round(_STEPS * (high - low) / cuts[-1])) if is_curved else 1
        places = [low + (high - low) * step / steps for step in range(steps + 1)]
        rows = [(x, [sense * value_at(stretch, x) for stretch in active]) for x in places]
        for (x, before), (next_x, after) in pairwise(rows):
            for share in sorted({0.0, *_crossings([*before, 0.0], [*after, 0.0])}):
                values = (one + (other - one) * share for one, other in zip(before, after))
                found.append((x + (next_x - x) * share, sense * max(values)))
        found.append((high, sense * max(rows[-1][1])))
    return _without_idle_points(found)


def _crossings(before: Sequence[float], after: Sequence[float]) -> list[float]:
    """The shares of a step at which one straight line passes another."""
    gaps = ((a - c, b - d) for a, b in zip(before, after) for c, d in zip(before, after))
    return [first / (first - last) for first, last in gaps if first > 0 > last]


def _without_idle_points(samples: list[Sample]) -> list[Sample]:
    kept, size = samples[:1], max(abs(value) for _, value in samples) * samples[-1][0]
    for (x, value), (next_x, following) in pairwise(samples[1:]):
        last_x, last = kept[-1]
        is_corner = abs((x - last_x) * (following - last) - (next_x - last_x) * (value - last)) > 1e-9 * size
        if is_corner or last * following < 0:
            kept.append((x, value))
    return [*kept, samples[-1]]


def _draw_band(canvas: Canvas, plot: Plot, upper: list[Sample], lower: list[Sample]) -> None:
    """Tinted from the bar out to the farthest value of each sign."""
    for sense, bound in ((1, upper), (-1, lower)):
        if any(abs(value) * plot.scale > NOISE for _, value in bound):
            colour = sign_colour(sense)
            outer = (plot.point(x, value if value * sense > 0 else 0) for x, value in bound)
            canvas.area(tint(colour), plot.start, *outer, plot.end)
            ends = [
                [foot] * (value * sense > 0) for foot, (_, value) in ((plot.start, bound[0]), (plot.end, bound[-1]))
            ]
            canvas.line(pen(colour, 1.3, layer=4), *ends[0], *(plot.point(*sample) for sample in bound), *ends[1])


def _write(canvas: Canvas, plots: Mapping[str, Plot], marks: Collection[Mark]) -> None:
    """A value that two bars share is written once."""
    written = set()
    for mark in sorted(marks, key=lambda mark: (mark.is_optional, -abs(float(mark.value)))):
        plot, x, value = plots[mark.bar], float(mark.x), float(mark.value)
        foot, tip, along = plot.point(x), plot.point(x, value), unit(plot.per_unit)
        identity = round(foot.real + 0.123), round(foot.imag + 0.123), f"{abs(value):.3g}", mark.state, value > 0
        if identity in written or abs(tip - foot) < NOISE:
            continue
        written.add(identity)
        side, inwards = unit(tip - foot), along if abs(foot - plot.start) < abs(foot - plot.end) else -along
        if not (mark.is_optional or mark.is_level):
            canvas.circle(solid(sign_colour(value)), tip, 1.8)
            if min(abs(foot - plot.start), abs(foot - plot.end)) > 3:
                canvas.line(dashed(sign_colour(value)), foot, tip)
        spots = [(tip + side, unit(side + lean)) for lean in (0, inwards, -inwards)]
        spots += [(tip + side * 3 + inwards * step, unit(side + inwards)) for step in (6, 14)]
        label = mark.value, f" ({mark.state})" * bool(mark.state)
        canvas.label(label, spots, rank=-round(abs(tip - foot)), optional=mark.is_optional)
