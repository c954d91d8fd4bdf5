"""The document, and the nodes that take lines of their own.

A `style` names rules of the style sheets, such as `omitido`. A back end that lacks them prints the block plain.
"""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from .base import Block, Node, Text, walk
from .maths import Stage
from .text import Foreign, Picture, Run


@dataclass
class Document(Node):
    title: str
    blocks: tuple[Block, ...]
    style_sheets: tuple[str, ...] = ()  # among the templates, besides those of every document
    templates: Path | None = None  # the folder of the user's own

    def sections(self) -> list[Section]:
        """At every depth, in reading order."""
        nodes = walk(self.blocks, into=(Section, Group, Flow, Plain, Run, Foreign))
        return [node for node in nodes if isinstance(node, Section)]


@dataclass
class Section(Block):
    kind: Literal["section", "part", "step"]
    level: int  # from 1
    anchor: str
    number: str
    title: Text
    blocks: tuple[Block, ...] = ()


@dataclass
class Title(Block):
    """A heading that opens no section, and stays out of the contents."""

    content: Text
    level: int  # 0 for the document's own
    style: str = ""


@dataclass
class Contents(Block):
    """The place of the list of sections."""

    title: Text


@dataclass
class Paragraph(Block):
    content: Text
    style: str = ""
    introduces: bool = False  # it stays on the page of what follows


@dataclass
class Plain(Block):
    """Text that is no paragraph, as in a list's item."""

    content: Text


@dataclass
class Flow(Block):
    """Several blocks where one is expected."""

    blocks: tuple[Block, ...]


@dataclass
class Group(Block):
    blocks: tuple[Block, ...]
    style: str = ""
    kind: Literal["group", "header", "sheet"] = "group"


@dataclass
class Note(Block):
    blocks: tuple[Block, ...]
    is_warning: bool = False


@dataclass
class Item(Node):
    blocks: tuple[Block, ...]


@dataclass
class Bullets(Block):
    items: tuple[Item, ...]
    style: str = ""


@dataclass
class DisplayedFormula(Block):
    content: Text
    style: str = ""


@dataclass
class Row(Node):
    """A worked line. Its head hangs in the margin, so that the signs of a group line up."""

    head: Text
    body: Text
    note: Text = ""
    overhang: float = 0.0


@dataclass
class Lines(Block):
    rows: tuple[Row, ...]
    indent: int
    is_equation: bool = False


@dataclass
class Values(Block):
    """Short results, side by side."""

    items: tuple[Text, ...]


@dataclass
class Answer(Block):
    """Results in a frame."""

    items: tuple[Text, ...]
    title: Text = ""


@dataclass
class Matrices(Block):
    """Matrices and signs in a row. A `heading` is an operation in letters, which stays on the page of its numbers."""

    stages: tuple[Stage, ...]
    scale: float = 1.0
    kind: Literal["matrices", "operation", "system"] = "matrices"
    heading: Text = ""


@dataclass
class Illustration(Block):
    picture: Text
    caption: Text = ""


@dataclass
class Panel(Node):
    picture: Picture
    legend: Text
    width: float


@dataclass
class Gallery(Block):
    """Figures in rows, under one caption. A page may break between rows."""

    rows: tuple[tuple[Panel, ...], ...]
    caption: Text = ""


def flow(*blocks: Block | None) -> Block | None:
    """The blocks one after another, without the missing ones; a lone block stands for itself."""
    kept = tuple(filter(None, blocks))
    return Flow(kept) if len(kept) > 1 else kept[0] if kept else None
