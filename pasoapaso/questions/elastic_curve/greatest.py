"""The greatest deflection of a bar: it is where the slope vanishes, or else at an end."""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

from ...algebra import dimension
from ...algebra.number import ZERO, Num
from ...mechanics.bars.brackets import abscissa
from ...mechanics.bars.integration import Curve
from ...mechanics.bars.roots import Crossing, Roots, roots_of
from ...mechanics.results import Stretch
from ...steps.line import Line, Name, Quantity

_TIE = 1e-12


class Candidate(NamedTuple):
    place: Quantity
    deflection: Quantity
    end: int | None = None
    crossing: Crossing | None = None


class Search(NamedTuple):
    """In one stretch: the stiffness times its slope, its roots, and the deflection at each."""

    slope: Stretch
    roots: Roots
    found: list[Candidate]


class Greatest:
    """Of two that are as large, the first along the bar."""

    def __init__(self, curve: Curve) -> None:
        self.curve, length = curve, curve.bar.length
        roots = [(stretch, roots_of(stretch.derivative, length)) for stretch in curve.stretches]
        crossings = [own.inside + _at_the_seam(stretch, own, length) for stretch, own in roots]
        numbers = iter(range(sum(map(len, crossings)) > 1, 1000))
        self.searches = [
            Search(stretch.derivative, own, [self._candidate(each, next(numbers)) for each in found])
            for (stretch, own), found in zip(roots, crossings)
        ]
        self.inside = [candidate for search in self.searches for candidate in search.found]
        self.ends = [self._end(0), self._end(1)]
        self.candidates = [self.ends[0], *self.inside, self.ends[1]]
        sizes = [abs(float(candidate.deflection.value)) for candidate in self.candidates]
        self.best = next(each for each, size in zip(self.candidates, sizes) if size >= max(sizes) * (1 - _TIE))

    @cached_property
    def is_certain(self) -> bool:
        """Whether it is the greatest, and lies in that stretch, for any values of the letters."""
        gaps: list[Num] = [abs(self.best.deflection.value) - abs(each.deflection.value) for each in self.candidates]
        for slope, _, found in self.searches:
            if self.best in found:
                gaps += [self.best.place.value - slope.start, slope.stop - self.best.place.value]
            elif not found:
                gaps += [slope.at(slope.start), slope.at(slope.stop)]
        return all(gap.sign_is_certain() for gap in gaps)

    def _candidate(self, crossing: Crossing, number: int) -> Candidate:
        place = Line(Name("x", str(number)), crossing.formula, dimension.LENGTH)
        name = Name(f"{self.curve.deflection.letter}(x_{{{number}}})")
        return Candidate(place, self.curve.line(name, place), crossing=crossing)

    def _end(self, end: int) -> Candidate:
        x = self.curve.bar.length if end else ZERO
        known = (own.known for own in self.curve.conditions if (own.end, own.order) == (end, 0))
        return Candidate(abscissa(x), next(known, None) or self.curve.at(x), end)


def _at_the_seam(stretch: Stretch, roots: Roots, length: Num) -> list[Crossing]:
    """A root where the next stretch begins."""
    return [Crossing("trial", abscissa(stretch.stop))] if stretch.stop in roots.known and stretch.stop != length else []
