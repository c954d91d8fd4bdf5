"""Tables that never pass the margin, with their numbers aligned on the decimal mark."""

import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace

from ..nodes.base import WIDTH, Block, Text, spelling, type_size, width
from ..nodes.tables import Cell, RowGroup, SideBySide, Table, TableRow, TitledTable
from .grids import column_groups

_SCALE = 0.96  # of a table's type, when there is room
_SMALLEST = 0.76
_PADDING = 1.3  # in ems, on both sides of a cell together
_NARROWEST_PROSE = 13.0
_BETWEEN_TABLES = 2.6
_MOST_UNBROKEN_ROWS = 18
_MOST_UNFOLDED_ROWS, _FEWEST_FOLDED_ROWS = 12, 5
_NUMBER = re.compile(r"([−+]?\d[\d\u202f]*)([.,]\d+)?(·10\^\{−?\d+\})?")


@dataclass
class _Column:
    head: Text
    cells: list[Text]
    is_prose: bool
    opens_strip: bool = False

    def __post_init__(self) -> None:
        numbers = [_NUMBER.fullmatch(spelling(cell)) for cell in self.cells]
        widths = list(map(width, self.cells))
        # How far each number reaches to the right of its units digit.
        self.tails = [found and round(whole - width(found[1]), 3) for whole, found in zip(widths, numbers)]
        self.tail = max((tail for tail in self.tails if tail is not None), default=0.0)
        self.figures = max((width(found[1]) for found in numbers if found), default=0.0) + self.tail
        self.natural = max(width(self.head), self.figures, *widths) + _PADDING
        self.width = min(self.natural, _NARROWEST_PROSE if self.is_prose else WIDTH / _SMALLEST * 0.7)

    def cell(self, row: int) -> Cell:
        content, tail = self.cells[row], self.tails[row]
        if self.opens_strip:
            return Cell(content, "franja")
        if self.is_prose or self.width < self.natural:
            return Cell(content, "texto")
        if tail is None:
            return Cell(content)
        return Cell(content, "cifra", room_after=(self.width - self.figures) / 2 + self.tail - tail)


def fitted(
    head: Sequence[Text], rows: Sequence[Sequence[Text]], has_total: bool, fixed: int, prose: Collection[int]
) -> list[Table]:
    """One table; or several, each with the first `fixed` columns, if it is too wide. `prose` columns may wrap."""
    columns = [
        _Column(title, [row[j] if j < len(row) else "" for row in rows], j in prose) for j, title in enumerate(head)
    ]
    if len(rows) > _MOST_UNFOLDED_ROWS and not has_total and all(row[0] for row in rows):
        columns = _folded(columns)
    repeated, others = columns[:fixed], columns[fixed:]
    room = WIDTH / _SMALLEST - sum(column.width for column in repeated)
    groups = column_groups([column.width for column in others], room) if others else [range(0)]
    return [_table(repeated + others[group.start : group.stop], has_total) for group in groups]


def titled(table: Table, title: Text = "", note: Text = "") -> TitledTable:
    """A page may break within it only if it is long."""
    rows = sum(len(group.rows) for group in table.groups if not group.is_head)
    return TitledTable(table, title, note, is_unbroken=rows <= _MOST_UNBROKEN_ROWS)


def side_by_side(blocks: Iterable[Block]) -> list[Block]:
    """The same blocks in order, with short narrow tables sharing a row."""
    placed: list[Block] = []
    row: list[TitledTable] = []
    for block in blocks:
        if not (isinstance(block, TitledTable) and block.is_unbroken):
            row = []
            placed.append(block)
        elif row and sum(map(_room_for, (*row, block))) <= WIDTH:
            row.append(block)
            placed[-1] = SideBySide(
                tuple(
                    replace(each, width=_room_for(each) - _BETWEEN_TABLES + 0.4) if each.note else each for each in row
                )
            )
        else:
            row = [block]
            placed.append(block)
    return placed


def _room_for(block: TitledTable) -> float:
    return max(width(block.title) - 0.3, sum(block.table.column_widths) * _SCALE) + _BETWEEN_TABLES


def _folded(columns: list[_Column]) -> list[_Column]:
    """A long narrow table, cut into strips that stand side by side."""
    count = len(columns[0].cells)
    strips = min(int(WIDTH / _SCALE / sum(column.natural + 0.4 for column in columns)), count // _FEWEST_FOLDED_ROWS)
    if strips < 2:
        return columns
    height = -(-count // strips)
    return [
        _Column(column.head, [*column.cells, *[""] * height][start : start + height], column.is_prose, start > 0 == j)
        for start in range(0, count, height)
        for j, column in enumerate(columns)
    ]


def _table(columns: list[_Column], has_total: bool) -> Table:
    prose = [column for column in columns if column.is_prose]
    for position, column in enumerate(sorted(prose, key=lambda column: column.natural)):
        spare = WIDTH / _SCALE - sum(other.width for other in columns)
        column.width = min(column.natural, column.width + max(spare, 0) / (len(prose) - position))
    widths, count = tuple(column.width for column in columns), len(columns[0].cells)
    head = TableRow(tuple(Cell(column.head, "texto" * column.is_prose, is_heading=True) for column in columns))
    rows = (
        TableRow(tuple(column.cell(row) for column in columns), "total" * (has_total and row == count - 1))
        for row in range(count)
    )
    groups = RowGroup((head,), is_head=True), RowGroup(tuple(rows))
    return Table(groups, "tabla fija", widths, scale=type_size(min(_SCALE, WIDTH / sum(widths))))
