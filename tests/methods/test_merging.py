"""Cross takes bars in line as one, and still gives every node of the file."""

import pytest
from support.calculator import assert_can_be_redone
from support.dom import text_of
from support.symmetric import text_of_exercise

import pasoapaso

BEAM = {
    "seccion": {"EI": 1e4, "h": 0.4, "alfa": 1e-5},
    "nudos": {"A": 0, "B": 3, "C": 6, "D": 9, "E": 12},
    "barras": {"AB": ["A", "B"], "BC": ["B", "C"], "CD": ["C", "D"], "DE": ["D", "E"]},
    "apoyos": {"A": "empotrado", "C": "rodillo", "E": "rodillo"},
    "cargas": [{"nudo": "B", "P": 60}, {"nudo": "D", "P": 80}],
    "cross": {"tolerancia": 1e-6},
}
SLOPING = {
    "nudos": {"A": [0, 0], "B": [2, 1.5], "C": [4, 3], "D": [7, 3], "E": [10, 3]},
    "barras": {"a": ["A", "B"], "b": ["C", "B"], "c": ["C", "D"], "d": ["E", "D"]},
    "apoyos": {"A": "empotrado", "E": "articulado"},
    "cargas": [
        {"barra": "b", "qy": [2, 7], "ejes": "locales", "hasta": 2},
        {"barra": ["a", "b"], "q": 5, "proyectada": "si"},
        {"nudo": "B", "fx": 4, "m": 9},
        {"barra": "d", "P": 11, "en": 0},
        {"barra": "c", "gradiente": 10},
        {"barra": "d", "gradiente": -10},
    ],
}


def solved(method="cross", **changes):
    return pasoapaso.resolver(text_of_exercise(BEAM | changes), method)


def merged(**changes):
    return solved(**changes).resultados["pasos"].get("barras_unidas", {})


def test_a_node_under_a_load_is_no_sway():
    solution = solved()
    assert solution.resultados["pasos"]["mecanismos"] == []
    assert "AB y BC forman la barra AC" in text_of(solution.html())
    assert merged() == {"AC": ["AB", "BC"], "CE": ["CD", "DE"]}


@pytest.mark.parametrize("changes", [{}, SLOPING], ids=["beam", "sloping"])
def test_every_bar_of_the_file_gets_its_forces(changes):
    solution = solved(**changes)
    found, exact = (each.resultados["estados"]["1"]["extremos"] for each in (solution, solved("directa", **changes)))
    assert len(merged(**changes)) == 2
    assert list(found) == list(exact)
    for bar, ends in exact.items():
        for node, forces in ends.items():
            assert found[bar][node] == pytest.approx(forces, abs=1e-4)
            moment = solution.resultados["pasos"]["estados"]["1"]["momentos"][bar][node]
            assert moment == pytest.approx(forces["m"], abs=1e-4)
    assert_can_be_redone(solution.html())


@pytest.mark.parametrize(
    "changes",
    [
        {"barras": BEAM["barras"] | {"AB": {"nudos": ["A", "B"], "EI": 2e4}}},
        {"rotulas": ["B"]},
        {"nudos": {"A": [0, 0], "B": [3, 1], "C": [6, 0], "D": [9, 0], "E": [12, 0]}},
        {"cargas": [{"barra": "AB", "gradiente": 10}]},
        {"cross": {"orden": ["B", "C"]}},
    ],
    ids=["section", "hinge", "bend", "temperature", "listed"],
)
def test_a_node_that_does_more_than_join_stays(changes):
    assert list(merged(**changes)) == ["CE"]


def test_simplificar_no_keeps_every_node():
    assert len(solved(cross={"simplificar": "no"}).resultados["pasos"]["mecanismos"]) == 2
