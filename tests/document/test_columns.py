"""Blocks side by side keep their order, and an introduction stays with its lines."""

from pasoapaso.document.layout.columns import in_columns
from pasoapaso.document.nodes.base import WIDTH, walk
from pasoapaso.document.nodes.blocks import Columns, Lines, Paragraph, Row


def lines(*bodies):
    return Lines(tuple(Row("x", body, overhang=1) for body in bodies), 4)


def bodies(blocks):
    return [node.body for node in walk(blocks) if isinstance(node, Row)]


def test_short_lines_share_the_width_and_read_down_each_column():
    (columns,) = in_columns([lines(*"abcdef")])
    assert [bodies(column.blocks) for column in columns.columns] == [list("abc"), list("def")]
    assert sum(column.width for column in columns.columns) < WIDTH


def test_long_lines_stay_as_they_are():
    block = lines(*["8" * 50] * 4)
    assert in_columns([block]) == (block,)


def test_a_group_that_does_not_fit_whole_in_a_column_stays_under_its_introduction():
    first, second = (Paragraph(text, introduces=True) for text in ("Barra a:", "Barra b:"))
    blocks = (first, lines(*"abc"), second, lines("d", "e", "8" * 85))
    placed = in_columns(blocks)
    assert bodies(placed) == bodies(blocks)
    assert not any(second in column.blocks for each in placed if isinstance(each, Columns) for column in each.columns)
