"""The pages of statics: their length, what they leave out, and their signs."""

from functools import partial

import pytest
from support.pages import lay_out
from support.sheets import having, marked, prepared, rounded
from support.wording import page_by, says

import pasoapaso

SIMPLE = "apoyos: {A: articulado, B: rodillo}\n"
ONE_BAR = SIMPLE + "nudos: {A: 0, B: 6}\nbarras: {AB: [A, B]}\n"
UNIFORM = ONE_BAR + "cargas: [{barra: AB, q: 10}]\n"
UNDER_A_NODE = (
    SIMPLE + "simbolos: [P, a, b]\nnudos: {A: 0, C: a, B: a+b}\nbarras: {AC: [A, C], CB: [C, B]}\n"
    "cargas: [{nudo: C, P: P}]\n"
)
OVERHANG = SIMPLE + "nudos: {A: 0, B: 6, C: 8}\nbarras: {AB: [A, B], BC: [B, C]}\ncargas: [{barra: [AB, BC], q: 10}]\n"
STAIR = SIMPLE + "nudos: {A: [0, 0], B: [4, 3]}\nbarras: {AB: [A, B]}\ncargas: [{barra: AB, en: 2, P: 20}]\n"
BRACKET = """
nudos: {A: [0, 0], B: [0, 3], C: [2, 3]}
barras: {a: [A, B], b: [B, C]}
apoyos: {A: empotrado}
cargas: [{nudo: C, P: 10}, {nudo: B, m: 4}, {barra: a, en: 1, m: 1}]
"""
CLOCKWISE = "convenio: {momentos: horario, flector: comprimido}\n"

page = partial(page_by, "estatica")


@pytest.mark.parametrize("source", [UNIFORM, UNDER_A_NODE], ids=["uniform", "under a node"])
@pytest.mark.parametrize(("detail", "most"), [("completo", 3), ("breve", 1)])
def test_a_simple_beam_is_short(source, detail, most):
    layout = lay_out(pasoapaso.resolver(source, "estatica")._document(detalle=detail))
    assert not layout.faults
    assert len(layout.filled) <= most


@pytest.mark.parametrize("convention", ["", CLOCKWISE])
def test_a_short_beam_has_its_laws_from_the_reactions_and_one_sign_for_its_moments(convention):
    text = page(OVERHANG + convention)
    assert not says(text, "Esfuerzos en los extremos de las barras")
    assert says(text, "V(x) = R_Ay − q_AB · x")
    assert says(text, "= −20 kN·m")
    assert not says(text, "= 20 kN·m")


def test_the_board_works_out_the_shears_that_are_no_reaction():
    text = page(OVERHANG, "breve")
    assert says(text, "26,67 − 10 · 6 = −33,33 kN")
    assert not says(text, "Comprobamos")


@pytest.mark.parametrize("detail", ["completo", "breve"])
def test_an_arm_on_an_inclined_bar_is_worked_out_and_its_load_has_a_name_of_its_own(detail):
    text = page(STAIR, detail)
    assert says(text, "2 · 0,8 = 1,6 m")
    assert says(text, "Q_AB = 20 kN")
    assert not says(text, "P_AB = 20 kN")


def test_a_trapezoid_s_letters_are_defined():
    text = page(ONE_BAR + "cargas: [{barra: AB, q: [4, 10]}]\n")
    assert says(text, "q_1 y q_2 son los valores de la carga")
    assert says(text, "q_y1 y q_y2 son las componentes")


@pytest.mark.parametrize(
    ("convention", "reaction", "noted"),
    [
        ("", "M_A = 15 kN·m", "= 20 kN·m el flector es −20"),
        (CLOCKWISE, "M_A = −15 kN·m", "= 16 kN·m el flector es −16"),
    ],
)
def test_an_end_moment_whose_sign_is_not_the_diagram_s_says_so(convention, reaction, noted):
    text = page(BRACKET + convention)
    assert says(text, reaction)
    assert says(text, noted)
    assert says(text, "los momentos antihorarios") != bool(convention)


@pytest.mark.parametrize("name", ["viga-gerber", "portico-triarticulado", "armadura-isostatica"])
def test_the_board_can_be_redone(name):
    assert not says(page(name, "breve"), "Sustituimos")


def test_a_clockwise_sheet_asks_and_accepts_clockwise_moments():
    source = BRACKET + CLOCKWISE
    answers = rounded(source, "estatica")
    assert answers["reacciones.M_A"] == "-15"
    assert having(marked(source, "estatica", answers), "bien") == list(answers)
    assert not any("antihorario" in step.note for step in prepared(source, "estatica")[0].steps)
