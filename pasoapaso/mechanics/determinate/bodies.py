"""The free bodies that are worth isolating: the whole, each part, each side of a hinge, and each simple truss."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from ...model import RZ, X, Y
from .parts import Partition, UnknownForce, components, link_unknown

BodyKind = Literal["whole", "part", "joint", "section"]


@dataclass(frozen=True, eq=False)
class FreeBody:
    partition: Partition
    kind: BodyKind
    parts: frozenset[int]

    @cached_property
    def actions(self) -> list[UnknownForce]:
        """What the supports and the rest of the structure do to it."""
        return [a for part in sorted(self.parts) for a in self.partition.actions[part] if a.source not in self.parts]

    @cached_property
    def nodes(self) -> frozenset[str]:
        """Those whose loads it takes."""
        return frozenset(node for part in self.parts for node in self.partition.parts[part].nodes)

    @cached_property
    def bars(self) -> frozenset[str]:
        inner = (a for part in self.parts for a in self.partition.actions[part] if a.source in self.parts)
        links = {action.end[0] for action in inner if action.end and action.kind == "link"}
        return frozenset(links.union(*(self.partition.parts[part].bars for part in self.parts)))

    @property
    def directions(self) -> tuple[int, ...]:
        """Those in which it has an equation of equilibrium."""
        return self.partition.directions(min(self.parts)) if len(self.parts) == 1 else (X, Y, RZ)


def free_bodies(partition: Partition) -> list[FreeBody]:
    found: dict[frozenset[int], FreeBody] = {}

    def add(kind: BodyKind, groups: Iterable[Iterable[int]]) -> None:
        for parts in map(frozenset, groups):
            is_joint = len(parts) == 1 and not partition.parts[min(parts)].bars
            found.setdefault(parts, FreeBody(partition, "joint" if is_joint else kind, parts))

    every = range(len(partition.parts))
    add("whole", _groups(partition, every, lambda _: False))
    add("part", ([part] for part in every))
    for node in partition.structure.nodes:
        add("part", _sides(partition, node))
    add("section", _rigid_groups(partition))
    return list(found.values())


def _groups(partition: Partition, starts: Iterable[int], is_cut: Callable[[UnknownForce], bool]) -> list[list[int]]:
    def neighbours(part: int) -> list[int]:
        return [a.source for a in partition.actions[part] if a.source is not None and not is_cut(a)]

    return components(starts, neighbours)


def _sides(partition: Partition, node: str) -> list[list[int]]:
    """What is left on each side when a node is unhinged; and the same with the ties cut as well."""
    host = partition.part_of[node]
    hinged = [action for action in partition.actions[host] if action.node == node and action.source is not None]
    if not hinged:
        return []
    unknowns = {action.unknown for action in hinged}
    starts = [host, *(action.source for action in hinged if action.source is not None)]
    unknowns.update(map(link_unknown, partition.cuts))
    sides = _groups(partition, starts, lambda action: action.unknown in unknowns)
    if not partition.parts[host].bars:
        sides = [[*side, host] for side in sides[1:]]
    if partition.links and any(action.kind == "hinge" for action in hinged):
        sides += _groups(partition, starts, lambda action: action.kind == "link" or action.unknown in unknowns)
    return sides


def _rigid_groups(partition: Partition) -> list[set[int]]:
    """Parts that hold one another without the supports, as the triangles of a simple truss do."""
    groups: list[set[int]] = []
    for index, part in enumerate(partition.parts):
        linked = [a.source for a in partition.actions[index] if a.source is not None and a.kind == "link"]
        seeds = [{index}] if part.bars else [{index, other} for other in linked if not partition.parts[other].bars]
        for seed in seeds:
            if not any(seed <= group for group in groups):
                grown = _grown(partition, seed)
                groups += [grown] * (grown != seed)
    return groups


def _grown(partition: Partition, seed: set[int]) -> set[int]:
    # A determinate structure has no spare bond, so counting them is enough.
    group, pending = set(seed), list(seed)
    given = set(map(link_unknown, partition.cuts))
    bonds: Counter[int] = Counter()
    while pending:
        for action in partition.actions[pending.pop()]:
            if (other := action.source) is not None and other not in group and action.unknown not in given:
                bonds[other] += 1
                if bonds[other] >= len(partition.directions(other)):
                    group.add(other)
                    pending.append(other)
    return group
