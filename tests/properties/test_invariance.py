"""Saying the same structure in another way does not change its answer, by any method."""

from random import Random

import numpy as np
import pytest
from hypothesis import assume, given
from support import changes
from support.cases import converged, number
from support.results import assert_same, end_forces, floats, movements
from support.structures import MIX, PLANE, examples, sketches

from pasoapaso.backends.json import solution_data
from pasoapaso.errors import ErrorDeEjercicio
from pasoapaso.mechanics.analysis import analyse
from pasoapaso.methods.solving import obstacles, solve
from pasoapaso.reading import read_text

BENDING = [family for family in MIX if not family.startswith("armadura")]
UNITS = [("N", "mm", 1000, 1000), ("t", "cm", 1 / 9.80665, 100), ("kip", "ft", 1 / 4.4482216152605, 1 / 0.3048)]


def any_method(exercise, rng):
    return rng.choice([method for method, reason in obstacles(analyse(exercise)).items() if not reason])


def outcomes(exercise, method):
    return solve(converged(exercise), [method]).main.outcomes


def assert_unchanged_by(change, sketch):
    rng, exercise = Random(sketch.text()), read_text(sketch.text())
    changed, back = change(exercise, rng)
    for before, after in zip(outcomes(exercise, "directa"), outcomes(changed, any_method(changed, rng)), strict=True):
        assert_same(floats({node: back(node, after.reactions) for node in before.reactions}), floats(before.reactions))
        if after.movements is not None:
            expected = movements(exercise, before)
            found = {node: back(node, after.movements)[: len(values)] for node, values in expected.items()}
            assert_same(floats(found), expected, least=1e-6)


@pytest.mark.parametrize("change", [changes.reverse, changes.turn, changes.mirror])
@examples(8, share=0.1)
@given(sketches(*PLANE))
def test_reversing_turning_or_mirroring(change, sketch):
    assert_unchanged_by(change, sketch)


@examples(8, share=0.1)
@given(sketches())
def test_renaming_and_reordering(sketch):
    assert_unchanged_by(changes.rename, sketch)


@examples(8, share=0.1)
@given(sketches(*BENDING))
def test_splitting_a_bar(sketch):
    assert_unchanged_by(changes.split, sketch)


@examples(8, share=0.1)
@given(sketches())
def test_changing_units(sketch):
    rng, exercise = Random(sketch.text()), read_text(sketch.text())
    force, length, per_kilonewton, per_metre = rng.choice(UNITS)
    sizes, method = per_kilonewton * np.repeat([1, per_metre], 3), any_method(exercise, rng)
    for before, after in zip(outcomes(exercise, method), outcomes(read_text(sketch.text_in(force, length)), method)):
        assert_same({bar: ends / sizes for bar, ends in end_forces(after).items()}, end_forces(before))


def leaves(tree, path=""):
    if not isinstance(tree, dict):
        return {path: tree}
    return {key: leaf for name, branch in tree.items() for key, leaf in leaves(branch, f"{path}.{name}").items()}


@examples(6, share=0.1)
@given(sketches())
def test_a_symbolic_result_with_values_put_in(sketch):
    """Through the JSON's formulas, at values that the program never saw."""
    values, text = {"F": 1.7, "K": 0.8, "L": 1.25}, sketch.symbolic_text()
    symbolic, numeric = read_text(text), read_text(text, overrides={name: str(v) for name, v in values.items()})
    method = any_method(symbolic, Random(text))
    try:
        found = leaves(solution_data(solve(converged(symbolic), [method]))["estados"])
    except ErrorDeEjercicio as refusal:
        assume("demasiado grande" not in refusal.mensaje)
        raise
    expected = leaves(solution_data(solve(converged(numeric), [method]))["estados"])
    for group, least in (("reacciones", 1), ("extremos", 1), ("desplazamientos", 1e-6)):
        if keys := [key for key in expected if key.split(".")[2] == group]:
            substituted = {key: number(found[key], values) for key in keys}
            assert_same(substituted, {key: expected[key] for key in keys}, least)
