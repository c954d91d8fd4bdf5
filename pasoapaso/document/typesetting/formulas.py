"""A formula, set in letters or with the numbers put in, with just the parentheses that it needs."""

from dataclasses import dataclass

from ...steps.line import Const, Expr, Leaf, Negative, Power, Product, Quantity, Quotient, Root, Sum
from ...steps.matrix import Solved
from ..nodes.base import Text, fits, width
from ..nodes.maths import LOOSE_TIMES, SLASH, THIN, TIMES, Formula, Number, Radical, Term, signed_sum
from .boxes import WIDEST_FRACTION, Box, Level, at_least, fraction, negated, power, slash
from .names import FUNCTIONS, set_name
from .printer import Printer

_LONGEST_SLASHED = 16.0  # in ems; past this, the fractions within a fraction are stacked too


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
            return Box(signed_sum(self.terms(expr, flat)), Level.SUM)
        if isinstance(expr, Negative):
            inside = self.box(expr.parts[0], flat, False)
            return inside if _is_zero(inside.node) else negated(at_least(inside, Level.SLASH))
        if isinstance(expr, Product):
            return self._product(expr, flat, leads)
        if isinstance(expr, Quotient):
            return self._quotient(expr, flat)
        if isinstance(expr, Power):
            return self._power(expr, flat)
        if isinstance(expr, Root):
            return Box(Radical(self.box(expr.parts[0], True).node), Level.POWER)
        assert isinstance(expr, Solved)
        return self.printer.box(self.printer.result(expr), flat)

    def terms(self, expr: Expr, flat: bool = False, leads: bool = True) -> list[Term]:
        parts = expr.parts if isinstance(expr, Sum) else (expr,)
        return [self._term(part, flat, leads and not position) for position, part in enumerate(parts)]

    def _term(self, part: Expr, flat: bool, leads: bool) -> Term:
        if isinstance(part, Negative):
            size = at_least(self.box(part.parts[0], flat, False), Level.SLASH)
            return not (leads and _is_zero(size)), size
        box = self.box(part, flat, leads)
        if box.level is Level.SIGNED and (leads or isinstance(part, Leaf)):
            return box.term
        return False, box.node if leads else at_least(box, Level.SLASH)

    def _leaf(self, leaf: Leaf, flat: bool) -> Box:
        if self.in_letters and isinstance(leaf, Quantity):
            return Box(set_name(leaf.name), Level.POWER if leaf.name.sup else Level.ATOM)
        return self.printer.box(self.printer.operand(leaf, self.extra), flat)

    def _product(self, expr: Product, flat: bool, leads: bool) -> Box:
        first = self.box(expr.parts[0], flat)
        bare = leads and first.level is Level.SIGNED and not (flat and _has_slash(first.term[1]))
        parts = [first.term[1] if bare else at_least(first, Level.PRODUCT)]
        for before, factor in zip(expr.parts, expr.parts[1:]):
            parts += self._joint(before, factor), at_least(self.box(factor, flat, False), Level.PRODUCT)
        product = Formula(tuple(parts))
        if self.printer.style.exact and not fits(product, WIDEST_FRACTION):
            product = Formula(tuple(LOOSE_TIMES if part is TIMES else part for part in parts))
        return negated(product) if bare else Box(product, Level.PRODUCT)

    def _joint(self, left: Expr, right: Expr) -> Text:
        """Letters stand side by side; a dot goes wherever that could be misread."""
        named = right.parts[0] if isinstance(right, Power) else right
        if not self.in_letters or not isinstance(named, Quantity) or _is_function(left):
            return TIMES
        if named.name.base[0].isdigit():
            return TIMES
        return TIMES if isinstance(left, Const) and left.value.symbols else THIN

    def _quotient(self, expr: Quotient, flat: bool) -> Box:
        above, below = self.box(expr.parts[0], True, not flat), self.box(expr.parts[1], True)
        if not flat and self.printer.style.exact and width(above.node) + width(below.node) > _LONGEST_SLASHED:
            above, below = (self.box(part) for part in expr.parts)
        if flat or not (fits(above.node, WIDEST_FRACTION) and fits(below.node, WIDEST_FRACTION)):
            return slash(above, below)
        return fraction(above.node, below.node)

    def _power(self, expr: Power, flat: bool) -> Box:
        base = expr.parts[0]
        if self.in_letters and isinstance(base, Quantity) and not base.name.sup:
            if _is_function(base):
                function, angle = base.name.base.split(" ", 1)
                raised = power(Box(function), expr.exponent).node
                return Box(Formula((raised, THIN, set_name(base.name._replace(base=angle)))), Level.POWER)
            if len(base.name.base) == 1:
                return Box(set_name(base.name._replace(sup=str(expr.exponent).replace("-", "−"))), Level.POWER)
        return power(self.box(base, flat), expr.exponent)


def has_names(expr: Expr) -> bool:
    return any(isinstance(leaf, Quantity) for leaf in expr.leaves())


def _has_slash(node: Text) -> bool:
    return isinstance(node, Formula) and SLASH in node.parts


def _is_zero(node: Text) -> bool:
    return isinstance(node, Number) and not node.digits.strip("0.,")


def _is_function(expr: Expr) -> bool:
    named = expr.parts[0] if isinstance(expr, Power) else expr
    return isinstance(named, Quantity) and named.name.base.startswith(FUNCTIONS)
