"""Cross: the course's tables, tables that add up as printed, the options, sway, and what it refuses."""

import re
from decimal import Decimal
from functools import cache
from pathlib import Path

import pytest
from support.calculator import assert_can_be_redone
from support.cases import case, number
from support.cross_table import assert_adds_up, sheets_in
from support.dom import text_of
from support.pages import assert_well_laid_out, misprints

import pasoapaso


def source(name, extra=""):
    return case(name).path.read_text(encoding="utf-8") + "\n" + extra


def building(bays, floors):
    nodes = {f"{chr(65 + i)}{j}": [5 * i + (i > 1), 3 * j] for j in range(floors + 1) for i in range(bays + 1)}
    columns = {f"p{node}": [f"{node[0]}{int(node[1]) - 1}", node] for node in nodes if node[1] != "0"}
    beams = {f"v{node}": [chr(ord(node[0]) - 1) + node[1], node] for node in nodes if node[1] != "0" and node[0] != "A"}
    supports = {node: "empotrado" for node in nodes if node[1] == "0"}
    loads = [{"barra": list(beams), "q": 25}, {"nudo": f"A{floors}", "fx": 10}]
    return f"seccion: {{EI: 30000}}\nnudos: {nodes}\nbarras: {columns | beams}\napoyos: {supports}\ncargas: {loads}\n"


PORTAL = """
nudos: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
barras: {a: [A, B], b: [B, C], c: [C, D]}
apoyos: {A: empotrado, D: empotrado}
"""
STRUCTURES = {
    "course": source("viga-cross"),
    "kept": source("viga-cross", "cross: {voladizos: conservar}"),
    "simultaneous": source("portico-dos-plantas", "cross: {orden: simultaneo}"),
    "listed": source("viga-cross", "cross: {orden: [B, C]}"),
    "long": source("portico-dos-plantas", "cross: {tolerancia: 1e-4}"),
    "split": building(2, 2),
    "split and simultaneous": building(2, 2) + "cross: {orden: simultaneo}",
    "cut short": building(2, 2) + "cross: {tolerancia: 1e-9}",
    "small moments": PORTAL + "cargas: [{barra: b, q: 0.2}, {nudo: B, fx: 0.1}]",
    "symmetric": PORTAL + "cargas: [{barra: b, q: 40}]",
    "sway alone": PORTAL + "cargas: [{nudo: B, fx: 30}]",
    "couples, spring and cantilever": """
seccion: {EI: 20000}
nudos: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 1], V: [8, 4]}
barras: {a: [A, B], b: [B, C], c: [C, D], v: [C, V]}
apoyos: {A: {tipo: articulado, kgiro: 8000}, D: articulado}
cargas: [{nudo: B, m: 35}, {nudo: V, fx: 4, P: 12}, {barra: c, qx: -6}, {apoyo: D, dy: -1 cm}]
""",
    "cancelled by the sway": """
seccion: {EI: 12000}
nudos: {A: [0, 0], B: [0, 5], C: [0, 8], D: [7.2, 0], E: [7.2, 5], F: [7.2, 8]}
barras: {AB: {nudos: [A, B], EI: 6000}, BC: [B, C], DE: [D, E], EF: [E, F], BE: [B, E], CF: [C, F]}
rotulas: [F]
apoyos: {A: empotrado, D: {tipo: rodillo, angulo: 30}}
cargas: [{apoyo: D, dy: -0.02}]
""",
    "unequal stiffnesses": """
seccion: {EI: 0.0002}
nudos: {A: [0, 0], B: [0, 3], C: [8, 0], D: [8, 3]}
barras: {AB: {nudos: [A, B], EI: 60000}, DC: [D, C], BD: [B, D]}
apoyos: {A: articulado, C: {tipo: rodillo, angulo: 45}}
cargas: [{nudo: C, P: 20}]
""",
} | {
    name: source(name)
    for name in (
        "portico-traslacional",
        "portico-dos-plantas",
        "portico-dos-aguas",
        "portico-pilar-inclinado",
        "portico-simbolico",
        "portico-temperatura-uniforme",
        "viga-simbolica",
        "viga-asiento-y-giro",
        "viga-nudo-en-vano",
    )
}


@cache
def solution(name):
    return pasoapaso.resolver(STRUCTURES[name], "cross")


@cache
def page(name):
    return solution(name).html()


def steps(name):
    return solution(name).resultados["pasos"]


def state(name):
    return steps(name)["estados"]["1"]


def released(sheet):
    return ["".join(rows["liberacion"]) for rows in sheet.releases.values()]


def printed(cells):
    return [str(value) for value in cells.values()]


def test_the_course_table_with_the_cantilever_removed():
    (sheet,) = sheets_in(page("course"))
    assert sheet.row("coef-c") == ["0.31", "0.69", "0.64", "0.36"]
    assert sheet.row("coef-t") == ["0", "0.5", "0.5", "0"]
    assert sheet.row("mep") == ["-95.0", "67.5", "-67.5", "20.0"]
    assert released(sheet) == ["C", "B", "C", "B"]  # the notes stop one release too soon
    shares = [printed(rows["reparto"]) for rows in sheet.releases.values()]
    assert shares[:3] == [["30.4", "17.1"], ["3.8", "8.5"], ["-2.7", "-1.5"]]
    assert (sheet.row("cierre"), sheet.row("final")) == (["-0.3", "-0.2"], ["-90.8", "90.8", "-35.4", "35.4"])
    assert [printed(sheet.releases[n]["transmision"]) for n in (1, 2)] == [["15.2"], ["4.2"]]  # 4,25 is a tie


def test_the_course_table_with_the_cantilever_kept():
    (sheet,) = sheets_in(page("kept"))
    assert sheet.row("coef-c") == ["0.00", "1.00", "0.31", "0.69", "0.64", "0.36"]
    assert sheet.row("mep") == ["-60.0", "83.3", "-83.3", "67.5", "-67.5", "20.0"]
    assert released(sheet)[:3] == ["C", "A", "B"]
    assert printed(sheet.releases[1]["reparto"]) == ["30.4", "17.1"]


def test_later_steps_use_its_own_moments_and_the_last_table_sets_them_beside_the_exact_ones():
    assert solution("course").resultados["estados"]["1"]["extremos"]["b"]["B"]["m"] == 90.8
    assert state("course")["momentos_exactos"]["b"] == pytest.approx({"B": 90.71, "C": -35.38}, abs=0.005)
    assert "M_b1 90,80 90,71 +0,09 0,10 | M_c1 35,40 35,38 +0,02 0,06" in text_of(page("course"))


@pytest.mark.parametrize("name", STRUCTURES)
def test_every_table_adds_up_and_every_line_can_be_redone(name):
    sheets = sheets_in(page(name))
    assert sheets
    for sheet in sheets:
        assert_adds_up(sheet)
    assert_can_be_redone(page(name))
    assert misprints(page(name)) == []


@pytest.mark.parametrize("name", STRUCTURES)
def test_the_reactions_balance_the_loads_exactly(name):
    for case_ in solution(name)._solution.runs[0].record.cases:
        assert [line for line in case_.closing.balance.totals if abs(float(line.value)) > 1e-20] == []


def test_the_first_release_is_spelt_out_with_the_course_numbers():
    text = text_of(page("course"))
    for operation in ("−67,5 + 20,0 = −47,5", "0,64 · 47,5 = 30,4; 0,36 · 47,5 = 17,1", "0,5 · 30,4 = 15,2"):
        assert operation in text


def test_forces_that_are_only_the_table_s_error_are_named():
    # The load on B goes straight down its column, and keeps the whole from being symmetric.
    heated = PORTAL + "seccion: {EI: 30000, alfa: 1e-5, h: 0.4}\ncargas: [{barra: b, gradiente: 27}, {nudo: B, P: 5}]"
    heated += "\ncross: {orden: [B, C]}"
    assert "valen cero V_b1, V_b2, N_c y R_Dy" in text_of(pasoapaso.resolver(heated, "cross").html())
    assert "cero" not in text_of(page("course")).rpartition("Comparación con los momentos exactos")[2]


def test_the_text_follows_the_structure():
    assert "el nudo B se irá hacia la derecha" in text_of(page("portico-traslacional"))
    assert "En las barras a y c son nulos" in text_of(page("portico-traslacional"))
    assert "solo se desplazan lo que se les impone" in text_of(page("viga-asiento-y-giro"))
    assert "el único error de Cross es el redondeo" in text_of(page("viga-simbolica"))
    assert "el error viene de parar la tabla" in text_of(page("course"))


@pytest.mark.parametrize(("right", "wrong"), [("+15,2", "+15,3"), ("−0,3", "−0,4")])
def test_a_wrong_cell_is_caught(right, wrong):
    (sheet,) = sheets_in(page("course").replace(right, wrong))
    with pytest.raises(AssertionError):
        assert_adds_up(sheet)


def test_the_release_orders():
    assert released(sheets_in(page("listed"))[0])[:3] == ["B", "C", "B"]
    assert released(sheets_in(page("simultaneous"))[0])[0] == "CDE"


@pytest.mark.parametrize(("name", "tolerance"), [("course", "1"), ("long", "1e-4"), ("small moments", "0.01")])
def test_it_stops_as_soon_as_every_imbalance_is_below_the_tolerance(name, tolerance):
    sheet = sheets_in(page(name))[0]
    assert max(map(abs, sheet.rows["residuo"].values())) < Decimal(tolerance)
    assert all(abs(r) >= Decimal(tolerance) for rows in sheet.releases.values() for r in rows["liberacion"].values())


def test_a_lowered_tolerance_is_explained():
    assert "pasaría del 2 %" in text_of(page("small moments"))
    assert "2 %" not in text_of(page("course"))


def test_moments_that_the_sway_nearly_cancels_are_still_accurate():
    assert solution("cancelled by the sway").resultados["estados"]["1"]["comprobacion"] < 0.02
    assert "Afinamos más de lo habitual" in text_of(page("cancelled by the sway"))


def test_the_default_tolerance_is_in_the_units_of_the_file():
    text = PORTAL + "unidades: {fuerza: t, longitud: m}\ncargas: [{barra: b, q: 4}]"
    found = pasoapaso.resolver(text, "cross").resultados["pasos"]["estados"]["1"]
    assert found["fase"]["tablas"][0]["tolerancia"] == 0.1


@pytest.mark.parametrize("name", ["portico-traslacional", "portico-dos-plantas", "portico-dos-aguas", "sway alone"])
def test_the_sways_cancel_the_holding_forces_and_the_sum_balances_each_node(name):
    found, sways = state(name), steps(name)["traslaciones"]
    assert len(sways) == solution(name).resultados["grado_traslacional"]
    for index, force in enumerate(found["fase"]["fijacion"]):
        corrections = [f * sway["fase"]["fijacion"][index] for f, sway in zip(found["factores"], sways)]
        assert force + sum(corrections) == pytest.approx(0, abs=1e-9)
    for node in steps(name)["suma_K"]:
        assert abs(sum(ends.get(node, 0) for ends in found["momentos"].values())) < 1e-7


def test_the_sway_is_the_one_that_the_course_finds_by_stiffness():
    assert state("portico-traslacional")["traslaciones_reales"] == pytest.approx([0.0213], rel=0.01)


def test_a_symmetric_frame_needs_no_imposed_sway():
    assert steps("symmetric")["traslaciones"] == []
    assert "así que no hay traslación" in text_of(page("symmetric"))
    assert "Fuerza de fijación" not in text_of(page("symmetric"))


def test_with_letters_the_table_is_in_multiples_and_its_decimals_stay_decimals():
    (table,) = state("portico-simbolico")["fase"]["tablas"]
    assert number(table["factor"], {"q": 2, "L": 3}) == 18
    assert max(table["MEP"]) == 0.333
    for name in ("portico-simbolico", "viga-simbolica"):
        assert "en múltiplos de qL^2" in text_of(page(name))
        assert not re.search(r"/\(?\d{3}", text_of(page(name)).rpartition("Comparación con los momentos exactos")[0])


def test_a_wide_table_is_split_by_nodes_within_the_margins():
    assert "parte 2 de 2" in text_of(page("split"))
    assert len(sheets_in(page("split"))[0].rows["final"]) == 20
    assert_well_laid_out(solution("split")._document())


def test_what_is_left_out_is_said():
    assert "cada liberación ocupa una sola fila" in text_of(page("long"))
    assert "«Las demás» da su suma" in text_of(page("cut short"))
    text = text_of(pasoapaso.resolver(building(4, 4), "cross").html())
    assert "la tabla se escribe girada" in text
    assert "se omiten las demás traslaciones" in text


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        (source("armadura-isostatica"), "solo hay axiles"),
        (source("emparrillado"), "planos"),
        (source("viga-muelles"), "muelle de traslación"),
        (PORTAL + "axil: deformable\nseccion: {EI: 1e4, EA: 1e6}\ncargas: [{barra: b, q: 4}]", "se deforman a axil"),
        (PORTAL.replace("6", "L") + "simbolos: [L]\ncargas: [{barra: b, q: 4}]", "dependen de L"),
        (PORTAL + "cargas: [{barra: b, q: 4e6}]\ncross: {tolerancia: 1e-29}", "tolerancia"),
    ],
    ids=["truss", "grid", "spring", "deformable", "letters", "too fine"],
)
def test_a_refusal_gives_the_reason_and_another_method(text, reason):
    with pytest.raises(pasoapaso.ErrorDeEjercicio, match=rf"{reason}.*(rigidez|directa)"):
        pasoapaso.resolver(text, "cross")


def test_the_manual_names_every_key_of_the_steps():
    manual = (Path(__file__).parents[2] / "docs/metodos/cross.md").read_text(encoding="utf-8")
    top, found = steps("portico-traslacional"), state("portico-traslacional")
    table = found["fase"]["tablas"][0]
    lists = [top["columnas"], top["mecanismos"], top["traslaciones"], table["liberaciones"]]
    keys = {key for part in (top, found, found["fase"], table, *(items[0] for items in lists)) for key in part}
    assert [key for key in keys if f"`{key}`" not in manual] == []
