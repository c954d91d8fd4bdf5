"""A bar's local axes, as the global components of x, y and z."""

from __future__ import annotations

from ...algebra.linear import dot
from ...algebra.number import ONE, ZERO
from ...algebra.trigonometry import cos_degrees, sin_degrees
from ...model import Bar, Kind, Vector
from ...steps.line import NOTHING, UNITY, Expr, as_expr, opposite
from ..kinematics.links import cross
from ..notation import data_of

Frame = tuple[tuple[Expr, ...], ...]


def space_axes(bar: Bar) -> tuple[Vector, Vector, Vector]:
    """In grids and in space z is x × Y, or global Z for a vertical bar; `roll` then turns y and z about x."""
    x = bar.direction
    level = cross(bar.span, (ZERO, ONE, ZERO))
    size = dot(level, level).sqrt() if any(level) else ZERO
    z = tuple(component / size for component in level) if size else (ZERO, ZERO, ONE)
    y = cross(z, x)
    if not bar.roll:
        return x, y, z
    cos, sin = cos_degrees(bar.roll), sin_degrees(bar.roll)
    return x, tuple(a * cos + b * sin for a, b in zip(y, z)), tuple(b * cos - a * sin for a, b in zip(y, z))


def local_frame(kind: Kind, bar: Bar) -> Frame:
    """The axes as operands of worked lines."""
    if not kind.is_plane:
        return tuple(tuple(map(as_expr, axis)) for axis in space_axes(bar))
    data = data_of(bar)
    return (data.cos, data.sin, NOTHING), (-data.sin, data.cos, NOTHING), (NOTHING, NOTHING, UNITY)


def projected(amount: Expr, cosine: Expr) -> Expr:
    """Their product, without parentheses where the cosine only changes the sign."""
    return opposite(amount) if cosine.value == -1 else amount * cosine
