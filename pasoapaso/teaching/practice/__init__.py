"""The practice page: a worksheet with blank fields, which the marker's program checks in the browser."""

import re
from collections.abc import Sequence

from markupsafe import Markup

from ...document.nodes.base import Text
from ...document.nodes.blocks import Document
from ...document.nodes.text import run
from ...document.options import Options
from ...document.page import writing
from ...document.typesetting.names import set_name
from ...errors import ErrorDeEjercicio
from ...methods.run import Run
from ...methods.solving import Solution, refusing_complexity, solve
from ...prose.draft import Draft
from ...prose.rendering import document, new_draft
from ...report.document import question_styles, solution_context
from ...steps.line import Name
from ..marking import asked_run, prepared
from ..marking.asking import has_steps
from ..marking.blank import state_title
from ..marking.finals import finals_of
from ..marking.models import PLAIN, in_model
from .data import Prepared, page_data
from .view import Practice

_DEFAULTS = Options()
_SCRIPTS = ("numeros.js", "corrector.js", "pagina.js")
_NAME = re.compile(r"\b([uvwθΔX][′″]*)_(\w+)")


def practice_document(solution: Solution, options: Options = _DEFAULTS) -> Document:
    """One file that needs no network, with a part for each method."""
    exercise = solution.analysis.exercise
    page = new_draft(exercise, options)
    with refusing_complexity(exercise):
        runs = [asked_run(solution, each) for each in solution.runs]
        parts = [prepared(asked, exercise, finals_of(solution, own)) for asked, own in zip(runs, solution.runs)]
        with writing(page):
            data, practice = (
                page_data(parts, _earlier_sheets(solution, runs, parts)),
                Practice(solution, runs, [sheet for sheet, _ in parts]),
            )
        return document(
            page,
            f"Práctica: {exercise.title}",
            "practica/pagina.html",
            [
                *dict.fromkeys(f"{part.method}/estilo.css" for each in runs for part in each.parts),
                *question_styles(solution),
                "practica/estilo.css",
            ],
            **solution_context(solution),
            practica=practice,
            con_indices=_with_subscripts,
            titulo_de_estado=state_title,
            programa=Markup(f"const DATA = {data};\n{_scripts(page)}"),
        )


def _earlier_sheets(solution: Solution, runs: Sequence[Run], parts: Sequence[Prepared]) -> list[list[Prepared]]:
    """Those under which a student's browser may already hold answers: without the questions, and of the plain model."""
    exercise = solution.analysis.exercise
    if not has_steps(exercise):
        return []
    unasked = [prepared(each, exercise) for each in runs] if parts[0][0].finals else []
    return list(filter(None, (unasked, _plain_sheets(solution, parts))))


def _plain_sheets(solution: Solution, parts: Sequence[Prepared]) -> list[Prepared]:
    if all(sheet.model.key == PLAIN for sheet, _ in parts):
        return []
    exercise = in_model(solution.analysis.exercise, PLAIN)
    try:
        plain = solve(exercise.as_states(), [each.method for each in solution.runs])
        return [prepared(each, exercise) for each in plain.runs]
    except ErrorDeEjercicio:  # then no such page was ever written
        return []


def _scripts(page: Draft) -> str:
    loader = page.environment.loader
    assert loader is not None
    return "".join(loader.get_source(page.environment, f"practica/{name}")[0] for name in _SCRIPTS)


def _with_subscripts(text: str) -> Text:
    """The worksheet's remarks are plain text, in which θ_B stands for a name."""
    first, *rest = _NAME.split(text)
    named = zip(rest[::3], rest[1::3], rest[2::3])
    return run(first, *(part for base, sub, after in named for part in (set_name(Name(base, sub)), after)))
