"""A bound on the work done on letters. It is counted, never timed, so every machine refuses the same exercises."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass

MOST_EFFORT = 3_000_000  # about as many microseconds of a modest processor


class TooComplex(ArithmeticError):
    """An expression in symbols has grown past what anybody could read."""


@dataclass
class _Budget:
    left: int
    outer: _Budget | None


_BUDGET: ContextVar[_Budget | None] = ContextVar("budget", default=None)


@contextmanager
def limited_effort(share: float = 1.0) -> Iterator[None]:
    """Raise TooComplex after this share of the most effort. What is spent within also counts for the limits outside."""
    token = _BUDGET.set(_Budget(int(MOST_EFFORT * share), _BUDGET.get()))
    try:
        yield
    finally:
        _BUDGET.reset(token)


def spend(effort: int) -> None:
    """Pay before working, so that a step too long to afford is never begun."""
    budget = _BUDGET.get()
    while budget:
        if budget.left < effort:
            raise TooComplex
        budget.left -= effort
        budget = budget.outer
