"""The columns of the table: the bar ends at each node, with their stiffness and carry-over factor."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from ...algebra import dimension
from ...algebra.number import ZERO, ratio
from ...mechanics.analysis import Analysis
from ...mechanics.kinematics.joints import Joints
from ...mechanics.notation import data_of, spring_stiffness
from ...mechanics.symmetry.mirror import Mirror, find_mirror
from ...model import RZ, Bar
from ...steps.line import Line, Name, Quantity, total

# "fixed", "pinned" and "guided" tell how the far end behaves; a "clamped" end stands on a support that never turns.
Role = Literal["fixed", "pinned", "guided", "cantilever", "spring", "clamped"]
EndKey = tuple[str, int]  # a bar and one of its ends

_STIFFNESS = {"fixed": 4, "pinned": 3, "guided": 1}  # times EI/L


@dataclass(frozen=True, eq=False)
class Column:
    node: str
    bar: Bar | None  # None for the rotational spring of a support
    end: int
    label: str
    role: Role
    stiffness: Quantity
    carry: Quantity

    @property
    def far_node(self) -> str | None:
        return self.bar.nodes[1 - self.end] if self.bar else None

    @property
    def whole(self) -> Bar | None:
        """The bar that a symmetry has cut in two, where the stiffness is written with its data."""
        return self.bar.whole if self.bar and self.role in ("pinned", "guided") else None


@dataclass(frozen=True, eq=False)
class Layout:
    joints: Joints
    columns: tuple[Column, ...]
    in_letters: bool  # whether the exercise declares symbols
    mirror: Mirror | None
    is_mirrored: bool  # whether the table treats each node and its image alike

    @cached_property
    def at(self) -> dict[str, list[int]]:
        """The positions of each node's columns."""
        found: dict[str, list[int]] = {}
        for position, column in enumerate(self.columns):
            found.setdefault(column.node, []).append(position)
        return found

    @cached_property
    def turning(self) -> dict[str, list[int]]:
        """The same, for the nodes that are released."""
        return {node: self.at[node] for node in self.joints.turning}

    @cached_property
    def position(self) -> dict[tuple[str, int], int]:
        """By bar and end."""
        return {(column.bar.name, column.end): p for p, column in enumerate(self.columns) if column.bar}

    @cached_property
    def receiver(self) -> dict[int, int]:
        """The column to which each one carries over, if it does."""
        senders = ((p, column) for p, column in enumerate(self.columns) if column.carry.value)
        return {p: self.position[column.bar.name, 1 - column.end] for p, column in senders if column.bar}

    @cached_property
    def partner(self) -> dict[str, str]:
        """The node with which each one is released, if it has one."""
        images = self.mirror.nodes if self.mirror and self.is_mirrored else {}
        return {node: images[node] for node in self.turning if images.get(node, node) != node}

    @cached_property
    def twin(self) -> list[int]:
        """The column that each one must be rounded like: its image, or else itself."""
        if not (self.mirror and self.is_mirrored):
            return list(range(len(self.columns)))
        nodes, bars = self.mirror.nodes, self.mirror.bars
        keys = [(column.node, column.bar.name if column.bar else "") for column in self.columns]
        position = {key: p for p, key in enumerate(keys)}
        return [position[nodes[node], bars.get(bar, "")] for node, bar in keys]

    @cached_property
    def sliders(self) -> dict[EndKey, EndKey]:
        """The sliding end of each guided bar whose other end is released, with that end."""
        guided = ((c.bar.name, c.end) for c in self.columns if c.bar and c.role == "guided")
        return {(name, 1 - end): (name, end) for name, end in guided}

    @cached_property
    def stiffness_sums(self) -> dict[str, Line]:
        return {
            node: Line(Name("ΣK", node), total(self.columns[p].stiffness for p in positions), dimension.MOMENT)
            for node, positions in self.turning.items()
        }


def layout_of(analysis: Analysis) -> Layout:
    """The table's columns: those of the bars' ends and of the rotational springs."""
    sway, structure = analysis.sway, analysis.structure
    options = analysis.exercise.cross
    kept = sway.cantilevers if options.keep_cantilevers else []
    joints = Joints(sway, frozenset(cantilever.root for cantilever in kept))
    roots = {(cantilever.bar.name, cantilever.root_end) for cantilever in kept}
    turning = set(joints.turning)
    columns = []
    rank = {node: place for place, node in enumerate(_left_to_right(joints))}
    for node in sorted(sway.nodes, key=rank.__getitem__):
        is_held = structure.resists_turning(node) or node in sway.carried
        if node in turning or (is_held and node not in sway.followers):
            ends = [(b, e) for b, e in structure.ends_at[node] if (b.name, e) in roots] + joints.rigid_ends[node]
            ends.sort(key=lambda end: rank[end[0].nodes[1 - end[1]]])  # so that the carry-overs' arrows do not cross
            columns += [_bar_column(joints, bar, end, node in turning) for bar, end in ends]
        if node in turning and structure.resists_turning(node):
            label, spring = f"{node},θ", spring_stiffness(structure, node, RZ)
            stiffness = Line(Name("K", label), spring, dimension.MOMENT)
            columns.append(Column(node, None, 0, label, "spring", stiffness, Quantity(Name("t", label), ZERO)))
    mirror = None if options.plain_table or sway.guided else find_mirror(structure)
    in_letters = bool(analysis.exercise.declared_symbols)
    return Layout(joints, tuple(columns), in_letters, mirror, isinstance(options.order, str))


def _left_to_right(joints: Joints) -> list[str]:
    """A beam's nodes as drawn. In a frame, each support that never turns goes beside the node that feeds it."""
    structure = joints.structure
    if structure.is_beam:
        return sorted(structure.nodes, key=lambda node: float(structure.nodes[node].x))
    place = {node: float(index) for index, node in enumerate(structure.nodes)}
    first = joints.turning[: max(1, len(joints.turning) // 2)]
    for node, ends in joints.rigid_ends.items():
        feeders = [far for bar, end in ends if (far := bar.nodes[1 - end]) in joints.turning]
        if feeders and node not in joints.turning:
            place[node] = place[feeders[0]] + (-0.4 if feeders[0] in first else 0.4)
    return sorted(place, key=place.__getitem__)


def _bar_column(joints: Joints, bar: Bar, end: int, turns: bool) -> Column:
    label = joints.structure.end_label(bar, end)
    role: Role
    if bar.name not in joints.sway.bars:
        role = "cantilever"
    elif not turns:
        role = "clamped"
    elif bar.name in joints.sway.guided:
        role = "guided"
    else:
        role = "pinned" if _turns_freely(joints, bar, 1 - end) else "fixed"
    stiffness = Quantity(Name("K", label), ZERO, dimension.MOMENT)
    if role in _STIFFNESS:
        whole = bar.whole if role != "fixed" else None
        data, times = data_of(whole or bar), _STIFFNESS[role] * (2 if whole else 1)
        stiffness = Line(stiffness.name, times * data.EI / data.L, dimension.MOMENT)
    carry = Quantity(Name("t", label), ratio(1, 2) if role == "fixed" else ZERO, places=int(role == "fixed"))
    return Column(bar.nodes[end], bar, end, label, role, stiffness, carry)


def _turns_freely(joints: Joints, bar: Bar, end: int) -> bool:
    """A kept cantilever's root has a column, but it offers no stiffness: the one bar there still sees a pin."""
    node = bar.nodes[end]
    is_held = joints.structure.resists_turning(node) or node in joints.sway.carried
    is_alone = len(joints.rigid_ends[node]) == 1 and not is_held
    return joints.pinned[bar.name][end] or is_alone
