"""Müller-Breslau's movement of a plane structure, over the influence line that it gives."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...model import RZ, Structure, X
from ..canvas.geometry import DOWN, RIGHT, UP, unit
from ..canvas.lettering import Lettering
from ..canvas.pens import ACCENT, GREY, LOAD, hollow, pen, solid
from ..canvas.runs import Run
from ..canvas.surface import Figure
from ..diagrams.influence import Graph, draw_graph
from .layout import LARGE
from .sketch import Sketch

Trace = Sequence[tuple[float, complex]]  # shares of a bar's length, each with its displacement
_REACH = 24.0


class Release(NamedTuple):
    """A support's reaction "R" along a direction, or "M", "V" or "N" in a bar, which then has two traces."""

    force: str
    place: str
    bar: str = ""
    direction: int = 0
    sense: int = 1


def unit_movement(
    lettering: Lettering,
    structure: Structure,
    nodes: Mapping[str, complex],
    bars: Mapping[str, Sequence[Trace]],
    release: Release,
    numerals: Mapping[str, tuple[str, int]],
    graph: Graph,
) -> Figure:
    """`structure` already lacks a released support. Each of the `numerals` of the rigid parts goes on a trace."""
    sketch = Sketch(lettering, structure, LARGE._replace(height=140, bar=62)).bars(faint=True)
    layout, canvas = sketch.layout, sketch.canvas
    is_pushed = release.force == "R" and release.direction != RZ
    largest = max(is_pushed, *(abs(move) for traces in bars.values() for trace in traces for _, move in trace))
    scale = min(_REACH, (0.45 if structure.is_beam else 0.2) * layout.short) / largest
    layout.nodes |= {name: layout.rest[name] + move * scale for name, move in nodes.items()}
    drawn: dict[str, list[list[complex]]] = {}
    for name, traces in bars.items():
        bar = structure.bars[name]
        start, end = layout.ends(bar)
        drawn[name] = [[start + (end - start) * share + move * scale for share, move in trace] for trace in traces]
        is_loose = bar.axial_only and name == release.bar
        stroke = pen(LOAD, 1.5, dash="5 3") if is_loose else pen(ACCENT, 1.5 if bar.axial_only else 2.2)
        for points in drawn[name]:
            canvas.line(stroke, *points)
    left, right = (layout.rest[graph.places[end][0]].real for end in (0, -1))
    if is_pushed:  # a spring is drawn down to where its node was at rest
        layout.rest[release.place] += (RIGHT if release.direction == X else UP) * scale
    sketch.supports(colour=GREY).hinges()
    if release.force != "R":
        _mark_section(sketch, release, drawn[release.bar])
    elif release.direction == RZ:
        sketch.couple(release.place, release.sense, "1", LOAD, movement=True)
    else:
        sketch.force(release.place, RIGHT if release.direction == X else UP, "1", LOAD, movement=True)
    sketch.node_names()
    for numeral, (name, half) in numerals.items():
        points = drawn[name][half]
        middle, across = (points[0] + points[-1]) / 2, unit(points[-1] - points[0]) * 1j
        canvas.label(numeral, [(middle + way * 4, way) for way in (across, -across)], ACCENT, rank=3, framed=True)
    canvas.afterwards(lambda: draw_graph(canvas, graph, left, right - left, canvas.bounds.bottom - 26))
    return sketch.figure("El movimiento unidad y, debajo, la línea de influencia")


def _mark_section(sketch: Sketch, release: Release, halves: Sequence[Sequence[complex]]) -> None:
    canvas, along = sketch.canvas, sketch.layout.along(sketch.structure.bars[release.bar])
    first, second = (halves[0][-1], halves[1][0]) if halves[1:] else ((halves[0][0] + halves[0][-1]) / 2,) * 2
    middle, across = (first + second) / 2, along * 1j if along.real >= 0 else along * -1j
    if release.force == "M":
        canvas.circle(hollow(LOAD), middle, 3.4)
    elif release.force == "V":
        canvas.line(pen(LOAD, 1.2, dash="3 2"), first, second)
    for face in (first, second) if release.force != "M" and halves[1:] else ():
        canvas.circle(solid(LOAD), face, 2.2)
    words = {"M": "giro relativo 1", "V": "salto 1", "N": "se acorta 1"}[release.force]
    is_named = release.place and release.place not in sketch.structure.nodes
    label = (Run(release.place, "bold"), ": ", words) if is_named else words
    top = max(first, second, key=lambda point: point.imag)
    ways = (across, unit(across + along), unit(across - along), -across, DOWN)
    canvas.label(label, [(top + way * 6, way) for way in ways], LOAD, rank=2)
