"""HTML that WeasyPrint lays out faster, and breaks better, than that for a screen."""

import re
from itertools import pairwise

from ...document.nodes.base import Text
from ...document.nodes.maths import Formula, Number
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
        html = ""
        for part, following in pairwise((*text.parts, "")):
            if isinstance(part, str) and _ends_the_run(following):
                html += _LAST_SPACE.sub(r"<span>\g<0></span>", self.print_str(part))
            else:
                html += self.prose(part)
        return html


def _ends_the_run(text: Text) -> bool:
    """A bare number goes on in the run of the words before it."""
    first = text.parts[0] if isinstance(text, Formula) else text
    return not isinstance(first, (str, Number))
