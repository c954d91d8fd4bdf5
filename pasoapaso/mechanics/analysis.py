"""What every method starts from: an exercise known to be solvable, with its degrees."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..errors import ErrorDeEjercicio
from ..model import Exercise, LoadState, Structure
from .kinematics.conditioning import conditioning_warning
from .kinematics.degree import Degree
from .kinematics.mechanism import held_against_rolling, mechanism_error
from .kinematics.sway import Sway


@dataclass(frozen=True, eq=False)
class Analysis:
    exercise: Exercise
    degree: Degree
    sway: Sway

    @property
    def structure(self) -> Structure:
        return self.exercise.structure

    @property
    def states(self) -> tuple[LoadState, ...]:
        """The load states, then the combinations."""
        return self.exercise.states + self.exercise.combinations


def analyse(exercise: Exercise) -> Analysis:
    """The exercise with its degrees. Refuses a mechanism, or an action that the structure cannot follow."""
    try:
        return _analyse(exercise)
    except ErrorDeEjercicio as error:
        error.fichero = exercise.file
        raise


def _analyse(exercise: Exercise) -> Analysis:
    degree = Degree(exercise.structure)
    warnings = []
    if degree.mechanisms:
        held = held_against_rolling(exercise, degree)
        if held is None:
            raise mechanism_error(degree)
        degree = Degree(held)
        node = next(support.node for support in held.supports.values() if support.assumed)
        warnings.append(
            "Ningún apoyo impide que la viga ruede a lo largo de su eje. Como no hay cargas en esa dirección, se "
            f"resuelve suponiendo que el apoyo {node} la sujeta: esa reacción es nula y no cambia ningún esfuerzo."
        )
    sway = Sway(degree.structure)
    if warning := conditioning_warning(degree, sway):
        warnings.append(warning)
    for state in exercise.states:
        sway.forced_moves(state)
    exercise = replace(exercise, structure=degree.structure, warnings=(*exercise.warnings, *warnings))
    return Analysis(exercise, degree, sway)
