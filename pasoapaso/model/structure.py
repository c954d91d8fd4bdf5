"""Nodes, bars and supports. `line` is where each stands in its file, for messages."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from ..algebra.linear import length_of
from ..algebra.number import ONE, ZERO, Num
from ..algebra.trigonometry import cos_degrees, sin_degrees
from .axes import RZ, Kind, Vector
from .convention import Convention
from .section import Section


@dataclass(frozen=True, eq=False)
class Node:
    name: str
    x: Num
    y: Num = ZERO
    z: Num = ZERO
    line: int | None = None

    @property
    def position(self) -> Vector:
        return self.x, self.y, self.z


@dataclass(frozen=True, eq=False)
class Bar:
    """End 0 is at `start` and end 1 at `end`; pages call them 1 and 2."""

    name: str
    start: Node
    end: Node
    section: Section
    hinges: tuple[bool, bool] = (False, False)  # its own, its nodes', and both for a tie or a truss bar
    axial_only: bool = False  # a tie, a strut or a truss bar: no bending stiffness and no load along its span
    roll: Num = ZERO  # degrees by which the section is turned about local x
    line: int | None = None
    whole: Bar | None = None  # the bar of which it is the half, where a symmetry cuts that
    is_cable: bool = False  # a tie that could not really take compression

    @property
    def nodes(self) -> tuple[str, str]:
        return self.start.name, self.end.name

    @property
    def is_rigid(self) -> bool:
        """Whether axial force leaves its length unchanged."""
        return self.section.EA is None

    @cached_property
    def span(self) -> Vector:
        """The vector from its first node to its second."""
        return tuple(b - a for a, b in zip(self.start.position, self.end.position))

    @cached_property
    def length(self) -> Num:
        return length_of(self.span)

    @cached_property
    def direction(self) -> Vector:
        """The unit vector from its first node to its second."""
        return tuple(side / self.length for side in self.span)

    @property
    def cos(self) -> Num:
        return self.direction[0]

    @property
    def sin(self) -> Num:
        return self.direction[1]


@dataclass(frozen=True, eq=False)
class Support:
    """`held` and `springs` are in the support's axes: the global ones turned by `angle` degrees about Z."""

    node: str
    held: frozenset[int]
    springs: Mapping[int, Num] = field(default_factory=dict)
    angle: Num = ZERO
    assumed: frozenset[int] = frozenset()  # the part of `held` that the program added to hold a mechanism
    line: int | None = None
    is_cut: bool = False  # it stands for the other half of a symmetric structure

    @property
    def acting(self) -> list[int]:
        """The directions that have a reaction."""
        return sorted({*self.held, *self.springs})

    @property
    def is_assumed(self) -> bool:
        """Whether the file has no support at all there."""
        return bool(self.assumed) and self.assumed.issuperset(self.acting)

    @cached_property
    def cos(self) -> Num:
        return cos_degrees(self.angle) if self.angle else ONE

    @cached_property
    def sin(self) -> Num:
        return sin_degrees(self.angle) if self.angle else ZERO

    def axis(self, direction: int) -> Vector:
        """One of the support's six directions, in six global components."""
        turned = ((self.cos, self.sin, ZERO), (-self.sin, self.cos, ZERO), (ZERO, ZERO, ONE))[direction % 3]
        return (*turned, ZERO, ZERO, ZERO) if direction < 3 else (ZERO, ZERO, ZERO, *turned)


@dataclass(frozen=True, eq=False)
class Structure:
    """Every mapping is keyed by name, in the order of the file."""

    kind: Kind
    nodes: Mapping[str, Node]
    bars: Mapping[str, Bar]
    supports: Mapping[str, Support]
    convention: Convention = field(default_factory=Convention)

    @cached_property
    def ends_at(self) -> dict[str, list[tuple[Bar, int]]]:
        """The bar ends that meet at each node."""
        ends: dict[str, list[tuple[Bar, int]]] = {name: [] for name in self.nodes}
        for bar in self.bars.values():
            for end, node in enumerate(bar.nodes):
                ends[node].append((bar, end))
        return ends

    @cached_property
    def stated_supports(self) -> dict[str, Support]:
        """Those that the file has."""
        return {node: support for node, support in self.supports.items() if not support.is_assumed}

    def without_assumed(self) -> Structure:
        """On the file's own supports alone."""
        supports = {
            node: replace(own, held=own.held - own.assumed, assumed=frozenset())
            for node, own in self.stated_supports.items()
        }
        return replace(self, supports=supports)

    def is_hinge(self, node: str) -> bool:
        """Whether every bar at the node is hinged to it."""
        return all(bar.hinges[end] for bar, end in self.ends_at[node])

    def resists_turning(self, node: str) -> bool:
        """Whether the support of a plane structure's node gives a moment."""
        return node in self.supports and RZ in self.supports[node].acting

    @cached_property
    def is_beam(self) -> bool:
        """Whether it is a frame whose nodes all lie on one horizontal line."""
        first = next(iter(self.nodes.values()))
        return self.kind is Kind.FRAME and all(node.y == first.y for node in self.nodes.values())

    @cached_property
    def _has_letter_bars(self) -> bool:
        return all(name.rstrip("′").isalpha() and len(name.rstrip("′")) == 1 for name in self.bars)

    def end_label(self, bar: Bar, end: int) -> str:
        """The subscript of a bar end: `a2` where bars are single letters, else bar and node, as in `AB,B`."""
        return f"{bar.name}{end + 1}" if self._has_letter_bars else f"{bar.name},{bar.nodes[end]}"
