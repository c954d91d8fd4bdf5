"""A rigid body turned about its one fixed point, with what that does to its ties and springs."""

from collections.abc import Iterable

from ...mechanics.results import DisplacedShape
from ...model import Structure
from ..canvas.geometry import dot
from ..canvas.lettering import Label, Lettering
from ..canvas.pens import ACCENT, GREY, LOAD, pen
from ..canvas.surface import Figure
from .layout import MEDIUM
from .sketch import Sketch

_REACH = 34.0  # pixels


def rigid_motion(
    lettering: Lettering,
    structure: Structure,
    shape: DisplacedShape,
    labels: Iterable[tuple[str, tuple[float, float], Label]],
    centre: str | None,
    turn: Label,
) -> Figure:
    """Each label measures how far a node moves along a direction."""
    sketch = Sketch(lettering, structure, MEDIUM, list(shape.bars)).bars(faint=True)
    sketch.shape(shape, reach=_REACH).supports(colour=GREY).hinges()
    for node, direction, label in labels:
        rest, way = sketch.layout.rest[node], complex(*direction)
        moved = rest + way * dot(sketch.layout.nodes[node] - rest, way)
        sketch.canvas.line(pen(LOAD, 1.4), rest, moved)
        side = way * 1j
        sketch.canvas.label(label, [((rest + moved) / 2, out) for out in (side, -side)], LOAD)
    if centre:
        sketch.couple(centre, structure.convention.turn, turn, ACCENT, movement=True)
    return sketch.node_names().figure("Giro de la barra rígida")
