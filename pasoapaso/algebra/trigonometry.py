"""Sines and cosines of angles in degrees: exact at multiples of 30° and 45°, else to 60 digits."""

import math
from decimal import Decimal, localcontext

from .number import CONTEXT, ONE, ZERO, Approx, Num, approx, num, ratio

PI: Num = Approx(Decimal("3.14159265358979323846264338327950288419716939937510582097494459"))
_EXACT = {0: ONE, 30: num(3).sqrt() / 2, 45: num(2).sqrt() / 2, 60: ratio(1, 2), 90: ZERO}


def cos_degrees(angle: Num) -> Num:
    """The cosine of an angle that holds no symbols."""
    angle = abs(angle - 360 * round(angle.decimal() / 360))
    if angle > 90:
        return -cos_degrees(180 - angle)
    for degrees, value in _EXACT.items():
        if angle == degrees:
            return value
    with localcontext(CONTEXT):
        square = (angle * PI / 180).decimal() ** 2
        result = term = Decimal(1)
        for n in range(2, 70, 2):
            term *= -square / (n * (n - 1))
            result += term
    return approx(result)


def sin_degrees(angle: Num) -> Num:
    return cos_degrees(90 - angle)


def degrees_of(cos: Num, sin: Num) -> Num:
    """The angle in (−180°, 180°] with this cosine and sine, to nine decimals: for showing, not for computing."""
    return num(f"{math.degrees(math.atan2(float(sin), float(cos))):.9f}")
