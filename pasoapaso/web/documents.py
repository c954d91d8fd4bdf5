"""The page that stands beside the drawing, or is downloaded."""

from dataclasses import replace

from ..document.options import Options
from ..mechanics.analysis import analyse
from ..methods.solving import method_names, obstacles, refusing_complexity, solve
from ..model import Exercise
from ..report.document import solution_html
from .query import Json

VIEWS = ("solution", "practice", "statement")


def shown(exercise: Exercise, view: str) -> Json:
    solution = solve(_with_usable_methods(exercise))
    if view == "practice":
        from ..teaching.practice import practice_html

        html = practice_html(solution, Options())
    else:
        html = solution_html(solution, Options("enunciado" if view == "statement" else "completo"))
    return {"html": html, "methods": [run.method for run in solution.runs]}


def _with_usable_methods(exercise: Exercise) -> Exercise:
    """An edit may rule out the method that the text names. The usual one then stands in, and the page says so."""
    with refusing_complexity(exercise):
        reasons = obstacles(analyse(exercise))
    is_ruled_out = all(reasons[method] for method in method_names(exercise.methods))
    return replace(exercise, methods=()) if is_ruled_out else exercise
