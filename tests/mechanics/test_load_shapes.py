"""What each shape works out from its profile, against sympy's integrals and the numbers that the books give."""

from fractions import Fraction

import pytest
import sympy

from pasoapaso.algebra.number import num
from pasoapaso.mechanics.bars.load_shapes import DISTRIBUTED, FALLING, RISING, UNIFORM, LoadShape, split_intensity
from pasoapaso.steps.line import as_expr

x = sympy.Symbol("x")
PARABOLIC = LoadShape("parabolic", (0, 4, -4))


def intensity(shape):
    return sum(coefficient * x**power for power, coefficient in enumerate(shape.profile))


@pytest.mark.parametrize(
    ("shape", "area", "centroid", "sag"),
    [
        (UNIFORM, "1", "1/2", "1/8"),
        (FALLING, "1/2", "1/3", "1/16"),
        (RISING, "1/2", "2/3", "1/16"),
        (PARABOLIC, "2/3", "1/2", "5/48"),
    ],
)
def test_resultant_and_moment_at_midspan(shape, area, centroid, sag):
    assert (shape.area, shape.centroid(), shape.sag) == tuple(map(Fraction, (area, centroid, sag)))


@pytest.mark.parametrize("shape", [*DISTRIBUTED, PARABOLIC, LoadShape("spandrel", (0, 0, 1))], ids=lambda s: s.name)
@pytest.mark.parametrize("end", [0, 1])
def test_moments_about_the_centroid(shape, end):
    def mean(value):
        return sympy.integrate(intensity(shape) * value, (x, 0, 1)) / sympy.integrate(intensity(shape), (x, 0, 1))

    distance = 1 - x if end else x
    offset = distance - mean(distance)
    assert (shape.centroid(end), shape.variance, shape.skew(end)) == (mean(distance), mean(offset**2), mean(offset**3))


@pytest.mark.parametrize("ordinates", [(3, 3), (0, 5), (5, 0), (2, 7), (-7, -2), (-4, 6)])
def test_the_parts_add_up_to_the_load(ordinates):
    parts = split_intensity([as_expr(num(ordinate)) for ordinate in ordinates])
    whole = sum(int(float(size.value)) * intensity(shape) for shape, size in parts)
    assert sympy.expand(whole - ordinates[0] * (1 - x) - ordinates[1] * x) == 0
