"""A course's signs and words, in what all the methods share and in its exams."""

import csv

import pytest
from support.dom import text_of
from support.reading import beam
from support.svg import drawings_in

import pasoapaso
from pasoapaso.cli import main

# Its wall gives PL = 40 anticlockwise. Its tip goes down PL³/3EI = 0,0213 and turns PL²/2EI = 0,008 clockwise.
CANTILEVER = beam(
    seccion="{EI: 10000}", nudos="{A: 0, B: 4}", apoyos="{A: empotrado}", cargas="[{nudo: B, P: 10}]", metodo="rigidez"
)


def summary(text):
    return text_of(pasoapaso.resolver(text).html(detalle="resultados"))


@pytest.mark.parametrize(
    ("signs", "expected"),
    [
        ("{}", ["M_A = 40 kN·m", "v_B = −0,02133 m", "θ_B = −0,008 rad"]),
        ("{momentos: horario}", ["M_A = −40 kN·m", "v_B = −0,02133 m", "θ_B = 0,008 rad"]),
        ("{flecha: abajo}", ["M_A = 40 kN·m", "f_B = 0,02133 m", "θ_B = −0,008 rad"]),
    ],
)
def test_the_results_take_the_signs_asked_for(signs, expected):
    text = summary(f"{CANTILEVER}convenio: {signs}\n")
    assert [phrase for phrase in expected if phrase not in text] == []


@pytest.mark.parametrize(("side", "is_above"), [("traccionado", True), ("comprimido", False)])
def test_moments_are_drawn_on_the_side_asked_for(side, is_above):
    html = pasoapaso.resolver(f"{CANTILEVER}convenio: {{flector: {side}}}\n").html()
    (diagram,) = drawings_in(html, "Diagrama de momentos")
    (bar, *_) = diagram.outlines(**{"stroke-width": "2.4"})
    assert (diagram.label("−40").centre.imag < bar[0].imag) == is_above
    assert f"del lado {side}" in text_of(html)


def test_the_drawing_of_the_signs_turns_clockwise():
    html = pasoapaso.resolver(f"{CANTILEVER}convenio: {{momentos: horario}}\n").html()
    (drawing,) = drawings_in(html, "Convenio de signos")
    left = sorted((arrow for arrow in drawing.arrows() if arrow.sense), key=lambda arrow: arrow.tip.real)
    assert [arrow.sense for arrow in left[:3]] == [-1, -1, -1]


def test_a_statement_alone_tells_a_convention_that_is_not_the_usual_one():
    usual, other = (CANTILEVER + signs for signs in ("", "convenio: {momentos: horario, flecha: abajo}\n"))
    assert "positiv" not in text_of(pasoapaso.resolver(usual).html(detalle="enunciado"))
    said = "Los momentos y los giros son positivos en sentido horario. Las flechas son positivas hacia abajo."
    assert said in text_of(pasoapaso.resolver(other).html(detalle="enunciado"))


def test_the_words_change_but_not_in_the_user_s_own_text():
    own = "titulo: El nudo del pórtico\nenunciado: Halla el cortante en el nudo B.\nvocabulario: {nudo: nodo}\n"
    text = text_of(pasoapaso.resolver(CANTILEVER + own).html())
    assert text.count("nudo") == 3  # the title stands in the head too
    assert "En el nodo B" in text or "en el nodo B" in text
    assert "Movimientos de los nodos" in text


def test_an_exam_asks_and_answers_in_the_course_s_convention(tmp_path):
    path, folder = tmp_path / "examen.yaml", tmp_path / "examen"
    path.write_text(
        CANTILEVER.replace("P: 10", "P: P") + "parametros: {P: 10}\nvariantes: {P: [10]}\nvocabulario: america\n"
        "convenio: {momentos: horario, flecha: abajo}\n"
        "preguntas: [reacciones.A.m, momentos.a.A, desplazamientos.B.dy]\n",
        encoding="utf-8",
    )
    assert main(["variantes", str(path), "-n", "1", "-o", str(folder)]) == 0
    _, row = csv.reader((folder / "clave.csv").read_text(encoding="utf-8-sig").splitlines(), delimiter=";")
    assert [float(cell.replace(",", ".")) for cell in row[-3:]] == pytest.approx([-40, -40, 0.02133], rel=1e-3)
    bank = " ".join((folder / "moodle.xml").read_text(encoding="utf-8").split())
    assert "los momentos, en sentido horario" in bank
    assert "las flechas, hacia abajo" in bank
    assert "{1:NUMERICAL:=-40:" in bank
    assert "nudo" not in bank
