"""Render any template as part of a document, and close the parts into one self-contained HTML file."""

import re
import traceback
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from jinja2 import TemplateNotFound, TemplateSyntaxError, UndefinedError
from markupsafe import Markup

from ..algebra.rounding import Style
from ..base.typeface import font_faces
from ..document.options import DECIMAL_MARKS, Options
from ..document.page import Page, writing
from ..document.typesetting.printer import Printer
from ..errors import ErrorDeEjercicio
from ..figures import Lettering
from ..model import Exercise, Units
from .environment import environment

LARGE = 30  # bars; past this, results go in tables
# A paragraph that ends in a colon stays on the page of what it introduces.
_LEAD_IN = re.compile(r"<p>(?=(?:[^<:]++|<(?!/?p>)|:(?!\s*</p>))*+:)")
_COMMENT = re.compile(r"/\*.*?\*/\s*", re.DOTALL)


def new_page(exercise: Exercise | None, options: Options) -> Page:
    """Without an exercise, as for the formula sheet, numbers are written exactly."""
    exact = exercise is None or bool(exercise.declared_symbols)
    style = Style(options.digits, DECIMAL_MARKS[options.decimal], exact)
    units = exercise.units if exercise else Units()
    page = Page(environment(options.templates), Printer(style, units), Lettering(units, style), options.templates)
    page.context["rotulacion"] = page.lettering
    if exercise:
        structure = exercise.structure
        page.context.update(ejercicio=exercise, estructura=structure, grande=len(structure.bars) > LARGE)
    return page


def fragment(page: Page, template: str, **context: object) -> Markup:
    with writing(page), _blaming(page.overrides):
        return Markup(page.environment.get_template(template).render({**page.context, **context}))


def whole(page: Page, title: str, body: str, styles: Iterable[str] = (), contents: bool = True) -> str:
    """The file. `styles` names more style sheets among the templates; those that do not exist are passed over."""
    sheets = {"hojas": _sheets(page, ["estilo.css", "matematicas.css", *styles])}
    sheets |= {"papel": _sheets(page, ["papel.css"]), "pantalla": _sheets(page, ["pantalla.css"])}
    body = Markup(_LEAD_IN.sub('<p class="presenta">', str(body)))
    headings, fonts = page.headings if contents else [], Markup(font_faces())
    return str(fragment(page, "base.html", titulo=title, cuerpo=body, indice=headings, fuentes=fonts, **sheets))


def _sheets(page: Page, names: Iterable[str]) -> Markup:
    loader, sources = page.environment.loader, []
    assert loader is not None
    for name in names:
        try:
            with _blaming(page.overrides):
                sources.append(_COMMENT.sub("", loader.get_source(page.environment, name)[0]))
        except TemplateNotFound:
            continue
    return Markup("".join(sources))


@contextmanager
def _blaming(folder: Path | None) -> Iterator[None]:
    """Turn a fault inside one of the user's own templates into a message with its file and line."""
    try:
        yield
    except ErrorDeEjercicio:
        raise
    except Exception as error:
        if folder is None:
            raise
        if isinstance(error, UnicodeDecodeError):
            raise ErrorDeEjercicio(f"Las plantillas de «{folder}» deben estar guardadas en UTF-8.") from error
        frames = traceback.extract_tb(error.__traceback__)
        own = [frame for frame in frames if Path(frame.filename).resolve().is_relative_to(folder.resolve())]
        own = [frame for frame in own if not frame.filename.endswith(".py")]
        if not own:
            raise
        raise ErrorDeEjercicio(f"{_fault(error)} ({error}).", own[-1].lineno, own[-1].filename) from error


def _fault(error: Exception) -> str:
    if isinstance(error, TemplateSyntaxError):
        return "la plantilla tiene un error de sintaxis"
    if isinstance(error, UndefinedError | TemplateNotFound):
        return "la plantilla usa un nombre que no existe"
    return "la plantilla no se puede completar"
