"""A load state's forces on the primary structure, its terms δ′ᵢ₀ and its unknowns, for `fuerzas/estado.html`."""

from ....mechanics.bars.products import PARABOLA
from ....steps.line import Line, Name, Quantity, total
from ..forces import Forces
from ..ordinates import inner_ordinates, ordinates_under_loads
from ..solution import ForceRecord
from ..states import SolvedState
from .detail import MOST_WORKED, Detail, detail_of
from .formulas import imposed_share, unit_label, virtual_work


class Inside:
    """The moments within the loaded bars."""

    def __init__(self, forces: Forces) -> None:
        self.bars = [bar for name in forces.parts if (bar := BarInside(forces, name)).lines]
        self.under_loads = [(bar, line) for bar in forces.parts for line in ordinates_under_loads(forces, bar)]
        summed = (part for bar, _ in self.under_loads for part in forces.parts[bar])
        self.has_parabola = any(part.diagram.outline is PARABOLA for part in summed)


class BarInside:
    def __init__(self, forces: Forces, name: str) -> None:
        self.name, self.lines = name, inner_ordinates(forces, name)
        self.uses_shear = any(line.name.base == "V" for line in self.lines)
        self.has_end_moments = any(moment.value for moment in forces.closing.ends[name].moment)


class Terms:
    def __init__(self, record: ForceRecord, solved: SolvedState) -> None:
        self.label, self.imposed = unit_label(record), imposed_share(record, solved)
        self.lines = [work.line for work in solved.works]
        detail = detail_of(record, solved.works)
        self.detail: Detail = "sketches" if detail == "truss" and not solved.loaded else detail
        added = self.imposed if solved.imposed else None
        self.formula = virtual_work(record.flexibility.scale, f"δ′_{{{self.label}0}}", self.label, "0", added)


class Unknowns:
    """The values that compatibility gives."""

    def __init__(self, record: ForceRecord, solved: SolvedState) -> None:
        self._record, self._solved = record, solved
        self.lines = [value for value, _ in solved.sums.unknowns]
        self.is_single, self.is_worked = len(self.lines) == 1, len(self.lines) <= MOST_WORKED
        pairs = zip(record.flexibility.active, self.lines)
        negative = [release for release, line in pairs if line.value < 0 and line.value.sign_is_certain()]
        self.negative = [release.name for release in negative]
        is_final = not record.flexibility.idle
        self.compressed = [release.link.bar for release in negative if release.link.kind == "axial" and is_final]

    def combined(self) -> list[Line]:
        """Each unknown of a combination, from its values in the states that are combined."""
        values = {each.state.name: each.unknowns.result.column for each in self._record.states if each.unknowns}
        factors = {name: Quantity(Name("γ"), factor, given=True) for name, factor in self._solved.state.factors.items()}
        return [
            Line(release.name, total(factor * values[name][row] for name, factor in factors.items()), release.unit)
            for row, release in enumerate(self._record.flexibility.active)
        ]


class Settled:
    """The unknowns that the equilibrium of the nodes gives, and those that it corrects."""

    def __init__(self, record: ForceRecord, solved: SolvedState) -> None:
        self.idle = [solved.final_value(release) for release in record.flexibility.idle]
        pairs = zip(record.flexibility.active, solved.sums.unknowns)
        forces = ((solved.final_value(release), earlier) for release, (earlier, _) in pairs if not release.is_moment)
        self.corrected = [final for final, earlier in forces if final.value != earlier.value]
