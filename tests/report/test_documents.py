"""Every bundled exercise, by every method that applies, read back as a student with a calculator would."""

from functools import cache

import pytest
from support.calculator import assert_can_be_redone, redo
from support.dom import parse, text_of
from support.pages import misprints

import pasoapaso
from pasoapaso.reading.examples import catalogue

EXAMPLES = [example.name for example in catalogue()]
HOSTILE = """
titulo: "<script>alert(1)</script> & {{ 7*7 }}"
enunciado: "<img src=x onerror=alert(1)>"
seccion: {EI: 10000}
nudos: {A: 0, B: 4, C: 9}
barras: {a: [A, B], b: [B, C]}
apoyos: {A: empotrado, B: rodillo, C: rodillo}
estados:
  "<b>uno": [{barra: a, q: 10}]
  dos: [{barra: b, q: 10}]
"""


@cache
def solved(name):
    return pasoapaso.resolver(name, "todos")


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_line_can_be_redone_and_the_prose_is_clean(name):
    html = solved(name).html()
    assert_can_be_redone(html)
    assert not misprints(html)


@pytest.mark.parametrize("digits", [2, 3, 6])
@pytest.mark.parametrize("name", ["portico-dos-aguas", "viga-cross"])
def test_lines_can_be_redone_with_any_digits(name, digits):
    assert_can_be_redone(solved(name).html(cifras=digits, decimal="punto"), digits)


@pytest.mark.parametrize(
    ("right", "wrong"), [("16\u202f667", "16\u202f669"), ("−57,78", "−57,98"), ("111,85", "118,15")]
)
def test_the_calculator_notices_a_wrong_result(right, wrong):
    html = pasoapaso.resolver("portico-traslacional").html()
    before, found, after = html.partition(f'<span class="r">=\u00a0{right}')
    assert found
    assert redo(before + found.replace(right, wrong) + after).faults


def test_the_page_needs_nothing_from_outside_and_its_contents_lead_somewhere():
    elements = list(parse(solved("portico-traslacional").html()).walk())
    links = [e.attributes[key] for e in elements for key in ("href", "src") if key in e.attributes]
    anchors = [link[1:] for link in links if link.startswith("#")]
    assert all(link.startswith(("#", "data:")) for link in links)
    assert len(anchors) > 20
    assert set(anchors) <= {e.attributes.get("id") for e in elements}


def test_users_text_stays_text():
    html = pasoapaso.resolver(HOSTILE, "todos").html()
    assert not {"script"} & {element.tag for element in parse(html).walk()}
    assert "<img src=x" not in html
    assert "<b>uno" not in html
    assert "<script>alert(1)</script> & {{ 7*7 }}" in text_of(html)


def test_several_methods_share_the_statement_and_the_diagrams():
    text = text_of(solved("portico-traslacional").html())
    assert text.count("La estructura y sus cargas") == 1
    assert text.count("Diagramas de esfuerzos y deformada") == 1
    comparison = text.rpartition("Comparación de los métodos")[2]
    assert all(method in comparison for method in ("Cross", "Rigidez", "Fuerzas", "Directa"))


def test_levels_of_detail():
    solution = pasoapaso.resolver("portico-traslacional")
    statement, results, full = (text_of(solution.html(detalle=d)) for d in ("enunciado", "resultados", "completo"))
    assert ["111,85" in text for text in (statement, results, full)] == [False, True, True]
    assert ["16 667" in text for text in (statement, results, full)] == [False, False, True]


def test_the_decimal_point_reaches_text_and_figures():
    text = text_of(pasoapaso.resolver("portico-traslacional").html(decimal="punto"))
    assert "111.85" in text
    assert "111,85" not in text


def test_a_document_does_not_depend_on_those_written_before_it():
    """Cross works in decimals, and its 0,1qL² is equal to the stiffness method's qL²/10."""
    pasoapaso.resolver("viga-simbolica", "cross").html(cifras=5)
    text = text_of(pasoapaso.resolver("viga-simbolica", "rigidez").html(cifras=5))
    assert "(L(8qL − 3P))/(80)" in text
    assert "0,1qL²" not in text
