"""Trying the profiles of a series for the lightest. Any datum may follow from one, so the file is read again."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from ...algebra.number import num
from ...algebra.text import plain
from ...errors import ErrorDeEjercicio
from ...mechanics.analysis import Analysis, analyse
from ...model import Exercise, Misfit, SupportMove, Temperature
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

    def passes(n: int) -> bool:
        return all(demand.passes for demand in trial(exercise, names[n]).deciding)

    analysis = analyse(exercise)
    start = _estimate(analysis.exercise, names) if _passes_in_one_run(analysis) else 0
    n = next((n for n in (*range(start, len(names)), *range(start)) if passes(n)), None)
    if n is None:
        raise _refusal(exercise, names[-1])
    while 0 < n <= start and passes(n - 1):
        n -= 1
    found = trial(exercise, names[n]).exercise
    structure = replace(found.structure, convention=exercise.structure.convention)
    return replace(exercise, structure=structure, states=found.states, combinations=found.combinations)


def _passes_in_one_run(analysis: Analysis) -> bool:
    """Whether the profiles that pass follow one another. Not where a stiffer one may draw more force to itself."""
    structure, states = analysis.structure, analysis.exercise.states
    shapes = (bar.section.shape for bar in structure.bars.values() if not bar.section.is_undeformable)
    is_uniform = all(shape and shape.is_chosen for shape in shapes)
    has_springs = any(support.springs for support in structure.supports.values())
    is_forced = any(isinstance(load, Temperature | Misfit | SupportMove) for state in states for load in state.loads)
    return not analysis.degree.value or (is_uniform and not has_springs and not is_forced)


def _estimate(exercise: Exercise, names: list[str]) -> int:
    """Where to start: the first that would pass with the forces of the profile that the file was read with."""
    demands = Demands(exercise)
    first = bisect_left(names, True, key=lambda name: demands.would_pass(profile(name, exercise.units, is_chosen=True)))
    return min(first, len(names) - 1)


def _refusal(exercise: Exercise, heaviest: str) -> ErrorDeEjercicio:
    assert exercise.allowed is not None
    worst = max(trial(exercise, heaviest).deciding, key=lambda demand: demand.ratio)
    return ErrorDeEjercicio(
        f"Ningún perfil de la serie {heaviest[:3]} cumple: con el mayor, el {heaviest}, {_WORDS[worst.topic]} es "
        f"{plain(num(f'{worst.ratio:.4g}'), given=True)} veces la admisible. Prueba con otra serie, o revisa las "
        f"cargas y las unidades de «{worst.topic}_admisible».",
        exercise.allowed.line,
    )
