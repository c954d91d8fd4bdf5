"""What the pages of the direct stiffness method show, and that a calculator can redo it."""

from functools import cache

import pytest
from support.calculator import assert_can_be_redone
from support.cases import AWKWARD, case
from support.dom import text_of
from support.pages import assert_well_laid_out, misprints
from support.svg import Drawing, figures_in

from pasoapaso.algebra.number import ONE
from pasoapaso.backends.html import html_of
from pasoapaso.methods.direct.view.elimination import elimination
from pasoapaso.methods.direct.view.factor import Setting
from pasoapaso.methods.solving import solve
from pasoapaso.reading import read_file, read_text
from pasoapaso.report.document import solution_document

SHED = """
tipo: portico3d
seccion: {E: 2e8, G: 8e7, A: 0.01, I: 1e-4, J: 3e-5}
nudos: {A: [0, 0, 0], B: [0, 3, 0], C: [5, 3, 0], D: [5, 4, 4], E: [5, 0, 4]}
barras: {a: [A, B], b: [B, C], c: {nudos: [C, D], rotulas: [C]}, d: [E, D], t: {nudos: [A, C], biela: true}}
apoyos: {A: empotrado, E: {impide: [y, z, giro_x], kx: 4000, angulo: 30}}
cargas: [{barra: b, q: 12}, {barra: c, en: 1, fx: 3, mz: 2}, {nudo: D, fx: 10}, {apoyo: A, dy: -0.005}]
"""


@cache
def document(name):
    exercise = read_text(SHED) if name == "nave" else read_file(case(name).path)
    return solution_document(solve(exercise, ["directa"]))


@cache
def page(name):
    return html_of(document(name))


def text(name):
    return text_of(page(name)).replace(" ", "")


@pytest.mark.parametrize("name", [*AWKWARD, "portico-sap-siete-plantas", "nave"])
def test_a_calculator_can_redo_it(name):
    assert assert_can_be_redone(page(name)).matrices
    assert not misprints(page(name))


def test_a_wrong_entry_would_be_caught():
    with pytest.raises(AssertionError, match="the operands give"):
        assert_can_be_redone(page("portico-con-muelle").replace(">5040<", ">5140<", 1))


@pytest.mark.parametrize(
    ("name", "printed"),
    [
        ("armadura-triangular", "[K*]=(EA)/(4L)u_2u_3v_3|5−1√3u_2|−120u_3|√306v_3|"),
        ("armadura-triangular", "[K_11]=[k_ii^1-2]+[k_ii^1-3]=(EA)/(4L)40|00|+(EA)/(4L)1√3|√33|=(EA)/(4L)5√3|√33|"),
        ("armadura-torre", "=(EA)/(12)4+2√20|08+2√2|"),
        ("armadura-torre", "Barras1-3,2-4,3-5y4-6,igualesyconlamismaorientación"),
        ("armadura-cuadrada", "(EA/L)_1-3=(8EA)/(7,071)=1,131EA"),
        ("armadura-cuadrada", "0,9657−0,5657−0,40"),
        ("armadura-siete-barras", "=(√5EA)/(50)8/5+√54/5|4/52/5|"),
        ("portico-con-muelle", "37123+10000=47123kN/m"),
        ("mensula-atirantada", "=119,98kN(tracción)"),
        ("portico-traslacional", "u_C−u_B=0"),
        ("portico-intraslacional", "[K_m]=θ_Bθ_C|130002500θ_B|250020000θ_C|"),
    ],
)
def test_it_shows_what_the_notes_show(name, printed):
    assert printed in text(name)


@pytest.mark.parametrize("name", ["armadura-triangular", "armadura-cuadrada", "portico-con-muelle", "viga-cross"])
def test_the_elimination_reaches_the_movements(name):
    record = solve(read_file(case(name).path), ["directa"]).main.record
    system = record.states[0].movements.system
    worked = elimination(system, Setting(record).factor or ONE)
    found = [float(line.value) for line in worked.movements or reversed(worked.unknowns)]
    assert found == pytest.approx([float(movement.value) for movement in system.result.column])
    assert "Eliminamos" in text(name)


def test_a_long_elimination_is_left_to_the_calculator():
    assert "Eliminamos" not in text("armadura-torre")
    assert "conunacalculadora" in text("armadura-torre")


def test_a_bar_that_does_not_work_shows_why():
    assert "e_2-5=v_5−v_2=" in text("armadura-siete-barras")


def test_a_space_frame_draws_every_force():
    for legend in ("Axiles,N", "Cortantes,V_y", "Cortantes,V_z", "Torsores,T", "Flectores,M_y", "Flectores,M_z"):
        assert legend in text("portico-espacial")


@pytest.mark.parametrize("name", ["emparrillado", "portico-espacial", "armadura-espacial", "nave"])
def test_no_label_of_a_space_figure_is_covered(name):
    assert not [fault for svg in figures_in(page(name)) for fault in Drawing(svg).faults()]


def test_a_large_frame_says_what_it_leaves_out():
    assert "Seomitenlasmatricesdelasdemásbarras" in text("portico-sap-siete-plantas")
    assert text("portico-sap-siete-plantas").count("semarcadóndeestánsus") == 1


def test_twelve_columns_fit_the_page():
    assert_well_laid_out(document("portico-espacial"))
