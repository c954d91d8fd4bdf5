"""The check must notice a wrong number anywhere in an outcome."""

from dataclasses import replace

import pytest
from support.cases import case
from support.reading import beam

from pasoapaso.algebra.number import num
from pasoapaso.check import verify
from pasoapaso.errors import ErrorInterno
from pasoapaso.mechanics.results import Law
from pasoapaso.methods.solving import solve
from pasoapaso.reading import read_file, read_text

SLIP = num("1.00001")


def solved(name, method="rigidez"):
    solution = solve(read_file(case(name).path), [method])
    return solution.analysis.exercise, solution.main.outcomes[0]


def off(vector, direction, factor=SLIP):
    return tuple(value * factor if d == direction else value for d, value in enumerate(vector))


@pytest.fixture(scope="module")
def frame():
    return solved("portico-dos-plantas")


def test_a_right_answer_differs_by_rounding_alone(frame):
    difference = verify(*frame)
    assert max(difference.relative, difference.relative_movement) < 1e-12


def test_a_wrong_reaction(frame):
    exercise, outcome = frame
    with pytest.raises(ErrorInterno, match="fy en el apoyo B"):
        verify(exercise, replace(outcome, reactions={**outcome.reactions, "B": off(outcome.reactions["B"], 1)}))


def test_a_wrong_end_moment(frame):
    exercise, outcome = frame
    first, second = outcome.ends["e"]
    with pytest.raises(ErrorInterno, match="mz en el extremo D de la barra e"):
        verify(exercise, replace(outcome, ends={**outcome.ends, "e": (first, off(second, 5))}))


def test_a_wrong_movement(frame):
    exercise, outcome = frame
    with pytest.raises(ErrorInterno, match="dx en el nudo E"):
        verify(exercise, replace(outcome, movements={**outcome.movements, "E": off(outcome.movements["E"], 0)}))


def test_a_wrong_hinge_rotation(frame):
    exercise, outcome = frame
    with pytest.raises(ErrorInterno, match="giro_z en el extremo F de la barra f"):
        verify(exercise, replace(outcome, hinge_rotations={("f", 1): outcome.hinge_rotations["f", 1] * SLIP}))


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda law: Law((law.stretches[0]._replace(coefficients=off(law.stretches[0].coefficients, 2)),)), "da"),
        (lambda law: replace(law, peaks=(law.peaks[0]._replace(value=law.peaks[0].value * SLIP),)), "da"),
        (lambda law: Law((law.stretches[0]._replace(stop=num(5)),)), "no abarca"),
    ],
)
def test_a_wrong_law(frame, spoil, message):
    exercise, outcome = frame
    laws = {**outcome.laws, "e": {"M": spoil(outcome.laws["e"]["M"])}}
    with pytest.raises(ErrorInterno, match=f"ley M de la barra e {message}"):
        verify(exercise, replace(outcome, laws=laws))


def test_cross_is_allowed_its_tolerance_and_no_more():
    exercise, outcome = solved("viga-cross", "cross")
    assert 0 < verify(exercise, outcome).moment < outcome.allowance
    with pytest.raises(ErrorInterno):
        verify(exercise, replace(outcome, allowance=outcome.allowance / 100))
    with pytest.raises(ErrorInterno, match="apoyo B"):
        verify(
            exercise,
            replace(outcome, reactions={**outcome.reactions, "B": off(outcome.reactions["B"], 1, num("1.03"))}),
        )


@pytest.mark.parametrize(
    "loads", ["{barra: a, q: 5}, {barra: a, q: -5}", "{barra: a, q: [0, 10], desde: 2, hasta: 2 + 1e-25}"]
)
def test_loads_that_add_up_to_nothing_in_floats_raise_no_false_alarm(loads):
    (outcome,) = solve(read_text(beam(cargas=f"[{loads}]"))).main.outcomes
    assert abs(float(outcome.reactions["B"][1])) < 1e-20


def test_a_wrong_movement_found_on_its_own(frame):
    exercise, outcome = frame
    sway = outcome.movements["E"][0]
    bare = replace(outcome, movements=None, hinge_rotations={})
    assert verify(exercise, replace(bare, asked_movements={("E", 0): sway})).relative_movement < 1e-12
    with pytest.raises(ErrorInterno, match="dx en el nudo E"):
        verify(exercise, replace(bare, asked_movements={("E", 0): sway * SLIP}))
