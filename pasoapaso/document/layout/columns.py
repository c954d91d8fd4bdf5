"""Narrow blocks side by side, in their own type, wherever that saves paper. They read down the left, then the right."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from math import ceil
from typing import NamedTuple

from ..nodes.base import WIDTH, Block, walk, width
from ..nodes.blocks import Column, Columns, Flow, Gallery, Illustration, Lines, Paragraph, Section, Title
from ..nodes.text import Emphasis, Run
from .measures import height, least_width, total_height

_GUTTER = 1.6
_ROOM = WIDTH - _GUTTER
_TALLEST = 24.0  # a page cannot break within the columns
_LEAST_SAVING = 2.2  # more than one short line
_BEGUN_ABOVE = 0.5  # and more again for lines whose first ones stay outside
_OFF_CENTRE = 0.5  # what columns must save besides, unless they are of text and equally wide


class _Unit(NamedTuple):
    """A block, or one row of a block of lines."""

    block: Block
    width: float
    source: int  # the position of that block
    reach: int = -1  # of a heading or an introduction: the position of the last block that goes with it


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
                is_begun = start > 0 and units[start - 1].source == units[start].source
                cost = _LEAST_SAVING + _OFF_CENTRE * (not is_even) + _BEGUN_ABOVE * is_begun
                yield tall + cost, stop, _Unit(columns, WIDTH, -1 - start)


def _is_whole(units: Sequence[_Unit], start: int, stop: int) -> bool:
    """Whether every heading or introduction in that column has there all that goes with it."""
    return stop == len(units) or all(unit.reach < units[stop].source for unit in units[start:stop])


def _may_end(units: Sequence[_Unit], stop: int) -> bool:
    """Lines that went on in a second pair of columns would be read in the wrong order."""
    return stop == len(units) or units[stop].source != units[stop - 1].source or units[stop].width > _ROOM / 2


def _keeps_its_lead(units: Sequence[_Unit], start: int, stop: int) -> bool:
    """What stands under a heading as wide as the page must not share a row with the next heading."""
    reaches = [unit.reach for unit in units[:start] if unit.reach >= units[start].source]
    return not any(unit.reach >= 0 and unit.source > min(reaches) for unit in units[start:stop]) if reaches else True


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
    """With no more margin than its names hang into, or than its legend needs."""
    if isinstance(block, Gallery) and len(block.rows) == len(block.rows[0]) == 1:
        ((panel,),) = block.rows
        return replace(block, rows=((replace(panel, width=max(panel.picture.width, width(panel.legend))),),))
    if isinstance(block, Section):
        return replace(block, blocks=tuple(map(_snug, block.blocks)))
    if isinstance(block, Lines):
        return replace(block, indent=max(1, ceil(max(row.overhang for row in block.rows))))
    return block


def _units(blocks: Sequence[Block]) -> Iterator[_Unit]:
    flat = list(_flattened(blocks))
    for source, block in enumerate(flat):
        yield from (_Unit(piece, least_width(_snug(piece)), source, _reach(flat, source)) for piece in _pieces(block))


def _reach(blocks: Sequence[Block], position: int) -> int:
    """A heading has all up to the next one. An introduction has the next block, and the lines that follow that."""
    later = range(position + 1, len(blocks))
    if _is_heading(blocks[position]):
        ends = (k for k in later if _is_heading(blocks[k]) or isinstance(blocks[k], Section))
    elif _leads(blocks[position]):
        ends = (k for k in later[1:] if not isinstance(blocks[k], Lines))
    else:
        return -1
    return next(ends, len(blocks)) - 1


def _is_heading(block: Block) -> bool:
    """A paragraph that introduces something, and opens in bold, is one too."""
    if not (isinstance(block, Paragraph) and _leads(block)):
        return isinstance(block, Title)
    first = next((node for node in walk(block.content) if not isinstance(node, Run)), None)
    return isinstance(first, Emphasis) and first.face == "bold"


def _pieces(block: Block) -> list[Block]:
    if isinstance(block, Lines) and not block.is_equation:
        return [replace(block, rows=(row,)) for row in block.rows]
    return [block]


def _leads(block: Block) -> bool:
    return isinstance(block, Paragraph) and (block.introduces or "antes" in block.style.split())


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
