"""In a whole document, no label covers another or a line, nothing is cut off, and each figure fits the page."""

import json

import pytest
from hypothesis import given
from support.structures import examples, sketches
from support.svg import drawings_in

import pasoapaso
from pasoapaso.reading.examples import catalogue

LEFT_OUT = "Solo se muestran los rótulos que caben."
COLUMN, TALLEST = 640, 720  # pixels


def exercise(**keys):
    return "".join(f"{key}: {json.dumps(value)}\n" for key, value in ({"seccion": {"EI": 10000}} | keys).items())


def beam(places, loads, support="rodillo", **keys):
    nodes = dict(zip("ABCDEFGHIJKLMNOPQRSTUVWXYZ", places))
    bars = {start.lower(): [start, end] for start, end in zip(nodes, list(nodes)[1:])}
    return exercise(
        nudos=nodes, barras=bars, apoyos=dict.fromkeys(nodes, support) | {"A": "empotrado"}, cargas=loads, **keys
    )


def building(bays, storeys):
    nodes = {f"N{i}_{j}": [5 * i, 3 * j] for j in range(storeys + 1) for i in range(bays + 1)}
    columns = {f"p{i}_{j}": [f"N{i}_{j}", f"N{i}_{j + 1}"] for j in range(storeys) for i in range(bays + 1)}
    beams = {f"v{i}_{j}": [f"N{i}_{j}", f"N{i + 1}_{j}"] for j in range(1, storeys + 1) for i in range(bays)}
    loads = [{"barra": list(beams), "q": 20}] + [{"nudo": f"N0_{j}", "fx": 5 * j} for j in range(1, storeys + 1)]
    supports = {f"N{i}_0": "empotrado" for i in range(bays + 1)}
    return exercise(nudos=nodes, barras=columns | beams, apoyos=supports, cargas=loads)


def girder(panels):
    """With a top chord whose nodes share no coordinate."""
    nodes = {f"I{i}": [2 * i, 0] for i in range(panels + 1)}
    nodes |= {
        f"S{i}": [round(2 * i + 0.05 * (i % 5 + 1), 2), round(2 + 0.03 * (i * 7 % 11), 2)] for i in range(panels + 1)
    }
    bars = [[f"I{i}", f"S{i}"] for i in range(panels + 1)]
    bars += [[f"{a}{i}", f"{b}{i + 1}"] for i in range(panels) for a, b in ("II", "SS", "IS")]
    return exercise(
        tipo="armadura",
        seccion={"EA": 100000},
        nudos=nodes,
        barras={str(k): bar for k, bar in enumerate(bars, 1)},
        apoyos={"I0": "articulado", f"I{panels}": "articulado"},
        cargas=[{"nudo": f"S{i}", "P": 10} for i in range(panels + 1)],
    )


STUBS = beam([0, 0.3, 12, 12.4, 20], [{"barra": ["a", "b", "c"], "q": 12}, {"barra": "d", "en": 0.2, "P": 30}])
MANY_LOADS = beam(
    [0, 8, 12],
    [
        {"barra": ["a", "b"], "q": 12},
        {"barra": "a", "q": [0, 20], "desde": 1, "hasta": 4},
        {"barra": "a", "q": 7, "desde": 3, "hasta": 7},
        *({"barra": "a", "en": at, "P": 25} for at in (1, 1.5, 2)),
        {"barra": "a", "en": 5, "m": 30},
        {"barra": "a", "en": 6, "P": -30, "fx": 8},
        {"barra": "b", "temperatura": 20, "gradiente": 15},
        {"apoyo": "B", "dy": "-1 cm"},
    ],
    seccion={"EI": 10000, "h": 0.4, "alfa": 1e-5},
)
TEN_SPANS = beam([0, 4, 9, 15, 19, 24, 30, 33, 38, 44, 48], [{"barra": list("abcdefghij"), "q": 15}])
LONG_NAMES = exercise(
    nudos={"Zapata1": [0, 0], "EsquinaIzq": [0, 4], "EsquinaDer": [6, 4], "Zapata2": [6, 0], "Punta": [6.3, 4]},
    barras={
        "pilarIzq": ["Zapata1", "EsquinaIzq"],
        "dintel": ["EsquinaIzq", "EsquinaDer"],
        "pilarDer": ["Zapata2", "EsquinaDer"],
        "vuelo": ["EsquinaDer", "Punta"],
    },
    apoyos={"Zapata1": "empotrado", "Zapata2": "articulado"},
    cargas=[{"barra": "dintel", "q": 12}, {"nudo": "Punta", "P": 30, "fx": 5, "m": 4}],
)


def legible_drawings(source, method="todos"):
    drawings = drawings_in(pasoapaso.resolver(source, method).html())
    assert len(drawings) > 2
    assert [(drawing.description, fault) for drawing in drawings for fault in drawing.faults()] == []
    assert all(drawing.width <= COLUMN and drawing.height <= TALLEST for drawing in drawings)
    return drawings


def assert_is_whole(drawings):
    assert [drawing.description for drawing in drawings if LEFT_OUT in drawing.texts] == []


@pytest.mark.parametrize("name", [example.name for example in catalogue()])
def test_a_bundled_exercise_by_every_method(name):
    drawings = legible_drawings(name)
    assert_is_whole(drawings)
    assert max(drawing.height for drawing in drawings) < 480


@examples(12, share=0.25)
@given(sketches())
def test_a_random_structure_by_every_method(sketch):
    legible_drawings(sketch.text())


@pytest.mark.parametrize(
    ("text", "method"),
    [(STUBS, "todos"), (MANY_LOADS, "todos"), (LONG_NAMES, "todos"), (TEN_SPANS, "cross"), (building(1, 5), "rigidez")],
    ids=["stubs", "many loads", "long names", "ten spans", "five storeys"],
)
def test_an_awkward_structure_keeps_every_label(text, method):
    assert_is_whole(legible_drawings(text, method))


@pytest.mark.parametrize("text", [building(5, 9), girder(25)], ids=["frame", "truss"])
def test_a_hundred_bars(text):
    legible_drawings(text, "directa")


def test_a_narrow_name_keeps_out_of_a_load_s_band():
    text = exercise(
        nudos={"1": [0, 0], "I": [0, 4]},
        barras={"i": ["1", "I"]},
        apoyos={"1": "empotrado"},
        cargas=[{"barra": "i", "qx": 15}, {"barra": "i", "qx": -40}, {"barra": "i", "qx": [5, -30]}],
    )
    legible_drawings(text)


def statement_of(text):
    html = pasoapaso.resolver(text).html(detalle="enunciado")
    return html, drawings_in(html, "La estructura")[0]


def test_coordinates_that_cannot_be_dimensioned_are_tabulated():
    html, drawing = statement_of(girder(4))
    assert LEFT_OUT in drawing.texts
    assert "Coordenadas de los nudos" in html


def test_many_equal_spans_and_springs_are_labelled_once():
    _, drawing = statement_of(beam(range(0, 42, 2), [{"nudo": "K", "P": 40}], {"ky": 500}))
    assert "20 × 2 m = 40 m" in drawing.texts
    assert [text for text in drawing.texts if "500" in text] == ["k = 500 kN/m en cada apoyo elástico."]


def test_stubs_are_drawn_longer_and_the_figure_says_so():
    note = "Las barras más cortas no están a escala."
    _, drawing = statement_of(STUBS)
    bars = [points for own, points in drawing.shapes if float(own.get("stroke-width", 0)) > 1.8]
    lengths = [abs(end - start) for start, end in bars]
    assert len(lengths) == 4
    assert min(lengths) > 35
    assert {note, "0,3 m", "11,7 m", "0,4 m", "0,2 m"} <= set(drawing.texts)
    assert note not in statement_of(TEN_SPANS)[1].texts
