"""A rigid body turned about its one fixed point, with what that does to its ties and springs."""

from collections.abc import Iterable, Mapping

from ...mechanics.kinematics.sway import Sway
from ...mechanics.results import DisplacedShape
from ..canvas.geometry import unit
from ..canvas.lettering import Label, Lettering
from ..canvas.pens import ACCENT, GREY, LOAD, pen
from ..canvas.surface import Figure
from .layout import MEDIUM
from .sketch import Sketch

_REACH = 34.0  # pixels


def rigid_motion(
    lettering: Lettering,
    sway: Sway,
    moves: Mapping[str, tuple[float, float]],
    labels: Iterable[tuple[str, Label]],
    centre: str | None,
    turn: Label,
) -> Figure:
    """Each label stands by the path of its node. The other bars are drawn straight: only their ends matter."""
    nodes = {node: moves.get(node, (0.0, 0.0)) for node in sway.nodes}
    shape = DisplacedShape(nodes, {name: [nodes[node] for node in bar.nodes] for name, bar in sway.bars.items()})
    sketch = Sketch(lettering, sway.structure, MEDIUM, list(sway.bars)).bars(faint=True)
    sketch.shape(shape, reach=_REACH).supports(colour=GREY).hinges()
    for node, label in labels:
        rest, moved = sketch.layout.rest[node], sketch.layout.nodes[node]
        sketch.canvas.line(pen(LOAD, 1.4), rest, moved)
        side = unit(moved - rest) * 1j
        sketch.canvas.label(label, [((rest + moved) / 2, way) for way in (side, -side)], LOAD)
    if centre:
        sketch.couple(centre, sway.structure.convention.turn, turn, ACCENT, movement=True)
    return sketch.node_names().figure("Giro de la barra rígida")
