"""HTML that WeasyPrint lays out faster, and breaks better, than that for a screen."""

import re

from ...document.nodes.base import Text
from ...document.nodes.text import Run
from .blocks import HtmlWriter

_LAST_SPACE = re.compile(r"(?:^|(?<=[\w.,;:)]))\s++\Z")


class PaperWriter(HtmlWriter):
    def __init__(self) -> None:
        super().__init__()
        self._class_of_style: dict[str, str] = {}

    def attributes(self, classes: str, style: str = "") -> str:
        """A style becomes a class: WeasyPrint shares computed styles only among elements that have none."""
        if style:
            classes += " " + self._class_of_style.setdefault(style, f"_{len(self._class_of_style)}")
        return f' class="{classes}"' if classes else ""

    def own_rules(self) -> str:
        rules = self._class_of_style.items()
        return "".join(f".{name}{{{style.replace(';', '!important;')}!important}}" for style, name in rules)

    def prose(self, text: Text) -> str:
        """Where only the last space of a run of text overflows, WeasyPrint ends the line after the run's first word."""
        if not isinstance(text, Run):
            return self.write(text)
        return "".join(
            _LAST_SPACE.sub(r"<span>\g<0></span>", self.print_str(part)) if isinstance(part, str) else self.prose(part)
            for part in text.parts
        )
