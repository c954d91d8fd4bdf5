"""What the templates of the Cross method need beyond its record."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from markupsafe import Markup

from ...algebra.matrix import System
from ...algebra.number import COARSE, ONE, ZERO, Num, num
from ...algebra.symbolic import monomial, sampled, terms_of
from ...algebra.worked import Line, Name, Quantity
from ...mechanics.resultants import Resultant
from ...methods.cross import Record
from ...methods.cross.columns import Column
from ...methods.cross.correction import Correction
from ...methods.cross.planning import WRITTEN_COLUMNS
from ...methods.cross.solution import Case
from ...model import X, Y
from ..maths.precision import digits_for
from ..page import current
from .cross_figures import block_figures, factors_figure, holding_figure, model_figure, moved_loads, sway_figure
from .cross_grid import Grid, heading
from .cross_steps import exact_moments, steps

__all__ = [
    "WRITTEN_COLUMNS", "Grid", "block_figures", "factors_figure", "heading", "holding_figure", "model_figure",
    "monomial", "steps", "sway_figure",
]  # fmt: skip

_TRUSTED_DIGITS = 11  # of the independent solution
_TOLERANCE_DIGITS = 6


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


def largest(quantities: Iterable[Quantity]) -> Num:
    return max((abs(quantity.value) for quantity in quantities), default=ZERO)


def least_balanced(correction: Correction) -> str:
    return max(correction.imbalances, key=lambda node: abs(correction.imbalances[node].value))


def without_repeats(lines: Iterable[Line]) -> list[tuple[Line, list[Name]]]:
    """The first of each set of lines that do the same arithmetic, with the names of the others."""
    groups: dict[tuple[Num, ...], list[Line]] = {}
    for line in lines:
        groups.setdefault((line.value, *(leaf.value for leaf in line.formula.leaves())), []).append(line)
    return [(first, [line.name for line in others]) for first, *others in groups.values()]


def multipliers_in_full(correction: Correction) -> list[Markup]:
    """With the digits that it takes to redo every sum of phases."""
    printer = current().printer
    extra = digits_for(printer, [(line.formula, printer.result(line)) for line in correction.moments.values()])
    return [Markup(printer.box(printer.result(line, extra)).html) for line in correction.multipliers]


def correcting_system(correction: Correction) -> System:
    """Under the names that the text gives to its parts."""
    assert correction.resolution and correction.resolution.system
    system = correction.resolution.system
    parts = zip((system.result, system.matrix, system.right), (Name("f"), Name("R"), Name("−R", "", "(0)")))
    return System(*(replace(matrix, name=name) for matrix, name in parts))


def decimals_of(value: Num) -> int:
    """Those that a tolerance or a table's cell needs to be written whole."""
    exponent = COARSE.normalize(value.decimal()).as_tuple().exponent
    return min(max(0, -int(exponent)), max(0, _TOLERANCE_DIGITS - 1 - value.decimal().adjusted()))


def split_factor(moment: Quantity) -> tuple[Num, Num]:
    """A moment of one term, as its coefficient and its letters."""
    ((powers, coefficient),) = terms_of(moment.value).items()
    return coefficient, monomial(powers)


def moves_as_blocks(record: Record) -> bool:
    """Whether each sway carries all its nodes one unit the same way, so a sum of forces gives its holding force."""
    return all(
        move[mode.direction].value == 1 and not move[1 - mode.direction].value
        for mode, translation in zip(record.layout.joints.sway.modes, record.translations)
        for move in translation.moves.values()
    ) and not any(translation.lines for translation in record.translations)


def has_upright_columns(record: Record) -> bool:
    """Whether the bars that sway are all columns named from the foot up."""
    bars = [record.layout.joints.sway.bars[name] for t in record.translations for name in t.drifts]
    return bool(bars) and all(bar.span[Y] > 0 and not bar.span[X] for bar in bars)


def free_roots(record: Record) -> list[str]:
    """The roots of kept cantilevers that have a column and yet count as pins."""
    layout = record.layout
    pinned = (column for column in layout.columns if column.role == "pinned")
    return [c.bar.nodes[1 - c.end] for c in pinned if c.bar and (c.bar.name, 1 - c.end) in layout.position]


def working_loads(record: Record, case: Case) -> list[Resultant]:
    """The loads that enter some holding force."""
    found = (load for translation in record.translations for load in moved_loads(record, case, translation))
    return list(dict.fromkeys(found))


def has_negative_sway(record: Record) -> bool:
    return any(moment.value.sign() < 0 for sway in record.sways for moment in sway.fixed.values())


def by_bar(columns: Iterable[Column]) -> list[list[Column]]:
    """The two ends of a bar together where they have one stiffness."""
    groups: dict[object, list[Column]] = {}
    for column in columns:
        groups.setdefault((column.bar or column, column.role), []).append(column)
    return list(groups.values())
