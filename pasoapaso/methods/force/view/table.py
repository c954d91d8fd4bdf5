"""The table of diagram products, for `fuerzas/tabla.html`."""

from collections.abc import Container
from typing import Literal

from ....document.nodes.base import Text
from ....document.page import current
from ....document.typesetting.formulas import Typesetter
from ....figures import Figure
from ....figures.diagrams.products import outline_sketch
from ....mechanics.bars import load_shapes, products
from ....mechanics.bars.products import Diagram, Outline
from ..solution import ForceRecord
from .outline import is_checked

Shape = Literal["polygon", "parabola", "spandrel", "falling cubic", "rising cubic"]

_MOST_IN_A_LINE = 2  # entries
_CURVES: dict[Outline, Shape] = {
    products.PARABOLA: "parabola",
    products.FALLING_SPANDREL: "spandrel",
    products.RISING_SPANDREL: "spandrel",
    products.UNDER_LOAD[load_shapes.FALLING]: "falling cubic",
    products.UNDER_LOAD[load_shapes.RISING]: "rising cubic",
}


def shape_of(outline: Outline) -> Shape:
    return _CURVES[outline] if len(outline.profile) > 2 else "polygon"


def product_table(
    used: tuple[Container[Outline], Container[Outline]] = (products.STRAIGHT, products.OUTLINES),
    is_flipped: bool = False,
) -> tuple[list[Figure], list[tuple[Shape, Figure, list[Text]]]]:
    """Its columns and its rows: all of them, or those that one solution uses."""
    page, (columns, rows) = current(), products.table(*used)
    letters = Typesetter(page.printer, in_letters=True)

    def sketch(diagram: Diagram) -> Figure:
        return outline_sketch(page.lettering, diagram, is_flipped)

    return [sketch(column) for column in columns], [
        (shape_of(row.outline), sketch(row), [letters.box(entry).node for entry in entries]) for row, entries in rows
    ]


class TableUsed:
    """The part that one solution uses, and which of its letters are in sight."""

    def __init__(self, record: ForceRecord, is_half: bool) -> None:
        columns, rows = outlines_used(record, is_half)
        self.content = _, self.rows = product_table((columns, rows), record.primary.real.convention.on_compressed_side)
        self.fits_a_line = len(rows) == 1 or len(rows) * len(columns) <= _MOST_IN_A_LINE
        self.has_trapezoid, self.has_peak = products.TRAPEZOID in columns | rows, products.PEAK in rows


def outlines_used(record: ForceRecord, is_half: bool) -> tuple[set[Outline], set[Outline]]:
    works = list(record.flexibility.active_works.values())
    for solved in record.states:
        works += [*solved.works, *(movement.work for movement in solved.movements)]
        works += solved.checks if is_checked(record, solved, is_half) else ()
    pairs = [
        (term.virtual.outline, term.real.outline)
        for work in works
        for term in (*work.terms, *work.imposed_terms)
        if isinstance(term.virtual, Diagram) and isinstance(term.real, Diagram)
    ]
    return {column for column, _ in pairs}, {row for _, row in pairs}
