"""How far the Cross method's results are from the independent solver's, for `cross/exactos.html`."""

from __future__ import annotations

from typing import NamedTuple

from ....algebra.number import ONE, ZERO, Num, num
from ....algebra.symbolic import monomial, sampled
from ....document.page import current
from ....model import X, Y
from ....steps.line import Name
from ..columns import EndKey
from ..solution import Case, Record
from ..steps import exact_moments

_TRUSTED_DIGITS = 11  # of the independent solution
_MOST_ROWS, _WORST_ROWS = 60, 12  # a longer table gives only its worst rows
_MOST_NAMED = 8  # spurious forces


class Difference(NamedTuple):
    name: Name
    found: Num
    exact: Num
    error: Num
    percentage: Num | None  # None where the exact moment is too small for it to mean anything


class Comparison:
    """In multiples of `factor`; where several products of letters stand together, with the letters at their samples."""

    def __init__(self, record: Record, case: Case) -> None:
        factors = [monomial(powers) for powers in case.precisions]
        self.factor = factor = factors[0] if len(factors) == 1 else ONE
        letters = sorted({letter for other in factors for letter in other.symbols}) if len(factors) > 1 else []
        self.samples = {letter: sampled(record.exercise.symbols[letter]) for letter in letters}

        exact = exact_moments(record, case)
        repeated = _repeated(record, case)
        pairs = [
            (case.moments[bar][end], num(repr(value)) / sampled(factor))
            for (bar, end), value in exact.items()
            if (bar, end) not in repeated
        ]
        self.places = places = _places(case, max(abs(value) for _, value in pairs))
        rows = [_difference(moment.name, sampled(moment.value / factor), value, places) for moment, value in pairs]
        self.largest = max(abs(row.error) for row in rows)
        self.all_are_null = not any(row.exact for row in rows)
        self.is_abridged = len(rows) > _MOST_ROWS
        self.rows = _worst(rows) if self.is_abridged else rows

        self.leaves_imbalance = _leaves_imbalance(record, case)
        spurious = _spurious_forces(record, case)
        self.spurious, self.has_more_spurious = spurious[:_MOST_NAMED], len(spurious) > _MOST_NAMED


def _repeated(record: Record, case: Case) -> set[EndKey]:
    """Where two bars balance each other at a node, the negative moment says nothing new."""
    found = set()
    for node in record.layout.turning:
        ends = {
            (bar.name, end): case.moments[bar.name][end].value for bar, end in record.layout.joints.rigid_ends[node]
        }
        if len(ends) == len(record.layout.at[node]) == 2 and not sum(ends.values(), ZERO):
            found.add(min(ends, key=lambda end: float(ends[end])))
    return found


def _places(case: Case, largest: Num) -> int:
    places = max(precision.places for precision in case.precisions.values()) + 1
    return min(places, max(0, _TRUSTED_DIGITS - largest.decimal().adjusted())) if largest else places


def _worst(rows: list[Difference]) -> list[Difference]:
    kept = {row.name for row in sorted(rows, key=lambda row: -abs(float(row.error)))[:_WORST_ROWS]}
    return [row for row in rows if row.name in kept]


def _difference(name: Name, found: Num, exact: Num, places: int) -> Difference:
    found, exact = (current().printer.write(value, places=places).value for value in (found, exact))
    is_large = abs(exact) * 10**places >= 100
    return Difference(name, found, exact, found - exact, abs((found - exact) / exact) * 100 if is_large else None)


def _leaves_imbalance(record: Record, case: Case) -> bool:
    sways = record.sways if case.correction and case.correction.resolution else ()
    tables = [table for phase in (case.held, *(sway.phase for sway in sways)) for table in phase.tables]
    return any(line.value for table in tables for line in table.imbalances.values())


def _spurious_forces(record: Record, case: Case) -> list[Name]:
    """The end forces and reactions that are zero in the exact solution, as by symmetry, and not in this one."""
    from ....check import reference

    exact, closing = reference(record.exercise, case.restrained.state), case.closing
    pairs = [
        (pair[end], exact.ends[bar][end][axis])
        for bar, forces in closing.ends.items()
        for axis, pair in ((X, forces.axial), (Y, forces.shear))
        for end in (0, 1)
    ]
    pairs += [
        (reaction, exact.reactions[node][direction])
        for node, components in closing.reactions.components.items()
        for direction, reaction in components.items()
    ]
    return list(dict.fromkeys(found.name for found, value in pairs if found.value and not value))
