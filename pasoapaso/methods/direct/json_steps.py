"""The direct stiffness method's intermediate quantities, under the names of docs/metodos/directa.md."""

from __future__ import annotations

from ...steps.line import NOTHING
from ...steps.matrix import Matrix
from .elements import Element
from .end_forces import BarForces
from .solution import DirectSolution
from .solved import SolvedState

_MOST_DENSE = 120  # rows of a matrix that is given whole


def steps(record: DirectSolution) -> dict[str, object]:
    numbering, assembly, ties = record.numbering, record.assembly, record.ties
    found: dict[str, object] = {
        "movimientos": numbering.labels(numbering.slots),
        "libres": numbering.labels(numbering.free),
        "restringidos": numbering.labels(numbering.held),
        "barras": {name: _bar(element) for name, element in assembly.elements.items()},
        **_matrix("K", assembly.matrix),
        **_matrix("K_reducida", assembly.reduced),
    }
    if ties.are_condensed:
        found["independientes"] = numbering.labels(ties.unknowns)
        if ties.unknowns:
            found |= _matrix("C", ties.matrix) | _matrix("K_m", ties.condensed.result)
    return found | {"estados": {solved.state.name: _state(solved) for solved in record.states}}


def _matrix(key: str, matrix: Matrix) -> dict[str, object]:
    if matrix.shape[0] <= _MOST_DENSE:
        return {key: matrix.entries}
    return {f"{key}_no_nulos": [(i, j, entry) for i, row in enumerate(matrix.nonzero) for j, entry in row.items()]}


def _bar(element: Element) -> dict[str, object]:
    return {
        "L": element.bar.length,
        "cosenos": element.orientation.cosines,
        "k_local": element.local.matrix,
        "T": element.transformation,
        "k_global": element.stiffness.result,
    }


def _state(solved: SolvedState) -> dict[str, object]:
    loads, slots, right, rigid = solved.loads, solved.numbering.slots, solved.movements.right, solved.rigid
    found: dict[str, object] = {
        "empotramiento": {name: {"local": f.local, "global": f.turned} for name, f in loads.fixed.items()},
        "P_directas": [loads.direct.get(slot, NOTHING) for slot in slots],
        "P_equivalentes": [loads.equivalent.get(slot, NOTHING) for slot in slots],
        "P": [loads.total(slot) for slot in slots],
        "P_reducido": right.on_free.column,
        "D": [solved.movements.at(slot) for slot in slots],
        "R": [solved.supports.values.get(slot, NOTHING) for slot in slots],
        "barras": {name: _forces(forces) for name, forces in solved.bars.items()},
    }
    system = solved.movements.system
    with_rigid_bars = {
        "D_0": right.offset,
        "P_m": right.condensed,
        "D_m": right.condensed and system,
        "P_sobrante": rigid.unbalanced
        and dict(zip(solved.numbering.labels(rigid.slots), rigid.unbalanced.result.column)),
        "N_indeformables": rigid.forces,
    }
    return found | {key: value for key, value in with_rigid_bars.items() if value}


def _forces(forces: BarForces) -> dict[str, object]:
    if forces.element.bar.axial_only:
        return {"N": forces.axial}
    return {"d_local": forces.moved, "f_local": forces.local, "f_global": forces.on_nodes}
