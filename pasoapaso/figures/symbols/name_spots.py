"""Where the labels of nodes and bars may go, best first."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Literal

from ...base.typeface import text_width
from ...model import Bar
from ..canvas.geometry import COMPASS, DOWN, LEFT, RIGHT, nearness
from ..canvas.placer import Spot
from ..plane.layout import Layout

Room = Literal["ample", "close", "cramped"]  # between a node and its neighbours
_SHARES = (0.5, 0.34, 0.66, 0.25, 0.75)


@lru_cache(maxsize=256)
def free_ways(taken: tuple[complex, ...]) -> list[complex]:
    """The points of the compass, starting with those that no bar is near."""
    return sorted(COMPASS, key=lambda way: max(round(nearness(way, taken), 3), 0.0))


@lru_cache(maxsize=256)
def node_spots(taken: tuple[complex, ...], support: float, room: Room) -> list[Spot]:
    """Measured from a node whose bars leave by the `taken` ways. `support` is its symbol's zoom, if it has one."""
    ways = free_ways(taken)
    under = [(-21j * support, DOWN)] if support else []
    if room == "cramped":  # only straight out, or by a support, is it clear which node is meant
        near = [(0j, way) for way in ways if support]
        return (
            [(way * gap, way) for way in ways if not round(way.real * way.imag, 6) for gap in (1.5, 10)] + under + near
        )
    spots = [(way * distance, way) for way in ways for distance in (1.5, 4.0)]
    beside = [(side * reach * support - 8.5j * support, side) for reach in (6, 13) for side in (LEFT, RIGHT) if support]
    if room == "close" and support:  # between two supports it would be in doubt, unless all keep to one side
        return [spot for spot in spots if spot[1].imag > -0.1] + under + beside[::2] + beside[1::2]
    return spots + beside + under + [(way * 9, way) for way in ways]


def room_at(layout: Layout, node: str) -> Room:
    if layout.cramped:
        return "cramped"
    return "close" if any(layout.length(bar) < 76 for bar, _ in layout.ends_at[node]) else "ample"


def node_names_fit(layout: Layout, font_size: float) -> bool:
    return all(text_width(name, bold=True) * font_size < layout.short - 4 for name in layout.nodes)


def bar_spots(layout: Layout, bar: Bar, side: complex, share: float) -> list[Spot]:
    length = layout.length(bar)
    shares = sorted((share, 0.38, 0.62, 0.27, 0.73), key=lambda at: abs(at - share) + 0.01 * abs(at - 0.5))
    points = [layout.inside(bar, 0, at * length)[0] for at in (*shares, *((0.18, 0.82) if length > 100 else ()))]
    groups = points[:2], points[2:5], points[5:]
    return [(point + way * 2.5, way) for group in groups for way in (side, -side) for point in group]


def inner_first(layout: Layout, bars: Iterable[Bar]) -> list[Bar]:
    """A truss's diagonals and posts have least room for a label, so they choose before its chords."""
    return sorted(bars, key=lambda bar: abs(layout.along(bar).imag) < 0.4)


def free_share(layout: Layout, bar: Bar, taken: Sequence[float]) -> float:
    """The middle of a bar, unless one of the `taken` shares of its length is near it."""
    if not taken:
        return 0.5
    length = layout.length(bar)
    return max(_SHARES, key=lambda share: min([20.0, *(abs(share - other) * length for other in taken)]))


def crossings(layout: Layout, bar: Bar) -> list[float]:
    """The shares of a bar's length at which other bars cross it."""
    start, end = layout.ends(bar)
    found = []
    for other in layout.bars:
        first, second = ((point - start) / (end - start) for point in layout.ends(other))
        if first.imag * second.imag < -1e-9:
            found.append(first.real + (second - first).real * first.imag / (first - second).imag)
    return [share for share in found if 0 < share < 1]


def named_by_their_nodes(bars: Iterable[Bar]) -> bool:
    """Whether every bar is called `AB` or `1-2`, and so needs no label."""
    return all(bar.name in ("".join(bar.nodes), "-".join(bar.nodes)) for bar in bars)
