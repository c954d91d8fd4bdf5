"""The usual rows of a table of fixed-end moments, and how to find them among a bar's loads, however they were typed."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from ...algebra.number import ZERO, Num, ratio
from ...steps.line import Expr
from .closed_forms import Outline, Polynomial
from .load_shapes import FALLING, POINT, RISING, UNIFORM, LoadShape


class Simple(NamedTuple):
    """A simple load along a local direction, or a couple about it."""

    shape: LoadShape
    axis: int
    size: Expr  # with its sign
    start: Num
    stop: Num
    seams: tuple[Num, ...] = ()  # where the stretches that it was typed as meet


class Pattern(NamedTuple):
    """Simple loads of one size, from left to right."""

    key: str
    outlines: tuple[Outline, ...]

    @property
    def needs_a_distance(self) -> bool:
        return any(outline.start[1] or outline.stop[1] for outline in self.outlines)


class Match(NamedTuple):
    """One row's loads. Without a pattern, it is one load that takes the general formula of its shape."""

    pattern: Pattern | None
    loads: tuple[Simple, ...]
    distance: Num = ZERO  # the one that its pattern needs


def _at(of_bar: int | str, of_distance: int | str = 0) -> Polynomial:
    return Fraction(of_bar), Fraction(of_distance)


def _points(key: str, *places: Polynomial) -> Pattern:
    return Pattern(key, tuple(Outline(POINT, place, place) for place in places))


def _chain(key: str, shapes: Sequence[LoadShape], *places: Polynomial) -> Pattern:
    return Pattern(key, tuple(map(Outline, shapes, places, places[1:])))


_FIRST, _MIDDLE, _LAST, _NEAR_FIRST, _NEAR_LAST = _at(0), _at("1/2"), _at(1), _at(0, 1), _at(1, -1)
# A load goes to the first that takes it.
OF_FORCES = (
    _chain("uniform", [UNIFORM], _FIRST, _LAST),
    _chain("triangle", [FALLING], _FIRST, _LAST),
    _chain("triangle", [RISING], _FIRST, _LAST),
    _chain("peak", [RISING, FALLING], _FIRST, _MIDDLE, _LAST),
    _chain("valley", [FALLING, RISING], _FIRST, _MIDDLE, _LAST),
    _chain("trapezoid", [RISING, UNIFORM, FALLING], _FIRST, _NEAR_FIRST, _NEAR_LAST, _LAST),
    _chain("half", [UNIFORM], _FIRST, _MIDDLE),
    _chain("half", [UNIFORM], _MIDDLE, _LAST),
    _chain("from end", [UNIFORM], _FIRST, _NEAR_FIRST),
    _chain("from end", [UNIFORM], _NEAR_LAST, _LAST),
    _chain("centred", [UNIFORM], _at("1/2", "-1/2"), _at("1/2", "1/2")),
    _points("point", _FIRST),
    _points("point", _LAST),
    _points("quarters", _at("1/4"), _MIDDLE, _at("3/4")),
    _points("thirds", _at("1/3"), _at("2/3")),
    _points("central", _MIDDLE),
    _points("pair", _NEAR_FIRST, _NEAR_LAST),
)
OF_COUPLES = (_points("central couple", _MIDDLE), _points("couple", _FIRST), _points("couple", _LAST))


def tabulated(loads: Sequence[Simple], length: Num) -> list[Match]:
    """In the order in which they were typed."""
    left = dict(enumerate(_joined(_on_one_base(loads))))
    found: dict[int, Match] = {}
    for pattern in (*OF_FORCES, *OF_COUPLES):
        for number, load in list(left.items()):
            fits = load.shape is pattern.outlines[0].shape and (load.axis > 2) == (pattern in OF_COUPLES)
            if fits and number in left:
                distance = _distance(pattern.outlines[0], load, length)
                if numbers := _members(pattern, number, left, length, distance):
                    found[min(numbers)] = Match(pattern, tuple(map(left.pop, numbers)), distance)
    found |= {number: Match(None, (load,)) for number, load in left.items()}
    return [found[number] for number in sorted(found)]


def places_of(pattern: Pattern, length: Num, distance: Num) -> list[tuple[Num, Num]]:
    """Where each of its loads starts and stops."""

    def at(place: Polynomial) -> Num:
        return sum((value * _number(k) for value, k in zip((length, distance), place) if k), ZERO)

    return [(at(outline.start), at(outline.stop)) for outline in pattern.outlines]


def _number(fraction: Fraction) -> Num:
    return ratio(fraction.numerator, fraction.denominator)


def _distance(outline: Outline, load: Simple, length: Num) -> Num:
    for (of_bar, of_distance), x in ((outline.start, load.start), (outline.stop, load.stop)):
        if of_distance:
            return (x - length * _number(of_bar)) / _number(of_distance)
    return ZERO


def _members(pattern: Pattern, first: int, left: dict[int, Simple], length: Num, distance: Num) -> list[int]:
    """The numbers of the loads that make up the pattern with that one, if they are all there."""
    load, places = left[first], places_of(pattern, length, distance)
    if places[0] != (load.start, load.stop):
        return []
    numbers = [first]
    for outline, place in zip(pattern.outlines[1:], places[1:]):
        twin = next(_alike(left, load, outline.shape, place), None)
        if twin is None or place[0] <= load.start:
            return []
        numbers.append(twin)
    return numbers


def _alike(loads: dict[int, Simple], like: Simple, shape: LoadShape, place: tuple[Num, Num]) -> Iterator[int]:
    wanted = shape, like.axis, place, like.size.value
    return (
        n for n, load in loads.items() if (load.shape, load.axis, (load.start, load.stop), load.size.value) == wanted
    )


def _on_one_base(loads: Sequence[Simple]) -> Iterator[Simple]:
    """A level stretch between two ramps that stand on a uniform load is that load, and the top of a trapezoid."""
    for load in loads:
        own = [other for other in loads if other.axis == load.axis] if load.shape is UNIFORM else []
        before = {other.shape: other.size for other in own if other.stop == load.start}
        after = {other.shape: other.size.value for other in own if other.start == load.stop}
        base, ramp = before.get(UNIFORM), before.get(RISING)
        is_between = base and ramp and (after.get(UNIFORM), after.get(FALLING)) == (base.value, ramp.value)
        if base and ramp and is_between and base.value + ramp.value == load.size.value:
            yield from (load._replace(size=base), load._replace(size=ramp))
        else:
            yield load


def _joined(loads: Iterator[Simple]) -> list[Simple]:
    """With uniform loads that carry on from one another as one."""
    kept: list[Simple] = []
    for load in loads:
        position = len(kept)
        while load.shape is UNIFORM and (other := next((o for o in kept if _carries_on(o, load)), None)):
            position = min(position, kept.index(other))
            kept.remove(other)
            first, last = (other, load) if other.stop == load.start else (load, other)
            load = other._replace(start=first.start, stop=last.stop, seams=(*first.seams, first.stop, *last.seams))
        kept.insert(position, load)
    return kept


def _carries_on(one: Simple, other: Simple) -> bool:
    is_alike = (one.shape, one.axis, one.size.value) == (other.shape, other.axis, other.size.value)
    return is_alike and (one.stop == other.start or other.stop == one.start)
