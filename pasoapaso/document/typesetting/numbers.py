"""A rounded number, set: `−57,78`, `9,383·10⁻⁵`, or `Pa(L − a)²/L²` with its fraction stacked or on one line."""

from collections.abc import Sequence
from dataclasses import replace

from ...algebra.digits import Piece, Style
from ...algebra.letters import Role, Symbol, spelled, split_powers
from ...algebra.rounding import Written, write
from ...algebra.text import FUNCTIONS, is_stiffness_product, name_of_root
from ..nodes.base import Text, fits
from ..nodes.maths import THIN, Fenced, Formula, Number, Radical, Scripted, Sign, Term, integer, joined, signed_sum
from .boxes import WIDEST_FRACTION, Box, Level, fraction, negated, power, slash
from .names import set_symbol

CLOSE_TIMES = Sign("·", after="")
Brackets = list[tuple[tuple[Piece, ...], int]]


def number_box(written: Written, style: Style, flat: bool) -> Box:
    return _sum(written.pieces, style, flat)


def number_terms(written: Written, style: Style) -> list[Term]:
    """With stacked fractions, for a line that may break between them."""
    return [(piece.negative, _piece(piece, style, False).node) for piece in written.pieces]


def power_of_ten(exponent: int) -> Box:
    return power(Box(integer(10)), exponent)


def _sum(pieces: Sequence[Piece], style: Style, flat: bool) -> Box:
    if len(pieces) > 1:
        return Box(signed_sum([(piece.negative, _piece(piece, style, flat).node) for piece in pieces]), Level.SUM)
    size = _piece(pieces[0], style, flat)
    return negated(size.node) if pieces[0].negative else size


def _piece(piece: Piece, style: Style, flat: bool) -> Box:
    if not (piece.powers or piece.power or piece.root > 1 or piece.over > 1 or piece.brackets):
        return Box(Number(piece.digits))
    up, down = split_powers(piece.powers)
    rest = _factors(up, [(terms, times) for terms, times in piece.brackets if times > 0], style)
    if piece.root > 1:
        rest.insert(0, Box(joined(Radical(integer(piece.root)), THIN * bool(rest)), Level.POWER))
    above = _product(_coefficient(piece, bool(rest)) + rest)
    divisors = _factors(down, [(terms, -times) for terms, times in piece.brackets if times < 0], style)
    divisors = [Box(integer(piece.over))] * (piece.over > 1) + divisors
    if not divisors:
        return above
    below = _product(divisors)
    if flat or not (fits(above.node, WIDEST_FRACTION) and fits(below.node, WIDEST_FRACTION)):
        return slash(above, below)
    return fraction(_bare(above.node), _bare(below.node))


def _bare(side: Text) -> Text:
    """A fraction bar holds a lone bracket together."""
    return side.inside if isinstance(side, Fenced) else side


def _coefficient(piece: Piece, followed: bool) -> list[Box]:
    if piece.power:
        mantissa = () if piece.digits == "1" else (Number(piece.digits), CLOSE_TIMES)
        return [Box(joined(*mantissa, power_of_ten(piece.power).node, THIN * followed), Level.PRODUCT)]
    if piece.digits == "1" and followed:
        return []
    return [Box(joined(Number(piece.digits), THIN * (followed and not piece.digits.isdigit())))]


def _factors(letters: list[tuple[Symbol, int]], brackets: Brackets, style: Style) -> list[Box]:
    """A bracket of plain numbers goes first; x and functions go after the other brackets."""
    sums = [_raised(Box(Fenced(_sum(terms, style, True).node)), times) for terms, times in brackets]
    numeric = sum(not any(term.powers for term in terms) for terms, _ in brackets)
    early = [_letter(letter, times, style) for letter, times in letters if letter.role < Role.ABSCISSA]
    late = [_letter(letter, times, style) for letter, times in letters if letter.role is Role.ABSCISSA]
    functions = [_function(letter, times) for letter, times in letters if letter.angle]
    return [*sums[:numeric], *early, *sums[numeric:], *late, *functions]


def _letter(letter: Symbol, exponent: int, style: Style) -> Box:
    if letter.square is not None:
        if name := name_of_root(letter, style.abbreviations):
            return _letter(name, exponent, style)
        inside = number_box(write(letter.square, replace(style, exact=True), given=True), style, True)
        return _raised(Box(Radical(inside.node), Level.POWER), exponent)
    base = set_symbol(letter.name)
    if exponent == 1:
        return Box(base, Level.ATOM if len(spelled(letter.name)[0]) == 1 else Level.POWER)
    if is_stiffness_product(letter):
        return power(Box(Fenced(base)), exponent)
    # An exponent stands over a subscript, not after it.
    return Box(replace(base if isinstance(base, Scripted) else Scripted(base), sup=integer(exponent)), Level.POWER)


def _function(letter: Symbol, exponent: int) -> Box:
    assert letter.angle is not None
    name = _raised(Box(FUNCTIONS[letter.role]), exponent).node
    return Box(_Function((name, THIN, set_symbol(letter.angle.name))), Level.FUNCTION)


class _Function(Formula):
    """Such as cos θ, which a thin space parts from the factor before it."""


def _raised(base: Box, exponent: int) -> Box:
    return power(base, exponent) if exponent > 1 else base


def _product(factors: list[Box]) -> Box:
    if len(factors) == 1:
        return factors[0]
    parts = [part for f in factors[1:] for part in (THIN * isinstance(f.node, _Function), f.node)]
    return Box(joined(factors[0].node, *parts), Level.PRODUCT)
