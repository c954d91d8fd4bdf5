"""The distribution factors, and who takes up what their rounding leaves over."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from ...algebra.number import Num
from ...steps.line import Expr, Line, Name, Operand, total
from .columns import Layout


@dataclass(frozen=True, eq=False)
class Factors:
    """The distribution factors by column, rounded to `places`. Those of a node add up to one."""

    lines: Mapping[int, Line]
    places: int
    adjusted: frozenset[int]  # found as one minus the others, since the rounded quotients did not add up

    @cached_property
    def counts(self) -> dict[int, int]:
        return {position: count_of(line.value, self.places) for position, line in self.lines.items()}


def count_of(value: Num, places: int) -> int:
    """A number of `places` decimals, in units of its last digit."""
    return int((value * 10**places).decimal().to_integral_value())


def factors_of(layout: Layout, places: int) -> Factors:
    """The distribution factors, rounded to `places` so that each node's add up to 1."""
    lines: dict[int, Line] = {}
    adjusted: set[int] = set()
    for node, positions in layout.turning.items():
        whole, columns = layout.stiffness_sums[node], layout.columns
        own = {p: Line(Name("c", columns[p].label), columns[p].stiffness / whole, places=places) for p in positions}
        if excess := sum(count_of(line.value, places) for line in own.values()) - 10**places:
            odd = takers(layout, {p: float(line.value - line.formula.value) for p, line in own.items()}, excess)
            own |= {p: Line(own[p].name, left_over(1, own, odd), places=places) for p in odd}
            adjusted.update(odd)
        lines |= own
    return Factors(lines, places, frozenset(adjusted))


def takers(layout: Layout, errors: Mapping[int, float], excess: int) -> tuple[int, ...]:
    """Which of a node's rounded parts gives up their excess: the one that rounding moved furthest that way.

    Mirror nodes choose alike, and at a node on the axis a column shares it evenly with its twin.
    """
    twin, own = layout.twin, [p for p in errors if layout.columns[p].role != "cantilever"]
    groups = {p: (p, twin[p]) if twin[p] != p and twin[p] in errors else (p,) for p in own}
    even = [p for p in own if excess % len(groups[p]) == 0]
    chosen = max(even or own, key=lambda p: (errors[p] * excess, min(p, twin[p])))
    return groups[chosen] if even else (chosen,)


def left_over(whole: Operand, parts: Mapping[int, Expr], odd: tuple[int, ...]) -> Expr:
    """What the other parts leave of the whole for each of the `odd` ones."""
    return total([whole, *(-part for p, part in parts.items() if p not in odd)]) / len(odd)
