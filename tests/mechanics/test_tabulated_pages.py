"""A load that the tables list is worked with their formula, and names no distance that it does not need."""

import re

import pytest
from support.calculator import assert_can_be_redone
from support.dom import text_of
from support.reading import beam

import pasoapaso

PEAK = "q: [0, 32], hasta: 3; q: [32, 0], desde: 3"
MIXED = (
    "q: [2, 12], hasta: 2; q: 12, desde: 2, hasta: 4; q: [12, 2], desde: 4; P: 20, en: 1; P: 20, en: 5; m: 20, en: 3; "
    "q: 8, desde: 1, hasta: 2.5; P: 15, en: 4.5; q: 9, hasta: 2.2"
)


def page(loads, method="cross", far_end="empotrado", detail="completo", **changes):
    text = beam(
        nudos="{A: 0, B: 6, C: 10}",
        barras="{a: [A, B], b: [B, C]}",
        apoyos=f"{{A: {far_end}, B: rodillo, C: empotrado}}",
        cargas="[" + ", ".join(f"{{barra: a, {load}}}" for load in loads.split("; ")) + "]",
        **changes,
    )
    return pasoapaso.resolver(text, method).html(detalle=detail)


def spelled(html):
    return re.sub(r"\s", "", text_of(html))


@pytest.mark.parametrize("method", ["cross", "rigidez", "directa"])
def test_two_half_triangles_are_one_row(method):
    text = spelled(page(PEAK, method))
    assert "(5·32·6^2)/(96)" in text
    assert "(32·6)/(4)" in text
    assert "ℓ" not in text


@pytest.mark.parametrize(
    ("loads", "far_end", "worked"),
    [
        (PEAK, "articulado", "(5·32·6^2)/(64)"),
        ("q: [32, 0], hasta: 3; q: [0, 32], desde: 3", "empotrado", "(32·6^2)/(32)"),
        ("q: 10, hasta: 3", "empotrado", "(11·10·6^2)/(192)"),
        ("q: 10, hasta: 2; q: 10, desde: 2", "empotrado", "(10·6^2)/(12)"),
        ("P: 10, en: 2; P: 10, en: 4", "empotrado", "(2·10·6)/(9)"),
        ("P: 10, en: 1.5; P: 10, en: 3; P: 10, en: 4.5", "empotrado", "(5·10·6)/(16)"),
        ("P: 10, en: 3", "empotrado", "(10·6)/(8)"),
    ],
)
def test_the_published_formula_is_printed(loads, far_end, worked):
    text = spelled(page(loads, far_end=far_end))
    assert worked in text
    assert "ℓ" not in text


@pytest.mark.parametrize(("detail", "sense"), [("completo", "antihorario"), ("breve", "horario")])
def test_each_distance_is_given_before_it_is_used_and_every_line_redoes(detail, sense):
    html = page(MIXED, detail=detail, convenio=f"{{momentos: {sense}}}")
    assert_can_be_redone(html)
    text = spelled(html)
    distances = set(re.findall(r"ℓ[′″]?_a,\d", text))
    assert len(distances) == 8  # one each for the trapezoid, the pair and the load from one end; 3 and 2 for the others
    assert [name for name in distances if text.partition(name)[2][0] != "=" or text.count(name) < 2] == []


def test_a_symmetric_load_has_one_resultant_on_the_page_and_those_of_its_stretches_in_the_json():
    assert "(32·6)/(2)=96kN" in spelled(page(PEAK))
    loads = "[{barra: a, q: [0, 32], hasta: 2}, {barra: a, P: 5, en: 1}, {barra: a, q: [32, 0], desde: 2}]"
    solution = pasoapaso.resolver(beam(apoyos="{A: articulado, B: rodillo}", cargas=loads), "estatica")
    assert "(32·4)/(2)=64kN" in spelled(solution.html())
    assert "ℓ_a,2=1m" in spelled(solution.html())
    assert [load["valor"] for load in solution.resultados["pasos"]["estados"]["1"]["resultantes"]] == [-32, -5, -32]
