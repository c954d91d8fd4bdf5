"""The summary, the sums of states, and what a document leaves to the screen or keeps together."""

import re

import pytest
from support.dom import parse, text_of
from support.pages import lay_out
from support.reading import beam

import pasoapaso

OVERHANG = beam(
    nudos="{A: 0, B: 6, C: 8}",
    barras="{a: [A, B], b: [B, C]}",
    apoyos="{A: articulado, B: rodillo}",
    cargas="[{barra: [a, b], q: 10}]",
)
PROPPED = beam(nudos="{A: 0, B: 8}", apoyos="{A: empotrado, B: rodillo}", cargas="[{barra: a, q: 10}]")


def rows(html, title):
    """The cells of the last table with that title."""
    tables = [each for each in parse(html).find("desliza") if each.text.strip().startswith(title)]
    return [[cell.text.strip() for cell in row.elements] for row in tables[-1].walk() if row.tag == "tr"]


def test_the_moment_over_a_support_has_one_sign_in_both_its_bars():
    head, first, second = rows(pasoapaso.resolver(OVERHANG).html(), "Esfuerzos en las barras")
    assert [cell[:5] for cell in head[-2:]] == ["M_ini", "M_fin"]
    assert first[-1] == second[-2] == "−20"


def test_both_extremes_are_given_and_the_greater_is_named():
    """9qL²/128 in the span, and qL²/8 at the wall."""
    text = text_of(pasoapaso.resolver(PROPPED, "rigidez").html())
    assert "en valor absoluto es mayor el flector en A, −80 kN·m" in text
    assert "máximo es 45 kN·m, en x = 5 m, y el mínimo, −80 kN·m, en x = 0; en valor absoluto manda −80" in text


@pytest.mark.parametrize(("name", "letters"), [("emparrillado", "VMT"), ("portico-espacial", "NVVTMM")])
def test_the_summary_of_a_structure_in_space_has_its_internal_forces(name, letters):
    head, *_ = rows(pasoapaso.resolver(name).html(detalle="resultados"), "Esfuerzos en las barras")
    assert "".join(cell[0] for cell in head[2:]) == letters


@pytest.mark.parametrize("method", ["rigidez", "fuerzas", "directa"])
def test_a_combination_is_the_sum_of_its_states(method):
    html = pasoapaso.resolver("viga-combinaciones", method).html()
    section = html[html.index(">Combinación</h2>") : html.index(">Resumen de resultados</h2>")]
    assert ">Combinación ELU</h" not in html[: html.index(">Combinación</h2>")]
    cells = (re.findall(r"<td.*?>(.*?)</td>", row) for row in re.findall("<tr.*?</tr>", section))
    numbers = [row[1:] for row in cells if len(row) == 4 and all(re.fullmatch(r"[−\d,]+", cell) for cell in row[1:])]
    assert len(numbers) > 8
    for row in numbers:
        permanent, variable, total = (float(cell.replace("−", "-").replace(",", ".")) for cell in row)
        assert 1.35 * permanent + 1.5 * variable == pytest.approx(total, abs=10 ** -len(row[2].partition(",")[2]))


@pytest.mark.parametrize("detail", ["completo", "breve"])
@pytest.mark.parametrize("method", ["estatica", "cross", "rigidez", "fuerzas", "directa"])
def test_no_table_has_a_single_row(method, detail):
    html = pasoapaso.resolver(OVERHANG if method == "estatica" else PROPPED, method).html(detalle=detail)
    bodies = [body for table in parse(html).find("tabla") for body in table.elements if body.tag == "tbody"]
    assert all(len(body.elements) > 1 for body in bodies)


def test_only_a_long_document_has_its_contents_on_paper():
    assert 'id="indice" class="en-pantalla"' in pasoapaso.resolver(PROPPED).html()
    assert 'id="indice" aria' in pasoapaso.resolver("portico-matriz-beta").html()


@pytest.mark.parametrize(("name", "detail"), [("viga-gerber", "completo"), ("armadura-isostatica", "breve")])
def test_the_last_page_is_not_nearly_empty(name, detail):
    assert lay_out(pasoapaso.resolver(name)._document(detalle=detail)).filled[-1] > 0.2
