"""What the templates of the direct stiffness method need to pick out of its record."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable
from typing import TypeVar

from ....algebra import dimension
from ....algebra.number import ONE, Num
from ....algebra.trigonometry import degrees_of
from ....figures.canvas.geometry import RIGHT, UP
from ....mechanics.bars.matrices import Coefficient
from ....mechanics.notation import data_of
from ....model import RZ, Kind
from ....prose.rendering import LARGE
from ....steps.line import NOTHING, Expr, Leaf, Line, Name, Quantity
from ....steps.matrix import Matrix
from ..assembly import vector
from ..elements import Element
from ..end_forces import BarForces
from ..loads import FixedEnd
from ..numbering import TURNED, Numbering
from ..rigid_forces import RigidForces
from ..solution import DirectSolution
from ..solved import SolvedState
from . import space
from .elimination import elimination
from .factor import Setting
from .letters import in_letters, spelled
from .matrices import (
    as_equations,
    as_quotient,
    by_triples,
    force_groups,
    global_matrix,
    simplified,
    turned_blocks,
    without_still,
    without_zeros,
)

__all__ = [
    "Setting", "as_equations", "as_quotient", "by_triples", "elimination", "force_groups", "in_letters", "simplified",
    "space", "spelled", "turned_blocks", "global_matrix", "without_still", "without_zeros",
]  # fmt: skip

_MOST_BENDING, _MOST_BENDING_IN_SPACE = 16, 8  # bars, each of which takes a page and a half, or three in space
_Item = TypeVar("_Item")


def is_brief(record: DirectSolution) -> bool:
    """Whether the structure is too large to show every bar's working."""
    structure = record.numbering.structure
    bending = sum(not bar.axial_only for bar in structure.bars.values())
    most = _MOST_BENDING_IN_SPACE if structure.kind is Kind.SPACE_FRAME else _MOST_BENDING
    return len(structure.bars) > LARGE or bending > most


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


def alike(elements: Iterable[Element]) -> list[list[Element]]:
    """By their local matrix."""
    return grouped(elements, lambda element: element.local)


def by_block(groups: Iterable[list[Element]]) -> list[list[Element]]:
    """Axial bars by their global matrix, which does not change when a bar runs the other way."""
    elements = (element for group in groups for element in group)
    return grouped(elements, lambda element: tuple(map(tuple, element.stiffness.result.values)))


def by_geometry(record: DirectSolution) -> list[list[Element]]:
    return grouped(record.assembly.elements.values(), lambda e: (e.bar.length, e.bar.cos, e.bar.sin))


def coefficients(element: Element) -> list[tuple[Coefficient, Line]]:
    """Rigidity by rigidity, and from the stiffness against a displacement to that against the far end's rotation."""
    order = ("EA", "GJ", "EI", "EIy")
    found = element.local.coefficients.items()
    return sorted(found, key=lambda item: (order.index(item[0].rigidity), -item[0].power, -item[0].factor))


def cosines_at_support(element: Element, end: int) -> list[Line]:
    """Of the angle from an inclined support's axes to a plane bar."""
    entries = element.orientation.at_supports[end].result.entries[0]
    names = (Name(f"{function} θ{TURNED}", element.bar.name) for function in ("cos", "sen"))
    return [Line(name, getattr(entry, "formula", entry)) for name, entry in zip(names, entries)]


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


def only_strikes(record: DirectSolution) -> bool:
    """Whether all that rigid bars do is to hold some movements at zero."""
    is_forced = any(solved.movements.right.offset for solved in record.states)
    return record.ties.are_condensed and not record.ties.motions and not is_forced


def freedom_arrows(numbering: Numbering) -> list[tuple[str, complex | None, Name]]:
    """The free movements of a plane structure, as `figures.freedoms` takes them."""
    arrows: list[tuple[str, complex | None, Name]] = []
    for node, direction in numbering.free:
        x, y, _ = (float(cosine.value) for cosine in numbering.axes(node)[direction % 3])
        arrows.append((node, None if direction == RZ else x * RIGHT + y * UP, numbering.movement((node, direction))[0]))
    return arrows


def by_direction(fixed: FixedEnd) -> list[list[Line]]:
    """Each force beside its fellow at the other end."""
    directions = {id(entry): d for (_, d), entry in zip(fixed.element.components, fixed.local.column)}
    return grouped(fixed.lines, lambda line: directions[id(line)])


def load_vector(solved: SolvedState) -> Matrix:
    slots = solved.numbering.slots
    return vector(Name("P"), map(solved.loads.total, slots), map(solved.numbering.load, slots))


def picked(matrix: Matrix, labels: Iterable[Name]) -> list[Expr]:
    """What a matrix that only reorders and changes signs makes of a vector with these names."""
    names = [Quantity(label, ONE) for label in labels]
    return [next((e.value.sign() * names[j] for j, e in row.items()), NOTHING) for row in matrix.nonzero]


def stretched(forces: BarForces) -> tuple[Line, Line]:
    """An axial bar's lengthening, and its force from it. A stiffness in letters stays a quotient, to cancel them."""
    data, stretch = (
        data_of(forces.element.bar),
        Line(Name("e", forces.element.bar.name), forces.stretch, dimension.LENGTH),
    )
    stiffness = data.EA / data.L
    return stretch, forces.tension((stiffness if stiffness.value.symbols else Leaf(stiffness.value)) * stretch)


def leftovers(rigid: RigidForces) -> list[Expr]:
    """The unbalanced loads that the equations for the rigid bars' forces go on to use."""
    used = {leaf for step in rigid.steps for equation in step.equations for leaf in equation.known.leaves()}
    return [load for load in rigid.unbalanced.result.column if load in used] if rigid.unbalanced else []


def worked(quantities: Iterable[Expr]) -> list[Line]:
    return [quantity for quantity in quantities if isinstance(quantity, Line)]
