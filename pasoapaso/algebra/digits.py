"""How a plain number is written: how many digits, fraction or decimal, and what the written text is worth."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import ROUND_HALF_EVEN, ROUND_HALF_UP, Decimal
from typing import NamedTuple

from .forms import Abbreviation
from .letters import Powers
from .number import COARSE, ZERO, Num, Ratio, num, surd_parts

THIN_SPACE = "\u202f"
MINUS = "−"
SHORT = 100_000  # a fraction is kept while both its parts are below this
_GIVEN_DIGITS = 8


@dataclass(frozen=True)
class Style:
    digits: int = 4
    decimal_mark: str = ","
    exact: bool = False  # prefer fractions, roots and factors, as a solution in letters does
    abbreviations: tuple[Abbreviation, ...] = ()


class Piece(NamedTuple):
    """One written term: ± digits · 10^power · √root · letters · brackets / over."""

    negative: bool
    digits: str
    power: int = 0
    root: int = 1
    over: int = 1
    powers: Powers = ()
    brackets: tuple[tuple[tuple[Piece, ...], int], ...] = ()  # each sum and its exponent, which may be negative

    @property
    def is_involved(self) -> bool:
        """Whether it holds brackets or functions, with which a fraction is hard to read on one line."""
        return bool(self.brackets) or any(letter.angle for letter, _ in self.powers)


class Asked(NamedTuple):
    """`extra` adds significant digits; `given` and `places` are those of `Quantity`."""

    extra: int = 0
    given: bool = False
    places: int | None = None


def digits_text(value: Decimal, decimal_mark: str) -> str:
    """An unsigned decimal, with a thin space between thousands from five digits on."""
    whole, _, fraction = f"{value.copy_abs():f}".partition(".")
    if len(whole) > 4:
        whole = f"{int(whole):,}".replace(",", THIN_SPACE)
    return whole + decimal_mark + fraction if fraction else whole


def number_pieces(
    value: Num, powers: Powers, style: Style, asked: Asked, short: int = SHORT
) -> tuple[list[Piece], Num, Decimal]:
    """A number before some letters, what it is worth as written, and the worth of one unit in its last digit."""
    extra, given, places = asked
    if not value:
        zero = digits_text(Decimal(0).scaleb(-(places or 0)), style.decimal_mark)
        return [Piece(False, zero)], ZERO, Decimal(1).scaleb(-(places or 0))
    precise = COARSE.plus(value.decimal())
    magnitude = precise.adjusted()
    scientific = places is None and not -5 < magnitude < 7
    # As a calculator rounds; but a table worked in fixed decimals sends its ties to the even digit.
    ties = ROUND_HALF_UP if places is None else ROUND_HALF_EVEN
    if places is None:
        places = style.digits + extra - 1 - magnitude
        if magnitude == 2 and style.digits > 3:
            places += 1  # forces in the hundreds keep as many decimals as those in the tens
        places = places if scientific else max(places, 0)
        if style.exact and (pieces := exact_pieces(value, powers, short)):
            return pieces, value, Decimal(1).scaleb(-places)
        trimmed = precise.normalize(COARSE)
        is_whole = len(trimmed.as_tuple().digits) <= (_GIVEN_DIGITS if given else 0) or trimmed == round(
            trimmed, places
        )
    else:
        is_whole = False
    unit = Decimal(1).scaleb(-places)
    rounded = trimmed if is_whole else precise.quantize(unit, ties, COARSE)
    power = rounded.adjusted() if scientific else 0
    digits = digits_text(rounded.scaleb(-power, COARSE), style.decimal_mark)
    return [Piece(rounded < 0, digits, power, powers=powers)], num(rounded), unit


def exact_pieces(value: Num, powers: Powers, short: int) -> list[Piece]:
    """The value as one or two short fractions with roots; nothing if it has no such form."""
    pieces = []
    for root, part in sorted(surd_parts(value).items()):
        if not isinstance(part, Ratio) or abs(part.n) >= short or part.d >= short:
            return []
        pieces.append(Piece(part.n < 0, digits_text(Decimal(part.n), ""), 0, root, part.d, powers))
    return pieces if len(pieces) <= 2 else []
