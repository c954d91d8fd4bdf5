"""The degrees of hyperstaticity from the solver's matrices, with no count of rings or hinges."""

import numpy as np

from ..algebra.number import Num
from ..errors import ErrorInterno
from ..model import Structure
from .bars import floats
from .geometry import support_axes
from .solver import solver_for


def verify_degrees(structure: Structure, external: Num, internal: Num) -> None:
    """The structure is the analysed one, which is stable."""
    assembly = solver_for(structure).assembly
    deforms = assembly.compatibility.any(axis=1)  # a grid's bars never stretch
    free, deformations = assembly.reduce(assembly.compatibility[deforms].T).shape
    outer = _spare_reactions(structure, assembly.size)
    if external - outer or internal - (deformations - free - outer):
        raise ErrorInterno(
            f"El resultado no coincide con la comprobación independiente: los grados externo e interno valen "
            f"{float(external):g} y {float(internal):g}, y deberían valer {outer} y {deformations - free - outer}."
        )


def _spare_reactions(structure: Structure, size: float) -> int:
    """The independent sets of the file's reactions that balance one another on each separate part."""
    part = {node: {node} for node in structure.nodes}
    for first, second in (bar.nodes for bar in structure.bars.values()):
        if part[first] is not part[second]:
            part[first] |= part[second]
            part |= dict.fromkeys(part[second], part[first])
    wrenches: dict[str, list[list[float]]] = {}
    for node, support in structure.supports.items():
        origin = min(part[node])
        arm = (floats(structure.nodes[node].position) - floats(structure.nodes[origin].position)) / size
        for axis in support_axes(support)[[d for d in support.acting if d not in support.assumed]]:
            wrenches.setdefault(origin, []).append([*axis[:3], *(np.cross(arm, axis[:3]) + axis[3:])])
    return sum(len(rows) - int(np.linalg.matrix_rank(np.array(rows), tol=1e-12)) for rows in wrenches.values())
