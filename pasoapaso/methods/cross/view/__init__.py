"""What the templates of the Cross method need beyond its record."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from ....algebra.number import COARSE, ZERO, Num
from ....algebra.symbolic import monomial, terms_of
from ....document.nodes.base import Text
from ....document.page import current
from ....document.typesetting.precision import digits_for
from ....mechanics.equilibrium.resultants import Resultant
from ....model import X, Y
from ....steps.line import Line, Name, Quantity
from ....steps.matrix import System
from ....views.shared import with_terms
from ..columns import Column
from ..correction import Correction
from ..planning import WRITTEN_COLUMNS
from ..precision import power_below
from ..solution import Case, Record
from ..table import Table
from .error import comparison, leaves_no_imbalance, spurious_forces
from .figures import block_figures, factors_figure, holding_figure, model_figure, moved_loads, sway_figure
from .grid import Grid

__all__ = [
    "WRITTEN_COLUMNS", "Grid", "block_figures", "comparison", "factors_figure", "holding_figure",
    "leaves_no_imbalance", "model_figure", "monomial", "spurious_forces", "sway_figure",
]  # fmt: skip

_TOLERANCE_DIGITS = 6


class FirstRelease(NamedTuple):
    """The arithmetic of one node's release, to set beside the name of each row. Empty where none is written out."""

    node: str = ""
    imbalance: Sequence[Line] = ()
    release: Sequence[Line] = ()
    shares: Sequence[Line] = ()
    carried: Sequence[Line] = ()
    moments: Sequence[Line] = ()


def first_release(record: Record, table: Table) -> FirstRelease:
    if not table.releases:
        return FirstRelease()
    release, receiver = table.releases[0], record.layout.receiver
    node = next(iter(release.releases))
    own = [position for position in record.layout.turning[node] if position in release.shares]
    shown = max(own, key=lambda position: bool(table.fixed[position].value))
    return FirstRelease(
        node,
        [release.imbalances[node]],
        [release.releases[node]],
        [release.shares[position] for position in own],
        [release.carried[receiver[position]] for position in own if position in receiver],
        [release.moments[shown]],
    )


def unbent_bars(record: Record, case: Case) -> list[str]:
    """Those that have a column and no action that gives them a fixed-end moment."""
    return [
        name
        for name, pair in case.restrained.moments.items()
        if any((name, end) in record.layout.position for end in (0, 1)) and not with_terms(pair)
    ]


def roughly(imbalance: Num) -> Num:
    """Cut to two digits, which keeps it below the tolerance."""
    if imbalance.symbols:
        return imbalance
    unit = power_below(imbalance) / 10
    return int(COARSE.plus((imbalance / unit).decimal())) * unit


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


def multipliers_in_full(correction: Correction) -> list[Text]:
    """With the digits that it takes to redo every sum of phases."""
    printer = current().printer
    extra = digits_for(printer, [(line.formula, printer.result(line)) for line in correction.moments.values()])
    return [printer.box(printer.result(line, extra)).node for line in correction.multipliers]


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
