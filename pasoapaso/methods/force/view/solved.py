"""Any one state solved on the primary structure, for `fuerzas/resuelto.html`."""

from dataclasses import replace
from itertools import groupby

from ....document.page import current
from ....figures import LARGE, Figure, Size, diagram, truss_forces
from ....mechanics.determinate import Equilibrium
from ....steps.line import Line
from ....views import shared
from ..forces import Forces
from ..ordinates import Ordinate, axial_forces, end_ordinates
from ..solution import ForceRecord
from ..spans import is_row_of_spans, span_count, span_reactions
from .equations import Statics
from .figures import as_drawn, moment_laws, state_figure, state_size
from .formulas import axial_name


class Drawings:
    """Its loads and reactions, and its moments or else its axial forces."""

    def __init__(self, record: ForceRecord, forces: Forces, size: Size | None = None) -> None:
        self._record, self._forces = record, forces
        self._structure, self._size = as_drawn(record), size or state_size(record, forces)
        self.are_paired = self._size != LARGE and not size
        self.has_reactions = _has_reactions(forces)
        self.axial_name = axial_name(forces.label)
        self.has_moments = shows_moments(record, forces)
        self.axials = self._axials()

    def loads(self) -> Figure:
        return state_figure(self._record, self._forces, self._size)

    def moments(self) -> Figure:
        return diagram(current().lettering, self._structure, moment_laws(self._forces), "M", self._size)

    def _axials(self) -> Figure | None:
        lettering, closing = current().lettering, self._forces.closing
        if not self.has_moments and _needed_axials(self._record, self._forces):
            return diagram(lettering, self._structure, shared.laws_of(closing, "N"), "N", self._size)
        if not self._record.flexibility.scale.beams and shared.has_force(closing, "N"):
            return truss_forces(lettering, self._structure, shared.axial_forces(closing), self._size)
        return None


class Spans:
    """Whether the primary structure is a row of simply supported spans, whose reactions are written the short way."""

    def __init__(self, record: ForceRecord) -> None:
        self._structure = record.primary.structure
        self.is_row = is_row_of_spans(record.primary)
        self.are_several = span_count(self._structure) > 1

    def reactions(self, forces: Forces) -> list[Line]:
        return shared.with_terms(span_reactions(self._structure, forces.loads))


def equations(forces: Forces, statics: Equilibrium) -> Statics:
    """Letters are worth a stage for the exercise's own loads, and where they tell the bars of a truss apart."""
    is_brief = current().is_brief
    return Statics(statics, (is_real(forces) or forces.real.kind.is_truss) and not is_brief, with_zeros=not is_brief)


class Working:
    """What follows from its reactions."""

    def __init__(self, record: ForceRecord, forces: Forces) -> None:
        self.projections = [line for line in forces.closing.reactions.projections if line.value]
        found = end_ordinates(forces) if shows_moments(record, forces) else []
        # Where no force has an arm, the two ends of a bar have one line.
        self.ordinates = [list(own) for _, own in groupby(found, _working_of)]
        self.has_joints = len(record.flexibility.scale.beams) > 1
        self.axials = _needed_axials(record, forces)


def _working_of(ordinate: Ordinate) -> object:
    line = ordinate.line
    return ordinate.bar.name, ordinate.is_from_before, line.value, [leaf.value for leaf in line.formula.leaves()]


def shows_moments(record: ForceRecord, forces: Forces) -> bool:
    """Not those of a unit load that only bends rigid bars, since nothing multiplies them."""
    is_idle = forces.gauge and not forces.bent_parts and not any(own.imposed.curvatures for own in record.states)
    return bool(forces.parts) and not is_idle


def is_real(forces: Forces) -> bool:
    """Whether these are the exercise's loads, and not a unit load."""
    return forces.label == "0"


def is_self_balanced(forces: Forces) -> bool:
    """Whether this is the state of an inner unknown that plainly reaches no support."""
    if not forces.release or forces.release.axis or _has_reactions(forces):
        return False
    return len(forces.closing.reactions.values) == 3 or forces.real.kind.is_truss


def inner_statics(forces: Forces) -> Equilibrium:
    """Without the equations that give only reactions."""
    statics, reactions = forces.statics, forces.closing.reactions.values.keys()
    assert statics is not None
    inner = (step for step in statics.steps if not step.resolution.results.keys() <= reactions)
    return replace(statics, steps=tuple(inner))


def _has_reactions(forces: Forces) -> bool:
    return any(reaction.value for reaction in forces.closing.reactions.values.values())


def _needed_axials(record: ForceRecord, forces: Forces) -> list[Line]:
    """Those of this state that virtual work uses, in bars that also bend; all of them, if it bends nothing."""
    lengthened = {bar for solved in record.states for bar, _ in solved.imposed.lengthenings if not is_real(forces)}
    is_idle = forces.release in record.flexibility.idle and not forces.parts
    bending = (bar for bar in record.flexibility.scale.beams if bar.name not in record.primary.cut_bars)
    needed = {bar.name for bar in bending if is_idle or not bar.is_rigid or bar.name in lengthened}
    return axial_forces(forces, needed) if needed else []
