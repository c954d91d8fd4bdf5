"""The left half of a symmetric structure, with a support at each cut that stands for the other half.

Under a symmetric load the axis neither moves sideways nor turns; under an antisymmetric one it does not go up or down.
What lies on the axis is shared: each half takes half of its stiffness and of its load.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import chain, count

from ...algebra.number import ZERO, ratio
from ...model import RZ, Bar, Exercise, ForceOptions, LoadState, Node, Section, Structure, Support, X, Y
from ..naming import joining, primed
from .half_loads import loads_on_half
from .loads import check_anchors, part_of
from .mirror import Mirror, NotSymmetric, mirror_of
from .props import Prop, props_of

SYMMETRIC, ANTISYMMETRIC = 1, -1

_CUT_NAMES = "SWZOJ"


@dataclass(frozen=True, eq=False)
class Half:
    mirror: Mirror
    parity: int
    parts: tuple[LoadState, ...]  # on the whole structure, of the states that have such a part
    bars: Mapping[str, Bar]  # by the name of the whole structure's bar that each stands for
    props: tuple[Prop, ...]  # left out, with a support on each of their nodes
    exercise: Exercise


def halves_of(exercise: Exercise) -> list[Half]:
    """One for each part that the loads have. Raises NotSymmetric."""
    mirror = mirror_of(exercise.structure)
    for bar in exercise.structure.bars.values():
        if mirror.is_cut(bar) and bar.span[Y]:
            raise NotSymmetric(f"la barra {bar.name} cruza el eje inclinada, y no hay un apoyo que sustituya ese corte")
    for state in exercise.states:
        check_anchors(mirror, state)
    parts = {parity: [part_of(mirror, state, parity) for state in exercise.states] for parity in (1, -1)}
    # A state without any load still needs its results.
    even = [own for own, other in zip(parts[SYMMETRIC], parts[ANTISYMMETRIC]) if own.loads or not other.loads]
    odd = [own for own in parts[ANTISYMMETRIC] if own.loads]
    return [_half(exercise, mirror, parity, tuple(own)) for parity, own in ((1, even), (-1, odd)) if own]


def _half(exercise: Exercise, mirror: Mirror, parity: int, parts: tuple[LoadState, ...]) -> Half:
    whole = mirror.structure
    props = tuple(props_of(mirror, parts)) if parity == SYMMETRIC else ()
    spared = {bar.name for prop in props for bar in prop.bars}
    bars = {name: bar for name, bar in _bars(exercise, mirror, parity, parts).items() if name not in spared}
    ends = {node.name: node for bar in bars.values() for node in (bar.start, bar.end)}
    nodes = {name: node for name, node in whole.nodes.items() if name in ends} | ends
    bare = replace(whole, nodes=nodes, bars={bar.name: bar for bar in bars.values()}, supports={})
    structure = replace(bare, supports=_supports(mirror, parity, bare, {node for prop in props for node in prop.nodes}))
    states = tuple(loads_on_half(mirror, structure, bars, part) for part in parts)
    order = exercise.cross.order
    cross = replace(exercise.cross, order=order if isinstance(order, str) else _on_the_left(mirror, order))
    asked = dict.fromkeys(each for each in _movements(exercise, mirror, parity) if each[0] in nodes)
    force = ForceOptions(movements=tuple(asked))
    halved = replace(exercise, structure=structure, states=states, combinations=(), cross=cross, force=force)
    return Half(mirror, parity, parts, bars, props, halved)


def left_twin(mirror: Mirror, node: str) -> str:
    """The node itself, or its image if it is on the right."""
    return mirror.nodes[node] if mirror.side(node) > 0 else node


def is_still(mirror: Mirror, parity: int, node: str, direction: int) -> bool:
    """Whether the symmetry alone keeps it from moving that way."""
    return not mirror.side(node) and (direction == Y) == (parity == ANTISYMMETRIC)


def _on_the_left(mirror: Mirror, nodes: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(left_twin(mirror, node) for node in nodes))


def _movements(exercise: Exercise, mirror: Mirror, parity: int) -> Iterator[tuple[str, int]]:
    for node, direction in exercise.force.movements:
        # A horizontal one is measured from the support that really holds the structure.
        for own in (node, *mirror.anchors[:1]) if direction == X else (node,):
            if not is_still(mirror, parity, own, direction):
                yield left_twin(mirror, own), direction


def _bars(exercise: Exercise, mirror: Mirror, parity: int, parts: tuple[LoadState, ...]) -> dict[str, Bar]:
    whole, found = mirror.structure, {}
    taken = {*whole.nodes, *exercise.symbols}
    names = (name for name in chain(_CUT_NAMES, (f"S{number}" for number in count(1))) if name not in taken)
    for name, bar in whole.bars.items():
        if mirror.is_shared(bar) and parity == ANTISYMMETRIC and bar.axial_only and _can_be_spared(mirror, bar):
            continue
        if mirror.is_cut(bar):
            found[name] = _cut(mirror, bar, Node(next(names), mirror.axis, bar.start.y))
        elif mirror.is_on_axis(bar):
            found[name] = _shared(whole, bar, parity, any(part.forces_on(name) for part in parts))
        elif max(map(mirror.side, bar.nodes)) <= 0:
            found[name] = bar
    return found


def _can_be_spared(mirror: Mirror, tie: Bar) -> bool:
    """An antisymmetric load leaves it no force, but a node must not be left without a bar."""
    ends_at = mirror.structure.ends_at
    return all(any(not bar.axial_only or not mirror.is_shared(bar) for bar, _ in ends_at[node]) for node in tie.nodes)


def _cut(mirror: Mirror, bar: Bar, cut: Node) -> Bar:
    near = int(mirror.side(bar.start.name) > 0)
    start, end = (cut, bar.end) if near else (bar.start, cut)
    hinges = (bar.axial_only, bar.hinges[1]) if near else (bar.hinges[0], bar.axial_only)
    return replace(bar, name=joining(mirror.structure, bar, start, end), start=start, end=end, hinges=hinges, whole=bar)


def _shared(structure: Structure, bar: Bar, parity: int, is_loaded: bool) -> Bar:
    """It does not bend under a symmetric load, nor stretch under an antisymmetric one."""
    own, half = bar.section, ratio(1, 2)
    is_strut = bar.axial_only or (parity == SYMMETRIC and not is_loaded)
    stretches = own.EA and (parity == SYMMETRIC or bar.axial_only)
    section = Section(
        EI=own.EI * half if own.EI and not is_strut else None,
        EA=own.EA * half if own.EA and stretches else None,
        depth=own.depth,
        alpha=own.alpha,
        is_undeformable=own.is_undeformable and not is_strut,
    )
    hinges = (True, True) if is_strut else bar.hinges
    return replace(bar, name=primed(structure, bar.name), section=section, hinges=hinges, axial_only=is_strut)


def _supports(mirror: Mirror, parity: int, half: Structure, propped: Collection[str]) -> dict[str, Support]:
    supports = {}
    for name, node in half.nodes.items():
        own = mirror.support(name) if name in mirror.nodes else None
        if node.x == mirror.axis:
            own = _on_axis(half, name, own, parity)
            own = replace(own, held=own.held | {Y}) if name in propped else own
        if own and own.acting:
            supports[name] = own
    if parity == ANTISYMMETRIC:
        supports |= _rollers(mirror, half, supports)
        supports |= _anchored(mirror, supports)
    return {name: supports[name] for name in half.nodes if name in supports}


def _on_axis(half: Structure, node: str, own: Support | None, parity: int) -> Support:
    """What is left of its own support, in the global axes, and what a symmetric load adds."""

    def in_global_axes(direction: int) -> int:
        assert own
        return direction if direction == RZ or own.cos else 1 - direction

    held = {in_global_axes(d) for d in own.held} if own else set()
    springs = {in_global_axes(d): k / 2 for d, k in own.springs.items()} if own else {}
    if parity == ANTISYMMETRIC:
        return Support(node, frozenset(held), {d: k for d, k in springs.items() if d != Y}, ZERO)
    held = held - {RZ} | ({X} if half.is_hinge(node) else {X, RZ})
    if all(bar.axial_only and bar.whole for bar, _ in half.ends_at[node]):
        held.add(Y)  # half a tie would swing
    return Support(node, frozenset(held), {d: k for d, k in springs.items() if d == Y}, is_cut=True)


def _rollers(mirror: Mirror, half: Structure, supports: Mapping[str, Support]) -> dict[str, Support]:
    """One for each column on the axis, or lone node of it, that no support keeps from going up and down."""
    on_axis = sorted((node for node in half.nodes.values() if node.x == mirror.axis), key=lambda node: node.y)
    columns: list[list[str]] = []
    for node in on_axis:
        below = {bar.nodes[1 - end] for bar, end in half.ends_at[node.name] if bar.is_rigid}
        if columns and columns[-1][-1] in below:
            columns[-1].append(node.name)
        else:
            columns.append([node.name])
    tops = (c[-1] for c in columns if not any(node in supports and Y in supports[node].held for node in c))
    own = (supports.get(top, Support(top, frozenset())) for top in tops)
    return {each.node: replace(each, held=each.held | {Y}, is_cut=True) for each in own}


def _anchored(mirror: Mirror, supports: Mapping[str, Support]) -> dict[str, Support]:
    """The support that keeps the half from rolling away, with no reaction."""
    if not mirror.anchors:
        return {}
    node = left_twin(mirror, mirror.anchors[0])
    own = supports.get(node, Support(node, frozenset()))
    return {node: replace(own, held=own.held | {X})}
