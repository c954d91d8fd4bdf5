"""Outcomes that add up to others, as the rows of one table, for `comun/sumas.html`."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ..algebra.dimension import Dimension
from ..algebra.number import ZERO, Num
from ..document.nodes.base import Text
from ..document.page import current
from ..document.typesetting.precision import digits_for
from ..document.typesetting.values import tabulated, tabulated_operand
from ..mechanics.equilibrium.closing import Closing
from ..mechanics.notation import end_name, force_unit, movement_result, reaction_name
from ..mechanics.results import Outcome
from ..mechanics.space.laws import force_names, law_unit
from ..mechanics.superposition import closing_of
from ..model import Exercise, LoadState, Structure
from ..steps.line import Name, Quantity, total
from .internal_forces import end_value

Total = tuple[Sequence[Num], Outcome]  # the factor of each term, and what they add up to


class Row(NamedTuple):
    name: Name
    unit: Dimension
    cells: list[Text]  # the terms, and then the totals


def _rows(structure: Structure, terms: Sequence[Outcome], totals: Sequence[Total]) -> Iterator[tuple[str, Row]]:
    """Every result that some term has. Terms get the digits with which each total can be redone."""
    printer = current().printer
    columns = [results_of(structure, outcome) for outcome in (*terms, *(outcome for _, outcome in totals))]
    for key, first in columns[-1].items():
        row = [column[key] for column in columns]
        parts, sums = row[: len(terms)], row[len(terms) :]
        is_repeated = key[0] in "NVT" and key[2] and all(c[key].value == c[*key[:2], 0].value for c in columns)
        if any(part.value for part in parts) and not is_repeated:
            formulas = [total(k * part for k, part in zip(factors, parts)) for factors, _ in totals]
            extra = digits_for(printer, [(formula, printer.result(each)) for formula, each in zip(formulas, sums)])
            cells = [*(tabulated_operand(part, extra) for part in parts), *map(tabulated, sums)]
            yield key[0][0], Row(first.name, first.unit, cells)


def tables(structure: Structure, terms: Sequence[Outcome], totals: Sequence[Total]) -> list[tuple[str, list[Row]]]:
    """The rows of each kind of result, under the key of its title."""
    found = list(_rows(structure, terms, totals))
    forces = "".join(letter for letter in "VN" if any(letter == own for own, _ in found))
    groups = {"R": "R", "M" if structure.kind.is_plane else "bending": "MT", forces: forces, "u": "u"}
    grouped = ((key, [row for letter, row in found if letter in letters]) for key, letters in groups.items())
    return [(key, rows) for key, rows in grouped if rows]


def combination_tables(
    structure: Structure, outcomes: Sequence[Outcome]
) -> tuple[list[Outcome], list[tuple[str, list[Row]]]]:
    """The outcome that heads each column: the states that some combination takes, and then the combinations."""
    sums = [outcome for outcome in outcomes if outcome.state.factors]
    terms = [outcome for outcome in outcomes if any(outcome.state.name in each.state.factors for each in sums)]
    totals = [([each.state.factors.get(term.state.name, ZERO) for term in terms], each) for each in sums]
    return [*terms, *sums], tables(structure, terms, totals)


def combinations(structure: Structure, outcomes: Iterable[Outcome]) -> list[tuple[Outcome, Closing | None]]:
    """Each combination's outcome and, in the plane, its laws as they follow from its end forces."""
    sums = (outcome for outcome in outcomes if outcome.state.factors)
    return [(outcome, closing_of(structure, outcome) if structure.kind.is_plane else None) for outcome in sums]


def factored(exercise: Exercise, combination: LoadState) -> list[tuple[Num, LoadState]]:
    """Each state of a combination, with its loads multiplied by its factor."""
    loads = {state.name: state.loads for state in exercise.states}
    return [
        (factor, LoadState(name, tuple(load.scaled(factor) for load in loads[name])))
        for name, factor in combination.factors.items()
        if factor
    ]


def results_of(structure: Structure, outcome: Outcome) -> dict[tuple[str, str, int], Quantity]:
    """By letter, place, and end or direction: reactions, the forces at the ends of the bars, and movements."""
    signs, kind = structure.convention, structure.kind
    found = {
        ("R", node, d): Quantity(reaction_name(kind, node, d), force[d] * signs.of_force(d), force_unit(d))
        for node, force in outcome.reactions.items()
        for d in kind.directions
    }
    found |= _plane_forces(structure, outcome) if kind.is_plane else _space_forces(structure, outcome)
    moves = {(node, d): move[d] for node, move in (outcome.movements or {}).items() for d in kind.directions}
    moves = {(node, d): move for (node, d), move in moves.items() if d < 3 or not structure.is_hinge(node)}
    asked = (moves | dict(outcome.asked_movements)).items()
    return found | {("u", node, d): movement_result(structure, node, d, move) for (node, d), move in asked}


def _plane_forces(structure: Structure, outcome: Outcome) -> dict[tuple[str, str, int], Quantity]:
    ends = closing_of(structure, outcome).ends
    return {
        (letter, name, end): getattr(forces, field)[end]
        for letter, field in (("M", "moment"), ("V", "shear"), ("N", "axial"))
        for name, forces in ends.items()
        for end in (0, 1)
    }


def _space_forces(structure: Structure, outcome: Outcome) -> dict[tuple[str, str, int], Quantity]:
    found = {}
    for key, name in force_names(structure.kind).items():
        for bar in (bar for bar in structure.bars.values() if key in outcome.laws[bar.name]):
            for end in (0, 1):
                place = bar.name if bar.axial_only else end_name(key, structure, bar, end).sub
                named = name._replace(sub=f"{name.sub},{place}".lstrip(","))
                found[key, bar.name, end] = Quantity(named, end_value(outcome.laws[bar.name][key], end), law_unit(key))
    return found
