"""Two or three equations solved by Cramer's rule, as worked lines."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ..algebra.number import Num
from .cofactors import LARGEST, cofactor
from .line import NOTHING, Expr, Leaf, Line, Name, Quantity, is_one_term, total
from .matrix import System


class Cramer(NamedTuple):
    alone: list[Line]  # the unknowns that have an equation to themselves
    cofactors: list[Line]  # none for two equations, whose cofactors are the coefficients themselves
    determinants: list[Line]  # that of the matrix, and then with the right-hand side in place of each column
    unknowns: list[Line]

    @property
    def lines(self) -> list[Line]:
        return [*self.alone, *self.cofactors, *self.determinants, *self.unknowns]


def cramer(system: System) -> Cramer | None:
    """None if more than three unknowns depend on each other. Only the cofactors that are used are worked."""
    rows = [[_operand(value) for value in row] for row in system.matrix.values]
    right = [_operand(entry.value) for entry in system.right.column]
    solved = [entry for entry in system.result.column if isinstance(entry, Quantity)]
    places = range(len(rows))
    coupled = [i for i in places if any(j != i and (rows[i][j].value or rows[j][i].value) for j in places)]
    if len(coupled) > LARGEST:
        return None
    alone = [Line(solved[i].name, right[i] / rows[i][i], solved[i].unit) for i in places if i not in coupled]
    if not coupled:
        return Cramer(alone, [], [], [])
    square, loads = [[rows[i][j] for j in coupled] for i in coupled], [right[i] for i in coupled]
    minors = _Cofactors(square, [i + 1 for i in coupled])
    determinant = Line(Name("det"), total(entry * minors.at(0, j) for j, entry in enumerate(square[0]) if entry.value))
    dividends = [
        Line(Name("det", str(place + 1)), total(load * minors.at(i, j) for i, load in enumerate(loads) if load.value))
        for j, place in enumerate(coupled)
    ]
    unknowns = [Line(solved[i].name, above / determinant, solved[i].unit) for i, above in zip(coupled, dividends)]
    return Cramer(alone, [line for _, line in sorted(minors.worked.items())], [determinant, *dividends], unknowns)


class _Cofactors:
    def __init__(self, rows: Sequence[Sequence[Expr]], numbers: Sequence[int]) -> None:
        self._rows, self._numbers = rows, numbers
        self._is_symmetric = all(e.value == rows[j][i].value for i, row in enumerate(rows) for j, e in enumerate(row))
        self.worked: dict[tuple[int, int], Line] = {}

    def at(self, i: int, j: int) -> Expr:
        if len(self._rows) == 2:
            return self._rows[1 - i][1 - j] if i == j else -self._rows[1 - i][1 - j]
        if self._is_symmetric and i > j:
            i, j = j, i
        if (i, j) not in self.worked:
            name = Name("cof", f"{self._numbers[i]}{self._numbers[j]}")
            self.worked[i, j] = Line(name, cofactor(lambda row, column: self._rows[row][column], i, j))
        return self.worked[i, j]


def _operand(value: Num) -> Expr:
    """Its sign is set apart, so that a product of two negative terms is written as a positive one."""
    return NOTHING if not value else -Leaf(-value) if value.sign() < 0 and is_one_term(value) else Leaf(value)
