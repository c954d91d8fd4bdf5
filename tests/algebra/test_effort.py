"""Symbolic work is bounded in all, as well as in each expression."""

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
