"""What depends on how many pages a document will take."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ..nodes.base import Block
from ..nodes.blocks import Contents, Gallery, Group, Section
from .measures import PAGE_HEIGHT, height

_FEWEST_INDEXED_PAGES = 12
_LEAST_ENDING, _MOST_ENDING = PAGE_HEIGHT * 0.3, PAGE_HEIGHT * 0.7


def paged(blocks: Sequence[Block]) -> tuple[Block, ...]:
    """Only a long document has its contents on paper, and no last page holds just a few lines."""
    return _with_ending(_with_contents(blocks, _is_long(blocks)), 0.0)[0]


def _is_long(blocks: Sequence[Block]) -> bool:
    room = _FEWEST_INDEXED_PAGES * PAGE_HEIGHT
    return any((room := room - height(block)) < 0 for block in _leaves(blocks))


def _leaves(blocks: Sequence[Block]) -> Iterator[Block]:
    for block in blocks:
        yield from (replace(block, blocks=()), *_leaves(block.blocks)) if isinstance(block, Section) else (block,)


def _with_contents(blocks: Sequence[Block], on_paper: bool) -> tuple[Block, ...]:
    def changed(block: Block) -> Block:
        if isinstance(block, Section):
            return replace(block, blocks=_with_contents(block.blocks, on_paper))
        return replace(block, is_on_paper=on_paper) if isinstance(block, Contents) else block

    return tuple(map(changed, blocks))


def _by_rows(block: Block) -> list[Block]:
    """A page may break between a gallery's rows, so only the last ones need go with the ending."""
    if not isinstance(block, Gallery):
        return [block]
    return [*(Gallery((row,)) for row in block.rows[:-1]), Gallery(block.rows[-1:], block.caption)]


def _with_ending(blocks: Sequence[Block], taken: float) -> tuple[tuple[Block, ...], float]:
    """The last blocks, each tied to the next, and the height of those so far."""
    result = [piece for block in blocks for piece in _by_rows(block)] if taken < _LEAST_ENDING else list(blocks)
    for position in reversed(range(len(result))):
        block = result[position]
        if taken >= _LEAST_ENDING:
            break
        if isinstance(block, Section):
            inner, taken = _with_ending(block.blocks, taken)
            result[position] = replace(block, blocks=inner)
            taken += height(replace(block, blocks=()))
        elif (taken := taken + height(block)) <= _MOST_ENDING:
            result[position] = Group((block,), "sigue")
    return tuple(result), taken
