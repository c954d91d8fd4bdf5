"""For each method, which lines of its record are asked, and in which steps. The modules are named as the methods."""

from importlib import import_module

from ...errors import ErrorDeEjercicio
from ...mechanics.analysis import Analysis
from ...methods.registry import METHODS
from ...model import Exercise
from ...steps.worksheet import Worksheet

MOST_BARS = 30
MOST_FIELDS = 1000


def check_size(exercise: Exercise) -> None:
    if (bars := len(exercise.structure.bars)) > MOST_BARS:
        raise _too_large(exercise, f"tiene {bars} barras, y el límite es {MOST_BARS}")


def worksheet_of(analysis: Analysis, method: str, record: object) -> Worksheet:
    exercise = analysis.exercise
    check_size(exercise)
    sheet = Worksheet(exercise, method)
    import_module(f"{METHODS[method].package}.steps", "pasoapaso.methods").fill(sheet, analysis, record)
    if (count := len(sheet.asked)) > MOST_FIELDS:
        raise _too_large(exercise, f"habría que pedir {count} resultados, y el límite es {MOST_FIELDS}")
    return sheet


def _too_large(exercise: Exercise, reason: str) -> ErrorDeEjercicio:
    message = f"El ejercicio es demasiado grande para hacerlo a mano y corregirlo paso a paso: {reason}."
    return ErrorDeEjercicio(f"{message} «pasoapaso resolver» sí escribe su solución.", fichero=exercise.file)
