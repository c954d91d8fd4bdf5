"""How the direct stiffness method's matrices are set on the page: common factors, letters, and 3×3 blocks."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from ...algebra.matrix import Matrix, MatrixLine, System, Term, plus
from ...algebra.number import ONE, Num, Ratio, surd_parts
from ...algebra.rounding import common_fraction
from ...algebra.symbolic import as_monomial, monomial
from ...algebra.worked import NOTHING, Expr, Name, Quantity
from ...mechanics.bar_matrices import Coefficient, Component, local_rows
from ...mechanics.fixed_end import Pinned
from ...methods.direct import DirectSolution
from ...methods.direct.elements import Element
from ...model import Kind

_LARGEST_WHOLE = 100  # a factor that leaves larger numbers in the matrix helps nobody
_STIFFNESS = ("k", "K")


@dataclass(frozen=True, eq=False)
class Setting:
    solution: DirectSolution

    @cached_property
    def factor(self) -> Num | None:
        """What every stiffness has in common, if taking it out leaves small whole numbers and one root at most."""
        matrices = {element.stiffness.result for element in self.solution.assembly.elements.values()}
        values = [entry.value for matrix in matrices for row in matrix.nonzero for entry in row.values()]
        values += [spring.value for spring in self.solution.numbering.springs.values()]
        if not values or not values[0].symbols:
            return None
        terms = [term for value in values if (term := as_monomial(value))]
        if len(terms) < len(values) or len({powers for _, powers in terms}) > 1:
            return None
        parts = [item for coefficient, _ in terms for item in surd_parts(coefficient).items()]
        if not all(isinstance(part, Ratio) for _, part in parts) or len({root for root, _ in parts} - {1}) > 1:
            return None
        common, letters = common_fraction([coefficient for coefficient, _ in terms]), terms[0][1]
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

    def operation(self, operation: MatrixLine | System) -> MatrixLine | System:
        if isinstance(operation, System):
            return replace(operation, matrix=self.matrix(operation.matrix))
        terms = tuple(Term(tuple(map(self.matrix, term.factors)), term.negative) for term in operation.terms)
        return MatrixLine(self.matrix(operation.result), terms)


def in_letters(kind: Kind, components: Sequence[Component], pinned: Pinned, *, rigid: bool = False) -> list[list[Expr]]:
    """A bar's local matrix, as formulas of its length and rigidities."""

    def operand(coefficient: Coefficient) -> Expr:
        if rigid and coefficient.rigidity == "EA":
            return NOTHING
        rigidity = "EIz" if kind is Kind.SPACE_FRAME and coefficient.rigidity == "EI" else coefficient.rigidity
        return coefficient.formula(Quantity(Name(rigidity), ONE), Quantity(Name("L"), ONE))

    return [list(row) for row in local_rows(components, pinned, operand)]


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


def _block(matrix: Matrix, row: int, column: int) -> Matrix:
    entries = tuple(entries[3 * column :][:3] for entries in matrix.entries[3 * row :][:3])
    return Matrix(Name(matrix.name.base, f"{row + 1}{column + 1}", matrix.name.sub), entries)
