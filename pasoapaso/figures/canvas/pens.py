"""Every colour and line weight of the figures. Colour helps, but no meaning rests on it alone."""

from dataclasses import dataclass
from functools import cache

INK = "#1b1f24"
GREY = "#5b636d"
PALE = "#a3aab2"
WHITE = "#fff"
LOAD = "#b3261e"
REACTION = "#1a6b3c"
ACCENT = "#1d4f9c"  # forces on bar ends, movements and unknowns
TINTS = {LOAD: "#f9e3e0", REACTION: "#dff0e4", ACCENT: "#dde8f7"}


@dataclass(frozen=True, eq=False)
class Pen:
    """All that is drawn with one pen becomes one SVG path. Higher layers cover lower ones."""

    stroke: str | None = INK
    width: float = 1.0
    fill: str | None = None
    dash: str | None = None
    layer: int = 5

    @property
    def attributes(self) -> str:
        stroke = f' stroke="{self.stroke}" stroke-width="{self.width:g}"' if self.stroke else ""
        dash = f' stroke-dasharray="{self.dash}" stroke-linecap="butt"' if self.dash else ""
        return stroke + dash + (f' fill="{self.fill}"' if self.fill else "")


@cache
def pen(
    stroke: str | None = INK, width: float = 1.0, fill: str | None = None, dash: str | None = None, layer: int = 5
) -> Pen:
    """The same object for the same arguments, so that strokes merge."""
    return Pen(stroke, width, fill, dash, layer)


def tint(colour: str) -> Pen:
    return pen(None, fill=TINTS[colour], layer=0)


def solid(colour: str) -> Pen:
    return pen(None, fill=colour, layer=7)


def thin(colour: str) -> Pen:
    return pen(colour, 0.7, layer=3)


def hollow(colour: str) -> Pen:
    """For hinges and marks that hide what is under them."""
    return pen(colour, 1.1, WHITE, layer=8)


def dashed(colour: str) -> Pen:
    return pen(colour, 1.0, dash="4 2.5", layer=2)


def sign_colour(value: float) -> str:
    return ACCENT if value > 0 else LOAD if value < 0 else GREY
