"""Tables."""

from collections.abc import Collection, Iterable, Sequence

from ...document.layout.tables import fitted, side_by_side, titled
from ...document.nodes.base import Block
from ...document.nodes.blocks import flow
from ...document.nodes.tables import Table, TitledTable
from ..draft import draft
from ..elements import blocks_of, trimmed
from .arguments import Caller, as_cell, as_content, as_text, rows_of

__all__ = ["cuadro", "tabla", "tablas"]


def tabla(
    cabecera: Sequence[object],
    filas: Iterable[Iterable[object]] = (),
    titulo: object = "",
    total: Sequence[object] | None = None,
    fijas: int = 1,
    izquierda: Collection[int] = (),
    pie: object = "",
    caller: Caller | None = None,
) -> Block | None:
    """Fitted to the page. The first `fijas` columns are repeated if it is split; those of `izquierda` hold prose."""
    rows = [[as_cell(cell) for cell in row] for row in (*rows_of(filas, caller), *([total] if total else []))]
    if not rows:
        return None
    parts = fitted([as_cell(head) for head in cabecera], rows, bool(total), fijas, izquierda)
    title = trimmed(as_text(titulo))
    titles = [title, *(as_text(draft().phrase("continuacion", title)) for _ in parts[1:])]
    notes = [*("" for _ in parts[1:]), trimmed(as_text(pie))]
    return flow(*map(titled, parts, titles, notes))


def tablas(*tables: object, caller: Caller | None = None) -> Block | None:
    """Tables in order, with short narrow ones side by side."""
    given = filter(None, (flow(*blocks_of(as_content(table))) for table in tables))
    return flow(*side_by_side([*given, *blocks_of(as_content(caller() if caller else ""))]))


def cuadro(
    table: Table | None = None, titulo: object = "", entero: bool = False, caller: Caller | None = None
) -> TitledTable:
    """A table laid out by a view, or written with tags inside the block. If `entero`, no page breaks within it."""
    (found,) = blocks_of(as_content(caller() if caller else table))
    assert isinstance(found, Table)
    return TitledTable(found, trimmed(as_text(titulo)), is_unbroken=entero)
