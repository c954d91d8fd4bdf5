"""The reactions: from the restrained rows of K, and from the springs."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from ...mechanics.equilibrium.reactions import Reactions
from ...mechanics.notation import force_unit, reaction_name
from ...steps.equation import Unknown
from ...steps.line import NOTHING, Line, Name, Quantity
from ...steps.matrix import Matrix, MatrixLine, Term, compute, minus, plus
from .assembly import vector
from .loads import Loads, line
from .movements import Movements, imposed_vector, to_global
from .numbering import Numbering, Slot
from .rigid_forces import RigidForces
from .ties import Ties


@dataclass(frozen=True, eq=False)
class SupportForces:
    restrained: MatrixLine | None  # None when only springs hold the structure
    springs: tuple[Line, ...]
    values: Mapping[Slot, Quantity]  # in the nodes' axes
    reactions: Reactions


def support_forces(ties: Ties, loads: Loads, movements: Movements, rigid: RigidForces) -> SupportForces:
    """The reactions, springs' included, in the supports' axes and in the global ones."""
    numbering = ties.assembly.numbering
    restrained = None
    values: dict[Slot, Quantity] = {}
    if numbering.held:
        headings = [numbering.reaction(slot) for slot in numbering.held]
        restrained = compute(Name("R"), *_terms(ties, loads, movements, rigid), headings=headings)
        values = {slot: e for slot, e in zip(numbering.held, restrained.result.column) if isinstance(e, Quantity)}
    springs = {slot: line(numbering.reaction(slot), -k * movements.at(slot)) for slot, k in numbering.springs.items()}
    values |= springs
    return SupportForces(restrained, tuple(springs.values()), values, _in_global_axes(numbering, values))


def _terms(ties: Ties, loads: Loads, movements: Movements, rigid: RigidForces) -> list[Term]:
    assembly, numbering = ties.assembly, ties.assembly.numbering
    held, terms = numbering.held, []
    if numbering.free:
        terms.append(plus(assembly.part(Name("K", "RL"), held, numbering.free), movements.free))
    if loads.imposed:
        terms.append(plus(assembly.part(Name("K", "RI"), held, list(loads.imposed)), imposed_vector(numbering, loads)))
    restrained = set(held)
    if rules := [rule for rule, force in rigid.values.items() if force.value and restrained & set(rule.terms)]:
        cosines = tuple(tuple(rule.terms.get(slot, NOTHING) for rule in rules) for slot in held)
        names = tuple(rigid.values[rule].name for rule in rules)
        forces = Matrix.vector(Name("N"), (rigid.values[rule] for rule in rules), names)
        terms.append(plus(Matrix(Name("A", "R"), cosines, numbering.labels(held), names), forces))
    if not terms or any(loads.total(slot).value for slot in held):
        terms.append(minus(vector(Name("P", "R"), map(loads.total, held), map(numbering.load, held))))
    return terms


def _in_global_axes(numbering: Numbering, values: Mapping[Slot, Quantity]) -> Reactions:
    structure = numbering.structure
    components: dict[str, dict[int, Quantity]] = {node: {} for node in structure.supports}
    projections = []
    for slot in numbering.slots_of(structure.supports):
        node, direction = slot
        if not numbering.is_turned(slot):
            components[node] |= {direction: values[slot]} if slot in values else {}
        elif (formula := to_global(numbering, slot, values)) is not NOTHING:
            projections.append(Line(reaction_name(structure.kind, *slot), formula, force_unit(direction)))
            components[node][direction] = projections[-1]
    return Reactions(
        {Unknown(value.name, value.unit): value for value in values.values()},
        components,
        tuple(projections),
        structure.convention.turn,
    )
