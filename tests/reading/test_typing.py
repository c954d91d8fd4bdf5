"""Files as people type and save them read as the clean file does."""

import json

import pytest
import yaml
from support.reading import BEAM, CASES, beam, content

from pasoapaso.errors import ErrorDeEjercicio
from pasoapaso.reading import read_file, read_text
from pasoapaso.reading.syntax.decoding import decode

CLEAN = (CASES / "typed" / "limpio.yaml").read_text(encoding="utf-8")
SOLVABLE = sorted(path for folder in ("course", "kinds", "public") for path in (CASES / folder).glob("*.yaml"))


@pytest.mark.parametrize("path", sorted((CASES / "typed").glob("*.yaml")), ids=lambda path: path.stem)
def test_typed_cases(path):
    exercise = read_file(path)
    assert content(exercise) == content(read_text(CLEAN))
    assert not exercise.warnings


@pytest.mark.parametrize("path", SOLVABLE, ids=lambda path: path.stem)
def test_other_writers_of_yaml_and_json_read_the_same(path):
    data = yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)
    expected = content(read_file(path))
    for text in (yaml.dump(data, sort_keys=False), json.dumps(data), json.dumps(data, indent="\t")):
        assert content(read_text(text)) == expected


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
def test_encodings_and_line_ends(encoding, line_end):
    assert decode(CLEAN.replace("\n", line_end).encode(encoding)) == CLEAN


def test_two_encodings_in_a_line_and_a_foreign_code_page():
    assert decode("Pórtico ".encode() + "nº 3".encode("cp1252")) == "Pórtico nº 3"
    with pytest.raises(ErrorDeEjercicio, match="UTF-8"):
        decode("titulo: Балка".encode("cp1251"))


@pytest.mark.parametrize(
    ("clean", "typed"),
    [
        ("[6.25, 3.5]", "(6.25, 3.5)"),
        ("[6.25, 3.5]", "(6,25; 3,5)"),
        ("[6.25, 3.5]", "[6,25;3,5]"),
        ("[6.25, 3.5]", "6,25; 3,5"),
        ("[6.25, 3.5]", "6.25, 3.5"),
        ("[6.25, 3.5]", "[6'25,3’5]"),
        ("[6.25, 3.5]", "[625cm, 3500\u00a0mm]"),
        ("[6.25, 3.5]", "{X: 6,25, Y: 3,5}"),
        ("[6.25, 3.5]", "\n    - 6,25\n    - 3,5"),
        ("[A, B]", "(A; B)"),
        ("[A, B]", "[“A”, ‘B’]"),
        ("[A, B]", "\n    Nodos: A, B"),
        ("12500", "12\u202f500"),
        ("12500", "12.500,0"),
        ("12500", "1,25x10⁴ kNm2"),
        ("12500", "12.5 MN·m²  # doce y medio"),
        ("- {nudo: B, fx: 15}", "-{nudo: B; fx: 15KN}"),
        ("- {nudo: B, fx: 15}", "– nudo: B\n    fx: 15"),
        ("- {nudo: B, fx: 15}", "- nudo: B\n\t\tfx: 15"),
        ("- {nudo: B, fx: 15}", "- {nudo: B,   # el viento\n     fx: 15,}"),
        ("qy: -12.5", "q: 12,5"),
        ("qy: -12.5", "q: [12,5, 12,5]"),
        ("qy: -12.5", "q: 12½ KN/M"),
        ("qy: -12.5", "q: 12,5 kN/ml."),
        ("qy: -12.5", "q: 12.5*pi*cos(0*180/pi)/pi"),
        ("D: articulado", "D: Apoyo fijo"),
        ("D: articulado", "D: {impide: [X, Y]}"),
        ("  A: [0, 0]", "     A : [0,0]"),
        ("titulo", "---\nTÍTULO"),
    ],
)
def test_other_ways_to_type_it(clean, typed):
    assert clean in CLEAN
    exercise = read_text(CLEAN.replace(clean, typed))
    assert content(exercise) == content(read_text(CLEAN))
    assert not exercise.warnings


@pytest.mark.parametrize("name", ["NO", "Y", "1", "1-2", "010", "1e3", "true", "1.10", "ñ", "A'", "<b>"])
def test_names_stay_as_typed(name):
    exercise = read_text(BEAM.replace("B", name))
    assert list(exercise.structure.nodes) == ["A", name]
    assert exercise.structure.supports[name].held == {1}


def test_numbered_nodes_without_spaces():
    text = "nudos: {1:0,2:2,5,3:4}\nbarras: {1:[1,2],2:[2,3]}\napoyos: {1:empotrado}\ncargas: [{nudo:3,P:1,5}]"
    exercise = read_text(text)
    assert [float(node.x) for node in exercise.structure.nodes.values()] == [0, 2.5, 4]
    assert float(exercise.states[0].loads[0].force[1]) == -1.5


@pytest.mark.parametrize(
    ("typed", "title"),
    [
        ("Práctica 3: pórtico", "Práctica 3: pórtico"),
        ("Práctica #3 # la del lunes", "Práctica #3"),
        ("[Examen] viga", "[Examen] viga"),
        ('"A" y "B"', '"A" y "B"'),
        ("'l''arc'", "l'arc"),
        ("Viga\n  larga: dos vanos", "Viga larga: dos vanos"),
        (">\n  Viga\n  larga", "Viga larga"),
        ("Luz de {L} m y carga de {q}", "Luz de 4,5 m y carga de 1,5 t/m"),
    ],
)
def test_titles(typed, title):
    assert read_text(f"titulo: {typed}\nparametros: {{L: 4.5, q: 1.5 t/m}}\n{BEAM}").title == title


def test_a_statement_keeps_its_lines():
    assert read_text(f"enunciado: |\n  Se pide:\n  - a) # leyes\n{BEAM}").statement == "Se pide:\n- a) # leyes"


def test_aliases_and_merges():
    plain = beam(cargas=None, estados="{I: [{barra: a, q: 3}], II: [{barra: a, q: 3}, {barra: a, q: 3, hasta: 2}]}")
    aliased = beam(cargas=None, estados="{I: [&p {barra: a, q: 3}], II: [*p, {<<: *p, hasta: 2}]}")
    assert content(read_text(aliased)) == content(read_text(plain))


def test_thousands_or_decimals_names_both_readings():
    exercise = read_text(beam(seccion="{EI: 45.000}"))
    assert exercise.structure.bars["a"].section.EI == 45
    assert "45000" in exercise.warnings[0]
    assert "Se ha tomado 45;" in exercise.warnings[0]


def test_three_numbers_for_two_coordinates_name_both_readings():
    with pytest.raises(ErrorDeEjercicio, match=r"\[1,2; 5\] o \[1; 2,5\]"):
        read_text(beam(nudos="{A: 0, B: [1,2,5]}"))


def test_four_numbers_for_two_coordinates_have_one_reading():
    exercise = read_text(beam(nudos="{A: 0, B: [1,5,2,5]}"))
    assert [float(c) for c in exercise.structure.nodes["B"].position] == [1.5, 2.5, 0]
    assert "[1,5; 2,5]" in exercise.warnings[0]


def test_a_lone_comma_in_brackets_separates():
    assert read_text(beam(nudos="{A: 0, B: [3,4]}")).structure.bars["a"].length == 5
