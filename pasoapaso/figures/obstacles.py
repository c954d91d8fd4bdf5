"""What is already on the page, in a grid of cells, so that asking whether a box is free costs little."""

from itertools import product

from .geometry import RIGHT, UP, Box, dot

_CELL = 40.0
# A bounding box and, for a slanting segment, its line a·x + b·y = c. A filled box has a = b = c = 0.
_Item = tuple[float, float, float, float, float, float, float]


class Obstacles:
    def __init__(self) -> None:
        self._cells: dict[tuple[float, float], list[_Item]] = {}

    def add_box(self, box: Box) -> None:
        self._add((*box, 0.0, 0.0, 0.0))

    def add_segment(self, start: complex, end: complex) -> None:
        x0, y0, x1, y1 = start.real, start.imag, end.real, end.imag
        a, b = y1 - y0, x0 - x1
        if abs(a) > 2 * _CELL and abs(b) > 2 * _CELL:
            middle = (start + end) / 2
            self.add_segment(start, middle)
            self.add_segment(middle, end)
            return
        left, right = (x0, x1) if x0 < x1 else (x1, x0)
        bottom, top = (y0, y1) if y0 < y1 else (y1, y0)
        self._add((left, bottom, right, top, a, b, a * x0 + b * y0))

    def touches(self, x: float, y: float, half_width: float, half_height: float) -> bool:
        """Whether anything enters the box centred at (x, y)."""
        left, right, bottom, top = x - half_width, x + half_width, y - half_height, y + half_height
        column = left // _CELL
        while column * _CELL <= right:
            row = bottom // _CELL
            while row * _CELL <= top:
                for x0, y0, x1, y1, a, b, c in self._cells.get((column, row), ()):
                    overlaps = x0 < right and x1 > left and y0 < top and y1 > bottom
                    if overlaps and abs(a * x + b * y - c) <= abs(a) * half_width + abs(b) * half_height:
                        return True
                row += 1
            column += 1
        return False

    def touches_slanted(self, centre: complex, along: complex, half_width: float, half_height: float) -> bool:
        """The same for a box whose width runs `along` a direction."""
        axes = (along, half_width), (along * 1j, half_height)
        reach_x, reach_y = (sum(abs(dot(axis, way)) * half for axis, half in axes) for way in (RIGHT, UP))
        left, right, bottom, top = (
            centre.real - reach_x,
            centre.real + reach_x,
            centre.imag - reach_y,
            centre.imag + reach_y,
        )
        for cell in product(_indices(left, right), _indices(bottom, top)):
            for item in self._cells.get(cell, ()):
                overlaps = item[0] < right and item[2] > left and item[1] < top and item[3] > bottom
                if overlaps and not _separated(item, centre, axes):
                    return True
        return False

    def crowding(self, start: complex, end: complex, margin: float = 3.0) -> int:
        """How many of the squares that cover a segment hold something."""
        steps = int(abs(end - start) / (2 * margin)) + 1
        points = [start + (end - start) * step / steps for step in range(steps + 1)]
        return sum(self.touches(point.real, point.imag, margin, margin) for point in points)

    def _add(self, item: _Item) -> None:
        column = item[0] // _CELL
        while column * _CELL <= item[2]:
            row = item[1] // _CELL
            while row * _CELL <= item[3]:
                self._cells.setdefault((column, row), []).append(item)
                row += 1
            column += 1


def _indices(low: float, high: float) -> range:
    return range(int(low // _CELL), int(high // _CELL) + 1)


def _separated(item: _Item, centre: complex, axes: tuple[tuple[complex, float], ...]) -> bool:
    """Whether one of a slanted box's axes, or a segment's normal, has the two apart."""
    left, bottom, right, top, a, b, c = item
    offset, normal = complex(left + right, bottom + top) / 2 - centre, complex(a, b)
    halves = (normal * 0.5j,) if normal else ((right - left) / 2 * RIGHT, (top - bottom) / 2 * UP)
    if any(abs(dot(offset, axis)) > half + sum(abs(dot(side, axis)) for side in halves) for axis, half in axes):
        return True
    return abs(dot(normal, centre) - c) > sum(abs(dot(normal, axis)) * half for axis, half in axes)
