"""Matrix products, inverses and systems, with operands precise enough to give the printed result.

The classes say what each stage is: `mn` the operands, `mr` the result.
"""

from collections.abc import Callable, Sequence
from itertools import islice
from typing import NamedTuple

from ...algebra import linear
from ...algebra.linear import Row
from ...algebra.number import ONE, ZERO
from ...algebra.symbolic import as_monomial, sampled
from ...steps.line import Name
from ...steps.matrix import Inversion, Matrix, MatrixLine, System
from .grids import Grid
from .markup import EQUALS, SMALLEST, SPACE, THIN, TIMES, WIDTH, fraction, scaled, signed_sum, width
from .matrices import Printed, inverse_pieces, printed_pieces, rounded, title_of
from .names import name_html
from .precision import fewest_digits, is_involved, meets
from .printer import Printer

_COMFORTABLE = 0.8  # the smallest scale worth using just to save a line
_ROOM = WIDTH - 1
_SHORT_HEADING = 4.0  # in ems: just a name, which would look lost on a line of its own

Operation = MatrixLine | Inversion | System
Redo = Callable[[list[list[Row]]], list[Row]]


class Stage(NamedTuple):
    """What stands between two signs. The line may break between its pieces."""

    kind: str
    pieces: list[str]


def display(stages: Sequence[Stage], kind: str = "") -> str:
    """Stages in a row, in type small enough for the widest piece, or for the whole row if little is lost by it."""
    sizes = [[width(piece) + 0.3 for piece in stage.pieces] for stage in stages]
    whole, widest_stage = sum(map(sum, sizes)), max(map(sum, sizes))
    if kind and stages[0].kind == "ml" and sizes[0][0] > _SHORT_HEADING and _ROOM / whole < _COMFORTABLE:
        # The operation in letters gets a line of its own, which stays on the page of its numbers.
        return f'<div class="matrices antes">{stages[0].pieces[0]}</div>{display(stages[1:], kind)}'
    scale = max(min(1.0, _ROOM / max(map(max, sizes))), SMALLEST / 2)
    for span in (whole, widest_stage):
        if _ROOM / span >= _COMFORTABLE:
            scale = min(scale, _ROOM / span)
            break
    else:
        scale = min(scale, _COMFORTABLE)
    html = ""
    for stage, size in zip(stages, sizes):
        pieces = " ".join(f'<span class="t">{piece}</span>' for piece in stage.pieces)
        fits = sum(size) * scale <= _ROOM + 1e-6
        html += f' <span class="{stage.kind}{"" if fits else " larga"}">{pieces}</span>'
    return f'<div class="matrices{" " * bool(kind)}{kind}"{scaled(scale)}>{html.lstrip()}</div>'


def after(sign: str, pieces: list[str]) -> list[str]:
    return [sign + pieces[0], *pieces[1:]]


def operands_of(operation: Operation) -> list[Matrix]:
    if isinstance(operation, MatrixLine):
        return [matrix for term in operation.terms for matrix in term.factors]
    if isinstance(operation, System):
        return [operation.matrix, operation.right]
    if by_hand := operation.cofactors:
        return [Matrix(Name("C"), by_hand.entries), Matrix.vector(by_hand.determinant.name, [by_hand.determinant])]
    return [operation.source]


def heading_of(operation: Operation) -> str:
    """The operation in letters."""
    result = title_of(operation.result)
    if isinstance(operation, System):
        return f"{title_of(operation.matrix)}{THIN}{result} {EQUALS}{title_of(operation.right)}"
    if isinstance(operation, Inversion):
        formula = "−" * operation.negative + title_of(operation.source).replace("{", "[").replace("}", "]")
        formula += "<sup>−1</sup>"
    else:
        formula = signed_sum([(term.negative, THIN.join(map(title_of, term.factors))) for term in operation.terms])
    return result if formula == result else f"{result} {EQUALS}{formula}"


def operation_html(printer: Printer, operation: Operation, with_operands: bool = True) -> str:
    result = rounded(printer, operation.result)
    head, answer = Stage("ml", [heading_of(operation)]), printed_pieces(printer, result)
    if isinstance(operation, System):
        return _system(printer, operation, result, with_operands)
    if not with_operands:
        return display([head, Stage("mr", after(EQUALS, answer))])
    if isinstance(operation, Inversion) and operation.cofactors:
        cofactors, determinant = _precise(printer, operation, result, lambda values: _divided(operation, *values))
        over = fraction("1", printer.box(determinant.entries[0][0]).html).html
        pieces = after(
            "−" * operation.negative + over + (TIMES if cofactors.factor else THIN),
            printed_pieces(printer, cofactors, labels=False),
        )
    elif isinstance(operation, Inversion):
        (source,) = _precise(printer, operation, result, lambda values: _inverse(values[0], operation.negative))
        pieces = after("−" * operation.negative, inverse_pieces(printer, source))
    else:
        operands = iter(_precise(printer, operation, result, lambda values: _combine(operation, values)))
        pieces = []
        for term in operation.terms:
            grids: list[str] = []
            for operand in islice(operands, len(term.factors)):
                following = printed_pieces(printer, operand, labels=False)
                wraps = sum(map(width, (*grids, *following))) > _ROOM / _COMFORTABLE
                grids += after(TIMES if grids and (operand.factor or wraps) else "", following)
            pieces += after(f"−{SPACE}" if term.negative else f"+{SPACE}" * bool(pieces), grids)
    return display([head, Stage("mn", after(EQUALS, pieces)), Stage("mr", after(EQUALS, answer))], "operacion")


def _system(printer: Printer, system: System, result: Printed, with_operands: bool) -> str:
    answer = printed_pieces(printer, result)
    solution = Stage("mr", after(f"{SPACE}⇒{SPACE}{SPACE}{title_of(system.result)}{SPACE}{EQUALS}", answer))
    if not with_operands:
        return display([Stage("ml", [heading_of(system)]), solution])
    matrix, right = _precise(printer, system, result, lambda values: _solution(*values))
    (unknowns,) = Grid([[name_html(label)] for label in system.result.row_labels]).parts()
    pieces = [*printed_pieces(printer, matrix, labels=False), f'<span class="incognitas">{unknowns}</span>']
    pieces += after(EQUALS, printed_pieces(printer, right, labels=False))
    return display([Stage("mn", pieces), solution], "sistema")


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
