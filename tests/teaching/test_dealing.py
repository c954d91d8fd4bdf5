"""Which values each student gets, and which results are asked."""

import pytest

from pasoapaso.errors import ErrorDeEjercicio
from pasoapaso.questions.answering import solve
from pasoapaso.questions.asking import questions_of, results_of
from pasoapaso.reading import read_file, read_text
from pasoapaso.teaching.exams.dealing import Dealer

# With f = 0 the three hinges are in line.
ARCH = """
parametros: {L: 4, f: 3}
nudos: {A: [0, 0], B: [L, f], C: [2*L, 0]}
barras: {a: [A, B], b: [B, C]}
rotulas: [B]
apoyos: {A: articulado, C: articulado}
cargas: [{nudo: B, P: 10}]
# Ranges.
variantes: {L: [2, 3, 4], f: [0, 2, 3]}
"""
PROPPED = """
seccion: {EI: 1000}
nudos: {A: 0, B: 8}
barras: {a: [A, B]}
apoyos: {A: empotrado, B: rodillo}
estados: {I: [{barra: a, q: 10}], II: [{nudo: B, fx: 7}]}
"""
NAMES = [f"alumno {n}" for n in range(30)]


def deal(exercise, names, seed="1", earlier=None):
    return dict(zip(names, Dealer(exercise, seed).deal(names, earlier or {})))


def pairs(dealt):
    return sorted((values["L"], values["f"]) for values in dealt.values())


def test_the_seed_decides_the_exam():
    exercise = read_file("viga-examen")
    assert deal(exercise, NAMES[:5]) == deal(exercise, NAMES[:5]) != deal(exercise, NAMES[:5], seed="2")


def test_conditions_are_honoured():
    for values in deal(read_file("viga-examen"), NAMES).values():
        assert values["L1"] != values["L2"]
        assert float(values["d"]) <= float(values["L2"]) / 2


def test_a_student_added_anywhere_changes_nobody_else():
    exercise = read_file("viga-examen")
    assert deal(exercise, NAMES[:8]).items() <= deal(exercise, ["nueva", *NAMES[:8], "nuevo"]).items()


@pytest.mark.parametrize("seed", "123")
def test_nor_when_the_ranges_are_crowded(seed):
    exercise = read_text(ARCH)
    before = deal(exercise, NAMES[:5], seed)
    assert before.items() <= deal(exercise, NAMES[:6], seed).items()
    after = deal(exercise, ["nueva", *NAMES[:5]], seed, earlier=before)
    assert before.items() <= after.items()
    assert len(set(pairs(after))) == 6


def test_no_mechanism_is_dealt_and_repeats_come_last_and_evenly():
    stable = [(span, rise) for span in "234" for rise in "23"]
    assert pairs(deal(read_text(ARCH), NAMES[:6])) == stable
    assert pairs(deal(read_text(ARCH), NAMES[:12])) == sorted(stable * 2)


def test_a_variants_file_hides_the_others_values():
    text = Dealer(read_text(ARCH + "condiciones: [L > f]\n"), "1").text({"L": "3", "f": "2"})
    assert text == ARCH.partition("# Ranges")[0].replace("L: 4, f: 3", "L: 3, f: 2")


@pytest.mark.parametrize(("condition", "message"), [("L > 9", "cumple las «condiciones»"), ("f < 1", "mecanismo")])
def test_ranges_with_nothing_usable(condition, message):
    with pytest.raises(ErrorDeEjercicio, match=message):
        deal(read_text(f"{ARCH}condiciones: [{condition}]"), NAMES)


@pytest.mark.parametrize(
    ("asked", "answers"),
    [
        ("I.reacciones", [0, 50, 80, 30]),  # 5qL/8, qL²/8 and 3qL/8
        ("reacciones.A.fx", [0, -7]),
        ("I.momentos", [80]),
        ("I.momentos.a.B", [0]),
        ("I.cortantes.a", [50, -30]),
        ("II.axiles", [7, 7]),
        ("I.Flector máximo.a", [45]),  # 9qL²/128
        ("I.flector_minimo", [-80]),
        ("I.extremos.a.B.fy", [30]),
        ("I.desplazamientos.B", [10 * 8**3 / 48 / 1000]),
    ],
)
def test_answers(asked, answers):
    exercise = read_text(f"{PROPPED}preguntas: [{asked}]")
    ((answer,),) = solve(exercise).answers.values()
    assert [float(answer.given(result)) for result in results_of(exercise)] == pytest.approx(answers)


def test_a_truss_is_asked_its_bars_forces_by_default():
    assert {question.group for question in results_of(read_file("armadura-torre"))} == {"reacciones", "axiles"}


def test_an_unknown_question_gets_its_line_and_a_guess():
    with pytest.raises(ErrorDeEjercicio, match="v.yaml:7: .*¿Quisiste decir «reacciones.A.fy»"):
        questions_of(read_text(f"{PROPPED}preguntas: [reaciones.A.fy]", "v.yaml"))
