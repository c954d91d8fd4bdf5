"""A cross-section with its dimensions, beside the diagram of its normal or its shear stresses."""

from cmath import rect
from collections.abc import Callable
from itertools import accumulate, pairwise
from math import pi, sqrt

from ..steps.geometry import Geometry
from ..steps.line import Quantity
from .canvas.geometry import DOWN, LEFT, RIGHT, UP, unit
from .canvas.lettering import Label, Lettering
from .canvas.pens import ACCENT, GREY, INK, dashed, pen, sign_colour, thin, tint
from .canvas.surface import Canvas, Figure

_HEIGHT, _WIDTH, _LEAST_HEIGHT, _DIAGRAM, _GAP = 104.0, 130.0, 56.0, 52.0, 13.0
_LEAST_WALL = 2.5
_STRIPS = 48
_MATERIAL = pen(INK, 1.1, "#e4e7eb", layer=1)
_HOLLOW = pen(INK, 1.1, "#fff", layer=2)


class SectionDrawing:
    """The bottom of the section is at level zero, and its axis at abscissa zero. `size_label` writes a dimension."""

    def __init__(self, lettering: Lettering, geometry: Geometry, size_label: Callable[[Quantity], Label]) -> None:
        self._canvas, self._geometry, self._label = Canvas(lettering), geometry, size_label
        shape = geometry.shape
        self._kind = ("u" if shape.series == "UPN" else "i") if shape.kind == "profile" else shape.kind
        depth = float(shape.depth or 1)
        width = 0.0 if shape.kind == "plain" else float(shape.sizes[0])
        scale = min(_HEIGHT / depth, _WIDTH / (width or depth / 2))
        self._b, self._h = width * scale, max(_LEAST_HEIGHT, depth * scale)
        self._walls = [max(_LEAST_WALL, float(size.value) * scale) for size in geometry.sizes if size.name.base == "t"]
        self._centre = self._h * (float(geometry.reaches[1].value) / depth if geometry.reaches else 0.5)
        self._outline()
        self._dimensions()

    def normal(self, top: tuple[float, Label], bottom: tuple[float, Label]) -> Figure:
        """Each face's stress with its label. Tension goes to the right."""
        canvas, (upper, lower) = self._canvas, (top[0], bottom[0])
        scale = _DIAGRAM / (max(abs(upper), abs(lower)) or 1)
        reach = max(canvas.width_of(label) / 2 - value * scale / 2 for value, label in (top, bottom))
        origin = self._baseline(max(reach - 16, -upper * scale, -lower * scale, 0))
        ends = [(upper, self._h), (lower, 0.0)]
        if upper * lower < 0:
            ends.insert(1, (0.0, self._h * lower / (lower - upper)))
        for (first, high), (second, low) in pairwise(ends):
            corners = [complex(0, high), complex(first * scale, high), complex(second * scale, low), complex(0, low)]
            if colour := (first + second) and sign_colour(first + second):
                canvas.area(tint(colour), *(origin + corner for corner in corners), outline=pen(colour, 1.2))
                if high - low > 24 and abs(first + second) * scale > 28:
                    share = (first + 2 * second) / (3 * (first + second))
                    middle = complex((first + second) * scale * 0.3, high + (low - high) * share)
                    canvas.label(
                        "+" if colour == ACCENT else "−", [(origin + middle + 9j, DOWN)], colour, optional=True
                    )
        for (value, label), level, way in zip((top, bottom), (self._h, 0.0), (UP, DOWN)):
            canvas.label(label, [(origin + complex(value * scale / 2, level) + 2 * way, way)], sign_colour(value))
        return canvas.figure("La sección y sus tensiones normales")

    def tangential(self, label: Label) -> Figure:
        walls = [level for wall in self._walls[-1:] for level in (wall, self._h - wall)]
        levels = sorted({*(self._h * n / _STRIPS for n in range(_STRIPS + 1)), *walls, self._centre})
        strips = [(low, high, self._width_at((low + high) / 2)) for low, high in pairwise(levels)]
        centre = sum(w * (b * b - a * a) / 2 for a, b, w in strips) / sum(w * (b - a) for a, b, w in strips)
        moments = accumulate((w * (b - a) * (centre - (a + b) / 2) for a, b, w in strips), initial=0.0)
        points = [
            complex(moment / (self._width_at(level + side * 1e-6) or 1), level)
            for level, moment in zip(levels, moments)
            for side in (-1, 1)
        ]
        peak, origin = max(points, key=lambda point: point.real), self._baseline(0)
        drawn = [origin + complex(point.real / peak.real * _DIAGRAM, point.imag) for point in points]
        self._canvas.area(tint(ACCENT), *drawn, outline=pen(ACCENT, 1.2))
        self._canvas.label(label, [(origin + complex(_DIAGRAM, peak.imag), RIGHT)], ACCENT)
        return self._canvas.figure("La sección y sus tensiones tangenciales")

    def _width_at(self, level: float) -> float:
        b, h, kind, walls = self._b, self._h, self._kind, self._walls
        if kind in ("circle", "tube"):
            outer, inner = (sqrt(max(0.0, r**2 - (level - h / 2) ** 2)) for r in (h / 2, h / 2 - sum(walls)))
            return 2 * (outer - inner * (kind == "tube"))
        in_flange = [level > h - walls[-1], level < walls[-1]] if walls else [True]
        if in_flange[self._geometry.shape.is_inverted] if kind == "t" else any(in_flange):
            return b
        return walls[0] * (2 if kind == "box" else 1)

    def _baseline(self, overhang: float) -> complex:
        """With the line of the centroid, from the section to it."""
        right = self._canvas.bounds.right + max([0, *(self._canvas.width_of(label) for label in self._beside)])
        origin = complex(right + 20 + overhang)
        self._canvas.line(pen(INK, 1.1), origin, origin + self._h * UP)
        self._canvas.line(
            dashed(GREY), complex(-self._b / 2 - 6, self._centre), origin + self._centre * UP, avoid=False
        )
        return origin

    def _outline(self) -> None:
        canvas, half, h, kind = self._canvas, self._b / 2, self._h, self._kind
        if kind == "plain":
            canvas.line(pen(INK, 2.0), 0j, h * UP)
            return
        for fill, wall in [(_MATERIAL, 0.0), *((_HOLLOW, t) for t in self._walls if kind in ("tube", "box"))]:
            if kind in ("circle", "tube"):
                points = [h / 2 * UP + rect(half - wall, n * pi / 32) for n in range(64)]
            else:
                side = self._right_side(half - wall, wall)
                back = [complex(-half, h), complex(-half)] if kind == "u" else [-p.conjugate() for p in side[::-1]]
                points = side + back
            canvas.line(fill, *points, closed=True)

    def _right_side(self, half: float, inset: float) -> list[complex]:
        """From the bottom up."""
        h = self._h
        if self._kind in ("rectangle", "box"):
            return [complex(half, inset), complex(half, h - inset)]
        web, flange = self._web_edge, self._walls[1]
        below = [complex(half), complex(half, flange), complex(web, flange)]
        above = [point.conjugate() + h * UP for point in below[::-1]]
        if self._kind != "t":
            return below + above
        return [*below, complex(web, h)] if self._geometry.shape.is_inverted else [complex(web), *above]

    @property
    def _web_edge(self) -> float:
        return self._walls[0] - self._b / 2 if self._kind == "u" else self._walls[0] / 2

    def _dimensions(self) -> None:
        geometry, half, h = self._geometry, self._b / 2, self._h
        self._beside: list[Label] = []
        if geometry.h:
            self._measure(complex(-half - _GAP), complex(-half - _GAP, h), geometry.h, LEFT)
        if geometry.sizes and geometry.sizes[0] is not geometry.h:
            level, way = (-_GAP * UP, DOWN) if geometry.shape.is_inverted else ((h + _GAP) * UP, UP)
            self._measure(level - half, level + half, geometry.sizes[0], way)
        if self._kind in ("tube", "box"):
            across = rect(half, pi / 4) + h / 2 * UP if self._kind == "tube" else complex(half, 0.75 * h)
            self._point_at(across, geometry.sizes[-1])
        elif len(self._walls) == 2:
            web_level, flange_level = 0.25 * h, h - self._walls[1] / 2
            if geometry.shape.is_inverted:
                web_level, flange_level = h - web_level, h - flange_level
            self._point_at(complex(self._web_edge, web_level), geometry.sizes[2])
            self._point_at(complex(half, flange_level), geometry.sizes[3])

    def _measure(self, start: complex, end: complex, size: Quantity, side: complex) -> None:
        along = unit(end - start)
        self._canvas.line(thin(GREY), start - along * 3, end + along * 3)
        for point in (start, end):
            self._canvas.line(thin(GREY), point - side * 9, point + side * 4)
            self._canvas.line(pen(GREY, 1.2), point - along * (2.4 + 2.4j), point + along * (2.4 + 2.4j), avoid=False)
        self._canvas.label(self._label(size), [((start + end) / 2, side)], GREY)

    def _point_at(self, point: complex, size: Quantity) -> None:
        end = complex(self._b / 2 + 9, point.imag)
        self._canvas.line(thin(GREY), point, end)
        self._beside.append(self._label(size))
        self._canvas.label(self._beside[-1], [(end, RIGHT)], GREY)
