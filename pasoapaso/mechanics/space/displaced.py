"""The displaced shape of a grid or a space structure, in floats: it is only drawn."""

from __future__ import annotations

from ...model import Bar, Structure, Y, Z
from ..bars.local_axes import space_axes
from ..kinematics.displaced import bend_of, bent_by
from ..results import Outcome

# For each bar, the global displacements of equally spaced points from its first node to its second.
SpaceShape = dict[str, list[tuple[float, ...]]]


def space_shape(structure: Structure, outcome: Outcome) -> SpaceShape:
    """For each bar, the displacements of equally spaced points from its first node to its second."""
    return {name: _points(structure, bar, outcome) for name, bar in structure.bars.items()}


def _points(structure: Structure, bar: Bar, outcome: Outcome) -> list[tuple[float, ...]]:
    assert outcome.movements is not None
    first, last = ([float(move) for move in outcome.movements[node][:3]] for node in bar.nodes)
    axes = [[float(cosine) for cosine in axis] for axis in space_axes(bar)]
    in_y, in_z = bend_of(structure, bar, outcome), bent_by(bar, outcome.laws[bar.name].get("My"), bar.section.EIy)
    steps = len(in_y.offsets) - 1
    return [
        tuple(a + (b - a) * i / steps + y * v + z * w for a, b, y, z in zip(first, last, axes[Y], axes[Z]))
        for i, (v, w) in enumerate(zip(in_y.offsets, in_z.offsets))
    ]
