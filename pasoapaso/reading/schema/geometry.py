"""Drawings that are probably not what was meant: overlapping bars, and nodes on a bar that they do not join."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator

from ...model import Bar, Structure

_CLOSE = 1e-6  # of a bar's length
_MOST = 8
_Point = tuple[float, ...]


def geometry_warnings(structure: Structure) -> list[tuple[int | None, str]]:
    """The first few, each with its line."""
    found: dict[str, int | None] = {}
    for line, message in _oddities(structure):
        if len(found) == _MOST:
            break
        found.setdefault(message, line)
    return [(line, message) for message, line in found.items()]


def _oddities(structure: Structure) -> Iterator[tuple[int | None, str]]:
    points = {name: tuple(map(float, node.position)) for name, node in structure.nodes.items()}
    by_x = sorted(points, key=lambda name: points[name][0])
    xs = [points[name][0] for name in by_x]
    joining: dict[frozenset[str], Bar] = {}
    for bar in structure.bars.values():
        if (twin := joining.setdefault(frozenset(bar.nodes), bar)) is not bar:
            yield bar.line, _overlap(twin, bar)
        start, end = (points[name] for name in bar.nodes)
        margin = _CLOSE * math.dist(start, end)
        low, high = sorted((start[0], end[0]))
        for name in by_x[bisect_left(xs, low - margin) : bisect_right(xs, high + margin)]:
            if name not in bar.nodes and (share := _share(points[name], start, end)) is not None:
                yield from _on_bar(structure, bar, name, share, points)


def _on_bar(
    structure: Structure, bar: Bar, node: str, share: float, points: dict[str, _Point]
) -> Iterator[tuple[int | None, str]]:
    if not _CLOSE < share < 1 - _CLOSE:
        first, second = sorted((node, bar.nodes[round(share)]))
        yield structure.nodes[second].line, f"los nudos {first} y {second} están en el mismo punto, pero no unidos."
        return
    start, end = (points[name] for name in bar.nodes)
    for other, own_end in structure.ends_at[node]:
        if _share(points[other.nodes[1 - own_end]], start, end, within=False) is not None:
            yield max(bar.line or 0, other.line or 0), _overlap(bar, other)
            return
    yield (
        bar.line,
        f"el nudo {node} está sobre la barra {bar.name}, pero no unido a ella. "
        "Si deben unirse, divide la barra en dos en ese nudo.",
    )


def _overlap(one: Bar, other: Bar) -> str:
    first, second = sorted((one.name, other.name))
    return f"las barras {first} y {second} se solapan. Se calculan como dos barras distintas."


def _share(point: _Point, start: _Point, end: _Point, *, within: bool = True) -> float | None:
    """How far along the segment the point lies, from 0 to 1; nothing if it is off it."""
    length = math.dist(start, end)
    if not length or (within and math.dist(start, point) + math.dist(point, end) > length * (1 + 2 * _CLOSE)):
        return None
    share = sum((p - a) * (b - a) for p, a, b in zip(point, start, end)) / length**2
    foot = [a + share * (b - a) for a, b in zip(start, end)]
    return share if math.dist(point, foot) <= _CLOSE * length else None
