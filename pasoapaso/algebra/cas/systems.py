"""Linear systems whose entries hold letters, by sympy's elimination."""

from collections.abc import Sequence

from sympy.polys.matrices import DomainMatrix

from ..number import Num, num
from .rings import NUMBERS

Row = dict[int, Num]


def row_reduced(rows: Sequence[Row], order: Sequence[int]) -> dict[int, Row] | None:
    """The reduced echelon form with its columns in this order: each row by the column of its pivot, and without it.

    Any further columns are right-hand sides, and None means that they contradict the rest.
    """
    columns = [*order, *sorted({column for row in rows for column in row} - set(order))]
    places = {column: place for place, column in enumerate(columns)}
    entries = ({places[column]: value for column, value in row.items() if value} for row in rows)
    matrix = DomainMatrix(dict(enumerate(filter(None, entries))), (len(rows), len(columns)), NUMBERS)
    # Dividing as it goes lets our numbers cancel and count the effort, which the fraction-free methods would not.
    echelon, pivots = matrix.rref(method="GJ")
    if any(pivot >= len(order) for pivot in pivots):
        return None
    found = [{columns[j]: num(value) for j, value in echelon.rep[i].items() if j != p} for i, p in enumerate(pivots)]
    return {columns[pivot]: row for pivot, row in zip(pivots, found)}
