"""A grid of entries, with its labels. Every size is set here, so that no back end has to guess."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..nodes.base import SMALLEST, WIDTH, Text, is_tall, width
from ..nodes.maths import MatrixGrid, integer

_PADDING = 0.9
_LABEL_SCALE = 0.8
_WIDEST = (WIDTH - 2) / SMALLEST - 6  # leaves room for a name or a factor


@dataclass(frozen=True)
class Grid:
    rows: Sequence[Sequence[Text]]
    row_labels: Sequence[Text] = ()
    column_labels: Sequence[Text] = ()
    units: Sequence[Text] = ()  # of a vector's entries
    block: int = 0
    square: bool = False  # brackets even round a single column
    struck: frozenset[int] = frozenset()

    def parts(self) -> list[Text]:
        """One node; or several, by groups of columns, where even small type would not fit the page."""
        widths = self._column_widths()
        room = _WIDEST - sum(self._side_widths())
        if sum(widths) <= room or len(widths) == 1:
            return [self._part(range(len(widths)), widths)]
        numbered = replace(self, column_labels=self.column_labels or [integer(j + 1) for j in range(len(widths))])
        return [numbered._part(columns, widths) for columns in column_groups(widths, room * 0.9, self.block)]

    def _column_widths(self) -> list[float]:
        widths = [max(map(width, column)) for column in zip(*self.rows)]
        if self.column_labels:
            widths = [max(own, width(label) * _LABEL_SCALE) for own, label in zip(widths, self.column_labels)]
        return [round(own + (_PADDING if len(widths) > 1 else 0.3), 1) for own in widths]

    def _side_widths(self) -> tuple[float, ...]:
        return tuple(max(map(width, side)) * _LABEL_SCALE + 0.45 for side in (self.units, self.row_labels) if side)

    def _part(self, columns: range, widths: list[float]) -> MatrixGrid:
        kept = slice(columns.start, columns.stop)
        return MatrixGrid(
            rows=tuple(tuple(row[kept]) for row in self.rows),
            column_widths=tuple(widths[kept]),
            is_vector=len(widths) == 1 and not self.square,
            has_tall_rows=any(is_tall(cell) for row in self.rows for cell in row),
            column_labels=tuple(self.column_labels[kept]),
            sides=tuple(tuple(side) for side in (self.units, self.row_labels) if side),
            side_widths=self._side_widths(),
            block=self.block,
            first_column=columns.start,
            has_last_column=columns.stop == len(widths),
            struck=self.struck,
        )


def column_groups(widths: Sequence[float], room: float, block: int = 0) -> list[range]:
    """The fewest runs of columns that each fit in `room`, as even as can be, cut between blocks where possible."""
    count = len(widths)
    fits_blocks = block and all(sum(widths[j : j + block]) <= room for j in range(0, count, block))
    step = block if fits_blocks else 1
    units = -(-count // step)
    for groups in range(1, units + 1):
        size = -(-units // groups) * step
        runs = [range(start, min(start + size, count)) for start in range(0, count, size)]
        if all(sum(widths[run.start : run.stop]) <= room for run in runs):
            break
    return runs
