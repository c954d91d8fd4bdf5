"""One load state from its fixed-end forces to its end forces, for `rigidez/estado.html`."""

from dataclasses import replace

from ....algebra import dimension
from ....document.page import current
from ....figures import LARGE, MEDIUM, ROOMY, Figure, end_forces, magnitude
from ....mechanics.equilibrium.closing import Closing
from ....mechanics.equilibrium.resultants import Resultant, resultants_of
from ....model import RZ, Bar, Y
from ....steps.line import Line, Name, Quantity, total
from ....views.shared import moment_arrows, with_terms
from ..freedoms import Model
from ..loading import Loading
from ..state import SolvedState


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
        tilted = {bar for freedom in model.freedoms if freedom.translation for bar in freedom.translation.chords}
        self.tilting = {bar: line for bar, line in loading.restrained.tilting.items() if bar in tilted and line.value}
        self.direct = with_terms(line for line in loading.nodal.column if isinstance(line, Line))
        self.terms = with_terms(line for line in loading.F.column if isinstance(line, Line))
        self.has_fixed_forces = has_fixed_forces(loading)

    def carried(self) -> tuple[list[Bar], bool, list[Resultant]]:
        """The bending bars whose loads work as their first node moves, whether rigid ones' do, and the resultants."""
        translations = [freedom.translation for freedom in self._model.freedoms if freedom.translation]
        bars, loads = self._model.joints.sway.bars, resultants_of(self._model.structure, self._state)
        working = {
            load.bar: bars[load.bar]
            for load in loads
            if load.bar in bars and load.direction != RZ
            if any(t.at(bars[load.bar].start.name)[load.direction].value for t in translations)
        }
        used = [load for load in loads if load.bar in (*working, *self.tilting) and isinstance(load.size, Line)]
        bending = [bar for bar in working.values() if not bar.section.is_undeformable]
        return bending, bool(self.tilting) or len(bending) < len(working), used


def has_fixed_forces(loading: Loading) -> bool:
    """Whether any works on a freedom."""
    return any(force.value for force in loading.fixed.column)


class RowForces:
    """The forces that go with the rows of B."""

    def __init__(self, model: Model, state: SolvedState) -> None:
        movements = state.U.result.column if state.U else ()
        self.deformations = [d for d in state.forces.deformations if isinstance(d, Line) and d not in movements]
        self.has_fixed_forces = has_fixed_forces(state.loading)
        self.turns_ends = any(d.name.base == "φ" for d in self.deformations)
        self.has_springs = any(row.spring for row in model.rows)
        sums = (
            (freedom.node, total(state.forces.on_rows[position] for position, _ in rows))
            for freedom, rows in zip(model.freedoms, model.mobilised)
            if not freedom.translation
        )
        self.sums = [Line(Name("ΣM", sup=node), ends, dimension.MOMENT) for node, ends in sums if len(ends.parts) > 1]
        self.sums_are_zero = not any(line.value for line in self.sums)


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
        self.known_shears = [line for row, line in zip(model.rows, forces.on_rows) if row.kind == "drift"]
        self._closing, self._rows = state.closing, [row for row in model.rows if row.kind == "drift"]
        assert state.closing.nodes
        is_truss = model.structure.kind.is_truss
        self.is_shown = not is_truss or any((self.lines, self.springs, state.closing.nodes.axial_steps))

    def closing(self) -> Closing:
        """With the shears that step 7 has found as plain values, so that they are not worked out again."""
        ends = dict(self._closing.ends)
        for row, line in zip(self._rows, self.known_shears):
            assert row.bar
            forces, known = ends[row.bar.name], Quantity(line.name, line.value, line.unit)
            first = forces.shear[0]
            if not self._closing.laws[row.bar.name].loads.on(Y):
                first = Line(first.name, known, first.unit)
            ends[row.bar.name] = replace(forces, shear=(first, known))
        return replace(self._closing, ends=ends)
