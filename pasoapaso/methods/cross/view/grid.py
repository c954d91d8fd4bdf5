"""A Cross table laid out in rows and cells, and split by nodes where it is wider than the page."""

from __future__ import annotations

from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ....document.nodes.base import WIDTH, Text, width
from ....document.nodes.tables import Cell, RowGroup, TableRow
from ....document.nodes.tables import Table as PrintedTable
from ....document.nodes.text import Emphasis, Run, Styled, run
from ....document.typesetting.names import letters
from ....document.typesetting.values import number
from ....steps.line import Expr, Quantity
from ..columns import Column
from ..solution import Record
from ..table import Release, Table

FULL_RELEASES = 16  # a longer table gives its five rows only to the first few releases; one that is split, to none
_FULL_IN_LONG = 3
_SHOWN_IN_SPLIT = 320  # releases times parts: past this the rest are left as a sum
_SCALE, _SMALLEST = 0.92, 0.72
_STUB = 8.0  # widths in ems
_PADDING = 1.0
_NARROWEST, _ROOMIEST = 3.4, 5.0


def _crossed(left: str, right: str) -> Cell:
    """A cell that an arrow crosses, from the style of each of its halves."""
    return Cell(Run((Styled("", left), Styled("", right))), "via")


_DOWNWARDS = _crossed("baja", "")


class Row(NamedTuple):
    kind: str  # its class, and the key of its label
    cells: list[Cell]
    number: int = 0
    node: str = ""  # in a release of one row: the node, and its release
    amount: Text = ""


@dataclass
class Part:
    """Some nodes' columns. Rows come in blocks that a page break does not split."""

    nodes: list[tuple[str, list[int]]]
    factors: list[Row] = field(default_factory=list)  # repeated with the heading on each page
    blocks: list[list[Row]] = field(default_factory=list)

    @property
    def positions(self) -> list[int]:
        return [position for _, positions in self.nodes for position in positions]


class Grid:
    def __init__(self, record: Record, table: Table) -> None:
        self.record, self.table, self.columns = record, table, record.layout.columns
        self.is_simultaneous = any(len(release.releases) > 1 for release in table.releases)
        self.figures_width = self._figures_width()
        self.column_width = self._column_width()
        self.stub_width = self._stub_width()
        self.parts = self._split()
        self.full = 0 if len(self.parts) > 1 else _FULL_IN_LONG if table.count > FULL_RELEASES else table.count
        self.releases = table.releases[: _SHOWN_IN_SPLIT // len(self.parts)]
        widest = max(len(part.positions) for part in self.parts)
        self.scale = min(_SCALE, WIDTH / (self.stub_width + widest * self.column_width))
        self.column_width = max(self.column_width, min(_ROOMIEST, (WIDTH / _SCALE - self.stub_width) / widest))
        for part in self.parts:
            part.factors = self._factors(part)
            first, *others = [*self._release_blocks(part)] or [[]]
            part.blocks = [self._opening(part) + first, *others]
            if len(self.releases) == table.count and part.blocks[-1][-1].kind == "momentos":
                part.blocks[-1].pop()  # the final row says the same
            part.blocks[-1] += self._ending(part)

    @property
    def has_adjustments(self) -> bool:
        return any(release.adjusted for release in self.releases)

    def printed(self, part: Part, labels: Mapping[str, str]) -> PrintedTable:
        """`labels` has the words for each kind of row, and for a spring."""
        head = (*self._headings(part, labels["muelle"]), *part.factors)
        groups = [
            RowGroup(tuple(_printed(row, labels) for row in rows), is_head=rows is head)
            for rows in (head, *part.blocks)
        ]
        lengths = (
            ("hueco", (self.column_width - self.figures_width) / 2),
            ("cifras", self.figures_width),
            ("nudo", self.stub_width - self.figures_width - 2),
        )
        whole = self.stub_width + self.column_width * len(part.positions)
        return PrintedTable(tuple(groups), "cross", (self.stub_width,), whole, self.scale, lengths)

    @property
    def heads_ends(self) -> bool:
        """Whether the columns' headings name bar ends, as `a2`, and not just bars."""
        return any(column.bar and _heading(column) != letters(column.bar.name) for column in self.columns)

    def _headings(self, part: Part, spring: str) -> list[Row]:
        columns = {position: self.columns[position] for position in part.positions}
        return [
            Row("nudos", [Cell(letters(node), "borde", len(positions)) for node, positions in part.nodes]),
            self._row("barras", part, {p: Cell(_heading(c) if c.bar else spring) for p, c in columns.items()}),
            self._row("hacia", part, {p: Cell(letters(c.far_node or "")) for p, c in columns.items()}),
        ]

    def _figures_width(self) -> float:
        table = self.table
        moments = [*table.fixed, *table.moments, *table.applied.values()]
        moments += [line for release in table.releases[:1] for line in release.imbalances.values()]
        texts = [self._number(max(moments, key=lambda line: abs(float(line.value))))]
        texts += [number(line) for line in list(self.record.factors.lines.values())[:1]]
        return max(map(width, texts))

    def _column_width(self) -> float:
        texts = [letters(name) for column in self.columns for name in (column.node, column.far_node or "")]
        texts += [_heading(column) for column in self.columns]
        return max(_NARROWEST, max(self.figures_width, *map(width, texts)) + _PADDING)

    def _stub_width(self) -> float:
        longest = max(width(letters(node)) for node in self.record.layout.turning)
        return max(_STUB, 2.5 + longest + self.figures_width)

    def _split(self) -> list[Part]:
        most = max(1, int((WIDTH / _SMALLEST - self.stub_width) / self.column_width))
        groups = [
            (node, positions[start : start + most])
            for node, positions in self.record.layout.at.items()
            for start in range(0, len(positions), most)
        ]
        fewest = len(_filled(groups, most))
        return next(parts for size in range(1, most + 1) if len(parts := _filled(groups, size)) == fewest)

    def _factors(self, part: Part) -> list[Row]:
        lines = self.record.factors.lines
        shares = {p: Cell(number(lines[p])) if p in lines else Cell("0", "gris") for p in part.positions}
        carries = {p: Cell(number(self.columns[p].carry)) for p in part.positions if p in lines}
        return [self._row("coef-c", part, shares), self._row("coef-t", part, carries)]

    def _opening(self, part: Part) -> list[Row]:
        table = self.table
        rows = [self._row("mep", part, self._numbers(dict(enumerate(table.fixed))))]
        if any(node in table.applied for node, _ in part.nodes):
            rows.append(self._node_row("aplicado", part, table.applied))
        return rows

    def _release_blocks(self, part: Part) -> Iterator[list[Row]]:
        own = set(part.positions)
        for order, release in enumerate(self.releases, 1):
            if not own.isdisjoint([*release.shares, *release.carried]):
                rows = self._full_rows(part, release) if order <= self.full else self._brief_rows(part, release)
                yield [rows[0]._replace(number=order), *rows[1:]]

    def _full_rows(self, part: Part, release: Release) -> list[Row]:
        changed = {*release.shares, *release.carried}
        moments = {
            p: Cell(self._number(release.moments[p]), "dato" + " gris" * (p not in changed)) for p in part.positions
        }
        return [
            self._node_row("desequilibrio", part, release.imbalances, release.releases),
            self._node_row("liberacion", part, release.releases, release.releases),
            self._row("reparto", part, self._shares(release)),
            *self._carry_rows(part, release),
            self._row("momentos", part, moments),
        ]

    def _carry_rows(self, part: Part, release: Release) -> list[Row]:
        """Arrows that go the same way take a row each. Those of several nodes at once would tangle."""
        carried = self._carried(release)
        if self.is_simultaneous:
            return [self._row("transmision", part, carried)] if carried else []
        receiver = self.record.layout.receiver
        sources = sorted(filter(receiver.__contains__, release.shares))
        leftwards = [source for source in sources if receiver[source] < source]
        rightwards = [source for source in reversed(sources) if receiver[source] > source]
        rows = []
        for lane in range(max(len(leftwards), len(rightwards))):
            cells = dict.fromkeys((*leftwards[lane + 1 :], *rightwards[lane + 1 :]), _DOWNWARDS)
            for source in (*leftwards[lane : lane + 1], *rightwards[lane : lane + 1]):
                cells |= _arrow(source, receiver[source]) | {receiver[source]: carried[receiver[source]]}
            rows.append(self._row("transmision sigue" if lane else "transmision", part, cells))
        return rows

    def _brief_rows(self, part: Part, release: Release) -> list[Row]:
        if self.is_simultaneous:
            return [
                self._node_row("liberacion", part, release.releases, release.releases),
                self._row("reparto", part, self._shares(release)),
                *self._carry_rows(part, release),
            ]
        ((node, amount),) = release.releases.items()
        row = self._row("breve", part, self._shares(release) | self._carried(release))
        return [row._replace(node=node, amount=self._number(amount))]

    def _ending(self, part: Part) -> list[Row]:
        table, rows = self.table, []
        if len(self.releases) < table.count:
            reached = self.releases[-1].moments if self.releases else table.fixed
            rest = {
                p: number(table.moments[p].value - reached[p].value, table.precision.places, signed=True)
                for p in part.positions
            }
            rows.append(self._row("resto", part, {p: Cell(text, "dato") for p, text in rest.items()}))
        rows.append(self._row("final", part, self._numbers(dict(enumerate(table.moments)))))
        if any(node in table.imbalances for node, _ in part.nodes):
            rows.append(self._node_row("residuo", part, table.imbalances))
        return rows

    def _shares(self, release: Release) -> dict[int, Cell]:
        cells = {p: Cell("", "libre") for node in release.releases for p in self.record.layout.at[node]}
        for p, line in release.shares.items():
            cells[p] = Cell(self._number(line), "dato libre reparte" + " ajuste" * (p in release.adjusted))
        return cells

    def _carried(self, release: Release) -> dict[int, Cell]:
        cells = self._numbers(release.carried, "dato llega")
        if self.is_simultaneous:
            receiver = self.record.layout.receiver
            for source in filter(receiver.__contains__, release.shares):
                cell, side = cells[receiver[source]], "izquierda" if source < receiver[source] else "derecha"
                cells[receiver[source]] = replace(cell, style=f"{cell.style} de-{side}")
        return cells

    def _row(self, kind: str, part: Part, cells: Mapping[int, Cell]) -> Row:
        """A node's neighbouring blanks make one cell, which a PDF sets faster."""
        row = []
        for _, positions in part.nodes:
            joined: list[Cell] = []
            for position in positions:
                if joined and position not in cells and position - 1 not in cells:
                    joined[-1] = Cell(span=joined[-1].span + 1)
                else:
                    joined.append(cells.get(position, Cell()))
            row += [replace(joined[0], style=f"{joined[0].style} borde".lstrip()), *joined[1:]]
        return Row(kind, row)

    def _node_row(self, kind: str, part: Part, lines: Mapping[str, Quantity], released: Container[str] = ()) -> Row:
        cells = [
            Cell(
                self._number(lines[node]) if node in lines else "",
                "borde libre" if node in released else "borde",
                len(positions),
            )
            for node, positions in part.nodes
        ]
        return Row(kind, cells)

    def _numbers(self, lines: Mapping[int, Expr], style: str = "dato") -> dict[int, Cell]:
        return {position: Cell(self._number(line), style) for position, line in lines.items()}

    def _number(self, line: Expr) -> Text:
        return number(line, signed=True)


def _printed(row: Row, labels: Mapping[str, str]) -> TableRow:
    if row.kind == "breve":
        label = run(Styled(letters(row.node), "suelto"), Styled(row.amount, "cuanto"))
    else:
        label = Emphasis(row.kind[-1], "italic") if row.kind.startswith("coef-") else labels[row.kind]
    stub = Cell(run(Styled(str(row.number or ""), "orden"), label), is_heading=True)
    return TableRow((stub, *row.cells), row.kind + " abre" * bool(row.number))


def _heading(column: Column) -> Text:
    """The subscript of its moment, as `a2`; of one such as `AB,B`, only the bar, since the node stands above."""
    return letters(column.label.removesuffix(f",{column.node}"))


def _arrow(source: int, target: int) -> dict[int, Cell]:
    """From under a share to the edge of the column that receives it."""
    way, front = (1, 1) if target > source else (-1, 0)
    halves = {position: ["tramo", "tramo"] for position in range(source, target, way)}
    halves[source][1 - front] = ""
    halves[source][0] += " sale"
    halves[target - way][front] += " a-derecha" if front else " a-izquierda"
    return {position: _crossed(*map(str.strip, both)) for position, both in halves.items()}


def _filled(groups: Sequence[tuple[str, list[int]]], size: int) -> list[Part]:
    """Parts of up to `size` columns, each filled in turn."""
    parts: list[Part] = []
    for group in groups:
        if not parts or len(parts[-1].positions) + len(group[1]) > size:
            parts.append(Part([]))
        parts[-1].nodes.append(group)
    return parts
