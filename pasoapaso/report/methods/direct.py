"""The direct stiffness method: its steps as JSON, and what its templates need to pick out of the record."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable
from typing import NamedTuple, TypeVar

from ...algebra.matrix import Matrix
from ...algebra.number import ONE, Num
from ...algebra.trigonometry import degrees_of
from ...algebra.worked import NOTHING, Expr, Line, Name, Quantity
from ...figures.geometry import RIGHT, UP
from ...figures.layout import Size
from ...figures.space_sketch import HALF, WIDE
from ...mechanics.laws import StretchLaws
from ...mechanics.results import Law
from ...mechanics.space_laws import SECOND_PLANE, SpaceLaws, force_names, law_unit
from ...mechanics.space_shapes import space_shape
from ...methods.direct import DirectSolution
from ...methods.direct.elements import Element
from ...methods.direct.numbering import Numbering
from ...methods.direct.solved import SolvedState
from ...model import RZ, Kind, Structure
from ..rendering import LARGE
from .direct_matrices import Setting, by_triples, in_letters, turned_blocks

__all__ = ["Setting", "by_triples", "force_names", "in_letters", "law_unit", "space_shape", "turned_blocks"]

_MOST_SPACE_BARS = 10  # each has two 12×12 matrices
_FEW_BARS = 6  # whose diagrams in space still fit two abreast
_MOST_DENSE = 120  # rows of a matrix that the JSON gives whole
_Item = TypeVar("_Item")


def steps(record: DirectSolution) -> dict[str, object]:
    numbering, assembly, ties = record.numbering, record.assembly, record.ties
    found: dict[str, object] = {
        "movimientos": numbering.labels(numbering.slots),
        "libres": numbering.labels(numbering.free),
        "restringidos": numbering.labels(numbering.held),
        "barras": {name: _bar_steps(element) for name, element in assembly.elements.items()},
        **_stiffness("K", assembly.matrix),
        **_stiffness("K_reducida", assembly.reduced),
    }
    if ties.tied:
        found["independientes"] = numbering.labels(ties.unknowns)
        if ties.unknowns:
            found |= _stiffness("C", ties.matrix) | _stiffness("K_m", ties.condensed.result)
    return found | {"estados": {solved.state.name: _state_steps(solved) for solved in record.states}}


def _stiffness(key: str, matrix: Matrix) -> dict[str, object]:
    if matrix.shape[0] <= _MOST_DENSE:
        return {key: matrix.entries}
    return {f"{key}_no_nulos": [(i, j, entry) for i, row in enumerate(matrix.nonzero) for j, entry in row.items()]}


def _bar_steps(element: Element) -> dict[str, object]:
    return {
        "L": element.bar.length,
        "k_local": element.local.matrix,
        "T": element.transformation,
        "k_global": element.stiffness.result,
    }


def _state_steps(solved: SolvedState) -> dict[str, object]:
    loads, slots, right = solved.loads, solved.numbering.slots, solved.movements.right
    found: dict[str, object] = {
        "empotramiento": {name: {"local": f.local, "global": f.turned} for name, f in loads.fixed.items()},
        "P_directas": [loads.direct.get(slot, NOTHING) for slot in slots],
        "P_equivalentes": [loads.equivalent.get(slot, NOTHING) for slot in slots],
        "P": [loads.total(slot) for slot in slots],
        "P_reducido": right.on_free.column,
        "D": [solved.movements.at(slot) for slot in slots],
        "R": {value.name: value for value in solved.supports.values.values()},
        "barras": {
            name: {"N": bar.axial}
            if bar.element.bar.axial_only
            else {"d_local": bar.moved, "f_local": bar.local, "f_global": bar.on_nodes}
            for name, bar in solved.bars.items()
        },
    }
    extras = {"D_0": right.offset, "P_m": right.condensed, "N_indeformables": solved.rigid.forces}
    return found | {key: value for key, value in extras.items() if value}


def is_brief(record: DirectSolution) -> bool:
    """Whether the structure is too large to show every bar's working."""
    structure = record.numbering.structure
    bending = sum(not bar.axial_only for bar in structure.bars.values())
    return len(structure.bars) > LARGE or (structure.kind is Kind.SPACE_FRAME and bending > _MOST_SPACE_BARS)


def grouped(items: Iterable[_Item], key: Callable[[_Item], Hashable]) -> list[list[_Item]]:
    groups: dict[Hashable, list[_Item]] = {}
    for item in items:
        groups.setdefault(key(item), []).append(item)
    return list(groups.values())


def by_formula(record: DirectSolution) -> list[list[Element]]:
    """The bars that have a matrix, by the formula of their local one."""
    stiff = (element for element in record.assembly.elements.values() if element.local.coefficients)
    return grouped(stiff, lambda element: (element.components, element.pinned, element.bar.is_rigid))


def twins(elements: Iterable[Element]) -> list[list[Element]]:
    return grouped(elements, lambda element: element.stiffness)


def sample(record: DirectSolution) -> Element:
    """The bar whose working stands for the others': one that bends, and is inclined, if there is any."""
    return min(
        record.assembly.elements.values(),
        key=lambda e: (e.bar.axial_only, not e.local.coefficients, e.orientation.is_plain, e.orientation.is_identity),
    )


def angle(element: Element) -> Num:
    return degrees_of(element.bar.cos, element.bar.sin)


def is_plain(record: DirectSolution) -> bool:
    """Whether every bar's axes are its nodes' own."""
    return all(element.orientation.is_identity for element in record.assembly.elements.values())


def freedom_arrows(numbering: Numbering) -> list[tuple[str, complex | None, Name]]:
    """The free movements of a plane structure, as `figures.freedoms` takes them."""
    arrows: list[tuple[str, complex | None, Name]] = []
    for node, direction in numbering.free:
        x, y, _ = (float(cosine.value) for cosine in numbering.axes(node)[direction % 3])
        arrows.append((node, None if direction == RZ else x * RIGHT + y * UP, numbering.movement((node, direction))[0]))
    return arrows


def picked(matrix: Matrix, labels: Iterable[Name]) -> list[Expr]:
    """What a matrix that only reorders and changes signs makes of a vector with these names."""
    names = [Quantity(label, ONE) for label in labels]
    return [next((e.value.sign() * names[j] for j, e in row.items()), NOTHING) for row in matrix.nonzero]


def worked(quantities: Iterable[Expr]) -> list[Line]:
    return [quantity for quantity in quantities if isinstance(quantity, Line)]


def laws_of(solved: SolvedState, key: str) -> dict[str, Law]:
    return {name: laws[key] for name, laws in solved.outcome.laws.items()}


def axial_forces(solved: SolvedState) -> dict[str, Num]:
    return {name: forces.axial.value for name, forces in solved.bars.items()}


def diagram_size(structure: Structure) -> Size:
    return WIDE if len(structure.bars) > _FEW_BARS else HALF


class Written(NamedTuple):
    laws: list[Line]
    peaks: list[Line]  # the position and the value of each extreme moment


def stretches(kind: Kind, laws: SpaceLaws) -> list[tuple[StretchLaws, Written]]:
    """The laws that are not zero, under their names in space. The two planes share the stretches that they can."""
    names = force_names(kind)
    found: dict[tuple[Num, Num], tuple[StretchLaws, Written]] = {}
    for plane, keys in ((laws.first_plane, {key: key for key in "NVM"}), (laws.second_plane, SECOND_PLANE)):
        shown = {own: key for own, key in keys.items() if key in names and not laws.laws[key].is_zero}
        for stretch in plane.stretches if shown else ():
            _, written = found.setdefault((stretch.start, stretch.stop), (stretch, Written([], [])))
            for own, key in shown.items():
                name = Name(f"{names[key].base}{names[key].sub}(x)")
                written.laws.append(Line(name, stretch.laws[own].formula, law_unit(key)))
            for position, moment, *_ in stretch.maxima:
                name = Name("M", ",".join(filter(None, (names[keys["M"]].sub, moment.name.sub))))
                written.peaks.extend((position, Line(name, moment.formula, moment.unit)))
    return list(found.values())
