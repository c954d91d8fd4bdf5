"""The editor opens files in any spelling, and a command changes only what it should."""

import re
from pathlib import Path

import pytest

import pasoapaso
from pasoapaso.model import BarLoad
from pasoapaso.reading import read_text
from pasoapaso.web.jobs import draw
from pasoapaso.web.query import Query

BEAM = """\
# uno
material: {E: 30 GPa, peso_especifico: 25, alfa: 1e-5}
seccion: {b: 30 cm, h: 50 cm}
parametros: {d: 1}
nudos:
  - {nombre: A, x: 0}  # dos
  - {nombre: B, x: 4}
  # tres
  - {nombre: C, x: 10}
  - {nombre: D, x: 12}
apoyos:
  A: {tipo: empotrado, asiento: 1 mm}  # cuatro
  B, C: apoyo simple
  D: {tipo: muelle de giro, k: 900}
puntos: {S: 5, T: {barra: BA, en: 1}}
cargas:
  - peso propio  # cinco
  - {q: [0, 24, 0]}
  - {barra: [AB, BC], w: [6, 3], desde: d, hasta: 9}
  - {barra: CB, en: [1, 2], P: [5, 7]}
  - {x: 11, F: 30, angulo: -60}
  - {barra: todas, q: 2}
  - {barra: AC, q: 1, sentido: arriba}
  - {nudo: [S, D], P: [3, 4]}
  - {barra: BC, en: centro, momento: 2 + d t·m, sentido: horario}
  - {nudo: C, asiento: 2 mm}
"""
FRAME = """\
EI: 5000
parametros: {psi: 0.6}
nudos: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
barras:
  - A-B-C  # uno
  # dos
  - {de: D, a: C, seccion: {EI: 9000}}
  - AC: tirante  # tres
apoyos: {empotrado: A, rótula: D}
estados:
  G:
    BC: [{w: 8}, {P: 5, a: 2}]  # cuatro
    B: {F: [3, -4]}
  viento: {barra: A-B-C, qx: [0, 5]}
combinaciones:
  - U = 1,35 G + 1,5*psi*viento  # cinco
  - G - viento
"""
WORDS = """\
material: {E: 30 GPa}
seccion: 30x50,5 cm  # uno
nudos: {A: [0, 0], B: [0, 4], C: [6, 4]}
barras: {a: [A, B], b: {nudos: [B, C], seccion: IPE 300}}
apoyos: {A: empotrado, C: rodillo}
cargas: [{barra: b, q: 8}]
"""
CASES = sorted((Path(__file__).parents[1] / "cases" / "spelled").glob("*.yaml"))
TEXTS = {"beam": BEAM, "frame": FRAME, "words": WORDS} | {path.stem: path.read_text(encoding="utf-8") for path in CASES}
del TEXTS["fuerza-como-vector"]  # in space, which is edited as text
each_text = pytest.mark.parametrize("text", TEXTS.values(), ids=TEXTS)


def sheet(text, state=""):
    return draw(Query({"text": text, "state": state}))


def edit(text, do, **details):
    edited = draw(Query({"text": text, "command": {"do": do, **details}}))["text"]
    if not do.startswith("remove"):
        assert re.findall("#.*", edited) == re.findall("#.*", text)
    return edited


def reactions(text):
    states = pasoapaso.resolver(text, "directa").resultados["estados"].values()
    values = [value for state in states for node in state["reacciones"].values() for value in node.values()]
    return [value if isinstance(value, str) else pytest.approx(value, rel=1e-7, abs=1e-7) for value in values]


def loads(text, state=0):
    def plain(value):
        return (
            [*map(plain, value)]
            if isinstance(value, tuple)
            else round(float(value), 7)
            if hasattr(value, "sign")
            else value
        )

    own = read_text(text).states[state].loads
    return [
        (
            getattr(load, "bar", None) or load.node,
            {key: plain(value) for key, value in vars(load).items() if key != "line"},
        )
        for load in own
    ]


def listed_loads(text):
    states = [state for state in sheet(text)["states"] if state not in sheet(text)["combinations"]]
    return [(state, load) for state in states for load in sheet(text, state)["loads"] if load["index"] is not None]


@each_text
def test_opening_changes_nothing_and_draws_every_load(text):
    drawn = sheet(text)
    assert drawn["text"] == text
    marked = {mark.get("bar") or mark["node"] for load in drawn["loads"] for mark in load["marks"]}
    assert marked == {place for place, _ in loads(text)}


@each_text
def test_a_form_sent_back_as_it_came_changes_no_result(text):
    drawn, edited = sheet(text), text
    for state, load in listed_loads(text):
        edited = edit(edited, "set-load", state=state, index=load["index"], fields=load["fields"])
    for bar in drawn["bars"]:
        edited = edit(edited, "set-bar", bar=bar["name"], fields=bar["fields"])
    for node in drawn["nodes"]:
        edited = edit(edited, "set-node", node=node["name"], fields=node["fields"])
        if node["support"]:
            edited = edit(edited, "set-support", place=node, fields=node["support"]["fields"])
    for name, factors in drawn["combinations"].items():
        edited = edit(edited, "set-combination", state=name, fields=factors)
    assert reactions(edit(edited, "set-section", fields=drawn["section"])) == reactions(text)


@each_text
def test_splitting_any_bar_changes_no_reaction(text):
    drawn, expected = sheet(text), reactions(text)
    points = {node["name"]: complex(node["x"], node["y"]) for node in drawn["nodes"]}
    for bar in (bar for bar in drawn["bars"] if not bar["isTie"]):
        point = points[bar["nodes"][0]] * 0.625 + points[bar["nodes"][1]] * 0.375
        place = {"x": point.real, "y": point.imag}
        split = edit(edit(text, "toggle-hinge", place=place), "toggle-hinge", place=place)
        assert len(sheet(split)["bars"]) == len(drawn["bars"]) + 1
        assert reactions(split) == expected, split


@each_text
def test_removing_any_bar_leaves_the_loads_of_the_others(text):
    bars = read_text(text).structure.bars
    for name in bars if len(bars) > 1 else ():
        edited = edit(text, "remove-bar", bar=name)
        left = read_text(edited).structure
        assert list(left.bars) == [other for other in bars if other != name]
        expected = [load for load in loads(text) if load[0] in {*left.bars, *left.nodes}]
        assert sorted(map(str, loads(edited))) == sorted(map(str, expected)), edited


@each_text
def test_removing_any_load_leaves_the_others(text):
    for state, load in listed_loads(text):
        edited = edit(text, "remove-load", state=state, index=load["index"])
        others = [other["marks"] for other in sheet(text, state)["loads"] if other["index"] != load["index"]]
        assert [other["marks"] for other in sheet(edited, state)["loads"]] == others


@each_text
def test_a_new_state_and_a_new_name_change_no_result(text):
    first = sheet(text)["states"][0]
    edited = edit(edit(text, "add-state"), "rename-state", state=first, name="otro")
    added = sheet(edited)["states"][len(read_text(text).states)]
    assert reactions(edit(edited, "remove-state", state=added)) == reactions(text)


def test_a_bar_drawn_from_a_beam_with_no_bars_takes_none_of_its_loads():
    text = "nudos: {A: 0, B: 4, C: 6}\napoyos: {A: fijo, C: simple}\ncargas: [{q: 3}, {P: 2, en: 5}]\n"
    edited = edit(text, "add-bar", **{"from": {"x": 0, "y": 0}, "to": {"x": -2, "y": 0}})
    assert "barras: {AB: [A, B], BC: [B, C], AD: [A, D]}" in edited
    assert loads(edited) == loads(text)


def test_a_node_of_such_a_beam_can_leave_its_line():
    text = "nudos: {A: 0, B: 4, C: 8}\napoyos: {A: fijo, C: simple}\ncargas: [{q: 3}]\n"
    edited = read_text(edit(text, "move-node", node="B", x=4, y=3))
    assert [(load.bar, load.stop) for load in edited.states[0].loads if isinstance(load, BarLoad)] == [
        ("AB", 5),
        ("BC", 5),
    ]


@pytest.mark.parametrize(("typed", "moved"), [("barra: CB, en: 1", "barra: CB, en: 4"), ("en: 9", "en: 6")])
def test_a_dragged_load_is_measured_as_it_was_written(typed, moved):
    text = "nudos: {A: 0, B: 4, C: 10}\napoyos: {A: fijo, C: simple}\ncargas: [{%s, P: 2}]\n"
    assert edit(text % typed, "set-load", state="1", index=0, fields={}, at=2) == text % moved


def test_a_value_is_changed_where_it_is_written():
    assert edit(BEAM, "set-section", fields={"E": "25 GPa", "b": "0.4"}) == BEAM.replace("30 GPa", "25 GPa").replace(
        "30 cm", "0.4"
    )
    assert edit(FRAME, "set-section", fields={"EI": "7"}) == FRAME.replace("EI: 5000", "EI: 7")


def test_a_section_in_words_takes_the_data_of_a_temperature():
    edited = read_text(edit(WORDS, "add-load", state="1", fields={"barra": "a", "temperatura": "20"}))
    assert edited.structure.bars["a"].section.EI == read_text(WORDS).structure.bars["a"].section.EI


def test_a_sum_keeps_its_parameters():
    assert "U: {G: 1, viento: 1,5*psi}" in edit(FRAME, "set-combination", state="U", fields={"G": "1"})
