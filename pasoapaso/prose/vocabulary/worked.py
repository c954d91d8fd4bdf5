"""Displayed lines, results and equations."""

from collections.abc import Iterable
from dataclasses import replace

from ...document.nodes.base import Text
from ...document.nodes.blocks import Answer, DisplayedFormula, Lines, Row, Values
from ...document.nodes.maths import SPACE, Marked, joined
from ...document.page import current
from ...document.typesetting import values
from ...document.typesetting.equations import set_equation, set_resolution
from ...document.typesetting.lines import aligned, worked_rows
from ...steps.equation import Equation, Resolution
from ...steps.line import Quantity
from ..draft import draft
from .arguments import Caller, as_symbol, as_text, items_of
from .inline import igual

__all__ = ["ecuacion", "formula", "linea", "lineas", "recuadro", "seguidas", "valores"]


def linea(line: Quantity, nota: object = "", letras: bool = True) -> Lines | None:
    return lineas([(line, nota)], letras)


def lineas(items: Iterable[object] = (), letras: bool = True, caller: Caller | None = None) -> Lines | None:
    """Each item is a line, or a line and a remark to go beside it. A view may have set the line already, as a row."""
    noted = [(item, "") if isinstance(item, Quantity | Row) else item for item in items_of(items, caller)]
    worked = iter(worked_rows(current().printer, [line for line, _ in noted if isinstance(line, Quantity)], letras))
    set_rows = ((line if isinstance(line, Row) else next(worked), note) for line, note in noted)
    rows = [replace(row, note=as_text(note)) if note else row for row, note in set_rows]
    return aligned(rows) if rows else None


def seguidas(items: Iterable[Quantity], letras: bool = True) -> Values | None:
    """Short worked lines, side by side."""
    rows = worked_rows(current().printer, list(items), letras)
    return valores(Marked(joined(row.head, SPACE, row.body), "working") for row in rows)


def valores(items: Iterable[object] = (), caller: Caller | None = None) -> Values | None:
    return Values(texts) if (texts := _results(items_of(items, caller))) else None


def recuadro(
    items: Iterable[object] | Quantity | str = (), titulo: object = "", caller: Caller | None = None
) -> Answer | None:
    texts = _results(items_of([items] if isinstance(items, Quantity | str) else items, caller))
    return Answer(texts, as_text(titulo)) if texts else None


def formula(pattern: str, *slots: object, estilo: str = "") -> DisplayedFormula:
    return DisplayedFormula(values.notation(pattern, *map(as_symbol, slots)), estilo)


def ecuacion(item: Resolution | Equation, letras: bool = True) -> Lines:
    if isinstance(item, Resolution):
        return set_resolution(current().printer, item, as_text(draft().phrase("cramer")), letras)
    return set_equation(current().printer, item)


def _results(items: Iterable[object]) -> tuple[Text, ...]:
    return tuple(igual(item) if isinstance(item, Quantity) else as_text(item) for item in items)
