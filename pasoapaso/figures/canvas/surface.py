"""A page without edges: it takes strokes and labels, and ends as an SVG just large enough to hold them.

WeasyPrint ignores the page's CSS inside an SVG and pays for each element, so styles are attributes, and
all the strokes of one pen are one path.
"""

from cmath import phase, rect
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from html import escape
from itertools import pairwise, product
from math import ceil, degrees, inf, pi
from operator import attrgetter
from typing import NamedTuple

from ...base.typeface import FAMILY
from .callouts import Callouts
from .geometry import DOWN, LEFT, RIGHT, UP, Box
from .lettering import Label, Lettering
from .obstacles import Obstacles
from .paths import polyline, ring, row
from .pens import GREY, INK, Pen, pen, solid, thin
from .placer import Fit, Placement, Placer, Spot
from .runs import Run, Text

COLUMN = 640
_MARGIN = 4.0
_FRAMED = 0.9


@dataclass(frozen=True)
class Figure:
    """`width` and `height` are its natural size in CSS pixels."""

    drawing: str  # SVG elements
    view_box: str
    width: int
    height: int
    description: str = ""
    left_out: int = 0  # labels that found no room; the figure then says so at its foot
    leaders: int = 0  # labels that stand away from their place, at the end of a line

    @property
    def svg(self) -> str:
        return self.svg_of_size(str(self.width), str(self.height))

    def svg_of_size(self, width: str, height: str, style: str = "") -> str:
        styled = f' style="{style}"' if style else ""
        described = f' aria-label="{escape(self.description)}"' if self.description else ""
        return (
            f'<svg{styled} xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
            f'viewBox="{self.view_box}" role="img"{described}>{self.drawing}</svg>'
        )


class _Request(NamedTuple):
    rank: int
    text: Text
    half: complex  # from its centre to its top right corner
    origin: complex
    spots: Sequence[Spot]
    colour: str
    optional: bool
    framed: bool
    fit: Fit
    anchor: Spot


class Canvas:
    """Strokes are drawn at once; labels wait until `figure`, when all that they must avoid is known."""

    def __init__(self, lettering: Lettering, font_size: float = 12.5, *, crowded: bool = False) -> None:
        self.lettering = lettering
        self.font_size = font_size
        self.crowded = crowded  # then a label with no room beside its spot is left out
        self.obstacles = Obstacles()
        self._placer = Placer(self.obstacles)
        self._paths: dict[Pen, list[str]] = defaultdict(list)
        self._points: list[complex] = []
        self._requests: list[_Request] = []
        self._later: list[Callable[[], object]] = []
        self._texts: list[str] = []
        self._notes: list[Label] = []
        self._callouts = Callouts(lettering)
        self._left_out = self._leaders = 0

    @property
    def bounds(self) -> Box:
        box = Box.around(self._points or [0j])
        self._points = [complex(box.left, box.bottom), complex(box.right, box.top)] if self._points else []
        return box

    def line(self, with_pen: Pen, *points: complex, closed: bool = False, avoid: bool = True) -> None:
        """Labels keep off it, unless `avoid` is false because a reserved shape already covers it."""
        path = polyline(points)
        self._paths[with_pen].append(path + "Z" if closed else path)
        self._points += points
        if avoid:
            self.obstacles.add_line((*points, points[0]) if closed else points)

    def repeat(self, with_pen: Pen, start: complex, pitch: complex, count: int, *steps: complex) -> None:
        """A row of one small stroke, given by its steps. Its room is for the caller to reserve."""
        self._paths[with_pen].append(polyline((start,)) + row(pitch, count, steps))

    def area(self, with_pen: Pen, *points: complex, outline: Pen | None = None) -> None:
        """A tint, on which labels may stand. The `outline` leaves out the side that closes it."""
        # Two areas of one path that wound opposite ways would leave a hole where they overlap.
        winding = sum([(start.conjugate() * end).imag for start, end in pairwise((*points, points[0]))])
        path = polyline(points if winding > 0 else points[::-1])
        self._paths[with_pen].append(path + "Z")
        self._points += points
        if outline:
            self._paths[outline].append(path)
            self.obstacles.add_line(points)

    def circle(self, with_pen: Pen, centre: complex, radius: float) -> None:
        x, y, corner = centre.real, centre.imag, radius * (1 + 1j)
        self._paths[with_pen].append(polyline((centre - radius,)) + ring(radius, 0.0))
        self._points += centre - corner, centre + corner
        self.obstacles.add_box(x - radius, y - radius, x + radius, y + radius)

    def arc(self, with_pen: Pen, centre: complex, radius: float, start: float, sweep: float) -> None:
        """Angles are in radians, anticlockwise."""
        steps = int(abs(sweep) * max(1.6, radius**0.5 / 2.2)) + 1
        points = [centre + rect(radius, start + sweep * step / steps) for step in range(steps + 1)]
        first, last = points[0], points[-1]
        self._paths[with_pen].append(
            f"M{first.real:.1f} {-first.imag:.1f}A{radius:.1f} {radius:.1f} 0 {abs(sweep) > pi:d} {sweep < 0:d} "
            f"{last.real:.1f} {-last.imag:.1f}"
        )
        self.reserve(*points, drawn=True)

    def reserve(self, *points: complex, drawn: bool = False) -> None:
        """Keep labels off a line. If something is `drawn` up to it, the figure must also take it in."""
        if drawn:
            self._points += points
        self.obstacles.add_line(points)

    def reserve_box(self, *points: complex) -> None:
        self._points += points
        self.obstacles.add_box(*Box.around(points))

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
        origin: complex = 0j,
    ) -> None:
        """`spots` come best first, and lower ranks choose first. A leader line goes to `anchor` or the first spot.

        Both are measured from `origin`. A `framed` label is a size smaller, and stands in a ring.
        """
        if label is None:
            return
        text = self.lettering.set(self._callouts.shortened(label), self.font_size * (_FRAMED if framed else 1))
        if not text.markup:
            return
        width, height = text.width, text.ascent + text.descent
        half = complex(max(width + 7, height + 4), height + 4) / 2 if framed else complex(width, height) / 2
        self._requests.append(
            _Request(rank, text, half, origin, spots, colour, optional, framed, fit, anchor or spots[0])
        )

    def width_of(self, label: Label) -> float:
        """Measuring a long value must not put it at the foot."""
        return self.lettering.set(Callouts(self.lettering).shortened(label), self.font_size).width

    def note(self, text: Label) -> None:
        """A remark at the foot of the figure."""
        if text not in self._notes:
            self._notes.append(text)

    def leave_out(self) -> None:
        """Something that the figure should tell has no room."""
        self._left_out += 1
        self.note("Solo se muestran los rótulos que caben.")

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
        for note in self._callouts.notes:
            self._footnote(note, INK)
        for note in list(self._notes):
            self._footnote(Run(note, "italic") if isinstance(note, str) else note, GREY)
        box = self.bounds
        if centre is not None and (half := max(centre - box.left, box.right - centre)) < COLUMN / 2 - _MARGIN:
            box = box._replace(left=centre - half, right=centre + half)
        width, height = ceil(box.width + 2 * _MARGIN), ceil(box.height + 2 * _MARGIN)
        shrink = min(1.0, COLUMN / width)
        shown = round(width * shrink), round(height * shrink)
        layers = sorted(self._paths.items(), key=lambda item: item[0].layer)
        paths = "".join(f'<path d="{"".join(parts)}"{used.attributes}/>' for used, parts in layers)
        drawing = (
            f'<g fill="none" stroke-linecap="round" stroke-linejoin="round">{paths}</g>'
            f'<g font-family="{FAMILY},STIX Two Text,serif" font-size="{self.font_size:g}" font-style="normal" '
            f'font-weight="normal" fill="{INK}" style="font-kerning:none">{"".join(self._texts)}</g>'
        )
        view_box = f"{box.left - _MARGIN:.1f} {-box.top - _MARGIN:.1f} {width} {height}"
        return Figure(drawing, view_box, *shown, description, self._left_out, self._leaders)

    def _footnote(self, note: Label, colour: str) -> None:
        text, box = self.lettering.set(note, self.font_size), self.bounds
        half = complex(text.width, text.ascent + text.descent) / 2
        spot = complex(box.centre.real, box.bottom - 2), DOWN
        self._requests.append(_Request(1, text, half, 0j, [spot], colour, False, False, Fit.NEAR, spot))
        self._place_labels()

    def _place_labels(self) -> None:
        requests, self._requests, homeless = sorted(self._requests, key=attrgetter("rank")), [], []
        for request in requests:
            if not request.optional and not self._at_spot(request):
                homeless.append(request)
        # These go later, so that one label without room does not push others from theirs.
        for request in homeless:
            if not self.crowded and (placement := self._with_leader(request)):
                self._write(request, placement)
            else:
                self.leave_out()
        for request in requests:
            if request.optional:
                self._at_spot(request)

    def _at_spot(self, request: _Request) -> bool:
        if placement := self._placer.at_spot(request.half, request.origin, request.spots, request.fit):
            self._write(request, placement)
        return placement is not None

    def _with_leader(self, request: _Request) -> Placement | None:
        """Other labels may shut in its anchor and leave a way to another spot. To a ringed name any spot will do."""
        anchors = [(request.origin + point, way) for point, way in dict.fromkeys((request.anchor, *request.spots))]
        for longest, (point, way) in product((30.0, inf) if request.framed else (inf,), anchors):
            if placement := self._placer.with_leader(request.half, point, way, longest):
                return placement
        return None

    def _write(self, request: _Request, placement: Placement) -> None:
        text, half, (centre, leader, along) = request.text, request.half, placement
        if leader:
            self._leaders += 1
            self.line(pen(GREY, 0.6, layer=3), *leader, avoid=False)
        origin = centre - complex(text.width, text.ascent - text.descent) / 2 * along
        x, y = f"{origin.real:.1f}", f"{-origin.imag:.1f}"
        attributes = "" if request.colour == INK else f' fill="{request.colour}"'
        self._points += centre - half * along, centre + half * along
        if abs(along.imag) > 1e-6:
            attributes += f' transform="rotate({-degrees(phase(along)):.1f} {x} {y})"'
            self._points += centre - half.conjugate() * along, centre + half.conjugate() * along
        for start, stop, height in text.rules:
            above = origin + 1j * height * along
            self.line(thin(request.colour), above + start * along, above + stop * along, avoid=False)
        if request.framed:
            attributes += f' font-size="{self.font_size * _FRAMED:.1f}"'
            frame = ring(half.imag, 2 * (half.real - half.imag))
            self._paths[thin(request.colour)].append(polyline((centre - half.real,)) + frame)
        self._texts.append(f'<text x="{x}" y="{y}"{attributes}>{text.markup}</text>')
