"""The rows and cells of a Cross table, for the columns of some of its nodes."""

from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from ....document.nodes.base import Text
from ....document.nodes.tables import Cell, RowGroup, TableRow
from ....document.nodes.text import Emphasis, Run, Styled, run
from ....document.typesetting.names import letters
from ....document.typesetting.values import number
from ....steps.line import Expr, Quantity
from ..columns import Column
from ..solution import Record
from ..table import Release, Table

Nodes = list[tuple[str, list[int]]]  # each with the positions of its columns

_MOST_UNBROKEN = 20  # rows of a part that is kept on one page


class Detail(NamedTuple):
    """How much of a table is written."""

    releases: Sequence[Release]  # the others are left as a sum
    full: int  # how many of them get their five rows
    is_simultaneous: bool
    in_one_row: bool  # each of the others; or else in three, with no sums


class Row(NamedTuple):
    kind: str  # its class, and the key of its label
    cells: list[Cell]
    number: int = 0
    node: str = ""  # in a release of one row: the node, and its release
    amount: Text = ""


class Part:
    """Some nodes' columns. Rows come in blocks that a page break does not split."""

    def __init__(self, record: Record, table: Table, nodes: Nodes, detail: Detail) -> None:
        self._layout, self._factors, self._table, self._detail = record.layout, record.factors, table, detail
        self.nodes = nodes
        self.positions = [position for _, positions in nodes for position in positions]
        first, *others = [*self._release_blocks()] or [[]]
        self._blocks = [self._opening() + first, *others]
        if len(detail.releases) == table.count and self._blocks[-1][-1].kind == "momentos":
            self._blocks[-1].pop()  # the ending says the same
        self._blocks[-1] += self._ending()
        self.is_short = sum(map(len, self._blocks)) <= _MOST_UNBROKEN

    def groups(self, labels: Mapping[str, str]) -> tuple[RowGroup, ...]:
        """The head, which is repeated on each page, and the blocks."""
        head = self._head(labels["muelle"])
        return tuple(
            RowGroup(tuple(_printed(row, labels) for row in rows), is_head=rows is head)
            for rows in (head, *self._blocks)
        )

    def _head(self, spring: str) -> list[Row]:
        columns, shares = {p: self._layout.columns[p] for p in self.positions}, self._factors.lines
        return [
            Row("nudos", [Cell(letters(node), "borde", len(positions)) for node, positions in self.nodes]),
            self._row("barras", {p: Cell(heading(c) if c.bar else spring) for p, c in columns.items()}),
            self._row("hacia", {p: Cell(letters(c.far_node or "")) for p, c in columns.items()}),
            self._row("coef-c", {p: Cell(number(shares[p])) if p in shares else Cell("0", "gris") for p in columns}),
            self._row("coef-t", {p: Cell(number(c.carry)) for p, c in columns.items() if p in shares}),
        ]

    def _opening(self) -> list[Row]:
        table = self._table
        rows = [self._row("mep", _numbers(dict(enumerate(table.fixed))))]
        if any(node in table.applied for node, _ in self.nodes):
            rows.append(self._node_row("aplicado", table.applied))
        return rows

    def _release_blocks(self) -> Iterator[list[Row]]:
        own = set(self.positions)
        for order, release in enumerate(self._detail.releases, 1):
            if not own.isdisjoint([*release.shares, *release.carried]):
                rows = self._full_rows(release) if order <= self._detail.full else self._brief_rows(release)
                yield [rows[0]._replace(number=order), *rows[1:]]

    def _full_rows(self, release: Release) -> list[Row]:
        changed = {*release.shares, *release.carried}
        moments = {p: Cell(signed(release.moments[p]), "dato" + " gris" * (p not in changed)) for p in self.positions}
        return [
            self._node_row("desequilibrio", release.imbalances, release.releases),
            self._node_row("liberacion", release.releases, release.releases),
            self._row("reparto", self._shares(release)),
            *self._carry_rows(release),
            self._row("momentos", moments),
        ]

    def _carry_rows(self, release: Release) -> list[Row]:
        """Arrows that go the same way take a row each. Those of several nodes at once would tangle."""
        carried = self._carried(release)
        if self._detail.is_simultaneous:
            return [self._row("transmision", carried)] if carried else []
        receiver = self._layout.receiver
        sources = sorted(filter(receiver.__contains__, release.shares))
        leftwards = [source for source in sources if receiver[source] < source]
        rightwards = [source for source in reversed(sources) if receiver[source] > source]
        rows = []
        for lane in range(max(len(leftwards), len(rightwards))):
            cells = dict.fromkeys((*leftwards[lane + 1 :], *rightwards[lane + 1 :]), _crossed("baja", ""))
            for source in (*leftwards[lane : lane + 1], *rightwards[lane : lane + 1]):
                cells |= _arrow(source, receiver[source]) | {receiver[source]: carried[receiver[source]]}
            rows.append(self._row("transmision sigue" if lane else "transmision", cells))
        return rows

    def _brief_rows(self, release: Release) -> list[Row]:
        if not self._detail.in_one_row:
            return [
                self._node_row("liberacion", release.releases, release.releases),
                self._row("reparto", self._shares(release)),
                *self._carry_rows(release),
            ]
        ((node, amount),) = release.releases.items()
        row = self._row("breve", self._shares(release) | self._carried(release))
        return [row._replace(node=node, amount=signed(amount))]

    def _ending(self) -> list[Row]:
        table, shown, rows = self._table, self._detail.releases, []
        if len(shown) < table.count:
            reached = shown[-1].moments if shown else table.fixed
            rest = {
                p: number(table.reached[p].value - reached[p].value, table.precision.places, signed=True)
                for p in self.positions
            }
            rows.append(self._row("resto", {p: Cell(text, "dato") for p, text in rest.items()}))
        final = self._row("final", _numbers(dict(enumerate(table.moments))))
        if not table.closing or table.closing.releases.keys().isdisjoint(node for node, _ in self.nodes):
            return [*rows, final]
        if table.count:
            rows.append(self._row("suma", _numbers(dict(enumerate(table.reached)))))
        imbalances = self._node_row("residuo", table.imbalances, table.closing.releases)
        return [*rows, imbalances, self._row("cierre", self._shares(table.closing)), final]

    def _shares(self, release: Release) -> dict[int, Cell]:
        cells = {p: Cell("", "libre") for node in release.releases for p in self._layout.at[node]}
        for p, line in release.shares.items():
            cells[p] = Cell(signed(line), "dato libre reparte" + " ajuste" * (p in release.adjusted))
        return cells

    def _carried(self, release: Release) -> dict[int, Cell]:
        cells = _numbers(release.carried, "dato llega")
        if self._detail.is_simultaneous:
            receiver = self._layout.receiver
            for source in filter(receiver.__contains__, release.shares):
                cell, side = cells[receiver[source]], "izquierda" if source < receiver[source] else "derecha"
                cells[receiver[source]] = replace(cell, style=f"{cell.style} de-{side}")
        return cells

    def _row(self, kind: str, cells: Mapping[int, Cell]) -> Row:
        """A node's neighbouring blanks make one cell, which a PDF sets faster."""
        row = []
        for _, positions in self.nodes:
            joined: list[Cell] = []
            for position in positions:
                if joined and position not in cells and position - 1 not in cells:
                    joined[-1] = Cell(span=joined[-1].span + 1)
                else:
                    joined.append(cells.get(position, Cell()))
            row += [replace(joined[0], style=f"{joined[0].style} borde".lstrip()), *joined[1:]]
        return Row(kind, row)

    def _node_row(self, kind: str, lines: Mapping[str, Quantity], released: Container[str] = ()) -> Row:
        cells = [
            Cell(
                signed(lines[node]) if node in lines else "",
                "borde libre" if node in released else "borde",
                len(positions),
            )
            for node, positions in self.nodes
        ]
        return Row(kind, cells)


def signed(line: Expr) -> Text:
    return number(line, signed=True)


def heading(column: Column) -> Text:
    """The subscript of its moment, as `a2`; of one such as `AB,B`, only the bar, since the node stands above."""
    return letters(column.label.removesuffix(f",{column.node}"))


def _numbers(lines: Mapping[int, Expr], style: str = "dato") -> dict[int, Cell]:
    return {position: Cell(signed(line), style) for position, line in lines.items()}


def _printed(row: Row, labels: Mapping[str, str]) -> TableRow:
    if row.kind == "breve":
        label = run(Styled(letters(row.node), "suelto"), Styled(row.amount, "cuanto"))
    else:
        label = Emphasis(row.kind[-1], "italic") if row.kind.startswith("coef-") else labels[row.kind]
    stub = Cell(run(Styled(str(row.number or ""), "orden"), label), is_heading=True)
    return TableRow((stub, *row.cells), row.kind + " abre" * bool(row.number))


def _arrow(source: int, target: int) -> dict[int, Cell]:
    """From under a share to the edge of the column that receives it."""
    way, front = (1, 1) if target > source else (-1, 0)
    halves = {position: ["tramo", "tramo"] for position in range(source, target, way)}
    halves[source][1 - front] = ""
    halves[source][0] += " sale"
    halves[target - way][front] += " a-derecha" if front else " a-izquierda"
    return {position: _crossed(*map(str.strip, both)) for position, both in halves.items()}


def _crossed(left: str, right: str) -> Cell:
    """A cell that an arrow crosses, from the style of each of its halves."""
    return Cell(Run((Styled("", left), Styled("", right))), "via")
