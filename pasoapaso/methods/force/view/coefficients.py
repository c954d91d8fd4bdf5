"""The reference stiffness and the matrices δ′ and β, for `fuerzas/coeficientes.html`."""

from ....document.nodes.blocks import DisplayedFormula
from ....steps.line import Name
from ..scale import Scale
from ..solution import ForceRecord
from .detail import MOST_WORKED, Listed, detail_of, term_count
from .formulas import scaled_lengths, unit_label, virtual_work

_MOST_NAMED_RATIOS = 4  # bars in one sentence
_MOST_NAMED_STRETCHING = 3


class Reference:
    """The reference stiffness, and what each bar and spring is worth in terms of it."""

    def __init__(self, scale: Scale) -> None:
        self.ratios, self.springs = Listed(scale.ratios.values()), Listed(scale.springs.values())
        self.lengths = Listed(scaled_lengths(scale))
        self.has_plain_lengths = len(self.lengths.all) < len(scale.axial)
        self.names_ratios = len(scale.ratios) <= _MOST_NAMED_RATIOS
        candidates, others = (scale.bending, self.ratios) if scale.bending else (scale.stretching, self.lengths)
        self.is_shared = len(candidates) > 1 and not others
        self.is_of_every_bar = len(candidates) == len(scale.structure.bars)


class Coefficients:
    def __init__(self, record: ForceRecord) -> None:
        self._scale = scale = record.flexibility.scale
        self.works = works = list(record.flexibility.active_works.values())
        self.is_single = len(works) == 1
        self.i, self.j = unit_label(record), unit_label(record, "j")
        self.detail = detail_of(record, works)
        self.causes = [cause for cause in (scale.bending, scale.axial, scale.springs) if cause]
        self.names_stretching = len(scale.axial) <= _MOST_NAMED_STRETCHING
        self.opens_with_diagrams = any(term.cause == "bending" for term in works[0].terms)
        self.has_sums = any(term_count(work) > 1 for work in works)

    def true_formula(self) -> DisplayedFormula:
        return virtual_work(self._scale, f"δ_{{{self.i}{self.j}}}", self.i, self.j, is_scaled=False)

    def scaled_formula(self) -> DisplayedFormula:
        return virtual_work(self._scale, f"δ′_{{{self.i}{self.j}}}", self.i, self.j)


class Beta:
    def __init__(self, record: ForceRecord) -> None:
        flexibility, scale = record.flexibility, record.flexibility.scale
        self.is_worked = len(flexibility.active) <= MOST_WORKED
        self.cofactors = flexibility.inversion.cofactors if flexibility.inversion else None
        self.writes_unscaled = bool(self.cofactors) and not scale.reference.value.symbols
        self.counts_states = len(record.states) > 1 and not any(solved.state.factors for solved in record.states)
        self.first_term: Name = record.states[0].works[0].line.name
