"""Half of a random symmetric structure gives what the whole does."""

from random import Random

from hypothesis import assume, given
from support.calculator import redo
from support.cases import converged
from support.pages import misprints
from support.results import assert_same, end_forces, movements
from support.structures import examples
from support.symmetric import symmetric_exercises, text_of_exercise

from pasoapaso.document.options import Options
from pasoapaso.errors import ErrorDeEjercicio
from pasoapaso.methods.solving import solve
from pasoapaso.reading import read_text
from pasoapaso.report.document import solution_html

HALVING = ["cross", "rigidez", "fuerzas"]


def solvable(keys):
    try:
        return solve(read_text(text_of_exercise(keys)), ["directa"])
    except ErrorDeEjercicio:
        return assume(False)


@examples(25)
@given(symmetric_exercises())
def test_the_halves_add_up_to_the_whole(keys):
    whole = solvable(keys)
    exercise, (expected,) = whole.analysis.exercise, whole.main.outcomes
    for run in solve(converged(read_text(text_of_exercise(keys | {"simetria": "si"}))), HALVING).runs:
        assert run.is_halved or "hay acciones en esa dirección" in run.asymmetry or "se le supone" in run.asymmetry
        assert_same(end_forces(run.outcomes[0]), end_forces(expected))
        if run.method == "rigidez":
            assert_same(movements(exercise, run.outcomes[0]), movements(exercise, expected), least=1e-6)


@examples(6, share=0.25)
@given(symmetric_exercises())
def test_the_page_can_be_redone(keys):
    solvable(keys)
    rng = Random(str(keys))
    signs = {"momentos": rng.choice(["horario", "antihorario"]), "flecha": rng.choice(["arriba", "abajo"])}
    solution = solve(read_text(text_of_exercise(keys | {"simetria": "si", "convenio": signs})), HALVING)
    html = solution_html(solution, Options(rng.choice(["completo", "breve"])))
    assert not (redo(html).faults + misprints(html))[:5]
