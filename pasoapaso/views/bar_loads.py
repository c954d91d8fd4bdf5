"""The bars' loads, in their own axes or as resultants, for `comun/empotramiento.html`."""

from collections.abc import Iterable
from typing import Literal

from ..mechanics.bars.pieces import Letters, Piece, Row
from ..mechanics.bars.span_loads import SpanLoads
from ..mechanics.equilibrium.resultants import Resultant
from ..model import LineLoad, LoadState, Structure, X, Y
from ..steps.line import Expr, Line, Name, Quantity
from .shared import loaded_bars


class LocalLoads:
    """The names that the formulas give to the loads, and the lines that take them to the bars' axes."""

    def __init__(self, structure: Structure, state: LoadState) -> None:
        self.bars = bars = loaded_bars(structure, state)
        self.pieces = pieces = [piece for loads in bars for piece in loads.pieces]
        self.data = [size for loads in bars for size in _sizes(loads) if not isinstance(size, Line)]
        self.lines = [line for loads in bars for line in loads.lines]
        self.axial_letters = axial_letters(pieces)
        self.is_projected = bool(self.lines) and has_projected_load(state.loads)
        self.splits_a_trapezoid = any(loads.splits_a_trapezoid for loads in bars)
        names = (name for line in self.lines for name in _names_in(line))
        self.components = sorted({name for name in names if name.base in ("q", "F", "C")})
        self.numbers_components = any(len(name.sub) > 1 for name in self.components)
        self.has_local_loads = any(getattr(load, "local", False) for load in state.loads)
        self.has_couples = any(piece.axis > 2 for piece in pieces)
        self.are_numbered = any(len({piece.size.name.sub for piece in loads.pieces}) > 1 for loads in bars)
        self.has_heating = any(loads.heating.value for loads in bars)
        self.has_gradient = any(loads.gradient.value for loads in bars)
        self.has_lengthening = any(loads.lengthening.value for loads in bars)


class Distances:
    """Those that the formulas of some loads in one place name."""

    def __init__(self, rows: list[Row]) -> None:
        self.names = [row.first.size.name for row in rows]
        self.piece, self.key = rows[0].first, rows[0].key


def distances(loads: SpanLoads) -> list[Distances]:
    groups: dict[Letters, list[Row]] = {}
    for row in loads.rows:
        if not row.is_closed or row.first.own.value:
            groups.setdefault(row.first.letters, []).append(row)
    return list(map(Distances, groups.values()))


def axial_letters(pieces: Iterable[Piece]) -> list[Name]:
    """What the loads along a bar are called."""
    return list(dict.fromkeys(Name(piece.size.name.base) for piece in pieces if piece.axis == X))


def has_projected_load(loads: Iterable[object]) -> bool:
    return any(isinstance(load, LineLoad) and load.projected for load in loads)


def sense(resultant: Resultant) -> Literal["left", "right", "down", "up"]:
    if resultant.direction == X:
        return "right" if resultant.sign > 0 else "left"
    return "up" if resultant.sign > 0 else "down"


class LineOfAction:
    """Where a resultant acts: its arm about a node, by default the first of its bar."""

    def __init__(self, structure: Structure, resultant: Resultant, node: str | None) -> None:
        self.is_vertical = resultant.direction == Y
        self.node = node or structure.bars[resultant.bar or ""].start.name
        axis = X if self.is_vertical else Y
        self.arm = abs(resultant.place[axis] - structure.nodes[self.node].position[axis])
        projection = Name("L", "x" if self.is_vertical else "y")
        is_projected = has_projected_load([resultant.spread]) and projection in _names_in(resultant.size)
        self.projection = projection if is_projected else None


def _sizes(loads: SpanLoads) -> list[Quantity]:
    imposed = (size for size in (loads.heating, loads.gradient, loads.lengthening) if size.value)
    return [*(row.first.size for row in loads.rows), *imposed]


def _names_in(size: Expr) -> list[Name]:
    formula = size.formula if isinstance(size, Line) else size
    return [leaf.name for leaf in formula.leaves() if isinstance(leaf, Quantity)]
