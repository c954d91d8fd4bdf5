"""What can mean two things is refused, and each spelling that a message offers gives the exercise that it says."""

import re

import pytest
from support.reading import content, frame, span

import pasoapaso
from pasoapaso.errors import ErrorDeEjercicio
from pasoapaso.reading import read_text

GRID = {"tipo": "emparrillado", "nudos": "{A: [0, 0], B: [4, 0], C: [4, 3]}", "apoyos": "{A: empotrado}"}
STATES = {"cargas": None, "estados": "{G: [{barra: AB, q: 1}], Q: [{nudo: B, m: 1}]}"}


def load(keys, make=span, **changes):
    return make(cargas=f"[{{{keys}}}]", **changes)


def refusal(text):
    with pytest.raises(ErrorDeEjercicio) as refused:
        read_text(text)
    assert refused.value.linea
    return refused.value.mensaje


def offered(message):
    """What it quotes after its first sentence, which only says what is wrong."""
    return re.findall("«(.*?)»", re.split(r"(?<=[a-zA-Z»])\. ", message, maxsplit=1)[1])


# A file with a gap; what was typed there; and what each spelling that is offered in its place should mean.
ADVICE = [
    (span(apoyos="{A: fijo, C: ¶}"), "rodillo vertical", ["{impide: [y]}", "{impide: [y], angulo: 90}"]),
    (span(apoyos="{A: fijo, C: ¶}"), "apoyo móvil horizontal", ["{impide: [y]}", "{impide: [y], angulo: 90}"]),
    (
        span(apoyos="{A: fijo, C: ¶}"),
        "{tipo: deslizadera, direccion: x}",
        ["{impide: [y, giro]}", "{impide: [y, giro], angulo: 90}"],
    ),
    (span(apoyos="{A: fijo, C: ¶}"), "{tipo: rodillo, k: 70}", ["{tipo: muelle, ky: 70}"]),
    (span(apoyos="{A: fijo, ¶}"), "C: muelle", ["C: {k: 500}"]),
    (load("nudo: B, ¶"), "F: 10", ["fy: -10", "F: [10, 0]"]),
    (load("nudo: B, ¶"), "F: -2 t", ["P: 2 t", "F: [-2 t, 0]"]),
    (load("nudo: B, F: 10, ¶"), "sentido: horizontal", ["angulo: 0", "angulo: 180"]),
    (load("barra: AB, q: 10, ¶"), "direccion: y", ["desde: 0", "sentido: +y"]),
    (load("apoyo: C, ¶"), "asiento: -2 cm", ["dy: -0.02", "dy: 0.02"]),
    (load("barra: AB, tipo: triangular, ¶"), "q: 8", ["q1: 0, q2: 8", "q1: 8, q2: 0"]),
    (load("barra: AB, ¶"), "q: 6*x*(4 - x)", ["q1: 0, q2: 30", "q: [0; 18; 24; 18; 0]"]),
    (span(cargas="[¶]", rotulas="[B]"), "{nudo: B, m: 7}", ["{barra: AB, en: 4, m: 7}", "{barra: BC, en: 0, m: 7}"]),
    (load("¶, torsor: 7", **GRID), "nudo: B", ["barra: AB, en: 4", "barra: BC, en: 0"]),
    (load("¶P: 1, en: 2", nudos="{A: 1, B: 4, C: 10}"), "", ["barra: AB, "]),
    (span(cargas="[¶]"), "{peso propio: 3}", ["{barra: [AB, BC], q: 3}"]),
    (span(seccion="{A: 1, ¶}", cargas="peso propio"), "densidad: 2500", ["peso_especifico: 24.516625", "gamma: 2500"]),
    (span(seccion="{A: 1¶}", cargas="peso propio"), "", [None, ", peso_especifico: 25"]),
    (span(seccion="{¶}", **GRID), "GJ: infinito", ["EI: ∞"]),
    (span(combinaciones="{¶}", **STATES), "U: G*Q", ["U: {G: 1.35, Q: 1.5}", "U: 1.35G + 1.5Q"]),
    (frame(barras=None, nudos="{A: [0, 0], B: [0, 3], C: [4, 3], D: [4, 0]}") + "¶", "", ["barras: A-B-C-D"]),
    (
        span(nudos="{1: 0, 11: 2, 12: 4, 2: 6}", barras="[¶, 1-11, 12-2, 11-12]", apoyos="{}", cargas="[]"),
        "112",
        ["1-12", "11-2"],
    ),
]


@pytest.mark.parametrize(
    ("text", "typed", "meanings"), ADVICE, ids=[typed or str(n) for n, (_, typed, _) in enumerate(ADVICE)]
)
def test_following_the_advice_gives_what_it_says(text, typed, meanings):
    spellings = offered(refusal(text.replace("¶", typed)))
    assert len(spellings) >= len(meanings)
    for spelling, meant in zip(spellings, meanings):
        if meant:
            spelling = ", " * meant.startswith(", ") + spelling + ", " * meant.endswith(", ")
            advised, expected = (read_text(text.replace("¶", each)) for each in (spelling, meant))
            assert content(advised) == content(expected), spelling


def test_each_reading_of_doubtful_commas_is_offered_and_reads():
    readings = re.findall(r"\[.*?\]", refusal(load("barra: AB, q: [1,2,5]")))
    values = [
        [-float(q[1]) for one in read_text(load(f"barra: AB, q: {each}")).states[0].loads for q in one.ordinates]
        for each in readings
    ]
    assert values == [[1.2, 5], [1, 2.5], [1, 2, 2, 5]]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (load("barra: BC, x: 5, P: 1"), "coordenada o la distancia al nudo B"),
        (load("barra: AB, q: 1, sentido: perpendicular", frame), "por qué cara"),
        (load("barra: AB, q: 1, caso: G"), "«estados: {G: ["),
        (load("nudo: C, fz: -1", **GRID), "Escribe «fy»"),
        (span(unidades="imperial"), "{fuerza: kip, longitud: ft}"),
        (load("barra: AB, q: [0, w0]", nudos="{A: 0, B: L, C: 3L/2 + a}"), "«simbolos: [L, a, w0]»"),
        (load("barra: CB, qy: 1, ejes: locales"), "se recorre al revés"),
        (load("barra: [AB, CD], q: 1, continua: si", frame), "empiece donde acaba"),
        (load("barra: [AB, CD], q: 1, hasta: 5", frame), "fuera de la barra «AB»"),
        (load("barra: [AB, BC], q: 1, hasta: 11"), "fuera de las barras «AB» y «BC»"),
        (load("barra: AC, q: 1", frame), "ninguna barra entre los nudos A y C"),
        (load("barra: BA, q: 1", barras="{a: [A, B], b: [A, B], c: [B, C]}"), "«a» o «b»"),
        (load("q: 1", frame), "una sola de las claves"),
        (load("nudo: B, P: [0, -10]"), "«F: [10, -5]»"),
        (load("nudo: B, F: [1, 2, 3]"), "2 componentes"),
        (load("nudo: B, F: -10, sentido: abajo"), "no se sabe cuál manda"),
        (load("nudo: B, fx: 10, sentido: abajo"), "no vale para «fx»"),
        (load("nudo: B, fx: 10, angulo: 30"), "acompaña a «P»"),
        (load("nudo: B, P: 1, angulo: 60, sentido: abajo"), "se mide desde +X"),
        (load("nudo: B, torsor: 1"), "no hay torsión"),
        (
            load("apoyo: C, asiento: 1 cm", apoyos="{A: fijo, C: {tipo: rodillo, angulo: 90}}"),
            "no impide el desplazamiento vertical",
        ),
        (span(apoyos="{A: empotrado, C: {tipo: rodillo, dy: 1 cm}}", **STATES), "no se sabe a cuál pertenece"),
        (span(cargas="{G: [{barra: AB, q: 1}]}"), "bajo «estados»"),
        (span(combinaciones="{U: G + W}", **STATES), "El estado «W» no existe"),
        (span(combinaciones="{U: G + 1}", **STATES), "no es una suma de estados"),
        (span(seccion="{Ix: 1, Iy: 1}", **GRID), "de torsión o de flexión"),
        (span(seccion="{b: 1}"), "Falta el canto"),
        (span(seccion="{E: 1}", material="{E: 2}"), "repetida"),
        (span(material="madera"), "No se conoce el material"),
        (span(barras="{AB: {rigida: si, EA: 5}, BC: [B, C]}"), "rigidez infinita"),
        (span(puntos="{S: {barra: AB, en: 5}}"), "El punto «S» queda fuera de la barra «AB»"),
        (span(puntos="{B: {barra: AB, en: 1}}"), "igual que un nudo"),
        (span(puntos="{S: 2}", rotulas="[S]"), "«S» no existe"),
        (span(tren="{cargas: [1, 2, 3], separaciones: [1, 2, 3]}"), "de cada carga a la siguiente"),
    ],
)
def test_refused_with_its_cause(text, words):
    assert words in refusal(text)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (span(apoyos="{A: empotrado, B: rótula}"), "«rotulas: [B]»"),
        (span(seccion="{E: 1, I: 1, nu: 0.3}"), "«nu» no se usa"),
        (span(cargas="[{barra: AB, q: -10}, {nudo: B, fy: -12}]"), "«-10» va hacia arriba"),
        (span(tren="{cargas: 50}"), "el tren no se usa"),
        (span(seccion="{peso_especifico: 25}"), "falta «peso propio»"),
    ],
)
def test_warned_of(text, words):
    (warning,) = read_text(text).warnings
    assert words in warning


def test_an_area_that_gives_the_weight_is_not_idle():
    assert read_text(span(seccion="{A: 0.1, peso_especifico: 25}", cargas="peso propio")).warnings == ()


@pytest.mark.parametrize(
    ("bar", "push", "warns"), [("cable", -5, True), ("cable", 5, False), ("cable", 0, False), ("tirante", -5, False)]
)
def test_a_compressed_cable_is_warned_of(bar, push, warns):
    text = frame(barras=f"[AB, BC, CD, {{AC: {bar}}}]", rotulas="[A, B, C]", cargas=f"[{{nudo: B, fx: {push}, P: 3}}]")
    assert ["El cable AC sale comprimido" in each for each in pasoapaso.resolver(text).resultados["avisos"]] == [
        True
    ] * warns
