"""The helpers of the force method's templates: what to show, and in how much detail."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from itertools import groupby
from typing import Literal

from ....document.nodes.base import Text
from ....document.page import current
from ....document.typesetting.formulas import Typesetter
from ....figures import Figure
from ....figures.diagrams.products import outline_sketch
from ....mechanics.bars import products
from ....mechanics.bars.products import Diagram, Outline
from ....mechanics.determinate import Equilibrium
from ....steps.line import Line, Name, Quantity, total
from ..diagrams import Part
from ..forces import Forces
from ..ordinates import axial_forces, end_ordinates, inner_ordinates, ordinates_under_loads
from ..solution import ForceRecord
from ..spans import is_row_of_spans, span_reactions
from ..states import SolvedState
from ..work import Interpolated, Work
from . import figures, sums

__all__ = [
    "end_ordinates",
    "figures",
    "inner_ordinates",
    "is_row_of_spans",
    "ordinates_under_loads",
    "span_reactions",
    "sums",
]

MOST_WORKED = 10  # unknowns; past this only the first is worked out on the page
MOST_LISTED = 24  # lines of one kind
_MOST_SKETCHED = 64  # terms of a group of coefficients
_MOST_WRITTEN = 300
_MOST_TABULATED = 6, 120  # unknowns and bars of a truss

Detail = Literal["sketches", "lines", "first", "truss"]


def detail(record: ForceRecord, works: Iterable[Work]) -> Detail:
    """How a group of coefficients is printed."""
    scale, unknowns = record.flexibility.scale, len(record.flexibility.active)
    terms = sum(len(work.terms) + len(work.imposed_terms) for work in works)
    if not scale.bending and unknowns <= _MOST_TABULATED[0] and len(scale.structure.bars) <= _MOST_TABULATED[1]:
        return "truss"
    if unknowns > MOST_WORKED or terms > _MOST_WRITTEN:
        return "first"
    return "sketches" if terms <= _MOST_SKETCHED else "lines"


def product_table(record: ForceRecord | None = None) -> tuple[list[Figure], list[tuple[Outline, Figure, list[Text]]]]:
    """The table of diagram products, whole or with the rows and columns that one solution uses."""
    columns, rows = products.table(*_outlines_used(record)) if record else products.table()
    page = current()
    letters = Typesetter(page.printer, in_letters=True)
    return [outline_sketch(page.lettering, column) for column in columns], [
        (row.outline, outline_sketch(page.lettering, row), [letters.box(entry).node for entry in entries])
        for row, entries in rows
    ]


def _outlines_used(record: ForceRecord) -> tuple[set[Outline], set[Outline]]:
    works = list(record.flexibility.active_works.values())
    for solved in record.states:
        works += [*state_works(solved), *solved.checks]
    pairs = [
        (term.virtual.outline, term.real.outline)
        for work in works
        for term in (*work.terms, *work.imposed_terms)
        if isinstance(term.virtual, Diagram) and isinstance(term.real, Diagram)
    ]
    return {column for column, _ in pairs}, {row for _, row in pairs}


def state_works(solved: SolvedState) -> list[Work]:
    return [*solved.works, *(movement.work for movement in solved.movements)]


def working_places(solved: SolvedState, cause: str) -> set[tuple[str, int | None]]:
    """The bars, or the supports' directions, whose imposed action of this kind adds some term."""
    terms = (term for work in state_works(solved) for term in work.imposed_terms)
    return {(term.place, term.direction) for term in terms if term.cause == cause}


def places_by_cause(work: Work) -> dict[str, list[str]]:
    return {cause: [term.place for term in terms] for cause, terms in groupby(work.terms, lambda term: term.cause)}


def alike(lines: Iterable[tuple[str, Quantity]]) -> list[tuple[Quantity, list[str]]]:
    """One line for all the bars that would repeat the same numbers."""
    groups: dict[object, tuple[Quantity, list[str]]] = {}
    for bar, line in lines:
        groups.setdefault(tuple(step.value for step in with_sources(line, data=True)), (line, []))[1].append(bar)
    return list(groups.values())


def with_sources(line: Quantity, data: bool = False) -> list[Quantity]:
    """A line after those of its operands that no earlier step gives; with `data`, after all of them."""
    operands = (leaf for leaf in line.formula.leaves() if isinstance(leaf, Quantity)) if isinstance(line, Line) else ()
    fresh = (o for o in operands if data or (isinstance(o, Line) and o.name.base in ("T", "ΔT", "p")))
    return [*(source for operand in fresh for source in with_sources(operand, data)), line]


def is_self_balanced(forces: Forces) -> bool:
    """Whether this is the state of an inner unknown that plainly reaches no support."""
    reactions = forces.closing.reactions.values.values()
    if not forces.release or forces.release.axis or any(reaction.value for reaction in reactions):
        return False
    return len(reactions) == 3 or forces.real.kind.is_truss


def inner_statics(forces: Forces) -> Equilibrium:
    """Without the equations that give only reactions."""
    statics, reactions = forces.statics, forces.closing.reactions.values.keys()
    assert statics is not None
    inner = (step for step in statics.steps if not step.resolution.results.keys() <= reactions)
    return replace(statics, steps=tuple(inner))


def combined_unknowns(record: ForceRecord, combination: SolvedState) -> list[Line]:
    """Each unknown of a combination, from its values in the states that are combined."""
    values = {solved.state.name: solved.unknowns.result.column for solved in record.states if solved.unknowns}
    factors = {name: Quantity(Name("γ"), factor, given=True) for name, factor in combination.state.factors.items()}
    return [
        Line(release.name, total(factor * values[name][row] for name, factor in factors.items()), release.unit)
        for row, release in enumerate(record.flexibility.active)
    ]


def needed_axials(record: ForceRecord, forces: Forces) -> list[Line]:
    """Those of this state that virtual work uses, in bars that also bend; all of them, if it bends nothing."""
    lengthened = {bar for solved in record.states for bar, _ in solved.imposed.lengthenings if forces.label != "0"}
    is_idle = forces.release in record.flexibility.idle and not forces.parts
    bending = (bar for bar in record.flexibility.scale.bending if bar.name not in record.primary.cut_bars)
    needed = {bar.name for bar in bending if is_idle or not bar.is_rigid or bar.name in lengthened}
    return axial_forces(forces, needed) if needed else []


def loaded_parts(forces: Forces, known: Forces | None = None) -> list[tuple[str, Part]]:
    """The diagrams of the loads themselves, with their bars; without those that `known` already has."""
    seen = {(part.sag.name, part.sag.value) for _, part in loaded_parts(known) if part.sag} if known else set()
    parts = ((bar, part) for bar, own in forces.parts.items() for part in own)
    return [(bar, part) for bar, part in parts if part.sag and (part.sag.name, part.sag.value) not in seen]


def has_chords(forces: Forces) -> bool:
    """Whether some loaded bar's diagram is more than that of its load."""
    return any(len(parts) > 1 and any(part.sag for part in parts) for parts in forces.parts.values())


def has_parabola_under_loads(forces: Forces) -> bool:
    summed = (parts for bar, parts in forces.parts.items() if ordinates_under_loads(forces, bar))
    return any(part.diagram.outline is products.PARABOLA for parts in summed for part in parts)


def mean_axials(record: ForceRecord, forces: Forces) -> list[Line]:
    found = (forces.axial[name] for name in record.flexibility.scale.axial)
    return [axial for axial in found if isinstance(axial, Line)]


def interpolated(works: Iterable[Work], known: Iterable[Work] = ()) -> dict[str, list[Interpolated]]:
    """By bar, the unit diagrams' ordinates inside it, each once; without those that the `known` works use."""
    seen = {(bar, line.name, line.x) for bar, own in (interpolated(known) if known else {}).items() for line in own}
    found: dict[str, list[Interpolated]] = {}
    for term in (term for work in works for term in work.terms):
        for ordinate in term.virtual.ordinates if isinstance(term.virtual, Diagram) else ():
            if isinstance(ordinate, Interpolated) and (key := (term.place, ordinate.name, ordinate.x)) not in seen:
                seen.add(key)
                found.setdefault(term.place, []).append(ordinate)
    return found
