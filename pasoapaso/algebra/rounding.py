"""How a number is written: how many digits, fraction or decimal, and what the written text is worth."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import ROUND_HALF_EVEN, ROUND_HALF_UP, Decimal
from math import gcd, lcm
from typing import NamedTuple

from . import polynomial as poly
from .number import COARSE, ONE, ZERO, Num, Ratio, num, ratio, surd_parts
from .polynomial import ABSCISSA, Polynomial, Powers
from .symbolic import Symbolic, simplest

THIN_SPACE = "\u202f"
MINUS = "−"
_GIVEN_DIGITS = 8
_SHORT = 100_000  # a fraction is kept while both its parts are below this


@dataclass(frozen=True)
class Style:
    digits: int = 4
    decimal_mark: str = ","
    exact: bool = False  # prefer fractions and roots, as a solution in letters does


class Piece(NamedTuple):
    """One written term: ± digits · 10^power · √root · symbols / over."""

    negative: bool
    digits: str
    power: int = 0
    root: int = 1
    over: int = 1
    powers: Powers = ()


class Written(NamedTuple):
    """A number as written: a sum of pieces, over the product of the sums in `divisors`."""

    pieces: tuple[Piece, ...]
    divisors: tuple[tuple[Piece, ...], ...]
    value: Num  # what the text is worth, which is what a reader would type into a calculator
    last_digit: dict[Powers, Decimal]  # the worth of one unit in the last digit of each coefficient


def write(value: Num, style: Style, extra: int = 0, *, given: bool = False, places: int | None = None) -> Written:
    """The number rounded for the page, in pieces, with what that text is worth.

    `extra` adds significant digits; `given` and `places` are those of `Quantity`.
    """
    if not isinstance(value, Symbolic):
        pieces, worth, unit = _coefficient(value, (), style, extra, given, places, _SHORT)
        return Written(tuple(pieces), (), worth, {(): unit})
    if not value.divisors:
        written, terms, units = _polynomial(value.terms, style, extra, given, places, _SHORT)
        return Written(written, (), simplest(terms), units)
    # Over a sum of symbols, whole coefficients read best.
    style = Style(style.digits, style.decimal_mark, exact=True)
    shift = tuple((letter, -exponent) for letter, exponent in poly.content(value.terms) if exponent < 0)
    above: Polynomial = poly.multiply(value.terms, {shift: ONE})
    below = []
    for divisor in value.divisors:
        scale = _common_denominator(divisor)
        above = poly.multiply(above, {(): num(scale)})
        below.append(poly.multiply(divisor, {(): num(scale)}))
    scale = _common_denominator(above)
    above = poly.multiply(above, {(): num(scale)})
    if scale > 1 or shift:
        below.insert(0, {shift: num(scale)})
    written, terms, units = _polynomial(above, style, extra, given, None, _SHORT**2)
    divisors = [_polynomial(divisor, style, extra, given, None, _SHORT**2) for divisor in below]
    worth = value
    if terms != above or any(rounded != divisor for (_, rounded, _), divisor in zip(divisors, below)):
        quotient = simplest(terms)
        for _, rounded, _ in divisors:
            quotient /= simplest(rounded)
        worth = quotient
    return Written(written, tuple(pieces for pieces, _, _ in divisors), worth, units)


def digits_text(value: Decimal, decimal_mark: str) -> str:
    """An unsigned decimal, with a thin space between thousands from five digits on."""
    whole, _, fraction = f"{value.copy_abs():f}".partition(".")
    if len(whole) > 4:
        whole = f"{int(whole):,}".replace(",", THIN_SPACE)
    return whole + decimal_mark + fraction if fraction else whole


def _common_denominator(polynomial: Polynomial) -> int:
    parts = [part for coefficient in polynomial.values() for part in surd_parts(coefficient).values()]
    scale = lcm(*(part.d for part in parts if isinstance(part, Ratio)))
    return scale if scale < _SHORT**2 else 1


def _polynomial(
    terms: Polynomial, style: Style, extra: int, given: bool, places: int | None, short: int
) -> tuple[tuple[Piece, ...], Polynomial, dict[Powers, Decimal]]:
    pieces: list[Piece] = []
    worth: Polynomial = {}
    units = {}
    # A law goes by rising powers of x, as it was written; anything else by falling degree.
    degrees = {powers: dict(powers).get(ABSCISSA, 0) for powers in terms}
    for powers in sorted(terms, key=lambda powers: (degrees[powers], -sum(e for _, e in powers), powers)):
        found, value, units[powers] = _coefficient(terms[powers], powers, style, extra, given, places, short)
        pieces += found
        if value:
            worth[powers] = value
    if pieces[0].negative and not any(degrees.values()):
        pieces.sort(key=lambda piece: piece.negative)
    return tuple(pieces), worth, units


def _coefficient(
    value: Num, powers: Powers, style: Style, extra: int, given: bool, places: int | None, short: int
) -> tuple[list[Piece], Num, Decimal]:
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
        if style.exact and (pieces := _exact_pieces(value, powers, short)):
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


def _exact_pieces(value: Num, powers: Powers, short: int) -> list[Piece]:
    """The value as one or two short fractions with roots; nothing if it has no such form."""
    pieces = []
    for root, part in sorted(surd_parts(value).items()):
        if not isinstance(part, Ratio) or abs(part.n) >= short or part.d >= short:
            return []
        pieces.append(Piece(part.n < 0, digits_text(Decimal(part.n), ""), 0, root, part.d, powers))
    return pieces if len(pieces) <= 2 else []


def common_fraction(values: list[Num]) -> Num:
    """The largest fraction that divides all these fractions and surds into whole coefficients; one for others."""
    parts = [part for value in values if value for part in surd_parts(value).values()]
    fractions = [part for part in parts if isinstance(part, Ratio)]
    if not parts or len(fractions) < len(parts):
        return ONE
    return ratio(gcd(*(part.n for part in fractions)), lcm(*(part.d for part in fractions)))
