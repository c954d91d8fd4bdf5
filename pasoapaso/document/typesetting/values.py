"""Values and short formulas, set as the current page prints them. Views and the templates' words share these."""

import re

from ...algebra.dimension import NONE, Dimension
from ...algebra.number import Num, num
from ...algebra.rounding import Written
from ...steps.equation import Unknown
from ...steps.line import Const, Expr, Line, Name, Quantity
from ...steps.matrix import Matrix
from ..nodes.base import Text, fits, spelling
from ..nodes.maths import EQUALS, SPACE, Marked, Scripted, Sign, Unbroken, joined
from ..page import current
from .formulas import Typesetter
from .lines import stages
from .matrices import title_of
from .names import set_name
from .notation import set_notation
from .precision import digits_for

Numeric = Expr | Num | int | float
Named = Name | Quantity | Unknown | Matrix

_LONGEST_UNBROKEN = 16.0  # in ems
_POSITIVE = Sign("+", after="")
_EXPONENT = re.compile(r"(?:\^|\*\*|(?<=m)|(?<=in)|(?<=ft))(-?\d)\b|(?<=\d)[eE]\+?(-?\d+)")
_TYPOGRAPHY = str.maketrans({"-": "−", "*": "·", " ": SPACE})


def name_of(item: Named) -> Text:
    if isinstance(item, Matrix):
        return title_of(item)
    return set_name(item if isinstance(item, Name) else item.name)


def number(item: Numeric, places: int | None = None, *, signed: bool = False, given: bool = False) -> Text:
    """Without its unit. A `given` number is a datum, written in full."""
    written = _written(item, places, given)
    node = current().printer.box(written).node
    return joined(_POSITIVE, node) if signed and written.value and not written.pieces[0].negative else node


def tabulated(item: Numeric) -> Text:
    """Without its unit, and with room to stack a fraction."""
    return _readable(_written(item, None, False))


def tabulated_operand(item: Quantity, extra: int) -> Text:
    """The same, with the `extra` digits that what is worked from it needs."""
    return _readable(current().printer.operand(item, extra))


def _readable(written: Written) -> Text:
    return current().printer.box(written, flat=not any(piece.is_involved for piece in written.pieces)).node


def amount(item: Numeric, unit: Dimension | None = None, *, given: bool = False) -> Text:
    """The number and its unit."""
    printer, written = current().printer, _written(item, None, given)
    dimension = unit or (item.unit if isinstance(item, Quantity) else NONE)
    return unbroken(joined(_readable(written), printer.unit(written.value, dimension)))


def equality(item: Named, value: Numeric, unit: Dimension | None = None, *, given: bool = False) -> Text:
    return joined(name_of(item), SPACE, EQUALS, amount(value, unit, given=given))


def column_unit(dimension: Dimension) -> str:
    """What follows the heading of a table's column."""
    printer = current().printer
    label = printer.units.label(dimension)
    return f"{SPACE}({label})" if label and not printer.style.exact else ""


def in_letters(item: Expr) -> Text:
    """A line's formula, on one line of text."""
    formula = item.formula if isinstance(item, Line) else item
    return unbroken(Typesetter(current().printer, in_letters=True).box(formula, flat=True).node)


def in_numbers(item: Expr) -> Text:
    """A line's formula, with the digits that its result needs."""
    printer, formula = current().printer, item.formula if isinstance(item, Line) else item
    extra = digits_for(printer, [(formula, printer.result(item))])
    return unbroken(Typesetter(printer, False, extra).box(formula, flat=True).node)


def working(item: Quantity, letters: bool = False) -> Text:
    """A worked line without its name."""
    return Marked(stages(current().printer, item, letters, first_sign=""), "working")


def notation(pattern: str, *slots: Text) -> Text:
    """A formula written as `notation.py` describes."""
    return set_notation(pattern, slots, current().printer.style.decimal_mark)


def as_typed(text: str) -> Text:
    """A number as the file has it, such as `2.1e8 kN/m2`, in the document's typography."""
    text = re.sub(r"(?<=\d)[.,'](?=\d)", current().printer.style.decimal_mark, " ".join(text.split()))
    parts: list[Text] = []
    position = 0
    for found in _EXPONENT.finditer(text):
        base = text[position : found.start()] + ("·10" if found[2] else "")
        parts.append(Scripted(base.translate(_TYPOGRAPHY), sup=(found[1] or found[2]).translate(_TYPOGRAPHY)))
        position = found.end()
    return joined(*parts, text[position:].translate(_TYPOGRAPHY))


def unbroken(formula: Text) -> Text:
    """A line could break after a slash, a sign or a fraction; a short formula reads better whole."""
    spelled = spelling(formula)
    may_break = " " in spelled or "/" in spelled or "−" in spelled
    return Unbroken(formula) if may_break and fits(formula, _LONGEST_UNBROKEN) else formula


def _written(item: Numeric, places: int | None, given: bool) -> Written:
    printer = current().printer
    if isinstance(item, Quantity) and places is None and not given:
        return printer.result(item)
    value = item.value if isinstance(item, Expr) else num(repr(item)) if isinstance(item, float) else num(item)
    return printer.write(value, given=given or isinstance(item, Const | int), places=places)
