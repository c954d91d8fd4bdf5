"""From the sum of the tables to the final moments: what symmetry, or a bar's equilibrium, still has to say."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from ...algebra import dimension
from ...mechanics.equilibrium.restrained import Restrained
from ...mechanics.notation import end_name
from ...mechanics.symmetry.loads import check_anchors, part_of
from ...mechanics.symmetry.mirror import Mirror, NotSymmetric
from ...model import LoadState, X, Y
from ...steps.line import NOTHING, Line, Quantity, in_sense, total
from .columns import EndKey, Layout


class Evening(NamedTuple):
    """Mirror ends that the tables have left a little apart, and that take their mean."""

    parity: int
    rough: Mapping[EndKey, Line]  # as the tables leave them
    moments: Mapping[EndKey, Line]


def parity_of(mirror: Mirror | None, state: LoadState) -> int:
    """1 for a symmetric load on a symmetric structure, −1 for an antisymmetric one, and otherwise 0."""
    if mirror is None:
        return 0
    try:
        check_anchors(mirror, state)
        return next((parity for parity in (1, -1) if not part_of(mirror, state, -parity).loads), 0)
    except NotSymmetric:
        return 0


def cannot_sway(layout: Layout, state: LoadState) -> bool:
    """Whether the load is symmetric and every sway antisymmetric, so that mirror moments leave no holding force."""
    mirror = layout.mirror
    return bool(mirror and parity_of(mirror, state) > 0) and all(
        mirror and (image := mode.moves.get(mirror.nodes[node])) and (image[X], -image[Y]) == (move[X], move[Y])
        for mode in layout.joints.sway.modes
        for node, move in mode.moves.items()
    )


def evened(layout: Layout, state: LoadState, moments: Mapping[EndKey, Quantity]) -> Evening | None:
    """The image of a solution in equilibrium is in equilibrium with the same load, and so is their mean.

    Releasing mirror nodes together is not enough where the held phase or a sway is lopsided, as with a heated beam.
    """
    mirror = layout.mirror
    if not mirror or not layout.turning or not (parity := parity_of(mirror, state)):
        return None
    rough: dict[EndKey, Line] = {}
    means: dict[EndKey, Line] = {}
    for key, moment in moments.items():
        twin, twin_end = mirror.image_end(mirror.structure.bars[key[0]], key[1])
        image = twin.name, twin_end
        if key in means or not moment.value + moments[image].value * parity:
            continue
        rough |= {end: _primed(moments[end]) for end in (key, image)}
        mean = NOTHING if image == key else total([rough[key], in_sense(-parity, rough[image])]) / 2
        means[key] = Line(moment.name, mean, dimension.MOMENT)
        means.setdefault(image, Line(moments[image].name, in_sense(-parity, means[key]), dimension.MOMENT))
    return Evening(parity, rough, means) if means else None


def slider_moments(layout: Layout, restrained: Restrained, moments: Mapping[EndKey, Quantity]) -> dict[EndKey, Line]:
    """A guided bar's shear is known, so its end moments add up to the same however its node turns."""
    structure = layout.joints.structure
    return {
        (name, end): Line(
            end_name("M", structure, structure.bars[name], end),
            total([*restrained.moments[name], -moments[near]]),
            dimension.MOMENT,
        )
        for (name, end), near in layout.sliders.items()
    }


def _primed(moment: Quantity) -> Line:
    formula = moment.formula if isinstance(moment, Line) and moment.places is None else moment
    return Line(moment.name._replace(base="M′"), formula, dimension.MOMENT, places=moment.places)
