"""Read what a template wrote: its text, its placeholders, and the few tags that give prose its structure."""

import re
from dataclasses import dataclass, field
from functools import lru_cache
from html import unescape

from ..document.nodes.base import Block, Content, Inline, Node
from ..document.nodes.text import Foreign, LineBreak
from ..model.glossary import Glossary
from .elements import Part, content_of, element
from .placeholders import Placeholders

_PIECE = re.compile(
    r"""<(?: (?P<placeholder>\#\d+)
    | (?P<opaque>!--.*?-- | (?P<raw>script|style)\b.*?</(?P=raw)\s*)
    | /(?P<closed>[a-z][\w:-]*)\s*
    | (?P<opened>[a-z][\w:-]*)(?P<attributes>(?:"[^"]*"|'[^']*'|[^'"<>])*+) )>""",
    re.DOTALL | re.IGNORECASE | re.VERBOSE,
)
_OWN_ATTRIBUTES = re.compile(r'(?: class="([\w -]*)")?(?: colspan="(\d+)")?')
_WITHOUT_CONTENT = {"area", "br", "col", "hr", "img", "input", "link", "meta", "source", "wbr"}
_SPACES = re.compile(r"[ \t\r\n]{2,}|[\t\r\n]")


@dataclass
class _Open:
    """An element whose end has not come yet."""

    tag: str
    source: str
    attributes: re.Match[str] | None  # None if it has any that the nodes cannot hold
    keeps_spacing: bool
    parts: list[Part] = field(default_factory=list)

    def closed(self, closing: str) -> Node:
        if closing and self.attributes:
            style, span = self.attributes.groups()
            if node := element(self.tag, style, int(span or 1), self.parts):
                return node
        return Foreign(self.source, tuple(self.parts), closing)


def read(markup: str, placeholders: Placeholders, glossary: Glossary, keeps_spacing: bool = False) -> Content:
    """Line ends and indentation become single spaces, except with `keeps_spacing` and in the user's own statement."""
    markup = str(markup)  # a slice of Markup would be Markup too
    if "<" not in markup:
        return glossary.reworded(_text(markup, keeps_spacing))
    if isinstance(node := placeholders.node_of(markup), (Inline, Block)):
        return node
    stack = [_Open("", "", None, keeps_spacing)]
    position = 0
    for found in _PIECE.finditer(markup):
        parent, source, kind = stack[-1], found[0], found.lastgroup
        if text := markup[position : found.start()]:
            parent.parts.append(glossary.reworded(_text(text, parent.keeps_spacing)))
        position = found.end()
        if kind == "placeholder":
            parent.parts.append(placeholders.node_of(source) or source)
        elif kind == "attributes":
            _open(stack, found["opened"].lower(), found["attributes"], source)
        elif kind == "closed":
            _close(stack, found["closed"].lower(), source)
        else:
            parent.parts.append(Foreign(source))
    if text := markup[position:]:
        stack[-1].parts.append(glossary.reworded(_text(text, stack[-1].keeps_spacing)))
    _abandon(stack, 1)
    return content_of(stack[0].parts)


@lru_cache(maxsize=2048)
def _text(written: str, keeps_spacing: bool) -> str:
    return unescape(written if keeps_spacing else _SPACES.sub(" ", written))


def _open(stack: list[_Open], tag: str, attributes: str, source: str) -> None:
    if tag in _WITHOUT_CONTENT or attributes.endswith("/"):
        stack[-1].parts.append(LineBreak() if source == "<br>" else Foreign(source))
        return
    own = _OWN_ATTRIBUTES.fullmatch(attributes)
    stack.append(_Open(tag, source, own, stack[-1].keeps_spacing or source == '<p class="enunciado">'))


def _close(stack: list[_Open], tag: str, source: str) -> None:
    depth = next((depth for depth in range(len(stack) - 1, 0, -1) if stack[depth].tag == tag), 0)
    if not depth:
        stack[-1].parts.append(Foreign(source))
        return
    _abandon(stack, depth + 1)
    closed = stack.pop().closed(source)
    stack[-1].parts.append(closed)


def _abandon(stack: list[_Open], depth: int) -> None:
    """Elements that were never closed go on as they were typed, for the browser to make sense of."""
    while len(stack) > depth:
        unclosed = stack.pop().closed("")
        stack[-1].parts.append(unclosed)
