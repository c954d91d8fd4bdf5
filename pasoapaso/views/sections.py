"""An exercise's data, sorted for the opening of its document."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from ..algebra import dimension
from ..algebra.dimension import Dimension
from ..algebra.number import Num
from ..algebra.trigonometry import PI
from ..mechanics.notation import data_of, spring_stiffness
from ..model import RZ, Bar, Exercise, Kind, LineLoad, LoadState, Section, Structure, Support, Vector, X, Y
from ..steps.line import Line, Name, Quantity

_STIFFNESSES = {"EI": ("E", "I"), "EIy": ("E", "Iy"), "EA": ("E", "A"), "GJ": ("G", "J")}
_UNITS = {
    **dict.fromkeys(("EI", "EIy", "GJ"), dimension.BENDING),
    **dict.fromkeys(("E", "G"), dimension.STRESS),
    **dict.fromkeys(("I", "Iy", "J"), dimension.INERTIA),
    "EA": dimension.FORCE,
    "A": dimension.AREA,
}


class Component(NamedTuple):
    """One direction of a force or a movement, unsigned. A line load has a `last` value too."""

    direction: int
    is_positive: bool
    size: Num
    last: Num | None = None


@dataclass(frozen=True)
class SectionGroup:
    """The bars that share a section."""

    section: Section
    bars: list[Bar]
    in_space: bool

    @property
    def given(self) -> list[Quantity]:
        """What the file states."""
        section, found = self.section, {}
        for stiffness, factors in _STIFFNESSES.items():
            if getattr(section, stiffness) is not None:
                is_product = all(getattr(section, factor) is not None for factor in factors)
                for key in factors if is_product else (stiffness,):
                    found[key] = self._datum(key, getattr(section, key), _UNITS[key])
        for line in self._shape_lines():
            found.pop({"Iz": "I"}.get(line.name.base, line.name.base), None)
        sizes = list(self._sizes())
        if section.depth is not None and not sizes:
            sizes.append(self._datum("h", section.depth, dimension.LENGTH))
        if section.alpha is not None:
            sizes.append(self._datum("α", section.alpha, dimension.EXPANSION))
        return [*found.values(), *sizes]

    @property
    def worked(self) -> list[Line]:
        """The properties that follow from those."""
        lines = self._shape_lines()
        known: dict[str, Quantity] = {quantity.name.base: quantity for quantity in (*self.given, *lines)}
        for stiffness, factors in _STIFFNESSES.items():
            value = getattr(self.section, stiffness)
            modulus, shape = (known.get(self._name(factor).base) for factor in factors)
            if value is not None and modulus and shape and modulus.value * shape.value == value:
                lines.append(Line(self._name(stiffness), modulus * shape, _UNITS[stiffness]))
        return [line for line in lines if line.value.symbols != {line.name.base}]

    def _shape_lines(self) -> list[Line]:
        section, sizes = self.section, self._sizes()
        if section.rectangle:
            b, h = sizes
            formulas = {"A": b * h, "I": b * h**3 / 12, "Iy": h * b**3 / 12}
        elif section.diameter:
            d, pi = sizes[0], Quantity(Name("π"), PI)
            formulas = {"A": pi * d**2 / 4, "I": pi * d**4 / 64, "Iy": pi * d**4 / 64, "J": pi * d**4 / 32}
        else:
            return []
        used = {factors[1] for key, factors in _STIFFNESSES.items() if getattr(section, key) is not None}
        return [
            Line(self._name(key), formula, _UNITS[key])
            for key, formula in formulas.items()
            if key in used and getattr(section, key) == formula.value
        ]

    def _sizes(self) -> list[Quantity]:
        sizes = zip("bh", self.section.rectangle) if self.section.rectangle else [("d", self.section.diameter)]
        return [self._datum(letter, size, dimension.LENGTH) for letter, size in sizes if size is not None]

    def _datum(self, key: str, value: Num, unit: Dimension) -> Quantity:
        return Quantity(self._name(key), value, unit, given=True)

    def _name(self, key: str) -> Name:
        return Name(key + "z" * (self.in_space and key in ("EI", "I")))


def section_groups(structure: Structure) -> list[SectionGroup]:
    groups: dict[Section, list[Bar]] = {}
    for bar in structure.bars.values():
        groups.setdefault(bar.section, []).append(bar)
    return [SectionGroup(section, bars, structure.kind is Kind.SPACE_FRAME) for section, bars in groups.items()]


def names_itself(quantity: Quantity) -> bool:
    """Whether stating it would read `EI = 2EI`."""
    return quantity.name.base in quantity.value.symbols


def node_load_letters(states: Iterable[LoadState]) -> list[str]:
    """P where some node takes a force, and C where one takes a couple."""
    loads = [force for state in states for force in state.node_forces.values()]
    return ["P"] * any(any(force[:3]) for force in loads) + ["C"] * any(any(force[3:]) for force in loads)


def inclined_bars(structure: Structure) -> list[Bar]:
    return [bar for bar in structure.bars.values() if isinstance(data_of(bar).L, Line)]


def node_at_origin(structure: Structure) -> str | None:
    return next((name for name, node in structure.nodes.items() if not any(node.position)), None)


def support_type(kind: Kind, support: Support) -> str:
    """The file's word for what the support holds; empty where there is none."""
    held, directions = set(support.held - support.assumed), set(kind.directions)
    if held == {direction for direction in directions if direction < 3}:
        return "articulado"
    if held == directions:
        return "empotrado"
    if kind.is_plane and held in ({Y}, {X}):
        return "rodillo"
    return "deslizadera" if kind.is_plane and held in ({Y, RZ}, {X, RZ}) else ""


def sliding_angle(support: Support) -> Num:
    """The inclination, from 0° to 180°, of the line along which a roller or a guided end moves."""
    angle = support.angle + (0 if Y in support.held else 90)
    return angle - 180 * math.floor(float(angle) / 180)


def springs(structure: Structure, support: Support) -> list[tuple[int, Quantity]]:
    return [(direction, spring_stiffness(structure, support.node, direction)) for direction in sorted(support.springs)]


def single_hinges(structure: Structure) -> list[tuple[Bar, str]]:
    """Each bar that is hinged to a node where others are not."""
    bending = (bar for bar in structure.bars.values() if not bar.axial_only)
    ends = ((bar, node) for bar in bending for node, hinged in zip(bar.nodes, bar.hinges) if hinged)
    return [(bar, node) for bar, node in ends if not structure.is_hinge(node)]


def full_hinges(structure: Structure) -> list[str]:
    bends = {node for bar in structure.bars.values() if not bar.axial_only for node in bar.nodes}
    return [node for node in structure.nodes if node in bends and structure.is_hinge(node)]


def components(vector: Vector) -> list[Component]:
    return [Component(direction, value.sign() > 0, abs(value)) for direction, value in enumerate(vector) if value]


def intensities(load: LineLoad) -> list[Component]:
    """Each is measured in the sense of its first value that is not zero."""
    found = []
    for direction, (first, last) in enumerate(zip(load.first, load.last)):
        if sign := (first or last).sign():
            found.append(Component(direction, sign > 0, first * sign, last * sign))
    return found


def factored(exercise: Exercise, combination: LoadState) -> list[tuple[Num, LoadState]]:
    """Each state of a combination, with its loads multiplied by its factor."""
    loads = {state.name: state.loads for state in exercise.states}
    return [
        (factor, LoadState(name, tuple(load.scaled(factor) for load in loads[name])))
        for name, factor in combination.factors.items()
        if factor
    ]


def kind_of(load: object) -> str:
    return type(load).__name__


def kinds_in(states: Iterable[LoadState]) -> set[str]:
    return {kind_of(load) for state in states for load in state.loads}
