"""The movements of the nodes: their order, their axes, and which are free, held or left out."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from ...algebra import linear
from ...algebra.number import Num
from ...mechanics.bars.matrices import BEAM_DIRECTIONS
from ...mechanics.bars.span_loads import span_loads
from ...mechanics.equilibrium.reactions import support_cosines
from ...mechanics.notation import force_unit, movement_name, movement_unit, reaction_name, spring_stiffness
from ...model import RX, RY, RZ, Bar, Kind, LoadState, Structure, Support, X, Y
from ...steps.line import NOTHING, UNITY, Expr, Name, Quantity
from ...steps.matrix import Heading, Matrix

Slot = tuple[str, int]  # a node, and a direction in that node's axes
TURNED = "″"  # marks what is measured in the axes of an inclined support


@dataclass(frozen=True, eq=False)
class Numbering:
    structure: Structure
    states: Sequence[LoadState]

    @cached_property
    def turned(self) -> dict[str, Support]:
        """The nodes that take their support's axes, because it treats two oblique directions differently."""
        supports = self.structure.supports.items()
        return {node: support for node, support in supports if support.cos * support.sin and _is_uneven(support)}

    @cached_property
    def is_beam(self) -> bool:
        """Whether it is a straight beam that takes no axial force, so that it only bends."""
        structure = self.structure
        if not structure.is_beam or self.turned or any(bar.axial_only for bar in structure.bars.values()):
            return False
        for state in self.states:
            spans = [span_loads(structure.kind, bar, state) for bar in structure.bars.values()]
            if any(loads.on(X) for loads in spans) or any(force[X] for force in state.node_forces.values()):
                return False
            is_shifted = any(shift_along(structure, state, node) for node in state.support_moves)
            if self.anchor is None and (is_shifted or any(loads.lengthening.value for loads in spans)):
                return False
        return True

    @cached_property
    def anchor(self) -> str | None:
        """The support that holds a beam lengthwise, if only one does and so the beam is free to expand."""
        structure = self.structure
        nodes = [node for node, s in structure.supports.items() if any(s.axis(d)[X] for d in s.acting)]
        return nodes[0] if len(nodes) == 1 and len(structure.bars) < len(structure.nodes) else None

    @cached_property
    def directions(self) -> tuple[int, ...]:
        return BEAM_DIRECTIONS if self.is_beam else self.structure.kind.directions

    @cached_property
    def slots(self) -> list[Slot]:
        return self.slots_of(self.structure.nodes)

    def slots_of(self, nodes: Iterable[str]) -> list[Slot]:
        return [(node, direction) for node in nodes for direction in self.directions]

    @cached_property
    def index(self) -> dict[Slot, int]:
        return {slot: position for position, slot in enumerate(self.slots)}

    @cached_property
    def held(self) -> list[Slot]:
        found = {self._slot(support, d) for support in self.structure.supports.values() for d in support.held}
        return [slot for slot in self.slots if slot in found]

    @cached_property
    def springs(self) -> dict[Slot, Quantity]:
        return {
            self._slot(support, direction): spring_stiffness(self.structure, node, direction)
            for node, support in self.structure.supports.items()
            for direction in support.springs
            if self._slot(support, direction) in self.index
        }

    @cached_property
    def pinned_ends(self) -> dict[str, tuple[Bar, int]]:
        """The supports whose rotation is given to their only bar, which then counts as pinned there."""
        structure = self.structure
        if structure.kind is not Kind.FRAME:
            return {}
        loaded = {node for state in self.states for node, force in state.node_forces.items() if force[RZ]}
        ends = {
            node: structure.ends_at[node][0]
            for node in structure.supports
            if len(structure.ends_at[node]) == 1 and not structure.resists_turning(node) and node not in loaded
        }
        return {
            node: (bar, end)
            for node, (bar, end) in ends.items()
            if not (any(bar.hinges) or bar.section.is_undeformable) and bar.nodes[1 - end] not in ends
        }

    @cached_property
    def idle(self) -> list[Slot]:
        """Rotations of full hinges that no bar resists. In grids and space, torsion resists some."""
        structure, taken = self.structure, {*self.held, *self.springs}
        spins = [slot for slot in self.slots if slot[1] > 2 and structure.is_hinge(slot[0]) and slot not in taken]
        column = {slot: position for position, slot in enumerate(spins)}
        rows = [
            {
                column[node, d]: twist * (2 * end - 1)
                for end, node in enumerate(bar.nodes)
                for d in (RX, RY, RZ)
                if (node, d) in column and (twist := linear.dot(bar.span, (c.value for c in self.axes(node)[d - 3])))
            }
            for bar in structure.bars.values()
            if not bar.axial_only
        ]
        return [spins[position] for position in linear.null_space(rows, len(spins))]

    @cached_property
    def free(self) -> list[Slot]:
        out = {*self.held, *self.idle, *((node, RZ) for node in self.pinned_ends)}
        return [slot for slot in self.slots if slot not in out]

    def axes(self, node: str) -> Sequence[Sequence[Expr]]:
        """A node's three axes, in global components."""
        return self.turns[node].entries if node in self.turned else _GLOBAL

    @cached_property
    def turns(self) -> Mapping[str, Matrix]:
        return {node: turn_of(support) for node, support in self.turned.items()}

    def movement(self, slot: Slot) -> Heading:
        return self._marked(movement_name(self.structure.kind, *slot), slot), movement_unit(slot[1])

    def reaction(self, slot: Slot) -> Heading:
        return self._marked(reaction_name(self.structure.kind, *slot), slot), force_unit(slot[1])

    def load(self, slot: Slot, letter: str = "P", mark: str = "") -> Heading:
        """P_Bx for a force, and P_Bθ for a moment."""
        node, direction = slot
        axis = "xyz"[direction] if direction < 3 else "θ" + "xyz"[direction - 3] * (not self.structure.kind.is_plane)
        name = Name(letter, f"{node}{',' * (len(node) > 1)}{axis}", mark)
        return self._marked(name, slot), force_unit(direction)

    def balance(self, slot: Slot) -> Name:
        """The name of a node's equation of equilibrium."""
        node, direction = slot
        axis = "" if direction == RZ and self.structure.kind.is_plane else "xyz"[direction % 3]
        return Name("ΣF" if direction < 3 else "ΣM", axis + TURNED * self.is_turned(slot), node)

    def labels(self, slots: Iterable[Slot]) -> tuple[Name, ...]:
        return tuple(self.movement(slot)[0] for slot in slots)

    def is_turned(self, slot: Slot) -> bool:
        return slot[0] in self.turned and slot[1] % 3 != 2

    def _marked(self, name: Name, slot: Slot) -> Name:
        return name._replace(base=name.base + TURNED) if self.is_turned(slot) else name

    def _slot(self, support: Support, direction: int) -> Slot:
        """A support turned by a right angle swaps two directions, and needs no axes of its own."""
        if support.cos or direction % 3 == 2:
            return support.node, direction
        return support.node, direction + (-1 if direction % 3 else 1)


_GLOBAL = ((UNITY, NOTHING, NOTHING), (NOTHING, UNITY, NOTHING), (NOTHING, NOTHING, UNITY))


def turn_of(support: Support) -> Matrix:
    """The rotation from the global axes to those of an inclined support."""
    cos, sin = support_cosines(support)
    return Matrix(Name("G", support.node), ((cos, sin, NOTHING), (-sin, cos, NOTHING), _GLOBAL[2]))


def shift_along(structure: Structure, state: LoadState, node: str) -> Num:
    """The movement along X that is imposed on a support."""
    move = state.support_moves.get(node, ())
    return linear.dot(move, (structure.supports[node].axis(d)[X] for d in range(6)))


def _is_uneven(support: Support) -> bool:
    return any(pair & set(support.acting) and not pair <= support.held for pair in ({X, Y}, {RX, RY}))
