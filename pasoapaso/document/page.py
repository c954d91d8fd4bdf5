"""The page being written: how it prints numbers and letters its figures."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from copy import copy
from dataclasses import dataclass, replace

from ..algebra.dimension import Dimension
from ..algebra.forms import Abbreviation
from ..figures import Lettering
from ..model import Units
from ..model.glossary import Glossary
from ..steps.alphabet import Alphabet, using
from .typesetting.printer import Printer


@dataclass
class Page:
    printer: Printer
    lettering: Lettering
    alphabet: Alphabet
    is_large: bool  # the structure has so many bars that its results go in tables
    is_brief: bool  # the version for the board, without explanations
    glossary: Glossary


class _NoUnits(Units):
    def label(self, dimension: Dimension) -> str:
        return ""


# Views and the templates' words are called from imported macros too; this tells them which page they are on.
_CURRENT: ContextVar[Page] = ContextVar("page")
current = _CURRENT.get


@contextmanager
def writing(page: Page) -> Iterator[None]:
    token = _CURRENT.set(page)
    try:
        with using(page.alphabet):
            yield
    finally:
        _CURRENT.reset(token)


@contextmanager
def abbreviating(abbreviations: tuple[Abbreviation, ...]) -> Iterator[None]:
    """With only these: a statement has none, and a definition has those before it."""
    page = current()
    printer, lettering = page.printer, page.lettering
    style = replace(printer.style, abbreviations=abbreviations)
    if printer.style.abbreviations:
        page.printer, page.lettering = Printer(style, printer.units), Lettering(lettering.units, style)
    try:
        yield
    finally:
        page.printer, page.lettering = printer, lettering


@contextmanager
def without_units() -> Iterator[None]:
    """For the forces of a unit load, which are neither kN nor kN·m."""
    page = current()
    printer, page.printer = page.printer, copy(page.printer)
    page.printer.units = _NoUnits()
    try:
        yield
    finally:
        page.printer = printer
