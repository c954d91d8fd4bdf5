"""Names, values and formulas within a sentence or a table's cell."""

import re
from collections.abc import Sequence

from markupsafe import Markup, escape

from ...algebra.dimension import NONE, Dimension
from ...algebra.number import Num, num
from ...algebra.rounding import Written
from ...document.page import current
from ...document.typesetting.formulas import Typesetter
from ...document.typesetting.lines import polynomial_terms, stages
from ...document.typesetting.markup import EQUALS, SPACE, signed_sum, width
from ...document.typesetting.matrices import title_of
from ...document.typesetting.names import letters, name_html
from ...document.typesetting.notation import notation_html
from ...document.typesetting.precision import digits_for
from ...steps.equation import Unknown
from ...steps.line import Const, Expr, Line, Name, Quantity
from ...steps.matrix import Matrix

__all__ = [
    "barra", "cuenta", "en", "igual", "letras", "m", "nombre", "nudo", "numero", "numeros", "polinomio",
    "tecleado", "unidad", "valor",
]  # fmt: skip

Number = Expr | Num | int | float
_LONGEST_UNBROKEN = 16.0  # in ems


def shown(item: object) -> object:
    """What `{{ item }}` prints."""
    if isinstance(item, str):
        return item
    if isinstance(item, Expr | Num):
        return valor(item)
    return nombre(item) if isinstance(item, Name | Unknown | Matrix) else item


def nombre(item: Name | Quantity | Unknown | Matrix) -> Markup:
    if isinstance(item, Matrix):
        return Markup(title_of(item))
    return Markup(name_html(item if isinstance(item, Name) else item.name))


def barra(item: object) -> Markup:
    """The name of a bar or a node, or of the object given."""
    return Markup(letters(str(getattr(item, "name", item))))


nudo = barra


def numero(item: Number, decimales: int | None = None, signo: bool = False, dato: bool = False) -> Markup:
    written = _written(item, decimales, dato)
    plus = "+" if signo and written.value and not written.pieces[0].negative else ""
    return Markup(plus + current().printer.box(written).html)


def valor(item: Number, unidad: Dimension | None = None, dato: bool = False) -> Markup:
    printer, written = current().printer, _written(item, None, dato)
    dimension = unidad or (item.unit if isinstance(item, Quantity) else NONE)
    return _unbroken(printer.box(written).html + printer.unit(written.value, dimension))


def igual(
    item: Quantity | Name, value: Number | None = None, unidad: Dimension | None = None, dato: bool = False
) -> Markup:
    if value is None:
        assert isinstance(item, Quantity)
        value = item
    return Markup(f"{nombre(item)}{SPACE}{EQUALS}{valor(value, unidad, dato)}")


def tecleado(text: str) -> Markup:
    """A number as the file has it, such as `2.1e8 kN/m2`, in the document's typography."""
    html = str(escape(" ".join(text.split())))
    html = re.sub(r"(?<=\d)(?:[.,]|&#39;)(?=\d)", current().printer.style.decimal_mark, html)
    html = re.sub(r"(?<=\d)[eE]\+?(-?\d+)", r"·10<sup>\1</sup>", html)
    html = re.sub(r"(?:\^|\*\*|(?<=m)|(?<=in)|(?<=ft))(-?\d)\b", r"<sup>\1</sup>", html)
    return Markup(html.replace("-", "−").replace("*", "·").replace(" ", SPACE))


def unidad(dimension: Dimension) -> str:
    return current().printer.units.label(dimension)


def en(dimension: Dimension) -> str:
    """The unit of a table's column."""
    label = unidad(dimension)
    return f"{SPACE}({label})" if label and not current().printer.style.exact else ""


def letras(item: Expr) -> Markup:
    formula = item.formula if isinstance(item, Line) else item
    return _unbroken(Typesetter(current().printer, in_letters=True).box(formula, flat=True).html)


def numeros(item: Expr) -> Markup:
    printer, formula = current().printer, item.formula if isinstance(item, Line) else item
    extra = digits_for(printer, [(formula, printer.result(item))])
    return _unbroken(Typesetter(printer, False, extra).box(formula, flat=True).html)


def cuenta(item: Quantity, letras: bool = False) -> Markup:
    return Markup(f'<span class="cuenta">{stages(current().printer, item, letras, first_sign="")}</span>')


def m(pattern: str, *slots: object) -> Markup:
    return _unbroken(notation(pattern, slots))


def notation(pattern: str, slots: Sequence[object] = ()) -> str:
    return notation_html(pattern, tuple(map(as_symbol, slots)), current().printer.style.decimal_mark)


def polinomio(coefficients: Sequence[Num]) -> Markup:
    return _unbroken(signed_sum(polynomial_terms(current().printer, coefficients, flat=True)))


def as_symbol(item: object) -> str:
    """As part of a formula: text is a name, and a number has no unit."""
    return letters(item) if isinstance(item, str) and not isinstance(item, Markup) else as_cell(item)


def as_cell(item: object) -> str:
    if item is None:
        return ""
    return str(numero(item) if isinstance(item, Number) else escape(shown(item)))


def _written(item: Number, places: int | None, given: bool) -> Written:
    printer = current().printer
    if isinstance(item, Quantity) and places is None and not given:
        return printer.result(item)
    value = item.value if isinstance(item, Expr) else num(repr(item)) if isinstance(item, float) else num(item)
    return printer.write(value, given=given or isinstance(item, Const | int), places=places)


def _unbroken(html: str) -> Markup:
    """A line could break after a slash, a sign or a fraction; a short formula reads better whole."""
    may_break = any(mark in html.replace("</", "") for mark in " /−")
    if may_break and width(html) < _LONGEST_UNBROKEN:
        return Markup(f'<span class="t">{html}</span>')
    return Markup(html)
