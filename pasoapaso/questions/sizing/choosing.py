"""Trying the profiles of a series from the lightest up. Any datum may follow from one, so the file is read again."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from ...algebra.number import num
from ...algebra.text import plain
from ...errors import ErrorDeEjercicio
from ...mechanics.analysis import analyse
from ...model import Exercise
from ...model.profiles import names_in, profile
from ...reading import read_text
from ...reading.schema.shapes import trying
from .asking import series_of
from .demands import Demand, Demands

_WORDS = {"tension": "la tensión normal", "tension_tangencial": "la tensión tangencial", "flecha": "la flecha"}


@dataclass(frozen=True, eq=False)
class Trial:
    exercise: Exercise
    demands: Demands

    @property
    def deciding(self) -> Iterator[Demand]:
        return (demand for demand in self.demands.worst() if demand.decides)


def trial(exercise: Exercise, name: str) -> Trial:
    return _trial(exercise.text, exercise.file, tuple(exercise.parameters.items()), name)


@lru_cache(maxsize=8)
def _trial(text: str, file: str | None, parameters: tuple[tuple[str, str], ...], name: str) -> Trial:
    with trying(name):
        exercise = read_text(text, file, dict(parameters))
    return Trial(exercise, Demands(analyse(exercise).exercise))


def with_lightest_profile(exercise: Exercise) -> Exercise:
    names = names_in(series_of(exercise.structure))
    lightest, next_one = (trial(exercise, name).demands for name in names[:2])
    is_settled = lightest.has_same_forces(next_one)
    for name in names:
        if is_settled and not _bears(lightest, exercise, name):
            continue
        tried = trial(exercise, name)
        if all(demand.passes for demand in tried.deciding):
            found = tried.exercise
            structure = replace(found.structure, convention=exercise.structure.convention)
            return replace(exercise, structure=structure, states=found.states, combinations=found.combinations)
    raise _refusal(exercise, names[-1])


def _bears(demands: Demands, exercise: Exercise, name: str) -> bool:
    """Whether forces that do not depend on the profile leave this one within the allowed stresses."""
    stresses = demands.stresses(profile(name, exercise.units, is_chosen=True))
    return all(demand.passes for demand in stresses if demand.decides)


def _refusal(exercise: Exercise, heaviest: str) -> ErrorDeEjercicio:
    assert exercise.allowed is not None
    worst = max(trial(exercise, heaviest).deciding, key=lambda demand: demand.ratio)
    return ErrorDeEjercicio(
        f"Ningún perfil de la serie {heaviest[:3]} cumple: con el mayor, el {heaviest}, {_WORDS[worst.topic]} es "
        f"{plain(num(f'{worst.ratio:.4g}'), given=True)} veces la admisible. Prueba con otra serie, o revisa las "
        f"cargas y las unidades de «{worst.topic}_admisible».",
        exercise.allowed.line,
    )
