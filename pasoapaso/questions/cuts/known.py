"""The forces already known on a part of a plane structure, and what they add up to."""

from collections.abc import Collection, Iterable
from typing import NamedTuple

from ...mechanics.determinate.parts import components, sign_apart
from ...mechanics.equilibrium.resultants import Resultant, place_of, resultants_of
from ...mechanics.notation import data_of, force_unit, reaction_name
from ...mechanics.results import Outcome
from ...model import RZ, Bar, Structure, X, Y
from ...steps.line import Expr, Quantity, total

Way = tuple[Expr, Expr]  # a unit vector


class Known(NamedTuple):
    reactions: list[Resultant]  # in their positive sense, so that a size may be negative
    loads: list[Resultant]

    @property
    def forces(self) -> list[Resultant]:
        return self.reactions + self.loads


def reached_from(structure: Structure, node: str, cut: Collection[str]) -> list[str]:
    """The nodes that stay joined to one when some bars are cut."""

    def neighbours(name: str) -> list[str]:
        return [bar.nodes[1 - end] for bar, end in structure.ends_at[name] if bar.name not in cut]

    return components([node], neighbours)[0]


def bars_among(structure: Structure, nodes: Iterable[str]) -> list[str]:
    inside = set(nodes)
    return [name for name, bar in structure.bars.items() if inside.issuperset(bar.nodes)]


def known_on(structure: Structure, outcome: Outcome, nodes: Collection[str]) -> Known:
    """On some nodes and on the bars between them."""
    reactions = []
    for node, force in outcome.reactions.items():
        for direction in (d for d in (X, Y, RZ) if force[d] and node in nodes):
            sense, name = structure.convention.of_force(direction), reaction_name(structure.kind, node, direction)
            size = Quantity(name, force[direction] * sense, force_unit(direction))
            reactions.append(Resultant(direction, sense, size, place_of(structure, node), node))
    bars, loads = set(bars_among(structure, nodes)), resultants_of(structure, outcome.state)
    return Known(reactions, [load for load in loads if load.node in nodes or load.bar in bars])


def way_of(bar: Bar, sign: int = 1) -> Way:
    """Along a bar, from its first node unless the sign is negative."""
    data = data_of(bar)
    return sign * sign_apart(data.cos), sign * sign_apart(data.sin)


def across(way: Way) -> Way:
    """A quarter turn anticlockwise."""
    return -way[1], way[0]


def projection(forces: Iterable[Resultant], way: Way) -> Expr:
    return total(force.signed * way[force.direction] for force in forces if force.direction != RZ)
