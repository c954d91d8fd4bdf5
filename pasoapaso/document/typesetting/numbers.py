"""A rounded number, set: `−57,78`, `9,383·10⁻⁵`, or `3qL²/28` with its fraction stacked or on one line."""

from collections import Counter
from collections.abc import Sequence

from ...algebra.polynomial import Symbol
from ...algebra.rounding import Piece, Style, Written, write
from ...algebra.text import split_powers
from ..nodes.maths import THIN, Fenced, Number, Radical, Sign, integer, joined, signed_sum
from .boxes import Box, Level, at_least, fraction, negated, power, slash
from .names import set_symbol

_PRODUCTS = ("EI", "EA", "GJ")  # one symbol each, but EI² would be read as E·I²
CLOSE_TIMES = Sign("·", after="")


def number_box(written: Written, style: Style, flat: bool) -> Box:
    if not written.divisors:
        return _sum(written.pieces, style, flat)
    negative = all(piece.negative for piece in written.pieces)
    above = _sum([piece._replace(negative=piece.negative != negative) for piece in written.pieces], style, True)
    counts = [(_sum(divisor, style, True), times) for divisor, times in Counter(written.divisors).items()]
    factors = [power(factor, times) if times > 1 else factor for factor, times in counts]
    below = factors[0]
    if len(factors) > 1:
        below = Box(joined(*(at_least(factor, Level.PRODUCT) for factor in factors)), Level.PRODUCT)
    box = slash(above, below) if flat else fraction(above.node, below.node)
    return negated(box.node) if negative else box


def power_of_ten(exponent: int) -> Box:
    return power(Box(integer(10)), exponent)


def _sum(pieces: Sequence[Piece], style: Style, flat: bool) -> Box:
    if len(pieces) > 1:
        return Box(signed_sum([(piece.negative, _piece(piece, style, flat).node) for piece in pieces]), Level.SUM)
    size = _piece(pieces[0], style, flat)
    return negated(size.node) if pieces[0].negative else size


def _piece(piece: Piece, style: Style, flat: bool) -> Box:
    if not (piece.powers or piece.power or piece.root > 1 or piece.over > 1):
        return Box(Number(piece.digits))
    up, down = split_powers(piece.powers)
    rest = _letters(up, style)
    if piece.root > 1:
        rest.insert(0, Box(joined(Radical(integer(piece.root)), THIN * bool(up)), Level.POWER))
    above = _product(_coefficient(piece, bool(rest)) + rest)
    divisors = [Box(integer(piece.over))] * (piece.over > 1) + _letters(down, style)
    if not divisors:
        return above
    below = _product(divisors)
    return slash(above, below) if flat else fraction(above.node, below.node)


def _coefficient(piece: Piece, followed: bool) -> list[Box]:
    if piece.power:
        mantissa = () if piece.digits == "1" else (Number(piece.digits), CLOSE_TIMES)
        return [Box(joined(*mantissa, power_of_ten(piece.power).node, THIN * followed), Level.PRODUCT)]
    if piece.digits == "1" and followed:
        return []
    return [Box(joined(Number(piece.digits), THIN * (followed and not piece.digits.isdigit())))]


def _letters(items: list[tuple[Symbol, int]], style: Style) -> list[Box]:
    boxes = []
    for symbol, exponent in items:
        if symbol.square is not None:
            inside = number_box(write(symbol.square, style, given=True), style, True)
            boxes.append(Box(Radical(inside.node), Level.POWER))
        elif exponent > 1:
            base = set_symbol(symbol.name)
            boxes.append(power(Box(Fenced(base) if symbol.name.startswith(_PRODUCTS) else base), exponent))
        else:
            boxes.append(Box(set_symbol(symbol.name), Level.ATOM if len(symbol.name) == 1 else Level.POWER))
    return boxes


def _product(factors: list[Box]) -> Box:
    return factors[0] if len(factors) == 1 else Box(joined(*(factor.node for factor in factors)), Level.PRODUCT)
