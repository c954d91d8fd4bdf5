"""The page being written: how it prints numbers and letters its figures."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from copy import copy
from dataclasses import dataclass

from ..algebra.dimension import Dimension
from ..figures import Lettering
from ..model import Units
from .typesetting.printer import Printer


@dataclass
class Page:
    printer: Printer
    lettering: Lettering
    is_large: bool  # the structure has so many bars that its results go in tables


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
        yield
    finally:
        _CURRENT.reset(token)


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
