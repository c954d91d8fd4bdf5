"""The outcome of the whole structure, from that of its left half."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from ...algebra.number import ZERO, Num
from ...model import RZ, Bar, Vector, X, Y
from ..bars.reflection import reflected
from ..results import Outcome
from ..superposition import with_laws
from .half import Half, is_still, left_twin
from .mirror import IN_PLANE, in_bar

_NOUGHT: Vector = (ZERO,) * 6


def unfolded(half: Half, outcome: Outcome, asked: tuple[tuple[str, int], ...]) -> Outcome:
    """Under the half's part of that load state. `asked` are the movements that the exercise asks for."""
    whole = half.mirror.structure
    part = next(part for part in half.parts if part.name == outcome.state.name)
    found = Outcome(
        part,
        {node: _reaction(half, outcome, node) for node in whole.supports},
        {name: (_end(half, outcome, bar, 0), _end(half, outcome, bar, 1)) for name, bar in whole.bars.items()},
        {},
        allowance=outcome.allowance,
        asked_movements=_asked(half, outcome, asked) if outcome.asked_movements or not _any_asked(half) else {},
    )
    found = _with_props(half, outcome, found)
    if outcome.movements is not None:
        found = replace(
            found, movements=_movements(half, outcome.movements), hinge_rotations=_hinge_rotations(half, outcome)
        )
    return with_laws(whole, found)


def _with_props(half: Half, outcome: Outcome, whole: Outcome) -> Outcome:
    """The vertical reactions that both halves have on a column's nodes are what it carries to its foot."""
    reactions, ends = dict(whole.reactions), dict(whole.ends)
    for prop in half.props:
        upwards = {node: 2 * outcome.reactions[node][Y] for node in prop.nodes if node in outcome.reactions}
        reactions |= {node: _NOUGHT for node in prop.nodes if node in reactions}
        reactions[prop.foot] = (ZERO, sum(upwards.values(), ZERO), *_NOUGHT[2:])
        ends |= {bar: ((-n, *_NOUGHT[1:]), (n, *_NOUGHT[1:])) for bar, n in prop.tensions(upwards).items()}
    return replace(whole, reactions=reactions, ends=ends)


def _any_asked(half: Half) -> bool:
    return bool(half.exercise.force.movements)


def _plus_image(own: Vector, image: Vector, parity: int) -> Vector:
    return tuple(a + b * parity for a, b in zip(own, image))


def _reaction(half: Half, outcome: Outcome, node: str) -> Vector:
    """On the axis both halves add theirs, which cancels what only the cut had to give."""
    mirror, found = half.mirror, outcome.reactions
    own, twin = found.get(node, _NOUGHT), found.get(mirror.nodes[node], _NOUGHT)
    total = _plus_image(own, reflected(twin, IN_PLANE), half.parity)
    return (ZERO, *total[1:]) if mirror.anchors else total


def _left_end(half: Half, outcome: Outcome, bar: Bar, end: int) -> Vector:
    own = half.bars.get(bar.name)
    return outcome.ends[own.name][end] if own and own.nodes[end] == bar.nodes[end] else _NOUGHT


def _end(half: Half, outcome: Outcome, bar: Bar, end: int) -> Vector:
    _, way = half.mirror.image(bar)
    image = reflected(_left_end(half, outcome, *half.mirror.image_end(bar, end)), in_bar(way))
    return _plus_image(_left_end(half, outcome, bar, end), image, half.parity)


def _sign(half: Half, node: str, direction: int) -> int:
    """By which a node's movement follows that of its twin on the left."""
    is_left_out = left_twin(half.mirror, node) not in half.exercise.structure.nodes
    if is_left_out or is_still(half.mirror, half.parity, node, direction):
        return 0
    return half.parity * (-1 if direction in (X, RZ) else 1) if half.mirror.side(node) > 0 else 1


def _movements(half: Half, left: Mapping[str, Vector]) -> dict[str, Vector]:
    mirror = half.mirror
    found = {
        node: tuple(move * _sign(half, node, d) for d, move in enumerate(left.get(left_twin(mirror, node), _NOUGHT)))
        for node in mirror.structure.nodes
    }
    shift = found[mirror.anchors[0]][X] if mirror.anchors else ZERO
    return {node: (move[X] - shift, *move[1:]) for node, move in found.items()}


def _asked(half: Half, outcome: Outcome, asked: tuple[tuple[str, int], ...]) -> dict[tuple[str, int], Num]:
    def movement(node: str, direction: int) -> Num:
        sign = _sign(half, node, direction)
        return outcome.asked_movements[left_twin(half.mirror, node), direction] * sign if sign else ZERO

    anchors = half.mirror.anchors
    return {(n, d): movement(n, d) - (movement(anchors[0], X) if anchors and d == X else ZERO) for n, d in asked}


def _hinge_rotations(half: Half, outcome: Outcome) -> dict[tuple[str, int], Num]:
    mirror, found = half.mirror, {}
    for name, bar in mirror.structure.bars.items():
        for end in (end for end in (0, 1) if bar.hinges[end] and not bar.axial_only):
            own = half.bars.get(name)
            if mirror.is_on_axis(bar) and (own is None or own.axial_only):
                found[name, end] = ZERO
            elif own and own.nodes[end] == bar.nodes[end]:
                found[name, end] = outcome.hinge_rotations[own.name, end]
            else:
                twin, twin_end = mirror.image_end(bar, end)
                found[name, end] = outcome.hinge_rotations[half.bars[twin.name].name, twin_end] * -half.parity
    return found
