"""The practice page: a worksheet with blank fields, which the marker's program checks in the browser."""

import re

from markupsafe import Markup, escape

from ...document.options import Options
from ...document.page import Page, writing
from ...document.typesetting.names import name_html
from ...methods.registry import METHODS
from ...methods.solving import Solution, refusing_complexity
from ...prose.rendering import fragment, new_page, whole
from ...steps.line import Name
from ..marking import prepare
from ..marking.blank import state_title, unit_of
from .data import page_data
from .worked import worked_blocks

_DEFAULTS = Options()
_SCRIPTS = ("numeros.js", "corrector.js", "pagina.js")
_NAME = re.compile(r"\b([uvwθΔX][′″]*)_(\w+)")


def practice_html(solution: Solution, options: Options = _DEFAULTS) -> str:
    """One file that needs no network, with a part for each method."""
    exercise = solution.analysis.exercise
    page = new_page(exercise, options)
    with refusing_complexity(exercise):
        parts = [prepare(solution, run) for run in solution.runs]
        with writing(page):
            data = page_data(parts)
        body = fragment(
            page,
            "practica/pagina.html",
            solucion=solution,
            analisis=solution.analysis,
            hojas=[sheet for sheet, _ in parts],
            vista_de=lambda key: METHODS[key].view,
            desarrollo=worked_blocks,
            unidad_de=unit_of,
            con_indices=_with_subscripts,
            titulo_de_estado=state_title,
            programa=Markup(f"const DATA = {data};\n{_scripts(page)}"),
        )
    styles = [*(f"{run.method}/estilo.css" for run in solution.runs), "practica/estilo.css"]
    return whole(page, f"Práctica: {exercise.title}", body, styles, contents=False)


def _scripts(page: Page) -> str:
    loader = page.environment.loader
    assert loader is not None
    return "".join(loader.get_source(page.environment, f"practica/{name}")[0] for name in _SCRIPTS)


def _with_subscripts(text: str) -> Markup:
    """The worksheet's remarks are plain text, in which θ_B stands for a name."""
    return Markup(_NAME.sub(lambda found: name_html(Name(found[1], found[2])), str(escape(text))))
