"""`preguntas` as it is read, and as the statement and the solution follow it."""

import re

import pytest
from support.calculator import assert_can_be_redone
from support.dom import parse
from support.pages import misprints

import pasoapaso
from pasoapaso.errors import ErrorDeEjercicio
from pasoapaso.questions.asking import questions_of
from pasoapaso.questions.ends import answering
from pasoapaso.reading import read_text

GERBER = """\
seccion: {E: 210 GPa, rectangulo: [0.2, 0.4]}
nudos: {A: 0, B: 4, C: 6, D: 9}
barras: {a: [A, B], b: [B, C], c: [C, D]}
apoyos: {A: empotrado, B: rodillo, D: rodillo}
rotulas: [C]
puntos: {S: {barra: a, en: 1}}
estados: {G: [{barra: a, q: 10}], Q: [{nudo: C, fy: -5}]}
"""
# R_A = 5qL/8 = 43,75, M_A = qL²/8 = 61,25, R_B = 3qL/8 = 26,25, and M máx = 9qL²/128 = 34,45 at 5L/8 = 4,375.
PROPPED = """\
seccion: {EI: 20000}
nudos: {A: 0, B: 7}
barras: {a: [A, B]}
apoyos: {A: empotrado, B: rodillo}
cargas: [{barra: a, q: 10}]
"""
TRUSS = """\
tipo: armadura
nudos: {A: [0, 0], B: [4, 0], C: [8, 0], D: [12, 0], E: [4, 3], F: [8, 3]}
barras: {a: [A, B], b: [B, C], c: [C, D], d: [A, E], e: [E, F], f: [F, D], g: [B, E], h: [C, F], t: [E, C]}
apoyos: {A: articulado, D: rodillo}
cargas: [{nudo: B, fy: -9}, {nudo: C, fy: -18}]
"""


def asking(exercise, *questions):
    return exercise + "preguntas:\n" + "".join(f'  - "{question}"\n' for question in questions)


def page(source, method=None, detail="completo"):
    html = pasoapaso.resolver(source, method).html(detalle=detail)
    assert misprints(html) == []
    return html


def text_of(html, style=None):
    found = next(each for each in parse(html).walk() if (style in each.classes if style else each.tag == "body"))
    return " ".join(found.text.split())


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("reaccion.A", "reacciones.A"),
        ("Reacción vertical en B", "reacciones.B.fy"),
        ("reacciones.a.Vertical", "reacciones.A.fy"),
        ("reacciones en G", "G.reacciones"),
        ("g.reaccion.A", "G.reacciones.A"),
        ("desplazamiento.C.dy", "desplazamientos.C.dy"),
        ("flecha.C", "desplazamientos.C.dy"),
        ("flecha.a", "flecha_maxima.a"),
        ("Flecha máxima", "flecha_maxima"),
        ("giro.B", "desplazamientos.B.giro"),
        ("giro relativo en C", "giro_relativo.C"),
        ("momento.S", "flector.S"),
        ("momento.B", "flector.B"),
        ("momento.a.B", "momentos.a.B"),
        ("momentos.A", "momentos.a"),
        ("cortantes.S", "cortante.S"),
        ("cortante.a", "cortantes.a"),
        ("momento máximo de la barra a", "flector_maximo.a"),
        ("tensión máxima.a", "tension_maxima.a"),
        ("diagrama de momentos flectores", "diagramas.M"),
        ("envolvente de cortantes", "envolvente.V"),
        ("grado de hiperestaticidad", "grado"),
        ("línea de influencia del momento en S", "influencia.flector.S"),
        ("linea de influencia.reaccion.B", "influencia.reacciones.B.fy"),
    ],
)
def test_a_neighbour_asks_what_the_format_s_spelling_does(typed, meant):
    one, other = questions_of(read_text(asking(GERBER, typed, meant)))
    assert (one.text, one.results) == (meant, other.results)
    assert not one.is_prose


@pytest.mark.parametrize(
    ("typed", "advice"),
    [
        ("momento.A", "«flector.A» o «reacciones.A.m»"),
        ("tension.a", "«tension_maxima.a» o «tension_minima.a»"),
        ("reaciones.A.fy", "¿Quisiste decir «reacciones.A.fy»"),
        ("reacciones.C", "el nudo C no tiene apoyo"),
        ("momentos.a.D", "«momentos.a.A» o «momentos.a.B»"),
        ("flecha.Z", "puntos: {Z: "),
        ("flector.a", "en qué sección"),
        ("giros", "falta decir dónde"),
        ("W.reacciones", "Los que hay son G y Q"),
        ("flector_maximo_absoluto", "falta el tren"),
        ("influencia", "influencia.reacciones.A.fy"),
    ],
)
def test_a_wrong_path_is_refused_with_its_line_and_what_to_write(typed, advice):
    with pytest.raises(ErrorDeEjercicio, match=f"^v.yaml:10: En «preguntas», .*{re.escape(advice)}"):
        questions_of(read_text(asking(GERBER, "reacciones", typed), "v.yaml"))


def test_a_sentence_that_lacks_data_is_warned_of_as_the_first_release_solved_it():
    (warning,) = pasoapaso.resolver(asking(PROPPED, "flector máximo absoluto")).resultados["avisos"]
    assert "queda sin respuesta. Falta el tren" in warning


def test_a_refusal_while_answering_gets_the_question_s_line(monkeypatch):
    def refuse(*_):
        raise ErrorDeEjercicio("Falta un dato.")

    monkeypatch.setattr(answering, "answer", refuse)
    with pytest.raises(ErrorDeEjercicio, match="línea 7: En «preguntas», «reacciones»: falta un dato."):
        pasoapaso.resolver(asking(PROPPED, "reacciones"))


def test_more_movements_than_a_page_can_work_are_refused():
    nodes = ", ".join(f"N{i}: {i}" for i in range(70))
    bars = ", ".join(f"b{i}: [N{i}, N{i + 1}]" for i in range(69))
    beam = f"nudos: {{{nodes}}}\nbarras: {{{bars}}}\napoyos: {{N0: empotrado}}\ncargas: [{{nudo: N69, fy: -1}}]\n"
    with pytest.raises(ErrorDeEjercicio, match="son 138 resultados"):
        questions_of(read_text(asking(beam, "desplazamientos")))


@pytest.mark.parametrize(
    ("source", "typed", "meant"),
    [
        (TRUSS, "Halla los axiles de las barras BC, F-E y t por Ritter.", ["axiles.b", "axiles.e", "axiles.t"]),
        (TRUSS, "esfuerzo en la diagonal CE", ["axil.t"]),
        (GERBER, "momentos en a y b", ["momentos.a", "momentos.b"]),
        (GERBER, "el momento y el cortante en S", ["flector.S", "cortante.S"]),
        (GERBER, "esfuerzos.S", ["axil.S", "cortante.S", "flector.S"]),
        (GERBER, "flector máximo y mínimo en a", ["flector_maximo.a", "flector_minimo.a"]),
        (GERBER, "Dibuja los diagramas de cortantes y flectores", ["diagramas.V", "diagramas.M"]),
        (GERBER, "línea de influencia del flector y del cortante en S", None),
        (GERBER, "el flector en los apoyos", None),
    ],
)
def test_a_sentence_may_list_several_questions(source, typed, meant):
    questions = questions_of(read_text(asking(source, typed)))
    assert [question.text for question in questions] == (meant or [typed])
    assert [question.letter for question in questions] == list("abc"[: len(questions)])


@pytest.mark.parametrize("prose", ["Dibuja la deformada", "Halla M en x=2.5", "Momento en A: valor y signo", "Comenta"])
def test_prose_is_printed_as_typed_and_keeps_its_letter(prose):
    solution = pasoapaso.resolver(asking(PROPPED, prose, "reacciones.B"))
    (warning,) = solution.resultados["avisos"]
    assert prose in warning and "sin respuesta" in warning
    assert f"a) {prose}" in text_of(solution.html(), "pedidos")
    assert text_of(solution.html(), "respuestas").startswith("b) ")


@pytest.mark.parametrize("detail", ["completo", "breve", "resultados"])
@pytest.mark.parametrize("method", ["cross", "fuerzas", "rigidez,directa"])
def test_the_answers_come_last_in_the_order_asked(method, detail):
    html = page(asking(PROPPED, "flector_maximo.a", "reacciones", "leyes.V"), method, detail)
    whole, answers = text_of(html), text_of(html, "respuestas")
    assert whole.endswith(answers) and "Se piden las reacciones" not in whole
    assert re.search(r"Se pide: ?a\) .l flector máximo de la barra a.*b\) .as reacciones.*c\) .as? ley", whole)
    expected = r"a\).*34,45 kN·m \(tracciona abajo\), a 4,375 m del nudo A\. ?b\).*43,75 kN \(hacia arriba\)"
    assert re.search(expected + r".*61,25 kN·m \(antihorario\).*26,25.*c\).*43,75 ?− ?10 ?x", answers)


def test_the_answers_take_the_place_of_the_summary_unless_a_question_has_none():
    assert "Resumen de resultados" not in text_of(page(asking(PROPPED, "reacciones")))
    assert "Resumen de resultados" in text_of(page(asking(PROPPED, "reacciones", "Dibuja la deformada")))


def test_the_states_are_named_once():
    asked = text_of(page(asking(GERBER, "reacciones.B", "momento.S", "Q.giro.B"), detail="enunciado"), "pedidos")
    assert asked.count("en cada estado") == 1 and "de B, en el estado Q." in asked


def test_the_statement_alone_asks_and_does_not_answer():
    text = text_of(page(asking(PROPPED, "reacciones.B.fy"), detail="enunciado"))
    assert "a) La reacción vertical en B." in text and "26,25" not in text


def test_an_answer_is_in_the_course_s_signs_and_its_sense_is_the_real_one():
    answers = text_of(page(asking(PROPPED + "convenio: {momentos: horario}\n", "reacciones.A.m")), "respuestas")
    assert "−61,25 kN·m (antihorario)" in answers


def test_each_method_s_own_answer_is_compared():
    text = text_of(page(asking(PROPPED, "giro.B"), "fuerzas,rigidez"))
    assert text[text.rindex("Comparación de los") : text.rindex("Comprobación indep")].count("0,003573") == 2


@pytest.mark.parametrize("convention", ["antihorario", "horario"])
@pytest.mark.parametrize("second", ["[D, B]", "[B, D]"])
def test_an_end_within_a_merged_bar_is_worked_from_its_law(convention, second):
    beam = PROPPED.replace("B: 7", "D: 2, B: 7").replace("a: [A, B]", f"a: [A, D], b: {second}")
    beam = beam.replace("barra: a", "barra: [a, b]") + f"convenio: {{momentos: {convention}}}\n"
    html = page(asking(beam, "momentos.b.D", "cortantes.b.D"), "cross", "breve")
    assert_can_be_redone(html)
    # M(2) = −61,25 + 43,75·2 − 5·2² = 6,25, which is clockwise on the part to the right; V(2) = 23,75.
    moment = "6,25" if convention == "horario" else "−6,25"
    assert text_of(html).count(f"= {moment} kN·m") == 2
    assert "= 23,75 kN" in text_of(html, "respuestas")


def test_one_bar_of_a_truss_is_cut_and_all_of_them_go_in_a_table():
    one, every = (page(asking(TRUSS, question)) for question in ("axiles.t", "axiles"))
    assert "corte de Ritter" in one and "corte de Ritter" not in every
    assert "= 5 kN (tracción)" in text_of(one, "respuestas")  # (12 − 9)/0,6
    assert "<table" in every[every.rindex('class="respuestas"') :]
    assert_can_be_redone(one)


@pytest.mark.parametrize("detail", ["completo", "breve", "resultados"])
def test_without_loads_the_method_is_left_out(detail):
    text = text_of(page(asking(PROPPED.partition("cargas")[0], "influencia.reacciones.B.fy", "grado"), None, detail))
    for needless in ("ninguna.", "sometida", "método de rigidez", "Resumen", "Reacciones"):
        assert needless not in text
    assert "Respuestas" in text


def test_the_statement_gives_the_train_and_the_named_points():
    source = PROPPED + "puntos: {S: {barra: a, en: 3}}\ntren: {cargas: [50, 30], separaciones: [2.5]}\n"
    data = text_of(page(asking(source, "influencia.flector.S"), detail="enunciado"), "datos")
    assert "50 kN y 30 kN, hacia abajo, separadas 2,5 m" in data and "S, en la barra a, a 3 m del nudo A" in data


def test_the_sense_of_an_answer_in_letters_is_among_the_assumptions():
    # θ_A = PL²/12EI − qL³/24EI changes sign at qL = 2P, where no reaction or diagram does.
    beam = "simbolos: [P, q, L]\nnudos: {A: 0, B: L, C: 3*L/2}\nbarras: {a: [A, B], b: [B, C]}\n"
    beam += "apoyos: {A: articulado, B: rodillo}\ncargas: [{barra: a, q: q}, {nudo: C, fy: -P}]\n"
    asked, unasked = (text_of(page(source, "estatica")) for source in (asking(beam, "giro.A"), beam))
    limit = re.compile("suponen que [^.]*(qL < 2P|2P < qL)")
    assert limit.search(asked) and not limit.search(unasked)
