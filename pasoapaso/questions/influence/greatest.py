"""The absolute greatest moment. Between loads M is straight, so it is under an axle or at the end of a bar."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...algebra.number import ONE, ZERO, Num
from ...algebra.polynomials import T, added, scaled, shifted, times_line, trimmed, value_at
from ...model.asked import Train
from ...steps.line import Name
from .effects import Effect
from .line import InfluenceLine
from .links import Links
from .movement import movements_of
from .route import Leg, Route
from .train import Sweep, Trial, in_floats, stationary, worst


class Section(NamedTuple):
    """Under an axle that is on a leg, or else at one of the leg's ends."""

    trial: Trial
    leg: int
    axle: int | None = None
    is_right: bool = False


@dataclass(frozen=True, eq=False)
class Peak:
    """Its value is positive when it stretches the lower face, whichever way the bar runs."""

    value: Num
    leg: Leg
    x: Num
    section: Section
    law: list[Num]  # where it is stationary under an axle: the moment under that axle, in powers of its place


class Search:
    def __init__(self, links: Links, route: Route, train: Train) -> None:
        self.route, self.train = route, train
        self.bending = [n for n, leg in enumerate(route.legs) if not leg.bar.axial_only]
        keys = [(n, is_right) for n in self.bending for is_right in (False, True)]
        effects = [self._end_moment(route.legs[n], is_right) for n, is_right in keys]
        self.lines = {key: InfluenceLine(each, route, {}) for key, each in zip(keys, movements_of(links, effects))}
        self._floats = {key: in_floats(line) for key, line in self.lines.items()}
        self.sweep = Sweep(self.lines[keys[0]], train)  # these lines all have one piece for each leg
        self.candidates = [*self._at_corners(), *self._stationary()]

    @staticmethod
    def _end_moment(leg: Leg, is_right: bool) -> Effect:
        return Effect("M", Name("M"), "", leg.bar, ONE if is_right != leg.is_reversed else ZERO)

    def _at_corners(self) -> Iterator[tuple[float, Section]]:
        trials = [trial for trial in dict.fromkeys(self.sweep.corners()) if any(n is not None for n in trial.pieces)]
        legs = self.route.legs
        for trial in trials:
            ends = {key: [self.sweep.value(trial, line) * legs[key[0]].facing] for key, line in self._floats.items()}
            yield from ((value, Section(trial, leg, None, is_right)) for (leg, is_right), (value,) in ends.items())
            yield from ((law[0], section) for law, section in self._under_axles(trial, ends))

    def _stationary(self) -> Iterator[tuple[float, Section]]:
        for trial, length in self.sweep.stretches():
            sums = {key: self.sweep.sum_from(trial, line) for key, line in self._floats.items()}
            ends = {key: scaled(total, self.route.legs[key[0]].facing) for key, total in sums.items()}
            laws = [(law, Section(trial, leg, None, is_right)) for (leg, is_right), law in ends.items()]
            for law, section in (*laws, *self._under_axles(trial, ends)):
                yield from ((value, section._replace(trial=at)) for value, at in stationary(law, trial, length))

    def _under_axles(
        self, trial: Trial, ends: dict[tuple[int, bool], list[float]]
    ) -> Iterator[tuple[list[float], Section]]:
        for axle, n in enumerate(trial.pieces):
            if n is not None and n in self.bending:
                leg, steps = self.route.legs[n], self.sweep.steps[trial.is_reversed]
                places = [trial.x + step - float(leg.start) for step in steps]
                loads = [(p, at) for p, at, on in zip(self.sweep.loads, places, trial.pieces) if on == n]
                law = _under(places[axle], float(leg.width), loads, ends[n, False], ends[n, True])
                yield law, Section(trial, n, axle)

    def peak(self, section: Section) -> Peak:
        trial, n, axle, is_right = section
        leg, sweep = self.route.legs[n], self.sweep
        offsets, facing = sweep.offsets[trial.is_reversed], ONE * leg.facing
        left, right = (scaled(sweep.exact_sum(trial, self.lines[n, side]), facing) for side in (False, True))
        if axle is None:
            law = right if is_right else left
        else:
            loads = [(p, d - leg.start) for p, d, on in zip(self.train.loads, offsets, trial.pieces) if on == n]
            law = _under(offsets[axle] - leg.start, leg.width, loads, left, right)
        first = sweep.first_load(trial, law)
        if axle is None:
            return Peak(value_at(law, first), leg, leg.stop if is_right else leg.start, section, [])
        moving = [] if trial.anchor else trimmed(shifted(law, -offsets[axle]))
        return Peak(value_at(law, first), leg, first + offsets[axle], section, moving)

    def peaks(self) -> dict[int, Peak]:
        """The greatest of each sign that there is."""
        found = {sign: self.peak(worst(self.candidates, sign)[1]) for sign in (1, -1)}
        return {sign: peak for sign, peak in found.items() if peak.value.sign() == sign}


def _under(at: T, width: T, loads: Sequence[tuple[T, T]], left: Sequence[T], right: Sequence[T]) -> list[T]:
    """The moment at a section of a bar that advances with the loads on it, from the moments at the bar's ends."""
    rate: T = width**-1
    on_left = added([left, *([p * x, p] for p, x in loads if x <= at)])
    on_right = added([right, *([p * (width - x), -p] for p, x in loads if x > at)])
    return added([times_line(on_left, 1 - at * rate, -rate), times_line(on_right, at * rate, rate)])
