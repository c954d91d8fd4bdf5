"""`simetria`, on structures whose answers every book gives."""

import pytest
from support import sheets
from support.dom import text_of
from support.symmetric import text_of_exercise

import pasoapaso
from pasoapaso.cli import main

PORTAL = {
    "nudos": {"A": [0, 0], "B": [0, 4], "C": [6, 4], "D": [6, 0]},
    "barras": {"a": ["A", "B"], "b": ["B", "C"], "c": ["D", "C"]},
    "apoyos": {"A": "empotrado", "D": "empotrado"},
    "cargas": [{"barra": "b", "q": 20}],
    "simetria": "si",
}
WIND = {"cargas": [{"nudo": "B", "fx": 10}, {"nudo": "C", "fx": 10}]}
BOTH = {"cargas": PORTAL["cargas"] + WIND["cargas"]}
TWO_BAYS = {
    "nudos": {"A": [0, 0], "B": [0, 4], "C": [6, 4], "D": [6, 0], "E": [12, 4], "F": [12, 0]},
    "barras": {"a": ["A", "B"], "b": ["B", "C"], "c": ["D", "C"], "d": ["C", "E"], "e": ["F", "E"]},
    "apoyos": dict.fromkeys("ADF", "empotrado"),
    "cargas": [{"barra": ["b", "d"], "q": 20}],
}
each_method = pytest.mark.parametrize("method", ["cross", "rigidez", "fuerzas"])


def solved(method, **changes):
    return pasoapaso.resolver(text_of_exercise(PORTAL | changes), method)


def foot_moments(solution):
    reactions = solution.resultados["estados"]["1"]["reacciones"]
    return reactions["A"]["m"], reactions["D"]["m"]


@each_method
@pytest.mark.parametrize(
    ("changes", "parts", "expected"),
    [
        # With k = 2/3: qL²/12(k + 2) under the lintel's load, and Hh(3k + 1)/2(6k + 1) under the wind.
        ({}, ["simetrica"], (-22.5, 22.5)),
        (WIND, ["antisimetrica"], (24, 24)),
        (BOTH, ["simetrica", "antisimetrica"], (1.5, 46.5)),
    ],
)
def test_a_portal_is_solved_for_each_part_that_its_load_has(method, changes, parts, expected):
    solution = solved(method, **changes)
    assert list(solution.resultados["pasos"]["simetria"]) == parts
    assert foot_moments(solution) == pytest.approx(expected, abs=0.1 if method == "cross" else 1e-9)
    assert list(solution.resultados["estados"]["1"]["extremos"]) == ["a", "b", "c"]


def test_a_rigid_column_on_the_axis_becomes_a_fixed_end_and_takes_the_load_of_both_halves():
    solution = solved("rigidez", **TWO_BAYS)
    assert "Quitamos la barra c" in text_of(solution.html())
    # B turns 60/(1 + 2/3) over EI, which leaves 36 and 72 at the ends of the lintel.
    assert solution.resultados["estados"]["1"]["reacciones"]["D"] == pytest.approx({"fx": 0, "fy": 132, "m": 0})


def test_a_half_that_is_determinate_is_solved_by_statics():
    solution = solved("fuerzas", **WIND, apoyos={"A": "articulado", "D": "articulado"})
    assert solution.resultados["pasos"]["simetria"]["antisimetrica"]["metodo"] == "estatica"
    assert solution.resultados["estados"]["1"]["extremos"]["a"]["B"]["m"] == pytest.approx(10 * 4)


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"apoyos": {"A": "empotrado", "D": "articulado"}}, "los apoyos A y D no son simétricos"),
        ({"apoyos": {"A": "empotrado"}}, "el nudo A tiene apoyo, y su simétrico, D, no"),
        ({"nudos": PORTAL["nudos"] | {"D": [6, 1]}}, "el nudo A no tiene otro simétrico"),
        ({"barras": PORTAL["barras"] | {"c": {"nudos": ["D", "C"], "EI": "2*EI"}}}, "no tienen la misma sección"),
        ({"barras": PORTAL["barras"] | {"d": ["A", "C"]}}, "la barra d no tiene simétrica: falta una entre D y B"),
        ({"rotulas": ["B"]}, "la barra a está articulada en B, y la c no lo está en C"),
        ({"barras": PORTAL["barras"] | {"d": ["A", "C"], "e": ["D", "B"]}}, "la barra d cruza el eje inclinada"),
        ({"apoyos": {"A": "articulado", "D": "rodillo"}, **WIND}, "el apoyo A impide el movimiento horizontal"),
    ],
)
def test_it_says_what_breaks_the_symmetry_and_solves_the_whole(changes, reason):
    results = solved("rigidez", **changes).resultados
    assert any(reason in warning for warning in results["avisos"])
    assert results["estados"] == solved("rigidez", **changes, simetria="no").resultados["estados"]


def test_a_method_that_cannot_use_it_says_so():
    assert "no aprovecha la simetría" in solved("directa").resultados["avisos"][0]


@each_method
def test_one_line_points_out_a_symmetry_that_is_not_used(method):
    hint = "bastaría resolver la mitad (opción simetria: si)"
    assert text_of(solved(method, simetria="no").html()).count(hint) == 1
    assert hint not in text_of(solved(method, simetria="no", apoyos={"A": "empotrado", "D": "articulado"}).html())


def test_the_flag_does_what_the_key_does(tmp_path, capsys):
    path = tmp_path / "portico.yaml"
    path.write_text(text_of_exercise(PORTAL | {"simetria": "no"}), encoding="utf-8")
    assert main(["resolver", str(path), "--simetria", "--json"]) == 0
    assert '"simetrica"' in capsys.readouterr().out


@each_method
def test_the_sheet_asks_for_both_halves_and_follows_a_mistake_to_the_whole(method):
    text = text_of_exercise(PORTAL | BOTH)
    answers = sheets.rounded(text, method)
    assert sheets.marked(text, method, answers)["primer_error"] is None
    slipped = {"simetrica reacciones.R_Ay": "50", "antisimetrica reacciones.R_Ay": "-5,33", "entera.R_Dy": "55,33"}
    marks = sheets.marked(text, method, slipped)
    assert [marks[path]["veredicto"] for path in slipped] == ["mal", "bien", "arrastre"]
