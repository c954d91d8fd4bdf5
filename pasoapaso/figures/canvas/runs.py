"""Runs of text, set and measured in the bundled typeface."""

import re
from collections.abc import Iterator
from functools import lru_cache
from html import escape
from typing import Literal, NamedTuple

from ...base.typeface import text_width

_SCRIPT = 0.74
_DROPS = {0: 0.0, -1: 0.22, 1: -0.38}  # of the baseline, in ems, for subscripts and superscripts
_OVERLINE, _FRACTION_BAR = 0.83, 0.26  # heights above the baseline, in ems
_NUMERATOR, _DENOMINATOR = -0.62, 0.72  # their drops
_ROUND_A_FRACTION = 0.1
_SPACES = re.compile(r"[ \x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")  # SVG would drop or refuse these
_FACES = {"roman": "", "italic": ' font-style="italic"', "bold": ' font-weight="bold"'}


class Run(NamedTuple):
    """Text in one face, on the line (level 0), below it (−1) or above it (1)."""

    text: str
    face: Literal["roman", "italic", "bold"] = "roman"
    level: int = 0
    overline: bool = False


class Stacked(NamedTuple):
    above: tuple[Run, ...]
    below: tuple[Run, ...]


Runs = tuple[Run | Stacked, ...]


class Rule(NamedTuple):
    """An overline or a fraction's bar, in pixels from the start of the baseline."""

    start: float
    stop: float
    height: float


class Text(NamedTuple):
    """A label as set: the content of an SVG `text` element, and its measures in pixels."""

    markup: str
    width: float
    ascent: float
    descent: float
    rules: tuple[Rule, ...]


class _Placed(NamedTuple):
    run: Run
    start: float
    stop: float
    drop: float  # in ems


@lru_cache(maxsize=4096)
def set_runs(runs: Runs, size: float) -> Text:
    placed, rules = _laid_out(runs, size)
    ascent = max((_ascent(piece.run) - piece.drop + _DROPS[piece.run.level] for piece in placed), default=0.74)
    descent = max((_descent(piece.run) + piece.drop - _DROPS[piece.run.level] for piece in placed), default=0.2)
    width = max((item.stop for item in placed), default=0.0)
    width = max([width, *(rule.stop for rule in rules)])
    overlined = (piece for piece in placed if piece.run.overline)
    rules += [Rule(piece.start + 0.14 * size, piece.stop + 0.04 * size, _OVERLINE * size) for piece in overlined]
    return Text("".join(_spans(placed, size)), width, ascent * size, descent * size, tuple(rules))


def _ascent(run: Run) -> float:
    return 0.92 if run.overline or run.level == 1 else 0.74


def _descent(run: Run) -> float:
    return 0.36 if run.level == -1 else 0.2


def _laid_out(runs: Runs, size: float) -> tuple[list[_Placed], list[Rule]]:
    placed: list[_Placed] = []
    bars = []
    level, edge, cursor, script = 0, 0.0, 0.0, 0.0  # `script` is where the last subscript began
    for run in runs:
        if isinstance(run, Stacked):
            pieces, bar = _fraction(run, edge, size)
            placed += pieces
            bars.append(bar)
            level, edge, cursor = 0, bar.stop, bar.stop
            continue
        if run.level != level:
            cursor = script = script + 0.1 * size if (level, run.level) == (-1, 1) else edge  # over a subscript
        text, scale = _SPACES.sub("\xa0", run.text), size * _SCRIPT if run.level else size
        advance = text_width(text, italic=run.face == "italic", bold=run.face == "bold") * scale
        placed.append(_Placed(run._replace(text=text), cursor, cursor + advance, _DROPS[run.level]))
        cursor, level = cursor + advance, run.level
        edge = max(edge, cursor)
    return placed, bars


def _fraction(fraction: Stacked, edge: float, size: float) -> tuple[list[_Placed], Rule]:
    sides = [_laid_out(side, size)[0] for side in fraction]
    widths = [max(piece.stop for piece in side) for side in sides]
    start = edge + _ROUND_A_FRACTION * size
    bar = Rule(start, start + max(widths) + _ROUND_A_FRACTION * size, _FRACTION_BAR * size)
    pieces = []
    for side, width, drop in zip(sides, widths, (_NUMERATOR, _DENOMINATOR)):
        shift = (bar.start + bar.stop - width) / 2
        pieces += [_Placed(piece.run, piece.start + shift, piece.stop + shift, piece.drop + drop) for piece in side]
    return pieces, bar


def _spans(placed: list[_Placed], size: float) -> Iterator[str]:
    cursor = baseline = 0.0
    for run, start, stop, drop in placed:
        attributes = _FACES[run.face] + (f' font-size="{size * _SCRIPT:.1f}"' if run.level else "")
        attributes += f' dy="{(drop - baseline) * size:.1f}"' if drop != baseline else ""
        attributes += f' dx="{start - cursor:.1f}"' if abs(start - cursor) > 1e-9 else ""
        yield f"<tspan{attributes}>{escape(run.text)}</tspan>" if attributes else escape(run.text)
        cursor, baseline = stop, drop
