"""The 12×12 stiffness matrix of a bar in its own axes. Every other bar matrix is some of its rows and columns."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import cache
from typing import Literal, NamedTuple

from ...algebra.dimension import Dimension
from ...model import RX, RY, RZ, Kind, X, Y, Z
from ...steps.line import NOTHING, Expr
from .fixed_end import Pinned

Component = tuple[int, int]  # an end of the bar, and a direction in its axes
Rigidity = Literal["EA", "GJ", "EI", "EIy"]
BEAM_DIRECTIONS = (Y, RZ)
# The two planes of bending. A positive rotation about z raises v ahead of it, but one about y lowers w.
PLANES: tuple[tuple[Rigidity, int, int, int], ...] = (("EI", Y, RZ, 1), ("EIy", Z, RY, -1))


class Coefficient(NamedTuple):
    """factor · rigidity / L^power."""

    rigidity: Rigidity
    factor: int = 1
    power: int = 1

    def formula(self, rigidity: Expr, length: Expr) -> Expr:
        return self.factor * rigidity / length**self.power

    @property
    def unit(self) -> Dimension:
        return Dimension(1, (0 if self.rigidity == "EA" else 2) - self.power)


def components_of(directions: Iterable[int]) -> tuple[Component, ...]:
    """The end and direction of each row of a bar's matrix, the first end's first."""
    directions = tuple(directions)
    return tuple((end, direction) for end in (0, 1) for direction in directions)


def local_directions(kind: Kind) -> tuple[int, ...]:
    """The directions, in a bar's own axes, in which a structure of this kind loads it."""
    return (X,) if kind.is_truss else kind.directions


@cache
def table(pinned: Pinned, turn: int = 1) -> dict[tuple[Component, Component], tuple[int, Coefficient]]:
    """The entries that are not zero, each as a sign and a coefficient. A pinned end releases bending only.

    `turn` is −1 where rotations and moments are positive clockwise.
    """
    entries = {}
    springs: tuple[tuple[int, Rigidity], ...] = ((X, "EA"), (RX, "GJ"))
    for direction, rigidity in springs:
        for i in (0, 1):
            for j in (0, 1):
                entries[(i, direction), (j, direction)] = 1 if i == j else -1, Coefficient(rigidity)
    fixed = [end for end in (0, 1) if not pinned[end]]
    shear, coupling, near = (12, 6, 4) if len(fixed) == 2 else (3, 3, 3)
    for rigidity, across, about, sense in PLANES if fixed else ():
        for i in (0, 1):
            for j in (0, 1):
                entries[(i, across), (j, across)] = 1 if i == j else -1, Coefficient(rigidity, shear, 3)
            for j in fixed:
                entry = turn * (-sense if i else sense), Coefficient(rigidity, coupling, 2)
                entries[(i, across), (j, about)] = entries[(j, about), (i, across)] = entry
        for i in fixed:
            for j in fixed:
                entries[(i, about), (j, about)] = 1, Coefficient(rigidity, near if i == j else 2)
    return entries


def local_rows(
    components: Sequence[Component], pinned: Pinned, operand: Callable[[Coefficient], Expr], turn: int = 1
) -> tuple[tuple[Expr, ...], ...]:
    """The matrix for these components, with `operand`'s expression for each coefficient."""
    entries = table(pinned, turn)

    def entry(row: Component, column: Component) -> Expr:
        if (row, column) not in entries:
            return NOTHING
        sign, coefficient = entries[row, column]
        found = operand(coefficient)
        return found if sign > 0 or found is NOTHING else -found

    return tuple(tuple(entry(row, column) for column in components) for row in components)
