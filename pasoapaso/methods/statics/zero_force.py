"""The bars that are seen to carry nothing before any sum is done."""

from __future__ import annotations

from typing import NamedTuple

from ...algebra.number import ZERO, Num
from ...mechanics.determinate import Equilibrium
from ...mechanics.determinate.bodies import FreeBody
from ...model import X, Y

_Way = tuple[Num, Num]


class ZeroForce(NamedTuple):
    """At `node`, every other force lies on one line and `bars` do not; or there are just two bars and nothing else."""

    bars: tuple[str, ...]
    node: str
    is_after_others: bool  # whether it shows only once other bars of the node are known to carry nothing


def zero_force_bars(found: Equilibrium) -> tuple[ZeroForce, ...]:
    """In the order in which they are seen: finding one may reveal another."""
    seen: list[ZeroForce] = []
    idle: set[str] = set()
    while True:
        count = len(seen)
        for joint in found.plan.joints:
            if zero := _inspect(found, joint, idle):
                seen.append(zero)
                idle.update(zero.bars)
        if len(seen) == count:
            return tuple(seen)


def idle_links(found: Equilibrium) -> list[str]:
    """All the bars that only stretch and turn out to carry nothing, seen beforehand or not."""
    links = found.plan.partition.links
    return [name for name in found.structure.bars if name in links and not found.ends[name].axial[0].value]


def _inspect(found: Equilibrium, joint: FreeBody, idle: set[str]) -> ZeroForce | None:
    (node,) = joint.nodes
    bars: dict[str, _Way] = {}
    outer: list[_Way] = []
    for action in joint.actions:
        x, y = (action.along[axis].value if axis in action.along else ZERO for axis in (X, Y))
        if action.kind == "link" and action.end:
            bars[action.end[0]] = x, y
        elif x or y:
            outer.append((x, y))
    if (load := found.state.node_forces.get(node)) and (load[X] or load[Y]):
        outer.append((load[X], load[Y]))
    left = {name: way for name, way in bars.items() if name not in idle}
    lone = tuple(name for name in left if _stands_alone(left[name], [*outer, *(left[o] for o in left if o != name)]))
    return ZeroForce(lone, node, len(left) < len(bars)) if lone else None


def _stands_alone(way: _Way, others: list[_Way]) -> bool:
    return not others or (all(_is_parallel(other, others[0]) for other in others) and not _is_parallel(way, others[0]))


def _is_parallel(first: _Way, second: _Way) -> bool:
    return first[0] * second[1] == first[1] * second[0]
