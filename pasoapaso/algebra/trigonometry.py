"""Sines and cosines of angles in degrees: exact at multiples of 30° and 45° and in letters, else to 60 digits."""

import math
from decimal import Decimal, localcontext

from .letters import Role, Symbol
from .number import CONTEXT, ONE, ZERO, Approx, Num, Ratio, approx, num, ratio
from .symbolic import has_divisor, monomial, terms_of

PI: Num = Approx(Decimal("3.14159265358979323846264338327950288419716939937510582097494459"))
_EXACT = {0: ONE, 30: num(3).sqrt() / 2, 45: num(2).sqrt() / 2, 60: ratio(1, 2), 90: ZERO}
_MOST_TIMES = 4  # that an angle's letter is taken


def is_angle(value: Num) -> bool:
    """Whether its letters are angles, each taken a whole number of times: 2θ, 90 − α, α + β."""
    return not has_divisor(value) and all(
        len(powers) == 1 and powers[0][0].role is Role.ANGLE and powers[0][1] == 1 and _is_few(times)
        for powers, times in terms_of(value).items()
        if powers
    )


def _is_few(times: Num) -> bool:
    return isinstance(times, Ratio) and times.d == 1 and abs(times.n) <= _MOST_TIMES


def cos_degrees(angle: Num) -> Num:
    """An angle with letters must pass `is_angle`."""
    if angle.symbols:
        return _cosine_in_letters(angle)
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


def _cosine_in_letters(angle: Num) -> Num:
    """One letter at a time, by the cosine of a sum. An angle's letter is acute, and its cosine is a letter too."""
    from .cas.roots import sine_of

    ((letter, _),), times = next(term for term in terms_of(angle).items() if term[0])
    sample = cos_degrees(num(letter.sample)).decimal()
    cosine = Symbol(f"cos({letter.name})", sample, Role.COSINE, angle=letter)
    cos, sin = (monomial(((function, 1),)) for function in (cosine, sine_of(cosine)))
    rest = angle - monomial(((letter, 1),)) * times.sign()
    return cos * cos_degrees(rest) - sin * sin_degrees(rest) * times.sign()


def sin_degrees(angle: Num) -> Num:
    return cos_degrees(90 - angle)


def degrees_of(cos: Num, sin: Num) -> Num:
    """The angle in (−180°, 180°] with this cosine and sine, to nine decimals: for showing, not for computing."""
    return num(f"{math.degrees(math.atan2(float(sin), float(cos))):.9f}")
