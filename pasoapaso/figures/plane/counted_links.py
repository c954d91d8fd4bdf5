"""A structure with what each support adds to its degree, and what each hinge takes from it."""

from collections.abc import Mapping

from ...model import Structure
from ..canvas.lettering import Lettering
from ..canvas.pens import LOAD, REACTION
from ..canvas.surface import Figure
from .layout import LARGE, MEDIUM
from .sketch import Sketch


def counted_links(
    lettering: Lettering, structure: Structure, reactions: Mapping[str, int], releases: Mapping[str, int]
) -> Figure:
    size = LARGE.times(0.8) if structure.is_beam else MEDIUM._replace(bar=60)
    sketch = Sketch(lettering, structure, size, schematic=True).bars().supports(reactions).hinges().node_names()
    for node, count in reactions.items():
        sketch.node_label(node, f"+{count}", REACTION)
    for node, count in releases.items():
        sketch.node_label(node, f"−{count}", LOAD)
    return sketch.figure("Reacciones de cada apoyo y ecuaciones de cada rótula")
