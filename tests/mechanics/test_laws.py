"""Maxima and deflections against the closed forms of any strength-of-materials table."""

import math
from dataclasses import replace

import pytest

from pasoapaso.mechanics.analysis import analyse
from pasoapaso.mechanics.kinematics.displaced import deflected_shape
from pasoapaso.methods.stiffness import solution as stiffness
from pasoapaso.reading import read_text


def simple_beam(load, left="articulado"):
    analysis = analyse(
        read_text(
            "seccion: {EI: 1000}\nnudos: {A: 0, B: 6}\nbarras: {a: [A, B]}\n"
            f"apoyos: {{A: {left}, B: rodillo}}\ncargas: [{{barra: a, {load}}}]"
        )
    )
    return analysis.structure, stiffness.solve(analysis).outcomes[0]


@pytest.mark.parametrize(
    ("load", "left", "position", "moment"),
    [
        ("q: 10", "articulado", 3, 10 * 36 / 8),
        ("q: [0, 10]", "articulado", 6 / math.sqrt(3), 10 * 36 / (9 * math.sqrt(3))),
        ("q: [10, 0]", "articulado", 6 - 6 / math.sqrt(3), 10 * 36 / (9 * math.sqrt(3))),
        ("q: 10", "empotrado", 5 * 6 / 8, 9 * 10 * 36 / 128),
        ("P: 9, en: 2", "articulado", 2, 9 * 2 * 4 / 6),
    ],
)
def test_largest_moment(load, left, position, moment):
    highest = simple_beam(load, left)[1].laws["a"]["M"].highest
    assert (float(highest.x), float(highest.value)) == pytest.approx((position, moment))


def test_shear_turns_where_the_load_changes_sign():
    lowest = simple_beam("q: [10, -10]")[1].laws["a"]["V"].lowest
    assert (float(lowest.x), float(lowest.value)) == pytest.approx((3, -10 * 6 / 12))


@pytest.mark.parametrize("with_movements", [True, False])
def test_midspan_deflection(with_movements):
    structure, outcome = simple_beam("q: 10")
    points = deflected_shape(structure, outcome if with_movements else replace(outcome, movements=None)).bars["a"]
    assert points[len(points) // 2] == pytest.approx((0, -5 * 10 * 6**4 / (384 * 1000)))
