"""Narrow blocks side by side, in their own type, wherever that saves paper. They read down the left, then the right."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from math import ceil
from typing import NamedTuple

from ..nodes.base import WIDTH, Block
from ..nodes.blocks import Column, Columns, Flow, Gallery, Illustration, Lines, Paragraph, Section, Title
from .measures import height, least_width, total_height

_GUTTER = 1.6
_ROOM = WIDTH - _GUTTER
_TALLEST = 24.0  # a page cannot break within the columns
_LEAST_SAVING = 1.5
_OFF_CENTRE = 1.0  # what columns must save besides, unless they are of text and equally wide


class _Unit(NamedTuple):
    """A block, or one row of a block of lines."""

    block: Block
    width: float
    source: int  # the position of that block
    leads: bool = False  # it is a heading or an introduction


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
    alone = units[start]._replace(block=_whole_width(units[start].block))
    yield height(alone.block), start + 1, alone
    for middle in range(start + 1, len(units)):
        left = units[start:middle]
        if total_height(_in_a_column(left)) > _TALLEST or left[-1].width > _ROOM:
            return
        for stop in range(middle + 1, len(units) + 1) if _is_whole(units, start, middle) else ():
            columns = _side_by_side(left, units[middle:stop])
            if columns is None or (tall := height(columns)) > _TALLEST:
                break
            if _is_whole(units, middle, stop) and _keeps_its_lead(units, start, stop) and _may_end(units, stop):
                is_even = columns.is_ruled and columns.columns[0].width == columns.columns[1].width
                yield tall + _LEAST_SAVING + _OFF_CENTRE * (not is_even), stop, _Unit(columns, WIDTH, -1 - start)


def _is_whole(units: Sequence[_Unit], start: int, stop: int) -> bool:
    """Whether every introduction in that column has there all that it introduces."""
    last = units[stop - 1]
    goes_on = stop < len(units) and units[stop].source == last.source
    return not last.leads and not (goes_on and any(u.leads and u.source == last.source - 1 for u in units[start:stop]))


def _may_end(units: Sequence[_Unit], stop: int) -> bool:
    """Lines that went on in a second pair of columns would be read in the wrong order."""
    return stop == len(units) or units[stop].source != units[stop - 1].source or units[stop].width > _ROOM / 2


def _keeps_its_lead(units: Sequence[_Unit], start: int, stop: int) -> bool:
    """What stands under an introduction as wide as the page must not seem to introduce something else too."""
    first = units[start].source
    is_led = any(unit.leads and unit.source == first - 1 for unit in units[:start])
    return not is_led or not any(unit.leads for unit in units[start:stop])


def _side_by_side(left: Sequence[_Unit], right: Sequence[_Unit]) -> Columns | None:
    widths = [max(unit.width for unit in side) for side in (left, right)]
    steps = {isinstance(unit.block, Section) for unit in (*left, *right)}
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
    for source, block in enumerate(_flattened(blocks)):
        yield from (_Unit(piece, least_width(_snug(piece)), source, _leads(piece)) for piece in _pieces(block))


def _pieces(block: Block) -> list[Block]:
    if isinstance(block, Lines) and not block.is_equation:
        return [replace(block, rows=(row,)) for row in block.rows]
    return [block]


def _leads(block: Block) -> bool:
    if isinstance(block, Paragraph):
        return block.introduces or "antes" in block.style.split()
    return isinstance(block, Title)


def _flattened(blocks: Sequence[Block]) -> Iterator[Block]:
    for block in blocks:
        yield from _flattened(block.blocks) if isinstance(block, Flow) else (block,)


def _rejoined(units: Sequence[_Unit]) -> tuple[Block, ...]:
    """Rows that were of one block are so again."""
    blocks: list[Block] = []
    for _, group in groupby(units, lambda unit: unit.source):
        first, *others = (unit.block for unit in group)
        rows = tuple(row for block in (first, *others) if isinstance(block, Lines) for row in block.rows)
        blocks.append(replace(first, rows=rows) if isinstance(first, Lines) else first)
    return tuple(blocks)
