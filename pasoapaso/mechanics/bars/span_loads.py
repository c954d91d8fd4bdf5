"""A bar's loads in its own axes, split into the simple shapes that the tables know."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

from ...algebra import dimension
from ...algebra.dimension import Dimension
from ...algebra.number import ZERO, Num
from ...model import Bar, Kind, LineLoad, LoadState, Misfit, PointLoad, SpanLoad, Temperature, Vector
from ...model.load_sums import tidied
from ...steps.line import Const, Expr, Line, Name, Negative, Quantity, Root, opposite, total
from ..notation import data_of
from .load_shapes import POINT, split_intensity
from .local_axes import Frame, local_frame
from .pieces import Letters, Row
from .pieces import Piece as Piece
from .table_rows import Match, Simple, tabulated

_POINT_LETTERS = ("H", "P", "Pz", "Cx", "Cy", "C")
_LINE_LETTERS = ("n", "q", "qz")


@dataclass(frozen=True, eq=False)
class SpanLoads:
    bar: Bar
    rows: tuple[Row, ...]
    splits_a_trapezoid: bool
    heating: Quantity  # the change of temperature at the bar's axis
    gradient: Quantity  # the +y face minus the −y face
    lengthening: Quantity  # of the free bar, from heating and misfit

    @cached_property
    def pieces(self) -> tuple[Piece, ...]:
        return tuple(piece for row in self.rows for piece in row.pieces)

    def rows_on(self, *axes: int) -> list[Row]:
        return [row for row in self.rows if row.first.axis in axes]

    def on(self, axis: int) -> list[Piece]:
        """The pieces along a local direction, or the couples about it."""
        return [piece for piece in self.pieces if piece.axis == axis]

    @property
    def lines(self) -> list[Line]:
        """The sizes that have to be worked out before the tables can be used."""
        found: list[Quantity] = [row.first.size for row in self.rows]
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
    whole = _carried_on(state.forces_on(bar.name))
    found = [list(_simple_loads(kind, bar, load, seams)) for load, seams in whole]
    is_split = any(len(parts) > len({part.axis for part in parts}) for parts in found)
    rows = _rows(bar, tabulated([part for parts in found for part in parts], bar.length))
    temperatures = [load for load in loads if isinstance(load, Temperature)]
    heating, gradient = _temperatures(bar, temperatures)
    data = data_of(bar)
    misfit = sum((load.elongation for load in loads if isinstance(load, Misfit)), ZERO)
    name = Name("ΔL", bar.name)
    lengthening = Quantity(name, misfit, dimension.LENGTH, given=True)
    if heating.value:
        built = Quantity(Name("λ", bar.name), misfit, dimension.LENGTH, given=True)
        lengthening = Line(name, data.alpha * heating * data.L + built, dimension.LENGTH)
    return SpanLoads(bar, rows, is_split, heating, gradient, lengthening)


def _carried_on(loads: Sequence[SpanLoad]) -> list[tuple[SpanLoad, tuple[Num, ...]]]:
    """With the stretches of one straight line as one load, and the places where they meet."""
    kept: list[tuple[SpanLoad, tuple[Num, ...]]] = [(load, ()) for load in loads]
    spread = [number for number, load in enumerate(loads) if isinstance(load, LineLoad)]
    gone = set()
    for number in sorted(spread, key=lambda number: float(loads[number].stations[0])):
        after, start = loads[number], loads[number].stations[0]
        for other in spread:
            before, seams = kept[other]
            if other not in gone and before.stations[-1] == start and len(both := tidied([before, after])) == 1:
                (joined,) = both
                if isinstance(joined, LineLoad) and joined.stations == (before.stations[0], after.stations[-1]):
                    kept[other] = joined, (*seams, start)
                    gone.add(number)
                    break
    return [item for number, item in enumerate(kept) if number not in gone]


def _simple_loads(kind: Kind, bar: Bar, load: SpanLoad, seams: tuple[Num, ...]) -> Iterator[Simple]:
    if isinstance(load, PointLoad):
        sizes = _point_components(load, local_frame(kind, bar))
        yield from (Simple(POINT, axis, size, load.at, load.at) for axis, size in enumerate(sizes) if size.value)
        return
    vectors = [_intensity(kind, bar, load, index) for index in range(len(load.ordinates))]
    for axis, ordinates in enumerate(zip(*vectors)):
        for shape, size in split_intensity(ordinates):
            yield Simple(shape, axis, size, load.start, load.stop, seams)


def _rows(bar: Bar, matches: Sequence[Match]) -> tuple[Row, ...]:
    # Distances are told apart by their load's number, so two loads share one only if they stand in the same place.
    places: dict[object, int] = {}
    repeats: Counter[tuple[int, int]] = Counter()
    numbers = []
    for match in matches:
        place, axis = tuple((load.shape, load.start, load.stop) for load in match.loads), match.loads[0].axis
        number = places.setdefault(place, max(places.values(), default=0) + 1)
        if repeats[number, axis]:
            number = places[place] = max(places.values()) + 1
        repeats[number, axis] += 1
        numbers.append(number)
    rows = []
    for match, number in zip(matches, numbers):
        shape, axis, signed, *_ = match.loads[0]
        sub = f"{bar.name},{number}" if max(numbers) > 1 else bar.name
        if shape is POINT:
            letter, unit = _POINT_LETTERS[axis], dimension.FORCE if axis < 3 else dimension.MOMENT
        else:
            letter, unit = _LINE_LETTERS[axis], dimension.PER_LENGTH
        size = magnitude(Name(letter, sub), signed, unit)
        rows.append(Row.of(match, size, data_of(bar).L, Letters.of_load(sub)))
    return tuple(rows)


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
