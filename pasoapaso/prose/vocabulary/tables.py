"""Tables."""

from collections.abc import Collection, Iterable, Sequence

from ...document.layout.tables import fitted, side_by_side, titled
from ...document.nodes.base import Block, Text, rebuilt
from ...document.nodes.blocks import Paragraph, Values, flow
from ...document.nodes.maths import SPACE
from ...document.nodes.tables import Table, TitledTable
from ...document.nodes.text import LineBreak, Run, run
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
    """Fitted to the page. The first `fijas` columns are repeated if it is split; those of `izquierda` hold prose.

    In a solution, a single row is written as a line.
    """
    rows = [[as_cell(cell) for cell in row] for row in (*rows_of(filas, caller), *([total] if total else []))]
    if not rows:
        return None
    if len(rows) == 1 and draft().is_solution:
        return _in_a_line([as_cell(head) for head in cabecera], rows[0], as_text(titulo), as_text(pie))
    parts = fitted([as_cell(head) for head in cabecera], rows, bool(total), fijas, izquierda)
    title = trimmed(as_text(titulo))
    titles = [title, *(as_text(draft().phrase("continuacion", title)) for _ in parts[1:])]
    notes = [*("" for _ in parts[1:]), trimmed(as_text(pie))]
    return flow(*map(titled, parts, titles, notes))


def _in_a_line(heads: Sequence[Text], cells: Sequence[Text], title: Text, note: Text) -> Block | None:
    pairs = [(rebuilt(trimmed(head), LineBreak, lambda _: Run((SPACE,))), cell) for head, cell in zip(heads, cells)]
    items = tuple(run(head, f":{SPACE}" * bool(head), cell) for head, cell in pairs if cell)
    opening = Paragraph(run(trimmed(title), ":"), introduces=True) if trimmed(title) else None
    return flow(opening, Values(items), Paragraph(trimmed(note), "omitido") if trimmed(note) else None)


def tablas(*tables: object, caller: Caller | None = None) -> Block | None:
    """Tables in order, with short narrow ones side by side."""
    given = (block for table in tables for block in blocks_of(as_content(table)))
    return flow(*side_by_side([*given, *blocks_of(as_content(caller() if caller else ""))]))


def cuadro(
    table: Table | None = None, titulo: object = "", entero: bool = False, caller: Caller | None = None
) -> TitledTable:
    """A table laid out by a view, or written with tags inside the block. If `entero`, no page breaks within it."""
    (found,) = blocks_of(as_content(caller() if caller else table))
    assert isinstance(found, Table)
    return TitledTable(found, trimmed(as_text(titulo)), is_unbroken=entero)
