"""Displayed lines, equations and laws."""

from collections.abc import Iterable, Sequence

from markupsafe import Markup, escape

from ...algebra.dimension import Dimension
from ...algebra.number import Num
from ...document.page import current
from ...document.typesetting.equations import equation_html, resolution_html
from ...document.typesetting.lines import Row, aligned, polynomial_terms, stage, worked_rows
from ...document.typesetting.markup import EQUALS, SPACE
from ...document.typesetting.names import name_html
from ...mechanics.results import Stretch
from ...steps.equation import Equation, Resolution
from ...steps.line import Name, Quantity
from .inline import igual, notation, numero, shown

__all__ = ["ecuacion", "formula", "ley", "leyes", "linea", "lineas", "recuadro", "seguidas", "valores"]

Polynomial = Stretch | Sequence[Num]


def linea(line: Quantity, nota: str = "", letras: bool = True) -> Markup:
    return lineas([(line, nota)], letras)


def lineas(items: Iterable[Quantity | Sequence[object]], letras: bool = True) -> Markup:
    """Each item is a line, or a line and a remark to go beside it."""
    noted = []
    for item in items:
        line, note = (item, "") if isinstance(item, Quantity) else item
        assert isinstance(line, Quantity)
        noted.append((line, str(escape(note or ""))))
    return Markup(aligned(worked_rows(current().printer, noted, letras)))


def seguidas(items: Iterable[Quantity], letras: bool = True) -> Markup:
    """Short worked lines, side by side."""
    rows = worked_rows(current().printer, [(line, "") for line in items], letras)
    return valores(Markup(f'<span class="cuenta">{row.head}{SPACE}{row.body}</span>') for row in rows)


def valores(items: Iterable[object]) -> Markup:
    html = _side_by_side(items)
    return Markup(f'<div class="valores">{html}</div>' if html else "")


def recuadro(items: Iterable[object] | Quantity | str, titulo: str = "") -> Markup:
    heading = f'<div class="rotulo">{escape(titulo)}</div>' if titulo else ""
    inside = _side_by_side([items] if isinstance(items, Quantity | str) else items)
    return Markup(f'<div class="recuadro">{heading}{inside}</div>' if inside else "")


def formula(pattern: str, *slots: object) -> Markup:
    return Markup(f'<div class="formula">{notation(pattern, slots)}</div>')


def ecuacion(item: Resolution | Equation) -> Markup:
    page = current()
    if isinstance(item, Resolution):
        return Markup(resolution_html(page.printer, item, page.phrase("cramer")))
    return Markup(equation_html(page.printer, item))


def ley(name: Name, polynomial: Polynomial, unidad: Dimension | None = None) -> Markup:
    return Markup(aligned([_law_row(name, polynomial, unidad)]))


def leyes(items: Iterable[tuple[Name, Polynomial]]) -> Markup:
    return Markup(aligned([_law_row(name, polynomial, None) for name, polynomial in items]))


def _law_row(name: Name, polynomial: Polynomial, unit: Dimension | None) -> Row:
    printer, notes = current().printer, []
    if unit and not printer.style.exact:
        notes.append(f"({escape(printer.units.label(unit))})")
    if isinstance(polynomial, Stretch):
        notes.append(
            f"{numero(polynomial.start)} ≤ <i>x</i> ≤ {numero(polynomial.stop)}".replace(" ≤ ", f"{SPACE}≤{SPACE}")
        )
        polynomial = polynomial.coefficients
    body = stage("l", polynomial_terms(printer, polynomial), EQUALS)
    return Row(f"{name_html(name)}(<i>x</i>)", body, SPACE.join(notes))


def _side_by_side(items: Iterable[object]) -> str:
    pieces = (igual(item) if isinstance(item, Quantity) else escape(shown(item)) for item in items)
    return " ".join(f'<span class="v">{piece}</span>' for piece in pieces)
