"""A formula in letters as one line of text, for the terminal."""

from ...algebra.digits import MINUS, Style
from ...algebra.text import plain, superscript
from ...steps.line import Expr, Name, Negative, Power, Product, Quantity, Quotient, Root, Sum
from ...steps.matrix import Solved

_SUM, _QUOTIENT, _PRODUCT, _ATOM = range(4)


def formula_text(expr: Expr, style: Style) -> str:
    """A formula on one line of plain text."""
    return _written(expr, style)[0]


def name_text(name: Name) -> str:
    """A name as plain text."""
    starred = name._replace(base=f"{name.base}*", sup="") if name.sup == "*" else name
    return str(starred).replace(" θ", "θ")


def _written(expr: Expr, style: Style) -> tuple[str, int]:
    """The text, and how tightly it binds."""

    def part(inner: Expr, least: int) -> str:
        text, level = _written(inner, style)
        return text if level >= least else f"({text})"

    if isinstance(expr, Quantity):
        return name_text(expr.name), _QUOTIENT if _is_ratio(expr) else _ATOM
    if isinstance(expr, Sum):
        terms = [(isinstance(term, Negative), term) for term in expr.parts]
        signed = [f"{MINUS} {part(t.parts[0], _QUOTIENT)}" if less else f"+ {part(t, _QUOTIENT)}" for less, t in terms]
        return " ".join([part(expr.parts[0], _SUM), *signed[1:]]), _SUM
    if isinstance(expr, Negative):
        return MINUS + part(expr.parts[0], _QUOTIENT), _SUM
    if isinstance(expr, Product):
        return "·".join(part(factor, _PRODUCT) for factor in expr.parts), _PRODUCT
    if isinstance(expr, Quotient):
        return f"{part(expr.parts[0], _PRODUCT)}/{part(expr.parts[1], _ATOM)}", _QUOTIENT
    if isinstance(expr, Power):
        return part(expr.parts[0], _ATOM) + superscript(expr.exponent), _ATOM
    if isinstance(expr, Root):
        return f"√({part(expr.parts[0], _SUM)})", _ATOM
    text = plain(expr.value, style, given=not isinstance(expr, Solved))
    return text, _SUM if " " in text or text.startswith(MINUS) else _QUOTIENT if expr.value.symbols else _ATOM


def _is_ratio(quantity: Quantity) -> bool:
    return "/" in quantity.name.base and not quantity.name.base.startswith("(")
