"""The stresses of one named section, whose forces are read from its bar's laws."""

from __future__ import annotations

from functools import cached_property

from ...algebra.dimension import FORCE, LENGTH, MOMENT
from ...algebra.number import ZERO, Num
from ...mechanics.results import Law, Outcome, Stretch
from ...model import Bar, Exercise, Structure
from ...model.asked import NamedPoint
from ...steps.line import Line, Name, Quantity
from .navier import Cut, Navier, NormalStresses, polynomial_at


def sections_at(exercise: Exercise, place: str) -> list[NamedPoint]:
    """A point, or the end of each bar that bends at a node."""
    if place in exercise.points:
        return [exercise.points[place]]
    ends = exercise.structure.ends_at[place] if place in exercise.structure.nodes else ()
    return [NamedPoint(place, bar.name, bar.length if end else ZERO) for bar, end in ends if not bar.axial_only]


def sides_of(law: Law, x: Num) -> dict[int, Stretch]:
    """The stretch that holds a place, under 0; where the law jumps there, those before (−1) and after (1)."""
    holding = [piece for piece in law.stretches if piece.start <= x <= piece.stop]
    before, after = holding[0], holding[-1]
    return {0: before} if before.at(x) == after.at(x) else {-1: before, 1: after}


def read_from(outcome: Outcome, point: NamedPoint, key: str, side: int) -> list[Line]:
    """The substitution that gives a force there, where its law is not a constant."""
    law = outcome.laws[point.bar].get(key)
    piece = _on_side(law, point.at, side) if law else None
    if not piece or not any(piece.coefficients[1:]) or not point.at:
        return []
    x = Quantity(Name("x"), point.at, LENGTH, given=True)
    return [Line(Name(key), polynomial_at(piece.coefficients, x), MOMENT if key == "M" else FORCE)]


def _on_side(law: Law, x: Num, side: int) -> Stretch:
    sides = sides_of(law, x)
    return sides[side if side in sides else 0]


class AtPoint(NormalStresses):
    """Its only rivals are its two sides, where a load makes the forces jump."""

    def __init__(self, structure: Structure, bar: Bar, outcome: Outcome, navier: Navier, at: Num) -> None:
        super().__init__(structure, bar, outcome, navier)
        self._at = at
        self.has_axial, self.bends = any(cut.axial for cut in self._cuts), any(cut.moment for cut in self._cuts)

    @cached_property
    def moment_decides(self) -> bool:
        return len(self._cuts) == 1

    @cached_property
    def _cuts(self) -> list[Cut]:
        laws, x = (self._axial, self._moment), self._at
        sides = (0,) if all(0 in sides_of(law, x) for law in laws) else (-1, 1)
        return [self._cut(x, _on_side(laws[0], x, side), _on_side(laws[1], x, side), side) for side in sides]
