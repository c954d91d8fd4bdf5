"""The room that blocks take on paper, in ems. Widths are safe; heights are only good enough to compare layouts."""

from __future__ import annotations

from collections.abc import Iterable
from math import ceil

from ..nodes.base import WIDTH, Block, Text, is_tall, walk, width
from ..nodes.blocks import (
    Answer,
    Bullets,
    Columns,
    Contents,
    DisplayedFormula,
    Flow,
    Gallery,
    Group,
    Illustration,
    Lines,
    Matrices,
    Note,
    Paragraph,
    Plain,
    Row,
    Section,
    Title,
    Values,
)
from ..nodes.maths import MatrixGrid
from ..nodes.tables import SideBySide, Table, TitledTable
from ..nodes.text import Picture

PAGE_HEIGHT = 69.0

_NARROWEST_PROSE = 15.0
_SLACK = 0.5  # for the error of the measure
_LINE, _TALL_LINE = 1.75, 2.95
_BETWEEN_VALUES = 1.9


def least_width(block: Block) -> float:
    """The narrowest column in which none of its formulas has to break."""
    match block:
        case Paragraph(style="enunciado"):  # it keeps its own line ends
            return WIDTH
        case Paragraph() | Plain() | Title():
            return min(width(block.content), _NARROWEST_PROSE)
        case Lines():
            return block.indent + max(map(_row_width, block.rows)) + _SLACK
        case Values() | Answer():
            return max(map(width, block.items)) + _BETWEEN_VALUES + 1.5
        case DisplayedFormula():
            return width(block.content) + _SLACK
        case Matrices():
            return max(_stages_width(block), width(block.heading)) + _SLACK
        case Illustration():
            return max(width(block.picture), min(width(block.caption), _NARROWEST_PROSE))
        case Gallery() if len(block.rows) == 1:
            return sum(panel.width for panel in block.rows[0]) + _SLACK
        case TitledTable() if block.is_unbroken:
            return max(_table_width(block.table), min(width(block.title), _NARROWEST_PROSE)) + _SLACK
        case Bullets():
            return _NARROWEST_PROSE + 2
        case Section() if block.kind == "step":
            return max([_NARROWEST_PROSE, *map(least_width, block.blocks)])
        case Flow():
            return max(map(least_width, block.blocks), default=0.0)
    return WIDTH


def height(block: Block, room: float = WIDTH) -> float:
    """In a column of that width."""
    match block:
        case Paragraph() | Plain():
            return _prose_height(block.content, room) + 0.5
        case Title():
            return 2.4
        case Section():
            return (2.8 if block.kind == "step" else 4.0) + total_height(block.blocks, room)
        case Lines():
            return 0.3 + sum(_row_height(row, room - block.indent) for row in block.rows)
        case Values() | Answer():
            lines = ceil(sum(width(item) + _BETWEEN_VALUES for item in block.items) / (room - 1))
            return lines * (_TALL_LINE if any(map(is_tall, block.items)) else _LINE) + 0.5 + 2 * (type(block) is Answer)
        case DisplayedFormula():
            return 0.5 + (_TALL_LINE if is_tall(block.content) else _LINE)
        case Matrices():
            return _matrices_height(block, room)
        case Illustration():
            return _picture_height(block.picture) + _prose_height(block.caption, room) + 1.2
        case Gallery():
            rows = (max(_picture_height(panel.picture) for panel in row) + 2.2 for row in block.rows)
            return sum(rows) + _prose_height(block.caption, room)
        case TitledTable():
            rows_ = sum(len(group.rows) for group in block.table.groups)
            return rows_ * 1.65 * block.table.scale + 1.6 * bool(block.title) + _prose_height(block.note, room) + 1
        case SideBySide():
            return max(map(height, block.tables))
        case Bullets():
            return sum(total_height(item.blocks, room - 1.4) - 0.35 for item in block.items) + 0.5
        case Columns():
            return max(total_height(column.blocks, column.width) for column in block.columns)
        case Flow() | Group() | Note():
            return total_height(block.blocks, room)
    return 0.0 if isinstance(block, Contents) else _LINE


def total_height(blocks: Iterable[Block], room: float = WIDTH) -> float:
    return sum(height(block, room) for block in blocks)


def _prose_height(text: Text, room: float) -> float:
    return 1.38 * ceil(width(text) * 1.04 / room)


def _row_width(row: Row) -> float:
    note = 1.5 + 0.9 * width(row.note) if row.note else 0.0
    return (width(row.head) + 0.3 - row.overhang if row.head else 0.0) + width(row.body) + note


def _row_height(row: Row, room: float) -> float:
    return ceil(_row_width(row) / room) * (_TALL_LINE if is_tall(row.body) else _LINE)


def _stages_width(block: Matrices) -> float:
    return sum(width(stage) + 0.6 + 2 * stage.stands_apart for stage in block.stages) * block.scale


def _matrices_height(block: Matrices, room: float) -> float:
    grids = (node for node in walk(block.stages) if isinstance(node, MatrixGrid))
    heights = (len(g.rows) * (2.75 if g.has_tall_rows else 1.4) + 2.6 * bool(g.column_labels) for g in grids)
    lines = ceil(_stages_width(block) / (room + 1))
    return lines * (max(heights, default=_LINE) + 0.4) * block.scale + 0.6 + 2 * bool(block.heading)


def _picture_height(picture: Text) -> float:
    return picture.width * picture.figure.height / picture.figure.width if isinstance(picture, Picture) else _LINE


def _table_width(table: Table) -> float:
    known = table.width or sum(table.column_widths)
    return known * table.scale if known else WIDTH
