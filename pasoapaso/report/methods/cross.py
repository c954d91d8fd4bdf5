"""What the templates of the Cross method need beyond its record."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from markupsafe import Markup

from ...algebra.number import COARSE, ONE, ZERO, Num, num
from ...algebra.symbolic import monomial, sampled, terms_of
from ...algebra.worked import Line, Name, Quantity
from ...figures import Figure, distribution, end_forces, magnitude
from ...figures.views import EndArrow
from ...mechanics.analysis import Analysis
from ...mechanics.resultants import resultants_of
from ...mechanics.shapes import imposed_shape
from ...methods.cross import Record
from ...methods.cross.correction import Correction
from ...methods.cross.phases import EndKey, ImposedSway
from ...methods.cross.planning import WRITTEN_COLUMNS
from ...methods.cross.solution import Case
from ...model import RZ, X, Y
from ..maths.precision import digits_for
from ..page import current
from .cross_grid import Grid, heading
from .cross_steps import steps

__all__ = ["WRITTEN_COLUMNS", "Grid", "heading", "monomial", "steps"]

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


def comparison(analysis: Analysis, record: Record, case: Case) -> Comparison:
    """The distributed moments beside those of the independent solver."""
    from ...check import reference

    exact = reference(analysis.exercise, case.restrained.state).ends
    factors = [monomial(powers) for powers in case.precisions]
    factor = factors[0] if len(factors) == 1 else ONE
    ends = [(c.bar.name, c.end) for c in record.layout.columns if c.bar and c.role != "cantilever"]
    pairs = [(case.moments[bar][end], num(repr(exact[bar][end][RZ])) / sampled(factor)) for bar, end in ends]
    largest = max(abs(value) for _, value in pairs)
    places = max(precision.places for precision in case.precisions.values()) + 1
    places = min(places, max(0, _TRUSTED_DIGITS - largest.decimal().adjusted())) if largest else places
    rows = [_difference(moment.name, sampled(moment.value / factor), value, places) for moment, value in pairs]
    letters = sorted({letter for other in factors for letter in other.symbols}) if len(factors) > 1 else []
    return Comparison(rows, factor, {letter: sampled(analysis.exercise.symbols[letter]) for letter in letters}, places)


def _difference(name: Name, found: Num, exact: Num, places: int) -> Difference:
    found, exact = (current().printer.write(value, places=places).value for value in (found, exact))
    is_large = abs(exact) * 10**places >= 100
    return Difference(name, found, exact, found - exact, abs((found - exact) / exact) * 100 if is_large else None)


def largest(quantities: Iterable[Quantity]) -> Num:
    return max((abs(quantity.value) for quantity in quantities), default=ZERO)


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


def decimals_of(value: Num) -> int:
    """Those that a tolerance or a table's cell needs to be written whole."""
    exponent = COARSE.normalize(value.decimal()).as_tuple().exponent
    return min(max(0, -int(exponent)), max(0, _TOLERANCE_DIGITS - 1 - value.decimal().adjusted()))


def split_factor(moment: Quantity) -> tuple[Num, Num]:
    """A moment of one term, as its coefficient and its letters."""
    ((powers, coefficient),) = terms_of(moment.value).items()
    return coefficient, monomial(powers)


def is_storey_sway(record: Record) -> bool:
    """Whether every sway only slides a floor sideways on upright columns."""
    bars = record.layout.joints.sway.bars
    return all(
        not any(y.value for _, y in translation.moves.values()) and not any(bars[b].span[X] for b in translation.drifts)
        for translation in record.translations
    )


def is_single_storey(record: Record) -> bool:
    """Whether the one sway moves the heads of columns that are all named from the foot up."""
    first, *others = record.translations
    bars = [record.layout.joints.sway.bars[name] for name in first.drifts]
    are_upright = all(bar.span[Y] > 0 and bar.start.name not in first.moves for bar in bars)
    return not others and are_upright and is_storey_sway(record)


def free_roots(record: Record) -> list[str]:
    """The roots of kept cantilevers that have a column and yet count as pins."""
    layout = record.layout
    pinned = (column for column in layout.columns if column.role == "pinned")
    return [c.bar.nodes[1 - c.end] for c in pinned if c.bar and (c.bar.name, 1 - c.end) in layout.position]


def carried_bars(record: Record, case: Case) -> list[object]:
    """The bars whose loads do work as their first node sways."""
    bars = record.layout.joints.sway.bars
    working = (
        bars[load.bar]
        for load in resultants_of(record.layout.joints.structure, case.restrained.state)
        if load.bar in bars and load.direction != RZ
        if any(t.at(bars[load.bar].start.name)[load.direction].value for t in record.translations)
    )
    return list(dict.fromkeys(working))


def model_figure(record: Record) -> Figure:
    joints = record.layout.joints
    holds = [(mode.node, _way(mode.direction)) for mode in joints.sway.modes]
    return distribution.locked_model(current().lettering, joints.structure, _removed(record), joints.turning, holds)


def factors_figure(record: Record) -> Figure:
    columns = record.layout.columns
    values = {(bar.name, columns[p].end): line for p, line in record.factors.lines.items() if (bar := columns[p].bar)}
    return distribution.end_values(current().lettering, record.layout.joints.structure, _removed(record), values)


def holding_figure(record: Record, case: Case) -> Figure:
    joints, held = record.layout.joints, case.held
    forces = [(mode.node, _way(mode.direction), force.name) for mode, force in zip(joints.sway.modes, held.holding)]
    shears = {bar: line.name for bar, line in held.shears.items()}
    return distribution.holding_forces(current().lettering, joints.structure, case.restrained.state, shears, forces)


def sway_figure(record: Record, sway: ImposedSway, arrows: bool) -> Figure:
    joints = record.layout.joints
    moves = {node: (float(x.value), float(y.value)) for node, (x, y) in sway.translation.moves.items()}
    return end_forces(
        current().lettering,
        joints.structure,
        _arrows(sway.fixed) if arrows else [],
        imposed_shape(joints.sway, joints.pinned, moves, {}),
        omitted_bars=[cantilever.bar.name for cantilever in joints.sway.cantilevers],
        clamped=joints.turning,
        held=[(mode.node, _way(mode.direction)) for mode in joints.sway.modes if mode is not sway.mode],
        movement=(sway.mode.node, _way(sway.mode.direction), sway.amount.name),
    )


def _arrows(moments: Mapping[EndKey, Line]) -> list[EndArrow]:
    return [(bar, end, "M", line.value.sign(), magnitude(line)) for (bar, end), line in moments.items()]


def _removed(record: Record) -> list[str]:
    joints = record.layout.joints
    return [] if joints.kept else [cantilever.bar.name for cantilever in joints.sway.cantilevers]


def _way(direction: int) -> tuple[float, float]:
    return float(direction == X), float(direction == Y)
