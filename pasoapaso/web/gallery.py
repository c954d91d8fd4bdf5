"""The bundled examples, each with a small drawing."""

from .. import figures
from ..algebra.digits import Style
from ..model import Exercise
from ..reading import read_file
from ..reading.examples import catalogue
from .perspective import space_figure
from .query import Json

_SIZE = figures.Size(220, 100, 40)


def gallery() -> list[Json]:
    exercises = [(example, read_file(example.path)) for example in catalogue()]
    return [
        {
            "name": example.name,
            "title": exercise.title,
            "method": example.method,
            "difficulty": example.difficulty,
            "group": _group(exercise),
            "figure": _thumbnail(exercise),
        }
        for example, exercise in exercises
    ]


def _thumbnail(exercise: Exercise) -> str:
    lettering, structure, state = figures.Lettering(exercise.units, Style()), exercise.structure, exercise.states[0]
    if not structure.kind.is_plane:
        return space_figure(exercise, state)
    return figures.Sketch(lettering, structure, _SIZE).bars().supports().hinges().loads(state).figure().svg


def _group(exercise: Exercise) -> str:
    structure = exercise.structure
    if not structure.kind.is_plane:
        return "space"
    return "truss" if structure.kind.is_truss else "beam" if structure.is_beam else "frame"
