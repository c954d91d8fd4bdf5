from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pasoapaso.algebra import dimension, linear
from pasoapaso.algebra.number import num
from pasoapaso.algebra.programs import for_programs
from pasoapaso.algebra.symbolic import symbol
from pasoapaso.algebra.text import plain
from pasoapaso.algebra.trigonometry import cos_degrees, sin_degrees
from pasoapaso.steps.equation import Equation, Unknown, resolve_in_order
from pasoapaso.steps.line import Line, Name, Quantity, as_expr

fractions = st.fractions(-1000, 1000, max_denominator=50)


@settings(derandomize=True, max_examples=50, deadline=None)
@given(fractions, fractions, fractions.filter(bool))
def test_fractions_are_exact(a, b, c):
    result = (num(a) - num(b) * 3) / num(c)
    assert Fraction(result.n, result.d) == (a - 3 * b) / c


def test_roots_stay_exact():
    assert 1 / (num(3).sqrt() + num(2).sqrt()) == num(3).sqrt() - num(2).sqrt()
    assert for_programs(num(12).sqrt() * symbol("L", "2.3")) == "2*sqrt(3)*L"


def test_rank_sees_a_dependence_among_irrationals():
    cos, sin = cos_degrees(num(37)), sin_degrees(num(37))
    assert linear.rank([{0: cos, 1: sin}, {0: sin_degrees(num(127)), 1: -cos_degrees(num(127))}], 2) == 1


@pytest.mark.parametrize(
    ("value", "text"), [("50000/3", "16\u202f667"), ("-520/9", "−57,78"), ("0.5", "0,5"), ("0.00009383", "9,383·10⁻⁵")]
)
def test_spanish_typography(value, text):
    assert plain(num(value)) == text


def test_a_line_is_redone_from_other_operands():
    EI, L = Quantity(Name("EI"), num(10000)), Quantity(Name("L"), num(4))
    line = Line(Name("K"), 4 * EI / L)
    assert line.value == 10000
    assert line.redo(lambda leaf: num(5) if leaf is L else leaf.value) == 8000


def test_equations_are_taken_one_unknown_at_a_time_and_together_only_when_they_must():
    a, b, c = (Unknown(Name(letter), dimension.FORCE) for letter in "abc")

    def equation(known, terms):
        return Equation(Name("ΣF"), {unknown: as_expr(factor) for unknown, factor in terms.items()}, as_expr(known))

    found = {}
    steps = resolve_in_order(
        [equation(-6, {a: 1, b: 1, c: 1}), equation(1, {b: 1, c: -1}), equation(-2, {a: 2})], found
    )
    assert [len(step.equations) for step in steps] == [1, 2]
    assert [found[unknown].value for unknown in (a, b, c)] == [1, 2, 3]
