"""What the pages of the direct stiffness method show, and that a calculator can redo it."""

from functools import cache

import pytest
from support.calculator import assert_can_be_redone
from support.cases import AWKWARD, case
from support.dom import parse, text_of
from support.pages import assert_well_laid_out, misprints
from support.svg import Drawing, figures_in

from pasoapaso.algebra.number import ONE
from pasoapaso.backends.html import html_of
from pasoapaso.document.options import Options
from pasoapaso.methods.direct.bar_balance import bar_sums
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


CORNER = "seccion: {EI: 10000}\nnudos: {A: [0, 0], B: [0, 4], C: [5, 4]}\nbarras: {a: [A, B], b: [B, C]}\n"
TYPED = {
    "nave": SHED,
    "escuadra": CORNER + "apoyos: {A: empotrado, C: articulado}\ncargas: [{barra: b, q: 10}, {apoyo: A, dy: -0.01}]",
    "rampa": CORNER + "apoyos: {A: empotrado, C: {tipo: rodillo, angulo: 20}}\ncargas: [{barra: b, q: 10}]",
    "apuntalada": "nudos: {A: 0, B: 8}\nbarras: {a: [A, B]}\napoyos: {A: empotrado, B: rodillo}\n"
    "cargas: [{barra: a, q: 10}]",
    "larga": f"seccion: {{EI: 1000}}\nnudos: { ({f'N{i}': 4 * i for i in range(18)}) }\n"
    f"barras: { ({f'b{i}': [f'N{i}', f'N{i + 1}'] for i in range(17)}) }\n"
    f"apoyos: { ({f'N{i}': 'rodillo' if i else 'empotrado' for i in range(18)}) }\ncargas: [{{barra: b1, q: 10}}]",
}
COURSE = "\nconvenio: {momentos: horario, flector: comprimido, flecha: abajo}"


@cache
def document(name, detail="completo", convention=""):
    source = TYPED.get(name) or case(name).path.read_text(encoding="utf-8")
    return solution_document(solve(read_text(source + convention), ["directa"]), Options(detail))


@cache
def page(name, *how):
    return html_of(document(name, *how))


def text(name, *how):
    return text_of(page(name, *how)).replace(" ", "")


def grids(name, *how):
    """The cells of each matrix and vector, by rows."""
    tables = parse(page(name, *how)).find("mx")
    rows = (
        [[cell for cell in row.elements if cell.tag == "td"] for row in t.walk() if row.tag == "tr"] for t in tables
    )
    return [[row for row in found if row] for found in rows]


@pytest.mark.parametrize("name", [*AWKWARD, "portico-sap-siete-plantas", "nave"])
def test_a_calculator_can_redo_it(name):
    assert_can_be_redone(page(name))
    assert not misprints(page(name))


@pytest.mark.parametrize("name", [*AWKWARD, "portico-con-muelle", "emparrillado", "escuadra", "rampa"])
def test_a_calculator_can_redo_the_board_in_another_convention(name):
    assert_can_be_redone(page(name, "breve", COURSE))
    assert not misprints(page(name, "breve", COURSE))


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
        ("portico-con-muelle", "GIC=3·3−4=5"),
        ("portico-con-muelle", "quedancuatroincógnitas"),
        ("portico-con-muelle", "ΣF′_x=−73,39+102,19−5,76·5=0"),
        ("portico-traslacional", "GIC=4·3−5−3=4"),
        ("armadura-triangular", "R_1x|R_1y|0|R_2y|P|0|=(EA)/(4L)"),
        ("armadura-triangular", "0|0|u_2|0|u_3|v_3|"),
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
    assert "Omitimoslasmatricesdelasdemásbarras" in text("portico-sap-siete-plantas")
    assert text("portico-sap-siete-plantas").count("semarcadóndeestánsus") == 1


def test_twelve_columns_fit_the_page():
    assert_well_laid_out(document("portico-espacial"))


def test_the_restrained_rows_and_columns_are_struck_out():
    (K,) = (grid for grid in grids("armadura-triangular") if len(grid) == len(grid[0]) == 6)
    held = [True, True, False, True, False, False]  # a pin at node 1, and a roller at node 2
    assert [["tf" in cell.classes for cell in row] for row in K] == [[flag] * 6 for flag in held]
    assert [["tc" in cell.classes for cell in row] for row in K] == [held] * 6


def test_the_loads_are_drawn_as_two_states():
    """A propped beam of 5 m under 10 kN/m holds 5qL/8, 3qL/8 and qL²/8."""
    held, nodal = (
        next(parse(svg).text for svg in figures_in(page("escuadra")) if words in svg)
        for words in ("con los nudos sujetos", "Las cargas de los nudos")
    )
    assert all(value in held and value in nodal for value in ("31,25", "18,75"))
    assert "kN/m" in held and "kN/m" not in nodal
    assert "Nudossujetos" not in text("armadura-triangular")


@pytest.mark.parametrize(
    "name", ["nave", "portico-espacial", "emparrillado", "viga-sympy-trapecial-par", "viga-gerber"]
)
def test_every_bar_balances(name):
    source = TYPED.get(name) or case(name).path.read_text(encoding="utf-8")
    for solved in solve(read_text(source + COURSE), ["directa"]).main.record.states:
        sums = [float(line.value) for forces in solved.bars.values() for line in bar_sums(forces)]
        assert sums and sums == pytest.approx([0] * len(sums), abs=1e-9)


@pytest.mark.parametrize("name", ["escuadra", "apuntalada", "viga-muelles", "armadura-acciones-impuestas"])
def test_no_matrix_has_a_single_entry(name):
    assert not [grid for grid in grids(name) if len(grid) == len(grid[0]) == 1]


def test_without_unknowns_there_is_no_stiffness_matrix():
    assert not grids("apuntalada")
    assert "R_Ay=50kN" in text("apuntalada")


def test_an_inclined_support_uses_the_cosine_that_was_worked_out():
    assert "u″_Ccosα″_b−u_B=0" in text("rampa")
    assert "λ" not in text("rampa")


def test_clockwise_moments_change_the_coupling_terms():
    assert "012EI/L^36EI/L^20−12EI/L^36EI/L^2" in text("escuadra")
    assert "012EI/L^3−6EI/L^20−12EI/L^3−6EI/L^2" in text("escuadra", "breve", COURSE)
    assert "f_B=−v_B=−(−0,01)=0,01m" in text("escuadra", "breve", COURSE)


def test_the_board_has_no_checks_but_defines_the_signs_in_space():
    board = text("emparrillado", "breve", COURSE)
    assert "T=−M′_i,x" in board and "delladocomprimido" in board
    assert not [word for word in ("ΣF", "Eliminamos", "Deformada") if word in board]


def test_the_board_of_a_long_beam_still_gives_its_movements():
    assert "Movimientosdelosnudos" in text("larga", "breve")


@pytest.mark.parametrize(
    ("name", "detail", "most"), [("apuntalada", "completo", 5), ("armadura-triangular", "breve", 4)]
)
def test_it_is_short(name, detail, most):
    assert len(assert_well_laid_out(document(name, detail)).filled) <= most
