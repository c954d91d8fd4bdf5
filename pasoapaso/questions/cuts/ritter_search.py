"""The cuts through a truss that leave one bar's force alone in an equation: the other bars that they cross meet at a
point off that bar, or are parallel. In floats, with lines and points in homogeneous coordinates.
"""

from collections.abc import Iterator, Sequence
from math import hypot

from ...model import Bar, Structure
from .known import reached_from

Triple = tuple[float, float, float]
_NOUGHT = 1e-11


class Search:
    def __init__(self, structure: Structure, bar: Bar, *partners: Bar) -> None:
        """The partners are cut too, and may stay in the equation."""
        self._structure, self._bar, self._unknown = structure, bar, [bar, *partners]
        size = max(float(other.length) for other in structure.bars.values())
        self._points = {
            name: (float(node.x - bar.start.x) / size, float(node.y - bar.start.y) / size, 1.0)
            for name, node in structure.nodes.items()
        }
        self._tried: set[frozenset[str]] = set()

    def pieces(self) -> list[frozenset[str]]:
        """The nodes of each piece that such a cut leaves."""
        return list(dict.fromkeys(self._widened(self._unknown)))

    def in_different_lines(self, bars: Sequence[Bar]) -> list[Bar]:
        kept: list[Bar] = []
        for bar in bars:
            if all(hypot(*_cross(self._line(bar), self._line(other))) > _NOUGHT for other in kept):
                kept.append(bar)
        return kept

    def is_bent(self, cut: Sequence[Bar]) -> bool:
        """Whether no straight line goes through the middles of these bars."""
        ends = ([self._points[node] for node in bar.nodes] for bar in cut)
        middles = [(a[0] + b[0], a[1] + b[1], 2.0) for a, b in ends]
        return any(not _passes(_cross(middles[0], middles[1]), middle) for middle in middles[2:])

    def _widened(self, cut: list[Bar]) -> Iterator[frozenset[str]]:
        """Any way round from one end of the bar to the other has to be cut somewhere."""
        names = frozenset(bar.name for bar in cut)
        if names in self._tried or not self._isolates(cut[len(self._unknown) :]):
            return
        self._tried.add(names)
        if way_round := self._way_round(names):
            for bar in way_round:
                yield from self._widened([*cut, bar])
        else:
            yield from (frozenset(reached_from(self._structure, node, names)) for node in self._bar.nodes)

    def _isolates(self, others: Sequence[Bar]) -> bool:
        distinct = self.in_different_lines(others)
        if len(distinct) < 2:
            return len(self.in_different_lines([self._bar, *distinct])) > len(distinct)
        pole = _cross(self._line(distinct[0]), self._line(distinct[1]))
        return all(_passes(self._line(bar), pole) for bar in distinct[2:]) and not _passes(self._line(self._bar), pole)

    def _way_round(self, cut: frozenset[str]) -> list[Bar]:
        """The shortest; empty if there is none."""
        start, stop = self._bar.nodes
        ways: dict[str, list[Bar]] = {start: []}
        pending = [start]
        for node in pending:
            for bar, end in self._structure.ends_at[node]:
                if bar.name not in cut and (beyond := bar.nodes[1 - end]) not in ways:
                    ways[beyond] = [*ways[node], bar]
                    pending.append(beyond)
            if stop in ways:
                return ways[stop]
        return []

    def _line(self, bar: Bar) -> Triple:
        a, b, c = _cross(*(self._points[node] for node in bar.nodes))
        size = hypot(a, b, c)
        return a / size, b / size, c / size


def _cross(a: Triple, b: Triple) -> Triple:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


def _passes(line: Triple, point: Triple) -> bool:
    return abs(sum(a * b for a, b in zip(line, point))) <= _NOUGHT * hypot(*point)
