"""The figures of the Cross method."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import NamedTuple

from ....figures.canvas.lettering import Label, Lettering
from ....figures.canvas.pens import ACCENT, GREY, INK, LOAD, REACTION, pen
from ....figures.canvas.surface import Figure
from ....figures.plane.isolated import draw_resultant, page_point
from ....figures.plane.layout import LARGE, ROOMY, Size
from ....figures.plane.sketch import Direction, Sketch
from ....figures.symbols.arrows import LENGTH, arrow, arrow_spots
from ....mechanics.equilibrium.resultants import Resultant
from ....model import LoadState, Structure

Hold = tuple[str, Direction, Label]  # a force at a node: its direction and its name
_FROM_THE_NODE = (24, 34, 16)  # pixels along the bar, in order of preference
_COMPACT = Size(220, 110, 84)
_STUB = 26.0  # pixels from a cut to its node


class Block(NamedTuple):
    """The nodes that a sway carries, cut loose from the rest near the second end of each bar that it turns."""

    nodes: Collection[str]
    shears: Mapping[str, Label]  # by the bar that is cut
    loads: Sequence[Resultant]
    hanging: Sequence[Hold]  # what its cantilevers leave on it
    hold: Hold


def _bare(lettering: Lettering, structure: Structure, faint: Collection[str]) -> Sketch:
    sketch = Sketch(lettering, structure, LARGE if structure.is_beam else _COMPACT, schematic=True)
    return sketch.bars(faint, faint=True).bars([name for name in structure.bars if name not in faint])


def locked_model(
    lettering: Lettering,
    structure: Structure,
    faint: Collection[str],
    clamped: Iterable[str],
    holds: Iterable[tuple[str, Direction]],
) -> Figure:
    """A plate on each node that may turn, and a roller against each sway."""
    sketch = _bare(lettering, structure, faint).supports().hinges()
    for node in clamped:
        sketch.hold(node)
    for node, direction in holds:
        sketch.hold(node, direction)
    return sketch.node_names().bar_names().figure("La estructura con sus nudos bloqueados")


def end_values(
    lettering: Lettering, structure: Structure, faint: Collection[str], values: Mapping[tuple[str, int], Label]
) -> Figure:
    """A label beside each of some bar ends of a frame."""
    sketch = _bare(lettering, structure, faint).supports(colour=GREY).hinges()
    layout = sketch.layout
    for (name, end), label in values.items():
        bar = structure.bars[name]
        side = layout.outer_side(bar)
        points = [layout.inside(bar, end, min(distance, 0.3 * layout.length(bar)))[0] for distance in _FROM_THE_NODE]
        spots = [(point + way * 3, way) for point in points for way in (side, -side)]
        sketch.canvas.label(label, spots, ACCENT, rank=0)
    return sketch.node_names().figure("Coeficientes de reparto")


def held_block(lettering: Lettering, structure: Structure, block: Block) -> Figure:
    """The free body whose sum of forces gives one holding force."""
    inside = [name for name, bar in structure.bars.items() if all(node in block.nodes for node in bar.nodes)]
    size = _COMPACT._replace(width=300) if structure.is_beam else _COMPACT
    sketch = Sketch(lettering, structure, size, [*inside, *block.shears]).bars(block.shears, faint=True).bars(inside)
    canvas, layout = sketch.canvas, sketch.layout
    for name, label in block.shears.items():
        bar = structure.bars[name]
        (start, end), along = layout.ends(bar), layout.along(bar)
        is_stub = bar.end.name in block.nodes
        cut = end - along * min(_STUB if is_stub else _STUB / 3, 0.35 * layout.length(bar))
        canvas.line(pen(INK, 2.4), end if is_stub else start, cut)
        way = along * (1j if is_stub else -1j)
        arrow(canvas, cut - way * 14, cut + way * 18)
        canvas.label(label, [*arrow_spots(cut, cut + way * 18), *arrow_spots(cut, cut - way * 14)], ACCENT, rank=0)
    sketch.hinges()
    for load in block.loads:
        draw_resultant(canvas, page_point(layout, load.place), load, LENGTH)
    for force in block.hanging:
        sketch.force(*force, LOAD)
    sketch.force(*block.hold, REACTION)
    return sketch.node_names().figure("Parte aislada para hallar una fuerza de fijación")


def holding_forces(
    lettering: Lettering,
    structure: Structure,
    state: LoadState,
    shears: Mapping[str, Label],
    holds: Iterable[Hold],
) -> Figure:
    """The loads, the shears at the second end of some bars, and the added supports' forces, in their positive sense."""
    sketch = Sketch(lettering, structure, ROOMY).bars().supports(colour=GREY).hinges().loads(state)
    for bar, label in shears.items():
        sketch.end_force(bar, 1, "V", 1, label)
    for node, direction, label in holds:
        sketch.force(node, direction, label, REACTION)
    return sketch.node_names().figure("Fuerzas de fijación")
