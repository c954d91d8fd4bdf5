"""The check that the other tests rest on finds each kind of fault, and no fault where there is none."""

import pytest
from support.svg import Drawing, drawings_in

import pasoapaso
from pasoapaso.figures.canvas.obstacles import Obstacles

BAR = '<path d="M10 50 190 50" stroke="#000" stroke-width="2"/>'


def faults(*elements):
    body = f'<g font-size="12" fill="#000">{"".join(elements)}</g>'
    return Drawing(f'<svg width="200" height="100" viewBox="0 0 200 100">{body}</svg>').faults()


def text(x, y, content="57,78", turn=0):
    return f'<text x="{x}" y="{y}" transform="rotate({turn} {x} {y})">{content}</text>'


def line(data, colour="#000", width=1):
    return f'<path d="{data}" stroke="{colour}" stroke-width="{width}"/>'


def test_labels_beside_each_other_and_beside_a_line():
    assert faults(BAR, text(20, 46), text(50, 46), text(20, 62), text(100, 46, turn=-90)) == []


@pytest.mark.parametrize(
    "other",
    [
        text(40, 30, "B"),
        text(20, 38, "B"),
        text(30, 45, "BBBB", turn=-90),
        text(28, 28, '<tspan font-size="5">B</tspan>'),
    ],
    ids=["beside", "under", "across", "inside"],
)
def test_a_label_on_another(other):
    (fault,) = faults(BAR, text(20, 30), other)
    assert fault.startswith("'57,78' covers 'B")


@pytest.mark.parametrize(
    "stroke",
    ["M30 10 30 40", "M10 10 50 40", "M30 10l0 30", "M20 10A16 16 0 0 0 52 10", "M60 26 10 10 10 26Z", "M25 26 28 26"],
    ids=["upright", "sloping", "relative", "arc", "closing side", "wholly under it"],
)
def test_a_label_on_a_line(stroke):
    assert faults(line(stroke), text(20, 30)) == ["'57,78' covers a line"]


def test_a_turned_label_is_measured_as_it_is_turned():
    assert faults(BAR, text(20, 62)) == []
    assert faults(BAR, text(20, 62, turn=-45)) == ["'57,78' covers a line"]


def test_a_subscript_counts():
    assert faults(BAR, text(20, 47, "M")) == []
    assert faults(BAR, text(20, 47, 'M<tspan font-size="9" dy="2.7">a</tspan>')) == ["'Ma' covers a line"]


def test_only_tints_and_pale_hairlines_are_background():
    assert faults(BAR, '<path d="M30 10 30 40 90 40Z" fill="#dde8f7"/>', text(20, 30)) == []
    assert faults(BAR, line("M30 10 30 40", "#a3aab2", 0.5), text(20, 30)) == []
    assert faults(BAR, line("M30 10 30 40", "#a3aab2", 1.1), text(20, 30)) == ["'57,78' covers a line"]


@pytest.mark.parametrize("element", [text(185, 30), text(20, 5), line("M10 80 10 101")])
def test_something_past_the_edge(element):
    assert faults(BAR, element) == ["something is cut off"]


def test_an_empty_figure():
    assert faults(text(20, 30)) == ["nothing is drawn"]


def test_a_placer_that_sees_nothing_is_caught(monkeypatch):
    monkeypatch.setattr(Obstacles, "touches", lambda *_: False)
    html = pasoapaso.resolver("portico-traslacional").html()
    found = [fault for drawing in drawings_in(html) for fault in drawing.faults()]
    assert any(fault.endswith("covers a line") for fault in found)
    assert any(fault.endswith("'") for fault in found)
