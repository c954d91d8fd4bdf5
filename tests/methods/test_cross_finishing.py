"""Cross: mirror nodes, the closing distribution, half structures, and the sheets that go with them."""

import re
from dataclasses import replace

import pytest
from support.calculator import assert_can_be_redone
from support.cases import case
from support.cross_table import assert_adds_up, sheets_in
from support.dom import text_of
from support.sheets import having, marked, path_of, prepared

import pasoapaso
from pasoapaso.methods.solving import solve
from pasoapaso.reading import read_text
from pasoapaso.teaching.marking import prepare

PORTAL = """
seccion: {EI: 10000, alfa: 1e-5}
nudos: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
barras: {a: [A, B], b: [B, C], c: [C, D]}
apoyos: {A: empotrado, D: empotrado}
"""
GABLE = """
seccion: {EI: 10000}
nudos: {A: [0, 0], M: [5, 6], B: [0, 4], C: [10, 4], D: [10, 0]}
barras: {a: [A, B], b: [B, M], c: [M, C], d: [C, D]}
apoyos: {A: empotrado, D: empotrado}
"""
# Three equal stiffnesses meet on the axis, at M.
TWO_BAYS = """
seccion: {EI: 10000}
nudos: {A: [0, 0], B: [0, 4], M: [4, 4], N: [4, 0], C: [8, 4], D: [8, 0]}
barras: {a: [A, B], b: [B, M], c: [C, M], d: [D, C], e: [N, M]}
apoyos: {A: empotrado, N: empotrado, D: empotrado}
"""
TWO_SPANS = """
seccion: {EI: 10000}
nudos: {A: 0, M: 5, D: 10}
barras: {a: [A, M], b: [M, D]}
apoyos: {A: empotrado, M: rodillo, D: empotrado}
"""
LOADED_PORTAL = PORTAL + "cargas: [{barra: b, q: 20}]\n"
ROUNDED_COUPLE = TWO_SPANS.replace("D: 10", "D: 9") + "cargas: [{nudo: M, m: 70.37}, {barra: a, q: 9}]\n"
MIRRORED = {
    "portal": (LOADED_PORTAL, 1),
    "simultaneous": (LOADED_PORTAL + "cross: {orden: simultaneo}", 1),
    "listed": (LOADED_PORTAL + "cross: {orden: [C, B]}", 1),
    "heated": (PORTAL + "cargas: [{barra: b, q: 10}, {barra: b, temperatura: 33}]", 1),
    "gable": (GABLE + "cargas: [{barra: [b, c], q: 10}]", 1),
    "two bays": (TWO_BAYS + "cargas: [{barra: [b, c], q: 47}]", 1),
    "pushed bays": (TWO_BAYS + "cargas: [{nudo: B, fx: 31}, {nudo: C, fx: 31}]", -1),
    "odd couple on the axis": (TWO_SPANS + "cargas: [{nudo: M, m: 70.3}]", -1),
}


def result(text, method="cross"):
    return pasoapaso.resolver(text, method).resultados


def released(sheet):
    return ["".join(rows["liberacion"]) for rows in sheet.releases.values()]


def plain_solution(text):
    exercise = read_text(text)
    return solve(replace(exercise, cross=replace(exercise.cross, plain_table=True)), ["cross"])


@pytest.mark.parametrize("name", MIRRORED)
def test_a_mirrored_load_gives_exactly_mirrored_reactions_that_add_up(name):
    text, parity = MIRRORED[name]
    solution = pasoapaso.resolver(text, "cross")
    left, right = (solution.resultados["estados"]["1"]["reacciones"][node] for node in "AD")
    assert left["m"]
    assert (right["fx"], right["fy"], right["m"]) == (-parity * left["fx"], parity * left["fy"], -parity * left["m"])
    (found,) = solution._solution.runs[0].record.cases
    assert all(abs(float(line.value)) < 1e-20 for line in found.closing.balance.totals)
    html = solution.html(detalle="breve")
    assert_can_be_redone(html)
    for sheet in sheets_in(html):
        assert_adds_up(sheet)
    assert ("tomamos la media" in text_of(html)) == (name in ("listed", "heated", "odd couple on the axis"))


def test_mirror_nodes_are_released_together_unless_an_order_is_listed():
    html = pasoapaso.resolver(LOADED_PORTAL, "cross").html()
    assert set(released(sheets_in(html)[0])) == {"BC"}
    assert "soltamos a la vez cada nudo y su simétrico (B con C)" in text_of(html)
    html = pasoapaso.resolver(MIRRORED["listed"][0], "cross").html()
    assert released(sheets_in(html)[0])[:2] == ["C", "B"]
    assert "a la vez" not in text_of(html)


def test_the_bar_on_the_axis_takes_the_rounding_of_the_factors():
    factors = {c["barra"]: c["c"] for c in result(MIRRORED["two bays"][0])["pasos"]["columnas"] if c["nudo"] == "M"}
    assert factors == {"b": 0.33, "c": 0.33, "e": 0.34}


def test_the_closing_is_a_key_of_its_own():
    (table,) = result(case("viga-cross").path)["pasos"]["estados"]["1"]["fase"]["tablas"]
    assert table["numero_de_liberaciones"] == len(table["liberaciones"]) == 4
    assert (table["momentos"][2:], table["desequilibrio"]["C"]) == ([-35.1, 35.6], 0.5)
    assert (table["cierre"]["reparto"][2:], table["cierre"]["momentos"][2:]) == ([-0.3, -0.2], [-35.4, 35.4])


def test_a_couple_that_the_table_rounds_is_still_balanced():
    ends = result(ROUNDED_COUPLE)["estados"]["1"]["extremos"]
    assert ends["a"]["M"]["m"] + ends["b"]["M"]["m"] == pytest.approx(70.37, abs=1e-9)
    assert "La tabla redondea el momento" in text_of(pasoapaso.resolver(ROUNDED_COUPLE, "cross").html())


def test_a_holding_force_that_no_symmetry_cancels_is_corrected():
    # The load on B bends nothing, so the frame does not really sway; the order leaves a force in the support.
    text = PORTAL + "cargas: [{barra: b, q: 20}, {nudo: B, P: 5}]\ncross: {orden: [B, C]}"
    reactions = result(text)["estados"]["1"]["reacciones"]
    assert reactions["A"]["fx"] == -reactions["D"]["fx"]


def test_the_plain_table_has_no_pairs_and_no_closing():
    (found,) = plain_solution(LOADED_PORTAL).runs[0].record.cases
    (table,) = found.held.tables
    assert table.closing is None
    assert {len(release.releases) for release in table.releases} == {1}
    pushes = [float(found.closing.reactions.vectors[node][0]) for node in "AD"]
    assert pushes == pytest.approx([16.73, -16.83], abs=0.006)  # as the first release printed them


@pytest.mark.parametrize(
    "text",
    [case(name).path.read_text(encoding="utf-8") for name in ("viga-cross", "portico-traslacional")]
    + [ROUNDED_COUPLE, LOADED_PORTAL, MIRRORED["heated"][0]],
    ids=["beam", "sway", "couple", "symmetric", "mean"],
)
def test_a_student_who_stops_without_the_closing_is_right(text):
    solution = plain_solution(text)
    unclosed, _ = prepare(solution, solution.runs[0])
    asked = {path_of(step, field) for step in prepared(text, "cross")[0].steps for field in step.fields}
    answers = {
        path: f"{float(field.shown.value):.5g}".replace(".", ",")
        for step in unclosed.steps
        for field in step.fields
        if (path := path_of(step, field)) in asked and not re.match("liberacion|rigideces", path)
    }
    data = marked(text, "cross", answers)
    assert len(having(data, "bien")) == len(answers)


@pytest.mark.parametrize("signs", ["antihorario", "horario"])
def test_half_a_symmetric_portal_takes_one_exact_release(signs):
    solution = pasoapaso.resolver(LOADED_PORTAL + f"simetria: si\nconvenio: {{momentos: {signs}}}", "cross")
    html = solution.html()
    (sheet,) = sheets_in(html)
    assert released(sheet) == ["B"]
    assert [abs(moment) for moment in sheet.rows["final"].values()] == [22.5, 45, 45]
    assert re.search(r"2 ?EI_b\W+L_b", text_of(html))
    assert solution.resultados["estados"]["1"]["reacciones"]["A"]["m"] == -22.5
    assert_can_be_redone(html)


def test_an_antisymmetric_cut_bar_has_six_times_its_stiffness():
    html = pasoapaso.resolver(PORTAL + "cargas: [{nudo: B, fx: 9}, {nudo: C, fx: 9}]\nsimetria: si", "cross").html()
    assert re.search(r"6 ?EI_b\W+L_b", text_of(html))
    assert sheets_in(html)[0].row("coef-c")[1:] == ["0.500", "0.500"]


def test_the_shear_at_a_slider_is_exact_whatever_the_rounding():
    text = PORTAL.replace("6", "7") + "cargas: [{barra: b, q: 17}, {barra: b, P: 13, en: 3.5}]\nsimetria: si"
    found = result(text)["estados"]["1"]
    assert found["reacciones"]["A"]["fy"] == (17 * 7 + 13) / 2
    assert found["reacciones"]["A"]["m"] != result(text, "directa")["estados"]["1"]["reacciones"]["A"]["m"]
