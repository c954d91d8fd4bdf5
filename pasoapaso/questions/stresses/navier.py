"""The normal stresses along one bar: the sections where they can be extreme, and Navier's formula at each."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from ...algebra.dimension import FORCE, LENGTH, MOMENT, STRESS
from ...algebra.letters import ABSCISSA
from ...algebra.number import COARSE, ZERO, Num
from ...algebra.symbolic import coefficients_of, monomial
from ...errors import ErrorDeEjercicio
from ...mechanics.bars.laws import real_roots
from ...mechanics.results import Law, Outcome, Stretch
from ...model import Bar, Structure
from ...model.section import Shape
from ...steps.geometry import Geometry
from ...steps.line import NOTHING, Expr, Line, Name, Quantity, as_expr, total

_X = monomial(((ABSCISSA, 1),))
_FACES = ("sup", "inf")


class Navier:
    """The formula for one cross-section."""

    def __init__(self, shape: Shape) -> None:
        self.geometry = Geometry(shape)
        self.moduli = self.geometry.moduli()

    def stress(self, face: int, axial: Quantity, moment: Quantity, sense: int) -> Expr:
        """On the top (0) or the bottom (1). `sense` is 1 if a positive `moment` stretches the bottom."""
        direct = axial / self.geometry.A if axial.value and self.geometry.A else NOTHING
        bending = moment / self.moduli[face] if moment.value and self.moduli else NOTHING
        return direct + bending if (sense > 0) == bool(face) else direct - bending

    def lines(self, axial: Num, sagging: Num) -> tuple[Line, Line]:
        """At both faces, for a moment that is positive when it stretches the bottom."""
        N, M = Quantity(Name("N"), axial, FORCE), Quantity(Name("|M|"), abs(sagging), MOMENT)
        top, bottom = (
            Line(Name("σ", label if sagging else ""), self.stress(face, N, M, sagging.sign()), STRESS)
            for face, label in enumerate(_FACES)
        )
        return top, bottom


class Turning(NamedTuple):
    """How the place is found where a face's stress stops growing, when N varies too."""

    start: Num
    stop: Num
    face: int
    sense: int  # 1 at a maximum
    lines: list[Quantity]  # the stress, its derivative, the place, and N and M there


@dataclass(frozen=True, eq=False)
class Cut:
    x: Num
    axial: Num
    moment: Num  # with the sign of its law
    stresses: tuple[Line, Line]
    side: int = 0  # where the forces jump: −1 just before x, and 1 just after
    turning: Turning | None = None


def upright(structure: Structure, bar: Bar) -> int:
    """1 if local y points to the top of the section: upwards, or to the left of a vertical bar."""
    return (bar.cos or bar.sin).sign() if structure.kind.is_plane else 1


def size_of(value: Num) -> float:
    """To compare by, so that equal values tie however they were reached."""
    return float(COARSE.plus(value.decimal()))


class NormalStresses:
    def __init__(self, structure: Structure, bar: Bar, outcome: Outcome, navier: Navier) -> None:
        self.bar, self.state, self.navier = bar, outcome.state.name, navier
        self.upright = upright(structure, bar)
        nothing = Law((Stretch(ZERO, bar.length, ()),))
        self._axial = outcome.laws[bar.name].get("N", nothing)
        self._moment = nothing if bar.axial_only else outcome.laws[bar.name]["M"]
        self.has_axial, self.bends = not self._axial.is_zero, not self._moment.is_zero
        if self.has_axial and not navier.geometry.A:
            message = f"La barra {bar.name} tiene axil, y para hallar su tensión falta el área. Añade «A» a su sección."
            raise ErrorDeEjercicio(message, bar.line)

    @cached_property
    def axial_varies(self) -> bool:
        return any(point.value != self._axial.points[0].value for point in self._axial.points)

    @cached_property
    def moment_decides(self) -> bool:
        """Whether the critical section is simply that of the greatest moment in size."""
        signs, moduli = {cut.moment.sign() for cut in self._cuts} - {0}, self.navier.moduli
        return not self.axial_varies and not (moduli and moduli[0] is not moduli[1] and len(signs) > 1)

    def cuts(self, sense: int) -> list[Cut]:
        """Where the greatest stress can be, for a sense of 1, or the least, for −1."""
        return [cut for cut in self._cuts if not cut.turning or cut.turning.sense == sense]

    def critical(self, sense: int) -> tuple[Cut, int]:
        """The first section where it is, and the face."""
        places = [(cut, face) for cut in self.cuts(sense) for face in (0, 1)]
        return max(places, key=lambda place: sense * size_of(place[0].stresses[place[1]].value))

    def is_certain(self, sense: int) -> bool:
        """Whether that is so for all values of the letters."""
        cut, face = self.critical(sense)
        if self.moment_decides:
            margins = [abs(cut.moment) + sign * other.moment for other in self.cuts(sense) for sign in (1, -1)]
        else:
            margins = [cut.stresses[face].value - line.value for other in self.cuts(sense) for line in other.stresses]
        limits = cut.turning[:2] if cut.turning else ()
        return all(margin.sign_is_certain() for margin in (*margins, *(cut.x - limit for limit in limits)))

    @cached_property
    def _cuts(self) -> list[Cut]:
        stations = sorted({x for law in (self._axial, self._moment) for piece in law.stretches for x in piece[:2]})
        cuts: list[Cut] = []
        for start, stop in pairwise(stations):
            N, M = (_between(law, start, stop) for law in (self._axial, self._moment))
            first = self._cut(start, N, M)
            if not cuts:
                cuts.append(first)
            elif (cuts[-1].axial, cuts[-1].moment) != (first.axial, first.moment):
                before = cuts.pop()
                cuts += [Cut(start, before.axial, before.moment, before.stresses, -1), self._cut(start, N, M, 1)]
            if any(N.coefficients[1:]):
                cuts += sorted(self._turnings(N, M), key=lambda cut: cut.x)
            else:
                cuts += [self._cut(peak.x, N, M) for peak in self._moment.peaks if start < peak.x < stop]
            cuts.append(self._cut(stop, N, M))
        return cuts

    def _cut(self, x: Num, N: Stretch, M: Stretch, side: int = 0, turning: Turning | None = None) -> Cut:
        axial, moment = N.at(x), M.at(x)
        return Cut(x, axial, moment, self.navier.lines(axial, moment * self.upright), side, turning)

    def _turnings(self, N: Stretch, M: Stretch) -> Iterator[Cut]:
        laws = Quantity(Name("N(x)"), N.at(_X), FORCE), Quantity(Name("M(x)"), M.at(_X), MOMENT)
        for face in (0, 1) if any(M.coefficients) else (0,):
            law = Line(Name("σ(x)"), self.navier.stress(face, *laws, self.upright), STRESS)
            slope = Stretch(N.start, N.stop, coefficients_of(law.value)).derivative
            for root in (root for root in real_roots(slope.coefficients) if N.start < root.value < N.stop):
                x = Line(Name("x"), root, LENGTH)
                forces = (
                    Line(Name("N"), polynomial_at(N.coefficients, x), FORCE),
                    Line(Name("M"), polynomial_at(M.coefficients, x), MOMENT),
                )
                lines = [law, Quantity(Name("σ′(x)"), slope.at(_X)), x, *(line for line in forces if line.value)]
                turning = Turning(N.start, N.stop, face, -slope.derivative.at(x.value).sign(), lines)
                yield self._cut(x.value, N, M, turning=turning)


def _between(law: Law, start: Num, stop: Num) -> Stretch:
    return next(piece for piece in law.stretches if piece.stop > start)._replace(start=start, stop=stop)


def polynomial_at(coefficients: Sequence[Num], x: Quantity) -> Expr:
    return total(as_expr(c) * x**power if power else c for power, c in enumerate(coefficients))
