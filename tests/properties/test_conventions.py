"""In any convention and vocabulary, a random structure's lines redo, and its results and true senses stay put."""

import re
from random import Random

from hypothesis import given
from support import sheets
from support.calculator import redo
from support.dom import text_of
from support.pages import misprints
from support.structures import examples, sketches
from support.svg import drawings_in

import pasoapaso
from pasoapaso.mechanics.analysis import analyse
from pasoapaso.methods.solving import obstacles
from pasoapaso.reading import read_text

OTHERS = {"momentos": "horario", "flector": "comprimido", "flecha": "abajo"}
SAID_POSITIVE = re.compile(r"positiv[oa]s?\b[^.;:()]*?\bantihorario")
PENINSULAR = re.compile(r"\b(nudos?|axil(es)?|cortantes?|pórticos?|armaduras?)\b", re.IGNORECASE)


def in_another_course(sketch, clockwise=False):
    """The same text as typed and with some of the other conventions, and a method that applies."""
    text = sketch.text()
    rng = Random(text)
    keys = {*rng.sample(list(OTHERS), rng.randint(1, 3)), *["momentos"] * clockwise}
    keys = keys if sketch.tipo in ("portico", "armadura") else keys - {"momentos"}
    signs = ", ".join(f"{key}: {word}" for key, word in OTHERS.items() if key in keys)
    method = rng.choice([key for key, reason in obstacles(analyse(read_text(text))).items() if not reason])
    return text, f"{text}convenio: {{{signs}}}\nvocabulario: america\n", method


@examples(12, share=0.5)
@given(sketches())
def test_the_lines_redo_and_the_json_stays(sketch):
    usual, other, method = in_another_course(sketch)
    solution = pasoapaso.resolver(other, method)
    assert solution.resultados == pasoapaso.resolver(usual, method).resultados
    for detail in ("completo", "breve"):
        html = solution.html(detalle=detail)
        assert not (redo(html).faults + misprints(html))[:5]
        words = re.sub("«.*?»", "", text_of(html) + " ".join(each.description for each in drawings_in(html)))
        assert not PENINSULAR.findall(words)
        assert "momentos: horario" not in other or not SAID_POSITIVE.findall(words)


@examples(6, share=0.25)
@given(sketches("portico", "cross", "isostatica"))
def test_what_is_drawn_in_its_true_sense_does_not_turn(sketch):
    usual, other, method = in_another_course(sketch, clockwise=True)

    def senses(text):
        html = pasoapaso.resolver(text, method).html()
        return [[arrow.sense for arrow in each.arrows()] for each in drawings_in(html, "Cargas y reacciones")][-1:]

    assert senses(other) == senses(usual)


@examples(6, share=0.25)
@given(sketches("portico", "cross", "isostatica"))
def test_a_right_sheet_is_marked_right(sketch):
    _, other, method = in_another_course(sketch, clockwise=True)
    marks = sheets.marked(other, method, sheets.rounded(other, method))
    assert marks["aciertos"] == marks["preguntas"] > 0
