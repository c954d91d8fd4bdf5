"""The check that one bar's end forces balance its loads, in the bar's axes."""

from __future__ import annotations

from ...mechanics.bars.span_loads import span_loads
from ...mechanics.notation import data_of, force_unit
from ...model import RY, RZ, X, Y, Z
from ...steps.line import NOTHING, Expr, Line, Name, total
from .end_forces import BarForces

_LEVERS = {RZ: (Y, 1), RY: (Z, -1)}  # the force that gives each bending moment about the first end, and its sign


def bar_sums(forces: BarForces) -> list[Line]:
    """The forces, and the moments about the first node, in each direction that has a term."""
    structure, bar = forces.numbering.structure, forces.element.bar
    loads, (first, second) = span_loads(structure.kind, bar, forces.loads.state), _ends(forces)
    sums = []
    for direction in forces.numbering.directions:
        sense = structure.convention.of_force(direction)
        terms = [first[direction], second[direction]]
        terms += [sense * piece.sign * piece.resultant for piece in loads.on(direction)]
        if direction in _LEVERS:
            across, sign = _LEVERS[direction]
            terms.append(sense * sign * second[across] * data_of(bar).L)
            terms += [sense * sign * piece.sign * piece.resultant * piece.arm(0) for piece in loads.on(across)]
        is_plane_moment = direction == RZ and structure.kind.is_plane
        name = Name("ΣM", "i") if is_plane_moment else Name(f"Σ{'FM'[direction // 3]}′", "xyz"[direction % 3])
        if (formula := total(terms)) is not NOTHING:
            sums.append(Line(name, formula, force_unit(direction)))
    return sums


def _ends(forces: BarForces) -> list[list[Expr]]:
    """In the plane, by the axial forces and the shears that the free body shows."""
    ends = [forces.at_end(end) for end in (0, 1)]
    if forces.numbering.structure.kind.is_plane:
        for end, sign in enumerate((1, -1)):
            ends[end][X], ends[end][Y] = -sign * forces.plane.axial[end], sign * forces.plane.shear[end]
    return ends
