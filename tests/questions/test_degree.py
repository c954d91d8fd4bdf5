"""The degree of hyperstaticity, split into external and internal."""

import pytest
from support.structures import FAMILIES, degree, random_sketch
from support.wording import page_by, says

import pasoapaso
from pasoapaso.algebra.number import num
from pasoapaso.check.degree import verify_degrees
from pasoapaso.errors import ErrorInterno
from pasoapaso.mechanics.analysis import analyse
from pasoapaso.questions.degree.split import Split
from pasoapaso.reading import read_text

BEAM = "nudos: {A: 0, B: 4, C: 6, D: 10}\n"
SQUARE = "nudos: {A: [0, 0], B: [0, 3], C: [4, 3], D: [4, 0]}\n"
TRIPOD = "tipo: armadura3d\nnudos: {A: [0, 0, 0], B: [1, 3, 1], C: [3, 0, 0], D: [0, 0, 3]}\nbarras: [AB, CB, DB]\n"
SIMPLE, PINS = "apoyos: {A: articulado, D: rodillo}\n", "apoyos: {A: articulado, D: articulado}\n"
OPEN, RING = SQUARE + "barras: [AB, BC, CD]\n", SQUARE + "barras: [AB, BC, CD, DA]\n"
TRUSS = "tipo: armadura\n"

# With the external and the internal degree, as any textbook counts them.
CASES = {
    "continuous": (BEAM + "apoyos: {A: empotrado, C: rodillo, D: rodillo}\n", 2, 0),
    "gerber": (BEAM + "rotulas: [B]\napoyos: {A: articulado, C: rodillo, D: empotrado}\n", 3, -1),
    "on a spring": (BEAM + "seccion: {EI: 900}\napoyos: {A: empotrado, D: {ky: 50}}\n", 1, 0),
    "on rollers": (BEAM + "apoyos: {A: rodillo, C: rodillo, D: rodillo}\n", 1, 0),
    "three hinges": (OPEN + PINS + "rotulas: [C]\n", 1, -1),
    "ring": (RING + SIMPLE, 0, 3),
    "hinged ring": (RING + PINS + "rotulas: [B, C]\n", 1, 1),
    "tied": (
        SQUARE + SIMPLE + "seccion: {EI: 900}\nbarras: [AB, BC, CD, {nudos: [A, D], biela: true, EA: 9000}]\n",
        0,
        1,
    ),
    "crossed": (TRUSS + SQUARE + PINS + "barras: [AB, BC, CD, DA, AC, BD]\n", 1, 1),
    "unbraced": (TRUSS + RING + PINS, 1, 0),
    "tripod": (TRIPOD + "apoyos: {A: articulado, C: articulado, D: articulado}\n", 3, -3),
    "grid": ("tipo: emparrillado\nseccion: {EI: 9, GJ: 8}\n" + RING + "apoyos: {A: empotrado, D: articulado}\n", 1, 3),
}


def source(name):
    return CASES[name][0] + "cargas: [{nudo: B, P: 10}]\npreguntas: [grado]\n"


@pytest.mark.parametrize("name", CASES)
def test_textbook_counts(name):
    _, external, internal = CASES[name]
    found = pasoapaso.resolver(source(name)).resultados
    assert found["grado"] == {"externo": external, "interno": internal, "total": external + internal}
    assert found["grado_hiperestatico"] == external + internal


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("three hinges", "Es negativo porque, sin los apoyos"),
        ("on rollers", "Hay r = 3 reacciones"),
        ("crossed", "dejaría sin determinar un axil"),
    ],
)
def test_the_page_gives_the_reason(name, words):
    assert says(page_by(None, source(name)), words)
    page_by(None, source(name), "breve")


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("seed", range(3))
def test_the_count_agrees_with_the_ranks(seed, family):
    sketch = random_sketch(seed, family)
    split = Split(analyse(read_text(sketch.text())).degree)
    assert split.total.value == degree(sketch)
    verify_degrees(split.structure, split.external.value, split.internal.value)


def test_the_check_notices_a_wrong_split():
    with pytest.raises(ErrorInterno):
        verify_degrees(read_text(source("ring")).structure, num(3), num(0))


def test_each_degree_is_counted_once_however_it_is_asked():
    source = "nudos: {A: 0, B: 5}\napoyos: {A: empotrado, B: rodillo}\n"
    html = pasoapaso.resolver(source + "preguntas: [grado.externo, grado.interno, grado.total]").html()
    assert html.count("Comparamos las reacciones") == html.count("contorno cerrado") == 1
