"""`Solucion.expresiones` and `Solucion.ley`, against the textbooks' closed forms."""

import pytest
import sympy
from support.cases import case

import pasoapaso

P, q, a, L, EI, x, theta = sympy.symbols("P q a L EI x theta")
SIMPLE = """
simbolos: [P, q, L]
nudos: {A: 0, B: L}
barras: {a: [A, B]}
apoyos: {A: articulado, B: rodillo}
estados: {G: [{barra: a, q: q}], Q: [{barra: a, P: P, en: L/2}]}
"""


def shape(tree):
    if isinstance(tree, dict):
        return {key: shape(value) for key, value in tree.items()}
    return [shape(value) for value in tree] if isinstance(tree, list) else None


@pytest.mark.parametrize("source", ["viga-cross", "portico-traslacional", case("portico-con-h").path], ids=str)
def test_the_expressions_have_the_shape_of_the_results(source):
    solution = pasoapaso.resolver(source, "todos")
    assert shape(solution.expresiones) == shape(solution.resultados)


def test_numbers_are_exact():
    reactions = pasoapaso.resolver("armadura-triangular").expresiones["estados"]["1"]["reacciones"]
    assert sympy.sqrt(3) * P / 2 in [reaction["fy"] for reaction in reactions.values()]


def test_a_json_string_is_factored_and_sympy_reads_it():
    solution = pasoapaso.resolver(case("biempotrada-carga-en-a").path)
    assert solution.resultados["estados"]["1"]["reacciones"]["A"]["m"] == "P*a*(L - a)**2/L**2"
    assert solution.expresiones["estados"]["1"]["reacciones"]["A"]["m"] == sympy.sympify("P*a*(L - a)**2/L**2")


@pytest.mark.parametrize("method", ["estatica", "cross", "rigidez", "directa"])
def test_the_laws_of_a_simple_beam(method):
    solution = pasoapaso.resolver(SIMPLE, method)
    expected = {
        "N": 0,
        "V": q * (L / 2 - x),
        "M": q * x * (L - x) / 2,
        "giro": -q * (L**3 - 6 * L * x**2 + 4 * x**3) / (24 * EI),
        "flecha": -q * x * (L**3 - 2 * L * x**2 + x**3) / (24 * EI),
    }
    for key, law in expected.items():
        found = solution.ley("a", key, estado="G")
        assert isinstance(found, sympy.Piecewise)
        assert sympy.expand(found.args[0].expr - law) == 0


def test_a_law_in_two_pieces():
    deflection = pasoapaso.resolver(SIMPLE).ley("a", "flecha", "Q").subs(L, 4)
    assert [deflection.subs(x, at) for at in (1, 2, 3)] == [-P * n / (12 * EI) for n in (11, 16, 11)]


def test_an_angle_is_given_in_degrees_and_returned_in_radians():
    path = case("tres-barras-con-angulo").path
    in_letters = pasoapaso.resolver(path).ley(2, "N").subs(theta, sympy.pi / 3)
    assert in_letters == pasoapaso.resolver(pasoapaso.leer(path, {"theta": 60})).ley(2, "N").args[0].expr == 4 * P / 5


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("a", "M"), "G o Q"),
        (("a", "M", "W"), "G o Q"),
        (("z", "M", "G"), "barra «z»"),
        (("a", "T", "G"), "giro o flecha"),
    ],
)
def test_what_does_not_exist_is_refused_with_the_choices(arguments, message):
    with pytest.raises(pasoapaso.ErrorDeEjercicio, match=message):
        pasoapaso.resolver(SIMPLE).ley(*arguments)
