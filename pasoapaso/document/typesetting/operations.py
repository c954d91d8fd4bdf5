"""Matrix products, inverses and systems, with operands precise enough to give the printed result."""

from collections.abc import Callable, Sequence
from itertools import islice

from ...algebra import linear
from ...algebra.linear import Row
from ...algebra.number import ONE, ZERO
from ...algebra.symbolic import as_monomial, sampled
from ...steps.line import Name
from ...steps.matrix import Inversion, Matrix, MatrixLine, System
from ..layout.displays import Side, after, display, wraps
from ..layout.grids import Grid
from ..nodes.base import Text, spelling
from ..nodes.blocks import Matrices
from ..nodes.maths import (
    EQUALS,
    NEGATIVE,
    SPACE,
    THIN,
    TIMES,
    Fraction,
    Marked,
    Scripted,
    Sign,
    integer,
    joined,
    separated,
    signed_sum,
)
from .matrices import Printed, inverse_pieces, matrix_name, printed_pieces, rounded, title_of
from .names import set_name
from .precision import fewest_digits, is_involved, meets
from .printer import Printer

Operation = MatrixLine | Inversion | System
Redo = Callable[[list[list[Row]]], list[Row]]

_IMPLIES = Sign("⇒", SPACE, 2 * SPACE)


def operands_of(operation: Operation) -> list[Matrix]:
    if isinstance(operation, MatrixLine):
        return [matrix for term in operation.terms for matrix in term.factors]
    if isinstance(operation, System):
        return [operation.matrix, operation.right]
    if by_hand := operation.cofactors:
        return [Matrix(Name("C"), by_hand.entries), Matrix.vector(by_hand.determinant.name, [by_hand.determinant])]
    return [operation.source]


def heading_of(operation: Operation) -> Text:
    """The operation in letters."""
    result = title_of(operation.result)
    if isinstance(operation, System):
        return joined(title_of(operation.matrix), THIN, result, " ", EQUALS, title_of(operation.right))
    if isinstance(operation, Inversion):
        inverse = Scripted(matrix_name(operation.source.name, is_vector=False), sup=integer(-1))
        formula = signed_sum([(operation.negative, inverse)])
    else:
        formula = signed_sum([(t.negative, separated(THIN, map(title_of, t.factors))) for t in operation.terms])
    return result if spelling(formula) == spelling(result) else joined(result, " ", EQUALS, formula)


def set_operation(printer: Printer, operation: Operation, with_operands: bool = True) -> Matrices:
    result = rounded(printer, operation.result)
    if isinstance(operation, System):
        return _system(printer, operation, result, with_operands)
    head = Side("letters", [heading_of(operation)])
    answer = Side("result", after(EQUALS, printed_pieces(printer, result)))
    if not with_operands:
        return display([head, answer])
    if isinstance(operation, Inversion):
        pieces = after(NEGATIVE if operation.negative else "", _inverse_operands(printer, operation, result))
    else:
        pieces = _sum_of_products(printer, operation, result)
    return display([head, Side("numbers", after(EQUALS, pieces)), answer], "operation")


def _inverse_operands(printer: Printer, inversion: Inversion, result: Printed) -> list[Text]:
    if not inversion.cofactors:
        (source,) = _precise(printer, inversion, result, lambda values: _inverse(values[0], inversion.negative))
        return inverse_pieces(printer, source)
    cofactors, determinant = _precise(printer, inversion, result, lambda values: _divided(inversion, *values))
    over = Fraction(integer(1), printer.box(determinant.entries[0][0]).node)
    return after(joined(over, TIMES if cofactors.factor else THIN), printed_pieces(printer, cofactors, labels=False))


def _sum_of_products(printer: Printer, line: MatrixLine, result: Printed) -> list[Text]:
    operands = iter(_precise(printer, line, result, lambda values: _combine(line, values)))
    pieces: list[Text] = []
    for term in line.terms:
        grids: list[Text] = []
        for operand in islice(operands, len(term.factors)):
            following = printed_pieces(printer, operand, labels=False)
            grids += after(TIMES if grids and (operand.factor or wraps([*grids, *following])) else "", following)
        pieces += after(Sign("−") if term.negative else Sign("+") if pieces else "", grids)
    return pieces


def _system(printer: Printer, system: System, result: Printed, with_operands: bool) -> Matrices:
    conclusion = joined(_IMPLIES, title_of(system.result), SPACE, EQUALS)
    solution = Side("result", after(conclusion, printed_pieces(printer, result)))
    if not with_operands:
        return display([Side("letters", [heading_of(system)]), solution])
    matrix, right = _precise(printer, system, result, lambda values: _solution(*values))
    return display([_stated(printer, system, matrix, right), solution], "system")


def set_unsolved(printer: Printer, system: System) -> Matrices:
    return display([_stated(printer, system, rounded(printer, system.matrix), rounded(printer, system.right))])


def _stated(printer: Printer, system: System, matrix: Printed, right: Printed) -> Side:
    (unknowns,) = Grid([[set_name(label)] for label in system.result.row_labels]).parts()
    pieces = [*printed_pieces(printer, matrix, labels=False), Marked(unknowns, "unknowns")]
    return Side("numbers", pieces + after(EQUALS, printed_pieces(printer, right, labels=False)))


def _precise(printer: Printer, operation: Operation, result: Printed, redo: Redo) -> list[Printed]:
    """The operands, with the digits that the result needs."""
    operands = operands_of(operation)
    values = [
        entry.value for matrix in (*operands, operation.result) for row in matrix.nonzero for entry in row.values()
    ]
    by_samples = is_involved(values) or not isinstance(operation, MatrixLine) and not all(map(as_monomial, values))
    scale = result.factor.value.inverse() if result.factor else ONE
    scale = sampled(scale) if by_samples else scale
    zero = printer.write(ZERO)
    printed: list[Printed] = []

    def attempt(extra: int) -> bool:
        printed[:] = [rounded(printer, matrix, extra) for matrix in operands]
        if all(operand.is_exact() for operand in printed) and (not result.factor or _has_exact_factor(result)):
            return True
        redone = redo([operand.values(by_samples) for operand in printed])
        return all(
            meets(row.get(j, ZERO) * scale, written.get(j, zero))
            for row, written in zip(redone, result.entries)
            for j in row.keys() | written.keys()
        )

    fewest_digits(attempt)
    return printed


def _has_exact_factor(printed: Printed) -> bool:
    return printed.matrix.factor is None or (
        printed.factor is not None and printed.factor.value == printed.matrix.factor
    )


def _combine(line: MatrixLine, values: list[list[Row]]) -> list[Row]:
    operands = iter(values)
    total: list[Row] = [{} for _ in line.result.entries]
    for term in line.terms:
        factors = [next(operands) for _ in term.factors]
        product = factors.pop()
        while factors:
            product = [_mix(row, product) for row in factors.pop()]
        total = [_mix({0: ONE, 1: -ONE if term.negative else ONE}, rows) for rows in zip(total, product)]
    return total


def _mix(weights: Row, rows: Sequence[Row]) -> Row:
    mixed: Row = {}
    for k, weight in weights.items():
        for j, value in rows[k].items():
            mixed[j] = mixed.get(j, ZERO) + weight * value
    return mixed


def _inverse(rows: list[Row], negative: bool) -> list[Row]:
    size, unit = len(rows), -ONE if negative else ONE
    columns = linear.solve(rows, [[unit if i == j else ZERO for i in range(size)] for j in range(size)])
    return [dict(enumerate(row)) for row in zip(*columns)]


def _divided(inversion: Inversion, cofactors: list[Row], determinant: list[Row]) -> list[Row]:
    divisor = -determinant[0][0] if inversion.negative else determinant[0][0]
    return [{j: value / divisor for j, value in row.items()} for row in cofactors]


def _solution(rows: list[Row], right: list[Row]) -> list[Row]:
    return [{0: value} for value in linear.solve(rows, [[row.get(0, ZERO) for row in right]])[0]]
