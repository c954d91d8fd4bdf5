"""The table of diagram products, against numerical integration of the shapes themselves."""

import numpy as np
import pytest

from pasoapaso.algebra.number import num
from pasoapaso.mechanics.bars import load_shapes, products
from pasoapaso.mechanics.bars.products import Diagram, diagram_product
from pasoapaso.steps.line import Name, Quantity

LENGTH, VERTEX = 4.0, 1.0
S = np.linspace(0, 1, 4001)
SHAPES = {
    products.RECTANGLE: np.ones_like(S),
    products.FALLING: 1 - S,
    products.RISING: S,
    products.CENTRAL_PEAK: np.interp(S, [0, 0.5, 1], [0, 1, 0]),
    products.PEAK: np.interp(S, [0, VERTEX / LENGTH, 1], [0, 1, 0]),
    products.PARABOLA: 4 * S * (1 - S),
    products.FALLING_SPANDREL: (1 - S) ** 2,
    products.RISING_SPANDREL: S**2,
    # A simply supported span under a rising load has M = qL²(s − s³)/6, which is qL²/16 at its middle.
    products.UNDER_LOAD[load_shapes.RISING]: 16 * (S - S**3) / 6,
    products.UNDER_LOAD[load_shapes.FALLING]: 16 * ((1 - S) - (1 - S) ** 3) / 6,
}


def quantities(*values):
    return tuple(Quantity(Name("y"), num(str(value))) for value in values)


def drawn(outline, first, second):
    (length,) = quantities(LENGTH)
    if outline is products.TRAPEZOID:
        return Diagram(outline, quantities(first, second), length), first * (1 - S) + second * S
    distances = quantities(VERTEX, LENGTH - VERTEX) if outline is products.PEAK else ()
    return Diagram(outline, quantities(first), length, distances), first * SHAPES[outline]


@pytest.mark.parametrize("other", products.OUTLINES, ids=lambda outline: outline.title)
def test_each_row_is_the_integral_of_its_shape(other):
    for straight in products.STRAIGHT:
        (line, one), (diagram, another) = drawn(straight, -3, 2), drawn(other, 7, -5)
        heights = one * another
        integral = LENGTH * np.mean((heights[1:] + heights[:-1]) / 2)
        assert float(diagram_product(line, diagram).value) == pytest.approx(integral, rel=1e-5)


@pytest.mark.parametrize("outline", [o for o in products.OUTLINES if o.profile], ids=lambda outline: outline.title)
def test_each_sketch_has_the_shape_that_is_integrated(outline):
    np.testing.assert_allclose(np.polyval(outline.profile[::-1], S), SHAPES[outline], atol=1e-12)
