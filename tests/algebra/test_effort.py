"""Symbolic work is bounded in all, as well as in each expression."""

import re

import pytest
from support.reading import beam

from pasoapaso.algebra import effort
from pasoapaso.errors import ErrorDeEjercicio
from pasoapaso.methods.solving import solve
from pasoapaso.reading import read_text

SPANS = {"barras": "{a: [A, B], b: [B, C]}", "apoyos": "{A: empotrado, B: rodillo, C: empotrado}"}


def test_too_much_work_on_sums_of_letters_asks_for_values(monkeypatch):
    exercise = read_text(beam(simbolos="[a, b]", nudos="{A: 0, B: a, C: a + b}", **SPANS))
    assert solve(exercise).runs
    monkeypatch.setattr(effort, "MOST_EFFORT", 50)
    with pytest.raises(ErrorDeEjercicio, match="--con a=… b=…"):
        solve(exercise)


def test_letters_that_only_scale_the_results_cost_nothing(monkeypatch):
    monkeypatch.setattr(effort, "MOST_EFFORT", 0)
    assert solve(read_text(beam(simbolos="[L]", nudos="{A: 0, B: L, C: 3*L}", **SPANS))).runs


def test_the_values_that_a_refusal_asks_for_are_enough():
    letters = [f"L{number}" for number in range(9)]
    nodes = ", ".join(f"N{count}: {' + '.join(['0', *letters[:count]])}" for count in range(10))
    text = beam(
        simbolos=f"[q, {', '.join(letters)}]",
        nudos=f"{{{nodes}}}",
        barras="{" + ", ".join(f"b{n}: [N{n}, N{n + 1}]" for n in range(9)) + "}",
        apoyos="{N0: empotrado, " + ", ".join(f"N{n}: rodillo" for n in range(1, 10)) + "}",
        cargas="[{barra: b0, q: q}]",
    )
    with pytest.raises(ErrorDeEjercicio, match="demasiado grande") as refusal:
        solve(read_text(text))
    asked = re.findall(r"(\w+)=…", refusal.value.mensaje)
    assert asked == letters
    assert solve(read_text(text, None, dict.fromkeys(asked, "4"))).runs
