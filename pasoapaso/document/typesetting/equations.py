"""Equations with their unknowns in place, and what solving them gives. Class `e` marks the one in numbers."""

import re
from dataclasses import replace

from ...algebra.symbolic import terms_of
from ...steps.equation import Equation, Resolution, resolve
from ...steps.line import NOTHING, Const, Expr, Leaf, Line, Name, Negative, Quantity, as_expr
from .formulas import Term, Typesetter, has_names
from .lines import Row, aligned, stage, stages
from .markup import EQUALS, SPACE, THIN, TIMES, WIDTH, Level, at_least, width
from .names import letters, name_html
from .precision import digits_for
from .printer import Printer

_IMPLIES = f"⇒{SPACE}{SPACE}"
_TAGS = re.compile(r"</?span[^>]*>")
_IS_ZERO = f"{SPACE}{EQUALS}0"


def resolution_html(printer: Printer, resolution: Resolution, cramer_note: str) -> str:
    lines = list(resolution.results.values())
    extra = digits_for(printer, [(line.formula, printer.result(line)) for line in lines])
    if len(lines) == 1:
        equation = resolution.equations[0]
        steps = _steps(printer, equation, extra)
        if _is_solved(equation):
            return _block(_rows(equation, steps[-1:]))
        return _block(_rows(equation, steps, _found(printer, _isolated(equation, lines[0]), _IMPLIES)))
    reduced = [_reduced(equation) for equation in resolution.equations]
    solved = resolve(reduced).results.values()
    spare = digits_for(printer, [(line.formula, printer.result(line)) for line in solved])
    parts = [part for equation in resolution.equations for part in (equation.known, *equation.terms.values())]
    needs_reducing = any(_unsigned(part).parts for part in parts)
    rows = []
    for equation, short in zip(resolution.equations, reduced):
        steps, tidy = _steps(printer, equation, extra), _reduced_html(printer, short, spare) * needs_reducing
        if _TAGS.sub("", tidy) == _IMPLIES + _TAGS.sub("", steps[-1]):
            steps[-1], tidy = f'<span class="reducida">{steps[-1]}</span>', ""
        rows += _rows(equation, steps, tidy)
    if by_cramer := _by_cramer(reduced, resolution):
        first, second = (SPACE + _found(printer, line, "") for line in by_cramer)
        return _block([*rows, Row("⇒", first, cramer_note), Row("", second)])
    return _block([*rows, Row("⇒", SPACE + f";{SPACE} ".join(_found(printer, line, "") for line in lines))])


def equation_html(printer: Printer, equation: Equation) -> str:
    """An equation left unsolved. One with no unknowns is a check."""
    extra = 0 if equation.terms else digits_for(printer, [(equation.known, printer.result(equation.known))])
    return _block(_rows(equation, _steps(printer, equation, extra)))


def _block(rows: list[Row]) -> str:
    return f'<div class="ecuacion">{aligned(rows)}</div>'


def _steps(printer: Printer, equation: Equation, extra: int) -> list[str]:
    """In letters, where it has any, and in numbers."""
    is_met = equation.terms or not equation.known.value
    right = _IS_ZERO if is_met else SPACE + EQUALS + printer.box(printer.result(equation.known)).html
    numbers = stage("e", _terms(Typesetter(printer, False, extra), equation), after=right)
    if not any(map(has_names, (equation.known, *equation.terms.values()))):
        return [numbers]
    return [stage("l", _terms(Typesetter(printer, True, extra), equation), after=right), numbers]


def _rows(equation: Equation, steps: list[str], conclusion: str = "") -> list[Row]:
    """All on one row if it fits; otherwise the numbers go under the letters."""
    head = f"{_label_html(equation.label)}:{SPACE}"
    last = f"{steps[-1]}{SPACE} {conclusion}" if conclusion else steps[-1]
    if len(steps) == 1:
        return [Row(head, last)]
    together = f"{steps[0]}{SPACE} {_IMPLIES}{last}"
    return [Row(head, together)] if width(head + together) < WIDTH - 3 else [Row(head, steps[0]), Row("", last)]


def _label_html(label: Name) -> str:
    """A sum that has to be zero, or a word and a name: «Barra b»."""
    if label.base.isalpha() and len(label.base) > 3:
        return f"{label.base}{SPACE}{letters(label.sub)}"
    return name_html(label) + _IS_ZERO


def _unsigned(expr: Expr) -> Expr:
    return expr.parts[0] if isinstance(expr, Negative) else expr


def _is_solved(equation: Equation) -> bool:
    """Whether it already reads `unknown = 0`."""
    (factor,) = equation.terms.values()
    return equation.known is NOTHING and isinstance(factor, Const) and factor.value == 1


def _reduced(equation: Equation) -> Equation:
    """With each coefficient, and the sum of the known terms, worked out."""
    terms = {unknown: _worked_out(factor) for unknown, factor in equation.terms.items()}
    return replace(equation, terms=terms, known=_worked_out(equation.known))


def _worked_out(expr: Expr) -> Expr:
    if isinstance(_unsigned(expr), Const) or abs(expr.value) in (0, 1):
        return as_expr(expr.value)
    return -Leaf(-expr.value) if expr.value.sign() < 0 else Leaf(expr.value)


def _reduced_html(printer: Printer, equation: Equation, extra: int) -> str:
    typesetter = Typesetter(printer, False, extra)
    terms = _terms(typesetter, replace(equation, known=NOTHING))
    return stage("reducida t", terms, _IMPLIES, SPACE + EQUALS + typesetter.box(_worked_out(-equation.known)).html)


def _terms(typesetter: Typesetter, equation: Equation) -> list[Term]:
    terms = [_unknown_term(typesetter, name_html(u.name), factor) for u, factor in equation.terms.items()]
    if equation.known.value or equation.known.parts or not terms:
        terms += typesetter.terms(equation.known, leads=not terms)
    return terms


def _unknown_term(typesetter: Typesetter, name: str, factor: Expr) -> Term:
    negative, size = isinstance(factor, Negative), _unsigned(factor)
    unknown = f"<var>{name}</var>"
    if isinstance(size, Const) and abs(size.value) == 1:
        return negative != (size.value.sign() < 0), unknown
    is_letter = typesetter.in_letters and isinstance(size, Quantity) and size.name.base[0].isalpha()
    return negative, unknown + (THIN if is_letter else TIMES) + at_least(
        typesetter.box(size, leads=False), Level.PRODUCT
    )


def _isolated(equation: Equation, line: Line) -> Line:
    """The unknown as the sum of the known terms over its coefficient."""
    (factor,) = equation.terms.values()
    dividend, divisor = -equation.known.value * factor.value.sign(), _unsigned(_worked_out(factor))
    if divisor.value == 1 or not dividend or len(terms_of(divisor.value)) > 1:
        return Line(line.name, Leaf(line.value), line.unit)
    return Line(line.name, Leaf(dividend) / divisor, line.unit)


def _by_cramer(reduced: list[Equation], resolution: Resolution) -> list[Line]:
    """Two unknowns as quotients of determinants; nothing for a larger system, or one with long coefficients."""
    if len(reduced) != 2 or any(len(terms_of(f.value)) > 1 for equation in reduced for f in equation.terms.values()):
        return []
    (a, b), (c, d) = ([equation.terms.get(unknown, NOTHING) for unknown in resolution.results] for equation in reduced)
    e, f = (_worked_out(-equation.known) for equation in reduced)
    dividends = e * d - b * f, a * f - e * c
    return [Line(u.name, dividend / (a * d - b * c), u.unit) for u, dividend in zip(resolution.results, dividends)]


def _found(printer: Printer, line: Line, before: str) -> str:
    name = f"{before}<var>{name_html(line.name)}</var>{SPACE}{EQUALS}"
    html = stages(printer, line, False, name)
    return f'<span class="despeje{" unidos" * (width(html) < WIDTH / 2)}">{html}</span>'
