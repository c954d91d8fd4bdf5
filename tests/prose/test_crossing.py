"""Nodes cross a template unharmed, whatever an instructor writes round them."""

import pytest

from pasoapaso import ErrorDeEjercicio
from pasoapaso.backends.html.blocks import HtmlWriter
from pasoapaso.document.nodes.blocks import Bullets, Item, Paragraph, Plain
from pasoapaso.document.nodes.maths import Letter, Number, Scripted
from pasoapaso.document.nodes.text import Emphasis, Run
from pasoapaso.document.options import Options
from pasoapaso.model.glossary import Glossary
from pasoapaso.prose.markup import read
from pasoapaso.prose.placeholders import Placeholders
from pasoapaso.prose.rendering import blocks, new_draft
from pasoapaso.steps.line import Name

M1 = Scripted(Letter("M"), Number("1"))
HOSTILE = '<#0><b onclick="x()">{{ 7 * 7 }}</b> & <!--'
ESCAPED = '&lt;#0&gt;&lt;b onclick="x()"&gt;{{ 7 * 7 }}&lt;/b&gt; &amp; &lt;!--'


@pytest.fixture
def worded(tmp_path):
    def word(source, decimal="coma", **context):
        (tmp_path / "enunciado.html").write_text(source, encoding="utf-8")
        page = new_draft(None, Options(decimal=decimal, templates=tmp_path))
        return HtmlWriter().each(blocks(page, "enunciado.html", **context))

    return word


def test_tags_and_placeholders_become_nodes():
    placeholders = Placeholders()
    markup = f"<p>Con\n    {placeholders.markup_of(M1)} &lt; 2,  <b>vale</b>:\n</p>\n<ul>\n<li> uno </li></ul>"
    assert read(markup, placeholders, Glossary()).blocks == (
        Paragraph(Run(("Con ", M1, " < 2, ", Emphasis("vale", "bold"), ":")), introduces=True),
        Bullets((Item((Plain("uno"),)),)),
    )


@pytest.mark.parametrize(
    "markup",
    [
        '<p style="color: red" title="a > b">rojo</p>',
        "<p>sin cerrar<p>otro",
        "<b><i>cruzadas</b></i>",
        "</div>sobra",
        "<p>fuera <div>dentro</div></p>",
        "<ol><li>uno</li><li>dos</li></ol>",
        "<li>suelto</li>",
        '<table border="1"><tr><td>a</td></tr></table>',
        '<svg viewBox="0 0 1 1"><path d="M0 0"/></svg><hr><BR>',
        "<style>a > b { content: '<p>' }</style><script>if (a<b && c>d) go()</script>",
        "<!-- <p>apagado</p> -->texto",
        '<div class="normas">una\n  y otra</div>',
    ],
)
def test_markup_that_is_no_node_comes_out_as_it_was_typed(worded, markup):
    assert worded(markup) == markup


@pytest.mark.parametrize(
    "source",
    [
        "{{ x }}",
        "{{ 'a' ~ x }}",
        "{{ [x, x] | join(', ') }}",
        "{{ lista([x, 'b']) }}",
        "{{ m('# = 1', x) }}",
        "{{ tabla([x], [[1]]) }}",
        "{% macro uno(y) %} {{ y }} {% endmacro %}{{ [x] | cada(uno) | serie }}",
        "{% call valores() %}{% call fila() %}{{ x }}{% endcall %}{% endcall %}",
        "{% set t %}{{ x }}{% endset %}{{ t | trim | safe }}",
    ],
)
@pytest.mark.parametrize("x", [M1, Name("M", "1")], ids=["node", "name"])
def test_a_formula_stays_one_however_it_is_put_in(worded, source, x):
    assert "<i>M</i><sub>1</sub>" in worded(source, x=x)


@pytest.mark.parametrize(
    "source",
    [
        "<p>{{ x }}</p>",
        "{{ m('a') ~ x }}",
        "{{ [x, m('a')] | join }}",
        "{{ lista([x]) }}",
        "{{ seccion(x) }}",
        "{{ tabla([x], [[x]], x, pie=x) }}",
        "{% filter mayuscula %}{{ x }}{% endfilter %}",
        "{% filter striptags %}{{ x }}{% endfilter %}",
        "{% macro uno(y) %}{{ y }}{% endmacro %}{{ [x] | cada(uno) | lista }}",
        "{% call recuadro(titulo=x) %}{{ fila(x) }}{% endcall %}",
    ],
)
def test_a_users_text_stays_text(worded, source):
    html = worded(source, x=HOSTILE)
    assert ESCAPED in html
    assert "<b " not in html


def test_what_jinja_keeps_between_documents_is_still_a_formula(worded, tmp_path):
    (tmp_path / "propias.html").write_text('{% set MOMENTO = m("M_1") %}', encoding="utf-8")
    source = '{% from "propias.html" import MOMENTO %}{{ MOMENTO }} {{ "2.5" | m }}'
    assert worded(source) == "<i>M</i><sub>1</sub> 2,5"
    assert worded(source, decimal="punto") == "<i>M</i><sub>1</sub> 2.5"


def test_text_between_the_rows_of_a_table_is_refused_not_dropped(worded):
    with pytest.raises(ErrorDeEjercicio, match="solo admite llamadas a «fila»") as refusal:
        worded('\n{% call tabla(["a"]) %}{{ fila(1) }} suelto{% endcall %}')
    assert refusal.value.linea == 2
