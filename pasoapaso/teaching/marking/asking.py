"""The worksheet of a solution, where it is small enough to be done by hand."""

from ...errors import ErrorDeEjercicio
from ...methods.run import Run
from ...methods.run_steps import asked_steps
from ...model import Exercise
from ...questions.asking import needs_no_method
from ...steps.worksheet import Worksheet
from .models import model_of

MOST_BARS = 30
MOST_FIELDS = 1000


def check_size(exercise: Exercise) -> None:
    """Refuse, even before it is solved, an exercise with too many bars."""
    if (bars := len(exercise.structure.bars)) > MOST_BARS:
        raise _too_large(exercise, f"tiene {bars} barras, y el límite es {MOST_BARS}")


def has_steps(exercise: Exercise) -> bool:
    """Otherwise only its questions are asked."""
    return len(exercise.structure.bars) <= MOST_BARS and not needs_no_method(exercise)


def worksheet_of(run: Run) -> Worksheet:
    """What the run's steps ask."""
    exercise = run.model.exercise
    check_size(run.merger.original if run.merger else exercise)
    sheet = Worksheet(exercise, run.method, asked_steps(run), model_of(run))
    if (count := len(sheet.asked)) > MOST_FIELDS:
        raise _too_large(exercise, f"habría que pedir {count} resultados, y el límite es {MOST_FIELDS}")
    return sheet


def _too_large(exercise: Exercise, reason: str) -> ErrorDeEjercicio:
    message = f"El ejercicio es demasiado grande para hacerlo a mano y corregirlo paso a paso: {reason}."
    return ErrorDeEjercicio(f"{message} «pasoapaso resolver» sí escribe su solución.", fichero=exercise.file)
