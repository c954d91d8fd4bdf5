"""The structure's stiffness matrix, summed by node blocks, and the parts that the equations use."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from ...steps.line import NOTHING, Expr, Line, Name, total
from ...steps.matrix import Heading, Matrix, MatrixLine, entry_name, plus
from .elements import Element
from .numbering import Numbering, Slot


class Share(NamedTuple):
    """The block of a bar's matrix that couples the ends `row` and `column`."""

    element: Element
    row: int
    column: int

    @property
    def name(self) -> Name:
        return Name("k", "ij"[self.row] + "ij"[self.column], self.element.bar.name)


@dataclass(frozen=True, eq=False)
class Assembly:
    numbering: Numbering
    elements: Mapping[str, Element]

    @cached_property
    def shares(self) -> dict[tuple[str, str], list[Share]]:
        """What makes each block of K, by the nodes of its rows and of its columns."""
        found: dict[tuple[str, str], list[Share]] = {}
        for element in self.elements.values():
            if element.local.coefficients:
                for i, row in enumerate(element.bar.nodes):
                    for j, column in enumerate(element.bar.nodes):
                        found.setdefault((row, column), []).append(Share(element, i, j))
        return found

    @cached_property
    def rows(self) -> dict[Slot, dict[Slot, Line]]:
        """The entries of K to which some bar adds."""
        cells: dict[Slot, dict[Slot, list[Expr]]] = {slot: {} for slot in self.numbering.slots}
        for element in self.elements.values():
            for slot, row in zip(element.slots, element.stiffness.result.nonzero):
                for j, entry in row.items():
                    cells[slot].setdefault(element.slots[j], []).append(entry)
        index, name = self.numbering.index, Name("K")
        return {
            row: {
                column: Line(entry_name(name, index[row], index[column]), total(terms))
                for column, terms in found.items()
            }
            for row, found in cells.items()
        }

    @cached_property
    def matrix(self) -> Matrix:
        slots = self.numbering.slots
        return replace(self.part(Name("K"), slots, slots), block=len(self.numbering.directions))

    @cached_property
    def sprung(self) -> dict[Slot, Line]:
        """The diagonal entries of K* that take a spring."""
        position = {slot: i for i, slot in enumerate(self.numbering.free)}
        return {
            slot: Line(
                entry_name(Name("K", sup="*"), position[slot], position[slot]),
                self.rows[slot].get(slot, NOTHING) + spring,
                spring.unit,
            )
            for slot, spring in self.numbering.springs.items()
        }

    @cached_property
    def reduced(self) -> Matrix:
        """K*: the free rows and columns, with the springs."""
        return self.part(Name("K", sup="*"), self.numbering.free, self.numbering.free, springs=True)

    def part(self, name: Name, rows: Sequence[Slot], columns: Sequence[Slot], *, springs: bool = False) -> Matrix:
        position = {slot: j for j, slot in enumerate(columns)}
        entries = []
        for slot in rows:
            row: list[Expr] = [NOTHING] * len(columns)
            for column, entry in self.rows[slot].items():
                if column in position:
                    row[position[column]] = entry
            if springs and slot in self.sprung:
                row[position[slot]] = self.sprung[slot]
            entries.append(tuple(row))
        return Matrix(name, tuple(entries), self.numbering.labels(rows), self.numbering.labels(columns))

    def block(self, row: str, column: str) -> MatrixLine:
        """One block of K as the sum of its bars' blocks."""
        size, slots_of = len(self.numbering.directions), self.numbering.slots_of
        terms = []
        for share in self.shares[row, column]:
            rows = share.element.stiffness.result.entries[share.row * size :][:size]
            terms.append(plus(Matrix(share.name, tuple(entries[share.column * size :][:size] for entries in rows))))
        name = Name("K", f"{row}{',' * (len(row + column) > 2)}{column}")
        result = replace(self.part(name, slots_of([row]), slots_of([column])), row_labels=(), column_labels=())
        return MatrixLine(result, tuple(terms))


def vector(name: Name, entries: Iterable[Expr], headings: Iterable[Heading]) -> Matrix:
    """A column, labelled with the names of its headings."""
    return Matrix.vector(name, entries, (label for label, _ in headings))
