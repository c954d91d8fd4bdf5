"""One distribution table, as worked lines. Its cells are plain numbers: multiples of `factor`."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...algebra import dimension
from ...algebra.letters import Powers
from ...algebra.number import ZERO, Num, ratio
from ...algebra.symbolic import monomial, terms_of
from ...model import CrossOptions
from ...steps.line import NOTHING, Const, Expr, Line, Name, Quantity, total
from .columns import Layout
from .factors import Factors, count_of, left_over
from .iteration import Turn, iterate
from .precision import Precision


@dataclass(frozen=True, eq=False)
class Release:
    """Mappings are by node or by the position of a column, and hold only the cells that this release fills."""

    imbalances: Mapping[str, Line]  # before it, at every node that turns
    releases: Mapping[str, Line]
    shares: Mapping[int, Line]
    adjusted: frozenset[int]  # shares found as the release minus the others, since the rounded ones did not add up
    carried: Mapping[int, Line]  # by the column that receives
    moments: tuple[Line, ...]  # after it


@dataclass(frozen=True, eq=False)
class Table:
    factor: Num
    precision: Precision
    fixed: tuple[Line, ...]
    applied: Mapping[str, Line]  # couples on the nodes
    releases: tuple[Release, ...]  # the first ones, where there are too many to write out
    count: int  # of all of them
    reached: tuple[Line, ...]  # the moments after the last of them
    imbalances: Mapping[str, Line]  # those that remain then
    closing: Release | None  # shares those out, and carries nothing over

    @property
    def moments(self) -> tuple[Line, ...]:
        """The final ones."""
        return self.closing.moments if self.closing else self.reached


@dataclass(frozen=True, eq=False)
class Distributor:
    """What all the tables of a solution share."""

    layout: Layout
    factors: Factors
    options: CrossOptions
    written: int  # how many releases of a table become lines

    def table(
        self, fixed: Sequence[Expr], applied: Mapping[str, Expr], powers: Powers, precision: Precision, mark: str
    ) -> Table:
        """Distribute the part of these moments that is a multiple of the letters in `powers`."""
        sheet = _Sheet(self, precision.places, powers, mark)
        start = sheet.open(fixed, applied)
        counts = [count_of(line.value, sheet.places) for line in start]
        couples = {node: count_of(line.value, sheet.places) for node, line in sheet.applied.items()}
        run = iterate(self.layout, self.factors, counts, couples, precision.limit, self.options)
        releases = tuple(sheet.release(turn, number) for number, turn in enumerate(run.turns[: self.written], 1))
        rest = sheet.rest(run.moments) if len(releases) < len(run.turns) else ()
        reached, left = sheet.add_up(rest)
        closing = sheet.close(run.closing, left) if run.closing else None
        return Table(
            monomial(powers), precision, start, sheet.applied, releases, len(run.turns), reached, left, closing
        )


class _Sheet:
    """A table while it is being filled in."""

    def __init__(self, distributor: Distributor, places: int, powers: Powers, mark: str) -> None:
        self.layout, self.factors = distributor.layout, distributor.factors
        self.places, self.powers, self.mark = places, powers, mark
        self.moments: list[Line] = []
        self.applied: dict[str, Line] = {}
        self.imbalances: dict[str, Line] = {}

    def open(self, fixed: Sequence[Expr], applied: Mapping[str, Expr]) -> tuple[Line, ...]:
        columns = self.layout.columns
        self.moments = [self._line("MEP", column.label, self._part(m)) for column, m in zip(columns, fixed)]
        parts = {node: self._part(couple) for node, couple in applied.items()}
        self.applied = {node: self._line("Aplicado", node, part) for node, part in parts.items() if part.value}
        return tuple(self.moments)

    def release(self, turn: Turn, number: int) -> Release:
        columns, receiver = self.layout.columns, self.layout.receiver
        imbalances = {node: self.imbalances.get(node) or self._imbalance(node, number) for node in self.layout.turning}
        releases, shares, adjusted = self._share_out(turn, imbalances, number)
        carried = {
            receiver[p]: self._line("Transmisión", columns[receiver[p]].label, columns[p].carry * share, number)
            for p, share in shares.items()
            if p in receiver
        }
        self.imbalances = dict(imbalances)
        for p in {*shares, *carried}:
            terms = [self.moments[p], shares.get(p, NOTHING), carried.get(p, NOTHING)]
            self.moments[p] = self._line("Momento", columns[p].label, total(terms), number)
            self.imbalances.pop(columns[p].node, None)
        return Release(imbalances, releases, shares, adjusted, carried, tuple(self.moments))

    def rest(self, final: Sequence[int]) -> tuple[Quantity, ...]:
        return tuple(
            Quantity(Name("Resto", column.label, self.mark), ratio(count, 10**self.places) - reached.value)
            for column, count, reached in zip(self.layout.columns, final, self.moments)
        )

    def add_up(self, rest: Sequence[Quantity]) -> tuple[tuple[Line, ...], dict[str, Line]]:
        self.moments = [
            self._line("M", column.label, total([self.moments[p], rest[p] if rest else NOTHING]))
            for p, column in enumerate(self.layout.columns)
        ]
        return tuple(self.moments), {node: self._imbalance(node) for node in self.layout.turning}

    def close(self, turn: Turn, imbalances: Mapping[str, Line]) -> Release:
        releases, shares, adjusted = self._share_out(turn, imbalances, 0)
        moments = tuple(
            self._line("M", column.label, moment + shares[p]) if p in shares else moment
            for p, (column, moment) in enumerate(zip(self.layout.columns, self.moments))
        )
        return Release(imbalances, releases, shares, adjusted, {}, moments)

    def _share_out(
        self, turn: Turn, imbalances: Mapping[str, Line], number: int
    ) -> tuple[dict[str, Line], dict[int, Line], frozenset[int]]:
        columns, factors = self.layout.columns, self.factors.lines
        releases = {node: self._line("Liberación", node, -imbalances[node], number) for node in turn}
        shares: dict[int, Line] = {}
        for node, odd in turn.items():
            release, positions = (
                releases[node],
                (p for p in self.layout.turning[node] if columns[p].role != "cantilever"),
            )
            own = {p: self._line("Reparto", columns[p].label, factors[p] * release, number) for p in positions}
            shares |= own | {
                p: self._line("Reparto", columns[p].label, left_over(release, own, odd), number) for p in odd
            }
        return releases, shares, frozenset(p for odd in turn.values() for p in odd)

    def _imbalance(self, node: str, number: int = 0) -> Line:
        terms: list[Expr] = [self.moments[p] for p in self.layout.turning[node]]
        return self._line("Desequilibrio", node, total([*terms, -self.applied.get(node, NOTHING)]), number)

    def _part(self, moment: Expr) -> Expr:
        terms = terms_of(moment.value)
        if list(terms) != [self.powers]:
            return total([terms.get(self.powers, ZERO)])
        return moment / Const(monomial(self.powers))

    def _line(self, base: str, sub: str, formula: Expr, number: int = 0) -> Line:
        name = Name(base, sub, f"{self.mark}{number or ''}")
        return Line(name, formula, dimension.NONE if self.powers else dimension.MOMENT, places=self.places)
