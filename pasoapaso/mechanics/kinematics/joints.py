"""The model that Cross and the stiffness method share: cantilevers as loads, and pinned ends given to their bars."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from ...algebra import dimension
from ...model import RZ, Bar, LoadState, Structure, X, Y
from ...steps.line import Expr, Line, Name, in_sense, total
from ..bars.fixed_end import Pinned
from ..equilibrium.resultants import Resultant, force_sum, moment_sum, place_of, resultants_of
from ..notation import end_name
from .sway import Cantilever, Sway


@dataclass(frozen=True, eq=False)
class Joints:
    sway: Sway
    kept: frozenset[str] = frozenset()  # nodes that stay free to turn even with a single bar

    @property
    def structure(self) -> Structure:
        return self.sway.structure

    @cached_property
    def rigid_ends(self) -> dict[str, list[tuple[Bar, int]]]:
        """The ends joined without a hinge to each node, cantilevers and rigid bars left out."""
        ends_at = self.structure.ends_at
        bars = {name for name, bar in self.sway.bars.items() if not bar.section.is_undeformable}
        return {n: [(b, e) for b, e in ends_at[n] if b.name in bars and not b.hinges[e]] for n in self.sway.nodes}

    @cached_property
    def turning(self) -> list[str]:
        """The nodes whose rotation is an unknown."""
        supports = self.structure.supports
        return [
            node
            for node, ends in self.rigid_ends.items()
            if node not in self.sway.carried
            if (RZ in supports[node].springs if self.structure.resists_turning(node) else len(ends) > 1)
            or (node in self.kept and ends and not self.structure.resists_turning(node))
        ]

    @cached_property
    def lone_ends(self) -> dict[str, tuple[Bar, int]]:
        """Nodes that turn freely with their only bar: the moment there is known, so that end counts as pinned."""
        taken = {*self.turning, *self.sway.carried, *filter(self.structure.resists_turning, self.rigid_ends)}
        return {node: ends[0] for node, ends in self.rigid_ends.items() if ends and node not in taken}

    @cached_property
    def pinned(self) -> dict[str, Pinned]:
        """For each bar, which ends turn freely: hinged, or alone at a node that nothing holds."""
        return {
            name: (bar.hinges[0] or bar.start.name in self.lone_ends, bar.hinges[1] or bar.end.name in self.lone_ends)
            for name, bar in self.sway.bars.items()
        }


@dataclass(frozen=True, eq=False)
class Overhang:
    """A cantilever solved by statics, with the force that it and all beyond it leave on its root."""

    cantilever: Cantilever
    loads: tuple[Resultant, ...]
    moments: tuple[Line, Line]
    force: tuple[Line, Line]  # along X and Y

    @property
    def root_moment(self) -> Line:
        """On the bar; the node gets the opposite."""
        return self.moments[self.cantilever.root_end]


@dataclass(frozen=True, eq=False)
class NodeLoads:
    """What acts on the nodes once the cantilevers are removed."""

    overhangs: tuple[Overhang, ...]
    forces: Mapping[tuple[str, int], Expr]  # by node and X, Y or RZ; only those that are not zero


def node_loads(sway: Sway, state: LoadState) -> NodeLoads:
    """What each node receives from its own loads and from the cantilevers that hang from it."""
    structure = sway.structure
    resultants = resultants_of(structure, state)
    beyond: dict[str, list[Resultant]] = {node: [] for node in structure.nodes}
    terms: dict[tuple[str, int], list[Expr]] = {}
    for resultant in resultants:
        if resultant.node is not None:
            beyond[resultant.node].append(resultant)
            sense = structure.convention.of_force(resultant.direction)
            terms.setdefault((resultant.node, resultant.direction), []).append(in_sense(sense, resultant.signed))
    overhangs = []
    for cantilever in sway.cantilevers:
        outer = beyond[cantilever.tip]
        loads = outer + [resultant for resultant in resultants if resultant.bar == cantilever.bar.name]
        beyond[cantilever.root] += loads
        overhangs.append(_overhang(structure, cantilever, outer, loads))
        for direction, action in zip((X, Y, RZ), (*overhangs[-1].force, -overhangs[-1].root_moment)):
            terms.setdefault((cantilever.root, direction), []).append(action)
    core = set(sway.nodes)
    forces = {key: total(found) for key, found in terms.items() if key[0] in core}
    return NodeLoads(tuple(overhangs), {key: force for key, force in forces.items() if force.value})


def _overhang(structure: Structure, cantilever: Cantilever, outer: list[Resultant], loads: list[Resultant]) -> Overhang:
    bar, root_end = cantilever
    turn = structure.convention.turn
    root = in_sense(-turn, moment_sum(loads, place_of(structure, cantilever.root)))
    tip = in_sense(turn, moment_sum(outer, place_of(structure, cantilever.tip)))
    first, second = (
        Line(end_name("M", structure, bar, end), root if end == root_end else tip, dimension.MOMENT) for end in (0, 1)
    )
    x, y = (Line(Name("F", f"{bar.name},{'xy'[d]}"), force_sum(loads, d), dimension.FORCE) for d in (X, Y))
    return Overhang(cantilever, tuple(loads), (first, second), (x, y))
