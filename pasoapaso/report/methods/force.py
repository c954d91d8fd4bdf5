"""The force method: its steps as JSON, and the helpers of its templates."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Literal

from markupsafe import Markup

from ...algebra.number import ONE
from ...algebra.worked import Line, Name, Quantity, total
from ...figures import Figure, Label, Size
from ...figures.products import product_sketch
from ...figures.released import Substitute, released
from ...mechanics.closing import shears_of
from ...mechanics.links import Link
from ...mechanics.products import Diagram
from ...methods.force import ForceRecord
from ...methods.force.forces import Forces
from ...methods.force.ordinates import Ordinate, worked_ordinates
from ...methods.force.primary import Primary, Release
from ...methods.force.states import SolvedState
from ...methods.force.work import Term, Work
from ...model import RZ, LoadState, X, Y
from ..maths.precision import digits_for
from ..page import current
from ..shared import unit_vector

MOST_WORKED = 10  # unknowns; past this only the first is worked out on the page
_MOST_SKETCHED = 64  # terms of a group of coefficients
_MOST_WRITTEN = 300
_MOST_TABULATED = 6, 120  # unknowns and bars of a truss

Detail = Literal["sketches", "lines", "first", "truss"]


def steps(record: ForceRecord) -> dict[str, object]:
    flexibility, scale = record.flexibility, record.flexibility.scale
    return {
        "incognitas": {release.name: _described(record.primary, release) for release in record.primary.releases},
        "apartadas": [release.name for release in flexibility.idle],
        "rigidez_de_referencia": scale.reference,
        "relaciones_de_inercia": {bar.name: scale.ratios.get(bar.name, ONE) for bar in scale.bending},
        "estados_unitarios": {release.name: _forces(unit) for release, unit in flexibility.units.items()},
        "delta": flexibility.delta,
        "beta_estrella": flexibility.beta_star,
        "beta": flexibility.beta,
        "estados": {solved.state.name: _state(solved) for solved in record.states},
    }


def detail(record: ForceRecord, works: Iterable[Work]) -> Detail:
    """How a group of coefficients is printed."""
    scale, unknowns = record.flexibility.scale, len(record.flexibility.active)
    terms = sum(len(work.terms) + len(work.imposed_terms) for work in works)
    if not scale.bending and unknowns <= _MOST_TABULATED[0] and len(scale.structure.bars) <= _MOST_TABULATED[1]:
        return "truss"
    if unknowns > MOST_WORKED or terms > _MOST_WRITTEN:
        return "first"
    return "sketches" if terms <= _MOST_SKETCHED else "lines"


def active_works(record: ForceRecord) -> list[Work]:
    idle = record.flexibility.idle
    return [work for (i, j), work in record.flexibility.works.items() if i not in idle and j not in idle]


def is_empty(work: Work) -> bool:
    return not work.terms and not work.imposed_terms


def written_out(record: ForceRecord, work: Work) -> Line:
    """The same sum with every product in it."""
    imposed = total(term.line.formula for term in work.imposed_terms)
    terms = [*(term.line.formula for term in work.terms), record.flexibility.scale.reference * imposed]
    return Line(work.line.name, total(terms), work.line.unit)


def needs_axial(record: ForceRecord) -> bool:
    """Whether virtual work uses the axial force of some bar that also bends."""
    lengthened = {bar for solved in record.states for bar, _ in solved.imposed.lengthenings}
    return any(not bar.is_rigid or bar.name in lengthened for bar in record.flexibility.scale.bending)


def ordinates(forces: Forces) -> list[Ordinate]:
    assert forces.statics is not None
    return worked_ordinates(forces.statics, Name("M", forces.label))


def inner_ordinates(forces: Forces) -> dict[str, list[Quantity]]:
    """For each bar that is taken stretch by stretch, its first shear and its moments where the stretches meet."""
    closing, found = forces.closing, {}
    for name, parts in forces.parts.items():
        bar = closing.structure.bars[name]
        if any(part.start or part.stop != bar.length for part in parts):
            shear = shears_of(closing.structure, closing.state, bar, closing.ends[name].moment)[0]
            found[name] = [shear, *(s.closing_moment for s in closing.laws[name].stretches if s.closing_moment)]
    return found


def sags(forces: Forces | None) -> list[Line]:
    found = (part.diagram.ordinates[0] for parts in (forces.parts.values() if forces else ()) for part in parts)
    return [ordinate for ordinate in found if isinstance(ordinate, Line)]


def new_sags(solved: SolvedState) -> list[Line]:
    """Those of the final diagram that M₀ did not have."""
    known = {(sag.name, sag.value) for sag in sags(solved.loaded)}
    return [sag for sag in sags(solved.final) if (sag.name, sag.value) not in known]


def mean_axials(record: ForceRecord, forces: Forces | None) -> list[Line]:
    found = (forces.axial[name] for name in record.flexibility.scale.axial) if forces else ()
    return [axial for axial in found if isinstance(axial, Line)]


def interpolated(works: Iterable[Work]) -> list[tuple[str, Line]]:
    """The unit diagrams' ordinates inside a bar, each once."""
    found = {}
    for term in (term for work in works for term in work.terms):
        for ordinate in term.virtual.ordinates if isinstance(term.virtual, Diagram) else ():
            if isinstance(ordinate, Line):
                found[term.place, ordinate.name] = term.place, ordinate
    return list(found.values())


def truss_columns(works: Sequence[Work], columns: Sequence[Sequence[Quantity]]) -> list[list[Markup]]:
    """The columns of operands, with the digits that the table's products need."""
    printer = current().printer
    extra = digits_for(printer, [(t.line.formula, printer.result(t.line)) for work in works for t in work.terms])
    return [[Markup(printer.box(printer.operand(entry, extra)).html) for entry in column] for column in columns]


def truss_products(work: Work, bars: Iterable[str]) -> list[Markup]:
    """One column of products, with the digits that their sum needs."""
    printer, whole = current().printer, axial_sum(work)
    extra = digits_for(printer, [(whole.formula, printer.result(whole))])
    lines = {term.place: term.line for term in work.terms if term.cause == "axial"}
    return [Markup(printer.box(printer.operand(lines[bar], extra)).html if bar in lines else "0") for bar in bars]


def axial_sum(work: Work) -> Line:
    return Line(work.line.name, total(term.line for term in work.terms if term.cause == "axial"), work.line.unit)


def with_bars_summed(record: ForceRecord, work: Work) -> Work:
    """What is left to print once a truss's table has added up its bars."""
    springs = tuple(term for term in work.terms if term.cause == "spring")
    imposed = record.flexibility.scale.reference * work.imposed if work.imposed else 0
    formula = total([axial_sum(work), *(term.line for term in springs), imposed])
    return replace(work, line=Line(work.line.name, formula, work.line.unit), terms=springs)


def sag_kinds(forces: Forces) -> list[str]:
    diagrams = (part.diagram for parts in forces.parts.values() for part in parts)
    return sorted({"spread" if d.outline.profile else "point" for d in diagrams if isinstance(d.ordinates[0], Line)})


def signs_are_certain(quantities: Iterable[Quantity]) -> bool:
    return all(quantity.value.sign_is_certain() for quantity in quantities)


def term_sketch(term: Term) -> Figure:
    assert isinstance(term.virtual, Diagram) and isinstance(term.real, Diagram)
    return product_sketch(current().lettering, term.virtual, term.real)


def primary_figure(primary: Primary, size: Size) -> Figure:
    substitutes = [_substitute(release, release.name) for release in primary.releases]
    return released(current().lettering, primary.structure, primary.cut_bars, substitutes, size=size)


def state_figure(primary: Primary, forces: Forces, size: Size) -> Figure:
    """The primary structure with one state's loads and reactions."""
    substitutes: list[Substitute] = []
    state: LoadState | None = None
    if forces.release:
        substitutes.append(_substitute(forces.release, (forces.release.name, " = 1")))
    elif forces.label == "0":
        state = forces.closing.state
    else:
        ((node, force),) = forces.closing.state.node_forces.items()
        direction = next(d for d in (X, Y, RZ) if force[d])
        substitutes.append(Substitute(Link("reaction", node), "1", unit_vector(direction)))
    reactions = forces.closing.reactions.vectors
    return released(current().lettering, primary.structure, primary.cut_bars, substitutes, state, reactions, size)


def _substitute(release: Release, label: Label) -> Substitute:
    if not release.axis or release.is_moment:
        return Substitute(release.link, label)
    x, y = (float(release.axis.along[d].value * release.size) if d in release.axis.along else 0.0 for d in (X, Y))
    if release.component is not None:
        label = release.axis.unknown.name, " (", label, ")"
    return Substitute(release.link, label, (x, y))


def _described(primary: Primary, release: Release) -> dict[str, object]:
    link = release.link
    if not release.axis:
        return {"barra": link.bar} | ({"esfuerzo": "axil"} if link.kind == "axial" else {"momento": link.node})
    direction = min(release.axis.along) if release.component is None else release.component
    is_whole = release.axis.is_inclined and release.component is None
    return {"apoyo": link.node, "reaccion": "inclinada" if is_whole else primary.real.kind.force_key(direction)}


def _forces(forces: Forces) -> dict[str, object]:
    closing, kind = forces.closing, forces.real.kind
    bending = (bar for bar in forces.real.bars.values() if not bar.axial_only)
    return {
        "reacciones": {
            node: {kind.force_key(d): vector[d] for d in kind.directions}
            for node, vector in closing.reactions.vectors.items()
        },
        "M": {bar.name: {node: forces.moment(bar.name, e) for e, node in enumerate(bar.nodes)} for bar in bending},
        "N": {name: ends.axial[0] for name, ends in closing.ends.items()},
    }


def _state(solved: SolvedState) -> dict[str, object]:
    structure = solved.closing.structure
    movements: dict[str, dict[str, Line]] = {}
    for movement in solved.movements:
        movements.setdefault(movement.node, {})[structure.kind.movement_key(movement.direction)] = movement.line
    return {
        "fundamental": solved.loaded and _forces(solved.loaded),
        "delta0": [work.line for work in solved.works],
        "X": solved.unknowns or [],
        "M": {
            bar: {node: added.line for node, added in zip(structure.bars[bar].nodes, pair)}
            for bar, pair in solved.sums.bending.items()
        },
        "movimientos": movements,
    }
