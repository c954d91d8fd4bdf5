"""Envelopes over the combinations."""

import re

import pytest
import sympy
from support.pages import misprints
from support.structures import FAMILIES, random_sketch
from support.wording import page_by, says

import pasoapaso
from pasoapaso.algebra.number import num
from pasoapaso.errors import ErrorDeEjercicio, ErrorInterno
from pasoapaso.figures.diagrams.envelopes import bound_of
from pasoapaso.mechanics.results import Law, Stretch
from pasoapaso.questions.envelope.extremes import Order

# Two equal spans. With one loaded, M reaches 49qL²/512 at 7L/16; with both, −qL²/8 and V = 5qL/8 over the middle.
SPANS = """
nudos: {A: 0, B: L, C: 2*L}
barras: {a: [A, B], b: [B, C]}
apoyos: {A: articulado, B: rodillo, C: rodillo}
estados: {P: [{barra: a, q: q}], S: [{barra: b, q: q}]}
combinaciones: {C1: {P: 1}, C2: {S: 1}, C3: {P: 1, S: 1}}
preguntas: [envolvente]
"""
NUMBERS = "parametros: {q: 16, L: 8}" + SPANS
TRUSS = """
tipo: armadura
nudos: {A: [0, 0], B: [8, 0], C: [4, 3]}
barras: [AB, AC, CB]
apoyos: {A: articulado, B: rodillo}
estados: {G: [{nudo: C, P: 12}], W: [{nudo: C, fx: 16}]}
preguntas: [envolvente]
"""


@pytest.mark.parametrize("method", ["rigidez", "cross", "fuerzas", "directa"])
def test_two_spans(method):
    found = pasoapaso.resolver(NUMBERS, method).resultados["envolvente"]
    assert found["a"]["M"]["maximo"] == {"valor": 98, "x": 3.5, "estado": "C1"}
    assert found["b"]["M"]["maximo"] == {"valor": 98, "x": 4.5, "estado": "C2"}
    assert found["a"]["M"]["minimo"] == {"valor": -128, "x": 8, "estado": "C3"}
    assert found["b"]["V"]["maximo"] == {"valor": 80, "x": 0, "estado": "C3"}
    assert found["a"]["N"]["maximo"]["valor"] == 0


def test_in_letters():
    source, (q, L) = "simbolos: [q, L]" + SPANS, sympy.symbols("q L")
    found = pasoapaso.resolver(source).resultados["envolvente"]["a"]["M"]["maximo"]
    assert [sympy.sympify(found[key]) for key in ("valor", "x")] == [49 * q * L**2 / 512, 7 * L / 16]
    assert says(page_by(None, source, "breve"), "(C3)")


def test_a_live_load_in_its_own_letter_on_alternate_spans():
    source = "simbolos: [g, q, L]" + SPANS.replace("estados: {", "estados: {G: [{barra: [a, b], q: g}], ")
    source = source.replace(": {P: 1", ": {G: 1, P: 1").replace(": {S: 1", ": {G: 1, S: 1")
    found, (g, q, L) = pasoapaso.resolver(source).resultados["envolvente"]["a"]["M"]["maximo"], sympy.symbols("g q L")
    reaction = 3 * g * L / 8 + 7 * q * L / 16
    assert found["estado"] == "C1" and sympy.cancel(sympy.sympify(found["valor"]) - reaction**2 / (2 * (g + q))) == 0


def test_letters_that_leave_the_order_open():
    source = "simbolos: [P, W]" + TRUSS.replace("P: 12", "P: P").replace("fx: 16", "fx: W")
    with pytest.raises(ErrorDeEjercicio, match=r"barra AB lo da [GW] o [GW]\..*--con P=… W=…"):
        pasoapaso.resolver(source)
    found = pasoapaso.resolver(source.replace("[envolvente]", "[envolvente.AC]")).resultados["envolvente"]["AC"]
    assert found["N"]["maximo"] == {"valor": "5*W/8", "x": 0, "estado": "W"}


def test_a_truss_without_combinations_compares_its_states():
    found = pasoapaso.resolver(TRUSS).resultados["envolvente"]["AC"]["N"]
    assert [(found[word]["valor"], found[word]["estado"]) for word in ("maximo", "minimo")] == [(10, "W"), (-10, "G")]
    assert says(page_by(None, TRUSS), "La barra AC trabaja a tracción o a compresión")


@pytest.mark.parametrize("convention", ["", "convenio: {momentos: horario, flector: comprimido}\n"])
def test_the_page_names_what_governs(convention):
    solution = pasoapaso.resolver(convention + NUMBERS)
    html = solution.html()
    assert not misprints(html)
    assert all(label in "".join(re.sub("<[^>]*>", "", html).split()) for label in ("98(C1)", "98(C2)", "−128(C3)"))


def test_the_outline_turns_where_two_laws_cross():
    rising, falling = (Law((Stretch(num(0), num(4), (num(c), num(m))),)) for c, m in ((0, 1), (3, -2)))
    assert bound_of([rising, falling], 1) == [(0, 3), (1, 1), (4, 4)]
    assert bound_of([rising, falling], -1) == [(0, 0), (1, 1), (1.5, 0), (4, -5)]


@pytest.mark.parametrize("family", FAMILIES)
def test_random_structures_give_the_extremes_of_their_states(family):
    sketch = random_sketch(1, family)
    loads = [load for own in sketch.estados.values() for load in own]
    sketch.estados, sketch.combinaciones = {"G": loads, "Q": loads[:1]}, {"U": {"G": 1, "Q": 2}, "W": {"Q": -3}}
    found = pasoapaso.resolver(sketch.text() + "preguntas: [envolvente]\n").resultados
    for bar, laws in found["envolvente"].items():
        for key, own in laws.items():
            lowest = min(found["estados"][name]["esfuerzos"][bar][key]["minimo"]["valor"] for name in "UW")
            assert own["minimo"]["valor"] == lowest


def test_the_check_notices_a_combination_left_out(monkeypatch):
    extreme = Order.extreme
    monkeypatch.setattr(Order, "extreme", lambda order, laws, sense: extreme(order, {"C1": laws["C1"]}, sense))
    with pytest.raises(ErrorInterno, match="envolvente"):
        pasoapaso.resolver(NUMBERS)
