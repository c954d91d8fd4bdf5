"""The movements along a beam that only one support holds lengthwise. They cause no force, so K leaves them out."""

from __future__ import annotations

from ...mechanics.bars.span_loads import span_loads
from ...mechanics.notation import movement_name, movement_unit
from ...model import LoadState, X
from ...steps.line import Line, Quantity
from .numbering import Numbering, Slot, shift_along


def expansion(numbering: Numbering, state: LoadState) -> dict[Slot, Quantity]:
    """From that support outwards, each node moves as the one before it plus the bar's lengthening."""
    structure = numbering.structure
    if not numbering.is_beam or numbering.anchor is None:
        return {}
    kind, anchor, unit = structure.kind, numbering.anchor, movement_unit(X)
    found = {anchor: Quantity(movement_name(kind, anchor, X), shift_along(structure, state, anchor), unit, given=True)}
    reached = [anchor]
    for node in reached:
        for bar, end in structure.ends_at[node]:
            if (far := bar.nodes[1 - end]) not in found:
                growth = (1 - 2 * end) * bar.cos.sign() * span_loads(kind, bar, state).lengthening
                found[far] = Line(movement_name(kind, far, X), found[node] + growth, unit)
                reached.append(far)
    return {(node, X): move for node, move in found.items() if move.value}
