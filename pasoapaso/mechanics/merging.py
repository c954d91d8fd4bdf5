"""Bars in line, joined at nodes that only carry a load, taken as one; and each one's forces back from that."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

from ..algebra.number import ZERO, Num
from ..model import (
    RZ,
    Bar,
    Exercise,
    Load,
    LoadState,
    NodeLoad,
    PointLoad,
    Structure,
    SupportMove,
    Temperature,
    Vector,
    X,
    Y,
)
from ..model.load_sums import tidied
from .bars.reflection import moved
from .bars.span_loads import span_loads
from .equilibrium.resultants import force_sum, moment_sum, place_of, resultants_of
from .naming import joining
from .results import Outcome
from .superposition import with_laws


class Stretch(NamedTuple):
    """One of the file's bars, within a longer one."""

    bar: Bar
    first: int  # its end that comes first along the longer one
    offset: Num  # of that end


@dataclass(frozen=True, eq=False)
class Chain:
    bar: Bar
    stretches: tuple[Stretch, ...]

    @property
    def inner_nodes(self) -> dict[str, Num]:
        """Each with its distance from the first node."""
        return {each.bar.nodes[each.first]: each.offset for each in self.stretches[1:]}


@dataclass(frozen=True, eq=False)
class Merger:
    original: Exercise
    chains: tuple[Chain, ...]
    exercise: Exercise

    def expanded(self, outcome: Outcome) -> Outcome:
        """On the file's own structure."""
        original = self.original
        state = next(s for s in (*original.states, *original.combinations) if s.name == outcome.state.name)
        ends = dict(outcome.ends)
        for chain in self.chains:
            ends |= _along(original.structure, state, chain, outcome.ends[chain.bar.name][0])
        ends = {name: ends[name] for name in original.structure.bars}
        return with_laws(original.structure, replace(outcome, state=state, ends=ends))


def merger_of(exercise: Exercise, kept: Collection[str] = ()) -> Merger | None:
    """None where there is nothing to merge. The `kept` nodes stay."""
    structure = exercise.structure
    passing = {node for node in structure.nodes if node not in kept and _only_joins(exercise, node)}
    if not passing:
        return None
    chains: dict[str, Chain] = {}
    bars: dict[str, Bar] = {}
    for name, bar in structure.bars.items():
        if passing.isdisjoint(bar.nodes):
            bars[name] = bar
        elif name not in chains:
            chain = _chain(structure, bar, passing)
            chains |= {each.bar.name: chain for each in chain.stretches}
            bars[chain.bar.name] = chain.bar
    nodes = {name: node for name, node in structure.nodes.items() if name not in passing}
    states, combinations = (
        tuple(replace(state, loads=_merged_loads(state, chains)) for state in own)
        for own in (exercise.states, exercise.combinations)
    )
    merged = replace(structure, nodes=nodes, bars=bars)
    return Merger(
        exercise,
        tuple(dict.fromkeys(chains.values())),
        replace(exercise, structure=merged, states=states, combinations=combinations),
    )


def _only_joins(exercise: Exercise, node: str) -> bool:
    structure = exercise.structure
    if node in structure.supports or len(structure.ends_at[node]) != 2:
        return False
    (one, first), (other, second) = structure.ends_at[node]
    way = 1 if first != second else -1
    if one.hinges[first] or other.hinges[second] or one.section != other.section:
        return False
    if one.direction != tuple(cosine * way for cosine in other.direction):
        return False
    heated = ((span_loads(structure.kind, bar, state) for bar in (one, other)) for state in exercise.states)
    return all((a.heating.value, a.gradient.value) == (b.heating.value, b.gradient.value * way) for a, b in heated)


def _beyond(structure: Structure, bar: Bar, end: int, passing: Collection[str]) -> Iterator[tuple[Bar, int]]:
    """The bars that follow from one end of this one, each with its end that is nearer."""
    while (node := bar.nodes[end]) in passing:
        bar, near = next(each for each in structure.ends_at[node] if each[0] is not bar)
        yield bar, near
        end = 1 - near


def _chain(structure: Structure, bar: Bar, passing: Collection[str]) -> Chain:
    before = [(other, 1 - near) for other, near in _beyond(structure, bar, 0, passing)]
    stretches, offset = [], ZERO
    for own, first in (*reversed(before), (bar, 0), *_beyond(structure, bar, 1, passing)):
        stretches.append(Stretch(own, first, offset))
        offset += own.length
    outer = (stretches[0].bar, stretches[0].first), (stretches[-1].bar, 1 - stretches[-1].first)
    start, end = (structure.nodes[own.nodes[at]] for own, at in outer)
    first_hinge, last_hinge = (own.hinges[at] for own, at in outer)
    name = joining(structure, bar, start, end)
    return Chain(replace(bar, name=name, start=start, end=end, hinges=(first_hinge, last_hinge)), tuple(stretches))


def _merged_loads(state: LoadState, chains: Mapping[str, Chain]) -> tuple[Load, ...]:
    inner = {node: (chain.bar, at) for chain in chains.values() for node, at in chain.inner_nodes.items()}
    others: list[Load] = []
    on_chains: list[Load] = []
    for load in state.loads:
        if isinstance(load, NodeLoad) and load.node in inner:
            on_chains.append(PointLoad(inner[load.node][0].name, inner[load.node][1], load.force, line=load.line))
        elif isinstance(load, NodeLoad | SupportMove) or load.bar not in chains:
            others.append(load)
        else:
            chain = chains[load.bar]
            bar, first, offset = next(each for each in chain.stretches if each.bar.name == load.bar)
            way = -1 if first else 1
            if not isinstance(load, Temperature) or bar is chain.stretches[0].bar:  # they all have the same
                on_chains.append(
                    moved(load, chain.bar.name, offset + bar.length * first, way, (way, way, 1), (1, 1, 1))
                )
    return (*others, *tidied(on_chains))


def _along(structure: Structure, state: LoadState, chain: Chain, opening: Vector) -> dict[str, tuple[Vector, Vector]]:
    """The end forces of each stretch, by the equilibrium of all that comes before them."""
    resultants = resultants_of(structure, state)
    ends: dict[str, tuple[Vector, Vector]] = {}
    cos, sin = chain.bar.cos, chain.bar.sin
    along, across, moment = opening[X], opening[Y], opening[RZ]
    for bar, first, _ in chain.stretches:
        way, node = -1 if first else 1, bar.nodes[1 - first]
        near = along * way, across * way, ZERO, ZERO, ZERO, moment
        moment -= across * bar.length
        sums = []
        for loads in ([r for r in resultants if r.bar == bar.name], [r for r in resultants if r.node == node]):
            x, y = force_sum(loads, X).value, force_sum(loads, Y).value
            along, across = along + x * cos + y * sin, across - x * sin + y * cos
            moment += moment_sum(loads, place_of(structure, node)).value
            sums.append((-along * way, -across * way, ZERO, ZERO, ZERO, -moment))
        ends[bar.name] = (sums[0], near) if first else (near, sums[0])
    return ends
