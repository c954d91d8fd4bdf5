"""How far the Cross method's results are from the independent solver's."""

from __future__ import annotations

from typing import NamedTuple

from ....algebra.number import ONE, Num, num
from ....algebra.symbolic import monomial, sampled
from ....document.page import current
from ....model import X, Y
from ....steps.line import Name
from ..solution import Case, Record
from ..steps import exact_moments

_TRUSTED_DIGITS = 11  # of the independent solution


class Difference(NamedTuple):
    name: Name
    found: Num
    exact: Num
    error: Num
    percentage: Num | None  # None where the exact moment is too small for it to mean anything


class Comparison(NamedTuple):
    """In multiples of `factor`; where several products of letters stand together, with the letters at their samples."""

    rows: list[Difference]
    factor: Num
    samples: dict[str, Num]
    places: int

    @property
    def largest(self) -> Num:
        return max(abs(row.error) for row in self.rows)

    def worst(self, count: int) -> list[Difference]:
        kept = {row.name for row in sorted(self.rows, key=lambda row: -abs(float(row.error)))[:count]}
        return [row for row in self.rows if row.name in kept]


def comparison(record: Record, case: Case) -> Comparison:
    """The distributed moments beside those of the independent solver."""
    factors = [monomial(powers) for powers in case.precisions]
    factor = factors[0] if len(factors) == 1 else ONE
    exact = exact_moments(record, case)
    pairs = [(case.moments[bar][end], num(repr(value)) / sampled(factor)) for (bar, end), value in exact.items()]
    largest = max(abs(value) for _, value in pairs)
    places = max(precision.places for precision in case.precisions.values()) + 1
    places = min(places, max(0, _TRUSTED_DIGITS - largest.decimal().adjusted())) if largest else places
    rows = [_difference(moment.name, sampled(moment.value / factor), value, places) for moment, value in pairs]
    letters = sorted({letter for other in factors for letter in other.symbols}) if len(factors) > 1 else []
    return Comparison(rows, factor, {letter: sampled(record.exercise.symbols[letter]) for letter in letters}, places)


def _difference(name: Name, found: Num, exact: Num, places: int) -> Difference:
    found, exact = (current().printer.write(value, places=places).value for value in (found, exact))
    is_large = abs(exact) * 10**places >= 100
    return Difference(name, found, exact, found - exact, abs((found - exact) / exact) * 100 if is_large else None)


def leaves_no_imbalance(record: Record, case: Case) -> bool:
    sways = record.sways if case.correction and case.correction.resolution else ()
    tables = [table for phase in (case.held, *(sway.phase for sway in sways)) for table in phase.tables]
    return not any(line.value for table in tables for line in table.imbalances.values())


def spurious_forces(record: Record, case: Case) -> list[Name]:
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
