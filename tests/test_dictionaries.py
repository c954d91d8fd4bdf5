"""`leer` and `resolver` on a dict."""

from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
import sympy

import pasoapaso

BEAM = {"nudos": {"A": 0, "B": 6}, "apoyos": {"A": "empotrado", "B": "rodillo"}, "cargas": [{"barra": "AB", "q": 10}]}


def prop(data, **options):
    return pasoapaso.resolver(pasoapaso.leer(BEAM | data, **options)).expresiones["estados"]["1"]["reacciones"]["B"][
        "fy"
    ]


@pytest.mark.parametrize(
    "q",
    [
        12.125,
        Fraction(97, 8),
        Decimal("12.125"),
        np.float64(12.125),
        sympy.Rational(97, 8),
        "12125 N/m",
        (12.125, 12.125),
    ],
)
def test_any_kind_of_number(q):
    data = BEAM | {
        "cargas": [{"barra": ("A", "B"), "q": q}],
        "nudos": {"A": np.array([0, 0]), "B": sympy.Matrix([6, 0])},
    }
    result = pasoapaso.resolver(data).resultados
    assert result["estados"]["1"]["reacciones"]["B"]["fy"] == pytest.approx(3 * 12.125 * 6 / 8)
    assert result["avisos"] == []


def test_sympy_symbols_stay_letters_unless_given_a_value():
    q, L = sympy.symbols("q L", positive=True)
    data = {"nudos": {"A": 0, "B": 2 * L}, "cargas": [{"barra": "AB", "q": q}]}
    assert str(prop(data)) == "3*L*q/4"
    assert str(prop(data | {"simbolos": [q], "parametros": {L: 4}})) == "3*q"
    assert prop(data, con={"q": 2, "L": sympy.sqrt(4)}) == 3


def test_sympys_angles_are_in_radians():
    assert float(prop({"cargas": [{"barra": "AB", "q": 8 * sympy.cos(sympy.pi / 7)}]})) == pytest.approx(
        18 * np.cos(np.pi / 7)
    )


def test_text_stays_text():
    title = 'Viga: "a", {b} #1 \u2028 *x'
    assert pasoapaso.leer(BEAM | {"titulo": title}).titulo == " ".join(title.split())


@pytest.mark.parametrize(
    ("data", "start"),
    [
        ({"cargas": [{"barra": "AB", "q": 1}, {"barra": "AB", "q": "dos"}]}, "cargas[1].q: En «q» no se puede leer"),
        ({"cargas": [{"barra": "Z", "q": 1}]}, "cargas[0].barra: La barra «Z» no existe"),
        ({"apoyos": {"A": "enpotrado"}}, "apoyos.A: «enpotrado» no vale"),
        ({"nudo_s": 1}, "nudo_s: La clave «nudo_s» no existe"),
        ({"nudos": {"A": 0, "B": [6, object()]}}, "nudos.B[1]: Aquí va un número"),
        ({"nudos": {"A": 0, "B": float("nan")}}, "nudos.B: "),
        ({"seccion": {"EI": 10**5000}}, "seccion.EI: Este número es demasiado grande"),
        (
            {"metodo": "fuerzas", "fuerzas": {"incognitas": [{"apoyo": "B", "reaccion": "fx"}]}},
            "fuerzas.incognitas[0]: ",
        ),
    ],
)
def test_an_error_names_the_path(data, start):
    with pytest.raises(pasoapaso.ErrorDeEjercicio) as refused:
        pasoapaso.resolver(BEAM | data)
    assert str(refused.value).startswith(start)
    assert refused.value.linea is None


def test_so_does_a_warning():
    (warning,) = pasoapaso.resolver(BEAM | {"seccion": {"EI": 1e5, "G": 1}}).resultados["avisos"]
    assert warning.startswith("En «seccion»: «G» no se usa")


def test_a_dict_that_holds_itself_is_refused():
    data = dict(BEAM)
    data["seccion"] = data
    with pytest.raises(pasoapaso.ErrorDeEjercicio, match="se contiene a sí mismo"):
        pasoapaso.leer(data)
