"""A page while its templates are worded: what they have said so far, and the nodes that are crossing them."""

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import cast

from jinja2 import Environment

from ..document.nodes.base import Content
from ..document.page import Page, current
from .markup import read
from .placeholders import Placeholders


@dataclass
class Draft(Page):
    environment: Environment
    overrides: Path | None  # the folder of the user's own templates
    context: dict[str, object] = field(default_factory=dict)  # what every template of the page can read
    placeholders: Placeholders = field(default_factory=Placeholders)
    sections: int = 0
    figures: int = 0
    in_part: bool = False
    is_solution: bool = False
    said: set[str] = field(default_factory=set)  # the explanations that this section has already given

    def read(self, markup: str) -> Content:
        # A user's own style sheet may give a meaning to line ends.
        return read(markup, self.placeholders, self.glossary, keeps_spacing=self.overrides is not None)

    def phrase(self, name: str, *arguments: object) -> Content:
        """A sentence that one of the templates' words needs, from the templates."""
        return self.read(getattr(self.environment.get_template("comun/frases.html").module, name)(*arguments))


draft = cast("Callable[[], Draft]", current)  # the page of a template is always a draft
