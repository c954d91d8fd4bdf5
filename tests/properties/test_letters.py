"""Giving values to the letters of a result gives the solution of the exercise with those values."""

import json
from random import Random

import pytest
import sympy
from hypothesis import assume, given, strategies
from support.calculator import redo
from support.pages import misprints
from support.structures import examples

import pasoapaso

# Within these ranges every load lies on its bar.
RANGES = {
    "a": (1, 2), "b": (3, 5), "h": (3, 6), "L": (5, 9), "f": (1, 3), "P": (5, 40), "q": (2, 20), "q2": (2, 20),
    "M0": (5, 30), "k": (500, 4000), "n": (1, 4), "delta": (0.001, 0.02), "theta": (15, 70), "T": (10, 40),
}  # fmt: skip
STIFFNESSES = {"EI": 7300, "EA": 91000}


def beam(rng):
    spans = rng.choices(["L", "b", "2*L", "L + a", "L*cos(theta) + b"], [4, 4, 2, 1, 1], k=rng.randint(1, 3))
    nodes = {name: " + ".join(["0", *spans[:count]]) for count, name in enumerate("ABCD"[: len(spans) + 1])}
    kinds = ["rodillo", "rodillo", "empotrado", {"ky": "k"}]
    supports = {name: rng.choice(kinds) for name in nodes} | {"A": rng.choice(["articulado", "empotrado"])}
    return {"nudos": nodes, "barras": chain(rng, nodes), "apoyos": supports}


def frame(rng):
    ridge = rng.choice([{}, {}, {"C": ["L/2", "h + f"]}])
    foot = ["0", 0] if ridge else [rng.choice(["0", "0", "-h*tan(theta)"]), 0]
    nodes = {"A": foot, "B": [0, "h"], **ridge, "D": ["L", "h"], "F": ["L", 0]}
    kinds = ["articulado"] if ridge else ["articulado", "empotrado"]
    turned = {"tipo": "rodillo", "angulo": "theta"}
    supports = {"A": rng.choice(kinds), "F": rng.choice([*kinds, "rodillo" if ridge else turned])}
    return {"nudos": nodes, "barras": chain(rng, nodes), "apoyos": supports}


def truss(rng):
    anchors = dict(zip("ABC", rng.sample(["-h*tan(theta)", "0", "b", "-a"], rng.randint(2, 3))))
    return {
        "tipo": "armadura",
        "nudos": {"D": [0, 0]} | {name: [x, "h"] for name, x in anchors.items()},
        "barras": {name.lower(): ["D", name] for name in anchors},
        "apoyos": dict.fromkeys(anchors, "articulado"),
        "cargas": [{"nudo": "D", rng.choice(["P", "fx"]): "P"}],
    }


def chain(rng, nodes):
    names = list(nodes)
    return {
        f"v{number}": {"nudos": list(pair), "EI": rng.choice(["EI", "EI", "2*EI", "n*EI"])}
        for number, pair in enumerate(zip(names, names[1:]))
    }


def load(rng, bars):
    on_a_bar = [
        {"q": "q"},
        {"q": ["q", "q2"]},
        {"P": "P", "en": "a"},
        {"m": "M0", "en": "a"},
        {"q": "q", "hasta": "a"},
        {"gradiente": "T"},
    ]
    others = [{"nudo": "B", "fx": "P"}, {"apoyo": "A", "dy": "-delta"}]
    return rng.choice([*({"barra": rng.choice(list(bars)), **each} for each in on_a_bar), *others])


def exercise(seed):
    """Its text, and the letters in it."""
    rng = Random(seed)
    keys = rng.choice([beam, beam, frame, frame, truss])(rng)
    if "cargas" not in keys:
        keys["cargas"] = [load(rng, keys["barras"]) for _ in range(rng.randint(1, 2))]
        keys["seccion"] = {"h": 0.4, "alfa": 0.00001}
    words = set("".join(c if c.isalnum() else " " for c in json.dumps(list(texts(keys)))).split())
    letters = [letter for letter in RANGES if letter in words]
    return "".join(f"{key}: {json.dumps(value)}\n" for key, value in (keys | {"simbolos": letters}).items()), letters


def texts(tree):
    return (value for _, value in leaves(tree) if isinstance(value, str))


def leaves(tree, path=()):
    if not isinstance(tree, dict | list):
        yield path, tree
        return
    for key, value in tree.items() if isinstance(tree, dict) else enumerate(tree):
        yield from leaves(value, (*path, key))


def substituted(expression, values):
    return float(sympy.sympify(expression).xreplace(values))


@examples(12, share=0.1)
@given(strategies.integers(0, 2**32))
def test_the_page_can_be_redone(seed):
    text, _ = exercise(seed)
    try:
        html = pasoapaso.resolver(text, Random(seed).choice(["rigidez", "directa", "estatica,fuerzas"])).html()
    except pasoapaso.ErrorDeEjercicio as refusal:
        assume("demasiado grande" not in refusal.mensaje)
        raise
    assert redo(html).faults + misprints(html) == [], text


@examples(40, share=0.25)
@given(strategies.integers(0, 2**32))
def test_substituting_numbers_gives_the_numeric_solution(seed):
    (text, letters), rng = exercise(seed), Random(seed)
    numbers = {letter: round(rng.uniform(*RANGES[letter]), 3) for letter in letters}
    numeric = pasoapaso.resolver(pasoapaso.leer(text, numbers), "directa")
    method = rng.choice(["rigidez", "directa", "fuerzas" if numeric.resultados["grado_hiperestatico"] else "estatica"])
    try:
        in_letters = pasoapaso.resolver(text, method).expresiones["estados"]["1"]
    except pasoapaso.ErrorDeEjercicio as refusal:
        assume("demasiado grande" not in refusal.mensaje)
        raise
    values = {sympy.Symbol(name): sympy.Rational(str(value)) for name, value in (numbers | STIFFNESSES).items()}
    values[sympy.Symbol("theta")] = sympy.rad(numbers.get("theta", 0))
    # The greatest values are left out: where they fall rests on the orders that the page assumes.
    for part in {"reacciones", "extremos", "desplazamientos"} & in_letters.keys():
        found = {path: substituted(value, values) for path, value in leaves(in_letters[part])}
        expected = {path: substituted(v, values) for path, v in leaves(numeric.expresiones["estados"]["1"][part])}
        assert found == pytest.approx(expected, rel=1e-9, abs=1e-11), text
