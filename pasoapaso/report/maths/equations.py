"""Equations with their unknowns in place, and what solving them gives. Class `e` marks the one in numbers."""

from ...algebra.equation import Equation, Resolution
from ...algebra.symbolic import terms_of
from ...algebra.worked import Const, Expr, Leaf, Line, Negative, as_expr, opposite, quotient
from .formulas import Term, Typesetter, has_names
from .lines import Row, aligned, stage, stages
from .markup import EQUALS, SPACE, THIN, TIMES, Level, at_least
from .names import name_html
from .precision import digits_for
from .printer import Printer

_IMPLIES = f"⇒{SPACE}{SPACE}"
_IS_ZERO = f"{SPACE}{EQUALS}0"


def resolution_html(printer: Printer, resolution: Resolution) -> str:
    lines = list(resolution.results.values())
    extra = digits_for(printer, [(line.formula, printer.result(line)) for line in lines])
    rows = [row for equation in resolution.equations for row in _rows(printer, equation, extra)]
    if len(lines) == 1:
        found = _found(printer, _isolated(resolution.equations[0], lines[0]), _IMPLIES)
        rows[-1] = rows[-1]._replace(body=f"{rows[-1].body}{SPACE} {found}")
    else:
        found = f";{SPACE} ".join(_found(printer, line, "") for line in lines)
        rows.append(Row("⇒", SPACE + found))
    return f'<div class="ecuacion">{aligned(rows)}</div>'


def equation_html(printer: Printer, equation: Equation) -> str:
    """An equation left unsolved. One with no unknowns is a check."""
    extra = 0 if equation.terms else digits_for(printer, [(equation.known, printer.result(equation.known))])
    return f'<div class="ecuacion">{aligned(_rows(printer, equation, extra))}</div>'


def _rows(printer: Printer, equation: Equation, extra: int) -> list[Row]:
    head = f"{name_html(equation.label)}{_IS_ZERO}:{SPACE}"
    is_met = equation.terms or not equation.known.value
    right = _IS_ZERO if is_met else SPACE + EQUALS + printer.box(printer.result(equation.known)).html
    numbers = stage("e", _terms(Typesetter(printer, False, extra), equation), after=right)
    if not any(map(has_names, (equation.known, *equation.terms.values()))):
        return [Row(head, numbers)]
    return [Row(head, stage("l", _terms(Typesetter(printer, True, extra), equation), after=right)), Row("", numbers)]


def _terms(typesetter: Typesetter, equation: Equation) -> list[Term]:
    terms = [_unknown_term(typesetter, name_html(u.name), factor) for u, factor in equation.terms.items()]
    if equation.known.value or equation.known.parts or not terms:
        terms += typesetter.terms(equation.known, leads=not terms)
    return terms


def _unknown_term(typesetter: Typesetter, name: str, factor: Expr) -> Term:
    negative = isinstance(factor, Negative)
    size = factor.parts[0] if negative else factor
    unknown = f"<var>{name}</var>"
    if isinstance(size, Const) and abs(size.value) == 1:
        return negative != (size.value.sign() < 0), unknown
    joint = THIN if typesetter.in_letters and not isinstance(size, Const) and not size.parts else TIMES
    return negative, unknown + joint + at_least(typesetter.box(size, leads=False), Level.PRODUCT)


def _isolated(equation: Equation, line: Line) -> Line:
    """The unknown as the sum of the known terms over its coefficient."""
    (factor,) = equation.terms.values()
    dividend, divisor = opposite(equation.known).value, factor.value
    if abs(divisor) == 1 or not dividend or len(terms_of(divisor)) > 1:
        return Line(line.name, Leaf(line.value), line.unit)
    return Line(line.name, quotient(Leaf(dividend * divisor.sign()), _same_or_value(factor)), line.unit)


def _same_or_value(factor: Expr) -> Expr:
    size = factor.parts[0] if isinstance(factor, Negative) else factor
    return as_expr(abs(size.value)) if isinstance(size, Const) else Leaf(abs(size.value))


def _found(printer: Printer, line: Line, before: str) -> str:
    name = f"{before}<var>{name_html(line.name)}</var>{SPACE}{EQUALS}"
    return f'<span class="despeje">{stages(printer, line, False, name)}</span>'
