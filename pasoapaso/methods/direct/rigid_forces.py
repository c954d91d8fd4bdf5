"""The forces of rigid bars, which no matrix gives: they are what the nodes need to be in equilibrium."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from ...algebra import linear
from ...algebra.number import ZERO, Num
from ...mechanics.equilibrium.rigid_moments import only_for
from ...mechanics.notation import data_of
from ...steps.equation import Equation, Resolution, Unknown, resolve_in_order
from ...steps.line import Expr, Name, Quantity, as_expr
from ...steps.matrix import MatrixLine, compute, minus, plus
from .assembly import vector
from .conditions import Condition
from .movements import Movements
from .numbering import Slot
from .ties import Ties


@dataclass(frozen=True, eq=False)
class RigidForces:
    """Each force is the mean along its bar: loads along the bar add their fixed-end forces to it."""

    values: Mapping[Condition, Quantity] = field(default_factory=dict)
    unbalanced: MatrixLine | None = None  # what bending leaves of the loads on the tied movements
    steps: tuple[Resolution, ...] = ()  # an equation's body is its node; it is empty for a condition on lengths
    undetermined: tuple[str, ...] = ()  # bars whose force is the limit of equal, growing EA
    locks: tuple[Mapping[Condition, Num], ...] = ()  # sums of ω that are zero, in the limit of equal, growing EI
    slots: tuple[Slot, ...] = ()  # the rows of `unbalanced`

    @property
    def forces(self) -> dict[str, Quantity]:
        """The axial ones, by bar."""
        return {rule.bar.name: force for rule, force in self.values.items() if rule.is_stretch}


def rigid_forces(ties: Ties, movements: Movements) -> RigidForces:
    """The forces that keep the conditions of rigid bars, from the load that is left unbalanced."""
    if not ties.rules:
        return RigidForces()
    numbering = ties.assembly.numbering
    pulls: dict[Slot, dict[Unknown, Expr]] = {slot: {} for slot in ties.tied}
    for rule in ties.rules:
        for slot in rule.terms.keys() & pulls.keys():
            pulls[slot][rule.force] = -rule.terms[slot]
    unbalanced = _unbalanced(ties, movements) if ties.tied else None
    equations = [
        Equation(numbering.balance(slot), pulls[slot], left, slot[0])
        for slot, left in zip(ties.tied, unbalanced.result.column if unbalanced else ())
    ]
    closures = _closures(ties, equations)
    open_rules = {rule for shares, _ in closures for rule in shares}
    found: dict[Unknown, Quantity] = {}
    every = equations + [equation for _, equation in closures]
    if all(rule.is_stretch for rule in ties.rules):
        steps = resolve_in_order(equations, found) if len(open_rules) < len(ties.rules) else []
        steps += resolve_in_order(every, found)
    else:
        steps = only_for([rule.force for rule in ties.rules], every, found)
    return RigidForces(
        {rule: found[rule.force] for rule in ties.rules},
        unbalanced,
        tuple(steps),
        tuple(rule.bar.name for rule in ties.rules if rule in open_rules and rule.is_stretch),
        tuple(shares for shares, _ in closures if not next(iter(shares)).is_stretch),
        tuple(ties.tied),
    )


def _unbalanced(ties: Ties, movements: Movements) -> MatrixLine:
    numbering = ties.assembly.numbering
    applied = movements.right.on_free
    loads = dict(zip(numbering.free, applied.column))
    headings = [numbering.load(slot, "ΔP") for slot in ties.tied]
    stiffness = ties.assembly.part(Name("K", "t", "*"), ties.tied, numbering.free, springs=True)
    on_tied = vector(applied.name._replace(sub="t"), (loads[slot] for slot in ties.tied), headings)
    return compute(Name("ΔP"), plus(on_tied), minus(stiffness, movements.free), headings=headings)


def _closures(ties: Ties, equations: list[Equation]) -> list[tuple[dict[Condition, Num], Equation]]:
    """One equation for each set of forces in equilibrium with no load, with the conditions that take part in it."""
    if len(ties.rules) == len(ties.independent):
        return []
    rules = sorted(ties.rules, key=lambda rule: rule.is_stretch)  # so that a set led by an axial force bends nothing
    column = {rule.force: j for j, rule in enumerate(rules)}
    rows = [{column[unknown]: factor.value for unknown, factor in equation.terms.items()} for equation in equations]
    closures = []
    for free, stress in linear.null_space(rows, len(rules)).items():
        shares = {rules[j]: n for j, n in sorted(stress.items()) if rules[j].is_stretch == rules[free].is_stretch}
        if rules[free].is_stretch:
            equation = Equation(Name("ΣnNL"), {r.force: as_expr(n) * data_of(r.bar).L for r, n in shares.items()})
        else:
            equation = _compatible_turns(rules, shares)
        closures.append((shares, equation))
    return closures


def _compatible_turns(rules: list[Condition], shares: Mapping[Condition, Num]) -> Equation:
    """With one same EI, 6EI·ω is L times twice the moment at that end, less the other end's."""
    by_end = {(rule.bar, rule.end): share for rule, share in shares.items()}
    terms = {
        rule.force: as_expr(share) * data_of(rule.bar).L
        for rule in rules
        if not rule.is_stretch
        if (share := 2 * by_end.get((rule.bar, rule.end), ZERO) - by_end.get((rule.bar, 1 - rule.end), ZERO))
    }
    return Equation(Name("6EI·Σω"), terms)
