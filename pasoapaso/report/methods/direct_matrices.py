"""How the direct stiffness method's matrices are set on the page: common factors, and parts that fit."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from ...algebra.equation import Equation, Resolution, Unknown
from ...algebra.matrix import Matrix, MatrixLine, System, Term, plus
from ...algebra.number import ONE, Num, Ratio, surd_parts
from ...algebra.rounding import common_fraction
from ...algebra.symbolic import as_monomial, monomial
from ...algebra.worked import NOTHING, Expr, Leaf, Line, Name
from ...methods.direct import DirectSolution
from ...methods.direct.assembly import Share
from ...methods.direct.elements import Element
from ...methods.direct.end_forces import BarForces
from ...methods.direct.numbering import Numbering
from ...methods.direct.ties import Ties
from ...model import RX, RY, RZ, X, Y, Z

_LARGEST_WHOLE = 100  # a factor that leaves larger numbers in the matrix helps nobody
_STIFFNESS = ("k", "K")
_UNCOUPLED = ((X, RX), (Y, RZ), (Z, RY))


@dataclass(frozen=True, eq=False)
class Setting:
    solution: DirectSolution

    @cached_property
    def factor(self) -> Num | None:
        """What every stiffness has in common, if taking it out leaves small whole numbers and one root at most.

        Each letter comes out at its lowest power, as in EI/L³.
        """
        matrices = {element.stiffness.result for element in self.solution.assembly.elements.values()}
        values = [entry.value for matrix in matrices for row in matrix.nonzero for entry in row.values()]
        values += [spring.value for spring in self.solution.numbering.springs.values()]
        if not values or not values[0].symbols:
            return None
        terms = [term for value in values if (term := as_monomial(value))]
        if len(terms) < len(values) or len({tuple(dict(powers)) for _, powers in terms}) > 1:
            return None
        parts = [item for coefficient, _ in terms for item in surd_parts(coefficient).items()]
        if not all(isinstance(part, Ratio) for _, part in parts) or len({root for root, _ in parts} - {1}) > 1:
            return None
        common = common_fraction([coefficient for coefficient, _ in terms])
        letters = tuple((letter, min(dict(powers)[letter] for _, powers in terms)) for letter, _ in terms[0][1])
        assert isinstance(common, Ratio)
        is_plain_decimal = 1000 % common.d == 0 and all(exponent > 0 for _, exponent in letters)
        if is_plain_decimal or any(abs(part) * common.d > _LARGEST_WHOLE for _, part in parts):
            return None
        return monomial(letters) / common.d

    def matrix(self, matrix: Matrix) -> Matrix:
        if matrix.name.base == "k′" and matrix.shape == (2, 2) and matrix.entries[0][0].value:
            return replace(matrix, factor=matrix.entries[0][0].value, exact=self.factor is not None)
        if self.factor is None:
            return matrix
        if matrix.name.base.rstrip("′") in _STIFFNESS:
            return replace(matrix, factor=self.factor, exact=True)
        return replace(matrix, factor=ONE, exact=True) if matrix.name.base == "T" else matrix

    def first_block(self, element: Element) -> MatrixLine:
        """An axial bar's [k_ii], as EA/L times the products of its cosines."""
        size, (stiffness,) = len(element.slots) // 2, element.local.coefficients.values()
        block = replace(_cut(element.stiffness.result, range(size)), name=Share(element, 0, 0).name, row_labels=())
        source = replace(block, factor=stiffness.value, exact=self.factor is not None)
        return MatrixLine(self.matrix(block), (plus(source),))

    def operation(self, operation: MatrixLine | System) -> MatrixLine | System:
        if isinstance(operation, System):
            return replace(operation, matrix=self.matrix(operation.matrix))
        terms = tuple(Term(tuple(map(self.matrix, term.factors)), term.negative) for term in operation.terms)
        return MatrixLine(self.matrix(operation.result), terms)


def with_nodes(numbering: Numbering, element: Element) -> MatrixLine:
    """A bar's global matrix, labelled with the movements of its own nodes, which is where it goes in K."""
    labels = numbering.labels(element.slots)
    return replace(element.stiffness, result=replace(element.stiffness.result, row_labels=labels, column_labels=labels))


def force_groups(forces: BarForces) -> dict[int, MatrixLine]:
    """{f′} = [k′]{d′} + …, split into the groups of rows that do not couple, by their first direction.

    Groups in which nothing acts are left out.
    """
    groups = {}
    for directions in _UNCOUPLED:
        rows = [i for i, (_, direction) in enumerate(forces.element.components) if direction in directions]
        terms = [Term(tuple(_cut(matrix, rows) for matrix in term.factors)) for term in forces.local.terms]
        if acting := tuple(term for term in terms if all(any(matrix.nonzero) for matrix in term.factors)):
            groups[directions[0]] = MatrixLine(_cut(forces.local.result, rows), acting)
    return groups


def without_still(ties: Ties) -> MatrixLine:
    """[C]ᵗ[K*][C] without the movements that rigid bars hold at zero."""
    rows = [i for i, row in enumerate(ties.matrix.nonzero) if row]
    moving = replace(ties.matrix, entries=tuple(ties.matrix.entries[i] for i in rows), row_labels=())
    return MatrixLine(ties.condensed.result, (plus(moving.transposed(), _cut(ties.assembly.reduced, rows), moving),))


def as_quotient(system: System) -> Line:
    """A system of one equation."""
    (unknown,), (load,), (stiffness,) = system.result.column, system.right.column, system.matrix.column
    assert isinstance(unknown, Line)
    return Line(unknown.name, Leaf(load.value) / stiffness, unknown.unit)


def as_equations(ties: Ties, system: System) -> Resolution:
    """A system too wide for the page, row by row and without its zeros."""
    numbering = ties.assembly.numbering
    lines = [entry for entry in system.result.column if isinstance(entry, Line)]
    unknowns = [Unknown(line.name, line.unit) for line in lines]
    equations = []
    for i, (slot, row, load) in enumerate(zip(ties.unknowns, system.matrix.nonzero, system.right.column)):
        terms = {unknowns[j]: _nameless(entry.value) for j, entry in row.items()}
        label = Name("δW", str(i + 1)) if ties.tied else numbering.balance(slot)
        equations.append(Equation(label, terms, _nameless(-load.value)))
    return Resolution(tuple(equations), dict(zip(unknowns, lines)), system)


def turned_blocks(element: Element) -> list[MatrixLine]:
    """[λ]ᵗ[k′][λ] for each 3×3 block of a space bar that is no repeat, opposite or transpose of an earlier one."""
    axes, seen, lines = element.orientation.axes, [], []
    for row in range(4):
        for column in range(row, 4):
            local = _block(element.local.matrix, row, column)
            forms = [local.values, [list(entries) for entries in zip(*local.values)]]
            forms += [[[-value for value in entries] for entries in form] for form in forms]
            if any(local.nonzero) and not any(form in seen for form in forms):
                seen.append(local.values)
                lines.append(
                    MatrixLine(_block(element.stiffness.result, row, column), (plus(axes.transposed(), local, axes),))
                )
    return lines


def by_triples(element: Element, line: MatrixLine) -> MatrixLine:
    """A space bar's [T]{d} or [T]ᵗ{f′}, with each vector's four triples side by side so that [λ] does for [T]."""
    turn, source = line.terms[0].factors
    axes = element.orientation.axes if turn is element.transformation else element.orientation.axes.transposed()

    def folded(vector: Matrix) -> Matrix:
        return Matrix(vector.name, tuple(tuple(vector.column[axis::3]) for axis in range(3)))

    return MatrixLine(folded(line.result), (plus(axes, folded(source)),))


def _cut(matrix: Matrix, rows: Sequence[int]) -> Matrix:
    columns = rows if matrix.shape[1] > 1 else [0]
    entries = tuple(tuple(matrix.entries[i][j] for j in columns) for i in rows)
    return Matrix(matrix.name, entries, tuple(matrix.row_labels[i] for i in rows if matrix.row_labels))


def _nameless(value: Num) -> Expr:
    return NOTHING if not value else -Leaf(-value) if value.sign() < 0 else Leaf(value)


def _block(matrix: Matrix, row: int, column: int) -> Matrix:
    entries = tuple(entries[3 * column :][:3] for entries in matrix.entries[3 * row :][:3])
    return Matrix(Name(matrix.name.base, f"{row + 1}{column + 1}", matrix.name.sub), entries)
