"""The node that each of the templates' tags stands for."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Literal, TypeVar

from ..document.nodes.base import Block, Content, Inline, Node, Text
from ..document.nodes.blocks import Bullets, DisplayedFormula, Flow, Group, Item, Paragraph, Plain, Section, Title
from ..document.nodes.tables import Cell, RowGroup, Table, TableRow
from ..document.nodes.text import Emphasis, Face, Foreign, Run, Styled, run
from ..document.page import current

T = TypeVar("T")
Part = str | Node

_FACES: dict[str, Face] = {"b": "bold", "em": "emphasis", "i": "italic", "small": "small", "code": "code"}
_GROUPS: dict[str, Literal["group", "header", "sheet"]] = {"div": "group", "header": "header", "section": "sheet"}
_TITLES = {f"h{level + 1}": level for level in range(6)}
_BLANK = " \t\r\n"  # a no-break space is no blank


def element(tag: str, style: str | None, span: int, parts: Sequence[Part]) -> Node | None:
    """None for any other tag, and for one that holds what it should not, as a paragraph within a paragraph."""
    named = (style or "").strip()
    if tag == "p" and "explica" in named.split():  # a brief document goes without it
        others = " ".join(word for word in named.split() if word != "explica")
        return Flow(()) if current().is_brief else element(tag, others or None, span, parts)
    if tag in ("table", "thead", "tbody", "tr"):
        return _of_table(tag, named, parts)
    if tag == "ul":
        return None if (items := _only(Item, parts)) is None else Bullets(items, named) if items else Flow(())
    content = content_of(parts)
    if isinstance(content, Text) and (node := _of_text(tag, style, parts, content)):
        return node
    if tag in ("td", "th"):
        return Cell(content if isinstance(content, Block) else trimmed(content), named, span, is_heading=tag == "th")
    if tag == "li" and not named:
        return Item(blocks_of(content))
    return Group(blocks_of(content), named, _GROUPS[tag]) if tag in _GROUPS else None


def _of_text(tag: str, style: str | None, parts: Sequence[Part], text: Text) -> Node | None:
    named = (style or "").strip()
    if tag == "p":
        if not trimmed(text):
            return Flow(())
        last = parts[-1] if parts else ""
        ends_in_colon = isinstance(last, str) and last.rstrip(_BLANK).endswith(":")
        return Paragraph(trimmed(text), named, introduces=ends_in_colon and style is None)
    if tag in _FACES and not named:
        return Emphasis(text, _FACES[tag])
    if tag in _TITLES:
        return Title(trimmed(text), _TITLES[tag], named)
    if tag == "div" and named.partition(" ")[0] == "formula":
        return DisplayedFormula(trimmed(text), named.partition(" ")[2])
    return Styled(text, named) if tag == "span" else None


def _of_table(tag: str, style: str, parts: Sequence[Part]) -> Node | None:
    if tag == "tr":
        return None if (cells := _only(Cell, parts)) is None else TableRow(cells, style)
    rows = _only(TableRow, parts)
    if tag != "table":
        return None if rows is None else RowGroup(rows, style, is_head=tag == "thead")
    groups = (RowGroup(rows),) if rows else _only(RowGroup, parts)
    return None if groups is None else Table(groups, style)


def _only(kind: type[T], parts: Sequence[Part]) -> tuple[T, ...] | None:
    """The parts, if all but the blanks are of this kind."""
    found = [part for part in parts if isinstance(part, kind)]
    blanks = [part for part in parts if isinstance(part, str) and not part.strip(_BLANK)]
    return tuple(found) if len(found) + len(blanks) == len(parts) else None


def content_of(parts: Sequence[Part]) -> Content:
    """Text, if that is all there is; otherwise blocks."""
    texts = [part for part in parts if isinstance(part, (str, Inline))]
    if len(texts) == len(parts):
        return run(*texts)
    blocks: list[Block] = []
    loose: list[Text] = []
    for part in (*parts, Flow(())):
        if isinstance(part, Block):
            if loose:
                blocks += blocks_of(run(*loose))
                loose = []
            blocks += blocks_of(part)
        elif loose or part != " ":  # a cell or an item that is out of its place goes on as it was typed
            loose.append(part if isinstance(part, (str, Inline)) else Foreign("", (part,)))
    return blocks[0] if len(blocks) == 1 else Flow(tuple(blocks))


def blocks_of(content: Content) -> tuple[Block, ...]:
    if isinstance(content, Block):
        return content.blocks if isinstance(content, Flow) else (content,)
    return (Plain(text),) if (text := trimmed(content)) else ()


def trimmed(text: Text) -> Text:
    """Without the blanks at its ends."""
    if not isinstance(text, Run):
        return text.strip(_BLANK) if isinstance(text, str) else text
    first, *middle, last = text.parts
    first = first.lstrip(_BLANK) if isinstance(first, str) else first
    return run(first, *middle, last.rstrip(_BLANK) if isinstance(last, str) else last)


def nested(blocks: Sequence[Block]) -> tuple[Block, ...]:
    """A template only opens its sections. Each takes all that follows it, up to the next of its level."""
    result: list[Block] = []
    position = 0
    while position < len(blocks):
        block, end = blocks[position], position + 1
        if isinstance(block, Section):
            while end < len(blocks) and not _ends(block, blocks[end]):
                end += 1
            block = replace(block, blocks=block.blocks + nested(blocks[position + 1 : end]))
        elif isinstance(block, Group):
            block = replace(block, blocks=nested(block.blocks))
        result.append(block)
        position = end
    return tuple(result)


def _ends(section: Section, block: Block) -> bool:
    return isinstance(block, Section) and block.level <= section.level
