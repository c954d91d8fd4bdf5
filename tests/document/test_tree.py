"""A document is a tree that any back end can print, and its nodes know their own size."""

import pickle
import re
from functools import cache

import pytest
from support.dom import parse

from pasoapaso.backends import pdf
from pasoapaso.backends.html import html_of
from pasoapaso.document.nodes.base import rebuilt, spelling, walk, width
from pasoapaso.document.nodes.blocks import Document, Lines, Paragraph, Section
from pasoapaso.document.nodes.maths import Addition, Fenced, Fraction, Letter, Number, Scripted
from pasoapaso.document.nodes.text import Foreign, Picture, Styled
from pasoapaso.document.typesetting.notation import set_notation
from pasoapaso.methods.solving import solve
from pasoapaso.reading import read_file
from pasoapaso.report.document import solution_document
from pasoapaso.report.formulary import formulary_document

EXAMPLES = ["viga-gerber", "viga-simbolica", "portico-traslacional", "armadura-montaje", "emparrillado", "prontuario"]


@cache
def document(name):
    return formulary_document() if name == "prontuario" else solution_document(solve(read_file(name), ["todos"]))


def formula(pattern):
    return set_notation(pattern, (), ",")


@pytest.mark.parametrize("name", EXAMPLES)
def test_no_part_of_a_document_is_left_as_markup(name):
    nodes = list(walk(document(name)))
    assert [node.opening for node in nodes if isinstance(node, Foreign)] == []
    assert sum(isinstance(node, Picture) for node in nodes) == html_of(document(name)).count("<svg ")


def test_a_section_holds_its_steps_and_a_step_its_lines():
    sections = [block for block in document("viga-gerber").blocks if isinstance(block, Section)]
    (statics,) = (section for section in sections if section.title == "Resolución por equilibrio")
    first = next(block for block in statics.blocks if isinstance(block, Section))
    assert (first.kind, first.number) == ("step", "1")
    assert {Paragraph, Lines} <= {type(block) for block in first.blocks}
    assert {section.level for section in sections} == {1}


def test_a_formula_is_a_tree():
    squared = Scripted(Letter("L"), sup=Number("2"))
    assert formula("frac{L^2}{12}") == Fraction(squared, Number("12"))
    assert formula("(L^2)^3") == Scripted(Fenced(squared), sup=Number("3"))
    assert any(isinstance(node, Addition) for node in walk(document("viga-gerber")))


def test_formulas_that_read_differently_are_spelled_differently():
    patterns = ["M_1", "M^1", "M1", "~M_1", "frac{M}{1}", "M/1", "sqrt{M}_1", "-M_1", "(M_1)", "[M_1]"]
    assert len({spelling(formula(pattern)) for pattern in patterns}) == len(patterns)


def test_a_change_reaches_the_whole_tree_and_leaves_the_original():
    original = document("viga-simbolica")
    changed = rebuilt(original, Letter, lambda letter: Letter(letter.text.replace("q", "w")))
    assert "<i>q</i>" in html_of(original)
    assert html_of(changed) == re.sub(r"<i>(\w+)</i>", lambda found: found[0].replace("q", "w"), html_of(original))


def test_a_document_survives_the_trip_to_another_process():
    original = document("viga-gerber")
    assert html_of(pickle.loads(pickle.dumps(original))) == html_of(original)


def test_the_contents_link_every_heading_in_order():
    page = list(parse(html_of(document("portico-traslacional"))).walk())
    headings = [e.text.strip() for e in page if e.classes & {"seccion", "parte", "paso"}]
    assert len(headings) > 40
    assert [e.text.strip() for e in page if e.tag == "a"] == headings


@pytest.mark.skipif(not pdf._weasyprint(), reason="Pango is not installed")
def test_a_formula_is_as_wide_as_it_says():
    patterns = ["M_{a2} = frac{4EI}{L} θ_B - frac{q L^2}{12}", "sqrt{a^2 + h^2}", "Σ F_x = 12,5 * 3 + 100", "[K] {d}"]
    formulas = list(map(formula, patterns))
    (page,) = pdf.laid_out(Document("", tuple(Paragraph(Styled(node, "t")) for node in formulas))).pages
    paragraphs = [box for box in page._page_box.descendants() if box.element_tag == "p" and hasattr(box, "clearance")]
    measured = [paragraph.children[0].width / paragraph.style["font_size"] for paragraph in paragraphs]
    assert list(map(width, formulas)) == pytest.approx(measured, rel=0.05)
