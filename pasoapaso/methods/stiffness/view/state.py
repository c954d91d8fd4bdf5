"""One load state from its fixed-end forces to its end forces, for `rigidez/estado.html`."""

from ....algebra import dimension
from ....document.nodes.base import Text
from ....document.page import current
from ....document.typesetting.values import in_letters, name_of
from ....figures import LARGE, MEDIUM, ROOMY, Figure, end_forces, magnitude
from ....mechanics.equilibrium.resultants import Resultant, resultants_of
from ....model import RZ, Bar
from ....steps.cramer import Cramer, cramer
from ....steps.line import Line, Name, Quantity, total
from ....steps.matrix import System
from ....views.shared import moment_arrows, with_terms
from ..freedoms import Model
from ..loading import Loading
from ..state import SolvedState

_MOST_BY_HAND = 6  # unknowns, counting those that have an equation to themselves


class FixedForces:
    """The forces with every freedom held."""

    def __init__(self, model: Model, loading: Loading) -> None:
        self._model, self._restrained = model, loading.restrained
        self.shears, self.axials = with_terms(loading.shears.values()), with_terms(loading.axials.values())
        self.springs = with_terms(loading.springs.values())
        self.arrows = moment_arrows(loading.restrained.moments.items())
        for key, lines in (("V", loading.shears), ("N", loading.axials)):
            self.arrows += [(bar, 1, key, f.value.sign(), magnitude(f)) for bar, f in lines.items() if f.value]
        # Whether the force that some cantilever leaves on its node works in a translation.
        used = {leaf for line in loading.nodal.column if isinstance(line, Line) for leaf in line.formula.leaves()}
        overhangs = loading.restrained.node_loads.overhangs
        self.uses_overhang_forces = any(force in used for overhang in overhangs for force in overhang.force)

    def figure(self) -> Figure:
        structure, turning = self._model.structure, self._model.joints.turning
        size = LARGE if structure.is_beam else ROOMY.times(1.3) if self.shears else MEDIUM
        state = self._restrained.state
        return end_forces(current().lettering, structure, self.arrows, state=state, size=size, clamped=turning)


class LoadVector:
    def __init__(self, model: Model, loading: Loading) -> None:
        self._model, self._state = model, loading.restrained.state
        self.direct = with_terms(line for line in loading.nodal.column if isinstance(line, Line))
        self.terms = with_terms(line for line in loading.F.column if isinstance(line, Line))
        self.has_fixed_forces = has_fixed_forces(loading)

    def carried(self) -> tuple[list[Bar], list[Resultant]]:
        """The bars whose loads do work as their first node translates, and the worked resultants on them."""
        translations = [freedom.translation for freedom in self._model.freedoms if freedom.translation]
        bars, loads = self._model.joints.sway.bars, resultants_of(self._model.structure, self._state)
        working = {
            load.bar: bars[load.bar]
            for load in loads
            if load.bar in bars and load.direction != RZ
            if any(t.at(bars[load.bar].start.name)[load.direction].value for t in translations)
        }
        return list(working.values()), [load for load in loads if load.bar in working and isinstance(load.size, Line)]


def has_fixed_forces(loading: Loading) -> bool:
    """Whether any works on a freedom."""
    return any(force.value for force in loading.fixed.column)


class RowForces:
    """The forces that go with the rows of B."""

    def __init__(self, model: Model, state: SolvedState) -> None:
        movements = state.U.result.column if state.U else ()
        self.deformations = [d for d in state.forces.deformations if isinstance(d, Line) and d not in movements]
        self.has_fixed_forces = has_fixed_forces(state.loading)
        self.has_springs = any(row.spring for row in model.rows)
        sums = (
            (freedom.node, total(state.forces.on_rows[position] for position, _ in rows))
            for freedom, rows in zip(model.freedoms, model.mobilised)
            if not freedom.translation
        )
        self.sums = [Line(Name("ΣM", sup=node), ends, dimension.MOMENT) for node, ends in sums if len(ends.parts) > 1]
        self.sums_are_zero = not any(line.value for line in self.sums)


class Recovered:
    """The movements that are no degree of freedom."""

    def __init__(self, model: Model, state: SolvedState) -> None:
        self._model, self._state = model, state
        recovery, ends = state.recovery, state.closing.ends
        self.copied = [line for line in recovery.followers if not line.formula.parts]
        self.worked = [line for line in recovery.followers if line.formula.parts]
        self.has_tip_force = any(ends[c.bar.name].shear[1 - c.root_end].value for c in model.joints.sway.cantilevers)
        self.has_deflection = any(line.name.base == "f" for lines in recovery.cantilevers.values() for line in lines)

    def known_moments(self, bar: str) -> list[Quantity]:
        """At its pinned ends."""
        moments = self._state.closing.ends[bar].moment
        return [moment for moment, is_pinned in zip(moments, self._model.joints.pinned[bar]) if is_pinned]

    def drift(self, bar: str) -> Text:
        """Its δ, where that is just one of the translations and so has no line of its own."""
        forced = self._state.loading.restrained.forced.drifts
        for row, value in zip(self._model.rows, self._state.forces.deformations):
            if row.kind == "drift" and row.name.sub == bar and bar not in forced and value.value:
                if not isinstance(value, Quantity):
                    return in_letters(value)
                return "" if value.name == row.name else name_of(value)
        return ""


class OtherForces:
    """The end moments, axial forces and springs' reactions that the movements give but that are no row of B."""

    def __init__(self, model: Model, state: SolvedState) -> None:
        forces, on_rows = state.forces, set(state.forces.on_rows)
        lines = [line for bar in state.loading.restrained.moments for line in forces.moments[bar]]
        lines += [line for line in forces.known.values() if line.name.base == "N"]
        self.lines = with_terms(line for line in lines if line not in on_rows)
        self.springs = [line for line in forces.known.values() if line.name.base != "N"]
        # The deformable bars that get no axial force from the movements or from their own loads.
        stretched = {row.name.sub for row in model.rows if row.kind == "stretch"}
        idle = (bar for bar in state.loading.axials if bar not in stretched)
        self.unstretched = [bar for bar in idle if state.closing.laws[bar].laws["N"].is_zero]
        self.repeats_shears = any(row.kind == "drift" for row in model.rows)


def by_cramer(solved: SolvedState) -> Cramer | None:
    """For a small system that is not inverted, because its matrix holds sums of letters."""
    return cramer(solved.U) if isinstance(solved.U, System) and solved.U.matrix.shape[0] <= _MOST_BY_HAND else None
