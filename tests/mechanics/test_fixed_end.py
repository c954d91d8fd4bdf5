"""The table against the integral of each load over the bar's influence lines."""

import pytest
import sympy

from pasoapaso.mechanics.bars.fixed_end import load_moment, table_entry
from pasoapaso.mechanics.bars.span_loads import span_loads
from pasoapaso.reading import read_text

x, L = sympy.Symbol("x"), 7
# The end moment under a unit downward force at x, by end and by whether the other end is pinned.
INFLUENCE = {
    (0, False): x * (L - x) ** 2 / L**2,
    (1, False): -(x**2) * (L - x) / L**2,
    (0, True): x * (L - x) * (2 * L - x) / (2 * L**2),
    (1, True): -x * (L**2 - x**2) / (2 * L**2),
}
LOADS = {
    "q: 5": lambda line: sympy.integrate(5 * line, (x, 0, L)),
    "q: [0, 14]": lambda line: sympy.integrate(2 * x * line, (x, 0, L)),
    "q: [9, 2]": lambda line: sympy.integrate((9 - x) * line, (x, 0, L)),
    "q: 5, desde: 1, hasta: 3": lambda line: sympy.integrate(5 * line, (x, 1, 3)),
    "q: [-4, 8], desde: 2, hasta: 6": lambda line: sympy.integrate((3 * x - 10) * line, (x, 2, 6)),
    "P: 11, en: 2": lambda line: 11 * line.subs(x, 2),
    "P: -11, en: 3.5": lambda line: -11 * line.subs(x, sympy.Rational(7, 2)),
    "m: 13, en: 5": lambda line: -13 * line.diff(x).subs(x, 5),
}


def loads_of(load):
    exercise = read_text(
        f"nudos: {{A: 0, B: {L}}}\nbarras: {{a: [A, B]}}\napoyos: {{A: empotrado}}\ncargas: [{{barra: a, {load}}}]"
    )
    return span_loads(exercise.structure.kind, exercise.structure.bars["a"], exercise.states[0])


@pytest.mark.parametrize("load", LOADS)
@pytest.mark.parametrize(("end", "far_pinned"), INFLUENCE)
def test_moment_is_the_integral_of_the_influence_line(load, end, far_pinned):
    expected = LOADS[load](INFLUENCE[end, far_pinned])
    assert float(load_moment(loads_of(load), end, far_pinned).value) == pytest.approx(float(expected), rel=1e-12)


def test_those_loads_reach_every_entry_of_the_table():
    reached = {table_entry(piece, end) for load in LOADS for piece in loads_of(load).pieces for end in (0, 1)}
    whole = {"uniform", "triangle near", "triangle far"}
    assert reached == {"central", "point", "couple", *whole, *(f"partial {entry}" for entry in whole)}
