"""Where the nodes and bars of a plane structure fall on the page."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from ...algebra.number import Num
from ...mechanics.results import DisplacedShape
from ...model import Bar, Structure
from ..canvas.geometry import Box, dot, nearness, unit
from .short_bars import stretched


class Size(NamedTuple):
    """The room for the bars alone, in pixels. It is exceeded, up to the page, to keep short bars at `bar` pixels."""

    width: float
    height: float
    bar: float
    stub: float = 1 / 11  # the share of the drawing that a schematic layout gives to a very short bar

    def times(self, factor: float) -> "Size":
        return self._replace(
            width=min(self.width * factor, _PAGE.width), height=self.height * factor, bar=self.bar * factor
        )


LARGE = Size(440, 170, 80)  # alone in the column
MEDIUM = Size(200, 125, 80)  # two side by side
ROOMY = Size(220, 135, 125)  # with room for arrows on both ends of each bar
_HALF_PAGE = Size(520, 390, 0)  # a taller figure would leave a hole at the foot of the page before it
_PAGE = Size(520, 600, 66)  # so it is taller only to keep its bars this long
_SHORTEST = 48
_STEEPEST = 0.55  # slope of a displaced bar


def fit(box: Box, lengths: Sequence[float], size: Size) -> float:
    """Pixels per unit of length, for a drawing with these bounds and bars."""

    def filling(room: Size) -> float:
        return 1 / max(box.width / room.width, box.height / room.height)

    short = short_length(lengths)
    most = max(filling(_HALF_PAGE), min(max(_PAGE.bar, 0.66 * size.bar) / short, filling(_PAGE)))
    if box.height:  # a frame costs paper as it grows, so well past its room it makes do with shorter bars
        most = min(most, max(filling(size) * 1.4, max(0.76 * size.bar, _SHORTEST) / short))
    return max(filling(size), min(size.bar / short, most))


def short_length(lengths: Sequence[float]) -> float:
    """The length of the shortest bars, passing over an odd stub."""
    return max(min(lengths), 0.7 * sorted(lengths)[(len(lengths) - 1) // 2], 0.2 * max(lengths))


def _telling(structure: Structure, bars: list[Bar]) -> list[Bar]:
    """The bars whose lengths set the scale. An overhang has little to show, and is no reason to enlarge a frame."""
    tips = {node for node, ends in structure.ends_at.items() if len(ends) == 1 and node not in structure.supports}
    inner = [bar for bar in bars if tips.isdisjoint(bar.nodes)] if tips and not structure.is_beam else bars
    return inner if len(inner) > 2 else bars


class Layout:
    """`nodes` and `curves` follow the structure once it is displaced; `rest` never moves.

    A `schematic` layout may draw very short bars longer. Then `scale` no longer holds: use `pixels` and `rest`.
    """

    def __init__(
        self, structure: Structure, size: Size, bars: Iterable[Bar] | None = None, *, schematic: bool = False
    ) -> None:
        self.structure = structure
        self.bars = list(structure.bars.values() if bars is None else bars)
        ends = {node.name: node for bar in self.bars for node in (bar.start, bar.end)}
        origin = self.bars[0].start
        points = {name: complex(float(node.x - origin.x), float(node.y - origin.y)) for name, node in ends.items()}
        self._spans = {bar: points[bar.end.name] - points[bar.start.name] for bar in self.bars}
        moved = stretched(points, [bar.nodes for bar in self.bars], size.stub) if schematic else None
        self.to_scale = moved is None
        points = moved or points
        lengths = [abs(points[bar.end.name] - points[bar.start.name]) for bar in _telling(structure, self.bars)]
        self.scale = fit(Box.around(list(points.values())), lengths, size)
        self.rest = {name: point * self.scale for name, point in points.items()}
        self.nodes = dict(self.rest)
        drawn = set(self.bars)
        self.ends_at = {name: [end for end in structure.ends_at[name] if end[0] in drawn] for name in ends}
        self._along = {bar: unit(span) for bar, span in self._spans.items()}
        self.curves: dict[str, list[complex]] = {}
        self.box = Box.around(list(self.rest.values()))
        self.short = short_length(lengths) * self.scale
        # A label could then be taken for its neighbour's. A beam has room above and below for much longer.
        self.cramped = len(self.bars) > 8 and (
            self.short < 40 if self.box.height else self.box.width < 36 * len(self.bars)
        )
        self._centre = self.box.centre
        self.zoom = max(0.45, min(1.0, self.short / 56))  # of symbols, which shrink when bars are short

    def ends(self, bar: Bar) -> tuple[complex, complex]:
        """Where the bar's two nodes are on the page, at rest."""
        return self.rest[bar.start.name], self.rest[bar.end.name]

    def along(self, bar: Bar) -> complex:
        """The unit vector on the page from the bar's first node to its second."""
        return self._along[bar]

    def length(self, bar: Bar) -> float:
        return abs(self.rest[bar.end.name] - self.rest[bar.start.name])

    def pixels(self, bar: Bar, distance: Num) -> float:
        """A distance along a bar, as drawn."""
        return float(distance) / abs(self._spans[bar]) * self.length(bar)

    def outer_side(self, bar: Bar) -> complex:
        """The normal to a bar that points away from the middle of the structure; upwards if neither does."""
        normal = self.along(bar) * 1j
        lean = dot(normal, sum(self.ends(bar)) / 2 - self._centre + (-0.01 + 0.1j))
        return normal if lean > 0 else -normal

    def leaving(self, node: str) -> list[complex]:
        """The directions in which the bars leave a node."""
        return [self.along(bar) * (1 - 2 * end) for bar, end in self.ends_at[node]]

    def closest_cosine(self, bar: Bar, end: int) -> float:
        """Of the smallest angle between a bar and the others at one of its ends."""
        others = [self.along(other) * (1 - 2 * at) for other, at in self.ends_at[bar.nodes[end]] if other is not bar]
        return max(-1.0, nearness(self.along(bar) * (1 - 2 * end), others))

    def outwards(self, node: str) -> complex:
        """From a node, away from its bars; where they leave that open, away from the middle or down."""
        return -sum(self.leaving(node)) + 0.3 * unit(self.rest[node] - self._centre - 1e-3j) - 0.2j

    def displace(self, shape: DisplacedShape, reach: float) -> None:
        """By at most `reach` pixels, and by less where a bar would turn too far for small movements to look right."""
        nodes = {name: complex(*move) for name, move in shape.nodes.items() if name in self.rest}
        bars = {bar: [complex(*move) for move in shape.bars[bar.name]] for bar in self.bars if bar.name in shape.bars}
        for bar, moves in () if self.to_scale else bars.items():
            if moves[0] == moves[-1]:  # a stretched bar bows out more, to keep the slopes of its ends
                growth = self.length(bar) / abs(self._spans[bar]) / self.scale
                moves[:] = [moves[0] + (move - moves[0]) * growth for move in moves]
        excess = max((abs(move) / reach for moves in (nodes.values(), *bars.values()) for move in moves), default=0.0)
        for bar, moves in bars.items():
            step = self.length(bar) / (len(moves) - 1)
            excess = max(excess, *(abs(second - first) / step / _STEEPEST for first, second in pairwise(moves)))
        scale = 1 / excess if excess else 0.0
        self.nodes |= {name: self.rest[name] + move * scale for name, move in nodes.items()}
        for bar, moves in bars.items():
            start, end = self.ends(bar)
            steps = len(moves) - 1
            self.curves[bar.name] = [start + (end - start) * i / steps + move * scale for i, move in enumerate(moves)]

    def outline(self, bar: Bar) -> list[complex]:
        """A displaced bar; just its ends if it is still straight."""
        curve = self.curves[bar.name]
        chord = unit(curve[-1] - curve[0])
        is_straight = all(abs(((point - curve[0]) / chord).imag) < 0.1 for point in curve)
        return [curve[0], curve[-1]] if is_straight else curve

    def inside(self, bar: Bar, end: int, distance: float) -> tuple[complex, complex]:
        """The point of a bar, as drawn, at some pixels from one end, and the direction from there inwards."""
        curve = self.curves.get(bar.name) or [self.nodes[node] for node in bar.nodes]
        curve = curve[::-1] if end else curve
        position = min(distance / self.length(bar), 0.999) * (len(curve) - 1)
        index = int(position)
        step = curve[index + 1] - curve[index]
        return curve[index] + step * (position - index), unit(step)
