"""The check works out its own geometry, so an error in the model's does not fool it."""

import pytest

import pasoapaso
from pasoapaso.check import reference
from pasoapaso.model import Bar, Support
from pasoapaso.reading import read_text

ROLLER = """
nudos: {A: 0, B: 6}
barras: {a: [A, B]}
apoyos: {A: articulado, B: {tipo: rodillo, angulo: %s}}
cargas: [{barra: a, q: 10}]
"""
SPACE = """
tipo: portico3d
seccion: {EA: 900, EIy: 300, EIz: 500, GJ: 200}
nudos: {A: [0, 0, 0], B: [2, 3, 6], C: [5, 3, 2]}
barras: {a: {nudos: [A, B], giro_seccion: 25}, b: [B, C]}
apoyos: {A: empotrado, C: {impide: [x, y, giro_x], angulo: 20}}
cargas: [{nudo: B, fx: 3, fy: -8, fz: 2}, {barra: a, qy: -4, ejes: locales}]
"""


def first_reference(text):
    exercise = read_text(text)
    return reference(exercise, exercise.states[0])


@pytest.mark.parametrize("method", ["estatica", "rigidez", "directa"])
def test_a_support_whose_sine_and_cosine_are_swapped_is_caught(method, monkeypatch):
    cos, sin = Support.cos.func, Support.sin.func
    pasoapaso.resolver(ROLLER % 30, method)
    monkeypatch.setattr(Support, "cos", property(sin))
    monkeypatch.setattr(Support, "sin", property(cos))
    with pytest.raises(pasoapaso.ErrorInterno, match="comprobación independiente"):
        pasoapaso.resolver(ROLLER % 30, method)


def test_a_bar_whose_span_is_too_long_is_caught(monkeypatch):
    span = Bar.span.func
    monkeypatch.setattr(Bar, "span", property(lambda bar: tuple(side * 2 for side in span(bar))))
    with pytest.raises(pasoapaso.ErrorInterno, match="no abarca toda la barra"):
        pasoapaso.resolver(ROLLER % 30, "directa")


def test_the_check_reads_nothing_that_the_model_derives(monkeypatch):
    exercise = read_text(SPACE)
    for kind, names in ((Bar, ("span", "length", "direction", "cos", "sin")), (Support, ("cos", "sin", "axis"))):
        for name in names:
            monkeypatch.setattr(kind, name, property(lambda _, name=name: pytest.fail(f"the check read {name}")))
    reactions = reference(exercise, exercise.states[0]).reactions
    assert reactions["C"][2] == 0 and reactions["A"][2] != 0


@pytest.mark.parametrize(
    ("angle", "tangent"), [(30, 3**-0.5), (-60, -(3**0.5)), (135, -1), (240, 3**0.5), (180, 0), (36 * 10**9 + 45, 1)]
)
def test_a_roller_pushes_at_right_angles_to_its_track(angle, tangent):
    assert first_reference(ROLLER % angle).reactions["B"][:2] == pytest.approx([-30 * tangent, 30], rel=1e-12, abs=0)
