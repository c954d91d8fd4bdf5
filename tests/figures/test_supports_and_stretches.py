"""Supports stand clear of the loads, and a load typed in stretches is drawn as one."""

import pytest
from support.reading import beam
from support.svg import drawings_in

import pasoapaso
from pasoapaso.figures.canvas.pens import LOAD, TINTS, WHITE


def statement(text):
    return drawings_in(pasoapaso.resolver(text, "directa").html())[0]


def apex_heights(drawing):
    """Of each support's triangle over its base, from the lowest support to the highest. SVG's y runs downwards."""
    triangles = [points for points in drawing.outlines(fill=WHITE) if len(set(points)) == 3]
    return [base.imag - apex.imag for apex, base, *_ in sorted(triangles, key=lambda points: -points[0].imag)]


@pytest.mark.parametrize(
    ("top", "support"), [("4, 3", "rodillo"), ("3, 3", "rodillo"), ("3, 4", "articulado"), ("-2, 5", "rodillo")]
)
def test_the_support_at_the_top_of_a_sloping_beam_stands_under_it(top, support):
    drawing = statement(beam(nudos=f"{{A: [0, 0], B: [{top}]}}", apoyos=f"{{A: articulado, B: {support}}}"))
    assert [height > 10 for height in apex_heights(drawing)] == [True, True]
    assert drawing.faults() == []


def test_ties_still_hang_from_the_ceiling():
    text = beam(
        tipo="armadura",
        nudos="{A: [-3, 3], B: [0, 3], C: [3, 3], D: [0, 0]}",
        barras="{a: [A, D], b: [B, D], c: [C, D]}",
        apoyos="{A: articulado, B: articulado, C: articulado}",
        cargas="[{nudo: D, P: 10}]",
    )
    assert [height < -10 for height in apex_heights(statement(text))] == [True] * 3


@pytest.mark.parametrize(
    ("loads", "labels"),
    [
        ("q: [0, 32], hasta: 2; q: [32, 0], desde: 2", ["32"]),
        ("q: [0, 32], hasta: 1; q: 32, desde: 1, hasta: 3; q: [32, 0], desde: 3", ["32"]),
        ("q: [0, 16], hasta: 1; q: [16, 32], desde: 1", ["16", "32"]),
    ],
)
def test_stretches_meet_at_one_height_with_one_label(loads, labels):
    drawing = statement(beam(cargas="[" + ", ".join(f"{{barra: a, {load}}}" for load in loads.split("; ")) + "]"))
    assert sorted(text.split()[0] for text in drawing.texts if "kN/m" in text) == labels
    bands = sorted(drawing.outlines(fill=TINTS[LOAD]), key=lambda points: points[0].real)
    assert len(bands) == loads.count("q:")
    for left, right in zip(bands, bands[1:]):
        assert left[2] == pytest.approx(right[3], abs=0.11)
