"""A value as the page writes it: rounded, in terms or in factors, with what that text is worth."""

from __future__ import annotations

from dataclasses import replace
from decimal import Decimal
from math import gcd, lcm
from typing import NamedTuple

from .digits import SHORT, Asked, Piece, Style, exact_pieces, number_pieces
from .forms import Form, forms_of, in_order
from .letters import ABSCISSA, Powers, Role, join, sample_of
from .number import ONE, ZERO, Approx, Num, Ratio, Surd, ratio, surd_parts
from .symbolic import Multiples, Symbolic, Terms, coefficients_of, from_terms, has_divisor


class Written(NamedTuple):
    pieces: tuple[Piece, ...]  # that are added up
    value: Num  # what the text is worth, which is what a reader would type into a calculator
    last_digit: dict[Powers, Decimal]  # the worth of one unit in the last digit of each term; empty if it is factored


def write(value: Num, style: Style, extra: int = 0, *, given: bool = False, places: int | None = None) -> Written:
    """`extra` adds significant digits; `given` and `places` are those of `Quantity`."""
    asked = Asked(extra, given, places)
    if not isinstance(value, Symbolic):
        pieces, worth, unit = number_pieces(value, (), style, asked)
        return Written(tuple(pieces), worth, {(): unit})
    if any(letter.role is Role.ANGLE for letter in value.letters):
        written = _term_by_term(value, replace(style, exact=False), asked)
        marked = (piece if piece.powers else piece._replace(digits=f"{piece.digits}°") for piece in written.pieces)
        return written._replace(pieces=tuple(marked))
    if has_divisor(value):
        # Over a sum of letters, whole coefficients read best.
        return _factored(value, replace(style, exact=True), asked._replace(places=None), SHORT**2)
    if _is_factored(value, style, places):
        return _factored(value, style, asked, SHORT)
    return _term_by_term(value, style, asked)


def _is_factored(value: Symbolic, style: Style, places: int | None) -> bool:
    """Rounded decimals have no factors; and the sums of a numeric exercise are better as they are."""
    if places is not None or not style.exact:
        return any(letter.square is not None for letter in value.letters) and places is None
    if isinstance(value, Multiples):
        number, *others = value.terms.values()
        return not others and isinstance(number, Surd) and bool(exact_pieces(number, (), SHORT))
    forms = (form for part in coefficients_of(value) if part for form in forms_of(part, style.abbreviations))
    return all(_is_short(form, SHORT) or _keeps_its_brackets(form) for form in forms)


def _is_short(form: Form, short: int) -> bool:
    numbers = (form.number, *(number for bracket in form.brackets for number in bracket.terms.values()))
    return all(exact_pieces(number, (), short) for number in numbers)


def _keeps_its_brackets(form: Form) -> bool:
    has_roots = any(letter.square is not None for letter, _ in form.powers)
    return has_roots or sum(bracket.exponent for bracket in form.brackets) > 1


def _term_by_term(value: Symbolic, style: Style, asked: Asked) -> Written:
    terms, pieces = value.terms, []
    worth: Terms = {}
    units = {}
    # A law goes by rising powers of x, as it was written; anything else by falling degree.
    degrees = {powers: dict(powers).get(ABSCISSA, 0) for powers in terms}
    for powers in sorted(terms, key=lambda powers: (degrees[powers], -sum(e for _, e in powers), powers)):
        found, number, units[powers] = number_pieces(terms[powers], powers, style, asked)
        pieces += found
        if number:
            worth[powers] = number
    if pieces[0].negative and not any(degrees.values()):
        pieces.sort(key=lambda piece: piece.negative)
    return Written(tuple(pieces), value if worth == terms else from_terms(worth), units)


def _factored(value: Symbolic, style: Style, asked: Asked, short: int) -> Written:
    """A law has one factored term for each power of x."""
    pieces, errors = [], []
    for power, part in enumerate(coefficients_of(value)):
        abscissa: Powers = ((ABSCISSA, power),) if power else ()
        for form in forms_of(part, style.abbreviations):
            piece, error = _piece(form._replace(powers=join(form.powers, abscissa)), style, asked, short)
            pieces += _without_needless_brackets(piece)
            errors.append(error * _sample(form) * Approx(sample_of(abscissa)))
    # A rounded product is redone with the samples, so its worth need only be right for them.
    error = sum(errors, ZERO)
    return Written(tuple(pieces), value * (1 + error / Approx(value.decimal())) if error else value, {})


def _piece(form: Form, style: Style, asked: Asked, short: int) -> tuple[Piece, Num]:
    """And its relative error at the samples."""
    number, brackets, share = form.number, [], ONE
    for terms, exponent in form.brackets:
        scale = _tidy_scale(terms, short if style.exact else 0)
        number /= scale**exponent
        written = [(p, *number_pieces(c * scale, p, style, asked, short)[:2]) for p, c in in_order(terms)]
        brackets.append((tuple(piece for _, pieces, _ in written for piece in pieces), exponent))
        rounded = {powers: worth / scale for powers, _, worth in written}
        if rounded != terms:
            share *= (_sum_sample(rounded) / _sum_sample(terms)) ** exponent
    pieces, worth, _ = number_pieces(number, form.powers, style, asked, short)
    if len(pieces) > 1:
        outside = common_fraction([number]) * number.sign()
        inside = sorted(exact_pieces(number / outside, (), short * short), key=lambda piece: piece.negative)
        pieces, brackets = exact_pieces(outside, form.powers, short * short), [(tuple(inside), 1), *brackets]
    return pieces[0]._replace(brackets=tuple(brackets)), share * worth / number - 1


def _tidy_scale(terms: Terms, short: int) -> Num:
    """What leaves short whole numbers in a bracket, with the fewest roots; or else opens it with a one."""
    numbers = list(terms.values())
    pivots = [ONE] if all(isinstance(number, Ratio) for number in numbers) else [abs(number) for number in numbers]
    scales = [(pivot * common_fraction([number / pivot for number in numbers])).inverse() for pivot in pivots]
    tidy = [scale for scale in scales if all(exact_pieces(number * scale, (), short) for number in numbers)]

    def length(scale: Num) -> int:
        pieces = (piece for number in numbers for piece in exact_pieces(number * scale, (), short))
        return sum(len(piece.digits) + 2 * (piece.root > 1) + (piece.digits != "1") for piece in pieces)

    return min(tidy, key=length) if tidy else abs(in_order(terms)[0][1]).inverse()


def _without_needless_brackets(piece: Piece) -> list[Piece]:
    """L − a, and not (L − a); a − L, and not −(L − a)."""
    if piece[1:6] != ("1", 0, 1, 1, ()) or [exponent for _, exponent in piece.brackets] != [1]:
        return [piece]
    terms = [term._replace(negative=term.negative != piece.negative) for term in piece.brackets[0][0]]
    if all(term.negative for term in terms):
        return [piece]
    return sorted(terms, key=lambda term: term.negative) if piece.negative else terms


def _sum_sample(terms: Terms) -> Num:
    return sum((number * Approx(sample_of(powers)) for powers, number in terms.items()), ZERO)


def _sample(form: Form) -> Num:
    value = form.number * Approx(sample_of(form.powers))
    for terms, exponent in form.brackets:
        value *= _sum_sample(terms) ** exponent
    return value


def common_fraction(values: list[Num]) -> Num:
    """The largest fraction that divides all these fractions and surds into whole coefficients; one for others."""
    parts = [part for value in values if value for part in surd_parts(value).values()]
    fractions = [part for part in parts if isinstance(part, Ratio)]
    if not parts or len(fractions) < len(parts):
        return ONE
    return ratio(gcd(*(part.n for part in fractions)), lcm(*(part.d for part in fractions)))
