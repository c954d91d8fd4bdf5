"""Every general formula that a document prints is true."""

from collections import defaultdict
from functools import cache

import numpy as np
import pytest
from meaning.formulas import Numbers, formulas_in, holds, read, value_of, vectors_in
from meaning.pages import DOCUMENTS, FORMULARY, PAGES
from meaning.textbook import EI, TEXTBOOK, L
from meaning.worked import worked_numbers
from numpy.polynomial import Polynomial


@cache
def printed(page):
    return list({formula.text: formula for formula in formulas_in(page.root)}.values())


@cache
def situations(page):
    return worked_numbers(page) + [[numbers] for numbers in TEXTBOOK]


def is_true(formula, page):
    return any(all(holds(formula, numbers) for numbers in cases) for cases in situations(page))


@pytest.mark.parametrize("page", DOCUMENTS, ids=lambda page: page.name)
def test_each_formula_holds(page):
    """A formula with letters that nothing knows fails too: give them values in textbook.py or worked.py."""
    assert not [formula.text for formula in printed(page) if not is_true(formula, page)]


def test_no_formula_would_hold_with_a_sign_changed():
    found = defaultdict(list)
    for page in DOCUMENTS:
        for formula in printed(page):
            for n, changed in enumerate(formula.with_each_sign_changed()):
                found[formula.text, n].append((changed, page))
    assert len(found) > 100
    assert not [place for place, uses in found.items() if all(is_true(*use) for use in uses)]


def test_the_rows_told_for_a_vertical_bar_and_for_its_turned_section_give_its_axes():
    page, turn = PAGES["post with a turned section", "directa"], np.radians(25)
    numbers = Numbers({"c_y": 1, "cos ψ": np.cos(turn), "sen ψ": np.sin(turn)})
    paragraphs = [element for element in page.root.walk() if element.tag == "p" and "filas" in element.text]
    upright, turning = (rows for rows in (vectors_in(paragraph, numbers) for paragraph in paragraphs) if len(rows) == 3)
    assert turning @ upright == pytest.approx(np.array(page.steps["barras"]["a"]["T"])[:3, :3])


def test_the_formulary_s_curves_have_their_end_movement_and_give_their_forces():
    (table,) = (table for table in FORMULARY.root.walk() if table.tag == "table" and "ξ = x/L" in table.text)
    rows = [[read(cell).tokens for cell in row.elements] for row in table.walk() if row.tag == "tr"][1:]
    places = [0, 0.2, 0.5, 0.9, 1]
    assert len(rows) == 4
    for (moved, *_), *laws in rows:
        at = [Numbers({"ξ": place, "L": L, "EI_z": EI}) for place in places]
        v, M, V = (Polynomial.fit([L * place for place in places], [value_of(law, x) for x in at], 3) for law in laws)
        ends = {"v′_i": v(0), "v′_j": v(L), "θ′_iz": v.deriv()(0), "θ′_jz": v.deriv()(L)}
        assert ends == pytest.approx({name: float(name == moved.name) for name in ends}, abs=1e-9)
        for x in (0, 1, L):
            assert (M(x), V(x)) == pytest.approx((EI * v.deriv(2)(x), EI * v.deriv(3)(x)))
