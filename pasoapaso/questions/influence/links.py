"""A structure's links as conditions on the movements of its nodes, and what a unit displacement imposes on them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from ...algebra import linear
from ...algebra.linear import Row
from ...algebra.number import ONE, ZERO, Num, num
from ...errors import ErrorDeEjercicio
from ...mechanics.kinematics.links import Columns, Link, row_of, stretch_row, support_row
from ...model import RZ, Bar, Structure, X, Y
from .effects import Effect

Strains = Mapping[Link, Num]


def along(row: Row, movement: Row) -> Num:
    return sum((value * movement[column] for column, value in row.items() if column in movement), ZERO)


def transposed(rows: Sequence[Row], columns: int) -> list[Row]:
    """From conditions on the nodes' movements to their equations of equilibrium."""
    by_column: list[Row] = [{} for _ in range(columns)]
    for position, row in enumerate(rows):
        for column, value in row.items():
            by_column[column][position] = value
    return by_column


def end_link(bar: Bar, end: int) -> Link:
    return Link("moment", bar.nodes[end], bar.name)


def imposed_by(effect: Effect, structure: Structure) -> dict[Link, Num]:
    """How each link must give, free of force, for the effect to do a unit of work."""
    bar, share = effect.bar, effect.share
    if bar is None:
        support = structure.supports[effect.place]
        moves = {d: support.axis(d)[effect.direction] * effect.sense for d in support.acting}
        return {Link("reaction", effect.place, direction=d): move for d, move in moves.items()}
    if effect.force == "N":
        return {Link("axial", bar=bar.name): -bar.length}
    turns = (1 - share, -share) if effect.force == "M" else (-1 / bar.length, -1 / bar.length)
    return {end_link(bar, end): turn * effect.sense for end, turn in enumerate(turns)}


@dataclass(frozen=True, eq=False)
class Links:
    """A link's strain is an end's rotation from its chord, an elongation times the length, or a support's movement."""

    structure: Structure
    is_determinate: bool = False  # then nothing deforms, and no stiffness is needed

    @cached_property
    def columns(self) -> Columns:
        """The earliest are the ones kept as unknowns."""
        structure = self.structure
        turning = [n for n in structure.nodes if not structure.is_hinge(n) or structure.resists_turning(n)]
        keys = [*((node, RZ) for node in turning), *((node, d) for node in structure.nodes for d in (X, Y))]
        return {key: column for column, key in enumerate(keys)}

    def chord(self, bar: Bar) -> Row:
        """Its chord's anticlockwise rotation."""
        dx, dy = bar.span[:2]
        across = [side / (dx * dx + dy * dy) for side in (-dy, dx)]
        return row_of(self.columns, (bar.start.name, [-side for side in across]), (bar.end.name, across))

    @cached_property
    def rows(self) -> dict[Link, Row]:
        rows = {}
        for bar in self.structure.bars.values():
            rows[Link("axial", bar=bar.name)] = stretch_row(bar, self.columns)
            for end in (end for end in (0, 1) if not bar.hinges[end]):
                against = {column: -value for column, value in self.chord(bar).items()}
                rows[end_link(bar, end)] = {self.columns[bar.nodes[end], RZ]: ONE, **against}
        for node, support in self.structure.supports.items():
            for d in support.acting:
                rows[Link("reaction", node, direction=d)] = support_row(support, d, self.columns)
        return rows

    @cached_property
    def stiffness(self) -> dict[Link, dict[Link, Num]]:
        """For each link that deforms, its force for a unit strain of itself and of the bar's other end."""
        return {} if self.is_determinate else dict(self._stiffnesses())

    def _stiffnesses(self) -> Iterator[tuple[Link, dict[Link, Num]]]:
        for bar in self.structure.bars.values():
            section, axial = bar.section, Link("axial", bar=bar.name)
            if section.EA is not None:
                yield axial, {axial: section.EA / bar.length**3}
            ends = [end_link(bar, end) for end in (0, 1) if not bar.hinges[end]]
            if section.EI is not None:
                for link in ends:
                    factors = {other: bending_factor(bar, other == link) for other in ends}
                    yield link, {other: factor * section.EI / bar.length for other, factor in factors.items()}
        for node, support in self.structure.supports.items():
            for d, spring in support.springs.items():
                link = Link("reaction", node, direction=d)
                yield link, {link: spring}

    @cached_property
    def rigid(self) -> dict[Link, Row]:
        return {link: row for link, row in self.rows.items() if link not in self.stiffness}

    @cached_property
    def modes(self) -> dict[int, Row]:
        """The movements that the rigid links allow, each by the column at which it is one."""
        return linear.null_space(list(self.rigid.values()), len(self.columns))

    @cached_property
    def mode_strains(self) -> list[dict[Link, Num]]:
        return [self.strains(mode, {}) for mode in self.modes.values()]

    def strains(self, movement: Row, imposed: Strains) -> dict[Link, Num]:
        """The elastic ones, where they are not zero."""
        found = {link: along(self.rows[link], movement) - imposed.get(link, ZERO) for link in self.stiffness}
        return {link: strain for link, strain in found.items() if strain}

    def work(self, strains: Strains, others: Strains) -> Num:
        """Of the forces of some strains, along others."""
        pairs = ((k, strain, other) for link, strain in strains.items() for other, k in self.stiffness[link].items())
        return sum((k * strain * others[other] for k, strain, other in pairs if other in others), ZERO)

    def forced(self, imposed: Strains) -> tuple[Row, bool]:
        """The movement that the rigid links ask for, with every mode at rest, and whether some had to stretch."""
        rows, right = list(self.rigid.values()), [imposed.get(link, ZERO) for link in self.rigid]
        movement = linear.particular(rows, right, len(self.columns)) if any(right) else {}
        if movement is not None:
            return movement, False
        movement = linear.particular(rows, self._shared(right), len(self.columns))
        if movement is None:
            raise ErrorDeEjercicio(
                "Las barras infinitamente rígidas dejan indeterminada esa línea de influencia. Dales una rigidez «EI»."
            )
        return movement, True

    def _shared(self, right: list[Num]) -> list[Num]:
        """Inextensible bars that cannot follow a movement share it, as they would with one same, very large EA."""
        by_column = transposed(list(self.rigid.values()), len(self.columns))
        stresses = list(linear.null_space(by_column, len(right)).values())
        bars = self.structure.bars
        give = [bars[link.bar].length ** 3 if link.bar and link.kind == "axial" else ZERO for link in self.rigid]
        stretches = [{position: force * give[position] for position, force in each.items()} for each in stresses]
        rows = [linear.sparse(along(each, stretch) for stretch in stretches) for each in stresses]
        amounts = linear.particular(rows, [-along(each, dict(enumerate(right))) for each in stresses], len(rows)) or {}
        return [
            value + sum((amount * stretches[k].get(position, ZERO) for k, amount in amounts.items()), ZERO)
            for position, value in enumerate(right)
        ]


def bending_factor(bar: Bar, is_same_end: bool) -> Num:
    """What multiplies EI/L in an end's moment, for a rotation of that end or of the other."""
    return num(3 if any(bar.hinges) else 4 if is_same_end else 2)
