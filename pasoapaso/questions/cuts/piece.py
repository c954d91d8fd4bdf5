"""The piece that a cut leaves of a plane frame, and the equation that gives each force of the section."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

from ...algebra import dimension
from ...algebra.number import Num
from ...mechanics.bars.pieces import read_off
from ...mechanics.equilibrium.resultants import Place, Resultant, figures_of, moment_sum, resultants_of
from ...mechanics.results import Outcome
from ...model import LineLoad, LoadState, Node, Structure, X, Y
from ...model.load_sums import intensity_at
from ...steps.equation import Equation, Resolution, Unknown, resolve
from ...steps.line import NOTHING, UNITY, Line, Name, as_expr, in_sense
from .known import Known, across, bars_among, known_on, projection, reached_from, way_of
from .sections import Side


@dataclass(frozen=True, eq=False)
class Piece:
    """All that lies on one side of the section: before it, unless that side is the one after."""

    structure: Structure
    section: str
    side: Side
    nodes: list[str]
    known: Known
    intensities: tuple[Line, ...]  # at the section, of the loads that vary along the bar

    @property
    def place(self) -> Place:
        bar, at, _ = self.side
        return bar.start.x + at * bar.cos, bar.start.y + at * bar.sin

    @property
    def alone(self) -> Structure:
        """With a node at the section."""
        (bar, _, is_after), whole, node = self.side, self.structure, Node(self.section, *self.place)
        if is_after:
            stump = replace(bar, start=node, hinges=(False, bar.hinges[1]))
        else:
            stump = replace(bar, end=node, hinges=(bar.hinges[0], False))
        nodes = {name: whole.nodes[name] for name in self.nodes} | {node.name: node}
        bars = {name: whole.bars[name] for name in bars_among(whole, self.nodes)} | {bar.name: stump}
        supports = {name: support for name, support in whole.supports.items() if name in self.nodes}
        return replace(whole, nodes=nodes, bars=bars, supports=supports)

    def balance(self, key: str, unknown: Unknown) -> Resolution:
        """On the face that looks along the bar, N goes along it, V towards −y and M anticlockwise."""
        bar, face, forces = self.side.bar, -1 if self.side.is_after else 1, self.known.forces
        if key == "M":
            turn = self.structure.convention.turn
            moments = in_sense(turn, moment_sum(forces, self.place))
            return resolve([Equation(Name("ΣM", self.section), {unknown: as_expr(face * turn)}, moments)])
        way, sign = (way_of(bar), face) if key == "N" else (across(way_of(bar)), -face)
        label = "x′" if key == "N" else "y′"
        if not (bar.cos and bar.sin):
            axis = X if way[X].value else Y
            sign *= way[axis].value.sign()
            label, way = "xy"[axis], (UNITY, NOTHING) if axis == X else (NOTHING, UNITY)
        return resolve([Equation(Name("ΣF", label), {unknown: as_expr(sign)}, projection(forces, way))])


def piece_of(structure: Structure, outcome: Outcome, section: str, side: Side) -> Piece | None:
    """None where the bar belongs to a closed ring, which one cut does not part."""
    bar, state = side.bar, outcome.state
    nodes = reached_from(structure, bar.nodes[side.is_after], [bar.name])
    if bar.nodes[not side.is_after] in nodes:
        return None
    reactions, loads = known_on(structure, outcome, nodes)
    spread = [load for load in state.forces_on(bar.name) if isinstance(load, LineLoad)]
    is_cut = any(load.start < side.at < load.stop for load in spread)
    for load in resultants_of(structure, state):
        if load.bar == bar.name and _is_on(side, _distance(side, load)) and not (is_cut and load.spread):
            loads.append(load)
    if is_cut:
        kept = LoadState(state.name, tuple(part for load in spread if (part := _clipped(load, side))))
        loads += [_renamed(load, section) for load in figures_of(structure, kept)]
    intensities = [line for load in spread if load.start < side.at < load.stop for line in _at(load, side.at, section)]
    if len(intensities) > 1:
        intensities = [_numbered(line, number) for number, line in enumerate(intensities, 1)]
    return Piece(structure, section, side, nodes, Known(reactions, loads), tuple(intensities))


def _distance(side: Side, load: Resultant) -> Num:
    bar = side.bar
    return (load.place[X] - bar.start.x) * bar.cos + (load.place[Y] - bar.start.y) * bar.sin


def _is_on(side: Side, distance: Num) -> bool:
    """A load at the very section belongs to neither piece."""
    return distance > side.at if side.is_after else distance < side.at


def _clipped(load: LineLoad, side: Side) -> LineLoad | None:
    start, stop = (max(load.start, side.at), load.stop) if side.is_after else (load.start, min(load.stop, side.at))
    if start >= stop:
        return None
    return replace(load, start=start, stop=stop, ordinates=(intensity_at(load, start), intensity_at(load, stop)))


def _renamed(load: Resultant, section: str) -> Resultant:
    """The whole load's resultant has the plain name."""
    size = load.size
    formula = size.formula if isinstance(size, Line) else size.value
    return replace(load, size=Line(size.name._replace(sup=section), formula, size.unit))


def _at(load: LineLoad, x: Num, section: str) -> Iterator[Line]:
    """The size of each component that varies."""
    for first, last, there in zip(load.first, load.last, intensity_at(load, x)):
        if first != last:
            one, other = (value.sign() * (there.sign() or 1) * read_off(abs(value)) for value in (first, last))
            change = (other - one) * read_off(x - load.start) / read_off(load.stop - load.start)
            yield Line(Name("q", section), one + change, dimension.PER_LENGTH)


def _numbered(line: Line, number: int) -> Line:
    return Line(line.name._replace(sub=f"{line.name.sub},{number}"), line.formula, line.unit)
