"""The drawings that tell the signs, measured in their SVG, agree with the signs that the numbers follow."""

import numpy as np
import pytest
from meaning.pages import PAGES
from meaning.senses import SIGNS, convention, sign
from support.svg import drawings_in


def convention_figure(sample, method):
    (drawing,) = drawings_in(PAGES[sample, method].html, "Convenio de signos")
    return drawing


def named_arrows(drawing, caption):
    """The arrows above a caption, each with the text of the nearest label that suits its shape."""
    captions = [label for label in drawing.labels if " " in label.text and len(label.text) > 5]
    own, found = drawing.label(caption), []
    for arrow in drawing.arrows():
        middle = sum(arrow.points) / len(arrow.points)
        if min(captions, key=lambda label: abs(label.centre.real - middle.real)) == own:
            names = [label for label in drawing.labels if label not in captions and not label.text.isdigit()]
            if drawing.outlines(**{"stroke-width": "1.1"}):
                names = [label for label in names if (label.text[0] in "M+") == bool(arrow.sense)]
            place = (middle if arrow.sense else arrow.tip).conjugate()
            found.append((min(names, key=lambda label: label.distance(place)).text, arrow))
    return found


def dot(first, second):
    return (first * second.conjugate()).real


@pytest.fixture(scope="module")
def frame():
    return convention_figure("cantilever", "estatica")


def test_the_global_axes_and_turn_are_the_positive_senses_of_reactions_and_movements(frame):
    arrows, positive = dict(named_arrows(frame, "Ejes globales")), convention()
    for quantity in ("reaction", "movement"):
        assert arrows["X"].way == pytest.approx(positive[f"{quantity} x"][1])
        assert arrows["Y"].way == pytest.approx(positive[f"{quantity} y"][1] * 1j)
    assert arrows["+"].sense == positive["reaction moment"][1] == positive["rotation"][1]


def test_the_local_axes_are_those_of_the_end_forces(frame):
    arrows = dict(named_arrows(frame, "Ejes locales"))
    along = (frame.label("2").centre - frame.label("1").centre).conjugate()
    assert arrows["x"].way == pytest.approx(along / abs(along), abs=0.1)
    # At a pin that holds one sloping bar, the bar's end force is the reaction.
    gable = PAGES["three-hinged gable", "estatica"]
    end, reaction = gable.exact["extremos"]["a"]["A"], gable.exact["reacciones"]["A"]
    x = gable.span("a") / abs(gable.span("a"))
    y = x * arrows["y"].way / arrows["x"].way
    assert end["fx"] * x + end["fy"] * y == pytest.approx(complex(reaction["fx"], reaction["fy"]), rel=0.02)


def test_the_end_moments_turn_in_their_positive_sense(frame):
    senses = [arrow.sense for _, arrow in named_arrows(frame, "Momentos de extremo")]
    assert senses == [convention()["end moment"][1]] * 2


@pytest.mark.parametrize(
    ("sample", "caption", "forces"),
    [("cantilever", "Esfuerzos positivos", "MMNNVV"), ("truss", "Tracción, positiva", "NN")],
)
def test_the_forces_on_the_slice_are_the_positive_ones(sample, caption, forces):
    drawing, positive = convention_figure(sample, "estatica"), convention()
    (outline,) = drawing.outlines(**{"stroke-width": "1.1"})
    centre, arrows = np.mean(outline[:4]).real, named_arrows(drawing, caption)
    assert "".join(sorted(name for name, _ in arrows)) == forces
    for name, arrow in arrows:
        out = sign(arrow.points[0].real - centre)
        if name == "N":
            assert arrow.way == pytest.approx(out * positive["axial"])
        elif name == "V":
            assert sign(out * arrow.way.imag) == positive["shear"][1]
        else:  # anticlockwise on the right face stretches the bottom
            assert -out * arrow.sense == positive["stretched face"][1]


@pytest.mark.parametrize("sample", ["grid", "space cantilever"])
def test_the_forces_on_a_cut_in_space_are_the_positive_ones(sample):
    """Bar `a` runs along X from the wall, so the face of a cut at the wall bears all the loads."""
    page, drawing = PAGES[sample, "directa"], convention_figure(sample, "directa")
    (load,) = page.data["cargas"]
    place = page.data["nudos"][load["nudo"]]
    force, couple = ([load.get(kind + axis, 0) for axis in "xyz"] for kind in "fm")
    moment = np.cross([place[0], 0, place[-1]], force) + couple
    borne = {"N": ("x", force[0]), "V": ("y", force[1]), "Vz": ("z", force[2])}
    borne |= {"T": ("x", moment[0]), "My": ("y", moment[1]), "M": ("z", moment[2])}
    axes = dict(named_arrows(drawing, "Ejes locales"))
    drawn = dict(named_arrows(drawing, "Fuerzas positivas") + named_arrows(drawing, "Momentos positivos"))
    laws = page.exact["esfuerzos"]["a"]
    assert len(drawn) == len(laws)
    for name, arrow in drawn.items():
        key = {"Vy": "V", "Mz": "M"}.get(name, name)
        axis, value = borne[key]
        at_wall = laws[key]["maximo"]["valor"] + laws[key]["minimo"]["valor"]
        assert dot(arrow.way, axes[axis].way) == pytest.approx(sign(value * at_wall), abs=0.01), name


def test_the_key_of_a_truss_names_the_stroke_that_each_bar_has():
    page = PAGES["truss", "estatica"]
    (drawing,) = drawings_in(page.html, "Barras a tracción")
    lines = [(own["stroke"], *points) for own, points in drawing.shapes if len(points) == 2 and own["stroke"] != "#fff"]

    def colour_near(point):
        return min(lines, key=lambda line: abs((line[1] + line[2]) / 2 - point))[0]

    key = {label.text: colour_near(complex(label.left - 14, label.centre.imag)) for label in drawing.labels}
    for bar in "bce":
        middle = sum(drawing.label(node).centre for node in page.ends(bar)) / 2
        (word,) = (word for word in ("tracción", "compresión") if key[word] == colour_near(middle))
        assert SIGNS[word] == sign(page.axial_force(bar))
