"""What the force method's pages leave out, in each version, and how they read in a course's convention."""

import re
from functools import cache

import pytest
from support.calculator import assert_can_be_redone
from support.cases import case
from support.dom import parse, text_of
from support.pages import misprints
from support.sheets import having, marked, rounded

import pasoapaso
from pasoapaso.backends import pdf
from pasoapaso.document.options import Options
from pasoapaso.methods.solving import solve
from pasoapaso.reading import read_text
from pasoapaso.report.document import solution_document

CONVENTION = "\nconvenio: {momentos: horario, flector: comprimido, flecha: abajo}\n"
PROPPED = """
simbolos: [q, L]
nudos: {A: 0, B: L}
barras: {AB: [A, B]}
apoyos: {A: empotrado, B: rodillo}
cargas: [{barra: AB, q: q}]
"""
PORTAL = """
nudos: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
barras: {a: [A, B], b: [B, C], c: [C, D]}
apoyos: {A: empotrado, D: empotrado}
"""
TWO_BAYS = """
nudos: {A: [0, 0], B: [0, 3], C: [5, 0], D: [5, 3], E: [10, 0], F: [10, 3]}
barras: {a: [A, B], b: [C, D], c: [E, F], d: [B, D], e: [D, F]}
apoyos: {A: empotrado, C: empotrado, E: empotrado}
cargas: [{barra: d, q: 10}]
"""
OWN = {
    "propped": PROPPED,
    "propped, 2EI": PROPPED.replace("[q, L]", "[q, L, EI]\nseccion: {EI: 2*EI}"),
    "portal": PORTAL + "cargas: [{barra: b, q: 20}]",
    "half a portal": PORTAL + "cargas: [{barra: b, q: 20}]\nsimetria: si",
    "sinking portal": PORTAL + "seccion: {EI: 9000}\ncargas: [{apoyo: [A, D], dy: -0.01}]",
    "turned clamp": """
seccion: {EI: 20000}
nudos: {A: 0, B: 6}
barras: {a: [A, B]}
apoyos: {A: empotrado, B: rodillo}
cargas: [{barra: a, q: 10}, {apoyo: A, giro: 0.002}]
fuerzas: {incognitas: [{apoyo: A, reaccion: m}], movimientos: [{nudo: B, movimiento: giro}]}
""",
    "cantilever": """
seccion: {EI: 9000}
nudos: {A: 0, B: 3}
barras: {a: [A, B]}
apoyos: {A: empotrado}
cargas: [{nudo: B, P: 10}]
fuerzas: {movimientos: [{nudo: B, movimiento: dy}, {nudo: B, movimiento: giro}]}
""",
    "couples on a spring": """
seccion: {EI: 12000}
nudos: {A: 0, B: 5, C: 9}
barras: {a: [A, B], b: [C, B]}
apoyos: {A: {tipo: articulado, kgiro: 4000}, B: {ky: 2000}, C: empotrado}
cargas: [{barra: a, en: 2, m: 30}, {barra: b, q: 6, hasta: 3}, {nudo: B, m: 8}]
""",
}


def source(name):
    return OWN.get(name) or case(name).path.read_text(encoding="utf-8")


@cache
def page(name, detail="completo", convention=""):
    return pasoapaso.resolver(source(name) + convention, "fuerzas").html(detalle=detail)


def words(*arguments):
    return text_of(page(*arguments))


@pytest.mark.skipif(not pdf._weasyprint(), reason="WeasyPrint cannot load Pango here")
@pytest.mark.parametrize(
    ("name", "detail", "most"),
    [
        ("propped", "completo", 5),
        ("propped", "breve", 2),
        ("portico-matriz-beta", "completo", 22),
        ("portico-matriz-beta", "breve", 10),
    ],
)
def test_the_course_s_page_counts_hold(name, detail, most):
    document = solution_document(solve(read_text(source(name)), ["fuerzas"]), Options(detail))
    assert len(pdf.laid_out(document).pages) <= most


@pytest.mark.parametrize(("detail", "convention"), [("breve", ""), ("completo", CONVENTION), ("breve", CONVENTION)])
@pytest.mark.parametrize("name", [*OWN, "viga-asiento-y-giro", "armadura-torre", "portico-marco-cerrado"])
def test_every_line_can_be_redone(name, detail, convention):
    assert_can_be_redone(page(name, detail, convention))
    assert not misprints(page(name, detail, convention))


@pytest.mark.parametrize("detail", ["completo", "breve"])
def test_one_unknown_is_a_quotient(detail):
    text = words("propped", detail)
    assert "X_1 = −(EI·δ_10)/(EI·δ_11)" in text
    assert not re.search("β|δ′|EI_0", text)
    assert not parse(page("propped", detail)).find("matrices")


def test_a_stiffness_that_is_not_the_letter_ei_keeps_its_own_name():
    assert "EI·δ" not in words("propped, 2EI")
    assert "δ′_11" in words("propped, 2EI")


def test_beta_is_for_several_load_states():
    assert "β" not in words("portal")
    assert "δ_3 = 0:" in words("portal")


@pytest.mark.parametrize("detail", ["completo", "breve"])
def test_the_course_s_numbers_stand(detail):
    numerals = re.findall(r"−?\d+,\d+", words("portico-matriz-beta", detail))
    printed = [float(numeral.replace("−", "-").replace(",", ".")) for numeral in numerals]
    for value in (5.633, -3.449, 3.133, 5.232, -1.783, 3.966, -0.451, -0.208, 0.263, -0.321, 0.020, -0.524, 0.841):
        assert any(abs(value - found) < 6e-4 for found in printed), value


def test_no_reaction_is_found_twice():
    text = words("propped")
    assert "Ya tenemos R_By = X_1 =" in text
    assert "Aislamos" not in text
    assert "Aislamos el nudo de cada apoyo" not in words("portal")


def test_parts_that_change_from_state_to_state_are_named_each_time():
    text = text_of(pasoapaso.resolver(TWO_BAYS, "fuerzas").html())
    states = text.split("Estado X_")[1:]
    assert len(states) == 6
    assert all("Las ecuaciones con superíndice son de las partes" in state for state in states)
    assert words("portico-matriz-beta").count("Las ecuaciones con superíndice") == 1


def test_a_state_without_forces_says_so_once():
    text = words("sinking portal")
    assert "Las incógnitas son nulas: no hay esfuerzos ni reacciones" in text
    assert "Superposición" not in text


def test_an_idle_change_of_length_brings_no_letter_of_its_own():
    text = words("viga-asiento-y-giro")
    assert not re.search("n_i|ΔL", text)
    assert "Se mueven dos apoyos: A gira en sentido antihorario" in text


def test_the_board_has_no_explanations_sketches_or_check():
    brief = page("portico-matriz-beta", "breve")
    assert not parse(brief).find("productos") and not parse(brief).find("integrales")
    assert not re.search("Maxwell|Comprobación de la compatibilidad", text_of(brief))


def test_half_a_portal_is_a_cantilever_and_stops_before_the_laws():
    half, _, whole = words("half a portal").rpartition("La estructura entera")
    # The beam's moment at midspan is qL²/8 − 45, and the thrust is (45 + 22,5)/4.
    assert "R_Sx = X_1 = −16,88 kN y M_S = X_2 = 45 kN·m" in half
    assert "M(x) =" not in half and "M(x) =" in whole


def test_a_clamp_s_moment_and_its_turn_are_clockwise_where_the_course_says():
    # qL²/8 + 3EIθ/L = 45 + 20, anticlockwise.
    assert "M_A = X_1 = 65 kN·m" in words("turned clamp")
    text = words("turned clamp", "completo", CONVENTION)
    assert "M_A = X_1 = −65 kN·m" in text
    assert "positivo en sentido horario" in text
    assert "gira en sentido antihorario (θ_A = −0,002 rad)" in text


def test_a_deflection_is_positive_downwards_where_the_course_says():
    # PL³/3EI and PL²/2EI.
    assert "v_B = −0,01 m θ_B = −0,005 rad" in words("cantilever")
    text = words("cantilever", "completo", CONVENTION)
    assert "f_B = 0,01 m θ_B = 0,005 rad" in text
    assert "0,01 m el nudo baja" in text and "0,005 rad el nudo gira en sentido horario" in text


def test_the_sketches_of_the_products_turn_over_with_the_diagrams():
    def sense(convention):
        """Whether the first sketch, a positive triangle, hangs below its axis."""
        cell = page("propped", "completo", convention).split('class="factores">')[1]
        outline = re.search(r'(?:points| d)="([^"]*)"', cell)[1]
        heights = [float(number) for number in re.findall(r"-?[\d.]+", outline)[1::2]]
        return max(heights) > heights[0]

    assert sense("") and not sense(CONVENTION)


def test_the_sheet_is_asked_and_marked_in_the_course_s_convention():
    text = source("turned clamp") + CONVENTION
    answers = rounded(text, "fuerzas")
    (unknown,) = (path for path in answers if path.endswith("incognitas.X_1"))
    assert answers[unknown] == "-65"
    assert set(having(marked(text, "fuerzas", answers), "bien")) == set(answers)
    assert having(marked(text, "fuerzas", {unknown: "65"}), "bien") == []
