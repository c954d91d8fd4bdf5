"""The nodes of a table. Lengths are in ems of the table's own type."""

from .base import Block, Content, Node, Text


class Cell(Node):
    content: Content = ""
    style: str = ""
    span: int = 1
    is_heading: bool = False
    room_after: float | None = None  # to a number's right, so that the decimal marks of a column line up


class TableRow(Node):
    cells: tuple[Cell, ...]
    style: str = ""


class RowGroup(Node):
    rows: tuple[TableRow, ...]
    style: str = ""
    is_head: bool = False  # repeated on each page


class Table(Block):
    groups: tuple[RowGroup, ...]
    style: str = ""
    column_widths: tuple[float, ...] = ()  # of the first columns; the others share what is left
    width: float | None = None
    scale: float = 1.0
    lengths: tuple[tuple[str, float], ...] = ()  # any others that its style needs, by name


class TitledTable(Block):
    table: Table
    title: Text = ""
    note: Text = ""
    is_unbroken: bool = False
    width: float | None = None  # in ems of the text; given where its note must not widen it


class SideBySide(Block):
    tables: tuple[TitledTable, ...]
