"""Displayed matrices and operations on them."""

from collections.abc import Sequence

from ...document.layout.displays import Side, after, display
from ...document.layout.grids import Grid
from ...document.nodes.base import Block, Text, spelling
from ...document.nodes.blocks import Illustration, Matrices, flow
from ...document.nodes.maths import EQUALS, SPACE, Pieces, joined
from ...document.nodes.text import Picture
from ...document.page import current
from ...document.typesetting.matrices import formula_pieces, is_large, matrix_name, printed_pieces, rounded, title_of
from ...document.typesetting.operations import Operation, heading_of, operands_of, set_operation, set_unsolved
from ...document.typesetting.values import notation
from ...figures.diagrams.sparsity import sparsity
from ...steps.line import Name, Quantity
from ...steps.matrix import Inversion, Matrix, System
from ..draft import draft
from ..elements import trimmed
from .arguments import as_block, as_symbol, as_text, is_plain
from .inline import igual
from .worked import valores

__all__ = ["expresion", "matriz", "operacion", "rejilla", "simbolos"]

_MOST_LISTED = 120  # entries of a long vector
_FORMULAS = {False: (), True: (True,), "numeros": (False,), "ambas": (True, False)}


def matriz(*matrices: Matrix, formulas: bool | str = False, etiquetas: bool = True) -> Block | None:
    """With `formulas`, each is first written with the formulas of its entries: in letters, in numbers, or both."""
    sides: list[Side] = []
    for matrix in matrices:
        if not is_large(matrix):
            first, *others = _sides(matrix, _FORMULAS[formulas], etiquetas)
            sides += first._replace(stands_apart=bool(sides)), *others
    return flow(display(sides) if sides else None, *(_outline(matrix) for matrix in matrices if is_large(matrix)))


def _sides(matrix: Matrix, in_letters: Sequence[bool], labels: bool) -> list[Side]:
    printer = current().printer
    printed = rounded(printer, matrix)
    grids = [formula_pieces(printer, matrix, letters) for letters in in_letters]
    spelled = [[*map(spelling, grid)] for grid in (*grids, printed_pieces(printer, printed, False) if grids else [])]
    # One that would repeat the next is left out.
    sides = [Side("letters", grid) for grid, own, following in zip(grids, spelled, spelled[1:]) if own != following]
    sides.append(Side("result", printed_pieces(printer, printed, labels)))
    signs = [joined(title_of(matrix), SPACE, EQUALS), *[EQUALS] * len(grids)]
    return [side._replace(pieces=after(sign, side.pieces)) for sign, side in zip(signs, sides)]


def operacion(operation: Operation, operandos: bool = True, resultado: bool = True) -> Block | None:
    """Without `resultado`, a system is only stated."""
    page = draft()
    if isinstance(operation, System) and not resultado:
        return set_unsolved(page.printer, operation)
    if is_large(operation.result):
        return flow(display([Side("letters", [heading_of(operation)])]), _outline(operation.result))
    if operandos and any(map(is_large, operands_of(operation))):
        return flow(set_operation(page.printer, operation, False), as_block(page.phrase("operandos_omitidos")))
    worked = set_operation(page.printer, operation, operandos)
    if operandos and isinstance(operation, Inversion):
        return as_block(page.phrase("inversa", operation.cofactors, worked))
    return worked


def simbolos(
    name: Name | Matrix | None,
    rows: Sequence[object],
    filas: Sequence[object] = (),
    columnas: Sequence[object] = (),
    bloque: int = 0,
) -> Matrices:
    """A matrix of letters or formulas."""
    grid = _grid(rows, filas, columnas, bloque)
    title = title_of(name) if isinstance(name, Matrix) else name and matrix_name(name, len(grid.rows[0]) == 1)
    return display([Side("letters", after(joined(title, SPACE, EQUALS) if title else "", grid.parts()))])


def rejilla(
    rows: Matrix | Sequence[object],
    filas: Sequence[object] = (),
    columnas: Sequence[object] = (),
    bloque: int = 0,
    etiquetas: bool = False,
) -> Pieces:
    """A matrix without its name, for `expresion` or for a cell of another."""
    if isinstance(rows, Matrix):
        printer = current().printer
        return Pieces(tuple(printed_pieces(printer, rounded(printer, rows), etiquetas)))
    return Pieces(tuple(_grid(rows, filas, columnas, bloque).parts()))


def expresion(*pieces: object) -> Matrices:
    """Grids, names and signs in a row. A sign stays with what follows it."""
    sides = [Side("letters", [])]
    waiting: Text = ""
    for piece in pieces:
        if is_plain(piece):
            written = notation(str(piece))
            if spelling(written).startswith(("=", "⇒")) and sides[-1].pieces:
                sides.append(Side("letters", []))
            waiting = joined(waiting, written, "" if spelling(written).endswith(SPACE) else SPACE)
        else:
            node = trimmed(as_symbol(piece))
            sides[-1].pieces.extend(after(waiting, node.parts if isinstance(node, Pieces) else [node]))
            waiting = ""
    sides[-1].pieces.extend([waiting] * bool(waiting))
    return display([side for side in sides if side.pieces])


def _grid(rows: Sequence[object], down: Sequence[object], across: Sequence[object], block: int) -> Grid:
    table = [row if type(row) in (list, tuple) and isinstance(row, Sequence) else [row] for row in rows]
    cells = [[as_symbol(cell) for cell in row] for row in table]
    return Grid(cells, [as_symbol(label) for label in down], [as_symbol(label) for label in across], block=block)


def _outline(matrix: Matrix) -> Block | None:
    """What stands for a matrix too large to print: its pattern, or the entries of a vector that are not zero."""
    page, title = draft(), title_of(matrix)
    rows, columns = matrix.shape
    count = sum(map(len, matrix.nonzero))
    if columns > 1:
        drawing = Picture(sparsity([list(row) for row in matrix.nonzero], columns))
        return Illustration(drawing, as_text(page.phrase("patron", title, rows, columns, count)))
    listed = [(i, row[0]) for i, row in enumerate(matrix.nonzero) if row][:_MOST_LISTED]
    items = [
        entry if isinstance(entry, Quantity) and entry.name in matrix.row_labels[i : i + 1] else _entry(matrix, i)
        for i, entry in listed
    ]
    return flow(as_block(page.phrase("vector_largo", title, rows, count, len(listed))), valores(items))


def _entry(vector: Matrix, i: int) -> Text:
    if not vector.row_labels:
        return igual(vector.name._replace(sub=f"{vector.name.sub},{i + 1}".lstrip(",")), vector.column[i])
    return notation("#(#) = #", *map(as_symbol, (vector.name, vector.row_labels[i], vector.column[i])))
