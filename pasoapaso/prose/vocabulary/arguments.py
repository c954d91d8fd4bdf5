"""What a template hands to a word, as nodes."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any

from markupsafe import Markup

from ...algebra.number import Num
from ...document.nodes.base import Block, Content, Inline, Node, Text
from ...document.nodes.blocks import Flow
from ...document.nodes.maths import Formula
from ...document.nodes.text import Foreign, Picture
from ...document.typesetting import values
from ...document.typesetting.names import letters
from ...figures import Figure
from ...steps.equation import Unknown
from ...steps.line import Expr, Name
from ...steps.matrix import Matrix
from ..draft import draft
from ..elements import blocks_of
from ..placeholders import PLACEHOLDER

Caller = Callable[[], str]  # the inside of a `{% call %}` block


class Entry(Node):
    """What `fila` adds to the list of the `{% call %}` block that it is in."""

    values: tuple[object, ...]


def as_node(item: object) -> Node | None:
    """What `{{ item }}` prints, unless that is just its text: a number with its unit, a name, a figure."""
    if isinstance(item, Node):
        return item
    if isinstance(item, (Expr, Num)):
        return _node(values.amount(item))
    if isinstance(item, (Name, Unknown, Matrix)):
        return _node(values.name_of(item))
    return Picture(in_own_words(item)) if isinstance(item, Figure) else None


def in_own_words(figure: Figure) -> Figure:
    """With its description in the course's vocabulary."""
    described = draft().glossary.reworded(figure.description)
    return figure if described == figure.description else replace(figure, description=described)


def as_content(item: object) -> Content:
    if isinstance(item, str):
        return draft().read(item) if isinstance(item, Markup) else draft().glossary.reworded(item)
    node = as_node(item)
    return node if isinstance(node, (Inline, Block)) else "" if item is None else str(item)


def as_text(item: object) -> Text:
    content = as_content(item)
    return Foreign("", (content,)) if isinstance(content, Block) else content


def as_block(item: object) -> Block:
    content = as_content(item)
    return content if isinstance(content, Block) else Flow(blocks_of(content))


def as_cell(item: object) -> Text:
    """In a table: a number has no unit."""
    return values.tabulated(item) if isinstance(item, (Expr, Num, int, float)) else as_text(item)


def as_symbol(item: object) -> Text:
    """In a formula: a number has no unit, and text is a name."""
    if isinstance(item, (Expr, Num, int, float)):
        return values.number(item)
    return letters(item) if is_plain(item) and isinstance(item, str) else as_text(item)


def is_plain(item: object) -> bool:
    """Whether it is text that no template has worded."""
    return isinstance(item, str) and not isinstance(item, Markup)


def rows_of(given: Iterable[Any], caller: Caller | None) -> list[Any]:
    """The rows given, and then each `fila` of the block."""
    written = caller() if caller else ""
    entries = [draft().placeholders.node_of(found) for found in PLACEHOLDER.findall(written)]
    rows = [entry.values for entry in entries if isinstance(entry, Entry)]
    if len(rows) < len(entries) or PLACEHOLDER.sub("", written).strip():
        raise ValueError("este bloque solo admite llamadas a «fila»")
    return [*given, *rows]


def items_of(given: Iterable[Any], caller: Caller | None) -> list[Any]:
    """Like `rows_of`, but a `fila` of one value stands for that value."""
    return [*given, *(row[0] if len(row) == 1 else row for row in rows_of((), caller))]


def _node(text: Text) -> Inline:
    return text if isinstance(text, Inline) else Formula((text,))
