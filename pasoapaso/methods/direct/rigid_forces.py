"""The axial force of rigid bars, which no matrix gives: it is what the nodes need to be in equilibrium."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from ...algebra import dimension, linear
from ...mechanics.notation import data_of
from ...steps.equation import Equation, Resolution, Unknown, resolve_in_order
from ...steps.line import Expr, Name, Quantity, as_expr
from ...steps.matrix import MatrixLine, compute, minus, plus
from .assembly import vector
from .movements import Movements
from .numbering import Slot
from .ties import Ties


@dataclass(frozen=True, eq=False)
class RigidForces:
    """Each force is the mean along its bar: loads along the bar add their fixed-end forces to it."""

    forces: Mapping[str, Quantity] = field(default_factory=dict)
    unbalanced: MatrixLine | None = None  # what bending leaves of the loads on the tied movements
    steps: tuple[Resolution, ...] = ()  # an equation's body is its node; it is empty for a condition on lengths
    undetermined: tuple[str, ...] = ()  # bars whose force is the limit of equal, growing EA
    slots: tuple[Slot, ...] = ()  # the rows of `unbalanced`


def rigid_forces(ties: Ties, movements: Movements) -> RigidForces:
    """The axial forces of the bars that do not stretch, from the load that is left unbalanced."""
    if not ties.stretches:
        return RigidForces()
    numbering = ties.assembly.numbering
    unknowns = {bar: Unknown(Name("N", bar), dimension.FORCE) for bar in ties.stretches}
    pulls: dict[Slot, dict[Unknown, Expr]] = {slot: {} for slot in ties.tied}
    for bar, terms in ties.stretches.items():
        for slot in terms.keys() & pulls.keys():
            pulls[slot][unknowns[bar]] = -terms[slot]
    unbalanced = _unbalanced(ties, movements) if ties.tied else None
    equations = [
        Equation(numbering.balance(slot), pulls[slot], left, slot[0])
        for slot, left in zip(ties.tied, unbalanced.result.column if unbalanced else ())
    ]
    undetermined, closures = _closures(ties, unknowns, equations)
    found: dict[Unknown, Quantity] = {}
    steps = resolve_in_order(equations, found) if len(undetermined) < len(unknowns) else []
    steps += resolve_in_order(equations + closures, found)
    forces = {bar: found[unknown] for bar, unknown in unknowns.items()}
    return RigidForces(forces, unbalanced, tuple(steps), undetermined, tuple(ties.tied))


def _unbalanced(ties: Ties, movements: Movements) -> MatrixLine:
    numbering = ties.assembly.numbering
    applied = movements.right.on_free
    loads = dict(zip(numbering.free, applied.column))
    headings = [numbering.load(slot, "ΔP") for slot in ties.tied]
    stiffness = ties.assembly.part(Name("K", "t", "*"), ties.tied, numbering.free, springs=True)
    on_tied = vector(applied.name._replace(sub="t"), (loads[slot] for slot in ties.tied), headings)
    return compute(Name("ΔP"), plus(on_tied), minus(stiffness, movements.free), headings=headings)


def _closures(
    ties: Ties, unknowns: Mapping[str, Unknown], equations: list[Equation]
) -> tuple[tuple[str, ...], list[Equation]]:
    """For each set n of axial forces in equilibrium with no load, Σ n·N·L = 0."""
    if len(unknowns) == len(ties.independent):
        return (), []
    names, bars = list(unknowns), ties.assembly.numbering.structure.bars
    column = {unknown: j for j, unknown in enumerate(unknowns.values())}
    rows = [{column[unknown]: factor.value for unknown, factor in equation.terms.items()} for equation in equations]
    stresses = linear.null_space(rows, len(names)).values()
    closures = [
        Equation(
            Name("ΣnNL"),
            {unknowns[names[j]]: as_expr(n) * data_of(bars[names[j]]).L for j, n in sorted(stress.items())},
        )
        for stress in stresses
    ]
    return tuple(names[j] for j in sorted({j for stress in stresses for j in stress})), closures
