"""The multiples of the imposed sways that cancel the holding forces, and the sum of all the phases."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...algebra import dimension
from ...algebra.linear import Singular
from ...mechanics.notation import result_name
from ...model import Structure
from ...steps.equation import Equation, Resolution, Unknown, resolve
from ...steps.line import NOTHING, Line, Name, Quantity, total
from .columns import EndKey
from .phases import ImposedSway, Phase


@dataclass(frozen=True, eq=False)
class Correction:
    resolution: Resolution | None  # None where the actions cause no sway
    multipliers: tuple[Line, ...]
    movements: tuple[Line, ...]  # the real movement of the node that leads each sway
    moments: Mapping[EndKey, Line]


def multiplier_letter(structure: Structure) -> str:
    """f is taken where it stands for a deflection."""
    return "μ" if structure.convention.downwards else "f"


def correct(structure: Structure, held: Phase, sways: Sequence[ImposedSway]) -> Correction:
    """The multiple of each sway that cancels the holding forces, and the moments that result."""
    resolution, multipliers = _multipliers(multiplier_letter(structure), held, sways)
    scaled = [(multiplier, sway.phase) for multiplier, sway in zip(multipliers, sways) if multiplier.value]
    moments = {
        key: Line(
            moment.name._replace(sup=""),
            total([moment, *(multiplier * phase.moments.get(key, NOTHING) for multiplier, phase in scaled)]),
            dimension.MOMENT,
        )
        for key, moment in held.moments.items()
    }
    movements = tuple(
        Line(result_name(structure, sway.mode.node, sway.mode.direction), multiplier * sway.amount, dimension.LENGTH)
        for multiplier, sway in zip(multipliers, sways)
    )
    return Correction(resolution, multipliers, movements, moments)


def _multipliers(letter: str, held: Phase, sways: Sequence[ImposedSway]) -> tuple[Resolution | None, tuple[Line, ...]]:
    if not sways:
        return None, ()
    unknowns = [Unknown(Name(letter, str(number)), dimension.NONE) for number in range(1, len(sways) + 1)]
    equations = []
    for index, force in enumerate(held.holding):
        terms: dict[Unknown, Quantity] = {unknown: sway.phase.holding[index] for unknown, sway in zip(unknowns, sways)}
        equations.append(Equation(force.name._replace(sup=""), terms, total([force])))
    if not all(any(term.value for term in equation.terms.values()) for equation in equations):
        raise Singular
    resolution = resolve(equations)
    return resolution, tuple(resolution.results[unknown] for unknown in unknowns)
