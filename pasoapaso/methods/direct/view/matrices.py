"""The direct stiffness method's matrices and systems, cut or rewritten so that they fit the page."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ....algebra.number import Num
from ....algebra.symbolic import as_monomial, monomial
from ....model import RX, RY, RZ, X, Y, Z
from ....steps.equation import Equation, Resolution, Unknown
from ....steps.line import NOTHING, Expr, Leaf, Line, Name, Negative, Product, Sum, opposite, total
from ....steps.matrix import Matrix, MatrixLine, System, Term, plus
from ..elements import Element
from ..end_forces import BarForces
from ..numbering import Numbering
from ..ties import Ties

_UNCOUPLED = ((X, RX), (Y, RZ), (Z, RY))


def global_matrix(numbering: Numbering, twins: Sequence[Element]) -> MatrixLine:
    """[T]ᵗ[k′][T] under the first bar's name. That of a single bar is labelled with the rows of K where it goes."""
    element = twins[0]
    turn, result = element.transformation, element.stiffness.result
    local = replace(element.local.matrix, name=Name("k′", element.bar.name))
    if len(twins) == 1:
        labels = numbering.labels(element.slots)
        result = replace(result, row_labels=labels, column_labels=labels)
    return MatrixLine(replace(result, name=Name("k", element.bar.name)), (plus(turn.transposed(), local, turn),))


def force_groups(forces: BarForces) -> dict[int, MatrixLine]:
    """{F′} = [k′]{d′} + …, split into the groups of rows that do not couple, by their first direction.

    Groups in which nothing acts are left out.
    """
    groups = {}
    for directions in _UNCOUPLED:
        rows = [i for i, (_, direction) in enumerate(forces.element.components) if direction in directions]
        terms = [Term(tuple(cut(matrix, rows) for matrix in term.factors)) for term in forces.local.terms]
        if acting := _acting(terms):
            groups[directions[0]] = MatrixLine(cut(forces.local.result, rows), acting)
    return groups


def without_zeros(line: MatrixLine) -> MatrixLine:
    return replace(line, terms=_acting(line.terms) or line.terms)


def without_still(ties: Ties) -> MatrixLine:
    """[Γ]ᵗ[K*][Γ] without the movements that rigid bars hold at zero."""
    rows = [i for i, row in enumerate(ties.matrix.nonzero) if row]
    moving = replace(ties.matrix, entries=tuple(ties.matrix.entries[i] for i in rows), row_labels=())
    return MatrixLine(ties.condensed.result, (plus(moving.transposed(), cut(ties.assembly.reduced, rows), moving),))


def as_number(matrix: Matrix) -> Line:
    """The only entry of a matrix, under the matrix's name."""
    (entry,) = matrix.column
    return Line(matrix.name, entry.formula if isinstance(entry, Line) else entry)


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


def simplified(row: Line) -> Line:
    """A row of a product as one flat sum, without the EI or EA that cancels in each of its terms."""
    return Line(row.name, _simplified(row.formula), row.unit)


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


def is_space_bar(element: Element) -> bool:
    """Whether it has all twelve movements."""
    return len(element.components) == 12


def turns_by_triples(element: Element) -> bool:
    """Whether its [T] is [λ] four times over."""
    return is_space_bar(element) and not element.orientation.at_supports


def by_triples(element: Element, line: MatrixLine) -> MatrixLine:
    """A space bar's [T]{d} or [T]ᵗ{F′}, with each vector's four triples side by side so that [λ] does for [T]."""
    turn, source = line.terms[0].factors
    axes = element.orientation.axes if turn is element.transformation else element.orientation.axes.transposed()

    def folded(vector: Matrix) -> Matrix:
        return Matrix(vector.name, tuple(tuple(vector.column[axis::3]) for axis in range(3)))

    return MatrixLine(folded(line.result), (plus(axes, folded(source)),))


def cut(matrix: Matrix, rows: Sequence[int]) -> Matrix:
    """These rows of a vector, or these rows and columns of a square matrix."""
    columns = rows if matrix.shape[1] > 1 else [0]
    entries = tuple(tuple(matrix.entries[i][j] for j in columns) for i in rows)
    return Matrix(matrix.name, entries, tuple(matrix.row_labels[i] for i in rows if matrix.row_labels))


def _simplified(expr: Expr) -> Expr:
    if isinstance(expr, Sum):
        return total(map(_simplified, expr.parts))
    if isinstance(expr, Negative):
        return opposite(_simplified(expr.parts[0]))
    if isinstance(expr, Product) and len(expr.parts) == 2 and not expr.value.symbols:
        stiffness, movement = (part.value for part in expr.parts)
        if stiffness.symbols and (term := as_monomial(stiffness)):
            return Leaf(stiffness / monomial(term[1])) * Leaf(movement * monomial(term[1]))
    return expr


def _acting(terms: Sequence[Term]) -> tuple[Term, ...]:
    return tuple(term for term in terms if all(any(matrix.nonzero) for matrix in term.factors))


def _nameless(value: Num) -> Expr:
    return NOTHING if not value else -Leaf(-value) if value.sign() < 0 else Leaf(value)


def _block(matrix: Matrix, row: int, column: int) -> Matrix:
    entries = tuple(entries[3 * column :][:3] for entries in matrix.entries[3 * row :][:3])
    return Matrix(Name(matrix.name.base, f"{row + 1}{column + 1}", matrix.name.sub), entries)
