"""A mechanism is solved if, and only if, its loads leave it still. Expected values are worked by hand."""

import pytest

import pasoapaso
from pasoapaso.errors import ErrorDeEjercicio

HUNG = """\
nudos: {A: [0, 0], B: [4, 0], C: [0, 2], D: [4, 2]}
barras: [AB, {AC: tirante}, {BD: tirante}]
apoyos: {C: articulado, D: articulado}
"""
ROLLERS = "nudos: {A: [0, 0], B: [0, 3], C: [4, 3], D: [4, 0]}\nbarras: A-B-C-D\napoyos: {A: rodillo, D: rodillo}\n"
SEESAW = "simbolos: [P, a, b]\nnudos: {A: 0, B: a, C: a + b}\napoyos: {B: articulado}\n"
SHAFT = "tipo: portico3d\nnudos: {A: [0, 0, 0], B: [4, 0, 0]}\napoyos: {A: articulado, B: {impide: [y, z]}}\n"
RING = "nudos: {A: [0, 0], B: [4, 0], C: [4, 4], D: [0, 4]}\nbarras: A-B-C-D-A\n"
STILL = [
    (HUNG, "{barra: AB, en: 1, P: 8}", "A y B pueden desplazarse en horizontal", {"C.fy": 6, "D.fy": 2}),
    (ROLLERS, "{nudo: A, fx: 5}, {nudo: C, fx: -5}", "en horizontal", {"A.fy": 3.75, "D.fy": -3.75, "A.fx": 0}),
    (SEESAW, "{nudo: A, P: P*b}, {nudo: C, P: P*a}", "A y C pueden desplazarse en vertical", {"B.fy": "P*(a + b)"}),
    (
        SHAFT,
        "{barra: AB, q: 3}, {barra: AB, en: 1, torsor: 2}, {nudo: B, mx: -2}",
        "pueden girar",
        {"A.fy": 6, "A.mx": 0},
    ),
]
MOVED = [
    (HUNG, "{barra: AB, en: 1, P: 8, angulo: -89}"),
    (HUNG, "{barra: AB, qx: [0, 1e-6]}, {barra: AB, q: 10}"),
    (HUNG, ""),
    (HUNG.replace("D: [4, 2]", "D: [5, 2]"), "{barra: AB, q: 10}"),
    (SEESAW, "{nudo: A, P: P}, {nudo: C, P: P}"),
    (SEESAW, "{barra: AB, en: a/2, m: P*a}"),
    (SHAFT, "{barra: AB, en: 1, torsor: 2}"),
    (RING, "{barra: AB, q: 1}"),
]


@pytest.mark.parametrize(("structure", "loads", "movement", "expected"), STILL)
def test_it_is_solved_with_a_note(structure, loads, movement, expected):
    solution = pasoapaso.resolver(f"{structure}cargas: [{loads}]\n", "todos")
    for result in solution.resultados["metodos"].values():
        assert movement in result["avisos"][0]
        reactions = result["estados"]["1"]["reacciones"]
        assert {key: reactions[key[0]][key[2:]] for key in expected} == expected


def test_a_ring_with_no_supports_under_loads_in_equilibrium():
    """Opposite sides of a square under q: its corners take qL²/24."""
    text = f"{RING}cargas: [{{barra: AB, q: -6}}, {{barra: CD, q: 6}}]\n"
    for result in pasoapaso.resolver(text, ["rigidez", "fuerzas", "directa"]).resultados["metodos"].values():
        assert abs(result["estados"]["1"]["extremos"]["AB"]["A"]["m"]) == pytest.approx(6 * 4**2 / 24)


@pytest.mark.parametrize(("structure", "loads"), MOVED)
def test_one_that_its_loads_move_is_refused(structure, loads):
    with pytest.raises(ErrorDeEjercicio, match="es un mecanismo"):
        pasoapaso.resolver(f"{structure}cargas: [{loads}]\n")


def test_an_assumed_support_is_not_one_of_the_files():
    solution = pasoapaso.resolver(HUNG + "cargas: [{barra: AB, q: 1}]\n")
    assert list(solution.resultados["estados"]["1"]["reacciones"]) == ["C", "D"]
    assert "tres barras y dos apoyos" in " ".join(solution.html().split()).replace("\xa0", " ")


def test_a_moving_load_counts_wherever_it_may_stand():
    asked = "preguntas: [influencia.reacciones.%s.fy]\n"
    ordinates = pasoapaso.resolver(HUNG + asked % "C").resultados["influencia"]["reacciones.C.fy"]["ordenadas"]
    assert (ordinates["A"], ordinates["B"]) == (1, 0)
    with pytest.raises(ErrorDeEjercicio, match="es un mecanismo"):
        pasoapaso.resolver(SEESAW + "cargas: [{nudo: B, P: P}]\n" + asked % "B")


def test_every_state_must_leave_it_still():
    with pytest.raises(ErrorDeEjercicio, match="es un mecanismo"):
        pasoapaso.resolver(HUNG + "estados: {G: [{barra: AB, q: 1}], W: [{nudo: A, fx: 1}]}\n")
