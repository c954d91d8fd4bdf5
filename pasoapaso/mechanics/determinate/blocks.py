"""The smallest system that can be solved on its own, for when no equation or pair of equations is enough."""

from __future__ import annotations

from collections.abc import Container, Sequence
from typing import TypeVar

from ...algebra import linear
from ...steps.equation import Equation, Unknown
from .balances import Balance
from .parts import components

E = TypeVar("E", Balance, Equation)


def smallest_system(balances: Sequence[E], found: Container[Unknown]) -> list[E]:
    """`balances` must determine all the unknowns not `found`."""
    unsolved = {balance: [unknown for unknown in balance.terms if unknown not in found] for balance in balances}
    shortest = sorted((balance for balance in balances if unsolved[balance]), key=lambda b: len(unsolved[b]))
    column: dict[Unknown, int] = {}
    rows = [{column.setdefault(u, len(column)): b.terms[u].value for u in unsolved[b]} for b in shortest]
    square = [shortest[position] for position in linear.independent(rows)]
    solver = _matched(square, unsolved)
    # An equation needs the equations that give its other unknowns, and those need theirs.
    needs = {balance: [solver[unknown] for unknown in unsolved[balance]] for balance in square}
    systems = [components([first], needs.__getitem__)[0] for first in square]
    smallest = min(systems, key=len)
    chosen = set(smallest)
    return [balance for balance in balances if balance in chosen]


def _matched(square: list[E], unsolved: dict[E, list[Unknown]]) -> dict[Unknown, E]:
    """A different equation for each unknown, by augmenting paths."""
    solver: dict[Unknown, E] = {}
    solved: dict[E, Unknown] = {}
    for first in square:
        reached_from = dict.fromkeys(unsolved[first], first)
        queue = list(reached_from)
        for unknown in queue:
            if unknown not in solver:
                break
            fresh = [other for other in unsolved[solver[unknown]] if other not in reached_from]
            reached_from.update(dict.fromkeys(fresh, solver[unknown]))
            queue += fresh
        free: Unknown | None = unknown
        while free is not None:
            balance = solver[free] = reached_from[free]
            released = solved.get(balance)
            solved[balance], free = free, released
    return solver
