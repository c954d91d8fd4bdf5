"""Narrow blocks side by side, in their own type, wherever that saves paper. They read down the left, then the right."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from math import ceil
from typing import NamedTuple

from ..nodes.base import WIDTH, Block
from ..nodes.blocks import Column, Columns, Flow, Gallery, Illustration, Lines, Paragraph, Section, Title
from .measures import least_width, total_height

_GUTTER = 1.6
_ROOM = WIDTH - _GUTTER
_TALLEST = 24.0  # a page cannot break within the columns
_LEAST_SAVING = 1.5
_OFF_CENTRE = 1.0  # what columns of text must save besides, to be of unequal widths


class _Unit(NamedTuple):
    """Blocks that stay together: a heading or an introduction, and what follows it."""

    blocks: tuple[Block, ...]
    width: float
    source: int  # which block a row of lines was taken from


def in_columns(blocks: Sequence[Block]) -> tuple[Block, ...]:
    """The same blocks in order, in the least height."""
    units = list(_units(blocks))
    best: list[tuple[float, tuple[_Unit, ...]]] = [(0.0, ())] * (len(units) + 1)
    for start in reversed(range(len(units))):
        options = ((cost + best[stop][0], (unit, *best[stop][1])) for cost, stop, unit in _openings(units, start))
        best[start] = min(options, key=lambda option: option[0])
    return _rejoined(best[0][1])


def _openings(units: Sequence[_Unit], start: int) -> Iterator[tuple[float, int, _Unit]]:
    """Each way to set the units from `start` up to some other, with its height."""
    alone = units[start]._replace(blocks=tuple(map(_whole_width, units[start].blocks)))
    yield total_height(alone.blocks), start + 1, alone
    for middle in range(start + 1, len(units)):
        left = units[start:middle]
        if total_height(_in_a_column(left)) > _TALLEST:
            return
        for stop in range(middle + 1, len(units) + 1):
            columns = _side_by_side(left, units[middle:stop])
            if columns is None or (tall := max(total_height(c.blocks, c.width) for c in columns.columns)) > _TALLEST:
                break
            is_uneven = columns.is_ruled and columns.columns[0].width != columns.columns[1].width
            yield tall + _LEAST_SAVING + _OFF_CENTRE * is_uneven, stop, _Unit((columns,), WIDTH, -1)


def _side_by_side(left: Sequence[_Unit], right: Sequence[_Unit]) -> Columns | None:
    widths = [max(unit.width for unit in side) for side in (left, right)]
    steps = {isinstance(unit.blocks[-1], Section) for unit in (*left, *right)}
    if sum(widths) > _ROOM or len(steps) > 1:
        return None
    first = min(max(_ROOM / 2, widths[0]), _ROOM - widths[1])
    blocks = _in_a_column(left), _in_a_column(right)
    has_figure = any(all(isinstance(block, Illustration | Gallery) for block in side) for side in blocks)
    return Columns((Column(blocks[0], first), Column(blocks[1], _ROOM - first)), is_ruled=not has_figure)


def _whole_width(block: Block) -> Block:
    return replace(block, blocks=in_columns(block.blocks)) if isinstance(block, Section) else block


def _in_a_column(units: Sequence[_Unit]) -> tuple[Block, ...]:
    return tuple(map(_snug, _rejoined(units)))


def _snug(block: Block) -> Block:
    """With no more margin than its names hang into."""
    if isinstance(block, Section):
        return replace(block, blocks=tuple(map(_snug, block.blocks)))
    if isinstance(block, Lines):
        return replace(block, indent=max(1, ceil(max(row.overhang for row in block.rows))))
    return block


def _units(blocks: Sequence[Block]) -> Iterator[_Unit]:
    waiting: list[Block] = []
    for source, block in enumerate(_flattened(blocks)):
        if isinstance(block, Title) or (isinstance(block, Paragraph) and _leads(block)):
            waiting.append(block)
            continue
        for piece in _pieces(block):
            together, waiting = (*waiting, piece), []
            yield _Unit(together, max(least_width(_snug(part)) for part in together), source)
    if waiting:
        yield _Unit(tuple(waiting), WIDTH, -1)


def _pieces(block: Block) -> list[Block]:
    if isinstance(block, Lines) and not block.is_equation:
        return [replace(block, rows=(row,)) for row in block.rows]
    return [block]


def _leads(paragraph: Paragraph) -> bool:
    return paragraph.introduces or "antes" in paragraph.style.split()


def _flattened(blocks: Sequence[Block]) -> Iterator[Block]:
    for block in blocks:
        yield from _flattened(block.blocks) if isinstance(block, Flow) else (block,)


def _rejoined(units: Sequence[_Unit]) -> tuple[Block, ...]:
    """Rows that were of one block are so again."""
    blocks: list[Block] = []
    for source, group in groupby(units, lambda unit: unit.source):
        own = [block for unit in group for block in unit.blocks]
        lines = [block for block in own if isinstance(block, Lines)] if source >= 0 else []
        if len(lines) > 1:
            own[-len(lines) :] = [replace(lines[0], rows=tuple(row for block in lines for row in block.rows))]
        blocks += own
    return tuple(blocks)
