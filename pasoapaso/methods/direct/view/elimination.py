"""Gaussian elimination of a symmetric system as worked lines, where it is short enough to be done by hand."""

from __future__ import annotations

from typing import NamedTuple

from ....algebra.forms import forms_of, size_of
from ....algebra.number import Num
from ....algebra.symbolic import as_monomial, is_compound
from ....document.page import current
from ....steps.line import NOTHING, Expr, Leaf, Line, Name, Quantity, total
from ....steps.matrix import System

_MOST_UNKNOWNS = 6
_LONGEST_ENTRY = 60  # characters
_MOST_CHANGES = 10  # to the matrix; the loads and the unknowns take about as many lines again


class Stage(NamedTuple):
    """What changes in the later rows when one unknown is eliminated."""

    unknown: Name
    entries: list[Line]
    loads: list[Line]

    @property
    def changes(self) -> list[Line]:
        return self.entries + self.loads


class Elimination(NamedTuple):
    stages: list[Stage]
    unknowns: list[Line]  # from the last to the first; each is a movement times the matrix's factor, if it has one
    movements: list[Line]  # those over that factor; none without it

    @property
    def loads(self) -> list[Line]:
        return [load for stage in self.stages for load in stage.loads]


def elimination(system: System, factor: Num) -> Elimination | None:
    """`factor` stands before the matrix. None for a long one, or one whose entries in letters would grow long."""
    size = system.matrix.shape[0]
    if size > _MOST_UNKNOWNS:
        return None
    upper: dict[tuple[int, int], Expr] = {
        (i, j): Leaf(entry.value / factor)
        for i, row in enumerate(system.matrix.nonzero)
        for j, entry in row.items()
        if j >= i
    }
    loads: dict[int, Expr] = {i: Leaf(load.value) for i, load in enumerate(system.right.column) if load.value}
    stages = []
    for p, unknown in enumerate(system.result.row_labels):
        if not all(_is_short(entry.value) for entry in upper.values()):
            return None
        stages.append(_eliminate(p, unknown, upper, loads))
    if sum(len(stage.entries) for stage in stages) > _MOST_CHANGES:
        return None
    found: dict[int, Line] = {}
    movements = []
    is_letter = (term := as_monomial(factor)) is not None and term[0] == 1 and len(term[1]) == 1
    for i, solved in reversed(list(enumerate(system.result.column))):
        assert isinstance(solved, Quantity)
        known = (-upper[i, j] * found[j] for j in sorted(found) if (i, j) in upper)
        formula = total([loads.get(i, NOTHING), *known]) / upper[i, i]
        if factor == 1:
            found[i] = Line(solved.name, formula, solved.unit)
            continue
        found[i] = Line(Name("ξ", str(i + 1)), formula)
        movements.append(
            Line(solved.name, Leaf(formula.value / factor) if is_letter else found[i] / Leaf(factor), solved.unit)
        )
    return Elimination([stage for stage in stages if stage.entries], list(found.values()), movements[::-1])


def _is_short(value: Num) -> bool:
    if not is_compound(value):
        return True
    return sum(map(size_of, forms_of(value, current().printer.style.abbreviations))) <= _LONGEST_ENTRY


def _eliminate(p: int, unknown: Name, upper: dict[tuple[int, int], Expr], loads: dict[int, Expr]) -> Stage:
    """Updates `upper` and `loads`. By symmetry, row p also gives the entries below the pivot."""
    stage, pivot, mark = Stage(unknown, [], []), upper[p, p], f"({p + 1})"
    coupled = sorted(j for (i, j), entry in upper.items() if i == p < j and entry.value)
    for r in coupled:
        for s in (s for s in coupled if s >= r):
            share = upper[p, r] ** 2 if r == s else upper[p, r] * upper[p, s]
            stage.entries.append(Line(Name("η", f"{r + 1}{s + 1}", mark), upper.get((r, s), NOTHING) - share / pivot))
            upper[r, s] = stage.entries[-1]
        if loads.get(p, NOTHING).value:
            stage.loads.append(
                Line(Name("p", str(r + 1), mark), loads.get(r, NOTHING) - upper[p, r] * loads[p] / pivot)
            )
            loads[r] = stage.loads[-1]
    return stage
