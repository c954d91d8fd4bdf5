"""The cofactors and the determinant of a small symmetric matrix, as worked lines."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from .line import NOTHING, Expr, Line, Name, product, total

LARGEST = 3


@dataclass(frozen=True, eq=False)
class Cofactors:
    entries: tuple[tuple[Expr, ...], ...]
    worked: tuple[Line, ...]  # the upper triangle; none for two rows, whose cofactors are the entries themselves
    determinant: Line


def cofactors_of(name: Name, rows: Sequence[Sequence[Expr]]) -> Cofactors:
    """Those of a small symmetric matrix, and its determinant by the first row."""
    size = len(rows)

    def entry(i: int, j: int) -> Expr:
        return rows[min(i, j)][max(i, j)]  # by symmetry the upper triangle names every entry

    worked: dict[tuple[int, int], Line] = {}
    if size == 2:
        entries: tuple[tuple[Expr, ...], ...] = (rows[1][1], -rows[0][1]), (-rows[0][1], rows[0][0])
        expansion = _times(entry(0, 0), entry(1, 1)) - _times(entry(0, 1), entry(1, 0))
    else:
        for i in range(size):
            for j in range(i, size):
                worked[i, j] = Line(Name("cof", f"{i + 1}{j + 1}"), cofactor(entry, i, j))
        entries = tuple(tuple(worked[min(i, j), max(i, j)] for j in range(size)) for i in range(size))
        expansion = total(product(*pair) for pair in zip(rows[0], entries[0]))
    return Cofactors(entries, tuple(worked.values()), Line(Name(f"det [{name.base}{name.sup}]"), expansion))


def cofactor(entry: Callable[[int, int], Expr], i: int, j: int) -> Expr:
    """In a matrix of three rows. Taken in cyclic order, the other rows and columns carry the sign (−1)^(i+j)."""
    (p, q), (r, s) = (((k + 1) % LARGEST, (k + 2) % LARGEST) for k in (i, j))
    return _times(entry(p, r), entry(q, s)) - _times(entry(p, s), entry(q, r))


def _times(first: Expr, second: Expr) -> Expr:
    """A pair of twins is a square."""
    return NOTHING if not (first.value and second.value) else first**2 if first is second else product(first, second)
