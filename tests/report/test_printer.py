"""A printed formula, read back from its characters, is worth what the formula is worth."""

import operator

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.arithmetic import evaluate, tokens_of
from support.calculator import assert_can_be_redone
from support.dom import parse, text_of

import pasoapaso
from pasoapaso.algebra.digits import Style
from pasoapaso.algebra.number import num
from pasoapaso.backends.html.text import TextWriter
from pasoapaso.document.typesetting.formulas import Typesetter
from pasoapaso.document.typesetting.printer import Printer
from pasoapaso.model import Units
from pasoapaso.steps.line import Name, Quantity


def datum(value):
    return Quantity(Name("a"), num(str(value)), given=True)


def printed(formula, flat=False):
    return TextWriter().write(Typesetter(Printer(Style(), Units()), False, 0).box(formula, flat=flat).node)


def joined(operation, left, right):
    return operation(left, right) if right.value else left


formulas = st.recursive(
    st.sampled_from([2, -3, 0.5, -1.25, 7, 12000]).map(datum),
    lambda inner: (
        st.builds(joined, st.sampled_from([operator.add, operator.sub, operator.mul, operator.truediv]), inner, inner)
        | inner.map(operator.neg)
        | inner.map(lambda base: base**2)
    ),
    max_leaves=6,
)


@settings(max_examples=300, derandomize=True, deadline=None, database=None)
@given(formulas, st.booleans())
def test_parentheses_survive_the_round_trip(formula, flat):
    html = printed(formula, flat)
    assert evaluate(tokens_of(parse(html))) == pytest.approx(float(formula.value), rel=1e-6, abs=1e-6)
    assert "+ −" not in text_of(html)


def test_a_squared_sum_keeps_its_parentheses():
    assert text_of(printed((datum(3) / datum(2) + 1) ** 2, flat=True)) == "(3/2 + 1)^2"


def test_a_repeated_divisor_is_a_power():
    beam = "simbolos: [P, a, b]\nnudos: {A: 0, B: a + b}\nbarras: {v: [A, B]}\napoyos: {A: empotrado, B: empotrado}\n"
    html = pasoapaso.resolver(beam + "cargas: [{barra: v, en: a, P: P}]\n").html()
    text = text_of(html)
    assert "(Pab^2)/((a + b)^2)" in text
    assert "(a + b)(a + b)" not in text
    assert_can_be_redone(html)
