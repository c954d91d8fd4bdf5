"""Displayed lines, equations and laws."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from ...algebra.dimension import Dimension
from ...algebra.number import Num
from ...document.nodes.base import Text
from ...document.nodes.blocks import Answer, DisplayedFormula, Lines, Row, Values
from ...document.nodes.maths import EQUALS, SPACE, Fenced, Marked, Sign, joined, separated
from ...document.page import current
from ...document.typesetting import values
from ...document.typesetting.equations import set_equation, set_resolution
from ...document.typesetting.lines import ABSCISSA, aligned, polynomial_terms, stage, worked_rows
from ...mechanics.results import Stretch
from ...steps.equation import Equation, Resolution
from ...steps.line import Name, Quantity
from ..draft import draft
from .arguments import Caller, as_symbol, as_text, items_of
from .inline import igual

__all__ = ["ecuacion", "formula", "ley", "leyes", "linea", "lineas", "recuadro", "seguidas", "valores"]

Polynomial = Stretch | Sequence[Num]
_UP_TO = Sign("≤", SPACE)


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


def ecuacion(item: Resolution | Equation) -> Lines:
    if isinstance(item, Resolution):
        return set_resolution(current().printer, item, as_text(draft().phrase("cramer")))
    return set_equation(current().printer, item)


def ley(name: Name, polynomial: Polynomial, unidad: Dimension | None = None) -> Lines:
    return aligned([_law_row(name, polynomial, unidad)])


def leyes(items: Iterable[tuple[Name, Polynomial]] = (), caller: Caller | None = None) -> Lines | None:
    rows = [_law_row(name, polynomial, None) for name, polynomial in items_of(items, caller)]
    return aligned(rows) if rows else None


def _law_row(name: Name, polynomial: Polynomial, unit: Dimension | None) -> Row:
    printer = current().printer
    notes: list[Text] = [f"({printer.units.label(unit)})"] if unit and not printer.style.exact else []
    if isinstance(polynomial, Stretch):
        notes.append(separated(_UP_TO, (values.number(polynomial.start), ABSCISSA, values.number(polynomial.stop))))
        polynomial = polynomial.coefficients
    body = stage("letters", polynomial_terms(printer, polynomial), EQUALS)
    return Row(joined(values.name_of(name), Fenced(ABSCISSA)), body, separated(SPACE, notes) if notes else "")


def _results(items: Iterable[object]) -> tuple[Text, ...]:
    return tuple(igual(item) if isinstance(item, Quantity) else as_text(item) for item in items)
