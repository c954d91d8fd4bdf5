"""The table against the integral of each load over the bar's influence lines."""

from collections.abc import Callable
from typing import NamedTuple

import pytest
import sympy

from pasoapaso.mechanics.bars.fixed_end import end_shear, load_moment, table_entry
from pasoapaso.mechanics.bars.guided_end import guided_moment
from pasoapaso.mechanics.bars.span_loads import span_loads
from pasoapaso.mechanics.bars.table_rows import OF_COUPLES, OF_FORCES
from pasoapaso.reading import read_text
from pasoapaso.steps.line import NOTHING

x, L = sympy.Symbol("x"), 7
# The end moment under a unit downward force at x, by end and by whether the other end is pinned.
INFLUENCE = {
    (0, False): x * (L - x) ** 2 / L**2,
    (1, False): -(x**2) * (L - x) / L**2,
    (0, True): x * (L - x) * (2 * L - x) / (2 * L**2),
    (1, True): -x * (L**2 - x**2) / (2 * L**2),
}
# The same on a bar that is fixed at its first end and slides at its second.
GUIDED = {0: x - x**2 / (2 * L), 1: x**2 / (2 * L)}
HALF, THIRD, QUARTER = (sympy.Rational(L, parts) for parts in (2, 3, 4))


class Load(NamedTuple):
    """What is typed, and its work on an influence line."""

    typed: str
    work: Callable


def spread(first, last, start=0, stop=L):
    intensity = first + (last - first) * (x - start) / sympy.Rational(stop - start)

    def work(line):
        integral = sympy.Poly(intensity * line, x).integrate()
        return integral(stop) - integral(start)

    return Load(f"q: [{first}, {last}], desde: {start}, hasta: {stop}", work)


def point(size, at):
    return Load(f"P: {size}, en: {at}", lambda line: size * line.subs(x, at))


def couple(size, at):
    return Load(f"m: {size}, en: {at}", lambda line: -size * line.diff(x).subs(x, at))


# With the rows of the table that they should be taken for.
CASES = [
    ("uniform", [spread(5, 5)]),
    ("uniform", [spread(5, 5, 4, L), spread(5, 5, 0, 1), spread(5, 5, 1, 4)]),
    ("triangle", [spread(0, 14)]),
    ("triangle", [spread(6, 14, 3, L), spread(0, 6, 0, 3)]),
    ("uniform; triangle", [spread(9, 2)]),
    ("partial uniform", [spread(5, 5, 1, 3)]),
    ("partial triangle; partial triangle", [spread(-4, 8, 2, 6)]),
    ("peak", [spread(0, 32, 0, HALF), spread(32, 0, HALF, L)]),
    ("peak", [spread(-7, 0, HALF, L), spread(-2, -7, 1, HALF), spread(0, -2, 0, 1)]),
    ("uniform; peak", [spread(10, 42, 0, HALF), spread(42, 10, HALF, L)]),
    ("partial triangle; partial triangle", [spread(0, 32, 0, HALF), spread(31, 0, HALF, L)]),
    ("partial triangle; partial triangle", [spread(0, 32, 0, 3), spread(32, 0, 3, L)]),
    ("valley", [spread(8, 0, 0, HALF), spread(0, 8, HALF, L)]),
    ("trapezoid", [spread(0, 6, 0, 2), spread(6, 6, 2, 5), spread(6, 0, 5, L)]),
    ("uniform; trapezoid", [spread(1, 6, 0, 2), spread(6, 6, 2, 5), spread(6, 1, 5, L)]),
    ("partial triangle; centred; partial triangle", [spread(0, 6, 0, 2), spread(5, 5, 2, 5), spread(6, 0, 5, L)]),
    ("centred", [spread(6, 6, 2, 5)]),
    ("half", [spread(6, 6, 0, HALF)]),
    ("half; half", [spread(6, 6, 0, HALF), spread(-6, -6, HALF, L)]),
    ("from end", [spread(6, 6, 0, 2)]),
    ("from end", [spread(6, 6, 2, L)]),
    ("point", [point(11, 2)]),
    ("point; point", [point(11, 0), point(11, L)]),
    ("central", [point(-11, HALF)]),
    ("pair", [point(11, 5), point(11, 2)]),
    ("point; point", [point(11, 2), point(-11, 5)]),
    ("pair; point", [point(11, 2), point(11, 2), point(11, 5)]),
    ("thirds", [point(4, THIRD), point(4, 2 * THIRD)]),
    ("quarters", [point(4, QUARTER), point(4, HALF), point(4, 3 * QUARTER)]),
    ("pair; central", [point(4, QUARTER), point(9, HALF), point(4, 3 * QUARTER)]),
    ("couple", [couple(13, 5)]),
    ("couple; couple", [couple(13, 0), couple(5, L)]),
    ("couple; couple", [couple(13, 2), couple(13, 5)]),
    ("central couple", [couple(-13, HALF)]),
]


def loads_of(loads):
    typed = ", ".join(f"{{barra: a, {load.typed}}}" for load in loads)
    exercise = read_text(f"nudos: {{A: 0, B: {L}}}\nbarras: {{a: [A, B]}}\napoyos: {{A: empotrado}}\ncargas: [{typed}]")
    return span_loads(exercise.structure.kind, exercise.structure.bars["a"], exercise.states[0])


@pytest.mark.parametrize(("rows", "loads"), CASES, ids=[rows for rows, _ in CASES])
def test_each_load_takes_its_row_and_gives_the_integral_of_the_influence_line(rows, loads):
    def work(line):
        return pytest.approx(float(sum(load.work(line) for load in loads)), rel=1e-12, abs=1e-12)

    found = loads_of(loads)
    assert "; ".join(map(table_entry, found.rows)) == rows
    for (end, far_pinned), line in INFLUENCE.items():
        assert float(load_moment(found, end, far_pinned).value) == work(line)
    for end, line in GUIDED.items():
        assert float(guided_moment(found, 0, end, NOTHING).value) == work(line)
        assert float(guided_moment(found, 1, 1 - end, NOTHING).value) == work(-line.subs(x, L - x))
    assert float(end_shear(found, 0, ()).value) == work(1 - x / L)
    assert float(end_shear(found, 1, ()).value) == work(-x / L)


def test_those_loads_reach_every_row_of_the_table():
    reached = {row for rows, _ in CASES for row in rows.split("; ")}
    assert reached == {pattern.key for pattern in (*OF_FORCES, *OF_COUPLES)} | {"partial uniform", "partial triangle"}
