"""Cross: the length of its pages, the brief version and the conventions."""

import re

import pytest
from support.calculator import assert_can_be_redone
from support.cases import case
from support.cross_table import assert_adds_up, sheets_in
from support.dom import text_of
from support.pages import assert_well_laid_out, misprints

import pasoapaso

CONVENTION = "\nconvenio: {momentos: horario, flecha: abajo, flector: comprimido}\n"
UNDER_LOADS = """
nudos: {A: 0, B: 3, C: 6, D: 9, E: 12}
barras: {AB: [A, B], BC: [B, C], CD: [C, D], DE: [D, E]}
apoyos: {A: empotrado, C: rodillo, E: rodillo}
cargas: [{nudo: B, P: 60}, {nudo: D, P: 80}]
"""
KEPT_AND_TWISTED = """
seccion: {EI: 20000}
nudos: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 1], V: [8, 4]}
barras: {a: [A, B], b: [B, C], c: [C, D], v: [C, V]}
apoyos: {A: {tipo: articulado, kgiro: 8000}, D: articulado}
cargas: [{nudo: C, m: 35}, {nudo: V, fx: 4, P: 12.37}, {apoyo: D, dy: -1 cm}]
cross: {voladizos: conservar}
"""


def source(name):
    return case(name).path.read_text(encoding="utf-8")


EXERCISES = {"kept and twisted": KEPT_AND_TWISTED} | {
    name: source(name) for name in ("viga-cross", "viga-nudo-en-vano", "portico-pilar-inclinado", "portico-simbolico")
}


def text_for(text, **options):
    return text_of(pasoapaso.resolver(text, "cross").html(**options))


@pytest.mark.parametrize(("detail", "pages"), [("completo", 7), ("breve", 3)])
def test_the_course_beam_keeps_to_its_pages(detail, pages):
    document = pasoapaso.resolver(source("viga-cross"), "cross")._document(detalle=detail)
    assert len(assert_well_laid_out(document).filled) <= pages


@pytest.mark.parametrize("name", EXERCISES)
@pytest.mark.parametrize(("detail", "extra"), [("breve", ""), ("completo", CONVENTION)], ids=["brief", "convention"])
def test_every_line_can_be_redone(name, detail, extra):
    html = pasoapaso.resolver(EXERCISES[name] + extra, "cross").html(detalle=detail)
    assert_can_be_redone(html)
    assert misprints(html) == []
    assert sheets_in(html)
    for sheet in sheets_in(html):
        assert_adds_up(sheet)


def test_clockwise_moments_change_every_sign_of_the_course_table():
    (sheet,) = sheets_in(pasoapaso.resolver(source("viga-cross") + CONVENTION, "cross").html())
    assert sheet.row("mep") == ["95.0", "-67.5", "67.5", "-20.0"]
    assert sheet.row("final") == ["90.8", "-90.8", "35.4", "-35.4"]


def test_a_downward_sway_gives_a_deflection_and_its_multiplier_takes_another_letter():
    text = text_for(source("viga-nudo-en-vano") + CONVENTION)
    assert "Desplazamos el nudo M hacia abajo" in text
    assert "f_M = μ_1" in text
    assert "f_1" not in text
    assert "v_M = f_1" in text_for(source("viga-nudo-en-vano"))


def test_the_board_has_the_table_and_no_explanation_or_comparison():
    text = text_for(source("viga-cross"), detalle="breve")
    assert all(number in text for number in ("+30,4", "+17,1", "+15,2", "Cierre"))
    assert not any(words in text for words in ("cinco operaciones", "momentos exactos", "La rigidez K"))


def test_with_no_node_to_release_there_are_no_empty_steps():
    text = text_for(
        "nudos: {A: 0, B: 5}\nbarras: {a: [A, B]}\napoyos: {A: empotrado, B: rodillo}\ncargas: [{barra: a, q: 8}]"
    )
    assert not any(title in text for title in ("Rigideces de", "Coeficientes de", "Tabla de iteraciones"))


def test_three_shares_are_parted_by_semicolons():
    text = """
nudos: {A: [0, 0], B: [4, 0], C: [8, 0], D: [4, -2]}
barras: {a: [A, B], b: [B, C], c: [B, D]}
apoyos: {A: empotrado, C: empotrado, D: empotrado}
cargas: [{barra: a, q: 75}]
"""
    assert "0,25 · 100,0 = 25,0; 0,25 · 100,0 = 25,0; 0,50 · 100,0 = 50,0" in text_for(text)


def test_nodes_under_loads_cause_no_sway_unless_they_are_kept():
    steps = pasoapaso.resolver(UNDER_LOADS, "cross").resultados["pasos"]
    assert steps["mecanismos"] == []
    assert steps["estados"]["1"]["fase"]["tablas"][0]["numero_de_liberaciones"] == 1
    kept = pasoapaso.resolver(UNDER_LOADS + "cross: {simplificar: no}", "cross").resultados["pasos"]
    assert len(kept["traslaciones"]) == 2


def test_the_errors_against_the_exact_moments_are_the_same_in_either_convention():
    def errors(text):
        return re.findall(r"difieren como mucho en\s([\d,]+)", text_for(text))

    usual = errors(source("viga-cross"))
    assert usual and errors(source("viga-cross") + CONVENTION) == usual
