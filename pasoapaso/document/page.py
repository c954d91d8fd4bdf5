"""The document being written: how it prints numbers, and the headings and figures that it has so far."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from jinja2 import Environment
from markupsafe import Markup

from ..figures import Lettering
from .typesetting.printer import Printer


class Heading(NamedTuple):
    level: int  # 1 for a section
    anchor: str
    number: str
    title: Markup


@dataclass
class Page:
    environment: Environment
    printer: Printer
    lettering: Lettering
    overrides: Path | None = None  # the folder of the user's own templates
    context: dict[str, object] = field(default_factory=dict)  # what every template of the page can read
    headings: list[Heading] = field(default_factory=list)
    figures: int = 0
    in_part: bool = False
    said: set[str] = field(default_factory=set)  # the explanations that this section has already given

    def phrase(self, name: str, *arguments: object) -> Markup:
        """A sentence that the printer itself needs, from the templates."""
        macro = getattr(self.environment.get_template("comun/frases.html").module, name)
        return Markup(macro(*arguments))


# Templates call the vocabulary as plain globals, from imported macros too; this tells it which page they are on.
_CURRENT: ContextVar[Page] = ContextVar("page")


def current() -> Page:
    return _CURRENT.get()


@contextmanager
def writing(page: Page) -> Iterator[Page]:
    token = _CURRENT.set(page)
    try:
        yield page
    finally:
        _CURRENT.reset(token)
