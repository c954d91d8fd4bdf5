"""Where the nodes and bars of a plane structure fall on the page."""

from collections.abc import Iterable, Sequence
from statistics import median
from typing import NamedTuple

from ..model import Bar, Structure
from .geometry import Box, dot, unit


class Size(NamedTuple):
    """The room for the bars alone, in pixels. It is exceeded, up to the page, to keep short bars at `bar` pixels."""

    width: float
    height: float
    bar: float


LARGE = Size(440, 190, 80)  # alone in the column
MEDIUM = Size(200, 130, 84)  # two side by side
SMALL = Size(130, 90, 58)  # three side by side
ROOMY = Size(220, 140, 130)  # with room for arrows on both ends of each bar
_PAGE = Size(530, 600, 0)


def fit(box: Box, lengths: Sequence[float], size: Size) -> float:
    """Pixels per unit of length, for a drawing with these bounds and bars."""

    def filling(room: Size) -> float:
        return 1 / max(box.width / room.width, box.height / room.height)

    return max(filling(size), min(size.bar / short_length(lengths), filling(_PAGE)))


def short_length(lengths: Sequence[float]) -> float:
    """The length of the shortest bars, passing over an odd stub."""
    return max(min(lengths), 0.7 * median(lengths))


class Layout:
    """`nodes` and `curves` follow the structure once it is displaced; `rest` never moves."""

    def __init__(self, structure: Structure, size: Size, bars: Iterable[Bar] | None = None) -> None:
        self.structure = structure
        self.bars = list(structure.bars.values() if bars is None else bars)
        ends = {node.name: node for bar in self.bars for node in (bar.start, bar.end)}
        origin = self.bars[0].start
        points = {name: complex(float(node.x - origin.x), float(node.y - origin.y)) for name, node in ends.items()}
        lengths = [abs(points[bar.end.name] - points[bar.start.name]) for bar in self.bars]
        self.scale = fit(Box.around(list(points.values())), lengths, size)
        self.rest = {name: point * self.scale for name, point in points.items()}
        self.nodes = dict(self.rest)
        self.curves: dict[str, list[complex]] = {}
        self.box = Box.around(list(self.rest.values()))
        self.short = short_length(lengths) * self.scale
        self.zoom = max(0.45, min(1.0, self.short / 56))  # of symbols, which shrink when bars are short

    def ends(self, bar: Bar) -> tuple[complex, complex]:
        return self.rest[bar.start.name], self.rest[bar.end.name]

    def along(self, bar: Bar) -> complex:
        return unit(self.rest[bar.end.name] - self.rest[bar.start.name])

    def length(self, bar: Bar) -> float:
        return abs(self.rest[bar.end.name] - self.rest[bar.start.name])

    def outer_side(self, bar: Bar) -> complex:
        """The normal to a bar that points away from the middle of the structure; upwards if neither does."""
        normal = self.along(bar) * 1j
        lean = dot(normal, sum(self.ends(bar)) / 2 - self.box.centre + (-0.01 + 0.1j))
        return normal if lean > 0 else -normal

    def leaving(self, node: str) -> list[complex]:
        """The directions in which the bars leave a node."""
        ends = self.structure.ends_at[node]
        return [self.along(bar) * (1 - 2 * end) for bar, end in ends if bar.nodes[1 - end] in self.rest]

    def inside(self, bar: Bar, end: int, distance: float) -> tuple[complex, complex]:
        """The point of a bar, as drawn, at some pixels from one end, and the direction from there inwards."""
        curve = self.curves.get(bar.name) or [self.nodes[node] for node in bar.nodes]
        curve = curve[::-1] if end else curve
        position = min(distance / self.length(bar), 0.999) * (len(curve) - 1)
        index = int(position)
        step = curve[index + 1] - curve[index]
        return curve[index] + step * (position - index), unit(step)
