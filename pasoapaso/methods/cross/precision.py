"""The tolerance of a table, and the decimals that follow from it."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from math import ceil

from ...algebra.letters import Powers
from ...algebra.number import COARSE, ONE, ZERO, Num, num
from ...algebra.symbolic import terms_of
from ...model import CrossOptions, Exercise
from .iteration import too_fine

MAX_DIGITS = 30  # from the largest moment down to the tolerance
_COARSEST = 50  # the default tolerance is at most 2 % of the largest moment
_COARSEST_RESULT = 10  # and is lowered again if it passes 10 % of the largest final moment
_NO_RESULT = 10_000  # final moments this many times below those distributed count as none


@dataclass(frozen=True)
class Precision:
    """Plain numbers: where moments hold letters, these are multiples of the table's factor."""

    tolerance: Num
    largest: Num  # the largest moment to distribute
    lowered_from: Num | None = None  # the default, where it was too coarse for these moments
    follows_result: bool = False  # lowered because a sway cancels nearly all of them

    @property
    def places(self) -> int:
        return max(0, 1 - _magnitude(self.tolerance))

    @property
    def limit(self) -> int:
        """The smallest imbalance that is not accepted, in units of the last decimal."""
        return ceil(COARSE.plus((self.tolerance * 10**self.places).decimal()))


def precision_for(exercise: Exercise, powers: Powers, largest: Num) -> Precision:
    """The file's tolerance, or else one that is fine enough for the `largest` moment."""
    if exercise.cross.tolerance is not None:
        return Precision(exercise.cross.tolerance, largest)
    default = tolerance = power_below(largest) if powers else default_tolerance(exercise)
    while tolerance * _COARSEST > largest:
        tolerance /= 10
    return Precision(tolerance, largest, None if powers or tolerance == default else default)


def fit_for_result(precision: Precision, exercise: Exercise, final: Num) -> Precision:
    """A settlement of a frame that sways can leave final moments no larger than the default tolerance."""
    is_fine = precision.tolerance * _COARSEST_RESULT <= final or final * _NO_RESULT < precision.largest
    if is_fine or exercise.cross.tolerance is not None:
        return precision
    return replace(precision, tolerance=power_below(final / _COARSEST), follows_result=True)


def default_tolerance(exercise: Exercise) -> Num:
    """1 kN·m in the exercise's units, cut to its first digit: 0,1 t·m."""
    exact = ONE / (exercise.units.kilonewtons * exercise.units.metres)
    return int(COARSE.plus((exact / power_below(exact)).decimal())) * power_below(exact)


def factor_places(precisions: Iterable[Precision], options: CrossOptions) -> int:
    """Enough decimals for a rounded factor times the largest moment to err by less than the tolerance."""
    spread = max((precision.largest / precision.tolerance for precision in precisions), default=ONE)
    places = max(2, _magnitude(spread) + (spread != power_below(spread)))
    if places > MAX_DIGITS:
        raise too_fine(options, f"habría que trabajar con más de {MAX_DIGITS} cifras")
    return places


def largest_by_factor(moments: Iterable[Num]) -> dict[Powers, Num]:
    """The largest coefficient of each product of letters; plain numbers go under the empty product."""
    found: dict[Powers, Num] = {}
    for moment in moments:
        for powers, coefficient in terms_of(moment).items():
            found[powers] = max(found.get(powers, ZERO), abs(coefficient))
    return found


def round_above(value: Num) -> Num:
    """The first of 1, 2, 5, 10, 20… that is not below a positive value."""
    power = power_below(value)
    return next(step * power for step in (1, 2, 5, 10) if step * power >= value)


def power_below(value: Num) -> Num:
    """The power of ten of the value's first digit."""
    return num(10) ** _magnitude(value)


def _magnitude(value: Num) -> int:
    return COARSE.plus(value.decimal()).adjusted()
