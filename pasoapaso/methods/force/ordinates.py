"""The bending moments at the bars' ends as they are found by hand: the moments of all the forces on one side."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from ...algebra import dimension
from ...algebra.worked import Expr, Line, Name, opposite, total
from ...mechanics.determinate import Equilibrium
from ...mechanics.notation import data_of
from ...mechanics.resultants import Place, lever, place_of, resultants_of
from ...model import RZ, Bar, X, Y


class Ordinate(NamedTuple):
    """`line` has the sign of M(x). It comes from the forces on the side of the bar's end `side`."""

    bar: Bar
    end: int
    side: int
    line: Line


class _Force(NamedTuple):
    size: Expr
    direction: int
    place: Place


def worked_ordinates(statics: Equilibrium, name: Name) -> list[Ordinate]:
    """Those that cannot be read off a hinge, an applied couple or the previous bar."""
    structure, found = statics.structure, []
    at_nodes, on_bars, at_openings = _forces(statics)
    behind: dict[str, list[_Force]] = {}  # all that acts up to each solved bar's far end
    for passage in statics.passages:
        bar, near = passage.bar, passage.near
        entering = at_openings[bar.name, near]
        if not passage.is_opened:
            entering = at_nodes[bar.nodes[near]] + [f for other in passage.previous for f in behind.get(other, ())]
        behind[bar.name] = entering + on_bars[bar.name]
        for end, forces in ((near, entering), (1 - near, behind[bar.name])):
            moment = total(f.size * lever(f.direction, f.place, place_of(structure, bar.nodes[end])) for f in forces)
            if not _is_evident(statics, bar, end, end == near) and moment.parts:
                line = Line(name, moment if near else opposite(moment), dimension.MOMENT)
                found.append(Ordinate(bar, end, near, line))
    return found


def _is_evident(statics: Equilibrium, bar: Bar, end: int, is_entry: bool) -> bool:
    structure, node = statics.structure, bar.nodes[end]
    others = sum(other is not bar and not other.hinges[at] for other, at in structure.ends_at[node])
    is_held = structure.resists_turning(node)
    if bar.hinges[end] or not others:
        return True
    has_couple = node in statics.state.node_forces and statics.state.node_forces[node][RZ]
    return is_entry and others == 1 and not is_held and not has_couple


def _forces(
    statics: Equilibrium,
) -> tuple[dict[str, list[_Force]], dict[str, list[_Force]], dict[tuple[str, int], list[_Force]]]:
    """What acts on each node, on each bar, and on each bar end at which a ring was opened."""
    structure, assembly = statics.structure, statics.plan.assembly
    at_nodes: dict[str, list[_Force]] = defaultdict(list)
    on_bars: dict[str, list[_Force]] = defaultdict(list)
    at_openings: dict[tuple[str, int], list[_Force]] = defaultdict(list)
    for node, direction, size in _outer_forces(statics):
        at_nodes[node].append(_Force(size, direction, place_of(structure, node)))
    for load in resultants_of(structure, statics.state):
        holder = at_nodes[load.node] if load.node else on_bars[load.bar or ""]
        holder.append(_Force(load.signed, load.direction, load.place))
    for end, actions in ({end: assembly.hinges[end] for end in statics.plan.opened} | assembly.slides).items():
        for action in actions:
            for direction, cosine in action.along.items():
                force = _Force(statics.found[action.unknown] * cosine, direction, place_of(structure, action.node))
                at_openings[end].append(force)
                at_nodes[action.node].append(force._replace(size=-force.size))
    return at_nodes, on_bars, at_openings


def _outer_forces(statics: Equilibrium) -> Iterator[tuple[str, int, Expr]]:
    """The reactions, and the pull of each bar that only carries an axial force."""
    for node, components in statics.reactions.components.items():
        for direction, reaction in components.items():
            yield node, direction, reaction
    for name, bar in statics.structure.bars.items():
        if name in statics.plan.assembly.links:
            data, axial = data_of(bar), statics.ends[name].axial[0]
            for node, sense in zip(bar.nodes, (1, -1)):
                yield node, X, sense * axial * data.cos
                yield node, Y, sense * axial * data.sin
