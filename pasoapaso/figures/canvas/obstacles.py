"""What is already on the page, in a grid of cells, so that asking whether a box is free costs little."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import product
from math import inf

from .geometry import Box, dot

_CELL = 48.0
_ROWS = 4096.0  # a cell's key is its column times this, plus its row
# A bounding box and, for a segment, its line a·x + b·y = c. A filled box has a = b = c = 0.
_Item = tuple[float, float, float, float, float, float, float]


class Obstacles:
    """Drawing spends much of its time here, which is why the loops over cells are written out."""

    def __init__(self) -> None:
        self._cells: dict[float, list[_Item]] = defaultdict(list)

    def add_box(self, left: float, bottom: float, right: float, top: float) -> None:
        self._add((left, bottom, right, top, 0.0, 0.0, 0.0))

    def add_line(self, points: Sequence[complex]) -> None:
        x1, y1 = points[0].real, points[0].imag
        for point in points[1:]:
            x0, y0, x1, y1 = x1, y1, point.real, point.imag
            a, b = y1 - y0, x0 - x1
            left, right = (x0, x1) if b < 0 else (x1, x0)
            bottom, top = (y0, y1) if a > 0 else (y1, y0)
            self._add((left, bottom, right, top, a, b, a * x0 + b * y0))

    def touches(self, x: float, y: float, half_width: float, half_height: float) -> bool:
        """Whether anything enters the box centred at (x, y)."""
        left, right, bottom, top = x - half_width, x + half_width, y - half_height, y + half_height
        column, last_column, first_row, last_row = left // _CELL, right // _CELL, bottom // _CELL, top // _CELL
        while column <= last_column:
            row = first_row
            while row <= last_row:
                for x0, y0, x1, y1, a, b, c in self._cells.get(column * _ROWS + row, ()):
                    if (
                        y0 < top
                        and y1 > bottom
                        and x0 < right
                        and x1 > left
                        and abs(a * x + b * y - c) <= abs(a) * half_width + abs(b) * half_height
                    ):
                        return True
                row += 1.0
            column += 1.0
        return False

    def touches_slanted(self, centre: complex, along: complex, half_width: float, half_height: float) -> bool:
        """The same for a box whose width runs `along` a direction."""
        cos, sin = abs(along.real), abs(along.imag)
        x, y = centre.real, centre.imag
        reach_x, reach_y = cos * half_width + sin * half_height, sin * half_width + cos * half_height
        if cos * sin < 1e-9:
            return self.touches(x, y, reach_x, reach_y)
        axes = (along, half_width), (along * 1j, half_height)
        near = self._within(Box(x - reach_x, y - reach_y, x + reach_x, y + reach_y))
        return not all(_separated(item, centre, axes) for item in near)

    def crowding(self, start: complex, end: complex, margin: float = 3.0, enough: float = inf) -> int:
        """How many of the squares that cover a segment hold something. The count stops once it is `enough`."""
        middle, half = (start + end) / 2, (end - start) / 2
        if not self.touches(middle.real, middle.imag, abs(half.real) + margin, abs(half.imag) + margin):
            return 0
        steps, count = int(abs(half) / margin) + 1, 0
        for step in range(steps + 1):
            point = start + half * (2 * step / steps)
            count += self.touches(point.real, point.imag, margin, margin)
            if count >= enough:
                break
        return count

    def _within(self, box: Box) -> Iterator[_Item]:
        left, bottom, right, top = box
        for column, row in product(_indices(left, right), _indices(bottom, top)):
            for item in self._cells.get(column * _ROWS + row, ()):
                if item[0] < right and item[2] > left and item[1] < top and item[3] > bottom:
                    yield item

    def _add(self, item: _Item) -> None:
        column, last_column = item[0] // _CELL, item[2] // _CELL
        first_row, last_row = item[1] // _CELL, item[3] // _CELL
        while column <= last_column:
            row = first_row
            while row <= last_row:
                self._cells[column * _ROWS + row].append(item)
                row += 1.0
            column += 1.0


def _indices(low: float, high: float) -> range:
    return range(int(low // _CELL), int(high // _CELL) + 1)


def _separated(item: _Item, centre: complex, axes: tuple[tuple[complex, float], ...]) -> bool:
    """Whether one of a slanted box's axes, or a segment's normal, has the two apart."""
    left, bottom, right, top, a, b, c = item
    offset, normal = complex(left + right, bottom + top) / 2 - centre, complex(a, b)
    first, second = (normal * 0.5j, 0j) if normal else (complex(right - left) / 2, (top - bottom) * 0.5j)
    reach = 0.0
    for axis, half in axes:
        if abs(dot(offset, axis)) > half + abs(dot(first, axis)) + abs(dot(second, axis)):
            return True
        reach += abs(dot(normal, axis)) * half
    return abs(dot(normal, centre) - c) > reach
