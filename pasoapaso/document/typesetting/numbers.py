"""A rounded number as HTML: `−57,78`, `9,383·10⁻⁵`, or `3qL²/28` with its fraction stacked or on one line."""

from collections import Counter
from collections.abc import Sequence

from ...algebra.polynomial import Symbol
from ...algebra.rounding import Piece, Style, Written, write
from ...algebra.text import split_powers
from .markup import THIN, Box, Level, at_least, fraction, power, radical, signed_sum, slash
from .names import symbol_html

_PRODUCTS = ("EI", "EA", "GJ")  # one symbol each, but EI² would be read as E·I²


def number_box(written: Written, style: Style, flat: bool) -> Box:
    if not written.divisors:
        return _sum(written.pieces, style, flat)
    negative = all(piece.negative for piece in written.pieces)
    above = _sum([piece._replace(negative=piece.negative != negative) for piece in written.pieces], style, True)
    counts = Counter(_sum(divisor, style, True) for divisor in written.divisors)
    factors = [power(factor, times) if times > 1 else factor for factor, times in counts.items()]
    below = factors[0]
    if len(factors) > 1:
        below = Box("".join(at_least(factor, Level.PRODUCT) for factor in factors), Level.PRODUCT)
    box = slash(above, below) if flat else fraction(above.html, below.html)
    return Box("−" + box.html, Level.SIGNED) if negative else box


def _sum(pieces: Sequence[Piece], style: Style, flat: bool) -> Box:
    boxes = [_piece(piece, style, flat) for piece in pieces]
    level = Level.SUM if len(pieces) > 1 else Level.SIGNED if pieces[0].negative else boxes[0].level
    return Box(signed_sum([(piece.negative, box.html) for piece, box in zip(pieces, boxes)]), level)


def _piece(piece: Piece, style: Style, flat: bool) -> Box:
    if not (piece.powers or piece.power or piece.root > 1 or piece.over > 1):
        return Box(piece.digits)
    up, down = split_powers(piece.powers)
    rest = [Box(radical(str(piece.root)) + THIN * bool(up), Level.POWER)] * (piece.root > 1) + _letters(up, style)
    above = _joined(_coefficient(piece, bool(rest)) + rest)
    divisors = [Box(str(piece.over))] * (piece.over > 1) + _letters(down, style)
    if not divisors:
        return above
    below = _joined(divisors)
    return slash(above, below) if flat else fraction(above.html, below.html)


def _coefficient(piece: Piece, followed: bool) -> list[Box]:
    if piece.power:
        ten = f"10<sup>{str(piece.power).replace('-', '−')}</sup>"
        return [Box((ten if piece.digits == "1" else f"{piece.digits}·{ten}") + THIN * followed, Level.PRODUCT)]
    if piece.digits == "1" and followed:
        return []
    return [Box(piece.digits + THIN * (followed and not piece.digits.isdigit()))]


def _letters(items: list[tuple[Symbol, int]], style: Style) -> list[Box]:
    boxes = []
    for symbol, exponent in items:
        if symbol.square is not None:
            inside = number_box(write(symbol.square, style, given=True), style, True)
            boxes.append(Box(radical(inside.html), Level.POWER))
        elif exponent > 1:
            base = symbol_html(symbol.name)
            base = f"({base})" if symbol.name.startswith(_PRODUCTS) else base
            boxes.append(Box(f"{base}<sup>{exponent}</sup>", Level.POWER))
        else:
            boxes.append(Box(symbol_html(symbol.name), Level.ATOM if len(symbol.name) == 1 else Level.POWER))
    return boxes


def _joined(factors: list[Box]) -> Box:
    return factors[0] if len(factors) == 1 else Box("".join(factor.html for factor in factors), Level.PRODUCT)
