"""The columns of the table: the bar ends at each node, with their stiffness, distribution and carry-over factors."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from ...algebra import dimension
from ...algebra.number import ONE, ZERO, Num, ratio
from ...mechanics.analysis import Analysis
from ...mechanics.kinematics.joints import Joints
from ...mechanics.notation import data_of, spring_stiffness
from ...model import RZ, Bar
from ...steps.line import Line, Name, Quantity, total

# "fixed" and "pinned" tell how the far end behaves; a "clamped" end stands on a support that never turns.
Role = Literal["fixed", "pinned", "cantilever", "spring", "clamped"]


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


@dataclass(frozen=True, eq=False)
class Layout:
    joints: Joints
    columns: tuple[Column, ...]
    in_letters: bool  # whether the exercise declares symbols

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
    def stiffness_sums(self) -> dict[str, Line]:
        return {
            node: Line(Name("ΣK", node), total(self.columns[p].stiffness for p in positions), dimension.MOMENT)
            for node, positions in self.turning.items()
        }


@dataclass(frozen=True, eq=False)
class Factors:
    """The distribution factors by column, rounded to `places`. Those of a node add up to one."""

    lines: Mapping[int, Line]
    places: int
    adjusted: frozenset[int]  # found as one minus the others, since the rounded quotients did not add up

    @cached_property
    def counts(self) -> dict[int, int]:
        return {position: count_of(line.value, self.places) for position, line in self.lines.items()}


def count_of(value: Num, places: int) -> int:
    """A number of `places` decimals, in units of its last digit."""
    return int((value * 10**places).decimal().to_integral_value())


def layout_of(analysis: Analysis) -> Layout:
    """The table's columns: those of the bars' ends and of the rotational springs."""
    sway, structure = analysis.sway, analysis.structure
    kept = sway.cantilevers if analysis.exercise.cross.keep_cantilevers else []
    joints = Joints(sway, frozenset(cantilever.root for cantilever in kept))
    roots = {(cantilever.bar.name, cantilever.root_end) for cantilever in kept}
    turning = set(joints.turning)
    columns = []
    rank = {node: place for place, node in enumerate(_left_to_right(joints))}
    for node in sorted(sway.nodes, key=rank.__getitem__):
        if node in turning or structure.resists_turning(node):
            ends = [(b, e) for b, e in structure.ends_at[node] if (b.name, e) in roots] + joints.rigid_ends[node]
            ends.sort(key=lambda end: rank[end[0].nodes[1 - end[1]]])  # so that the carry-overs' arrows do not cross
            columns += [_bar_column(joints, bar, end, node in turning) for bar, end in ends]
        if node in turning and structure.resists_turning(node):
            label, spring = f"{node},θ", spring_stiffness(structure, node, RZ)
            stiffness = Line(Name("K", label), spring, dimension.MOMENT)
            columns.append(Column(node, None, 0, label, "spring", stiffness, Quantity(Name("t", label), ZERO)))
    return Layout(joints, tuple(columns), bool(analysis.exercise.declared_symbols))


def factors_of(layout: Layout, places: int) -> Factors:
    """The distribution factors, rounded to `places` so that each node's add up to 1."""
    lines: dict[int, Line] = {}
    adjusted = set()
    for node, positions in layout.turning.items():
        for p in positions:
            column = layout.columns[p]
            lines[p] = Line(Name("c", column.label), column.stiffness / layout.stiffness_sums[node], places=places)
        if excess := sum((lines[p].value for p in positions), ZERO) - ONE:
            errors = [float(lines[p].value - lines[p].formula.value) for p in positions]
            odd = positions[furthest(errors, excess.sign())]
            lines[odd] = Line(lines[odd].name, total([1, *(-lines[p] for p in positions if p != odd)]), places=places)
            adjusted.add(odd)
    return Factors(lines, places, frozenset(adjusted))


def furthest(errors: Sequence[float], sign: int) -> int:
    """Which of some rounded parts gives up their excess: the one that rounding moved furthest that way."""
    return max(range(len(errors)), key=lambda index: (errors[index] * sign, index))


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
    label, data = joints.structure.end_label(bar, end), data_of(bar)
    role: Role
    if bar.name not in joints.sway.bars:
        role = "cantilever"
    elif not turns:
        role = "clamped"
    else:
        role = "pinned" if _turns_freely(joints, bar, 1 - end) else "fixed"
    stiffness = Quantity(Name("K", label), ZERO, dimension.MOMENT)
    if role in ("fixed", "pinned"):
        stiffness = Line(stiffness.name, (4 if role == "fixed" else 3) * data.EI / data.L, dimension.MOMENT)
    carry = Quantity(Name("t", label), ratio(1, 2) if role == "fixed" else ZERO, places=int(role == "fixed"))
    return Column(bar.nodes[end], bar, end, label, role, stiffness, carry)


def _turns_freely(joints: Joints, bar: Bar, end: int) -> bool:
    """A kept cantilever's root has a column, but it offers no stiffness: the one bar there still sees a pin."""
    node = bar.nodes[end]
    is_alone = len(joints.rigid_ends[node]) == 1 and not joints.structure.resists_turning(node)
    return joints.pinned[bar.name][end] or is_alone
