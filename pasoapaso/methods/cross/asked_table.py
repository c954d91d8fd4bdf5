"""A Cross table as a student fills it in: each cell is redone from the student's earlier ones."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ...algebra import dimension
from ...algebra.number import ZERO, Num, ratio
from ...mechanics.equilibrium.restrained import Restrained
from ...steps.line import NOTHING, UNITY, Const, Expr, Line, Name, Negative, Product, Sum, total
from ...steps.matrix import Matrix, solve_system
from ...steps.step import Ask, Asks, Cause, Link, Mistake, Slip
from ..shared_asks import at_end
from .columns import Column
from .phases import ImposedSway, Phase, starting_moments
from .solution import Record
from .table import Release

_HALF = Const(ratio(1, 2))
_PINNED_CARRY = Mistake("Has transmitido momento al extremo articulado de la barra {place}, que no recibe nada.")
_GUIDED_CARRY = Mistake("Has transmitido la mitad por la barra {place}, que acaba en el corte por simetría.")
_NO_CARRY = Mistake("Falta la transmisión de la barra {place}: su otro extremo recibe la mitad.")
_SAME_SIGN = Mistake("Has repartido el desequilibrio sin cambiarle el signo.", is_commonplace=True)


def about(column: Column) -> str:
    """What a column is of, in words."""
    return at_end(column.bar, column.end) if column.bar else f"muelle de {column.node}"


def leeway_of(phase: Phase) -> Num:
    """The error that its tables may leave in a moment."""
    return sum((table.precision.tolerance * table.factor for table in phase.tables), ZERO)


def carry_slip(column: Column, carry: Expr | None = None) -> Slip:
    """Half carried to a pinned or sliding end, or nothing to a held one. `carry` stands for the column's own factor."""
    assert column.bar
    mistake = {"pinned": _PINNED_CARRY, "guided": _GUIDED_CARRY}.get(column.role, _NO_CARRY)
    wrong = NOTHING if mistake is _NO_CARRY else _HALF
    return Slip(Cause(mistake, column.bar.name), {carry or column.carry: wrong})


class _Cells(NamedTuple):
    """What the table holds so far, as multiples of `factor`: a lone table's cells are plain numbers."""

    factor: Expr
    columns: list[list[Expr]]
    applied: Mapping[str, Expr]
    # The solution gives a pinned end no column; a student may, and carry moments over to it. By the sender.
    pinned: dict[int, list[Expr]]


@dataclass(eq=False)
class AskedTable:
    """Its releases are asked in order, and then its moments.

    A student's numbers change how many releases it takes, so its end is redone as their limit.
    """

    record: Record
    phase: Phase
    source: Restrained | ImposedSway  # of its fixed-end moments

    def release(self, release: Release) -> Asks:
        """The imbalance of each node released, its shares and what they carry over."""
        layout, cells = self.record.layout, self._cells
        leeway = ratio(1, 10 ** self.phase.tables[0].precision.places)
        for node in release.releases:
            line, formula = release.imbalances[node], self._imbalance(node)
            name = line.name._replace(sup="")
            yield Ask(line, f"nudo {node}", name=name, formula=formula, printed=total(formula.parts), leeway=leeway)
        for p, share in release.shares.items():
            column, name = layout.columns[p], share.name._replace(sup="")
            formula = Product(self.record.factors.lines[p], Negative(release.imbalances[column.node]))
            slips = [Slip(Cause(_SAME_SIGN), {formula: Negative(formula)})]
            yield Ask(share, about(column), name=name, formula=formula, slips=slips, leeway=leeway)
            cells.columns[p].append(share)
        for p, share in release.shares.items():
            column = layout.columns[p]
            if (bar := column.bar) and (p in cells.pinned or p in layout.receiver):
                far, formula = 1 - column.end, Product(column.carry, share)
                name = Name("Transmisión", layout.joints.structure.end_label(bar, far))
                if p in cells.pinned:
                    line = Line(name, formula, share.unit)
                    cells.pinned[p].append(Product(line, cells.factor))
                else:
                    line = release.carried[layout.receiver[p]]
                    cells.columns[layout.receiver[p]].append(line)
                yield Ask(line, at_end(bar, far), name=name, formula=formula, slips=[carry_slip(column)], leeway=leeway)

    def moments(self) -> Asks:
        """Those at which the table settles."""
        layout, phase = self.record.layout, self.phase
        if not phase.tables:
            bars = layout.joints.structure.bars
            yield from (Ask(m, at_end(bars[name], end)) for (name, end), m in phase.moments.items() if m.value)
            return
        cells, shares, leeway = self._cells, self._remaining_shares(), leeway_of(phase)
        senders = {receiver: p for p, receiver in layout.receiver.items()}
        for p, column in enumerate(layout.columns):
            if column.role == "cantilever":
                continue
            terms = [Product(Sum(*cells.columns[p]), cells.factor), shares.get(p, NOTHING)]
            if p in senders:
                terms.append(Product(layout.columns[senders[p]].carry, shares[senders[p]]))
            own = Ask(phase.distributed[p], about(column), formula=Sum(*terms), leeway=leeway, is_literal=False)
            far = [self._pinned_end(p, shares[p])] if p in cells.pinned else []
            yield from [*far, own] if column.end else [own, *far]
        yield from (Link(line, phase.distributed[p]) for p, line in phase.balanced.items())

    @cached_property
    def _cells(self) -> _Cells:
        layout, source, tables = self.record.layout, self.source, self.phase.tables
        ends = [(column.bar.name, column.end) if column.bar else None for column in layout.columns]
        if isinstance(source, Restrained):
            starts = {(name, end): pair[end] for name, pair in source.moments.items() for end in (0, 1)}
            fixed, applied = starting_moments(layout, source)
        else:
            starts = dict(source.fixed)
            fixed, applied = [starts.get(end, NOTHING) if end else NOTHING for end in ends], {}
        pinned: dict[int, list[Expr]] = {
            p: [starts.get((column.bar.name, 1 - column.end), NOTHING)]
            for p, column in enumerate(layout.columns)
            if column.bar and column.role == "pinned" and (column.bar.name, 1 - column.end) not in layout.position
        }
        if len(tables) == 1:
            return _Cells(Const(tables[0].factor), [[moment] for moment in tables[0].fixed], tables[0].applied, pinned)
        return _Cells(UNITY, [[moment] for moment in fixed], applied, pinned)

    def _pinned_end(self, sender: int, share: Expr) -> Ask:
        column = self.record.layout.columns[sender]
        assert column.bar
        return Ask(
            self.phase.moments.get((column.bar.name, 1 - column.end), NOTHING),
            at_end(column.bar, 1 - column.end),
            formula=Sum(*self._cells.pinned[sender], Product(column.carry, share)),
            slips=[carry_slip(column)],
            leeway=leeway_of(self.phase),
            is_literal=False,
        )

    def _imbalance(self, node: str) -> Expr:
        _, columns, applied, _ = self._cells
        cells = [cell for p in self.record.layout.turning[node] for cell in columns[p]]
        return Sum(*cells, *([-applied[node]] if node in applied else []))

    def _remaining_shares(self) -> dict[int, Expr]:
        """By column, from the total that each node has yet to release for all of them to balance."""
        layout, factors = self.record.layout, self.record.factors.lines
        index = {node: i for i, node in enumerate(layout.turning)}
        cells: list[list[list[Expr]]] = [[[] for _ in index] for _ in index]
        for node, positions in layout.turning.items():
            for p in positions:
                cells[index[node]][index[node]].append(factors[p])
                if p in layout.receiver and (far := layout.columns[layout.receiver[p]].node) in index:
                    cells[index[far]][index[node]].append(layout.columns[p].carry * factors[p])
        matrix = Matrix.of(Name("A"), ([total(cell) for cell in row] for row in cells))
        right = Matrix.vector(Name("b"), (Product(Negative(self._imbalance(n)), self._cells.factor) for n in index))
        headings = [(Name("r", node), dimension.MOMENT) for node in index]
        released = solve_system(Name("r"), matrix, right, headings).result.column
        return {p: Product(factors[p], released[index[n]]) for n, ps in layout.turning.items() for p in ps}
