"""The document, and the nodes that take lines of their own.

A `style` names rules of the style sheets, such as `omitido`. A back end that lacks them prints the block plain.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Literal

from .base import Block, Node, Text, walk
from .maths import Stage
from .text import Picture


class Document(Node):
    title: str
    blocks: tuple[Block, ...]
    style_sheets: tuple[str, ...] = ()  # among the templates, besides those of every document
    templates: Path | None = None  # the folder of the user's own

    def sections(self) -> list[Section]:
        """At every depth, in reading order."""
        return list(_sections_in(self.blocks))


class Section(Block):
    kind: Literal["section", "part", "step"]
    level: int  # from 1
    anchor: str
    number: str
    title: Text
    blocks: tuple[Block, ...] = ()


class Title(Block):
    """A heading that opens no section, and stays out of the contents."""

    content: Text
    level: int  # 0 for the document's own
    style: str = ""


class Contents(Block):
    """The place of the list of sections."""

    title: Text
    is_on_paper: bool = True  # a screen always has room for it


class Paragraph(Block):
    content: Text
    style: str = ""
    introduces: bool = False  # it stays on the page of what follows


class Plain(Block):
    """Text that is no paragraph, as in a list's item."""

    content: Text


class Flow(Block):
    """Several blocks where one is expected."""

    blocks: tuple[Block, ...]


class Group(Block):
    blocks: tuple[Block, ...]
    style: str = ""
    kind: Literal["group", "header", "sheet"] = "group"


class Column(Node):
    blocks: tuple[Block, ...]
    width: float


class Columns(Block):
    """Blocks side by side. A back end without columns prints them one after another."""

    columns: tuple[Column, ...]
    is_ruled: bool = False


class Note(Block):
    blocks: tuple[Block, ...]
    is_warning: bool = False


class Item(Node):
    blocks: tuple[Block, ...]


class Bullets(Block):
    items: tuple[Item, ...]
    style: str = ""


class DisplayedFormula(Block):
    content: Text
    style: str = ""


class Row(Node):
    """A worked line. Its head hangs in the margin, so that the signs of a group line up."""

    head: Text
    body: Text
    note: Text = ""
    overhang: float = 0.0


class Lines(Block):
    rows: tuple[Row, ...]
    indent: int
    is_equation: bool = False


class Values(Block):
    """Short results, side by side."""

    items: tuple[Text, ...]


class Answer(Block):
    """Results in a frame."""

    items: tuple[Text, ...]
    title: Text = ""


class Matrices(Block):
    """Matrices and signs in a row. A `heading` is an operation in letters, which stays on the page of its numbers."""

    stages: tuple[Stage, ...]
    scale: float = 1.0
    kind: Literal["matrices", "operation", "system"] = "matrices"
    heading: Text = ""


class Illustration(Block):
    picture: Text
    caption: Text = ""


class Panel(Node):
    picture: Picture
    legend: Text
    width: float


class Gallery(Block):
    """Figures in rows, under one caption. A page may break between rows."""

    rows: tuple[tuple[Panel, ...], ...]
    caption: Text = ""


def flow(*blocks: Block | None) -> Block | None:
    """The blocks one after another, without the missing ones; a lone block stands for itself."""
    kept = tuple(filter(None, blocks))
    return Flow(kept) if len(kept) > 1 else kept[0] if kept else None


def _sections_in(nodes: Iterable[object]) -> Iterator[Section]:
    """Without a walk through every formula."""
    for node in nodes:
        if isinstance(node, Section):
            yield node
        if isinstance(node, (Section, Group, Column)):
            yield from _sections_in(node.blocks)
        elif isinstance(node, Columns):
            yield from _sections_in(node.columns)
        elif isinstance(node, Plain):  # a template of the user's may have put some inside its own markup
            yield from (held for held in walk(node) if isinstance(held, Section))
