"""Our numbers as sympy expressions, built piece by piece: no text is parsed."""

from collections.abc import Sequence
from typing import Any, TypeAlias

import sympy
from sympy.functions.elementary.piecewise import ExprCondPair

from ..forms import Form, forms_of
from ..letters import ABSCISSA, Role, Symbol
from ..number import Num, Ratio, surd_parts

Expression: TypeAlias = Any
_FUNCTIONS = {Role.SINE: sympy.sin, Role.COSINE: sympy.cos, Role.TANGENT: sympy.tan}
_TRUSTED_DIGITS = 30  # of a number that could not stay exact


def expression(value: Num) -> Expression:
    """Factored. Its symbols carry no assumption, so `sympy.symbols` gives the same ones."""
    return sympy.Add(*map(_form, forms_of(value, for_reading=False)))


def piecewise(stretches: Sequence[tuple[Sequence[Num], Num]]) -> Expression:
    """From each polynomial's coefficients, the constant first, and the end of its stretch. The last has no end."""
    x = _letter(ABSCISSA)
    pieces = [sympy.Add(*(expression(c) * x**power for power, c in enumerate(own))) for own, _ in stretches]
    conditions = [*(x <= expression(stop) for _, stop in stretches[:-1]), True]
    # The constructor would turn a lone piece into a bare expression.
    return sympy.Basic.__new__(sympy.Piecewise, *map(ExprCondPair, pieces, conditions))


def _form(form: Form) -> Expression:
    letters = (_letter(letter) ** exponent for letter, exponent in form.powers)
    brackets = (
        sympy.Add(*(_form(Form(number, powers)) for powers, number in terms.items())) ** exponent
        for terms, exponent in form.brackets
    )
    return sympy.Mul(_number(form.number), *letters, *brackets)


def _letter(letter: Symbol) -> Expression:
    if letter.angle:
        return _FUNCTIONS[letter.role](_letter(letter.angle))
    return sympy.Symbol(letter.name) if letter.square is None else sympy.sqrt(expression(letter.square))


def _number(value: Num) -> Expression:
    parts = surd_parts(value).items()
    exact = [sympy.Rational(part.n, part.d) * sympy.sqrt(root) for root, part in parts if isinstance(part, Ratio)]
    return sympy.Add(*exact) if exact else sympy.Float(value.decimal(), _TRUSTED_DIGITS)
