"""Every entry of the cantilever's table, with the root at either end, against the independent solver."""

import pytest
from support.calculator import assert_can_be_redone

from pasoapaso.check import reference
from pasoapaso.methods.solving import solve
from pasoapaso.reading import read_text
from pasoapaso.report.document import solution_html

LOADS = [
    "{barra: v, q: 10}",
    "{barra: v, q: [0, 12]}, {barra: v, en: 1, m: 7}",
    "{barra: v, q: [15, 4]}, {barra: v, en: 2, P: 9}",
    "{barra: v, q: [3, 11], desde: 0.5, hasta: 2}",
    "{barra: v, q: [8, 0], desde: 1, hasta: 2.5}, {barra: v, t_sup: 30, t_inf: 5}",
    "{nudo: C, fx: 3, fy: -5, m: 4}",
]


@pytest.mark.parametrize(("tip", "ends"), [("[7, 0]", "[B, C]"), ("[7, 0]", "[C, B]"), ("[6.4, 1.8]", "[C, B]")])
def test_the_tip_moves_as_the_independent_solver_says(tip, ends):
    states = "".join(f"  e{number}: [{loads}]\n" for number, loads in enumerate(LOADS))
    exercise = read_text(
        f"seccion: {{EI: 20000, alfa: 1e-5, h: 0.4}}\nnudos: {{A: [0, 0], B: [4, 0], C: {tip}}}\n"
        f"barras: {{a: [A, B], v: {ends}}}\napoyos: {{A: empotrado, B: rodillo}}\nestados:\n{states}"
    )
    solution = solve(exercise, ["rigidez"])
    for outcome in solution.main.outcomes:
        expected = reference(exercise, outcome.state).movements["C"]
        assert [float(value) for value in outcome.movements["C"]] == pytest.approx(list(expected), abs=1e-10)
    assert_can_be_redone(solution_html(solution))
