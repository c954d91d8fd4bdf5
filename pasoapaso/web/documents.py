"""The page that stands beside the drawing, or is downloaded."""

from dataclasses import replace

from ..document.nodes.blocks import Document
from ..document.options import Options
from ..mechanics.analysis import analyse
from ..methods.solving import method_names, obstacles, refusing_complexity
from ..model import Exercise
from ..questions.answering import solve
from ..reading import read_text
from ..report.document import solution_document
from .query import Query

VIEWS = ("solution", "practice", "statement")


def asked_for(query: Query) -> tuple[Document, list[str]]:
    """The document, and the methods that it is by."""
    exercise, view = read_text(query.text("text")), query.choice("view", VIEWS, "solution")
    solution = solve(_with_usable_methods(exercise))
    methods = [run.method for run in solution.runs]
    if view == "practice":
        from ..teaching.practice import practice_document

        return practice_document(solution), methods
    return solution_document(solution, Options("enunciado" if view == "statement" else "completo")), methods


def _with_usable_methods(exercise: Exercise) -> Exercise:
    """An edit may rule out the method that the text names. The usual one then stands in, and the page says so."""
    with refusing_complexity(exercise):
        reasons = obstacles(analyse(exercise))
    is_ruled_out = all(reasons[method] for method in method_names(exercise.methods))
    return replace(exercise, methods=()) if is_ruled_out else exercise
