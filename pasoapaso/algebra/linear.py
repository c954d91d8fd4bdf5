"""Sparse Gaussian elimination: solving, rank and null spaces.

A row is a dictionary from column to its non-zero entry. Where letters do more than scale it, sympy solves the system.
"""

from collections.abc import Iterable, Sequence
from decimal import localcontext
from typing import Any

from .letters import Powers, invert, join
from .number import CANCELLED_DIGITS, CONTEXT, ONE, ZERO, Num, approx
from .symbolic import as_monomial, has_divisor, monomial, terms_of

Row = dict[int, Num]
Grid = Sequence[Sequence[Num]]
_EXACT_UNKNOWNS = 24  # beyond this, exact fractions cost seconds and are too long to print
_Pivots = list[tuple[int, dict[int, Any]]]


class Singular(ArithmeticError):
    """The system has no single solution."""


def sparse(values: Iterable[Num]) -> Row:
    """The values that are not zero, by position."""
    return {column: value for column, value in enumerate(values) if value}


def dot(first: Iterable[Num], second: Iterable[Num]) -> Num:
    return sum((a * b for a, b in zip(first, second) if a and b), ZERO)


def length_of(vector: Sequence[Num]) -> Num:
    """Along an axis, no root is taken."""
    sides = [side for side in vector if side]
    return abs(sides[0]) if len(sides) == 1 else dot(sides, sides).sqrt()


def rank(rows: Sequence[Row], columns: int) -> int:
    """The rank at the symbols' sample values."""
    with localcontext(CONTEXT):
        return len(_eliminate(_decimals(rows), columns, None, True)[0])


def independent(rows: Sequence[Row]) -> list[int]:
    """The positions of the rows that are not combinations of earlier ones, at the symbols' sample values."""
    transposed: dict[int, Row] = {}
    for position, row in enumerate(rows):
        for column, value in row.items():
            transposed.setdefault(column, {})[position] = value
    with localcontext(CONTEXT):
        pivots, _ = _eliminate(_decimals(list(transposed.values())), len(rows), range(len(rows)), True)
    return [position for position, _ in pivots]


def null_space(rows: Sequence[Row], columns: int) -> dict[int, Row]:
    """A basis of the solutions of rows·x = 0, keyed by free column. The earliest possible columns are the free ones.

    Each vector is one at its own free column and zero at the others.
    """
    solved = _last_columns_first(rows, columns)
    assert solved is not None
    basis: dict[int, Row] = {free: {free: ONE} for free in range(columns) if free not in solved}
    for column, row in solved.items():
        for free, value in row.items():
            basis[free][column] = -value
    return basis


def particular(rows: Sequence[Row], right: Sequence[Num], columns: int) -> Row | None:
    """The solution of rows·x = right that is zero at the free columns of `null_space`; None if there is none."""
    extended = [{**row, columns: value} if value else row for row, value in zip(rows, right)]
    solved = _last_columns_first(extended, columns)
    return None if solved is None else {column: row[columns] for column, row in solved.items() if columns in row}


def _last_columns_first(rows: Sequence[Row], columns: int) -> dict[int, Row] | None:
    """Each pivot row, by its column. None if a right-hand side, which follows the columns, contradicts them."""
    if _has_letters(rows, columns):
        from .cas.systems import row_reduced

        return row_reduced(rows, range(columns - 1, -1, -1))
    decimal = _goes_decimal(rows, columns)
    with localcontext(CONTEXT):
        pivots, rest = _eliminate(_copy(rows, decimal), columns, range(columns - 1, -1, -1), decimal)
        return None if any(rest) else _back_substitute(pivots, decimal)


def _has_letters(rows: Sequence[Row], columns: int) -> bool:
    """Other than those that only scale its rows and columns."""
    left = [{column: value for column, value in row.items() if column < columns and value} for row in rows]
    return any(value.symbols for row in left for value in row.values()) and _symbol_scales(left) is None


def solve(rows: Sequence[Row], right: Sequence[Sequence[Num]]) -> list[list[Num]]:
    """The solution of a square system for each right-hand side in `right`."""
    scales = _symbol_scales(rows)
    if scales is None or any(has_divisor(value) for side in right for value in side):
        return _solve(rows, right)
    # Symbols that only scale rows and columns come out, and each product of symbols gets its own right-hand side.
    plain, row_scales, column_scales = scales
    sides: dict[tuple[int, Powers], list[Num]] = {}
    for index, side in enumerate(right):
        for position, value in enumerate(side):
            for powers, coefficient in terms_of(value).items():
                key = index, join(powers, invert(row_scales[position]))
                sides.setdefault(key, [ZERO] * len(rows))[position] = coefficient
    results = [[ZERO] * len(rows) for _ in right]
    for (index, powers), solution in zip(sides, _solve(plain, list(sides.values()))):
        for column, value in enumerate(solution):
            results[index][column] += value * monomial(join(powers, invert(column_scales[column])))
    return results


def inverse(grid: Grid) -> list[list[Num]]:
    size = len(grid)
    identity = [[ONE if i == j else ZERO for j in range(size)] for i in range(size)]
    return [list(row) for row in zip(*solve([sparse(row) for row in grid], identity))]


def _solve(rows: Sequence[Row], right: Sequence[Sequence[Num]]) -> list[list[Num]]:
    size = len(rows)
    extended = [{**row, **{size + k: side[i] for k, side in enumerate(right) if side[i]}} for i, row in enumerate(rows)]
    if _has_letters(rows, size):
        from .cas.systems import row_reduced

        emptiest_first = sorted(range(size), key=lambda column: sum(column in row for row in rows))
        solved = row_reduced(extended, emptiest_first) or {}
    else:
        decimal = _goes_decimal(extended, size)
        with localcontext(CONTEXT):
            solved = _back_substitute(_eliminate(_copy(extended, decimal), size, None, decimal)[0], decimal)
    if len(solved) < size:
        raise Singular
    return [[solved[i].get(size + k, ZERO) for i in range(size)] for k in range(len(right))]


def _symbol_scales(rows: Sequence[Row]) -> tuple[list[Row], dict[int, Powers], dict[int, Powers]] | None:
    """Write every entry as row scale × number × column scale, if that can be done."""
    plain: list[Row] = [{} for _ in rows]
    by_row: list[dict[int, Powers]] = [{} for _ in rows]
    by_column: dict[int, list[int]] = {}
    for i, row in enumerate(rows):
        for j, value in row.items():
            if (parts := as_monomial(value)) is None:
                return None
            plain[i][j], by_row[i][j] = parts
            by_column.setdefault(j, []).append(i)
    row_scales: dict[int, Powers] = {}
    column_scales: dict[int, Powers] = {}
    for first in range(len(rows)):
        pending = [] if first in row_scales else [first]
        row_scales.setdefault(first, ())
        while pending:
            i = pending.pop()
            for j, powers in by_row[i].items():
                if j not in column_scales:
                    column_scales[j] = join(powers, invert(row_scales[i]))
                    for k in by_column[j]:
                        if k not in row_scales:
                            row_scales[k] = join(by_row[k][j], invert(column_scales[j]))
                            pending.append(k)
                elif join(row_scales[i], column_scales[j]) != powers:
                    return None
    return plain, row_scales, column_scales


def _goes_decimal(rows: Sequence[Row], columns: int) -> bool:
    if columns <= _EXACT_UNKNOWNS:
        return False
    values = [value for row in rows for value in row.values()]
    return not any(value.symbols for value in values) and not all(abs(value) == 1 for value in values)


def _decimals(rows: Sequence[Row]) -> list[dict[int, Any]]:
    return [{column: entry for column, value in row.items() if (entry := value.decimal())} for row in rows]


def _copy(rows: Sequence[Row], decimal: bool) -> list[dict[int, Any]]:
    return _decimals(rows) if decimal else [{c: value for c, value in row.items() if value} for row in rows]


def _subtract(row: dict[int, Any], factor: Any, other: dict[int, Any], decimal: bool) -> None:
    for column, value in other.items():
        old = row.get(column)
        if old is None:
            row[column] = -(factor * value)
            continue
        new = old - factor * value
        if not new or (decimal and new.adjusted() < old.adjusted() - CANCELLED_DIGITS):
            del row[column]
        else:
            row[column] = new


def _eliminate(
    rows: list[dict[int, Any]], columns: int, order: Iterable[int] | None, decimal: bool
) -> tuple[_Pivots, list[dict[int, Any]]]:
    """The pivot rows, each divided by its pivot and without it, and the rows left over.

    Without an `order`, the emptiest column goes next, which keeps the rows sparse.
    """
    holders: dict[int, set[int]] = {column: set() for column in range(columns)}
    for position, row in enumerate(rows):
        for column in row:
            if column < columns:
                holders[column].add(position)
    pending = dict(enumerate(rows))
    queue = None if order is None else iter(order)
    pivots: _Pivots = []
    while holders:
        column = next(queue) if queue else min(zip(map(len, holders.values()), holders))[1]
        found = [position for position in holders.pop(column) if position in pending and column in rows[position]]
        if not found:
            continue
        chosen = _pivot_row(rows, found, column, decimal)
        row = pending.pop(chosen)
        scale = 1 / row.pop(column)
        row = {other: value * scale for other, value in row.items()}
        pivots.append((column, row))
        found.remove(chosen)
        for position in found:
            _subtract(rows[position], rows[position].pop(column), row, decimal)
        for other in row:
            if other in holders:
                holders[other].update(found)
                holders[other].discard(chosen)
    return pivots, list(pending.values())


def _pivot_row(rows: list[dict[int, Any]], found: list[int], column: int, decimal: bool) -> int:
    if decimal:
        floor = max(rows[position][column].adjusted() for position in found) - 2
        return min((len(rows[p]), p) for p in found if rows[p][column].adjusted() >= floor)[1]
    return min((len(terms_of(rows[p][column])), len(rows[p]), p) for p in found)[2]


def _back_substitute(pivots: _Pivots, decimal: bool) -> dict[int, Row]:
    """Each pivot row, left with entries in the free and right-hand columns alone."""
    solved: dict[int, dict[int, Any]] = {}
    for column, row in reversed(pivots):
        for other in [other for other in row if other in solved]:
            _subtract(row, row.pop(other), solved[other], decimal)
        solved[column] = row
    if decimal:
        return {column: {other: approx(value) for other, value in row.items()} for column, row in solved.items()}
    return solved
