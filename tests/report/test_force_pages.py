"""The force method's pages, read back: every line and table can be redone, and what is left out is said."""

import re
from functools import cache

import pytest
from support.calculator import assert_can_be_redone
from support.cases import AWKWARD, case
from support.dom import parse, text_of
from support.pages import assert_well_laid_out, misprints

from pasoapaso.backends.html import html_of
from pasoapaso.methods.force.ordinates import ordinates_under_loads
from pasoapaso.methods.solving import solve
from pasoapaso.reading import read_text
from pasoapaso.report.document import solution_document

OWN = {
    "stretches": """
seccion: {EI: 20000}
nudos: {A: 0, B: 6, C: 11, D: 15, E: 16.5}
barras: {a: [A, B], b: {nudos: [B, C], EI: 2*EI}, c: [C, D], d: [D, E]}
apoyos: {A: articulado, B: rodillo, C: rodillo, D: rodillo}
cargas:
  - {barra: a, q: [10, 25], desde: 1, hasta: 4}
  - {barra: a, en: 2, P: 7}
  - {barra: b, en: 2, m: 30}
  - {barra: [c, d], q: 8}
  - {nudo: C, m: 10}
fuerzas: {movimientos: [{nudo: E, movimiento: dy}, {nudo: A, movimiento: giro}]}
""",
    "determinate truss": """
tipo: armadura
seccion: {EA: 200000, alfa: 1e-5}
nudos: {A: [0, 0], B: [4, 0], C: [8, 0], D: [4, 3]}
barras: {1: [A, B], 2: [B, C], 3: {nudos: [A, D], EA: 2*EA}, 4: [D, C], 5: [B, D]}
apoyos: {A: articulado, C: rodillo}
cargas: [{nudo: B, P: 60}, {barra: 1, temperatura: 30}, {barra: 5, alargamiento: -2 mm}]
fuerzas: {movimientos: [{nudo: B, movimiento: dy}]}
""",
    "two unknowns along one line": """
nudos: {A: [0, 0], B: [4, 3], C: [8, 6]}
barras: {a: [A, B], b: [B, C]}
apoyos: {A: articulado, B: rodillo, C: articulado}
cargas: [{barra: a, q: 10}]
fuerzas: {incognitas: [{apoyo: C, reaccion: fx}, {apoyo: C, reaccion: fy}]}
""",
    "component of an inclined reaction": """
seccion: {EI: 18000, EA: 900000}
axil: deformable
nudos: {A: [0, 0], B: [0, 4], C: [6, 4]}
barras: {a: [A, B], b: [B, C]}
apoyos: {A: empotrado, C: {tipo: rodillo, angulo: 30}}
cargas: [{barra: [a, b], q: [0, 10]}, {barra: b, en: 2, m: 4}, {apoyo: C, dy: -0.01}]
fuerzas: {incognitas: [{apoyo: C, reaccion: fx}]}
""",
    "beam on a spring": """
seccion: {EI: 12000}
nudos: {A: 0, B: 5, C: 7}
barras: {a: [A, B], b: [B, C]}
apoyos: {A: empotrado, B: {ky: 2000}}
cargas: [{barra: a, q: 18}, {barra: a, en: 2, P: 30}, {barra: a, en: 4, P: 5}, {nudo: C, P: 10}]
""",
    "combination": """
tipo: armadura
nudos: {A: [0, 0], B: [4, 0], C: [4, 3], D: [0, 3]}
barras: {a: [A, B], b: [B, C], c: [C, D], d: [D, A], e: [A, C], f: [B, D]}
apoyos: {A: articulado, B: rodillo}
estados: {G: [{nudo: D, fx: 24}], Q: [{nudo: D, fx: 8}]}
combinaciones: {ELU: {G: 1.35, Q: 1.5}}
""",
    "fourteen spans": f"""
nudos: { ({f"N{i}": 5 * i for i in range(15)}) }
barras: { ({f"b{i}": [f"N{i}", f"N{i + 1}"] for i in range(14)}) }
apoyos: { ({f"N{i}": "rodillo" if i else "articulado" for i in range(15)}) }
cargas: [{{barra: b0, q: 10}}]
""",
}


@cache
def document(name):
    text = OWN.get(name) or case(name).path.read_text(encoding="utf-8")
    return solution_document(solve(read_text(text), ["fuerzas"]))


@cache
def page(name):
    return html_of(document(name))


def number(text):
    return float(text.replace("−", "-").replace(",", ".").replace(" ", ""))


def last_digit(text):
    return 1.000001 * 10.0 ** -len(text.partition(",")[2])


def rows_of(table):
    rows = (row for row in table.walk() if row.tag == "tr")
    return [[" ".join(cell.text.split()) for cell in row.elements] for row in rows]


def tables(name):
    return [rows_of(table) for table in parse(page(name)).find("tabla")]


def formulas_with_tables(name):
    """The text of each displayed formula that a table follows, with that table's rows."""
    for holder in parse(page(name)).walk():
        for first, second in zip(holder.elements, holder.elements[1:]):
            if "formula" in first.classes and "desliza" in second.classes:
                yield " ".join(first.text.split()), rows_of(second)


@pytest.mark.parametrize("name", ["portico-matriz-beta", *AWKWARD, "viga-nudo-en-vano", *OWN])
def test_every_line_can_be_redone(name):
    assert_can_be_redone(page(name))
    assert not misprints(page(name))


@pytest.mark.parametrize("name", ["portico-matriz-beta", "armadura-torre", "stretches"])
def test_each_row_of_a_superposition_follows_from_the_formula_above_it(name):
    checked = 0
    for formula, (head, *rows) in formulas_with_tables(name):
        if formula.startswith(("M =", "N =")):
            factors = re.findall(r"([−+]?) ?([\d,]*) ?([MmNn]_\d)", formula)
            columns = [title.split(" (")[0].split()[-1] for title in head]
            for row in (dict(zip(columns, row)) for row in rows):
                redone = sum(number(sign + (size or "1")) * number(row[key]) for sign, size, key in factors)
                assert redone == pytest.approx(number(row[formula[0]]), abs=last_digit(row[formula[0]]))
                checked += 1
    assert checked >= 4


def test_the_table_of_a_truss_can_be_redone():
    head, *rows, sums = next(rows for rows in tables("armadura-torre") if "n_1 N_0 L" in rows[0])
    assert head[:5] == ["Barra", "L (m)", "N_0 (t)", "n_1", "n_2"]
    products = {5: (3, 3), 6: (3, 4), 7: (4, 4), 8: (3, 2), 9: (4, 2)}
    for column, (first, second) in products.items():
        for row in rows:
            redone = number(row[1]) * number(row[first]) * number(row[second])
            assert redone == pytest.approx(number(row[column]), abs=last_digit(row[column]))
        added = sum(number(row[column]) for row in rows)
        assert added == pytest.approx(number(sums[column]), abs=last_digit(sums[column]))


def test_every_product_of_diagrams_has_its_sketch():
    coefficients = parse(page("portico-matriz-beta")).find("productos")[0]
    cells = coefficients.find("factores")
    assert len(cells) == 15  # as in the course notes, which add the two columns of δ′₂₂ at once
    assert all(cell.elements[0].tag == "svg" for cell in cells)


@pytest.mark.parametrize(
    ("name", "sentence"),
    [
        ("portico-matriz-beta", "no de las cargas: se calcula una vez y sirve para los cuatro estados de carga"),
        ("portico-matriz-beta", "resta: el apoyo se desplaza a favor de la reacción"),
        ("portico-matriz-beta", "suma: m_1 tracciona la cara más caliente"),
        ("viga-asiento-y-giro", "resta: el apoyo gira a favor de la propia incógnita"),
        ("viga-asiento-y-giro", "La temperatura media de las barras a y b no influye"),
        ("viga-asiento-y-giro", "el nudo A gira lo mismo que su apoyo"),
        ("portico-matriz-beta", "el nudo A no gira"),
        ("beam on a spring", "el nudo B se desplaza lo mismo que el extremo de su muelle"),
        ("portico-marco-cerrado", "sin llegar a los apoyos: no hay reacciones"),
        ("combination", "de modo que la barra f está comprimida"),
        ("portico-matriz-beta", "= 1,366 + 1,037 − 2,403 = 0 barras AB, BC, BC"),
        ("viga-biempotrada", "X_3 no deforma ninguna barra"),
        ("determinate truss", "resta: se alarga una barra que n_u comprime"),
        ("two unknowns along one line", "X_2 no añade ninguna deformación nueva"),
        ("two unknowns along one line", "La que era provisional queda en X_1 ="),
        ("determinate truss", "el nudo baja"),
        ("stretches", "M(2)^+ = M(2) − C_b"),
        ("fourteen spans", "Son 13 estados: se muestra el primero y se omiten los demás"),
        ("fourteen spans", "Por su número se omite la cuenta de los demás"),
    ],
)
def test_the_page_says_why(name, sentence):
    assert sentence in text_of(page(name))


def test_the_moment_under_a_load_is_the_sum_of_the_simple_diagrams():
    loaded = solve(read_text(OWN["beam on a spring"]), ["fuerzas"]).runs[0].record.states[0].loaded
    # The loads to the right of each section, times their arms.
    expected = [-(18 * 3 * 1.5 + 5 * 2 + 10 * 5), -(18 * 1 * 0.5 + 10 * 3)]
    assert [float(line.value) for line in ordinates_under_loads(loaded, "a")] == pytest.approx(expected)


def test_long_products_stay_in_their_cells():
    assert_well_laid_out(document("stretches"))
