"""Worked lines for matrices: products, sums, inverses and linear systems.

Each entry of a result is a `Line`, so later lines can use it, and it can be redone like any other.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from ..algebra import linear
from ..algebra.dimension import Dimension
from ..algebra.number import ONE, ZERO, Num, num
from .cofactors import LARGEST, Cofactors, cofactors_of
from .line import NOTHING, Const, Expr, Leaf, Line, Lookup, Name, Operand, counts, product, total

Heading = tuple[Name, Dimension]  # how one entry of a resulting vector is named, and what it measures


@dataclass(frozen=True, eq=False)
class Matrix:
    """A named grid. Entries print as their values, with `factor` taken out in front when one is given."""

    name: Name
    entries: tuple[tuple[Expr, ...], ...]
    row_labels: tuple[Name, ...] = ()
    column_labels: tuple[Name, ...] = ()
    factor: Num | None = None
    exact: bool = False  # print fractions and roots even in a document of decimals
    block: int = 0  # rule the grid into blocks of this size
    struck: frozenset[int] = frozenset()  # the rows, and the same columns, that are crossed out

    @staticmethod
    def of(
        name: Name, rows: Iterable[Iterable[Operand]], row_labels: Iterable[Name] = (), columns: Iterable[Name] = ()
    ) -> Matrix:
        return Matrix(name, tuple(tuple(map(_entry, row)) for row in rows), tuple(row_labels), tuple(columns))

    @staticmethod
    def vector(name: Name, entries: Iterable[Operand], labels: Iterable[Name] = ()) -> Matrix:
        return Matrix.of(name, ([entry] for entry in entries), labels)

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.entries), len(self.entries[0]) if self.entries else 0

    @cached_property
    def values(self) -> list[list[Num]]:
        return [[entry.value for entry in row] for row in self.entries]

    @cached_property
    def column(self) -> list[Expr]:
        """A vector's entries."""
        return [row[0] for row in self.entries]

    @cached_property
    def nonzero(self) -> list[dict[int, Expr]]:
        return [{j: e for j, e in enumerate(row) if e is not NOTHING and counts(e)} for row in self.entries]

    def transposed(self, name: Name | None = None) -> Matrix:
        return replace(
            self,
            name=name or self.name._replace(sup=self.name.sup + "t"),
            entries=tuple(zip(*self.entries)),
            row_labels=self.column_labels,
            column_labels=self.row_labels,
        )


@dataclass(frozen=True, eq=False)
class Term:
    """One matrix, or the product of several, added or subtracted."""

    factors: tuple[Matrix, ...]
    negative: bool = False


@dataclass(frozen=True, eq=False)
class MatrixLine:
    """result = ± A·B ± C …"""

    result: Matrix
    terms: tuple[Term, ...]


@dataclass(frozen=True, eq=False)
class Inversion:
    """result = source⁻¹, or its opposite."""

    result: Matrix
    source: Matrix
    negative: bool = False
    cofactors: Cofactors | None = None  # the way taken by hand; without them, elimination


@dataclass(frozen=True, eq=False)
class System:
    """matrix · result = right, solved by elimination."""

    result: Matrix
    matrix: Matrix
    right: Matrix


def plus(*factors: Matrix) -> Term:
    """The product of these matrices, as a term to add."""
    return Term(factors)


def minus(*factors: Matrix) -> Term:
    """The product of these matrices, as a term to subtract."""
    return Term(factors, negative=True)


def compute(name: Name, *terms: Term, headings: Sequence[Heading] = ()) -> MatrixLine:
    """Work out a sum of matrix products. `headings` names the entries of a resulting vector."""
    first, last = terms[0].factors[0], terms[0].factors[-1]
    rows, columns = first.shape[0], last.shape[1]
    cells: list[dict[int, list[Expr]]] = [{} for _ in range(rows)]
    for term in terms:
        for cell, row in zip(cells, _multiply(term.factors)):
            for j, entry in row.items():
                cell.setdefault(j, []).append(-entry if term.negative else entry)
    if headings:
        lines = [Line(label, total(cell.get(0, ())), unit) for (label, unit), cell in zip(headings, cells)]
        return MatrixLine(Matrix.vector(name, lines, (line.name for line in lines)), terms)
    entries = tuple(
        tuple(Line(entry_name(name, i, j), total(cell[j])) if j in cell else NOTHING for j in range(columns))
        for i, cell in enumerate(cells)
    )
    return MatrixLine(Matrix(name, entries, first.row_labels, last.column_labels), terms)


def invert(source: Matrix, name: Name | None = None, negative: bool = False) -> Inversion:
    """The inverse, or its opposite, with the cofactors where they can be worked by hand."""
    name = name or source.name._replace(sup="−1")
    size = source.shape[0]
    by_hand = cofactors_of(source.name, source.entries) if _suits_cofactors(source) else None
    formulas: list[list[Expr]]
    if by_hand:
        formulas = [[(-c if negative else c) / by_hand.determinant for c in row] for row in by_hand.entries]
    else:
        unit = Const(-ONE if negative else ONE)
        solver = Solver(source, [[unit if i == j else NOTHING for i in range(size)] for j in range(size)])
        formulas = [[Solved(solver, j, i) for j in range(size)] for i in range(size)]
    rows = [[Line(entry_name(name, i, j), formulas[i][j]) for j in range(size)] for i in range(size)]
    return Inversion(Matrix.of(name, rows, source.column_labels, source.row_labels), source, negative, by_hand)


def _suits_cofactors(matrix: Matrix) -> bool:
    values = matrix.values
    is_symmetric = all(value == values[j][i] for i, row in enumerate(values) for j, value in enumerate(row))
    return 1 < len(values) <= LARGEST and is_symmetric


def solve_system(name: Name, matrix: Matrix, right: Matrix, headings: Sequence[Heading]) -> System:
    """The system with one right-hand side, solved. `headings` name its unknowns."""
    return solve_systems(name, matrix, [right], headings)[0]


def solve_systems(name: Name, matrix: Matrix, rights: Sequence[Matrix], headings: Sequence[Heading]) -> list[System]:
    """One elimination for several right-hand sides."""
    solver = Solver(matrix, [right.column for right in rights])
    labels = [label for label, _ in headings]
    systems = []
    for k, right in enumerate(rights):
        lines = [Line(label, Solved(solver, k, i), unit) for i, (label, unit) in enumerate(headings)]
        systems.append(System(Matrix.vector(name, lines, labels), matrix, right))
    return systems


def entry_name(matrix: Name, i: int, j: int) -> Name:
    """`K_12` for i = 0 and j = 1. From the tenth row or column on, a comma parts the two."""
    position = f"{i + 1}{j + 1}" if max(i, j) < 9 else f"{i + 1},{j + 1}"
    return matrix._replace(sub=f"{matrix.sub},{position}" if matrix.sub else position)


@dataclass(eq=False)
class Solver:
    """An elimination shared by all the entries of its result."""

    matrix: Matrix
    sides: Sequence[Sequence[Expr]]
    _last: tuple[object, list[list[Num]]] | None = field(default=None, init=False)

    @cached_property
    def solutions(self) -> list[list[Num]]:
        return self._run(lambda entry: entry.value)

    @cached_property
    def operands(self) -> tuple[Expr, ...]:
        return (*(e for row in self.matrix.nonzero for e in row.values()), *(e for side in self.sides for e in side))

    def redo(self, lookup: Lookup) -> list[list[Num]]:
        values = [operand.evaluate(lookup) for operand in self.operands]
        if self._last is None or self._last[0] != values:
            self._last = values, self._run(lambda entry: entry.evaluate(lookup))
        return self._last[1]

    def _run(self, value_of: Callable[[Expr], Num]) -> list[list[Num]]:
        rows = [{j: value for j, entry in row.items() if (value := value_of(entry))} for row in self.matrix.nonzero]
        return linear.solve(rows, [[value_of(entry) for entry in side] for side in self.sides])


class Solved(Expr):
    """One unknown of a linear system, as a formula of the system's entries."""

    __slots__ = ("position", "side", "solver")

    def __init__(self, solver: Solver, side: int, position: int) -> None:
        self.solver, self.side, self.position = solver, side, position
        self.parts = solver.operands
        self.value = solver.solutions[side][position]

    def evaluate(self, lookup: Lookup) -> Num:
        return self.solver.redo(lookup)[self.side][self.position]


def _entry(operand: Operand) -> Expr:
    if isinstance(operand, Expr):
        return operand
    return Const(num(operand)) if operand != ZERO else NOTHING


def _multiply(factors: tuple[Matrix, ...]) -> list[dict[int, Expr]]:
    right = factors[-1].nonzero
    for left in reversed(factors[:-1]):
        rows = []
        for row in left.nonzero:
            cells: dict[int, list[Expr]] = {}
            for k, entry in row.items():
                for j, other in right[k].items():
                    cells.setdefault(j, []).append(product(entry, other))
            rows.append({j: total(cell) for j, cell in cells.items()})
        right = rows
    return right


def leaf(entry: Expr) -> Leaf:
    """An entry that is known to be a single number, such as any entry of a result."""
    assert isinstance(entry, Leaf)
    return entry
