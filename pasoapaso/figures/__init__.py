"""The model and plain results, as SVG. Knows no method's record.

`Canvas` takes strokes and labels in pixels, `Sketch` draws a plane structure on one, and the functions below are
the finished figures that methods share.
"""

from .canvas.lettering import Amount, Label, Lettering, MathLabel, magnitude, named
from .canvas.surface import Canvas, Figure
from .diagrams.tension import truss_forces
from .plane.convention import sign_convention
from .plane.end_actions import EndArrow, end_forces
from .plane.free_bodies import bar_free_body, node_free_body
from .plane.layout import LARGE, MEDIUM, ROOMY, Size
from .plane.sketch import Sketch
from .plane.whole_structure import deflected, diagram, freedoms, pin_jointed, reactions, statement
from .space.whole_structure import (
    space_axes,
    space_convention,
    space_deflected,
    space_diagram,
    space_reactions,
    space_statement,
    space_truss_forces,
)

__all__ = [
    "LARGE", "MEDIUM", "ROOMY", "Amount", "Canvas", "EndArrow", "Figure", "MathLabel", "Label", "Lettering",
    "Size", "Sketch", "bar_free_body", "deflected", "diagram", "end_forces", "freedoms", "magnitude", "named",
    "node_free_body", "pin_jointed", "reactions", "sign_convention", "space_axes", "space_convention",
    "space_deflected", "space_diagram", "space_reactions", "space_statement", "space_truss_forces", "statement",
    "truss_forces",
]  # fmt: skip
