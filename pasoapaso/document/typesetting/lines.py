"""Worked lines: `name = letters = numbers = result unit`, aligned on their first sign and broken where it reads well.

The classes say what each stage is: `l` in letters, `n` in numbers, `r` the result.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ...algebra.number import Num
from ...steps.line import Line, Quantity
from ...steps.matrix import Solved
from .formulas import Term, Typesetter, has_names
from .markup import EQUALS, MINUS, PLUS, SPACE, WIDTH, Level, at_least, signed_sum, width
from .names import name_html
from .precision import digits_for
from .printer import Printer

_WIDEST_HEAD = 9.0  # in ems; a longer name does not push the others of its group to the right
_SLACK = 3  # for the sign, the unit and the error of the measure
_ROOM = WIDTH - _WIDEST_HEAD - _SLACK
_MARGIN = 0.6
_LEAST_INDENT = 4  # most groups then share one column of signs
_GAP = 0.24  # the space between a name and its sign


class Row(NamedTuple):
    head: str
    body: str
    note: str = ""


def aligned(rows: Sequence[Row]) -> str:
    """Each head hangs in the margin of its row, so that signs line up without the cost of a table."""
    heads = [width(row.head) + _GAP for row in rows]
    indent = _indent(heads)
    html = ""
    for row, head in zip(rows, heads):
        hung = f'<span class="h" style="margin-left:{-min(head, indent - _MARGIN):.2f}em">{row.head}{SPACE}</span>'
        note = f' <span class="acota">{row.note}</span>' if row.note else ""
        html += f'<div class="w">{hung * bool(row.head)}{row.body}{note}</div>'
    return f'<div class="lineas" style="padding-left:{indent}em">{html}</div>' if html else ""


def _indent(heads: Sequence[float]) -> int:
    widest = max((head for head in heads if head <= _WIDEST_HEAD), default=2.0)
    return max(_LEAST_INDENT, math.ceil(widest + _MARGIN))


def worked_rows(printer: Printer, noted: Sequence[tuple[Quantity, str]], letters: bool = True) -> list[Row]:
    heads = [name_html(quantity.name) for quantity, _ in noted]
    room = WIDTH - _indent([width(head) + _GAP for head in heads]) - _SLACK
    return [Row(head, stages(printer, line, letters, room=room), note) for head, (line, note) in zip(heads, noted)]


def stages(
    printer: Printer, quantity: Quantity, letters: bool = True, first_sign: str = EQUALS, room: float = _ROOM
) -> str:
    """All that follows the name. A stage that would repeat the next is left out."""
    written = printer.result(quantity)
    result = printer.box(written, flat=False).html
    shown: list[tuple[str, list[Term]]] = []
    if isinstance(quantity, Line) and not isinstance(quantity.formula, Solved):
        formula = quantity.formula
        extra = digits_for(printer, [(formula, written)])
        numbers = Typesetter(printer, False, extra).terms(formula)
        if letters and has_names(formula):
            named = Typesetter(printer, True, extra).terms(formula)
            if _fused(signed_sum(named)) not in (_fused(result), _fused(name_html(quantity.name))):
                shown.append(("l", named))
        if formula.parts and _bare(signed_sum(numbers)) != _bare(result):
            shown.append(("n", numbers))
    signs = [first_sign] + [EQUALS] * len(shown)
    last = stage("r", [(False, result)], signs[-1], printer.unit(quantity.value, quantity.unit))
    parts = [stage(kind, terms, sign, room=room) for (kind, terms), sign in zip(shown, signs)]
    if len(parts) == 2 and not _fits(" ".join([*parts, last]), room + _SLACK) and _fits(parts[1] + last, room):
        # The numbers go down with their result, which would otherwise be left alone on its line.
        return f'{parts[0]} <span class="unidos">{parts[1]} {last}</span>'
    return " ".join([*parts, last])


def stage(kind: str, terms: list[Term], before: str = "", after: str = "", room: float = _ROOM) -> str:
    """One stage, in one piece if it fits on a line, and otherwise free to break between its terms."""
    whole = signed_sum(terms)
    if _fits(whole, room):
        return f'<span class="{kind}">{before}{whole}{after}</span>'
    signs = [before + "−" * terms[0][0], *((MINUS if negative else PLUS).lstrip() for negative, _ in terms[1:])]
    pieces = [sign + html for sign, (_, html) in zip(signs, terms)]
    pieces[-1] += after
    kept = " ".join(f'<span class="t">{piece}</span>' if _fits(piece, room) else piece for piece in pieces)
    return f'<span class="{kind} larga">{kept}</span>'


def polynomial_terms(printer: Printer, coefficients: Sequence[Num], flat: bool = False) -> list[Term]:
    """A polynomial in x, the constant first."""
    terms: list[Term] = []
    for degree, coefficient in enumerate(coefficients):
        if coefficient:
            box = printer.box(printer.write(coefficient), flat)
            negative = box.level is Level.SIGNED
            factor = box.html.removeprefix("−") if negative or not degree else at_least(box, Level.SLASH)
            if not degree:
                terms.append((box.html.startswith("−"), factor))
                continue
            if "/" in factor.replace("</", ""):
                factor = f"({factor})" if box.level is not Level.SUM else factor
            variable = "<i>x</i>" + f"<sup>{degree}</sup>" * (degree > 1)
            terms.append((negative, variable if factor == "1" else f"{factor}\u202f{variable}"))
    return terms or [(False, "0")]


def _fits(html: str, room: float) -> bool:
    return len(html) < room or width(html) <= room


def _fused(html: str) -> str:
    """`E I` reads as `EI`."""
    return html.replace("</i>\u202f<i>", "")


def _bare(html: str) -> str:
    """Without the spaces and dots by which `4 · EI` differs from `4EI`."""
    return html.replace("\u202f·\u202f<i>", "<i>").replace("\u202f", "")
