"""Displayed matrices and operations on them."""

from collections.abc import Sequence

from markupsafe import Markup

from ...document.page import current
from ...document.typesetting.grids import Grid, pattern
from ...document.typesetting.markup import EQUALS, SPACE
from ...document.typesetting.matrices import formula_pieces, is_large, matrix_name, printed_pieces, rounded, title_of
from ...document.typesetting.operations import Operation, Stage, after, display, heading_of, operands_of, operation_html
from ...steps.line import Name, Quantity
from ...steps.matrix import Inversion, Matrix
from .inline import as_symbol, igual, notation
from .worked import valores

__all__ = ["expresion", "matriz", "operacion", "rejilla", "simbolos"]

_MOST_LISTED = 120  # entries of a long vector
_FORMULAS = {False: (), True: (True,), "numeros": (False,), "ambas": (True, False)}


def matriz(*matrices: Matrix, formulas: bool | str = False, etiquetas: bool = True) -> Markup:
    printer = current().printer
    stages: list[Stage] = []
    for matrix in matrices:
        if is_large(matrix):
            continue
        grids = [formula_pieces(printer, matrix, in_letters) for in_letters in _FORMULAS[formulas]]
        bare = printed_pieces(printer, rounded(printer, matrix), labels=False) if grids else []
        grids = [grid for grid, following in zip(grids, [*grids[1:], bare]) if grid != following]
        grids.append(printed_pieces(printer, rounded(printer, matrix), etiquetas))
        kinds = ["ml"] * (len(grids) - 1) + ["mr"]
        signs = [f"{title_of(matrix)}{SPACE}{EQUALS}"] + [EQUALS] * len(grids)
        kinds[0] += " otra" * bool(stages)
        stages += [Stage(kind, after(sign, grid)) for kind, sign, grid in zip(kinds, signs, grids)]
    return Markup((display(stages) if stages else "") + "".join(_outline(m) for m in matrices if is_large(m)))


def operacion(operation: Operation, operandos: bool = True) -> Markup:
    page = current()
    if is_large(operation.result):
        return Markup(display([Stage("ml", [heading_of(operation)])]) + _outline(operation.result))
    if operandos and any(map(is_large, operands_of(operation))):
        return Markup(operation_html(page.printer, operation, False)) + page.phrase("operandos_omitidos")
    html = Markup(operation_html(page.printer, operation, operandos))
    if operandos and isinstance(operation, Inversion):
        return page.phrase("inversa", operation.cofactors, html)
    return html


def simbolos(
    name: Name | Matrix | None,
    rows: Sequence[object],
    filas: Sequence[object] = (),
    columnas: Sequence[object] = (),
    bloque: int = 0,
) -> Markup:
    grid = _grid(rows, filas, columnas, bloque)
    title = title_of(name) if isinstance(name, Matrix) else name and matrix_name(name, len(grid.rows[0]) == 1)
    return Markup(display([Stage("ml", after(f"{title}{SPACE}{EQUALS}" if title else "", grid.parts()))]))


def rejilla(
    rows: Matrix | Sequence[object],
    filas: Sequence[object] = (),
    columnas: Sequence[object] = (),
    bloque: int = 0,
    etiquetas: bool = False,
) -> Markup:
    if isinstance(rows, Matrix):
        printer = current().printer
        return Markup(" ".join(printed_pieces(printer, rounded(printer, rows), etiquetas)))
    return Markup(" ".join(_grid(rows, filas, columnas, bloque).parts()))


def expresion(*pieces: object) -> Markup:
    """Grids, names and signs in a row. A sign stays with what follows it."""
    stages, waiting = [Stage("ml", [])], ""
    for piece in pieces:
        is_notation = isinstance(piece, str) and not isinstance(piece, Markup)
        html = notation(str(piece)) if is_notation else as_symbol(piece)
        if is_notation and html.startswith(("=", "⇒")) and stages[-1].pieces:
            stages.append(Stage("ml", []))
        if is_notation:
            waiting += html if html.endswith(SPACE) else html + SPACE
        else:
            parts = html.replace("</table> <table", "</table>\n<table").split("\n")
            stages[-1].pieces.extend(after(waiting, parts))
            waiting = ""
    stages[-1].pieces.extend([waiting] * bool(waiting))
    return Markup(display([stage for stage in stages if stage.pieces]))


def _grid(rows: Sequence[object], down: Sequence[object], across: Sequence[object], block: int) -> Grid:
    table = [row if type(row) in (list, tuple) and isinstance(row, Sequence) else [row] for row in rows]
    cells = [[as_symbol(cell) for cell in row] for row in table]
    return Grid(cells, [as_symbol(label) for label in down], [as_symbol(label) for label in across], block=block)


def _outline(matrix: Matrix) -> str:
    """What stands for a matrix too large to print: its pattern, or the entries of a vector that are not zero."""
    page, title = current(), Markup(title_of(matrix))
    rows, columns = matrix.shape
    count = sum(map(len, matrix.nonzero))
    if columns > 1:
        drawing = pattern([list(row) for row in matrix.nonzero], columns)
        return (
            f"<figure>{drawing}<figcaption>{page.phrase('patron', title, rows, columns, count)}</figcaption></figure>"
        )
    listed = [(i, row[0]) for i, row in enumerate(matrix.nonzero) if row][:_MOST_LISTED]
    items = [
        entry if isinstance(entry, Quantity) and entry.name in matrix.row_labels[i : i + 1] else _entry(matrix, i)
        for i, entry in listed
    ]
    return str(page.phrase("vector_largo", title, rows, count, len(listed)) + valores(items))


def _entry(vector: Matrix, i: int) -> Markup:
    if not vector.row_labels:
        return igual(vector.name._replace(sub=f"{vector.name.sub},{i + 1}".lstrip(",")), vector.column[i])
    return Markup(notation("#(#) = #", [vector.name, vector.row_labels[i], vector.column[i]]))
