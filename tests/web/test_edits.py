"""The drawing's commands change the text by as little as they can."""

import pytest

import pasoapaso
from pasoapaso.errors import ErrorDeEjercicio
from pasoapaso.web.jobs import draw
from pasoapaso.web.query import Query

FRAME = """\
# Examen de junio
parametros: {L: 6, H: 400 cm}  # se pueden cambiar
seccion: {EI: 10000}
nudos:
  A: [0, 0]
  B: [0, H]   # la esquina
  C: [L + 1, H]
  D: [700 cm, 0]
barras: {a: [A, B], b: [B, C], c: [D, C]}
apoyos: {A: empotrado, D: articulado}
cargas:
  - {barra: [a, b], q: 4 t/m}  # permanente
  - {nudo: B, fx: 15}
"""
BEAM = """\
seccion: {EI: 9000, alfa: 1e-5, h: 0.3}
nudos: {A: 0, B: 6}
barras: {a: [A, B]}
apoyos: {A: empotrado, B: rodillo}
"""


def edit(text, do, **details):
    return draw(Query({"text": text, "command": {"do": do, **details}}))["text"]


def at(x, y):
    return {"x": x, "y": y}


@pytest.mark.parametrize(
    ("do", "details", "changes"),
    [
        ("move-node", {"node": "B", **at(0, 5)}, {"H: 400 cm": "H: 500 cm"}),
        ("move-node", {"node": "C", **at(8.5, 4)}, {"L + 1": "L + 2.5"}),
        ("move-node", {"node": "D", **at(7.5, 0)}, {"700 cm": "750 cm"}),
        ("set-node", {"node": "A", "fields": {"x": "-L/6"}}, {"A: [0, 0]": "A: [-L/6, 0]"}),
        ("set-parameter", {"name": "L", "value": "5,5"}, {"L: 6": "L: 5,5"}),
        ("set-bar", {"bar": "b", "fields": {"EI": "2*EI"}}, {"b: [B, C]": "b: {nudos: [B, C], EI: 2*EI}"}),
        ("set-support", {"place": at(7, 0), "anew": True, "fields": {"tipo": "rodillo"}}, {"articulado": "rodillo"}),
        (
            "set-support",
            {"place": at(7, 0), "fields": {"kgiro": "80"}},
            {"articulado": "{tipo: articulado, kgiro: 80}"},
        ),
        ("remove-support", {"node": "D"}, {", D: articulado": ""}),
        ("toggle-hinge", {"place": at(7, 4)}, {"15}\n": "15}\nrotulas: [C]\n"}),
        ("set-load", {"state": "1", "index": 1, "fields": {"fx": "20"}}, {"fx: 15": "fx: 20"}),
        ("remove-load", {"state": "1", "index": 1}, {"  - {nudo: B, fx: 15}\n": ""}),
        ("set-exercise", {"fields": {"titulo": "A: #1"}}, {"15}\n": '15}\ntitulo: "A: #1"\n'}),
        (
            "add-bar",
            {"from": at(7, 4), "to": at(9, 4)},
            {"cm, 0]\n": "cm, 0]\n  E: [9, H]\n", "[D, C]": "[D, C], d: [C, E]"},
        ),
        (
            "remove-bar",
            {"bar": "a"},
            {"  A: [0, 0]\n": "", "a: [A, B], ": "", "A: empotrado, ": "", "[a, b]": "b"},
        ),
    ],
)
def test_a_command_keeps_parameters_units_and_comments(do, details, changes):
    expected = FRAME
    for old, new in changes.items():
        expected = expected.replace(old, new)
    assert edit(FRAME, do, **details) == expected


@pytest.mark.parametrize(
    "load",
    [
        "q: 10",
        "q: [0, 30]",
        "q: [5, 1 t/m], desde: 1, hasta: 4",
        "q: 10, hasta: L/4",
        "q: 10, hasta: 2",
        "q: [3, 9], desde: 2",
        "q: 10, desde: 3, hasta: 5",
        "en: L/6, P: 20",
        "en: 2, m: 20",
        "en: 5, P: 20",
        "gradiente: 20",
    ],
)
def test_splitting_a_bar_changes_no_reaction(load):
    whole = f"{BEAM}cargas: [{{barra: a, {load}}}]\n"
    split = edit(whole, "add-bar", **{"from": at(2, 0), "to": at(2, 1)})  # an unloaded stub
    assert "b: [C, B]" in split
    before, after = (pasoapaso.resolver(text).resultados["estados"]["1"]["reacciones"] for text in (whole, split))
    for node in "AB":
        assert after[node] == pytest.approx(before[node], abs=1e-7)


def test_a_node_on_a_sloping_bar_lies_exactly_on_it():
    text = edit("nudos: {A: [0, 0], B: [3, 4]}\nbarras: {a: [A, B]}\n", "toggle-hinge", place=at(1, 4 / 3))
    assert "C: [1, 4/3]" in text


def test_a_symbolic_drawing_stays_symbolic():
    text = "simbolos: [L]\nnudos: {A: 0, B: L}\nbarras: {a: [A, B]}\n"
    assert "C: [3*L/2, 0]" in edit(text, "add-bar", **{"from": at(1, 0), "to": at(1.5, 0)})


def test_states_and_combinations_follow_each_others_names():
    text = edit(edit(FRAME, "add-state"), "add-load", state="2", at=3.5, fields={"barra": "b", "P": "30"})
    text = edit(edit(text, "add-combination"), "set-combination", state="C1", fields={"2": "1,5"})
    text = edit(text, "rename-state", state="2", name="uso")
    states = pasoapaso.resolver(text).resultados["estados"]
    fy = {name: state["reacciones"]["A"]["fy"] for name, state in states.items()}
    assert fy["C1"] == pytest.approx(fy["1"] + 1.5 * fy["uso"]) and "# permanente" in text
    assert "uso" not in edit(text, "remove-state", state="uso")


def test_a_temperature_brings_the_data_that_it_needs():
    text = edit(FRAME, "add-load", state="1", fields={"barra": "b", "gradiente": "20"})
    assert "seccion: {EI: 10000, alfa: 1.2e-5, h: 0.3}" in text


@pytest.mark.parametrize(
    ("do", "details", "message"),
    [
        ("add-bar", {"from": at(0, 0), "to": at(0, 4)}, "ya están unidos"),
        ("move-node", {"node": "D", **at(7, 4)}, "longitud cero"),
        ("set-load", {"state": "1", "index": 1, "fields": {"fx": "1}, {nudo: C"}}, "fx"),
        ("set-load", {"state": "1", "index": 7, "fields": {}}, "ya no existe"),
        ("remove-state", {"state": "1"}, "al menos un estado"),
        ("unknown", {}, "no es válida"),
    ],
)
def test_a_command_that_would_spoil_the_exercise_is_refused_without_a_line(do, details, message):
    with pytest.raises(ErrorDeEjercicio, match=message) as refusal:
        edit(FRAME, do, **details)
    assert refusal.value.linea is None
