"""A symmetric structure with its axis, and its half."""

from __future__ import annotations

from ...model import LoadState, Structure
from ..canvas.lettering import Lettering
from ..canvas.pens import GREY, pen
from ..canvas.surface import Figure
from .layout import MEDIUM
from .sketch import Sketch

_BEYOND = 26  # pixels


def with_axis(lettering: Lettering, structure: Structure, state: LoadState) -> Figure:
    sketch = Sketch(lettering, structure, MEDIUM).bars().supports().hinges()
    box = sketch.layout.box
    ends = (complex(box.centre.real, y) for y in (box.bottom - _BEYOND, box.top + _BEYOND))
    sketch.canvas.line(pen(GREY, 0.8, dash="9 3 2 3", layer=1), *ends)
    return sketch.loads(state).node_names().figure("La estructura, con su eje de simetría y una parte de la carga")


def half_structure(lettering: Lettering, structure: Structure, state: LoadState) -> Figure:
    sketch = Sketch(lettering, structure, MEDIUM, schematic=True).bars().supports(data=True).hinges().loads(state)
    sketch.node_names().bar_names(directions=True).dimensions(state)
    return sketch.figure("Media estructura, con su apoyo en el corte")
