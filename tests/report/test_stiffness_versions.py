"""The stiffness method on the board, in a course's conventions, and on half a symmetric structure."""

from functools import partial

import pytest
from support.cases import case
from support.pages import lay_out
from support.sheets import having, marked, rounded
from support.wording import page_by, says

import pasoapaso

PORTAL = """
seccion: {EI: 12000}
nudos: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
barras: {AB: [A, B], BC: [B, C], CD: [C, D]}
apoyos: {A: empotrado, D: empotrado}
simetria: si
"""
PROPPED = "nudos: {A: 0, B: 6}\nbarras: {a: [A, B]}\napoyos: {A: empotrado, B: rodillo}\ncargas: [{barra: a, q: 10}]\n"
CONVENTION = "\nconvenio: {momentos: horario, flector: comprimido, flecha: abajo}\n"

page = partial(page_by, "rigidez")


def clockwise(name):
    return case(name).path.read_text(encoding="utf-8") + CONVENTION


@pytest.mark.parametrize(("detail", "most"), [("completo", 11), ("breve", 5)])
def test_the_course_s_sway_frame_keeps_to_its_pages(detail, most):
    layout = lay_out(pasoapaso.resolver("portico-traslacional", "rigidez")._document(detalle=detail))
    assert not layout.faults
    assert len(layout.filled) <= most


def test_only_the_full_version_has_the_second_strategy_and_neither_finds_a_shear_twice():
    full, brief = page("portico-traslacional"), page("portico-traslacional", "breve")
    assert says(full, "Segunda estrategia")
    assert not says(brief, "Segunda estrategia")
    for text in (full, brief):
        assert says(text, "V_a2 = −11,67 kN también V_a1")
        assert says(text, "cof_11")
        assert not says(text, "C_11")


def test_with_no_unknown_there_is_no_step_for_a_system():
    text = page(PROPPED)
    assert says(text, "no hay sistema que resolver")
    assert not says(text, "Matriz de rigidez")
    assert not says(text, "Esfuerzos en los grados de libertad")


def test_the_board_recovers_movements_only_where_one_is_asked():
    asking = PROPPED + "seccion: {EI: 9000}\nfuerzas: {movimientos: [{nudo: B, movimiento: giro}]}\n"
    assert says(page(asking, "breve"), "θ_B = 0,005 rad")  # qL³/48EI
    assert not says(page(PROPPED, "breve"), "θ_B")


def test_a_symmetric_portal_has_one_unknown_and_no_matrix():
    text = page(PORTAL + "cargas: [{barra: BC, q: 20}]\n")
    assert says(text, "la rigidez de BS es 2EI/L")
    assert says(text, "= 16 000 kN·m")  # 4EI/4 + 2EI/6
    assert says(text, "= 45 kN·m")
    assert says(text, "= −22,5 kN·m")
    assert says(text, "= −0,01125 m")  # at midspan, 5qL⁴/384EI − ML²/8EI
    assert not says(text, "[K]")
    assert not says(text, "Segunda estrategia")


@pytest.mark.parametrize("convention", ["", CONVENTION])
def test_an_antisymmetric_half_bar_takes_six_times_the_whole_bar_s_stiffness(convention):
    text = page(PORTAL + "cargas: [{nudo: B, fx: 5}, {nudo: C, fx: 5}]\n" + convention)
    assert says(text, "la rigidez de BS es 6EI/L")
    assert says(text, "= 24 000 kN·m")  # 4EI/4 + 6EI/6


@pytest.mark.parametrize("detail", ["completo", "breve"])
@pytest.mark.parametrize("name", ["portico-con-voladizo", "viga-gerber", "portico-con-muelle"])
def test_each_line_redoes_in_the_other_convention(name, detail):
    assert not says(page(clockwise(name), detail), "antihorari")


def test_clockwise_moments_change_the_sign_of_the_coupling_terms_and_the_sheet_is_marked_so():
    source = clockwise("portico-traslacional")
    answers = rounded(source, "rigidez")
    assert (answers["matriz.K_BC"], answers["matriz.K_BΔ"]) == ("3,33e+03", "-3,75e+03")
    assert answers["movimientos.θ_B"] == "0,0138"
    assert having(marked(source, "rigidez", answers), "bien") == list(answers)
    assert "6EI/L² en vez de 3EI/L²" in marked(source, "rigidez", {"matriz.K_CΔ": "-3750"})["matriz.K_CΔ"]["causa"]
