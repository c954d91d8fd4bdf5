"""What is said about one distribution table, for `cross/tabla.html`."""

from collections.abc import Sequence
from typing import NamedTuple

from ....algebra import dimension
from ....algebra.number import COARSE, ZERO, Num
from ....document.nodes.base import Text
from ....document.nodes.maths import SPACE
from ....document.nodes.text import run
from ....document.page import current
from ....document.typesetting.values import in_numbers, notation, number, unbroken
from ....steps.line import Line
from ..columns import Column
from ..planning import WRITTEN_COLUMNS
from ..solution import Record
from ..table import Table

_TOLERANCE_DIGITS = 6
_MOST_TURNED = 240  # rows of a turned table


class FirstRelease(NamedTuple):
    """The arithmetic of one node's release, to set beside the name of each row. Empty where none is written out."""

    node: str = ""
    imbalance: Sequence[Text] = ()
    release: Sequence[Text] = ()
    shares: Sequence[Text] = ()
    carried: Sequence[Text] = ()
    moments: Sequence[Text] = ()


def first_release(record: Record, table: Table) -> FirstRelease:
    if not table.releases:
        return FirstRelease()
    release, receiver = table.releases[0], record.layout.receiver
    node = next(iter(release.releases))
    own = [position for position in record.layout.turning[node] if position in release.shares]
    shown = max(own, key=lambda position: bool(table.fixed[position].value))
    return FirstRelease(
        node,
        [_arithmetic(release.imbalances[node])],
        [_arithmetic(release.releases[node])],
        [_arithmetic(release.shares[position]) for position in own],
        [_arithmetic(release.carried[receiver[position]]) for position in own if position in receiver],
        [_arithmetic(release.moments[shown])],
    )


class Summary:
    """How a table ends. One with too many columns is turned, and gives only this."""

    def __init__(self, record: Record, table: Table) -> None:
        self._table, self.columns = table, record.layout.columns
        self.is_turned = len(self.columns) > WRITTEN_COLUMNS
        self.fits_turned = len(self.columns) <= _MOST_TURNED
        largest = max((abs(line.value) for line in table.imbalances.values()), default=ZERO)
        self.imbalance = moment(largest, table.factor) if largest else None

    def rows(self) -> list[tuple[Column, Line, Text, Line]]:
        """Each column with its first moment, all that it receives, and its last moment."""
        table = self._table
        return [
            (column, first, number(last.value - first.value, table.precision.places), last)
            for column, first, last in zip(self.columns, table.fixed, table.moments)
        ]


def moment(coefficient: Num, factor: Num) -> Text:
    """A tolerance or a table's cell, written whole, with the table's letters or else the unit."""
    if coefficient == 1 and factor.symbols:
        return number(factor)
    decimal = coefficient.decimal()
    needed = -int(COARSE.normalize(decimal).as_tuple().exponent)
    places = max(0, min(needed, _TOLERANCE_DIGITS - 1 - decimal.adjusted()))
    unit = number(factor) if factor.symbols else current().printer.units.label(dimension.MOMENT)
    return run(number(coefficient, places), SPACE, unit)


def _arithmetic(line: Line) -> Text:
    if len(list(line.formula.leaves())) > 1:
        return unbroken(notation("# = #", in_numbers(line), number(line)))
    return number(line, signed=True)
