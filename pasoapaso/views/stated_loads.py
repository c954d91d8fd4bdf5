"""From the loads as the file states them to those that the methods take, for `comun/cargas_dadas.html`."""

from collections.abc import Iterator
from typing import NamedTuple

from ..algebra import dimension as dim
from ..algebra.number import Num
from ..algebra.text import plain
from ..algebra.trigonometry import PI
from ..document.page import current
from ..mechanics.notation import data_of
from ..model import Bar, Exercise, LineLoad, Section, Structure
from ..model.stated import Along, SelfWeight, Slanted
from ..steps.line import Const, Expr, Line, Name, Quantity, total
from .actions import Loaded, slanted
from .grouping import grouped


class Weight(NamedTuple):
    """Of the bars that weigh the same for each unit of length."""

    bars: list[Bar]
    lines: list[Line]  # the last one is that weight


class Resolved(NamedTuple):
    force: Loaded
    components: list[Line]
    has_a_letter: bool  # for its angle


class Crossing(NamedTuple):
    """A load that varies, where it passes over a node."""

    node: str
    origin: str
    line: Line


class StatedLoads:
    def __init__(self, exercise: Exercise) -> None:
        structure = exercise.structure
        stated = [each for state in exercise.states for each in state.stated]
        weighed = dict.fromkeys(bar for each in stated if isinstance(each, SelfWeight) for bar in each.bars)
        self.weights = _weights([structure.bars[name] for name in weighed])
        self.node_weights = _node_weights(structure, self.weights)
        self.has_bending_weights = any(not structure.bars[name].axial_only for name in weighed)
        forces = (_resolved(structure, each) for each in stated if isinstance(each, Slanted))
        self.forces = list({repr(each.force): each for each in forces}.values())
        self.crossings = [found for each in stated if isinstance(each, Along) for found in _crossings(each)]
        self.has_work = bool(self.weights or self.forces or self.crossings)


def _load(name: Name, formula: Expr, unit: dim.Dimension) -> Line:
    """The methods take it for a datum, so it is printed with the digits that they will use."""
    line = Line(name, formula, unit)
    line.given = True
    return line


def _weights(bars: list[Bar]) -> list[Weight]:
    by_name = {bar.name: bar for bar in bars}
    groups = grouped((bar.name, (bar.section.unit_weight, bar.section.weighed_area)) for bar in bars)
    found = []
    for (unit_weight, _), names in groups:
        assert unit_weight is not None
        area, sub = _area(by_name[names[0]].section), names[0] * (len(groups) > 1)
        gamma = Quantity(Name("γ"), unit_weight, dim.UNIT_WEIGHT, given=True)
        worked = [area] if isinstance(area, Line) else []
        found.append(
            Weight([by_name[n] for n in names], [*worked, _load(Name("g", sub), gamma * area, dim.PER_LENGTH)])
        )
    return found


def _area(section: Section) -> Quantity:
    assert section.weighed_area is not None
    formula = None
    if section.rectangle:
        formula = _size("b", section.rectangle[0]) * _size("h", section.rectangle[1])
    elif section.diameter:
        formula = Quantity(Name("π"), PI) * _size("d", section.diameter) ** 2 / 4
    if formula and formula.value == section.weighed_area:
        return Line(Name("A"), formula, dim.AREA)
    return Quantity(Name("A"), section.weighed_area, dim.AREA, given=True)


def _size(letter: str, value: Num) -> Quantity:
    return Quantity(Name(letter), value, dim.LENGTH, given=True)


def _node_weights(structure: Structure, weights: list[Weight]) -> list[Line]:
    """Half of each bar that only takes axial force."""
    lines = []
    for node in structure.nodes:
        lengths = [
            (weight.lines[-1], [data_of(bar).L for bar in weight.bars if bar.axial_only and node in bar.nodes])
            for weight in weights
        ]
        if terms := [per_length * total(own) / 2 for per_length, own in lengths if own]:
            lines.append(_load(Name("G", node), total(terms), dim.FORCE))
    return lines


def _resolved(structure: Structure, force: Slanted) -> Resolved:
    size, (load,) = Quantity(Name("F"), force.size, dim.FORCE, given=True), force.loads
    angle = plain(force.angle, current().printer.style, given=True) + "°"
    components = [
        _load(Name("F", axis), size * Quantity(Name(f"{function} {angle}"), abs(part) / force.size), dim.FORCE)
        for axis, function, part in zip("xy", ("cos", "sen"), load.force)
    ]
    return Resolved(slanted(structure, force), components, bool(force.angle.symbols))


def _crossings(along: Along) -> Iterator[Crossing]:
    for load in (load for load in along.whole if isinstance(load, LineLoad)):
        varying = [(axis, ends) for axis, ends in zip("xyz", zip(load.first, load.last)) if ends[0] != ends[1]]
        for node, at in (station for station in along.stations if load.start < station[1] < load.stop):
            for axis, ends in varying:
                first, last = (Const(end * (ends[0] or ends[1]).sign()) for end in ends)
                rise = (last - first) * _from(load.start, at) / _from(load.start, load.stop)
                name = Name("q", f"{node},{axis}" if varying[1:] else node)
                yield Crossing(node, along.stations[0][0], _load(name, first + rise, dim.PER_LENGTH))


def _from(start: Num, stop: Num) -> Expr:
    return Const(stop) - Const(start)
