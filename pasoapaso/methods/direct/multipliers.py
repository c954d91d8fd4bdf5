"""Many rigid bars: their conditions border K* as more equations, which keeps the system sparse where Γ would not be."""

from __future__ import annotations

from collections.abc import Sequence

from ...steps.line import NOTHING, Name
from ...steps.matrix import Matrix, System, solve_systems
from .loads import Loads
from .ties import Ties


def bordered_systems(ties: Ties, states: Sequence[Loads], on_free: Sequence[Matrix]) -> list[System]:
    """[K* Aᵗ; A 0]{D_L; μ} = {P; e}, where A has a row for each independent condition."""
    numbering, rules = ties.assembly.numbering, ties.independent
    border = [tuple(rule.terms.get(slot, NOTHING) for slot in numbering.free) for rule in rules]
    upper = (row + tuple(across[i] for across in border) for i, row in enumerate(ties.assembly.reduced.entries))
    matrix = Matrix(Name("K", "μ"), (*upper, *(row + (NOTHING,) * len(rules) for row in border)))
    rights = [
        Matrix.vector(Name("P", "μ"), [*applied.column, *(-ties.mismatch(rule, loads) for rule in rules)])
        for loads, applied in zip(states, on_free)
    ]
    headings = [
        *map(numbering.movement, numbering.free),
        *((Name("μ", rule.name.sub), rule.force.unit) for rule in rules),
    ]
    return solve_systems(Name("D", "μ"), matrix, rights, headings)
