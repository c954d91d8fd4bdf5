"""The worst place of a train on a line: sought in floats among all that can be, and then worked exactly."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import NamedTuple, TypeVar

from ...algebra.number import ONE, ZERO, Num
from ...algebra.polynomials import added, derivative, root_near, scaled, shifted, sign_changes, value_at
from ...model.asked import Train
from .line import InfluenceLine, Piece

UNIT_LOAD = Train((ONE,), ())
NEAR = 1e-11  # of the route's length, or of the largest value


class Axle(NamedTuple):
    number: int  # from 1, as the file lists them
    load: Num
    x: Num
    piece: Piece | None  # None off the route

    @property
    def ordinate(self) -> Num:
        return self.piece.at(self.x) if self.piece else ZERO


@dataclass(frozen=True, eq=False)
class Placing:
    axles: tuple[Axle, ...]
    is_reversed: bool  # its first load is on the right
    anchor: int | None  # the axle that stands on the end of a piece; None where the sum is stationary

    @property
    def value(self) -> Num:
        return sum((axle.load * axle.ordinate for axle in self.axles), ZERO)

    @property
    def acting(self) -> list[Axle]:
        return [axle for axle in self.axles if axle.piece]


class Trial(NamedTuple):
    """A place of the first load, with the piece that each axle is on."""

    is_reversed: bool
    x: float
    pieces: tuple[int | None, ...]
    anchor: tuple[int, int] | None = None  # an axle, and the end of a piece that it stands on


class Sweep:
    """A train, both ways, along the pieces of a line."""

    def __init__(self, line: InfluenceLine, train: Train) -> None:
        self.line, self.train = line, train
        self.ends = [ZERO, *(piece.stop for piece in line.pieces)]
        self.loads = [float(load) for load in train.loads]
        self._ends = [float(end) for end in self.ends]
        self._near = NEAR * (self._ends[-1] + sum(map(float, train.gaps)))
        is_symmetric = train.loads == train.loads[::-1] and train.gaps == train.gaps[::-1]
        ahead = list(accumulate(train.gaps, initial=ZERO))
        self.offsets = {way: [-d if way else d for d in ahead] for way in (False, True)[: 2 - is_symmetric]}
        self.steps = {way: [float(d) for d in offsets] for way, offsets in self.offsets.items()}

    def corners(self) -> Iterator[Trial]:
        """An axle on the end of a piece, from either side. One on an end of the route may be on it or just off."""
        for keeps_ends in (True, False):
            for way, steps in self.steps.items():
                for axle, step in enumerate(steps):
                    for end, at in enumerate(self._ends):
                        sides = (tuple(self._piece(at - step + d, s, keeps_ends) for d in steps) for s in (1, -1))
                        yield from (Trial(way, at - step, pieces, (axle, end)) for pieces in dict.fromkeys(sides))

    def stretches(self) -> Iterator[tuple[Trial, float]]:
        """Each run of the train in which no axle changes piece: where it starts, and how long it is."""
        for way, steps in self.steps.items():
            for low, high in pairwise(sorted(at - step for at in self._ends for step in steps)):
                if high - low > 4 * self._near:
                    pieces = tuple(self._piece((low + high) / 2 + step, 1, False) for step in steps)
                    yield Trial(way, low, pieces), high - low

    def _piece(self, x: float, side: int, keeps_ends: bool) -> int | None:
        ends, last = self._ends, len(self._ends) - 2
        index = (bisect_right(ends, x + self._near) if side > 0 else bisect_left(ends, x - self._near)) - 1
        if keeps_ends and -self._near <= x <= ends[-1] + self._near:
            return min(max(index, 0), last)
        return index if 0 <= index <= last else None

    def sum_from(self, trial: Trial, pieces: Sequence[tuple[float, list[float]]]) -> list[float]:
        """Σ P·η, in powers of the train's advance from a trial."""
        places = zip(self.loads, self.steps[trial.is_reversed], trial.pieces)
        terms = (scaled(shifted(pieces[n][1], trial.x + d - pieces[n][0]), p) for p, d, n in places if n is not None)
        return added([[0.0], *terms])

    def value(self, trial: Trial, pieces: Sequence[tuple[float, list[float]]]) -> float:
        places = zip(self.loads, self.steps[trial.is_reversed], trial.pieces)
        return sum(p * value_at(pieces[n][1], trial.x + d - pieces[n][0]) for p, d, n in places if n is not None)

    def exact_sum(self, trial: Trial, line: InfluenceLine) -> list[Num]:
        """Σ P·η, in powers of the place of the first load."""
        places = zip(self.train.loads, self.offsets[trial.is_reversed], trial.pieces)
        acting = ((load, offset, line.pieces[n]) for load, offset, n in places if n is not None)
        return added([[ZERO], *(scaled(shifted(on.coefficients, d - on.leg.start), p) for p, d, on in acting)])

    def candidates(self) -> list[tuple[float, Trial]]:
        """Every place at which Σ P·η can be greatest or least, with its value."""
        pieces = in_floats(self.line)
        found = [(self.value(t, pieces), t) for t in self.corners() if any(n is not None for n in t.pieces)]
        for trial, length in self.stretches() if self.line.is_curved else ():
            found += stationary(self.sum_from(trial, pieces), trial, length)
        return found

    def first_load(self, trial: Trial, total: Sequence[Num]) -> Num:
        """Its exact place: where an axle is on its corner, or else where a polynomial in that place is stationary."""
        if trial.anchor:
            return self.ends[trial.anchor[1]] - self.offsets[trial.is_reversed][trial.anchor[0]]
        return root_near(derivative(total), trial.x, self.line.route.legs[0].width, not self.train.gaps)

    def placing_near(self, trial: Trial) -> Placing:
        """The candidate nearest to a place that was found on another line."""
        same_way = (own for _, own in self.candidates() if own.is_reversed == trial.is_reversed)
        count = [n is None for n in trial.pieces]

        def distance(own: Trial) -> tuple[float, bool]:
            return max(abs(own.x - trial.x), self._near), [n is None for n in own.pieces] != count

        return self.placing(min(same_way, key=distance))

    def placing(self, trial: Trial) -> Placing:
        offsets = self.offsets[trial.is_reversed]
        first = self.first_load(trial, [] if trial.anchor else self.exact_sum(trial, self.line))
        places = enumerate(zip(self.train.loads, offsets, trial.pieces), 1)
        axles = (Axle(k, p, first + d, None if n is None else self.line.pieces[n]) for k, (p, d, n) in places)
        return Placing(tuple(axles), trial.is_reversed, trial.anchor[0] if trial.anchor else None)


def in_floats(line: InfluenceLine) -> list[tuple[float, list[float]]]:
    """Each piece's origin and coefficients."""
    return [(float(piece.leg.start), [float(c) for c in piece.coefficients]) for piece in line.pieces]


def stationary(total: Sequence[float], trial: Trial, length: float) -> list[tuple[float, Trial]]:
    advances = sign_changes(derivative(total), 0.0, length)
    return [(value_at(total, advance), trial._replace(x=trial.x + advance)) for advance in advances]


Found = TypeVar("Found")


def worst(candidates: Iterable[tuple[float, Found]], sign: int) -> tuple[float, Found]:
    """The first of those that are greatest with that sign, to within rounding."""
    listed = list(candidates)
    enough = max(value * sign for value, _ in listed) - NEAR * max(abs(value) for value, _ in listed)
    return next(item for item in listed if item[0] * sign >= enough)


def extremes(line: InfluenceLine, train: Train | None) -> dict[int, Placing | None]:
    """The greatest and the least, by their signs. None where a train does best to stay off the structure."""
    sweep = Sweep(line, train or UNIT_LOAD)
    candidates = sweep.candidates()
    found = {sign: sweep.placing(worst(candidates, sign)[1]) for sign in (1, -1)}
    return {sign: None if train and placing.value.sign() != sign else placing for sign, placing in found.items()}
