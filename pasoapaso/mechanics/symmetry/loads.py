"""Any load is the sum of a symmetric part and an antisymmetric one."""

from __future__ import annotations

from dataclasses import replace

from ...algebra.linear import dot
from ...algebra.number import ZERO, ratio
from ...model import Load, LoadState, NodeLoad, Support, SupportMove, Vector, X
from ...model.load_sums import tidied
from ..bars.reflection import moved, reflected
from ..bars.span_loads import span_loads
from ..equilibrium.resultants import force_sum, resultants_of
from .mirror import IN_PLANE, Mirror, NotSymmetric, in_bar


def part_of(mirror: Mirror, state: LoadState, parity: int) -> LoadState:
    """Half the loads plus half their image (`parity` 1), or minus it (−1)."""
    own = [load.scaled(ratio(1, 2)) for load in state.loads]
    return LoadState(state.name, tidied([*own, *(_image(mirror, load).scaled(ratio(parity, 1)) for load in own)]))


def check_anchors(mirror: Mirror, state: LoadState) -> None:
    """Raise NotSymmetric where a support with no twin would react."""
    structure, anchors = mirror.structure, mirror.anchors
    if not anchors:
        return
    pushes = [load for load in resultants_of(structure, state) if load.direction == X]
    grows = (span_loads(structure.kind, bar, state).lengthening.value for bar in structure.bars.values())
    reacts = force_sum(pushes, X).value if len(anchors) == 1 else pushes or any(grows)
    if reacts or any(move[X] for move in state.support_moves.values()):
        lone = next(node for node in anchors if mirror.nodes[node] not in anchors)
        raise NotSymmetric(
            f"el apoyo {lone} impide el movimiento horizontal, su simétrico no, y hay acciones en esa dirección"
        )


def in_axes_of(support: Support, movement: Vector, source: Support) -> Vector:
    """A movement of the `source` support, in the axes of another and where that one holds."""
    whole = [dot(movement, (source.axis(own)[d] for own in range(6))) for d in range(6)]
    return tuple(dot(whole, support.axis(d)) if d in support.held else ZERO for d in range(6))


def _image(mirror: Mirror, load: Load) -> Load:
    structure = mirror.structure
    if isinstance(load, NodeLoad):
        return replace(load, node=mirror.nodes[load.node], force=reflected(load.force, IN_PLANE))
    if isinstance(load, SupportMove):
        own, twin = structure.supports[load.node], structure.supports[mirror.nodes[load.node]]
        seen = replace(own, angle=-own.angle)
        return replace(load, node=twin.node, movement=in_axes_of(twin, reflected(load.movement, IN_PLANE), seen))
    bar = structure.bars[load.bar]
    twin_bar, way = mirror.image(bar)
    return moved(load, twin_bar.name, ZERO if way > 0 else bar.length, way, in_bar(way), IN_PLANE)
