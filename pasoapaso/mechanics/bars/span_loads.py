"""A bar's loads in its own axes, split into the simple shapes that the tables know."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache
from math import perm

from ...algebra import dimension
from ...algebra.dimension import Dimension
from ...algebra.number import ZERO, Num
from ...model import Bar, Kind, LineLoad, LoadState, Misfit, PointLoad, Temperature, Vector
from ...steps.line import UNITY, Const, Expr, Line, Name, Negative, Quantity, Root, opposite, total
from ..notation import data_of
from .load_shapes import POINT, LoadShape, ShapedLoad, split_intensity, times
from .local_axes import Frame, local_frame

_POINT_LETTERS = ("H", "P", "Pz", "Cx", "Cy", "C")
_LINE_LETTERS = ("n", "q", "qz")


@dataclass(frozen=True, eq=False)
class Piece:
    """A simple load along the local direction `axis`, or a couple about it. `size` is positive; `sign` is its sense."""

    shape: LoadShape
    axis: int
    sign: int
    size: Quantity
    start: Num
    stop: Num
    length: Quantity  # of the bar
    tag: str  # the subscript of its distances: its number, where the bar has several loads

    @property
    def is_point(self) -> bool:
        return self.shape is POINT

    @property
    def is_full(self) -> bool:
        return not self.start and self.stop == self.length.value

    @cached_property
    def c(self) -> Quantity:
        """The loaded length."""
        if self.is_full:
            return self.length
        return Quantity(Name("c", self.tag), self.stop - self.start, dimension.LENGTH, given=True)

    @cached_property
    def a(self) -> Quantity:
        """From the bar's first node to the resultant."""
        name = Name("a", self.tag)
        if self.is_point:
            return Quantity(name, self.start, dimension.LENGTH, given=True)
        return Line(name, self.start + times(self.shape.centroid(), self.c), dimension.LENGTH)

    @cached_property
    def b(self) -> Quantity:
        """From the resultant to the bar's second node."""
        return Line(Name("b", self.tag), self.length - self.a, dimension.LENGTH)

    @cached_property
    def resultant(self) -> Expr:
        """Its size, without the sign."""
        return self.size if self.is_point else times(self.shape.area, self.size, self.c)

    def share(self, end: int) -> Expr:
        """The part of the resultant that goes to one end of a simply supported bar, with its sign."""
        if not self.is_full:
            return self.sign * self.resultant * (self.a if end else self.b) / self.length
        return times(self.shape.integral(end, 1, -1), self.sign, self.size, self.length)

    def arm(self, end: int) -> Expr:
        """The distance from the resultant to one end of the bar."""
        if self.is_full:
            return times(self.shape.centroid(end), self.length)
        return self.b if end else self.a

    def intensity(self, x: Num) -> Expr:
        """The signed intensity of a distributed load, at a distance from the bar's first node."""
        run, c = x - self.start, self.c.value
        height = sum((run**power * c ** (1 - power) * k for power, k in enumerate(self.shape.profile)), ZERO)
        return self.sign * self.size if height == c else self.sign * self.size * height / self.c

    def before(self, x: Expr, order: int) -> list[Expr]:
        """The terms of the force (order 1) or the moment (order 2) of the part of a distributed load before x."""
        load, run = self.sign * self.size, x - self.start
        terms = []
        for power, k in enumerate(self.shape.profile):
            if integrated := Fraction(k, perm(power + order, order)):
                terms.append(times(integrated, load, run ** (power + order), over=self.c**power if power else UNITY))
        return terms


@dataclass(frozen=True, eq=False)
class SpanLoads:
    bar: Bar
    pieces: tuple[Piece, ...]
    heating: Quantity  # the change of temperature at the bar's axis
    gradient: Quantity  # the +y face minus the −y face
    lengthening: Quantity  # of the free bar, from heating and misfit

    def on(self, axis: int) -> list[Piece]:
        """The pieces along a local direction, or the couples about it."""
        return [piece for piece in self.pieces if piece.axis == axis]

    @property
    def lines(self) -> list[Line]:
        """The sizes that have to be worked out before the tables can be used."""
        found: list[Quantity] = [piece.size for piece in self.pieces]
        found += [quantity for quantity in (self.heating, self.gradient, self.lengthening) if quantity.value]
        return [quantity for quantity in found if isinstance(quantity, Line)]


def datum(name: Name, value: Num, unit: Dimension) -> Expr:
    """A signed datum, as its sign and its size."""
    return value.sign() * Quantity(name, abs(value), unit, given=True)


def magnitude(name: Name, signed: Expr, unit: Dimension) -> Quantity:
    """The size of `signed`: a datum where it is one, else a line."""
    positive = opposite(signed) if signed.value.sign() < 0 else signed
    if (positive.parts[0] if isinstance(positive, Negative) else positive).parts:
        return Line(name, positive, unit)
    return Quantity(name, positive.value, unit, given=True)


@lru_cache(maxsize=4096)
def span_loads(kind: Kind, bar: Bar, state: LoadState) -> SpanLoads:
    """The bar's loads in its own axes. Cached, so that every step that uses one shares the same operands."""
    loads = state.on_bar(bar.name)
    found: list[tuple[ShapedLoad, int, Num, Num]] = []
    for load in loads:
        if isinstance(load, PointLoad):
            sizes = _point_components(load, local_frame(kind, bar))
            found += [
                (ShapedLoad(POINT, size), axis, load.at, load.at) for axis, size in enumerate(sizes) if size.value
            ]
        elif isinstance(load, LineLoad):
            vectors = [_intensity(kind, bar, load, index) for index in range(len(load.ordinates))]
            for axis, ordinates in enumerate(zip(*vectors)):
                found += [(part, axis, load.start, load.stop) for part in split_intensity(ordinates)]
    temperatures = [load for load in loads if isinstance(load, Temperature)]
    heating, gradient = _temperatures(bar, temperatures)
    data = data_of(bar)
    misfit = sum((load.elongation for load in loads if isinstance(load, Misfit)), ZERO)
    name = Name("ΔL", bar.name)
    lengthening = Quantity(name, misfit, dimension.LENGTH, given=True)
    if heating.value:
        built = Quantity(Name("λ", bar.name), misfit, dimension.LENGTH, given=True)
        lengthening = Line(name, data.alpha * heating * data.L + built, dimension.LENGTH)
    return SpanLoads(bar, _pieces(bar, found), heating, gradient, lengthening)


def _pieces(bar: Bar, found: list[tuple[ShapedLoad, int, Num, Num]]) -> tuple[Piece, ...]:
    # Distances are told apart by their load's number, so two loads share one only if they stand in the same place.
    places: dict[tuple[LoadShape, Num, Num], int] = {}
    repeats: Counter[tuple[int, int]] = Counter()
    numbers = []
    for part, axis, start, stop in found:
        number = places.setdefault((part.shape, start, stop), max(places.values(), default=0) + 1)
        if repeats[number, axis]:
            number = places[part.shape, start, stop] = max(places.values()) + 1
        repeats[number, axis] += 1
        numbers.append(number)
    pieces = []
    for (part, axis, start, stop), number in zip(found, numbers):
        tag = str(number) if max(numbers) > 1 else ""
        if part.shape is POINT:
            letter, unit = _POINT_LETTERS[axis], dimension.FORCE if axis < 3 else dimension.MOMENT
        else:
            letter, unit = _LINE_LETTERS[axis], dimension.PER_LENGTH
        size = magnitude(Name(letter, f"{bar.name},{tag}" if tag else bar.name), part.size, unit)
        pieces.append(Piece(part.shape, axis, part.size.value.sign(), size, start, stop, data_of(bar).L, tag))
    return tuple(pieces)


def _project(components: list[Expr], frame: Frame) -> list[Expr]:
    return [total(component * cosine for component, cosine in zip(components, axis)) for axis in frame]


def _components(letter: str, vector: Vector, unit: Dimension, suffix: str = "") -> list[Expr]:
    return [datum(Name(letter, axis + suffix), value, unit) for axis, value in zip("xyz", vector)]


def _point_components(load: PointLoad, frame: Frame) -> list[Expr]:
    forces = _components("F", load.force[:3], dimension.FORCE)
    couples = _components("C", load.force[3:], dimension.MOMENT)
    return forces + couples if load.local else _project(forces, frame) + _project(couples, frame)


def _intensity(kind: Kind, bar: Bar, load: LineLoad, index: int) -> list[Expr]:
    suffix = "" if load.is_uniform else str(index + 1)
    components = _components("q", load.ordinates[index], dimension.PER_LENGTH, suffix)
    if load.local:
        return components
    if load.projected:
        components = [c * projection_ratio(kind, bar, axis) if c.value else c for axis, c in enumerate(components)]
    return _project(components, local_frame(kind, bar))


def projection_ratio(kind: Kind, bar: Bar, axis: int) -> Expr:
    """The bar's projection across a global axis, over its length."""
    others = [c for index, c in enumerate(local_frame(kind, bar)[0]) if index != axis and c.value]
    if len(others) == 1:
        return others[0].value.sign() * others[0]
    return Root(total(Const(abs(cosine.value)) ** 2 for cosine in others)) if others else total(())


def _temperatures(bar: Bar, loads: list[Temperature]) -> tuple[Quantity, Quantity]:
    mean, difference, unit = Name("T", bar.name), Name("ΔT", bar.name), dimension.TEMPERATURE
    if len(loads) == 1 and (faces := loads[0].faces):
        upper, lower = (Quantity(Name("T", side), t, unit, given=True) for side, t in zip(("sup", "inf"), faces))
        return Line(mean, (upper + lower) / 2, unit), Line(difference, upper - lower, unit)
    heating, gradient = sum((t.uniform for t in loads), ZERO), sum((t.gradient for t in loads), ZERO)
    return Quantity(mean, heating, unit, given=True), Quantity(difference, gradient, unit, given=True)
