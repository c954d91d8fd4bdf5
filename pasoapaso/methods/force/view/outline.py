"""Which steps a solution has, for `fuerzas/metodo.html`."""

from itertools import count

from ..solution import ForceRecord
from ..states import SolvedState


def step_numbers(record: ForceRecord, solved: SolvedState) -> dict[str, int]:
    """Zero for a step that is left out. Those before "statics" are the same in every load state."""
    is_redundant, has_equations = bool(record.primary.releases), bool(record.flexibility.active)
    sums, nodes = solved.sums, solved.closing.nodes
    is_taken = {
        "degree": True,
        "primary": is_redundant,
        "units": is_redundant,
        "flexibility": has_equations,
        "beta": has_equations,
        "statics": not is_redundant,
        "loads": is_redundant,
        "terms": has_equations,
        "unknowns": has_equations,
        "superposition": is_redundant and (sums.bending or sums.axial or sums.springs),
        "remaining_forces": is_redundant and (record.flexibility.scale.bending or (nodes and nodes.axial_steps)),
        "reactions": is_redundant,
        "laws": True,
        "check": has_equations,
        "movements": record.probes,
    }
    numbers = count(1)
    return {step: next(numbers) if is_taken[step] else 0 for step in is_taken}
