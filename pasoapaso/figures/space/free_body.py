"""A bar of a grid or of a space frame, cut out of the structure."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from ...mechanics.notation import force_unit
from ...model import Bar, Load, LoadState, Structure, Vector
from ..canvas.lettering import Amount, Lettering
from ..canvas.pens import ACCENT, GREY
from ..canvas.surface import Figure
from ..plane.layout import Size
from .loads import draw_loads
from .sketch import SpaceSketch, triad

_ROOM = Size(170, 140, 130)


def space_free_body(
    lettering: Lettering, structure: Structure, bar: Bar, loads: Iterable[Load], ends: Sequence[Vector]
) -> Figure:
    """With its loads and its own axes. `ends` are what each node applies to it, in those axes."""
    alone = replace(structure, nodes={n.name: n for n in (bar.start, bar.end)}, bars={bar.name: bar}, supports={})
    sketch = SpaceSketch(lettering, alone, _ROOM).bars().hinges()
    draw_loads(sketch, LoadState("", tuple(loads)))
    axes = [sketch.view.local_axis(bar.name, axis) for axis in range(3)]
    for node, forces in zip(bar.nodes, ends):
        for direction, value in ((d, value) for d, value in enumerate(forces) if value):
            label, way = Amount(abs(value), force_unit(direction)), axes[direction % 3] * value.sign()
            sketch.vector(sketch.layout.nodes[node], way, label, ACCENT, double=direction > 2)
    canvas = sketch.node_names().canvas
    canvas.afterwards(
        lambda: triad(canvas, complex(canvas.bounds.left - 30, canvas.bounds.bottom + 26), axes, "xyz", 24, GREY)
    )
    return sketch.figure(f"Equilibrio de la barra {bar.name}")
