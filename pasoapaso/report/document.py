"""The worked solution of an exercise, or its statement alone, as one HTML file."""

from ..document.options import Options
from ..mechanics.analysis import Analysis
from ..methods.registry import METHODS
from ..methods.solving import Solution, refusing_complexity
from ..prose.rendering import fragment, new_page, whole

_DEFAULTS = Options()


def solution_html(solution: Solution, options: Options = _DEFAULTS) -> str:
    if options.detail == "enunciado":
        return statement_html(solution.analysis, options)
    exercise = solution.analysis.exercise
    page = new_page(exercise, options)
    is_full = options.detail == "completo"
    with refusing_complexity(exercise):
        body = fragment(
            page,
            "documento.html",
            solucion=solution,
            analisis=solution.analysis,
            detalle=options.detail,
            vista_de=lambda key: METHODS[key].view,
        )
    styles = [f"{run.method}/estilo.css" for run in solution.runs if is_full]
    return whole(page, exercise.title, body, styles, contents=is_full)


def statement_html(analysis: Analysis, options: Options = _DEFAULTS) -> str:
    """Holds no answer at all, so it can be handed out in an exam."""
    page = new_page(analysis.exercise, options)
    body = fragment(page, "enunciado.html", analisis=analysis)
    return whole(page, analysis.exercise.title, body, contents=False)
