"""A formula as HTML, in letters or with the numbers put in, with just the parentheses that it needs."""

import re
from dataclasses import dataclass

from ...steps.line import Const, Expr, Leaf, Negative, Power, Product, Quantity, Quotient, Root, Sum
from ...steps.matrix import Solved
from . import markup
from .markup import THIN, TIMES, Box, Level, at_least
from .names import FUNCTIONS, name_html
from .printer import Printer

_ZERO = re.compile(r"0([.,]0+)?")
_WIDEST_FRACTION = 30.0  # in ems; a wider one goes on one line, where it can break

Term = tuple[bool, str]  # whether it is subtracted, and its unsigned HTML


@dataclass(frozen=True)
class Typesetter:
    printer: Printer
    in_letters: bool = False
    extra: int = 0

    def box(self, expr: Expr, flat: bool = False, leads: bool = True) -> Box:
        """`flat` keeps fractions on one line. Only a formula that `leads` may open with a bare negative number."""
        if isinstance(expr, Leaf):
            return self._leaf(expr, flat)
        if isinstance(expr, Sum):
            return Box(markup.signed_sum(self.terms(expr, flat)), Level.SUM)
        if isinstance(expr, Negative):
            inside = self.box(expr.parts[0], flat, False)
            return inside if _ZERO.fullmatch(inside.html) else markup.negated(inside)
        if isinstance(expr, Product):
            return self._product(expr, flat, leads)
        if isinstance(expr, Quotient):
            return self._quotient(expr, flat)
        if isinstance(expr, Power):
            return self._power(expr, flat)
        if isinstance(expr, Root):
            return Box(markup.radical(self.box(expr.parts[0], True).html), Level.POWER)
        assert isinstance(expr, Solved)
        return self.printer.box(self.printer.result(expr), flat)

    def terms(self, expr: Expr, flat: bool = False, leads: bool = True) -> list[Term]:
        parts = expr.parts if isinstance(expr, Sum) else (expr,)
        return [self._term(part, flat, leads and not position) for position, part in enumerate(parts)]

    def _term(self, part: Expr, flat: bool, leads: bool) -> Term:
        if isinstance(part, Negative):
            html = at_least(self.box(part.parts[0], flat, False), Level.SLASH)
            return not (leads and _ZERO.fullmatch(html)), html
        box = self.box(part, flat, leads)
        if box.level is Level.SIGNED and (leads or isinstance(part, Leaf)):
            return True, box.html.removeprefix("−")
        return False, box.html if leads else at_least(box, Level.SLASH)

    def _leaf(self, leaf: Leaf, flat: bool) -> Box:
        if self.in_letters and isinstance(leaf, Quantity):
            return Box(name_html(leaf.name), Level.POWER if leaf.name.sup else Level.ATOM)
        return self.printer.box(self.printer.operand(leaf, self.extra), flat)

    def _product(self, expr: Product, flat: bool, leads: bool) -> Box:
        first = self.box(expr.parts[0], flat)
        bare = leads and first.level is Level.SIGNED
        html = first.html if bare else at_least(first, Level.PRODUCT)
        for before, factor in zip(expr.parts, expr.parts[1:]):
            html += self._joint(before, factor) + at_least(self.box(factor, flat, False), Level.PRODUCT)
        return Box(html, Level.SIGNED if bare else Level.PRODUCT)

    def _joint(self, left: Expr, right: Expr) -> str:
        """Letters stand side by side; a dot goes wherever that could be misread."""
        named = right.parts[0] if isinstance(right, Power) else right
        if not self.in_letters or not isinstance(named, Quantity) or _is_function(left):
            return TIMES
        if named.name.base[0].isdigit():
            return TIMES
        return TIMES if isinstance(left, Const) and left.value.symbols else THIN

    def _quotient(self, expr: Quotient, flat: bool) -> Box:
        above, below = (self.box(part, True) for part in expr.parts)
        if flat:
            return markup.slash(self.box(expr.parts[0], True, False), below)
        if max(len(above.html), len(below.html)) > _WIDEST_FRACTION and (
            max(markup.width(above.html), markup.width(below.html)) > _WIDEST_FRACTION
        ):
            return markup.slash(above, below)
        return markup.fraction(above.html, below.html)

    def _power(self, expr: Power, flat: bool) -> Box:
        base = expr.parts[0]
        if self.in_letters and isinstance(base, Quantity) and not base.name.sup:
            if _is_function(base):
                return Box(name_html(base.name).replace(THIN, f"<sup>{expr.exponent}</sup>{THIN}", 1), Level.POWER)
            if len(base.name.base) == 1:
                return Box(name_html(base.name._replace(sup=str(expr.exponent).replace("-", "−"))), Level.POWER)
        return markup.power(self.box(base, flat), expr.exponent)


def has_names(expr: Expr) -> bool:
    return any(isinstance(leaf, Quantity) for leaf in expr.leaves())


def _is_function(expr: Expr) -> bool:
    named = expr.parts[0] if isinstance(expr, Power) else expr
    return isinstance(named, Quantity) and named.name.base.startswith(FUNCTIONS)
