"""The multiples of the imposed sways that cancel the holding forces, and the sum of all the phases."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...algebra import dimension
from ...algebra.linear import Singular
from ...mechanics.notation import movement_name
from ...steps.equation import Equation, Resolution, Unknown, resolve
from ...steps.line import NOTHING, Expr, Line, Name, Quantity, total
from .columns import Layout
from .phases import EndKey, ImposedSway, Phase


@dataclass(frozen=True, eq=False)
class Correction:
    resolution: Resolution | None  # None where the actions cause no sway
    multipliers: tuple[Line, ...]
    movements: tuple[Line, ...]  # the real movement of the node that leads each sway
    moments: Mapping[EndKey, Line]
    imbalances: Mapping[str, Line]


def correct(layout: Layout, held: Phase, sways: Sequence[ImposedSway]) -> Correction:
    """The multiple of each sway that cancels the holding forces, and the moments that result."""
    resolution, multipliers = _multipliers(held, sways)
    scaled = [(multiplier, sway.phase) for multiplier, sway in zip(multipliers, sways) if multiplier.value]
    moments = {
        key: Line(
            moment.name._replace(sup=""),
            total([moment, *(multiplier * phase.moments.get(key, NOTHING) for multiplier, phase in scaled)]),
            dimension.MOMENT,
        )
        for key, moment in held.moments.items()
    }

    def column_moment(position: int) -> Expr:
        column = layout.columns[position]
        if column.bar and (column.bar.name, column.end) in moments:
            return moments[column.bar.name, column.end]
        terms = [multiplier * phase.distributed[position] for multiplier, phase in scaled]
        return total([*held.distributed[position : position + 1], *terms])

    imbalances = {
        node: Line(
            Name("Desequilibrio", node),
            total([*map(column_moment, positions), *(-t.applied.get(node, NOTHING) * t.factor for t in held.tables)]),
            dimension.MOMENT,
        )
        for node, positions in layout.turning.items()
    }
    kind = layout.joints.structure.kind
    movements = tuple(
        Line(movement_name(kind, sway.mode.node, sway.mode.direction), multiplier * sway.amount, dimension.LENGTH)
        for multiplier, sway in zip(multipliers, sways)
    )
    return Correction(resolution, multipliers, movements, moments, imbalances)


def _multipliers(held: Phase, sways: Sequence[ImposedSway]) -> tuple[Resolution | None, tuple[Line, ...]]:
    if not sways:
        return None, ()
    unknowns = [Unknown(Name("f", str(number)), dimension.NONE) for number in range(1, len(sways) + 1)]
    equations = []
    for index, force in enumerate(held.holding):
        terms: dict[Unknown, Quantity] = {unknown: sway.phase.holding[index] for unknown, sway in zip(unknowns, sways)}
        equations.append(Equation(force.name._replace(sup=""), terms, total([force])))
    if not all(any(term.value for term in equation.terms.values()) for equation in equations):
        raise Singular
    resolution = resolve(equations)
    return resolution, tuple(resolution.results[unknown] for unknown in unknowns)
