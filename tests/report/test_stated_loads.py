"""The statement says a load as it was typed, and a step derives those that the method takes."""

import pytest
from support.reading import span
from support.wording import page_by, says

TRUSS = {"tipo": "armadura", "nudos": "{A: [0, 0], B: [4, 0], C: [4, 3]}", "barras": "[AB, BC, AC]"}
PAGES = [
    (span(cargas="[{nudo: B, P: 30, angulo: -60}]"), "que forma 60° con la horizontal", "= 25,98 kN"),
    (span(cargas="[{barra: [AB, BC], q: [60, 30], desde: 1, hasta: 6}]"), "tomadas como una sola", "= 42 kN/m"),
    (span(seccion="{perfil: IPE 200}", cargas="peso propio"), "peso específico de 78,5 kN/m³.", "= 0,223725 kN/m"),
    (
        span(seccion="{A: 0.01, peso_especifico: 80}", apoyos="{A: fijo, B: simple}", cargas="peso propio", **TRUSS),
        "su peso propio",
        "= 3,6 kN",
    ),
]


@pytest.mark.parametrize(("text", "stated", "derived"), PAGES)
def test_it_is_stated_and_derived(text, stated, derived):
    assert says(page_by(None, text), stated)
    assert all(says(page_by(None, text, detail), derived) for detail in ("completo", "breve"))
