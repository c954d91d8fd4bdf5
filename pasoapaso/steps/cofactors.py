"""The cofactors and the determinant of a small symmetric matrix, as worked lines."""

from __future__ import annotations

from collections.abc import Sequence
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

    def times(first: tuple[int, int], second: tuple[int, int]) -> Expr:
        # By symmetry the upper triangle names every entry, and a pair of twins is a square.
        a, b = (rows[min(place)][max(place)] for place in (first, second))
        return NOTHING if not (a.value and b.value) else a**2 if a is b else product(a, b)

    worked: dict[tuple[int, int], Line] = {}
    if size == 2:
        entries: tuple[tuple[Expr, ...], ...] = (rows[1][1], -rows[0][1]), (-rows[0][1], rows[0][0])
        expansion = times((0, 0), (1, 1)) - times((0, 1), (1, 0))
    else:
        for i in range(size):
            for j in range(i, size):
                # Taken in cyclic order, the other rows and columns already carry the sign (−1)^(i+j).
                (p, q), (r, s) = (((k + 1) % size, (k + 2) % size) for k in (i, j))
                worked[i, j] = Line(Name("C", f"{i + 1}{j + 1}"), times((p, r), (q, s)) - times((p, s), (q, r)))
        entries = tuple(tuple(worked[min(i, j), max(i, j)] for j in range(size)) for i in range(size))
        expansion = total(product(entry, cofactor) for entry, cofactor in zip(rows[0], entries[0]))
    return Cofactors(entries, tuple(worked.values()), Line(Name(f"det [{name.base}{name.sup}]"), expansion))
