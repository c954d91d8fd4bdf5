"""The bundled examples, each with the figure of its statement."""

from .. import figures
from ..algebra.rounding import Style
from ..model import Exercise, LoadState
from ..reading import read_file
from ..reading.examples import catalogue
from .query import Json


def gallery() -> list[Json]:
    exercises = [(example, read_file(example.path)) for example in catalogue()]
    return [
        {
            "name": example.name,
            "title": exercise.title,
            "method": example.method,
            "difficulty": example.difficulty,
            "group": _group(exercise),
            "figure": statement_figure(exercise, exercise.states[0]),
        }
        for example, exercise in exercises
    ]


def statement_figure(exercise: Exercise, state: LoadState | None) -> str:
    draw = figures.statement if exercise.structure.kind.is_plane else figures.space_statement
    return str(draw(figures.Lettering(exercise.units, Style()), exercise.structure, state))


def _group(exercise: Exercise) -> str:
    structure = exercise.structure
    if not structure.kind.is_plane:
        return "space"
    return "truss" if structure.kind.is_truss else "beam" if structure.is_beam else "frame"
