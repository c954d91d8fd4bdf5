"""Labels: their pieces, and how they are set and measured in the bundled typeface."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from html import escape
from typing import Literal, NamedTuple, TypeAlias

from ...algebra.digits import Style
from ...algebra.dimension import NONE, Dimension
from ...algebra.number import Num
from ...algebra.text import printed
from ...base.typeface import text_width
from ...model import Units
from ...steps.alphabet import ALPHABET
from ...steps.line import Name, Quantity

_SCRIPT = 0.74
_DROPS = {0: 0.0, -1: 0.22, 1: -0.38}  # of the baseline, in ems, for subscripts and superscripts
_LETTERS = re.compile(r"(sen|cos|tan|máx|mín|sup|inf)\b|([A-Za-zÀ-ÖØ-öø-ÿα-ωϕℓ]+)")
_SUBSCRIPT = re.compile(r"_\{([^}]*)\}([⁰¹²³⁴-⁹]*)")
_SPACES = re.compile(r"[ \x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")  # SVG would drop or refuse these
_FACES = {"roman": "", "italic": ' font-style="italic"', "bold": ' font-weight="bold"'}


class Amount(NamedTuple):
    """A number with its unit. One that holds symbols is written without it."""

    value: Num
    unit: Dimension = NONE
    given: bool = False
    places: int | None = None


class Run(NamedTuple):
    """Text in one face, on the line (level 0), below it (−1) or above it (1)."""

    text: str
    face: Literal["roman", "italic", "bold"] = "roman"
    level: int = 0
    overline: bool = False


class MathLabel(NamedTuple):
    """Text whose letters are set in italics: `MathLabel("4EI/L")`."""

    text: str


Piece: TypeAlias = str | Name | Num | Quantity | Amount | MathLabel | Run
Label: TypeAlias = Piece | Sequence["Label"]


class Text(NamedTuple):
    """A label as set: the content of an SVG `text` element, and its measures in pixels."""

    markup: str
    width: float
    ascent: float
    descent: float
    overlines: tuple[tuple[float, float], ...]


def named(quantity: Quantity) -> Label:
    """`R_Ay = 40 kN`."""
    return quantity.name, " = ", quantity


def magnitude(quantity: Quantity) -> Amount:
    """For an arrow that is drawn in its true sense."""
    return Amount(abs(quantity.value), quantity.unit, quantity.given, quantity.places)


@dataclass(frozen=True)
class Lettering:
    """How a document writes its numbers. A `str` is upright text, and a `Quantity` its value with its unit."""

    units: Units = field(default_factory=Units)
    style: Style = field(default_factory=Style)
    _in_letters: dict[object, tuple[Num, tuple[Run, ...]]] = field(default_factory=dict, init=False, compare=False)

    def set(self, label: Label, size: float) -> Text:
        return _set((label,) if isinstance(label, Run) else _said_once(tuple(self._runs(label))), size)

    def _runs(self, label: Label) -> Iterator[Run]:
        if isinstance(label, str):
            yield Run(label)
        elif isinstance(label, Run):
            yield label
        elif isinstance(label, Name):
            name = ALPHABET.get().name(label)
            yield from _formula(name.base, 0, name.overline)
            yield from _formula(name.sub, -1)
            yield from _formula(name.sup, 1)
        elif isinstance(label, MathLabel):
            yield from _formula(label.text)
        elif isinstance(label, Num):
            yield from self._number(label, False, None)
        elif isinstance(label, Amount | Quantity):
            yield from self._number(label.value, label.given, label.places)
            if label.unit != NONE and label.value and not label.value.symbols:
                unit = self.units.label(label.unit)
                yield Run(unit if unit == "°" else f" {unit}")
        else:
            for piece in label:
                yield from self._runs(piece)

    def _number(self, value: Num, given: bool, places: int | None) -> tuple[Run, ...]:
        """With letters, equal values may be spelled differently, as 0,05qL² and qL²/20 are."""
        if not value.symbols:
            return _written(value, self.style, given, places)
        key = id(value), given, places
        if key not in self._in_letters:
            self._in_letters[key] = value, _formula(printed(value, self.style, given=given, places=places))
        return self._in_letters[key][1]


def _said_once(runs: tuple[Run, ...]) -> tuple[Run, ...]:
    """«T», and not «T = T»."""
    half = len(runs) // 2
    return runs[:half] if half and runs[half].text == " = " and runs[:half] == runs[half + 1 :] else runs


@lru_cache(maxsize=512, typed=True)
def _written(value: Num, style: Style, given: bool, places: int | None) -> tuple[Run, ...]:
    """One value comes up in several figures. Types are kept apart because an exact one is written differently."""
    return _formula(printed(value, style, given=given, places=places))


@lru_cache(maxsize=2048)
def _formula(text: str, level: int = 0, overline: bool = False) -> tuple[Run, ...]:
    if found := _SUBSCRIPT.search(text):
        # An exponent stands over the subscript.
        exponent = (Run(unicodedata.normalize("NFKC", found[2]), "roman", 1),) if found[2] else ()
        before, after = text[: found.start()], text[found.end() :]
        return *_formula(before, level, overline), *_formula(found[1], -1), *exponent, *_formula(after, level)
    runs, done = [], 0
    for match in _LETTERS.finditer(text):
        if match[2]:
            runs += [
                Run(text[done : match.start()], "roman", level, overline),
                Run(match[2], "italic", level, overline),
            ]
            done = match.end()
    return tuple(run for run in (*runs, Run(text[done:], "roman", level, overline)) if run.text)


@lru_cache(maxsize=4096)
def _set(runs: tuple[Run, ...], size: float) -> Text:
    markup, level, overlines = "", 0, []
    width = cursor = script = 0.0  # the right edge, where the next letter would fall, and where the subscript began
    for run in runs:
        text = _SPACES.sub("\xa0", run.text)
        run_size = size * _SCRIPT if run.level else size
        advance = text_width(text, italic=run.face == "italic", bold=run.face == "bold") * run_size
        attributes = _FACES[run.face] + (f' font-size="{run_size:.1f}"' if run.level else "")
        if run.level != level:
            attributes += f' dy="{(_DROPS[run.level] - _DROPS[level]) * size:.1f}"'
            start = script + 0.1 * size if (level, run.level) == (-1, 1) else width  # a superscript over a subscript
            attributes += f' dx="{start - cursor:.1f}"' if start != cursor else ""
            cursor = script = start
        if run.overline:
            overlines.append((cursor + 0.14 * size, cursor + advance + 0.04 * size))
        markup += f"<tspan{attributes}>{escape(text)}</tspan>" if attributes else escape(text)
        cursor, level = cursor + advance, run.level
        width = max(width, cursor)
    levels = {run.level for run in runs}
    ascent = 0.92 if overlines or 1 in levels else 0.74
    return Text(markup, width, ascent * size, (0.36 if -1 in levels else 0.2) * size, tuple(overlines))
