"""Influence lines, a train at its worst place, and the absolute greatest moment."""

from random import Random

import numpy as np
import pytest
import sympy
from support.calculator import assert_can_be_redone
from support.pages import misprints
from support.structures import random_sketch, structure_of
from support.wording import page_by, says

import pasoapaso
from pasoapaso.errors import ErrorDeEjercicio, ErrorInterno
from pasoapaso.questions.asking import results_of
from pasoapaso.questions.influence import answering, greatest, links, train
from pasoapaso.reading import read_text

SPAN = """
nudos: {A: 0, B: 12}
barras: {a: [A, B]}
apoyos: {A: articulado, B: rodillo}
puntos: {S: {barra: a, en: 3}}
"""
TWO_SPANS = """
nudos: {A: 0, B: 10, C: 20}
barras: {a: [A, B], b: [C, B]}
apoyos: {A: articulado, B: rodillo, C: rodillo}
puntos: {S: {barra: a, en: 4}, T: {barra: b, en: 4}}
"""
GERBER = """
nudos: {A: 0, B: 8, C: 10, D: 16, E: 18, F: 26, G: 29}
rotulas: [C, D]
apoyos: {A: articulado, B: rodillo, E: rodillo, F: rodillo}
puntos: {S: {x: 3}, T: {x: 12}}
"""
CANTILEVER = """
nudos: {A: 0, B: 5}
barras: {a: [A, B]}
apoyos: {A: empotrado}
puntos: {S: {barra: a, en: 2}}
"""
PRATT = """
tipo: armadura
nudos: {A: [0, 0], B: [4, 0], C: [8, 0], D: [12, 0], E: [16, 0], F: [4, 3], G: [8, 3], H: [12, 3]}
barras: [AB, BC, CD, DE, AF, FG, GH, HE, BF, CG, DH, FC, HC]
apoyos: {A: articulado, E: rodillo}
"""
THREE_HINGES = """
nudos: {A: [0, 0], B: [0, 4], C: [5, 6], D: [10, 4], E: [10, 0]}
barras: {a: [A, B], b: [B, C], c: [D, C], d: [D, E]}
rotulas: [C]
apoyos: {A: articulado, E: articulado}
puntos: {S: {barra: c, en: 2}}
"""
PORTAL = """
nudos: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
barras: {a: [A, B], b: [B, C], c: [C, D]}
apoyos: {A: articulado, D: articulado}
puntos: {S: {barra: b, en: 2}}
"""
STOREYS = """
nudos: {A: [0, 0], B: [0, 3], C: [5, 3], D: [5, 0], E: [0, 6], F: [5, 6]}
barras: [AB, BC, CD, BE, EF, FC]
apoyos: {A: empotrado, D: empotrado}
"""
TRAIN = "tren: {cargas: [50, 30], separaciones: [2.5]}\n"


def asking(source, *questions):
    return f"{source}preguntas: [{', '.join(questions)}]\n"


def line_of(source, key, method=None):
    return pasoapaso.resolver(asking(source, f"influencia.{key}"), method).resultados["influencia"][key]


def greatest_of(source):
    return pasoapaso.resolver(asking(source, "flector_maximo_absoluto")).resultados["flector_maximo_absoluto"]


@pytest.mark.parametrize(
    ("source", "key", "ordinates"),
    [
        (SPAN, "reacciones.A.fy", {"A": 1, "S": 0.75, "B": 0}),
        (SPAN, "flector.S", {"A": 0, "S": 3 * 9 / 12, "B": 0}),
        (SPAN, "reacciones.A.fx", {"A": 0, "S": 0, "B": 0}),
        (SPAN.replace("B: rodillo", "B: {tipo: rodillo, angulo: 45}"), "reacciones.A.fx", {"S": 0.25, "B": 1}),
        (SPAN.replace("B: rodillo", "B: {tipo: muelle, k: 9}") + "seccion: {EI: 5}\n", "reacciones.B.fy", {"S": 0.25}),
        (SPAN.replace("[A, B]", "[B, A]"), "flector.S", {"S": -2.25}),
        (CANTILEVER, "reacciones.A.m", {"A": 0, "S": 2, "B": 5}),
        (CANTILEVER, "flector.A", {"S": -2, "B": -5}),
        (GERBER, "reacciones.B.fy", {"S": 3 / 8, "C": 10 / 8, "T": 10 / 8 * 4 / 6, "D": 0, "G": 0}),
        (GERBER, "flector.E", {"C": 0, "T": -2 / 3, "D": -2, "G": 0}),
        (GERBER, "cortante.B.BC", {"S": 0, "B": 1, "C": 1, "T": 2 / 3}),
        # Two equal spans: R_B = ξ(3 − ξ²)/2 and M_B = −Lξ(1 − ξ²)/4.
        (TWO_SPANS, "reacciones.B.fy", {"S": 0.4 * 2.84 / 2, "B": 1, "T": 0.4 * 2.84 / 2}),
        (TWO_SPANS, "flector.B", {"S": -0.84, "T": -0.84}),
        (TWO_SPANS, "flector.T", {"S": 0.4 * 0.84, "T": -2.4 + 0.4 * 0.84}),
        (PRATT, "axiles.FC", {"B": -0.25 / 0.6, "C": 0.5 / 0.6, "D": 0.25 / 0.6}),
        (PRATT, "axiles.FG", {"B": -2 / 3, "C": -4 / 3, "G": -4 / 3}),
        (PRATT, "axiles.CG", {"B": 0, "C": 0, "G": -1}),
        (THREE_HINGES, "reacciones.A.fx", {"B": 0, "C": 10 / (4 * 6)}),
        # A two-hinged portal: H = 3ab/(2hL(2k + 3)), with k = h/L.
        (PORTAL, "reacciones.A.fx", {"S": 3 * 2 * 4 / (2 * 4 * 6 * (2 * 4 / 6 + 3))}),
        (PORTAL, "axiles.a", {"B": -1, "S": -4 / 6, "C": 0}),
    ],
)
def test_ordinates_against_closed_forms(source, key, ordinates):
    found = line_of(source, key)["ordenadas"]
    assert {name: found[name] for name in ordinates} == pytest.approx(ordinates)


def test_every_method_gives_the_same_line():
    source = asking(TWO_SPANS + "cargas: [{barra: a, q: 5}]\n", "influencia.flector.B")
    runs = pasoapaso.resolver(source, "todos").resultados["metodos"]
    assert [run["influencia"]["flector.B"]["ordenadas"]["S"] for run in runs.values()] == pytest.approx([-0.84] * 4)


@pytest.mark.parametrize(("bar", "at"), [("[A, B]", 3), ("[B, A]", 9)])
def test_a_shear_has_both_sides_at_its_section(bar, at):
    line = line_of(SPAN.replace("[A, B]", bar).replace("en: 3", f"en: {at}"), "cortante.S")
    assert line["salto"] == {"izquierda": -0.25, "derecha": 0.75}
    assert line["ordenadas"]["S"] == 0.75
    assert (line["minimo"], line["maximo"]) == ({"valor": -0.25, "x": 3}, {"valor": 0.75, "x": 3})


def test_a_rigid_beam_on_two_ties():
    source = """
nudos: {A: [0, 0], B: [2, 0], C: [4, 0], D: [2, 3], E: [4, 3]}
barras:
  a: {nudos: [A, B], EI: infinito}
  b: {nudos: [B, C], EI: infinito}
  s: {nudos: [B, D], biela: true, EA: 100}
  t: {nudos: [C, E], biela: true, EA: 100}
apoyos: {A: articulado, D: articulado, E: articulado}
"""
    assert line_of(source, "axiles.t")["ordenadas"]["C"] == pytest.approx(4 * 4 / (2**2 + 4**2))
    page_by(None, asking(source, "influencia.axiles.t"))


def test_the_train_goes_both_ways_and_partly_off():
    shear = line_of(SPAN + "tren: {cargas: [30, 50], separaciones: [4]}\n", "cortante.S")
    assert shear["maximo"] == {"valor": pytest.approx(50 * 9 / 12 + 30 * 5 / 12), "tren": {"P1": 7, "P2": 3}}
    assert shear["minimo"] == {"valor": -50 * 3 / 12, "tren": {"P1": -1, "P2": 3}}
    assert line_of(SPAN + TRAIN, "flector.S")["minimo"] == {"valor": 0}


def test_loads_on_the_section_and_on_the_tip_both_count():
    source = CANTILEVER + "tren: {cargas: [50, 30], separaciones: [3]}\n"
    assert line_of(source, "cortante.S")["maximo"]["valor"] == 80
    assert line_of(source, "cortante.B")["maximo"]["valor"] == 50


def test_a_train_on_a_cubic():
    def support_moment(x):
        share = np.clip(1 - abs(x - 10) / 10, 0, 1)
        return -10 * share * (1 - share**2) / 4

    places = np.linspace(-3, 20, 400_001)
    least = (50 * support_moment(places) + 30 * support_moment(places + 2.5)).min()
    assert line_of(TWO_SPANS + TRAIN, "flector.B")["minimo"]["valor"] == pytest.approx(least, rel=1e-9)


@pytest.mark.parametrize("bar", ["[A, B]", "[B, A]"])
def test_barre_s_rule(bar):
    found = greatest_of(SPAN.replace("[A, B]", bar) + TRAIN)
    shift = 30 * 2.5 / 80 / 2
    assert found["valor"] == pytest.approx(80 * (6 - shift) ** 2 / 12)
    assert abs(found["x"] - 6) == abs(found["en"] - 6) == shift
    assert found["tren"]["P1"] == found["x"]


def test_one_load_alone_may_do_worse_than_two():
    """So it does when the gap passes (2 − √2)L."""
    assert greatest_of(SPAN + "tren: {cargas: [40, 40], separaciones: [7.2]}\n")["valor"] == 40 * 12 / 4
    assert greatest_of(SPAN + "tren: {cargas: [40, 40], separaciones: [6]}\n")["valor"] == 80 * (6 - 1.5) ** 2 / 12


def test_the_greatest_moment_of_two_spans_and_of_a_cantilever():
    found = greatest_of(TWO_SPANS + "tren: {cargas: [100]}\n")
    share = min(root.real for root in np.roots([1, 0, -2.5, 1]) if root.real > 0)  # of ξ − 5ξ²/4 + ξ⁴/4
    assert found["valor"] == pytest.approx(1000 * (share - 1.25 * share**2 + share**4 / 4))
    assert found["negativo"]["valor"] == pytest.approx(-1000 / (6 * 3**0.5))
    assert greatest_of(CANTILEVER + TRAIN)["valor"] == -(50 * 5 + 30 * 2.5)


def test_the_moment_under_an_axle_is_derived_from_the_ends_of_its_bar():
    """With one load on two equal spans, M_B = −P·s·(L² − s²)/(4L²)."""
    page = page_by(None, asking(TWO_SPANS + "tren: {cargas: [40]}\n", "flector_maximo_absoluto"))
    assert says(page, "−10s + 0,1s^3") and says(page, "40s − 5s^2 + 0,01s^4") and not says(page, "tren")


@pytest.mark.parametrize(
    ("source", "key", "words"),
    [
        (CANTILEVER, "flector.A", "mínimo de M_f,A, que se calcula en el apartado b)."),
        (CANTILEVER, "reacciones.A.m", "máximo de M_A, que se calcula en el apartado b), con el signo cambiado"),
        (TWO_SPANS, "flector.B", "Su línea es la del apartado b)."),
    ],
)
def test_a_line_that_is_asked_is_not_worked_again(source, key, words):
    page = page_by(None, asking(source + TRAIN, "flector_maximo_absoluto", f"influencia.{key}"))
    assert says(page, words) and page.count("ángulounidad") - page.count("todoelángulounidad") == 1


@pytest.mark.parametrize(("source", "bars"), [(THREE_HINGES, "b y c"), (PRATT, "AB, BC, CD y DE")])
def test_the_statement_names_the_route_that_is_taken(source, bars):
    page = page_by(None, asking(source + TRAIN, "influencia.reacciones.A.fy"))
    assert says(page, f"Recorre las barras {bars} en los dos sentidos")


def test_in_letters():
    source = """
simbolos: [L, k, EI, P]
seccion: {EI: EI}
nudos: {A: 0, B: L, C: 2*L}
apoyos: {A: articulado, B: {tipo: muelle, k: k}, C: rodillo}
"""
    L, k, EI, P = sympy.symbols("L k EI P")

    def differs(found, expected):
        return sympy.simplify(sympy.sympify(found, {"L": L, "k": k, "EI": EI, "P": P}) - expected)

    assert not differs(line_of(source, "reacciones.B.fy")["ordenadas"]["B"], k * L**3 / (k * L**3 + 6 * EI))
    rigid = source.replace("{tipo: muelle, k: k}", "rodillo").replace("k, ", "")
    assert not differs(line_of(rigid, "flector.B")["minimo"]["valor"], -L / (6 * sympy.sqrt(3)))
    span = "simbolos: [L, P]\nnudos: {A: 0, B: L}\napoyos: {A: articulado, B: rodillo}\n"
    span += "tren: {cargas: [P, P], separaciones: [L/4]}\n"
    assert not differs(greatest_of(span)["valor"], 2 * P * (L / 2 - L / 16) ** 2 / L)
    page_by(None, asking(source, "influencia.reacciones.B.fy"))
    page_by(None, asking(span, "flector_maximo_absoluto"))


def test_a_place_chosen_at_sample_values_is_warned_of_once():
    source = "simbolos: [L, P, d]\nnudos: {A: 0, B: L}\napoyos: {A: articulado, B: rodillo}\n"
    source += "tren: {cargas: [P, P], separaciones: [d]}\n"
    solved = pasoapaso.resolver(asking(source, "influencia.reacciones.A.fy", "flector_maximo_absoluto"))
    assert sum("posición pésima" in warning for warning in solved.resultados["avisos"]) == 1


def test_the_convention_turns_the_page_and_not_the_json():
    source = CANTILEVER + TRAIN + "convenio: {momentos: horario}\n"
    assert line_of(source, "reacciones.A.m") == line_of(CANTILEVER + TRAIN, "reacciones.A.m")
    text = page_by(None, asking(source, "influencia.reacciones.A.m"))
    assert says(text, "un ángulo unidad en sentido horario") and says(text, "= −325 kN·m")


def test_the_route_is_chosen_aloud_or_given():
    assert says(page_by(None, asking(PRATT, "influencia.axiles.FC")), "circula de A a E, por el cordón horizontal")
    assert line_of(PRATT, "axiles.CG")["minimo"]["valor"] == 0
    assert line_of(PRATT + "recorrido: [AF, FG, GH, HE]\n", "axiles.CG")["minimo"] == {"valor": -1, "x": 8}
    assert line_of(STOREYS + "recorrido: [EF]\n", "reacciones.A.fy")["maximo"] == {"valor": 1, "x": 0}


@pytest.mark.parametrize(
    ("source", "question", "words"),
    [
        (SPAN, "flector_maximo_absoluto", "falta el tren de cargas"),
        (PRATT + TRAIN, "flector_maximo_absoluto", "no tienen flector"),
        (SPAN, "influencia", "falta decir de qué es la línea"),
        (SPAN, "influencia.flector.Z", "puntos: {Z:"),
        (SPAN, "influencia.reacciones.B.fx", "el apoyo B no da esa reacción"),
        (TWO_SPANS, "influencia.cortante.B", "«influencia.cortante.B.a» o «influencia.cortante.B.b»"),
        (PRATT, "influencia.flector.B", "solo trabajan a axil"),
        (THREE_HINGES, "influencia.axiles.b", "influencia.axil.S"),
        (STOREYS, "influencia.reacciones.A.fy", "recorrido: [BC]"),
        (STOREYS + "recorrido: [BC, EF]\n", "influencia.reacciones.A.fy", "deben ir seguidas"),
        (PORTAL + "recorrido: [a, b]\n", "influencia.reacciones.A.fy", "la barra a es vertical"),
        (
            CANTILEVER.replace("0, B: 5", "[0, 0], B: [5, 0]") + "tipo: emparrillado\n",
            "influencia.flector.S",
            "planas",
        ),
    ],
)
def test_refusals_name_their_line_and_what_to_do(source, question, words):
    text = asking(source, question)
    with pytest.raises(ErrorDeEjercicio) as refused:
        pasoapaso.resolver(text)
    assert words in refused.value.mensaje and refused.value.linea == text.count("\n")


def test_an_exam_s_boxes():
    exercise = read_text(
        asking(SPAN + TRAIN, "influencia.cortante.S", "influencia.flector.S", "flector_maximo_absoluto")
    )
    results = results_of(exercise)
    assert len({result.name for result in results}) == len(results) == 4 + 3 + 1


def test_a_beam_s_line_is_worked_on_a_part_of_it():
    text = page_by(None, asking(GERBER + "recorrido: [BC, CD]\n", "influencia.reacciones.A.fy"))
    assert says(text, "circula de B a D") and says(text, "= −0,25")


def test_the_check_sees_a_wrong_line(monkeypatch):
    right = links.bending_factor
    monkeypatch.setattr(links, "bending_factor", lambda bar, is_same_end: right(bar, is_same_end) + is_same_end)
    with pytest.raises(ErrorInterno, match="línea de influencia"):
        line_of(TWO_SPANS, "flector.S")


def test_the_check_sees_a_place_that_is_not_the_worst(monkeypatch):
    monkeypatch.setattr(train, "stationary", lambda *_: [])
    with pytest.raises(ErrorInterno, match="valor extremo"):
        line_of(TWO_SPANS + TRAIN, "flector.B")


def test_the_check_sees_a_section_that_is_not_the_worst(monkeypatch):
    monkeypatch.setattr(greatest, "stationary", lambda *_: [])
    monkeypatch.setattr(answering, "check_line", lambda *_: None)
    with pytest.raises(ErrorInterno, match="flector máximo absoluto"):
        greatest_of(SPAN + TRAIN)


@pytest.mark.parametrize(("detail", "convention"), [("completo", "antihorario"), ("breve", "horario")])
@pytest.mark.parametrize(
    ("source", "keys"),
    [
        (GERBER + TRAIN, ["cortante.S", "flector.E"]),
        (TWO_SPANS + TRAIN, ["cortante.T"]),
        (PORTAL, ["flector.S"]),
        (THREE_HINGES, ["cortante.S", "flector.S"]),
        (PRATT, ["axiles.FC", "reacciones.A.fy"]),
        (PRATT.replace("E: rodillo", "C: rodillo, E: rodillo"), ["axiles.FC"]),
    ],
)
def test_every_line_can_be_redone(source, keys, detail, convention):
    questions = [f"influencia.{key}" for key in keys] + ["flector_maximo_absoluto"] * (TRAIN in source)
    text = asking(source + f"convenio: {{momentos: {convention}}}\n", *questions)
    html = pasoapaso.resolver(text).html(detalle=detail)
    assert_can_be_redone(html)
    assert not misprints(html)


@pytest.mark.parametrize(("seed", "family"), list(enumerate(["viga", "isostatica", "portico", "armadura"] * 2)))
def test_a_random_structure_s_ordinate_is_what_a_unit_load_there_gives(seed, family):
    sketch, rng = random_sketch(seed, family), Random(seed)
    structure = structure_of(sketch)
    bar = rng.choice([bar for bar in structure.bars.values() if bar.span[0]])
    support = next(support for support in structure.supports.values() if 1 in support.acting)
    sketch.combinaciones, sketch.estados = {}, {"1": [{"nudo": bar.end.name, "fy": -1}]}
    key = f"reacciones.{support.node}.fy"
    solved = pasoapaso.resolver(asking(sketch.text() + f"recorrido: [{bar.name}]\n", f"influencia.{key}"), "directa")
    reaction = solved.resultados["estados"]["1"]["reacciones"][support.node]["fy"]
    assert solved.resultados["influencia"][key]["ordenadas"][bar.end.name] == pytest.approx(reaction, abs=1e-9)
