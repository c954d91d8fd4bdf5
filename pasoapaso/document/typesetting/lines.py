"""Worked lines: `name = letters = numbers = result unit`, aligned on their first sign and broken where it suits."""

import math
import re
from collections.abc import Sequence

from ...steps.line import Line, Quantity
from ...steps.matrix import Solved
from ..nodes.base import WIDTH, Text, fits, spelling, width
from ..nodes.blocks import Lines, Row
from ..nodes.maths import (
    EQUALS,
    THIN,
    Marked,
    Sign,
    Stage,
    StageKind,
    Term,
    Unbroken,
    joined,
    separated,
    signed_sum,
)
from .formulas import Typesetter, has_names
from .names import set_name
from .numbers import number_terms
from .precision import digits_for
from .printer import Printer

_WIDEST_HEAD = 9.0  # in ems; a longer name does not push the others of its group to the right
_SLACK = 3  # for the sign, the unit and the error of the measure
_ROOM = WIDTH - _WIDEST_HEAD - _SLACK
_MARGIN = 0.6
_LEAST_INDENT = 4  # most groups then share one column of signs
_GAP = 0.24  # the space between a name and its sign
_BETWEEN_LETTERS = re.compile(rf"(?<=[^\W\d]){THIN}(?=[^\W\d])")
_SIGN_ABOVE = re.compile(r"^\{−")
_BEFORE_A_LETTER = re.compile(rf"{THIN}·{THIN}(?=[^\W\d])|{THIN}")


def aligned(rows: Sequence[Row]) -> Lines:
    indent = _indent([row.head for row in rows])
    hung = (Row(row.head, row.body, row.note, min(width(row.head) + _GAP, indent - _MARGIN)) for row in rows)
    return Lines(tuple(hung), indent)


def _indent(heads: Sequence[Text]) -> int:
    widest = max((size for head in heads if (size := width(head) + _GAP) <= _WIDEST_HEAD), default=2.0)
    return max(_LEAST_INDENT, math.ceil(widest + _MARGIN))


def worked_rows(printer: Printer, quantities: Sequence[Quantity], letters: bool = True) -> list[Row]:
    heads = [set_name(quantity.name) for quantity in quantities]
    room = WIDTH - _indent(heads) - _SLACK
    return [Row(head, stages(printer, line, letters, room=room)) for head, line in zip(heads, quantities)]


def stages(
    printer: Printer, quantity: Quantity, letters: bool = True, first_sign: Text = EQUALS, room: float = _ROOM
) -> Text:
    """All that follows the name. A stage that would repeat the next is left out."""
    written = printer.result(quantity)
    result = printer.box(written, flat=False).node
    terms = [(False, result)] if fits(result, room) else number_terms(written, printer.style)
    shown: list[tuple[StageKind, list[Term]]] = []
    if isinstance(quantity, Line) and not isinstance(quantity.formula, Solved):
        formula = quantity.formula
        extra = digits_for(printer, [(formula, written)])
        numbers = Typesetter(printer, False, extra).terms(formula)
        if letters and has_names(formula):
            named = Typesetter(printer, True, extra).terms(formula)
            if _fused(signed_sum(named)) not in (_fused(result), _fused(set_name(quantity.name))):
                shown.append(("letters", named))
        if formula.parts and _bare(signed_sum(numbers)) != _bare(result):
            shown.append(("numbers", numbers))
    signs = [first_sign] + [EQUALS] * len(shown)
    parts = [stage(kind, terms, sign, room=room) for (kind, terms), sign in zip(shown, signs)]
    parts.append(stage("result", terms, signs[-1], printer.unit(quantity.value, quantity.unit)))
    whole = separated(" ", parts)
    if len(parts) == 3 and not fits(whole, room + _SLACK) and parts[1].width + parts[2].width <= room:
        # The numbers go down with their result, which would otherwise be left alone on its line.
        return joined(parts[0], " ", Marked(separated(" ", parts[1:]), "together"))
    return whole


def stage(kind: StageKind, terms: Sequence[Term], before: Text = "", after: Text = "", room: float = _ROOM) -> Stage:
    """One stage, in one piece if it fits on a line, and otherwise free to break between its terms."""
    whole = signed_sum(terms)
    if fits(whole, room):
        return Stage(joined(before, whole, after), kind)
    pieces = [joined(before, signed_sum(terms[:1]))]
    pieces += [joined(Sign("−" if negative else "+"), size) for negative, size in terms[1:]]
    pieces[-1] = joined(pieces[-1], after)
    kept = (Unbroken(piece) if width(piece) <= room else piece for piece in pieces)
    return Stage(separated(" ", kept), kind, may_break=True)


def _fused(formula: Text) -> str:
    """`E I` reads as `EI`."""
    return _BETWEEN_LETTERS.sub("", spelling(formula))


def _bare(formula: Text) -> str:
    """Without the spaces and dots by which `4 · EI` differs from `4EI`, and with a fraction's sign in front."""
    return _SIGN_ABOVE.sub("−{", _BEFORE_A_LETTER.sub("", spelling(formula)))
