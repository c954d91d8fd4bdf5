"""A Cross table laid out in rows and cells, and split by nodes where it is wider than the page."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from markupsafe import Markup

from ...algebra.number import ZERO
from ...algebra.worked import Expr, Quantity
from ...methods.cross import Record
from ...methods.cross.columns import Column
from ...methods.cross.table import Release, Table
from ..maths.markup import WIDTH, width
from ..vocabulary.inline import barra, numero

FULL_RELEASES = 16  # a longer table, or one that is split, gives its five rows only to the first few releases
_FULL_IN_LONG = 3
_SHOWN_IN_SPLIT = 400  # releases times parts: past this the rest are left as a sum
_SCALE, _SMALLEST = 0.92, 0.72
_STUB = 8.0  # widths in ems
_PADDING = 1.0
_NARROWEST, _ROOMIEST = 3.4, 5.0


class Cell(NamedTuple):
    content: Markup | str = ""
    style: str = ""
    span: int = 1
    track: str = ""  # the classes of the halves of an arrow that crosses it, left and right, split by "|"


class Row(NamedTuple):
    kind: str  # its class, and the key of its label
    cells: list[Cell]
    number: int = 0
    node: str = ""  # in a release of one row: the node, and its release
    amount: Markup | str = ""


@dataclass
class Part:
    """Some nodes' columns. Rows come in blocks that a page break does not split."""

    nodes: list[tuple[str, list[int]]]
    blocks: list[list[Row]] = field(default_factory=list)

    @property
    def positions(self) -> list[int]:
        return [position for _, positions in self.nodes for position in positions]


class Grid:
    def __init__(self, record: Record, table: Table) -> None:
        self.record, self.table, self.columns = record, table, record.layout.columns
        self.column_width = self._column_width()
        self.stub_width = self._stub_width()
        self.parts = self._split()
        self.is_long = table.count > FULL_RELEASES or (len(self.parts) > 1 and table.count > FULL_RELEASES // 2)
        self.full = _FULL_IN_LONG if self.is_long else table.count
        self.releases = table.releases[: max(_FULL_IN_LONG, _SHOWN_IN_SPLIT // len(self.parts))]
        widest = max(len(part.positions) for part in self.parts)
        self.scale = min(_SCALE, WIDTH / (self.stub_width + widest * self.column_width))
        self.column_width = max(self.column_width, min(_ROOMIEST, (WIDTH / _SCALE - self.stub_width) / widest))
        for part in self.parts:
            part.blocks = [self._opening(part), *self._release_blocks(part), self._ending(part)]

    @property
    def has_adjustments(self) -> bool:
        return any(release.adjusted for release in self.releases)

    def _column_width(self) -> float:
        table = self.table
        moments = [*table.fixed, *table.moments, *table.applied.values()]
        moments += [line for release in table.releases[:1] for line in release.imbalances.values()]
        texts = [self._number(max(moments, key=lambda line: abs(float(line.value))))]
        texts += [numero(line) for line in list(self.record.factors.lines.values())[:1]]
        texts += [barra(name) for column in self.columns for name in (column.node, column.far_node or "")]
        texts += [heading(column) for column in self.columns]
        return max(_NARROWEST, *(width(text) + _PADDING for text in texts))

    def _stub_width(self) -> float:
        longest = max(width(barra(node)) for node in self.record.layout.turning)
        return max(_STUB, 2.2 + longest + self.column_width)

    def _split(self) -> list[Part]:
        most = max(1, int((WIDTH / _SMALLEST - self.stub_width) / self.column_width))
        groups = [
            (node, positions[start : start + most])
            for node, positions in self.record.layout.at.items()
            for start in range(0, len(positions), most)
        ]
        fewest = len(_filled(groups, most))
        return next(parts for size in range(1, most + 1) if len(parts := _filled(groups, size)) == fewest)

    def _opening(self, part: Part) -> list[Row]:
        factors, table = self.record.factors, self.table
        shares = {p: Cell(numero(line), "n") for p, line in factors.lines.items()}
        shares |= {p: Cell(numero(ZERO), "n gris") for p, column in enumerate(self.columns) if p not in shares}
        carries = {p: Cell(numero(self.columns[p].carry), "n") for p in factors.lines}
        rows = [
            self._row("c", part, shares),
            self._row("t", part, carries),
            self._row("mep", part, self._numbers(dict(enumerate(table.fixed)))),
        ]
        if any(node in table.applied for node, _ in part.nodes):
            rows.append(self._node_row("aplicado", part, table.applied))
        return rows

    def _release_blocks(self, part: Part) -> Iterator[list[Row]]:
        own = set(part.positions)
        for number, release in enumerate(self.releases, 1):
            if not own.isdisjoint([*release.shares, *release.carried]):
                rows = self._full_rows(part, release) if number <= self.full else self._brief_rows(part, release)
                yield [rows[0]._replace(number=number), *rows[1:]]

    def _full_rows(self, part: Part, release: Release) -> list[Row]:
        rows = []
        if any(node in release.releases for node, _ in part.nodes):
            rows = [
                self._node_row("desequilibrio", part, release.imbalances, release.releases),
                self._node_row("liberacion", part, release.releases, release.releases),
                self._row("reparto", part, self._shares(release)),
            ]
        changed = {*release.shares, *release.carried}
        moments = {p: Cell(self._number(release.moments[p]), "n" if p in changed else "n gris") for p in part.positions}
        carried = self._arrows(release) | self._carried(release)
        return [*rows, self._row("transmision", part, carried), self._row("momentos", part, moments)]

    def _brief_rows(self, part: Part, release: Release) -> list[Row]:
        if len(release.releases) > 1:
            rows = [("reparto", self._shares(release)), ("transmision", self._carried(release))]
            return [self._row(kind, part, cells) for kind, cells in rows]
        ((node, amount),) = release.releases.items()
        cells = self._arrows(release) | self._shares(release) | self._carried(release)
        return [self._row("breve", part, cells)._replace(node=node, amount=self._number(amount))]

    def _ending(self, part: Part) -> list[Row]:
        table, rows = self.table, []
        if len(self.releases) < table.count:
            reached = self.releases[-1].moments if self.releases else table.fixed
            rest = {
                p: numero(table.moments[p].value - reached[p].value, table.precision.places, True)
                for p in part.positions
            }
            rows.append(self._row("resto", part, {p: Cell(text, "n") for p, text in rest.items()}))
        rows.append(self._row("final", part, self._numbers(dict(enumerate(table.moments)))))
        if any(node in table.imbalances for node, _ in part.nodes):
            rows.append(self._node_row("residuo", part, table.imbalances))
        return rows

    def _shares(self, release: Release) -> dict[int, Cell]:
        cells = {p: Cell("", "libre") for node in release.releases for p in self.record.layout.at[node]}
        for p, line in release.shares.items():
            cells[p] = Cell(self._number(line), "n libre reparte" + " ajuste" * (p in release.adjusted))
        return cells

    def _carried(self, release: Release) -> dict[int, Cell]:
        return self._numbers(release.carried, "n llega")

    def _arrows(self, release: Release) -> dict[int, Cell]:
        """From under each share to the column that receives it. Those of several nodes at once would tangle."""
        if len(release.releases) > 1:
            return {}
        halves: dict[int, list[set[str]]] = {}
        for source in release.shares:
            if (target := self.record.layout.receiver.get(source)) is not None:
                ahead = int(target > source)
                way = 1 if ahead else -1
                for position in range(source, target, way):
                    found = halves.setdefault(position, [set(), set()])
                    found[ahead].add("v")
                    found[0 if position == source else 1 - ahead].add("sale" if position == source else "v")
                halves[target - way][ahead].add("pd" if ahead else "pi")
        return {p: Cell("", "via", track="|".join(" ".join(sorted(h)) for h in found)) for p, found in halves.items()}

    def _row(self, kind: str, part: Part, cells: Mapping[int, Cell]) -> Row:
        row = []
        for _, positions in part.nodes:
            first, *others = (cells.get(position, Cell()) for position in positions)
            row += [first._replace(style=f"{first.style} b".lstrip()), *others]
        return Row(kind, row)

    def _node_row(
        self, kind: str, part: Part, lines: Mapping[str, Quantity], released: Mapping[str, object] = {}
    ) -> Row:
        cells = [
            Cell(
                self._number(lines[node]) if node in lines else "",
                "b libre" if node in released else "b",
                len(positions),
            )
            for node, positions in part.nodes
        ]
        return Row(kind, cells)

    def _numbers(self, lines: Mapping[int, Expr], style: str = "n") -> dict[int, Cell]:
        return {position: Cell(self._number(line), style) for position, line in lines.items()}

    def _number(self, line: Expr) -> Markup:
        return numero(line, signo=True)


def heading(column: Column) -> Markup:
    """The subscript of its moment, as `a2`; of one such as `AB,B`, only the bar, since the node stands above."""
    return barra(column.label.removesuffix(f",{column.node}"))


def _filled(groups: Sequence[tuple[str, list[int]]], size: int) -> list[Part]:
    """Parts of up to `size` columns, each filled in turn."""
    parts: list[Part] = []
    for group in groups:
        if not parts or len(parts[-1].positions) + len(group[1]) > size:
            parts.append(Part([]))
        parts[-1].nodes.append(group)
    return parts
