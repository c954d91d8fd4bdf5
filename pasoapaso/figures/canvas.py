"""A page without edges: it takes strokes and labels, and ends as an SVG just large enough to hold them.

WeasyPrint ignores the page's CSS inside an SVG and pays for each element, so styles are attributes, and
all the strokes of one pen are one path.
"""

from cmath import phase, rect
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from html import escape
from itertools import pairwise
from math import ceil, degrees, pi
from typing import NamedTuple

from ..typeface import FAMILY
from .geometry import DOWN, LEFT, RIGHT, UP, Box
from .lettering import Label, Lettering, Run, Text
from .obstacles import Obstacles
from .pens import GREY, INK, Pen, pen, solid, thin
from .placer import Fit, Placement, Placer, Spot

COLUMN = 640
_MARGIN = 4.0
_SOME_LEFT_OUT = Run("Solo se muestran los rótulos que caben.", "italic")


@dataclass(frozen=True)
class Figure:
    """`width` and `height` are its natural size in CSS pixels. Boxes and segments have y upwards."""

    svg: str
    width: int
    height: int
    labels: tuple[Box, ...] = ()
    segments: tuple[tuple[complex, complex], ...] = ()
    left_out: int = 0  # labels that found no room; the figure then says so at its foot

    def __str__(self) -> str:
        return self.svg

    __html__ = __str__


class _Request(NamedTuple):
    text: Text
    spots: Sequence[Spot]
    colour: str
    rank: int
    optional: bool
    framed: bool
    fit: Fit
    anchor: Spot

    @property
    def size(self) -> tuple[float, float]:
        width, height = self.text.width, self.text.ascent + self.text.descent
        return (max(width + 8, height + 4), height + 4) if self.framed else (width, height)


class Canvas:
    """Strokes are drawn at once; labels wait until `figure`, when all that they must avoid is known."""

    def __init__(self, lettering: Lettering, font_size: float = 12.5, *, crowded: bool = False) -> None:
        self.lettering = lettering
        self.font_size = font_size
        self.crowded = crowded  # then a label with no room beside its spot is left out
        self.obstacles = Obstacles()
        self._placer = Placer(self.obstacles)
        self._paths: dict[Pen, list[str]] = {}
        self._points: list[complex] = []
        self._segments: list[tuple[complex, complex]] = []
        self._requests: list[_Request] = []
        self._later: list[Callable[[], object]] = []
        self._texts: list[str] = []
        self._boxes: list[Box] = []
        self._left_out = 0

    @property
    def bounds(self) -> Box:
        return Box.around(self._points or [0j])

    def line(self, with_pen: Pen, *points: complex, closed: bool = False, avoid: bool = True) -> None:
        """Labels keep off it, unless `avoid` is false because a reserved shape already covers it."""
        path = "M" + " ".join([f"{point.real:.1f} {-point.imag:.1f}" for point in points])
        self._paths.setdefault(with_pen, []).append(path + "Z" if closed else path)
        self._points += points
        if avoid:
            self.reserve(*points, *points[:closed])

    def area(self, with_pen: Pen, *points: complex) -> None:
        """A tint, on which labels may stand."""
        # Two areas of one path that wound opposite ways would leave a hole where they overlap.
        winding = sum((start.conjugate() * end).imag for start, end in pairwise((*points, points[0])))
        self.line(with_pen, *(points if winding > 0 else points[::-1]), closed=True, avoid=False)

    def circle(self, with_pen: Pen, centre: complex, radius: float) -> None:
        x, y, arc = centre.real, -centre.imag, f"A{radius:.1f} {radius:.1f} 0 0 0"
        left, right = f"{round(x, 1) - round(radius, 1):.1f} {y:.1f}", f"{round(x, 1) + round(radius, 1):.1f} {y:.1f}"
        self._paths.setdefault(with_pen, []).append(f"M{left}{arc} {right}{arc} {left}Z")
        self.reserve_box(centre - radius * (1 + 1j), centre + radius * (1 + 1j))

    def arc(self, with_pen: Pen, centre: complex, radius: float, start: float, sweep: float) -> None:
        """Angles are in radians, anticlockwise."""
        steps = int(abs(sweep) * max(1.6, radius**0.5 / 2.2)) + 1
        points = [centre + rect(radius, start + sweep * step / steps) for step in range(steps + 1)]
        first, last = points[0], points[-1]
        self._paths.setdefault(with_pen, []).append(
            f"M{first.real:.1f} {-first.imag:.1f}A{radius:.1f} {radius:.1f} 0 {abs(sweep) > pi:d} {sweep < 0:d} "
            f"{last.real:.1f} {-last.imag:.1f}"
        )
        self._points += points
        self.reserve(*points)

    def reserve(self, *points: complex) -> None:
        """Keep labels off a line that is not drawn."""
        for segment in pairwise(points):
            self._segments.append(segment)
            self.obstacles.add_segment(*segment)

    def reserve_box(self, *points: complex) -> None:
        self._points += points
        self.obstacles.add_box(Box.around(points))

    def label(
        self,
        label: Label | None,
        spots: Sequence[Spot],
        colour: str = INK,
        *,
        rank: int = 1,
        optional: bool = False,
        framed: bool = False,
        fit: Fit = Fit.NEAR,
        anchor: Spot | None = None,
    ) -> None:
        """`spots` come best first, and lower ranks choose first. A leader line goes to `anchor` or the first spot."""
        if label is not None and (text := self.lettering.set(label, self.font_size)).markup:
            self._requests.append(_Request(text, spots, colour, rank, optional, framed, fit, anchor or spots[0]))

    def point_out(self, label: Label, point: complex) -> None:
        """A label outside all that is drawn, with a leader line to a point."""

        def draw() -> None:
            box = self.bounds
            gaps = point.real - box.left, box.right - point.real, point.imag - box.bottom, box.top - point.imag
            # The leader slants, so that it does not lie on a level or upright bar.
            exits = [(point + way * (gap + 8) * (1 + 0.2j), way) for way, gap in zip((LEFT, RIGHT, DOWN, UP), gaps)]
            end, way = min(exits, key=lambda spot: (self._placer.crosses_label(point, spot[0]), abs(spot[0] - point)))
            self.line(pen(INK, 0.7, layer=7), point, end)
            self.circle(solid(INK), point, 1.8)
            self.label(label, [(end, way)])

        self.afterwards(draw)

    def afterwards(self, draw: Callable[[], object]) -> None:
        """Draw something once the labels have their places. It must itself keep off them."""
        self._later.append(draw)

    def figure(self, description: str = "", *, centre: float | None = None) -> Figure:
        """`centre` is an abscissa to have in the middle, if the column has room for that."""
        self._place_labels()
        while self._later:
            self._later.pop(0)()
            self._place_labels()
        if self._left_out:
            self.label(_SOME_LEFT_OUT, [(complex(self.bounds.centre.real, self.bounds.bottom - 4), DOWN)], GREY)
            self._place_labels()
        box = self.bounds
        if centre is not None and (half := max(centre - box.left, box.right - centre)) < COLUMN / 2 - _MARGIN:
            box = box._replace(left=centre - half, right=centre + half)
        width, height = ceil(box.width + 2 * _MARGIN), ceil(box.height + 2 * _MARGIN)
        shrink = min(1.0, COLUMN / width)
        shown = round(width * shrink), round(height * shrink)
        layers = sorted(self._paths.items(), key=lambda item: item[0].layer)
        paths = "".join(f'<path d="{"".join(parts)}"{used.attributes}/>' for used, parts in layers)
        svg = (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{shown[0]}" height="{shown[1]}" '
            f'viewBox="{box.left - _MARGIN:.1f} {-box.top - _MARGIN:.1f} {width} {height}" role="img"'
            + (f' aria-label="{escape(description)}"' if description else "")
            + f'><g fill="none" stroke-linecap="round" stroke-linejoin="round">{paths}</g>'
            f'<g font-family="{FAMILY},STIX Two Text,serif" font-size="{self.font_size:g}" font-style="normal" '
            f'font-weight="normal" fill="{INK}" style="font-kerning:none">{"".join(self._texts)}</g></svg>'
        )
        return Figure(svg, *shown, tuple(self._boxes), tuple(self._segments), self._left_out)

    def _place_labels(self) -> None:
        homeless = []
        for request in sorted(self._requests, key=lambda request: request.rank):
            if placement := self._placer.at_spot(*request.size, request.spots, request.fit):
                self._write(request, placement)
            elif not request.optional:
                homeless.append(request)
        # These go last, so that one label without room does not push others from theirs.
        for request in homeless:
            if not self.crowded and (placement := self._placer.with_leader(*request.size, request.anchor)):
                self._write(request, placement)
            else:
                self._left_out += 1
        self._requests.clear()

    def _write(self, request: _Request, placement: Placement) -> None:
        text, (box, leader, along) = request.text, placement
        if leader:
            self.line(pen(GREY, 0.6, layer=3), *leader, avoid=False)
        origin = box.centre - complex(text.width, text.ascent - text.descent) / 2 * along
        x, y = f"{origin.real:.1f}", f"{-origin.imag:.1f}"
        attributes = "" if request.colour == INK else f' fill="{request.colour}"'
        if abs(along.imag) > 1e-6:
            attributes += f' transform="rotate({-degrees(phase(along)):.1f} {x} {y})"'
        self._texts.append(f'<text x="{x}" y="{y}"{attributes}>{text.markup}</text>')
        half = complex(box.width, box.height) / 2
        corners = [box.centre + along * corner for corner in (half, -half, half.conjugate(), -half.conjugate())]
        self._boxes.append(Box.around(corners))
        self._points += corners
        for start, stop in text.overlines:
            above = origin + 0.83j * self.font_size * along
            self.line(thin(request.colour), above + start * along, above + stop * along, avoid=False)
        if request.framed:
            radius = box.height / 2
            left, right, arc = box.left + radius, box.right - radius, f"A{radius:.1f} {radius:.1f} 0 0 0"
            self._paths.setdefault(thin(request.colour), []).append(
                f"M{right:.1f} {-box.top:.1f} {left:.1f} {-box.top:.1f}{arc} {left:.1f} {-box.bottom:.1f}"
                f"L{right:.1f} {-box.bottom:.1f}{arc} {right:.1f} {-box.top:.1f}Z"
            )
