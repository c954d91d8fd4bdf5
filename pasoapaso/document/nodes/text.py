"""The nodes of running text."""

from collections.abc import Sequence
from itertools import groupby
from typing import Literal

from ...base.typeface import text_width
from ...figures import Figure
from .base import Inline, Node, Text, lazy, width

Face = Literal["bold", "emphasis", "italic", "small", "code"]
_PIXELS_PER_EM = 14


class LineBreak(Inline):
    pass


class Run(Inline):
    """Words and formulas, one after another."""

    parts: tuple[Text, ...]

    def pieces(self) -> Sequence[Text]:
        return self.parts

    @lazy
    def width(self) -> float:
        return max(sum(map(width, line)) for _, line in groupby(self.parts, lambda part: isinstance(part, LineBreak)))


class Emphasis(Inline):
    content: Text
    face: Face

    def pieces(self) -> Sequence[Text]:
        return (self.content,)

    @lazy
    def width(self) -> float:
        if not isinstance(self.content, str):
            return self.content.width
        return text_width(self.content, italic=self.face == "italic", bold=self.face == "bold")


class Styled(Inline):
    """Text in one of the style sheets' named styles. A back end that lacks the style prints the text plain."""

    content: Text
    style: str

    def pieces(self) -> Sequence[Text]:
        return (self.content,)


class Picture(Inline):
    figure: Figure
    scale: float | None = None  # given where it has to fit a place; otherwise it has its natural size

    @lazy
    def width(self) -> float:
        return self.figure.width / _PIXELS_PER_EM * (self.scale or 1)


class Foreign(Inline):
    """Markup that is no part of a document: a form's controls, or whatever else an instructor's template holds.

    The HTML back end passes it on; any other keeps only what it encloses.
    """

    opening: str
    parts: tuple[str | Node, ...] = ()
    closing: str = ""

    def pieces(self) -> Sequence[Text]:
        return [part for part in self.parts if isinstance(part, str | Inline)]


def run(*parts: Text) -> Text:
    """The parts in a row, without the empty ones; a lone part stands for itself."""
    kept = tuple(filter(None, parts))
    return Run(kept) if len(kept) > 1 else kept[0] if kept else ""
