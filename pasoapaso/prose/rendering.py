"""Word a template, as a whole document or as a part of one."""

import traceback
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from jinja2 import TemplateNotFound, TemplateSyntaxError, UndefinedError

from ..algebra.digits import Style
from ..algebra.forms import Abbreviation
from ..document.nodes.base import Block
from ..document.nodes.blocks import Document
from ..document.options import DECIMAL_MARKS, Options
from ..document.page import writing
from ..document.typesetting.printer import Printer
from ..errors import ErrorDeEjercicio
from ..figures import Lettering
from ..model import Exercise, Units
from ..model.glossary import Glossary
from ..questions.asking import questions_of
from ..steps.alphabet import Alphabet
from ..views.letters import alphabet_of
from .draft import Draft
from .elements import blocks_of, nested
from .environment import environment

LARGE = 30  # bars; past this, results go in tables


def new_draft(exercise: Exercise | None, options: Options, abbreviations: tuple[Abbreviation, ...] = ()) -> Draft:
    """Without an exercise, as for the formula sheet, numbers are written exactly."""
    exact = exercise is None or bool(exercise.declared_symbols)
    style = Style(options.digits, DECIMAL_MARKS[options.decimal], exact, abbreviations)
    units = exercise.units if exercise else Units()
    is_large = exercise is not None and len(exercise.structure.bars) > LARGE
    printer, lettering = Printer(style, units), Lettering(units, style)
    alphabet = alphabet_of(exercise, abbreviations) if exercise else Alphabet()
    is_brief, glossary = options.detail == "breve", exercise.glossary if exercise else Glossary()
    templates = environment(options.templates), options.templates
    page = Draft(printer, lettering, alphabet, is_large, is_brief, glossary, *templates)
    page.context.update(rotulacion=lettering, breve=is_brief, mitad=None)
    if exercise:
        page.context.update(ejercicio=exercise, estructura=exercise.structure, grande=is_large)
        page.context.update(convenio=exercise.structure.convention, cuestiones=questions_of(exercise))
    return page


def document(page: Draft, title: str, template: str, styles: Iterable[str] = (), **context: object) -> Document:
    """`styles` names more style sheets among the templates; those that do not exist are passed over."""
    return Document(title, blocks(page, template, **context), tuple(styles), page.overrides)


def blocks(page: Draft, template: str, **context: object) -> tuple[Block, ...]:
    with writing(page):
        return nested(blocks_of(page.read(written(page, template, **context))))


def written(page: Draft, template: str, **context: object) -> str:
    """What the template writes, with a placeholder for each node."""
    with writing(page), blaming(page.overrides):
        return page.environment.get_template(template).render({**page.context, **context})


@contextmanager
def blaming(folder: Path | None) -> Iterator[None]:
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
