"""Data that would not do what whoever typed them expects: they are read as meant, warned of, or refused with a mend."""

import re

import pytest
from support.reading import beam

import pasoapaso
from pasoapaso.errors import ErrorDeEjercicio
from pasoapaso.reading import read_text

SPACE = {"nudos": "{A: [0, 0, 0], B: [4, 0, 0]}", "tipo": "portico3d"}
GRID = {"nudos": "{A: [0, 0], B: [4, 0]}", "tipo": "emparrillado"}
TRUSS = {"tipo": "armadura", "cargas": "[{nudo: B, fx: 1}]"}
HINGED = {"nudos": "{A: 0, B: 4, C: 7}", "apoyos": "{A: empotrado, B: {kgiro: 100}, C: articulado}"}
CLAMPED = {"apoyos": "{A: empotrado, B: empotrado}"}


def refusal(text):
    with pytest.raises(ErrorDeEjercicio) as refused:
        read_text(text)
    return str(refused.value)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (beam(cargas="[{barra: a, q: x^2}]"), "uniforme o lineal por tramos"),
        (beam(cargas="[{barra: a, qx: [0, 3*x]}]"), "uniforme o lineal por tramos"),
        (beam(cargas="[{barra: a, q: x^2}]", simbolos="[x]"), "uniformes o lineales por tramos"),
        (beam(seccion="{EI: 100*(1 + x)}"), "constante en cada barra"),
        (beam(cargas="[{barra: a, P: 1, en: x}]"), "otra letra"),
        (beam(cross="{tolerancia: eps}"), "parametros"),
    ],
)
def test_what_cannot_be_a_symbol_is_not_advised_to_be_one(text, words):
    assert words in refusal(text)
    assert "simbolos: [" not in refusal(text)


def test_the_advised_list_of_symbols_reads():
    loads = "[{barra: a, q: q}, {nudo: B, P: P}]"
    (advised,) = re.findall(r"«simbolos: (.*?)»", refusal(beam(cargas=loads, simbolos="[q]")))
    assert read_text(beam(cargas=loads, simbolos=advised)).declared_symbols == ("q", "P")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (beam(seccion="{EI: 5, G: 8}"), "«G» no se usa, porque se desprecia la deformación por cortante"),
        (beam(barras="{a: {nudos: [A, B], GJ: 8}}"), "«GJ» no se usa"),
        (beam(seccion="{E: 5, I: 2, Iy: 1}", **GRID), "«Iy» no se usa"),
        (beam(seccion="{E: 5, A: 2, I: 1}", **TRUSS), "«I» no se usa"),
        (beam(barras="{a: [A, B], b: [B, C]}", rotulas="[B]", **HINGED), "muelle de giro de B no sujeta ninguna"),
        (beam(rotulas="[B]", apoyos="{A: empotrado, B: {tipo: rodillo, kgiro: 9}}"), "muelle de giro de B"),
    ],
)
def test_what_is_not_used_is_warned_of(text, words):
    (warning,) = read_text(text).warnings
    assert words in warning


@pytest.mark.parametrize(
    "text",
    [
        beam(seccion="{E: 5, I: 2, G: 2, J: 1}", **GRID),
        beam(seccion="{E: 5, A: 1, Iz: 2, Iy: 1, G: 2, J: 1}", **SPACE),
        beam(seccion="{G: 2, I: 1}", barras="{a: {nudos: [A, B], E: 2.6*G}}"),
        beam(seccion="{EI: 5}", nudos="{A: 0, B: 4, C: [0, 3]}", barras="{a: [A, B], t: {nudos: [C, B], biela: si}}"),
        beam(seccion="{E: 5, diametro: 0.1}", **TRUSS),
        beam(barras="{a: [A, B], b: {nudos: [B, C], rotulas: [B]}}", **HINGED),
        beam(rotulas="[B]", apoyos="{A: empotrado, B: {kgiro_x: 9}}", **GRID),
    ],
)
def test_what_is_used_is_not(text):
    assert read_text(text).warnings == ()


@pytest.mark.parametrize(
    ("changes", "warns"),
    [
        # With both ends fixed, the span sags qL⁴/384EI = 6,67/EI; the limit is a tenth of its 4 m.
        (CLAMPED | {"seccion": "{EI: 15}"}, True),
        (CLAMPED | {"seccion": "{EI: 18}"}, False),
        (CLAMPED | SPACE | {"seccion": "{EIz: 1e4, EIy: 15, EA: 1, GJ: 1}", "cargas": "[{barra: a, qz: 10}]"}, True),
        (CLAMPED | {"seccion": "{EI: 15}", "rotulas": "[A, B]", "cargas": "[{barra: a, P: 9, en: 2}]"}, True),
        # The moments of the walls undo all the curvature of a gradient.
        (CLAMPED | {"seccion": "{EI: 15, alfa: 1e-3, h: 0.01}", "cargas": "[{barra: a, gradiente: 50}]"}, False),
    ],
)
def test_a_span_that_sags_enormously_is_warned_of(changes, warns):
    warnings = pasoapaso.resolver(beam(**changes), "directa").resultados["avisos"]
    assert ["la flecha de la barra a" in warning for warning in warnings] == [True] * warns


def post(support, movement):
    supports, loads = f"{{A: empotrado, B: {support}}}", f"[{{apoyo: B, {movement}}}]"
    return beam(
        seccion="{EI: 1000, EA: 1e5}", axil="deformable", nudos="{A: 0, B: [0, 3]}", apoyos=supports, cargas=loads
    )


@pytest.mark.parametrize(
    ("support", "movement", "expected"),
    [
        ("{tipo: rodillo, angulo: 90}", "dx: 0.01", {"dx": 0.01}),
        ("{tipo: rodillo, angulo: -90}", "dx: 0.01, dy: 0", {"dx": 0.01}),
        ("{tipo: deslizadera, angulo: 270}", "dx: 0.01, giro: 0.002", {"dx": 0.01, "giro": 0.002}),
        ("{impide: [x], angulo: 90}", "dy: -0.01", {"dy": -0.01}),
        # What the support holds in its own axes has always been read in them.
        ("{tipo: rodillo, angulo: 90}", "dy: 0.01", {"dx": -0.01}),
        ("{tipo: articulado, angulo: 90}", "dx: 0.01", {"dx": 0, "dy": 0.01}),
    ],
)
def test_a_turned_support_moves_as_meant(support, movement, expected):
    moved = pasoapaso.resolver(post(support, movement), "directa").resultados["estados"]["1"]["desplazamientos"]["B"]
    assert {key: moved[key] for key in expected} == pytest.approx(expected)


@pytest.mark.parametrize(
    ("angle", "movement", "words"),
    [
        (90, "dx: 0.01, dy: 0.02", "deja libre «dy», así que no se le puede imponer ese movimiento. Solo puede "),
        (90, "giro: 0.01", "Solo puede imponerse dx."),
        (30, "dx: 0.01", "dy va en los ejes del apoyo, que son los globales girados 30°"),
    ],
)
def test_the_movement_that_a_refusal_advises_reads(angle, movement, words):
    support = f"{{tipo: rodillo, angulo: {angle}}}"
    message = refusal(post(support, movement))
    assert words in message
    (key,) = re.findall(r"imponerse (\w+)", message)
    assert any(read_text(post(support, f"{key}: 0.01")).states[0].loads[0].movement)
