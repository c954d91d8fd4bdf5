"""A load or a train at its worst place: how that is found, its ordinates, and the sum."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from ....algebra import dimension
from ....algebra.number import ONE, ZERO, Approx, Num, approx
from ....algebra.polynomials import added, derivative, scaled, shifted, trimmed
from ....algebra.symbolic import is_compound, terms_of
from ....figures import Figure
from ....model.asked import Train
from ....steps.line import Expr, Line, Name, Quantity, Root, total
from ..asking import EXTREMES
from ..line import InfluenceLine
from ..route import Leg
from ..train import Axle, Placing, Sweep, Trial
from ..workings.ordinates import Ordinates, in_letter, worked_out
from .drawings import train_figure

_MOST_TRIALS = 12


class Where(NamedTuple):
    """On a named place, or some way to the right of one."""

    place: str
    distance: Num
    side: int = 0  # just to the left or the right, where the line jumps


class Stationary(NamedTuple):
    """A polynomial in a distance from `origin`, and where its derivative is zero."""

    origin: str
    polynomial: Expr
    slope: Expr
    root: Quantity

    @property
    def is_tried(self) -> bool:
        """Whether no formula gives the root."""
        return not isinstance(self.root, Line)


class Abscissa(NamedTuple):
    """A load's stretch, and its x there in terms of the distance s."""

    load: Name
    stretch: tuple[str, str]
    x: Expr


class Tried(NamedTuple):
    load: Name
    where: Where
    is_reversed: bool
    ordinates: list[Num]
    value: Num


def load_of(number: int, load: Num) -> Quantity:
    return Quantity(Name("P", str(number)), load, dimension.FORCE, given=True)


def load_name(axle: Axle) -> Name:
    return load_of(axle.number, axle.load).name


def where(line: InfluenceLine, axle: Axle) -> Where:
    assert axle.piece is not None
    there = [station for station in line.stations if station.x == axle.x]
    if station := min(there, key=lambda station: station.name != line.effect.place, default=None):
        return Where(station.name, ZERO, station.jumps * (1 if axle.ordinate == station.right else -1))
    return Where(axle.piece.leg.nodes[0], axle.x - axle.piece.leg.start)


def stationary_at(origin: str, letter: str, coefficients: Sequence[Num], at: Num) -> Stationary:
    slope = derivative(trimmed(coefficients))
    if any(isinstance(number, Approx) for number in terms_of(at).values()):
        slope = scaled(slope, approx(Decimal(1)))  # so that the root is written in decimals too
    parts = [worked_out(coefficient) for coefficient in slope]
    root = Quantity(Name(letter), at, dimension.LENGTH)
    if len(parts) == 2:
        root = Line(root.name, -parts[0] / parts[1], root.unit)
    elif len(parts) == 3 and not any(map(is_compound, slope)):
        c, b, a = parts
        spread = Root(-c / a) if not b.value else Root(worked_out(abs(b.value)) ** 2 - 4 * a * c)
        options = [sign * spread if not b.value else (-b + sign * spread) / (2 * a) for sign in (1, -1)]
        root = Line(root.name, min(options, key=lambda option: abs(float(option.value) - float(at))), root.unit)
    return Stationary(origin, in_letter(letter, coefficients), in_letter(letter, slope), root)


class Worst:
    """The greatest or the least. Without a train, that of the line itself."""

    def __init__(self, ordinates: Ordinates, train: Train | None, sign: int, placing: Placing) -> None:
        self._ordinates, self._line, self._train = ordinates, ordinates.line, train
        self.sign, self.placing, self.has_more_trials = sign, placing, False
        named = [a for a in placing.acting if placing.anchor is not None and a.piece and ordinates.on(a.piece, a.x)]
        self.axle = max(named, key=lambda axle: float(axle.ordinate) * sign, default=placing.acting[0])
        self.load, self.where = load_name(self.axle), where(self._line, self.axle)
        self.off = [load_name(axle) for axle in placing.axles if not axle.piece]
        self.has_direction = train is not None and len(Sweep(self._line, train).offsets) > 1
        effect, word = self._line.effect, EXTREMES[sign][1]
        self.name = effect.name._replace(sub=f"{effect.name.sub},{word}") if train else Name("η", word)
        self.result = Quantity(self.name, placing.value, effect.unit if train else effect.ordinate_unit)

    @cached_property
    def stationary(self) -> Stationary | None:
        if self.placing.anchor is not None:
            return None
        assert self.axle.piece is not None
        leg, terms = self.axle.piece.leg, []
        for axle in self.placing.acting:
            assert axle.piece is not None
            step = axle.x - self.axle.x + leg.start - axle.piece.leg.start
            terms.append(scaled(shifted(axle.piece.coefficients, step), axle.load))
        return stationary_at(leg.nodes[0], "s" if self._train else "x", added(terms), self.axle.x - leg.start)

    @property
    def abscissas(self) -> list[Abscissa]:
        assert self.axle.piece is not None
        found = []
        for axle in self.placing.acting:
            assert axle.piece is not None
            step = axle.x - self.axle.x + self.axle.piece.leg.start - axle.piece.leg.start
            first, last = (end.place for end in self._ordinates.ends_of([axle.piece]))
            found.append(Abscissa(load_name(axle), (first, last), Quantity(Name("s"), ONE) + worked_out(step)))
        return found

    @cached_property
    def under(self) -> dict[int, Quantity]:
        """The ordinate under each axle that is on the structure."""
        found: dict[int, Quantity] = {}
        for axle in self.placing.acting:
            assert axle.piece is not None
            name = Name("η", f"P{axle.number}") if self._train else self.name
            known = self._ordinates.on(axle.piece, axle.x)
            found[axle.number] = known.ordinate if known else self._ordinates.at(axle.piece, axle.x, name)
        return found

    @property
    def lines(self) -> list[Line]:
        worked = [line for line in self.under.values() if isinstance(line, Line)]
        if not self._train:
            return worked
        terms = (load_of(axle.number, axle.load) * self.under[axle.number] for axle in self.placing.acting)
        return [*worked, Line(self.name, total(terms), self.result.unit)]

    @cached_property
    def trials(self) -> list[Tried]:
        """Each load on each corner that stands out with this sign, both ways; only the best where they are many."""
        if not self._train or not self._train.gaps or self._line.is_curved:
            return []
        sweep, sign = Sweep(self._line, self._train), self.sign
        heights = [max(float(y) * sign for y in self._line.sides(end)) for end in sweep.ends]
        peaks = {
            float(sweep.ends[n]) for n, y in enumerate(heights) if y > 0 and y >= max(heights[max(n - 1, 0) : n + 2])
        }
        peaks &= {float(corner.x) for corner in self._ordinates.corners}
        best: dict[tuple[float, bool, int], Trial] = {}
        for _, trial in sorted(sweep.candidates(), key=lambda item: -round(item[0] * sign, 9)):
            assert trial.anchor is not None
            axle, at = trial.anchor[0], float(sweep.ends[trial.anchor[1]])
            if trial.pieces[axle] is not None and at in peaks:
                best.setdefault((at, trial.is_reversed, axle), trial)
        self.has_more_trials = len(best) > _MOST_TRIALS
        placings = [(key[2], sweep.placing(best[key])) for key in sorted(list(best)[:_MOST_TRIALS])]
        if all(placing.value != self.placing.value for _, placing in placings):
            placings.append((self.axle.number - 1, self.placing))
        return [
            Tried(
                load_name(p.axles[n]),
                where(self._line, p.axles[n]),
                p.is_reversed,
                [a.ordinate for a in p.axles],
                p.value,
            )
            for n, p in placings
        ]

    @property
    def headings(self) -> list[Name]:
        return [Name("η", f"P{axle.number}") for axle in self.placing.axles]

    @cached_property
    def shown(self) -> Sequence[Leg]:
        """On a long route, only the bars under the train and their neighbours."""
        legs = self._line.route.legs
        under = [legs.index(axle.piece.leg) for axle in self.placing.axles if axle.piece]
        xs = [float(axle.x) for axle in self.placing.axles]
        is_small = 0 < max(xs) - min(xs) < float(self._line.route.length) / 7
        return legs[max(min(under) - 1, 0) : max(under) + 2] if is_small and self._line.is_curved else legs

    @property
    def is_cropped(self) -> bool:
        return len(self.shown) < len(self._line.route.legs)

    def figure(self, has_ordinates: bool = True) -> Figure:
        return train_figure(self._line, self.placing, self.shown, has_ordinates)
