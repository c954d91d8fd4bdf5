"""Lengths and axes in floats, from the coordinates and angles that the user typed.

The model works these out too, for the methods. An error there would fool a check that borrowed them.
"""

from math import cos, radians, sin, sqrt

import numpy as np
from numpy.typing import NDArray

from ..algebra.number import Num
from ..model import Bar, Support

Array = NDArray[np.float64]


def bar_axes(bar: Bar, plane: bool) -> tuple[float, Array]:
    """The bar's length, and its local axes, one a row."""
    start, end = bar.start, bar.end
    span = np.array([float(end.x - start.x), float(end.y - start.y), float(end.z - start.z)])
    length = sqrt(span @ span)
    x, y, z = along = span / length
    flat = sqrt(x * x + z * z)
    third = np.array([-z / flat, 0, x / flat] if flat and not plane else [0.0, 0.0, 1.0])
    second = np.array([-y * third[2], x * third[2] - z * third[0], y * third[0]])
    roll = radians(float(bar.roll))
    return length, np.array([along, cos(roll) * second + sin(roll) * third, cos(roll) * third - sin(roll) * second])


def support_axes(support: Support | None) -> Array:
    """The six directions of a node, one a row: the global ones, turned about Z by its support's angle."""
    axes = np.eye(6)
    if support and support.angle:
        c, s = _cos_and_sin(support.angle)
        axes[:2, :2] = axes[3:5, 3:5] = (c, s), (-s, c)
    return axes


def _cos_and_sin(degrees: Num) -> tuple[float, float]:
    """Whole quarter turns are taken out first, so that a right angle leaves an exact zero."""
    quarters = round(degrees.decimal() / 90)
    # In double precision, the conversion to radians would cost the last bit: sen 30° would not be 0.5.
    rest = np.radians(np.longdouble(str((degrees - 90 * quarters).decimal())))
    turn = (1, 1j, -1, -1j)[quarters % 4] * complex(np.cos(rest), np.sin(rest))
    return turn.real, turn.imag
