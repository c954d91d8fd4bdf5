"""Labels: their pieces, and the runs of text that they come to."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from ...algebra.digits import MINUS, Style
from ...algebra.dimension import NONE, Dimension
from ...algebra.number import Num
from ...algebra.rounding import write
from ...algebra.text import Speller, printed
from ...model import Units
from ...steps.alphabet import ALPHABET
from ...steps.line import Name, Quantity
from .runs import Run, Runs, Stacked, Text, set_runs

_LETTERS = re.compile(r"(sen|cos|tan|máx|mín|sup|inf|izq|der)\b|([A-Za-zÀ-ÖØ-öø-ÿα-ωϕℓ]+)")
_SUBSCRIPT = re.compile(r"_\{([^}]*)\}([⁰¹²³⁴-⁹]*)")


class Amount(NamedTuple):
    """A number with its unit. One that holds symbols is written without it."""

    value: Num
    unit: Dimension = NONE
    given: bool = False
    places: int | None = None


class MathLabel(NamedTuple):
    """Text whose letters are set in italics: `MathLabel("4EI/L")`."""

    text: str


Piece: TypeAlias = str | Name | Num | Quantity | Amount | MathLabel | Run
Label: TypeAlias = Piece | Sequence["Label"]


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
    _in_letters: dict[object, tuple[Num, Runs]] = field(default_factory=dict, init=False, compare=False)

    def set(self, label: Label, size: float) -> Text:
        return set_runs((label,) if isinstance(label, Run) else _said_once(tuple(self._runs(label))), size)

    def _runs(self, label: Label) -> Iterator[Run | Stacked]:
        if isinstance(label, str):
            yield from (Run(label),) * bool(label)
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

    def _number(self, value: Num, given: bool, places: int | None) -> Runs:
        """With letters, equal values may be spelled differently, as 0,05qL² and qL²/20 are."""
        if not value.symbols:
            return _written(value, self.style, given, places)
        key = id(value), given, places
        if key not in self._in_letters:
            self._in_letters[key] = value, _with_letters(value, self.style, given, places)
        return self._in_letters[key][1]


def _with_letters(value: Num, style: Style, given: bool, places: int | None) -> Runs:
    """A long fraction is stacked: on one line it would be wider than the drawing."""
    speller, pieces = Speller(style, is_printed=True), write(value, style, given=given, places=places).pieces
    if len(pieces) == 1 and pieces[0].is_involved:
        above, below, _ = speller.sides(pieces[0])
        if below:
            sign = (Run(MINUS),) * pieces[0].negative
            return *sign, Stacked(_formula(_bare(above)), _formula(_bare(below)))
    return _formula(speller.sum(pieces))


def _bare(side: str) -> str:
    """A fraction bar holds a lone bracket together."""
    return side[1:-1] if re.fullmatch(r"\([^()]*\)", side) else side


def _said_once(runs: Runs) -> Runs:
    """«T», and not «T = T»."""
    half = len(runs) // 2
    return runs[:half] if half and runs[half] == Run(" = ") and runs[:half] == runs[half + 1 :] else runs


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
