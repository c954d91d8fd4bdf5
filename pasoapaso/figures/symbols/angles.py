"""The angles of an exercise in letters, marked on the bars that make them with the horizontal or the vertical."""

from cmath import phase, rect
from collections.abc import Iterator, Mapping

from ...algebra.letters import Role
from ...algebra.number import Num
from ...algebra.symbolic import letters_of, monomial
from ...model import Bar, Structure
from ..canvas.geometry import dot, unit
from ..canvas.pens import GREY, dashed, thin
from ..canvas.surface import Canvas

_RADIUS = 34.0
_MOST_MARKS = 4


def mark_angles(canvas: Canvas, structure: Structure, points: Mapping[str, complex]) -> None:
    angled = [(bar, *found) for bar in structure.bars.values() for found in _angles_of(bar)]
    for number, (bar, angle, axis) in enumerate(angled[:_MOST_MARKS]):
        corners = [_corner(structure, points, bar, end, axis) for end in (0, 1)]
        is_bounded, vertex, along, reference = max(corners, key=lambda corner: (corner[0], -corner[1].imag))
        radius, sweep = _RADIUS + 5 * (number % 2), phase(along / reference)
        if not is_bounded:
            canvas.line(dashed(GREY), vertex, vertex + reference * (radius + 12))
        canvas.arc(thin(GREY), vertex, radius, phase(reference), sweep)
        middle = reference * rect(1, sweep / 2)
        canvas.label(angle, [(vertex + middle * (radius + gap), middle) for gap in (0, 8, 16)], GREY, rank=0)


def _angles_of(bar: Bar) -> Iterator[tuple[Num, complex]]:
    """The letter, and the axis from which it is measured."""
    for projection, axis in ((bar.cos, 1), (bar.sin, 1j)):
        for letter in letters_of(projection):
            if letter.role is Role.COSINE and letter.angle and abs(projection) == monomial(((letter, 1),)):
                yield monomial(((letter.angle, 1),)), axis


def _corner(
    structure: Structure, points: Mapping[str, complex], bar: Bar, end: int, axis: complex
) -> tuple[bool, complex, complex, complex]:
    """Whether another bar lies along the axis at this end; the end; and the ways along the bar and along the axis."""
    vertex = points[bar.nodes[end]]
    along = unit(points[bar.nodes[1 - end]] - vertex)
    reference = axis if dot(along, axis) > 0 else -axis
    others = (unit(points[other.nodes[1 - own]] - vertex) for other, own in structure.ends_at[bar.nodes[end]])
    return any(dot(way, reference) > 0.9999 for way in others), vertex, along, reference
