"""The pieces of typeset mathematics, and how wide they come out."""

import re
from enum import IntEnum
from functools import lru_cache
from html import unescape
from typing import NamedTuple

from ...base.typeface import text_width

WIDTH = 45.0  # of the text on an A4 page, in ems
SMALLEST = 0.68  # the scale below which print is no longer comfortable
THIN = "\u202f"
SPACE = "\u00a0"
# A line may break before a sign, never after it.
PLUS = f" +{SPACE}"
MINUS = f" −{SPACE}"
EQUALS = f"={SPACE}"
TIMES = f"{THIN}·{THIN}"

_SCRIPT_SCALE = 0.72
_FRACTION_MARGINS = 0.5
_TOKEN = re.compile(r"<(/?)(\w+)([^>]*)>|([^<]+)")
_DECLARED_WIDTH = re.compile(r' (?:data-)?width="([\d.]+)(em|pt|px|mm|)')
_EMS = {"em": 1.0, "pt": 1 / 10.5, "px": 1 / 14, "": 1 / 14, "mm": 0.27}


class Level(IntEnum):
    """How tightly a piece holds together, which decides where it needs parentheses."""

    SUM = 0
    SIGNED = 1
    SLASH = 2
    PRODUCT = 3
    FRACTION = 4
    POWER = 5
    ATOM = 6


class Box(NamedTuple):
    html: str
    level: Level = Level.ATOM


def fraction(above: str, below: str) -> Box:
    return Box(f'<span class="f"><span>{above}</span><span class="d">{below}</span></span>', Level.FRACTION)


def slash(above: Box, below: Box) -> Box:
    return Box(f"{at_least(above, Level.PRODUCT)}/{at_least(below, Level.POWER)}", Level.SLASH)


def radical(inside: str) -> str:
    return f'√<span class="rd">{inside}</span>'


def power(base: Box, exponent: int) -> Box:
    tall = ' class="alto"' * is_tall(base.html)
    return Box(f"{at_least(base, Level.ATOM)}<sup{tall}>{str(exponent).replace('-', '−')}</sup>", Level.POWER)


def parentheses(html: str) -> str:
    return f'<span class="p">(</span>{html}<span class="p">)</span>' if is_tall(html) else f"({html})"


def at_least(box: Box, level: Level) -> str:
    """The piece, in parentheses if it holds together less than `level` asks."""
    return box.html if box.level >= level else parentheses(box.html)


def is_tall(html: str) -> bool:
    return 'class="f"' in html


def negated(box: Box) -> Box:
    return Box("−" + at_least(box, Level.SLASH), Level.SIGNED)


def signed_sum(terms: list[tuple[bool, str]]) -> str:
    """Join terms, each given as whether it is subtracted and its unsigned text."""
    text = "".join((MINUS if negative else PLUS) + html for negative, html in terms[1:])
    return "−" * terms[0][0] + terms[0][1] + text


def scaled(scale: float) -> str:
    """The attribute that sets an element's type to this share of the text's."""
    return f' style="font-size:{int(scale * 25 + 1e-6) * 4}%"' if scale < 1 else ""


def drawing_width(svg: str) -> float:
    """The natural width of a drawing, in ems of the text."""
    found = _DECLARED_WIDTH.search(svg, 0, svg.find(">"))
    return float(found[1]) * _EMS[found[2]] if found else WIDTH


@lru_cache(maxsize=8192)
def width(html: str) -> float:
    """In ems, on one line."""
    if "<" not in html:
        return text_width(unescape(html))
    if "<svg" in html:
        before, _, rest = html.partition("<svg")
        return width(before) + drawing_width(rest) + width(rest.partition("</svg>")[2])
    # Each open element: its tag, its attributes, and the widths of its children.
    stack: list[tuple[str, str, list[float]]] = [("", "", [])]
    for closing, tag, attributes, text in _TOKEN.findall(html):
        if text:
            inside = stack[-1][0]
            stack[-1][2].append(text_width(unescape(text), italic=inside == "i", bold=inside in ("b", "strong")))
        elif tag in ("br", "img", "col"):
            continue
        elif not closing:
            stack.append((tag, attributes, []))
        elif len(stack) > 1:
            closed = _element_width(*stack.pop())
            stack[-1][2].append(closed)
    return sum(sum(children) for _, _, children in stack)


def _element_width(tag: str, attributes: str, children: list[float]) -> float:
    if tag in ("sub", "sup"):
        return sum(children) * _SCRIPT_SCALE + 0.04
    if 'class="f"' in attributes:
        return max(children) + _FRACTION_MARGINS
    if tag == "table" and (declared := _DECLARED_WIDTH.search(attributes)):
        return float(declared[1]) + 0.3
    return sum(children)
