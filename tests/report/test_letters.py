"""Pages in letters. The expected forms are the textbooks'."""

import re
import subprocess
import sys
from functools import cache

import pytest
from support.calculator import assert_can_be_redone
from support.cases import case, solved_cases
from support.dom import parse, text_of
from support.pages import assert_well_laid_out, misprints
from support.svg import drawings_in

import pasoapaso
from pasoapaso.cli import main
from pasoapaso.document.nodes.base import spelling
from pasoapaso.document.typesetting.names import set_name
from pasoapaso.steps.alphabet import Alphabet, using
from pasoapaso.steps.line import Name

THREE_SPANS = """
simbolos: [q, a, b, c]
nudos: {A: 0, B: a, C: a + b, D: a + b + c}
barras: {1: [A, B], 2: [B, C], 3: [C, D]}
apoyos: {A: articulado, B: rodillo, C: rodillo, D: rodillo}
cargas: [{barra: [1, 2, 3], q: q}]
"""
RUNS = [(found.name, method) for found in solved_cases("symbolic") for method in found.methods]


@cache
def page(name, method):
    return pasoapaso.resolver(case(name).path, method).html()


def text(name, method):
    """With no spaces, and with ^ before an exponent."""
    return text_of(page(name, method)).replace(" ", "")


def hypotheses(name, method):
    return text(name, method).partition("Elmaterialeselástico")[2].partition("Signos.")[0]


@pytest.mark.parametrize(("name", "method"), RUNS)
def test_every_line_can_be_redone_and_every_label_read(name, method):
    html = page(name, method)
    assert_can_be_redone(html)
    assert misprints(html) == []
    assert [fault for drawing in drawings_in(html) for fault in drawing.faults()] == []
    title = pasoapaso.leer(case(name).path).titulo
    assert not re.search("omitimos|cualesquiera datos|alfa|delta|theta|kN", text_of(html).replace(title, ""))


@pytest.mark.parametrize(
    ("name", "method", "form"),
    [
        ("biapoyada-carga-en-a", "estatica", "(Pa(L−a))/(L)"),
        ("biempotrada-carga-en-a", "rigidez", "(Pa(L−a)^2)/(L^2)"),
        ("apuntalada-nudo-en-a", "directa", "−(Pa^3(L−a)^2(4L−a))/(12EIL^3)"),
        ("carga-parcial", "fuerzas", "(qc^3(4L−c))/(8L^3)"),
        ("vuelo-a", "estatica", "(q(L^2−a^2)^2)/(8L^2)"),
        ("vanos-a-y-b", "rigidez", "(q(3a^2+ab−b^2)^2)/(128a^2)"),
        ("mensula-sobre-muelle", "fuerzas", "(qL^2(kL^3+12EI))/(8(kL^3+3EI))"),
        ("portico-con-h", "rigidez", "(Hh(L+3h))/(2(L+6h))"),
        ("alfa-griega", "fuerzas", "(3EIαTL)/(h^2(3L+2h))"),
        ("delta-griega", "rigidez", "(36EIδ)/(7L^2)"),
        ("portico-i1-i2", "rigidez", "k=(I_2h)/(I_1L)"),
        ("portico-i1-i2", "rigidez", "(qL^2)/(4(2k+3))"),
        ("tres-barras-con-raiz", "directa", "ℓ=√a^2+h^2"),
        ("tres-barras-con-raiz", "directa", "(Pℓ^3)/(ℓ^3+2h^3)"),
        ("tres-barras-con-angulo", "fuerzas", "(P)/(1+2cos^3θ)"),
    ],
)
def test_results_are_written_as_a_book_writes_them(name, method, form):
    assert form in text(name, method)


def test_a_law_goes_term_by_term():
    law = "=−(qL^2(kL^3+12EI))/(8(kL^3+3EI))+(qL(5kL^3+24EI)x)/(8(kL^3+3EI))−(qx^2)/(2)"
    assert law in text("mensula-sobre-muelle", "fuerzas")


@pytest.mark.parametrize(("name", "method"), [run for run in RUNS if run[0].startswith("letras")])
def test_the_user_s_letters_are_never_given_another_meaning(name, method):
    formulas = [element.text.strip() for element in parse(page(name, method)).walk()]
    assert [formula for formula in formulas if re.match(r"[abc]\s*=", formula)] == []


def test_a_figure_shows_each_bar_s_own_stiffness():
    labels = [label for drawing in drawings_in(page("portico-i1-i2", "rigidez")) for label in drawing.texts]
    assert "3EI1/h" in labels
    assert "3EI/L" not in labels


def test_the_orders_assumed_are_listed():
    assert "a<L/2" in hypotheses("orden-supuesto", "rigidez")
    assert "a<L" in hypotheses("biempotrada-carga-en-a", "rigidez")
    assert "R_Ay>0" in hypotheses("vanos-a-y-b", "rigidez")
    assert "<" not in hypotheses("vanos-l-y-2l", "rigidez")


@pytest.mark.parametrize("method", ["rigidez", "directa"])
def test_long_formulas_stay_on_the_paper(method):
    assert_well_laid_out(pasoapaso.resolver(THREE_SPANS, method)._document())


def test_a_value_too_long_for_a_drawing_is_spelled_out_at_its_foot():
    (drawing, *_) = drawings_in(pasoapaso.resolver(THREE_SPANS).html(), "Diagrama de cortantes")
    tags = {label.lstrip("−") for label in drawing.texts if re.fullmatch(r"−?\[\d\]", label)}
    assert tags
    assert tags == {label[:3] for label in drawing.texts if re.match(r"\[\d\] = ", label)}
    assert drawing.width == drawing.view[2]


def test_a_numeric_exercise_does_not_load_sympy():
    program = (
        "import sys, pasoapaso\n"
        "for name in ('viga-cross', 'portico-traslacional', 'armadura-siete-barras', 'viga-isostatica'):\n"
        "    solution = pasoapaso.resolver(name, 'todos')\n"
        "    solution.html(), solution.resultados\n"
        "sys.exit('sympy' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0


def test_the_marker_reads_an_angle_as_the_page_prints_it(tmp_path, capsys):
    answers = "{N_1: P cos^2(theta)/(1 + 2cos(theta)^3), N_2: P/(1 + 2cos³θ), N_3: Pcosθ*cos theta*1/(1 + 2cos³θ)}"
    (tmp_path / "hoja.yaml").write_text(f"hoja: 1\nmetodo: fuerzas\naxiles: {answers}\n", encoding="utf-8")
    assert main(["corregir", str(case("tres-barras-con-angulo").path), str(tmp_path / "hoja.yaml")]) == 0
    assert "3 bien" in capsys.readouterr().out


def test_one_exercise_s_letters_do_not_reach_the_next_document():
    name = Name("|cos θ|", "7")
    with using(Alphabet(angle="ω")):
        assert "ω" in spelling(set_name(name))
    assert "θ" in spelling(set_name(name))
