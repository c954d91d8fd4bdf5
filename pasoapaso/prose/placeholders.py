"""Jinja writes only text, so a node crosses a template as a placeholder, `<#12>`, and is picked up on the other side.

Users' text is always escaped, so it cannot spell one.
"""

import re
from html import escape
from itertools import count

from markupsafe import Markup

from ..document.nodes.base import Node
from ..document.nodes.text import Run

PLACEHOLDER = re.compile(r"<#\d+>")
_SERIAL = count()


class Placeholders:
    def __init__(self) -> None:
        self._nodes: dict[str, Node] = {}

    def markup_of(self, item: str | Node) -> Markup:
        """Words stay in sight, for jinja's filters."""
        return Markup(self._written(item))

    def _written(self, item: str | Node) -> str:
        if isinstance(item, str):
            return escape(item)
        if isinstance(item, Run):
            return "".join(map(self._written, item.parts))
        placeholder = f"<#{next(_SERIAL)}>"
        self._nodes[placeholder] = item
        return placeholder

    def node_of(self, placeholder: str) -> Node | None:
        return self._nodes.get(placeholder) or LASTING._nodes.get(placeholder)


# Jinja keeps what an imported template sets at its top level from one document to the next.
LASTING = Placeholders()
