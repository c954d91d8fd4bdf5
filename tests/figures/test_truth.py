"""A figure, read back from its SVG alone, says what the mechanics say."""

import re
from cmath import phase
from itertools import permutations
from math import degrees

import pytest
from support.svg import Drawing, drawings_in

import pasoapaso
from pasoapaso.figures import Canvas, Lettering, MathLabel
from pasoapaso.figures.canvas.pens import ACCENT, LOAD, REACTION, TINTS, pen
from pasoapaso.steps.line import Name

UP, DOWN, LEFT, RIGHT = 1j, -1j, -1, 1
CANTILEVER = (
    "seccion: {{EI: 1000, EA: 100000, h: 0.4, alfa: 1e-5}}\nnudos: {{A: [0, 0], B: {tip}}}\nbarras: {{a: {bar}}}\n"
)
PORTAL = """
seccion: {EI: 10000}
nudos: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
barras: {a: [A, B], b: [B, C], c: [D, C]}
apoyos: {A: empotrado, D: empotrado}
cargas: [{nudo: B, fx: 15}]
"""
either_way = pytest.mark.parametrize("bar", ["[A, B]", "[B, A]"])


def cantilever(load, tip="[4, 0]", bar="[A, B]"):
    return CANTILEVER.format(tip=tip, bar=bar) + f"apoyos: {{A: empotrado}}\ncargas: [{load}]\n"


def drawn(text, description, method=None):
    return drawings_in(pasoapaso.resolver(text, method).html(), description)


def one(text, description, method=None):
    (drawing,) = drawn(text, description, method)
    return drawing


def upright(points):
    """SVG's y runs downwards."""
    return [point.conjugate() for point in points]


def bars_of(drawing):
    return [upright(points) for points in drawing.outlines(**{"stroke-width": "2.4"})]


def tinted(drawing):
    return [upright(points) for tint in (TINTS[ACCENT], TINTS[LOAD]) for points in drawing.outlines(fill=tint)]


def ordinates(drawing, start, end):
    """How far the diagram reaches to the right and to the left of one who walks from `start` to `end`."""
    way = (end - start) / abs(end - start)
    offsets = [((point - start) / way).imag for lobe in tinted(drawing) for point in lobe]
    return round(-min(offsets)), round(max(offsets))


def fixed_end_first(drawing):
    (bar,) = bars_of(drawing)
    return sorted(bar, key=lambda point: drawing.label("A").distance(point.conjugate()))


def labelled_arrows(drawing, colour):
    """Each arrow with the number of the label that a reader would take for its own."""
    found = []
    for curved in (False, True):
        arrows = [arrow for arrow in drawing.arrows() if arrow.colour == colour and bool(arrow.sense) == curved]
        pattern = r"[\d, ]+ (kN|t)·m" if curved else r"[\d, ]+ (kN|t)"
        labels = [label for label in drawing.labels if label.colour == colour and re.fullmatch(pattern, label.text)]
        assert len(labels) == len(arrows)
        gaps = [[min(map(label.distance, upright(arrow.points))) for label in labels] for arrow in arrows]
        order = min(permutations(range(len(labels))), key=lambda order: sum(row[k] for row, k in zip(gaps, order)))
        found += [
            (arrow, float(re.sub(r"[^\d,]", "", labels[k].text).replace(",", "."))) for arrow, k in zip(arrows, order)
        ]
    return found


@either_way
@pytest.mark.parametrize("tip", ["[4, 0]", "[-4, 0]", "[0, 4]", "[0, -4]", "[3, 4]", "[-3, 4]"])
@pytest.mark.parametrize("couple", [10, -10])
def test_the_moment_lies_on_the_stretched_side(couple, tip, bar):
    """An anticlockwise couple on the tip curls a cantilever to the left, and so stretches its right face."""
    drawing = one(cantilever(f"{{nudo: B, m: {couple}}}", tip, bar), "Diagrama de momentos")
    right, left = ordinates(drawing, *fixed_end_first(drawing))
    assert (right > 15, left > 15) == (couple > 0, couple < 0)


@either_way
def test_a_propped_beam_hogs_at_the_wall_and_sags_in_the_span(bar):
    """qL²/8 at the wall and 9qL²/128 at 5L/8."""
    text = cantilever("{barra: a, q: 16}", bar=bar).replace("{A: empotrado}", "{A: empotrado, B: rodillo}")
    drawing = one(text, "Diagrama de momentos")
    wall, prop = fixed_end_first(drawing)
    points = [(point - wall) / abs(prop - wall) for lobe in tinted(drawing) for point in lobe]
    top, bottom = (pick(points, key=lambda point: point.imag) for pick in (max, min))
    assert (top.real, bottom.real) == pytest.approx((0, 5 / 8), abs=0.03)
    assert bottom.imag / top.imag == pytest.approx(-9 / 16, abs=0.01)
    assert {"−32", "18"} <= set(drawing.texts) if bar == "[A, B]" else {"32", "−18"} <= set(drawing.texts)


@either_way
def test_a_positive_shear_is_drawn_above_a_beam(bar):
    drawing = one(cantilever("{nudo: B, P: 10}", bar=bar), "Diagrama de cortantes")
    assert ordinates(drawing, *fixed_end_first(drawing))[0] == 0
    assert "10" in drawing.texts


@either_way
@pytest.mark.parametrize(
    ("load", "way"),
    [
        ("{nudo: B, P: 10}", DOWN),
        ("{nudo: B, P: -10}", UP),
        ("{nudo: B, fx: -10}", LEFT),
        ("{barra: a, en: 2, fx: 10}", RIGHT),
        ("{barra: a, en: 2, fy: -10}", DOWN),
    ],
)
def test_a_force_points_as_it_acts_and_its_reaction_against_it(load, way, bar):
    drawing = one(cantilever(load, "[3, 4]", bar), "Cargas y reacciones")
    ((arrow, size),) = labelled_arrows(drawing, LOAD)
    ((reaction, answer),) = (pair for pair in labelled_arrows(drawing, REACTION) if not pair[0].sense)
    assert (arrow.way * size, reaction.way * answer) == pytest.approx((10 * way, -10 * way), abs=0.1)


@pytest.mark.parametrize(("load", "way"), [("fy: 10", -0.8 + 0.6j), ("fx: -10", -0.6 - 0.8j)])
def test_a_force_in_the_bar_s_axes(load, way):
    drawing = one(cantilever(f"{{barra: a, en: 2, {load}, ejes: locales}}", "[3, 4]"), "La estructura")
    assert [arrow.way for arrow in drawing.arrows()] == pytest.approx([way], abs=0.01)


@either_way
@pytest.mark.parametrize("place", ["nudo: B", "barra: a, en: 2"])
@pytest.mark.parametrize("sense", [1, -1])
def test_a_couple_turns_as_it_acts(sense, place, bar):
    drawing = one(cantilever(f"{{{place}, m: {10 * sense}}}", bar=bar), "Cargas y reacciones")
    assert {arrow.colour: arrow.sense for arrow in drawing.arrows()} == {LOAD: sense, REACTION: -sense}


@pytest.mark.parametrize(
    ("load", "way"),
    [
        ("q: 10", DOWN),
        ("q: [-4, -10]", UP),
        ("qx: 10", RIGHT),
        ("q: 10, proyectada: true", DOWN),
        ("qy: 5, ejes: locales", -0.8 + 0.6j),
    ],
)
def test_a_distributed_load_points_as_it_acts(load, way):
    drawing = one(cantilever(f"{{barra: a, {load}}}", "[3, 4]"), "La estructura")
    heads = [upright(points) for points in drawing.outlines(fill=LOAD)]
    assert len(heads) > 4
    for tip, first, second, *_ in heads:
        assert abs(degrees(phase((tip - (first + second) / 2) / way))) < 3


def test_a_load_stands_at_its_distance_from_the_bar_s_first_node():
    drawing = one(cantilever("{barra: a, en: 1, P: 10}", bar="[B, A]"), "La estructura")
    (wall, tip), (arrow,) = fixed_end_first(drawing), drawing.arrows()
    assert ((arrow.tip - wall) / (tip - wall)).real == pytest.approx(3 / 4, abs=0.002)
    assert drawing.label("3 m").centre.real < drawing.label("1 m").centre.real


def test_a_support_s_movement_points_as_it_moves():
    (arrow,) = one(cantilever("{apoyo: A, dy: -2 cm}"), "La estructura").arrows()
    assert arrow.way == pytest.approx(DOWN)
    (arrow,) = one(cantilever("{apoyo: A, giro: -0.01}"), "La estructura").arrows()
    assert arrow.sense == -1


@either_way
def test_temperatures_are_named_as_in_the_text_and_the_warm_face_is_the_local_top(bar):
    drawing = one(cantilever("{barra: a, temperatura: -5, gradiente: 20}", bar=bar), "La estructura")
    assert {"T = −5 °C", "ΔT = +20 °C"} <= set(drawing.texts)
    is_warm_above = drawing.label("cara caliente").centre.imag < drawing.label("cara fría").centre.imag
    assert is_warm_above == (bar == "[A, B]")


@pytest.mark.parametrize("method", ["rigidez", "directa"])
@pytest.mark.parametrize("name", ["portico-traslacional", "portico-dos-aguas", "portico-con-voladizo"])
def test_the_arrows_on_each_node_balance(name, method):
    drawings = drawn(name, "Equilibrio del nudo", method)
    assert drawings
    for drawing in drawings:
        pairs = [pair for colour in (ACCENT, LOAD, REACTION) for pair in labelled_arrows(drawing, colour)]
        allowed = 0.02 * max(size for _, size in pairs)  # a short arrow's direction is known to about a degree
        assert abs(sum(arrow.way * size for arrow, size in pairs if not arrow.sense)) < allowed
        assert abs(sum(arrow.sense * size for arrow, size in pairs)) < 0.02


def test_the_arrows_on_each_bar_balance():
    drawings = drawn(PORTAL, "Equilibrio de la barra", "directa")
    assert len(drawings) == 3
    for drawing in drawings:
        (ends,), pairs = bars_of(drawing), labelled_arrows(drawing, ACCENT)
        metres = (6 if "6 m" in drawing.texts else 4) / abs(ends[1] - ends[0])
        force = moment = 0
        for arrow, size in pairs:
            arm = (min(ends, key=lambda end: abs(end - arrow.tip)) - ends[0]) * metres
            force += 0 if arrow.sense else arrow.way * size
            moment += size * (arrow.sense or (arm.conjugate() * arrow.way).imag)
        assert len(pairs) == 6
        assert (force, moment) == pytest.approx((0, 0), abs=0.02)


def test_a_unit_rotation_and_a_unit_sway():
    """Turning a node anticlockwise takes anticlockwise moments on every end, and so does swaying to the right."""
    turn, _, sway = drawn(PORTAL, "Esfuerzos en los extremos", "rigidez")
    assert [arrow.sense for arrow in turn.arrows() if arrow.sense] == [1] * 4
    assert {"4EI/L", "2EI/L", "a", "b"} <= set(turn.texts)
    lintel = max((bar for bar in bars_of(turn) if len(bar) > 2), key=lambda bar: abs((bar[-1] - bar[0]).real))
    assert min(point.imag for point in lintel[1:-1]) > lintel[0].imag
    assert [arrow.sense for arrow in sway.arrows() if arrow.sense] == [1] * 4
    assert [arrow.way for arrow in sway.arrows() if not arrow.sense] == pytest.approx([RIGHT] * 3)


def test_the_deflected_shape_follows_the_load():
    drawing = one(cantilever("{nudo: B, P: 10}"), "Deformada")
    (curve,) = bars_of(drawing)
    drops = [(curve[0] - point).imag for point in curve]
    assert drops[-1] > 15
    assert drops[len(drops) // 2] / drops[-1] == pytest.approx(5 / 16, abs=0.01)


def test_tension_and_compression_differ_without_colour():
    text = """
tipo: armadura
seccion: {EA: 1000}
nudos: {A: [0, 0], B: [8, 0], C: [4, 3]}
barras: {a: [A, B], b: [A, C], c: [B, C]}
apoyos: {A: articulado, B: rodillo}
cargas: [{nudo: C, P: 12}]
"""
    drawing = one(text, "Barras a tracción")
    hollow = [(start, end) for start, end in drawing.outlines(stroke="#fff") if abs(end - start) > 50]
    assert len(hollow) == 2
    assert all(start.imag != end.imag for start, end in hollow)
    assert sorted(text for text in drawing.texts if text[0] in "+−") == ["+8", "−10", "−10"]


@pytest.mark.parametrize("text", ['</text><script>alert("1")</script>', "a&b &amp; <!-- ]]>", "{{ 7*7 }} %s"])
def test_a_user_s_text_stays_text(text):
    canvas = Canvas(Lettering())
    canvas.line(pen(), 0j, 100 + 0j)
    for row, label in enumerate((text, MathLabel(text), Name("R", text)), 1):
        canvas.label(label, [(30j * row, UP)], framed=row == 2)
    svg = canvas.figure(text).svg
    drawing = Drawing(svg)
    assert drawing.texts == [text, text, f"R{text}"]
    assert drawing.description == text
    assert set(re.findall(r"<(\w+)", svg)) == {"svg", "g", "path", "text", "tspan"}


def test_control_characters_do_not_break_the_xml():
    canvas = Canvas(Lettering())
    canvas.label("a\x00b\x1bc\ud800", [(0j, UP)])
    assert Drawing(canvas.figure().svg).texts == ["a b c "]
