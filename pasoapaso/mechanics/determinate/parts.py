"""A determinate plane structure taken apart: rigid parts, and the unknown forces that hold each of them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, TypeVar

from ...algebra import dimension
from ...model import RZ, Bar, LoadState, Structure, X, Y
from ...steps.equation import Unknown
from ...steps.line import UNITY, Expr, Name, Quantity
from ..equilibrium.reactions import reaction_axes
from ..notation import data_of, end_name

T = TypeVar("T", bound=Hashable)
End = tuple[str, int]  # a bar's name and one of its ends


@dataclass(frozen=True, eq=False)
class UnknownForce:
    """An unknown force or couple as it acts on one part, at `node`."""

    kind: Literal["reaction", "link", "hinge"]
    unknown: Unknown
    node: str
    along: Mapping[int, Expr]  # its non-zero global components for a value of one; a couple's, in the convention
    part: int
    source: int | None = None  # the part that exerts it; None for a support
    end: End | None = None  # of the link, or the hinged end


@dataclass(frozen=True, eq=False)
class Part:
    """Bars joined without hinges, with the nodes whose loads they take; or a node on its own."""

    nodes: tuple[str, ...]
    bars: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Partition:
    structure: Structure
    links: frozenset[str]  # bars that only carry an axial force
    cuts: frozenset[str]  # bars whose axial force is given: their first end slides along them

    @cached_property
    def slid(self) -> set[End]:
        return {(name, 0) for name in self.cuts - self.links}

    @cached_property
    def parts(self) -> list[Part]:
        structure = self.structure
        beams = [bar for bar in structure.bars.values() if bar.name not in self.links]

        def joined(bar: Bar) -> list[Bar]:
            nodes = [n for end, n in enumerate(bar.nodes) if not bar.hinges[end] and (bar.name, end) not in self.slid]
            return [other for node in nodes for other, end in self.beam_ends(node) if not other.hinges[end]]

        groups = components(beams, joined)
        group_of = {bar: index for index, group in enumerate(groups) for bar in group}
        held = [self._reactions_on(group) for group in groups]
        nodes: list[list[str]] = [[] for _ in groups]
        joints = []
        for node in structure.nodes:
            ends = self.beam_ends(node)
            if rigid := [bar for bar, end in ends if not bar.hinges[end]]:
                nodes[group_of[rigid[0]]].append(node)
            elif ends and not self._takes_couples(node):
                # The pin of a hinge, and any load on it, stays with the part that is best supported.
                nodes[max((group_of[bar] for bar, _ in ends), key=held.__getitem__)].append(node)
            else:
                joints.append(Part((node,), ()))
        return [Part(tuple(own), tuple(bar.name for bar in group)) for own, group in zip(nodes, groups)] + joints

    @cached_property
    def part_of(self) -> dict[str, int]:
        return {node: index for index, part in enumerate(self.parts) for node in part.nodes}

    @cached_property
    def part_of_bar(self) -> dict[str, int]:
        return {bar: index for index, part in enumerate(self.parts) for bar in part.bars}

    @cached_property
    def actions(self) -> list[list[UnknownForce]]:
        """On each part."""
        found: list[list[UnknownForce]] = [[] for _ in self.parts]
        for action in (*self._reactions(), *self._link_forces(), *self._hinge_forces()):
            found[action.part].append(action)
        return found

    @cached_property
    def hinges(self) -> dict[End, tuple[UnknownForce, UnknownForce]]:
        """Where a bar is hinged to another part's node: the force on the bar, along X and along Y."""
        part_of_bar = self.part_of_bar
        ends = [
            (node, (bar.name, end))
            for node in self.structure.nodes
            for bar, end in self.beam_ends(node)
            if part_of_bar[bar.name] != self.part_of[node]
        ]
        count = Counter(node for node, _ in ends)

        def force(node: str, end: End, axis: int) -> UnknownForce:
            name = Name("F", component_label(node, axis), end[0] if count[node] > 1 else "")
            unknown = Unknown(name, dimension.FORCE)
            return UnknownForce("hinge", unknown, node, {axis: UNITY}, part_of_bar[end[0]], self.part_of[node], end)

        return {end: (force(node, end, X), force(node, end, Y)) for node, end in ends}

    @cached_property
    def slides(self) -> dict[End, tuple[UnknownForce, ...]]:
        """Where a bar that bends is cut: N, V and, unless it is hinged, M on its first end."""
        return {(name, 0): self._slide(bar) for name, bar in self.structure.bars.items() if (name, 0) in self.slid}

    def beam_ends(self, node: str) -> list[tuple[Bar, int]]:
        ends = self.structure.ends_at[node]
        return [(bar, end) for bar, end in ends if bar.name not in self.links and (bar.name, end) not in self.slid]

    def directions(self, part: int) -> tuple[int, ...]:
        """The equations that a part gives: a plain joint has no moments to balance."""
        found = self.parts[part]
        return (X, Y, RZ) if found.bars or self._takes_couples(found.nodes[0]) else (X, Y)

    def _takes_couples(self, node: str) -> bool:
        slides = any((b.name, end) in self.slid and not b.hinges[end] for b, end in self.structure.ends_at[node])
        return slides or self.structure.resists_turning(node)

    def _slide(self, bar: Bar) -> tuple[UnknownForce, ...]:
        data, node = data_of(bar), bar.start.name
        forces: list[tuple[Unknown, Mapping[int, Expr]]] = [
            (link_unknown(bar.name), _plane(-data.cos, -data.sin)),
            (Unknown(end_name("V", self.structure, bar, 0), dimension.FORCE), _plane(-data.sin, data.cos)),
            (Unknown(end_name("M", self.structure, bar, 0), dimension.MOMENT), {RZ: UNITY}),
        ]
        parts = self.part_of_bar[bar.name], self.part_of[node]
        return tuple(
            UnknownForce("hinge", u, node, along, *parts, (bar.name, 0)) for u, along in forces[: 3 - bar.hinges[0]]
        )

    def _reactions_on(self, bars: list[Bar]) -> int:
        nodes = {node for bar in bars for node in bar.nodes}
        return sum(axis.node in nodes for axis in reaction_axes(self.structure))

    def _reactions(self) -> Iterable[UnknownForce]:
        for axis in reaction_axes(self.structure):
            yield UnknownForce("reaction", axis.unknown, axis.node, axis.along, self.part_of[axis.node])

    def _link_forces(self) -> Iterable[UnknownForce]:
        for bar in self.structure.bars.values():
            if bar.name in self.links:
                data, parts = data_of(bar), [self.part_of[node] for node in bar.nodes]
                for end, node in enumerate(bar.nodes):
                    along = _plane(*((1 - 2 * end) * sign_apart(cosine) for cosine in (data.cos, data.sin)))
                    yield UnknownForce(
                        "link", link_unknown(bar.name), node, along, parts[end], parts[1 - end], (bar.name, end)
                    )

    def _hinge_forces(self) -> Iterable[UnknownForce]:
        for end, forces in (self.hinges | self.slides).items():
            for force in forces:
                against = {axis: -size for axis, size in force.along.items()}
                yield force
                yield UnknownForce(
                    "hinge", force.unknown, force.node, against, self.part_of[force.node], force.part, end
                )


def axial_links(structure: Structure, state: LoadState) -> frozenset[str]:
    """Ties and truss bars, and the bars that in this state have no load along them and no moment at either end."""

    def turns_freely(bar: Bar, end: int) -> bool:
        node = bar.nodes[end]
        is_alone = all(other is bar or other.hinges[at] for other, at in structure.ends_at[node])
        has_couple = node in state.node_forces and state.node_forces[node][RZ]
        return bar.hinges[end] or (is_alone and not has_couple and not structure.resists_turning(node))

    def is_link(bar: Bar) -> bool:
        if structure.is_beam or not any(bar.hinges) or not (turns_freely(bar, 0) and turns_freely(bar, 1)):
            return False
        return not state.forces_on(bar.name)

    return frozenset(name for name, bar in structure.bars.items() if bar.axial_only or is_link(bar))


def sign_apart(cosine: Expr) -> Expr:
    """So that each term of an equation carries the sign that its arrow shows."""
    if isinstance(cosine, Quantity) and cosine.value.sign() < 0:
        return -Quantity(cosine.name._replace(base=f"|{cosine.name.base}|"), -cosine.value)
    return cosine


def _plane(x: Expr, y: Expr) -> dict[int, Expr]:
    return {axis: size for axis, size in ((X, x), (Y, y)) if size.value}


def link_unknown(bar: str) -> Unknown:
    """The unknown axial force of a bar that carries nothing else."""
    return Unknown(Name("N", bar), dimension.FORCE)


def component_label(node: str, axis: int) -> str:
    return f"{node}{',' * (len(node) > 1)}{'xy'[axis]}"


def components(items: Iterable[T], neighbours: Callable[[T], Iterable[T]]) -> list[list[T]]:
    """The connected groups of a graph."""
    seen: set[T] = set()
    groups = []
    for first in items:
        if first not in seen:
            seen.add(first)
            group = [first]
            for item in group:
                for other in neighbours(item):
                    if other not in seen:
                        seen.add(other)
                        group.append(other)
            groups.append(group)
    return groups
