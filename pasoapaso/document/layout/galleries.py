"""Figures in rows."""

from collections.abc import Sequence

from ...figures import Figure
from ..nodes.base import WIDTH, Text
from ..nodes.blocks import Gallery, Panel
from ..nodes.text import Picture
from .grids import column_groups

_ROOM = WIDTH - 0.5
_GAP = 1.0  # between figures, in ems
_SMALLEST_FIGURE = 0.84  # the scale worth accepting to fit one more figure in a row
_SMALLEST_PAIRED = 0.74
_NARROWEST = 9.0  # a figure's share of a row, so that its legend has room
_MOST_SPARE = 6.0


def gallery(figures: Sequence[tuple[Figure, Text]], caption: Text = "", in_pairs: bool = False) -> Gallery:
    """Each figure comes with its legend. `in_pairs`, they shrink a little further to stand two abreast."""
    widths = [max(Picture(figure).width, _NARROWEST) + _GAP for figure, _ in figures]

    def taken(row: range) -> float:
        return sum(widths[row.start : row.stop])

    rows = [range(k, min(k + 2, len(widths))) for k in range(0, len(widths), 2)]
    if not in_pairs or any(taken(row) > WIDTH / _SMALLEST_PAIRED for row in rows):
        rows = _rows(widths)
    scale = min([1.0, *(_ROOM / taken(row) for row in rows if len(row) > 1)])

    def panel(k: int, row: range) -> Panel:
        figure, legend = figures[k]
        spare = min((_ROOM - scale * taken(row)) / len(row), _MOST_SPARE)
        return Panel(Picture(figure, min(scale, _ROOM / Picture(figure).width)), legend, widths[k] * scale + spare)

    return Gallery(tuple(tuple(panel(k, row) for k in row) for row in rows), caption)


def _rows(widths: list[float]) -> list[range]:
    """Rows of equal count where that takes no more of them than filling each in turn."""
    room = WIDTH / _SMALLEST_FIGURE
    filled = [range(1)]
    for k in range(1, len(widths)):
        fits = sum(widths[filled[-1].start : k + 1]) <= room
        filled[-1:] = [range(filled[-1].start, k + 1)] if fits else [filled[-1], range(k, k + 1)]
    even = column_groups(widths, room)
    return even if len(even) <= len(filled) else filled
