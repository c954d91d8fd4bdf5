"""The tables and drawings of one state's results, for `comun/resultados.html`."""

from collections.abc import Iterator, Mapping
from typing import Literal, NamedTuple

from .. import figures
from ..algebra.dimension import FORCE, LENGTH, MOMENT, Dimension
from ..algebra.number import Num
from ..document.nodes.base import Text
from ..document.page import current
from ..mechanics.notation import force_unit, movement_name, movement_unit, reaction_name
from ..mechanics.results import Law, Outcome, Point
from ..mechanics.space.laws import force_names, law_unit
from ..model import RZ, Bar, Structure, X, Y
from ..steps.line import Name
from .shared import diagram_size, moment_sheets

Stress = Literal["none", "uncertain", "tension", "compression"]


class Column(NamedTuple):
    name: Name | Text
    unit: Dimension


class ByNode(NamedTuple):
    columns: list[Column]
    rows: dict[str, list[Num | str]]


def reactions(structure: Structure, outcome: Outcome, blank: str) -> ByNode:
    """In global axes, with `blank` where a support cannot react."""
    reacting = {
        node: {d for acting in support.acting for d, part in enumerate(support.axis(acting)) if part}
        for node, support in structure.supports.items()
    }
    directions = [d for d in structure.kind.directions if any(d in own for own in reacting.values())]
    return ByNode(
        [Column(reaction_name(structure.kind, "", d), force_unit(d)) for d in directions],
        {
            node: [outcome.reactions[node][d] if d in own else blank for d in directions]
            for node, own in reacting.items()
        },
    )


def movements(structure: Structure, moved: Mapping[str, Mapping[int, Num]], blank: str) -> ByNode:
    """In the directions in which some node moves, with `blank` for the rotation that a full hinge lacks."""
    directions = [d for d in structure.kind.directions if any(own.get(d) for own in moved.values())]
    return ByNode(
        [Column(movement_name(structure.kind, "", d), movement_unit(d)) for d in directions],
        {node: [own.get(d, blank) for d in directions] for node, own in moved.items()},
    )


def axial_forces(outcome: Outcome) -> dict[str, Num]:
    """By bar, positive in tension."""
    return {bar: second[X] for bar, (_, second) in outcome.ends.items()}


def stress(axial: Num) -> Stress:
    """How a bar with this axial force works."""
    if not axial:
        return "none"
    if not axial.sign_is_certain():
        return "uncertain"
    return "tension" if axial.sign() > 0 else "compression"


class PlaneForces:
    """The forces at the ends of each bar, with the signs of `EndForces`, and the extreme of M(x) between them."""

    def __init__(self, structure: Structure, outcome: Outcome, blank: str) -> None:
        self._outcome, self._blank = outcome, blank
        self._peaks = {name: inner_extreme(outcome.laws[name].get("M"), bar) for name, bar in structure.bars.items()}
        self.has_peaks = any(self._peaks.values())
        self.has_axial = any(first[X] or second[X] for first, second in outcome.ends.values())
        axial_varies = any(-first[X] != second[X] for first, second in outcome.ends.values())
        axial = ("N1", "N2") if axial_varies else ("N",) if self.has_axial else ()
        self.units = dict.fromkeys((*axial, "V1", "V2"), FORCE) | {"M1": MOMENT, "M2": MOMENT}  # by column
        if self.has_peaks:
            self.units |= {"peak": MOMENT, "x": LENGTH}

    def row(self, bar: Bar) -> list[Num | str]:
        (first, second), peak = self._outcome.ends[bar.name], self._peaks[bar.name]
        cells: dict[str, Num] = {"N": -first[X], "N1": -first[X], "N2": second[X]}
        cells |= {"V1": first[Y], "V2": -second[Y], "M1": first[RZ], "M2": second[RZ]}
        if peak:
            cells |= {"peak": peak.value, "x": peak.x}
        return [cells.get(column, self._blank) for column in self.units]


class SpaceForces:
    """What each node applies to each bar, in the bar's axes."""

    def __init__(self, structure: Structure, outcome: Outcome) -> None:
        self._outcome, self._directions = outcome, structure.kind.directions
        self.columns = [Column(Name("FM"[d // 3], "xyz"[d % 3]), force_unit(d)) for d in self._directions]

    def row(self, bar: Bar, end: int) -> list[Num]:
        return [self._outcome.ends[bar.name][end][d] for d in self._directions]


class Diagram(NamedTuple):
    figure: figures.Figure
    name: Name
    unit: Dimension
    bars: str  # a key of `moment_sheets`


def truss_drawing(structure: Structure, outcome: Outcome) -> figures.Figure:
    draw = figures.truss_forces if structure.kind.is_plane else figures.space_truss_forces
    return draw(current().lettering, structure, axial_forces(outcome))


def diagrams(structure: Structure, outcome: Outcome) -> Iterator[Diagram]:
    """Those of the internal forces that some bar has."""
    is_plane = structure.kind.is_plane
    draw, size = (figures.diagram, diagram_size(structure)) if is_plane else (figures.space_diagram, figures.LARGE)
    for key, name in force_names(structure.kind).items():
        laws = {bar: own[key] for bar, own in outcome.laws.items() if key in own}
        if all(law.is_zero for law in laws.values()):
            continue
        sheets = moment_sheets(structure, laws) if is_plane and key == "M" else {"all": laws}
        for bars, drawn in sheets.items():
            yield Diagram(draw(current().lettering, structure, drawn, key, size=size), name, law_unit(key), bars)


def inner_extreme(law: Law | None, bar: Bar) -> Point | None:
    """The highest or the lowest point of a law, if it is not at an end."""
    if law is None:
        return None
    at_ends = [point.value for point in law.points if not point.x or point.x == bar.length]
    inner = [point for point in (law.highest, law.lowest) if point.value not in at_ends]
    return max(inner, key=lambda point: abs(point.value), default=None)
