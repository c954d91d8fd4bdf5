"""A Cross table fitted to the page: the widths of its columns, and its split by nodes where it is too wide."""

from collections.abc import Mapping

from ....document.nodes.base import WIDTH, width
from ....document.nodes.tables import Table as PrintedTable
from ....document.page import current
from ....document.typesetting.names import letters
from ....document.typesetting.values import number
from ..columns import Layout
from ..solution import Record
from ..table import Table
from .rows import Detail, Nodes, Part, heading, signed

_MOST_FULL = 16  # a longer table gives its five rows only to the first few releases; one that is split, to none
_FULL_IN_LONG = 3
_MOST_FULL_ON_BOARD = 4  # in the brief version, and only where no sway adds more tables
_SHOWN_IN_SPLIT = 320  # releases times parts: past this the rest are left as a sum
_SCALE, _SMALLEST = 0.92, 0.72
_STUB = 8.0  # widths in ems
_PADDING = 1.0
_NARROWEST, _ROOMIEST = 3.4, 5.0


class Grid:
    def __init__(self, record: Record, table: Table) -> None:
        layout = record.layout
        self._figures = _figures_width(record, table)
        self._stub = max(_STUB, 2.5 + max(width(letters(node)) for node in layout.turning) + self._figures)
        needed = _column_width(layout, self._figures)
        split = _split(layout, max(1, int((WIDTH / _SMALLEST - self._stub) / needed)))

        self.is_split = len(split) > 1
        self.detail = detail = _detail(record, table, len(split))
        self.is_abridged = detail.full < table.count
        self.omitted = table.count - len(detail.releases)
        self.has_adjustments = any(release and release.adjusted for release in (*detail.releases, table.closing))
        self.parts = [Part(record, table, nodes, detail) for nodes in split]

        widest = max(len(part.positions) for part in self.parts)
        self._scale = min(_SCALE, WIDTH / (self._stub + widest * needed))
        self._column = max(needed, min(_ROOMIEST, (WIDTH / _SCALE - self._stub) / widest))
        self._heads_ends = any(column.bar and heading(column) != letters(column.bar.name) for column in layout.columns)

    def printed(self, part: Part, labels: Mapping[str, str]) -> PrintedTable:
        """`labels` has the words for each kind of row, for a spring, and for headings that name ends, as `a2`."""
        labels = {kind: current().glossary.reworded(words) for kind, words in labels.items()}
        groups = part.groups({**labels, "barras": labels["extremos"]} if self._heads_ends else labels)
        lengths = (
            ("hueco", (self._column - self._figures) / 2),
            ("cifras", self._figures),
            ("nudo", self._stub - self._figures - 2),
        )
        whole = self._stub + self._column * len(part.positions)
        return PrintedTable(groups, "cross", (self._stub,), whole, self._scale, lengths)


def _detail(record: Record, table: Table, parts: int) -> Detail:
    is_long = parts > 1 or table.count > _MOST_FULL
    if current().is_brief:
        full = 0 if parts > 1 or record.sways or table.count > _MOST_FULL_ON_BOARD else table.count
    else:
        full = 0 if parts > 1 else _FULL_IN_LONG if is_long else table.count
    is_simultaneous = any(len(release.releases) > 1 for release in table.releases)
    return Detail(table.releases[: _SHOWN_IN_SPLIT // parts], full, is_simultaneous, is_long and not is_simultaneous)


def _figures_width(record: Record, table: Table) -> float:
    moments = [*table.fixed, *table.moments, *table.applied.values()]
    moments += [line for release in table.releases[:1] for line in release.imbalances.values()]
    texts = [signed(max(moments, key=lambda line: abs(float(line.value))))]
    texts += [number(line) for line in list(record.factors.lines.values())[:1]]
    return max(map(width, texts))


def _column_width(layout: Layout, figures: float) -> float:
    texts = [letters(name) for column in layout.columns for name in (column.node, column.far_node or "")]
    texts += [heading(column) for column in layout.columns]
    return max(_NARROWEST, max(figures, *map(width, texts)) + _PADDING)


def _split(layout: Layout, most: int) -> list[Nodes]:
    """The fewest parts of up to `most` columns, as even as they can be."""
    nodes = [
        (node, positions[start : start + most])
        for node, positions in layout.at.items()
        for start in range(0, len(positions), most)
    ]
    fewest = len(_filled(nodes, most))
    return next(parts for size in range(1, most + 1) if len(parts := _filled(nodes, size)) == fewest)


def _filled(nodes: Nodes, size: int) -> list[Nodes]:
    """Parts of up to `size` columns, each filled in turn."""
    parts: list[Nodes] = []
    for node, positions in nodes:
        if not parts or sum(len(taken) for _, taken in parts[-1]) + len(positions) > size:
            parts.append([])
        parts[-1].append((node, positions))
    return parts
