"""Tables that never pass the margin, with their numbers aligned on the decimal mark."""

import re
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass

from markupsafe import Markup, escape

from ...document.page import current
from ...document.typesetting.grids import column_groups
from ...document.typesetting.markup import SMALLEST, WIDTH, scaled, width
from .inline import as_cell

__all__ = ["ANCHO", "ajustado", "ancho", "tabla", "tablas"]

ANCHO = WIDTH
_SCALE = 0.96  # of a table's type, when there is room
_SMALLEST = 0.76
_PADDING = 1.3  # in ems, on both sides of a cell together
_NARROWEST_PROSE = 13.0
_MOST_UNBROKEN_ROWS = 14
_MOST_UNFOLDED_ROWS, _FEWEST_FOLDED_ROWS = 12, 5
_NUMBER = re.compile(r"([−+]?\d[\d\u202f]*)([.,]\d+)?(·10<sup>−?\d+</sup>)?")


@dataclass
class _Column:
    head: str
    cells: list[str]
    is_prose: bool
    opens_strip: bool = False

    def __post_init__(self) -> None:
        numbers = [_NUMBER.fullmatch(cell) for cell in self.cells]
        # How far each number reaches to the right of its units digit.
        self.tails = [found and width(found[0][found.end(1) :]) for found in numbers]
        self.tail = max((tail for tail in self.tails if tail is not None), default=0.0)
        self.figures = max((width(found[1]) for found in numbers if found), default=0.0) + self.tail
        heading = max(map(width, self.head.split("<br>")))
        self.natural = max(heading, self.figures, *map(width, self.cells)) + _PADDING
        self.width = min(self.natural, _NARROWEST_PROSE if self.is_prose else WIDTH / _SMALLEST * 0.7)

    def cell(self, row: int) -> str:
        tail = self.tails[row]
        if self.opens_strip:
            return f'<td class="franja">{self.cells[row]}</td>'
        if self.is_prose or self.width < self.natural:
            return f'<td class="texto">{self.cells[row]}</td>'
        if tail is None:
            return f"<td>{self.cells[row]}</td>"
        right = (self.width - self.figures) / 2 + self.tail - tail
        return f'<td class="cifra" style="padding-right:{right:.1f}em">{self.cells[row]}</td>'


def tabla(
    cabecera: Sequence[object],
    filas: Iterable[Iterable[object]],
    titulo: str = "",
    total: Sequence[object] | None = None,
    fijas: int = 1,
    izquierda: Collection[int] = (),
    pie: str = "",
) -> Markup:
    rows = [[as_cell(cell) for cell in row] for row in (*filas, *([total] if total else []))]
    if not rows:
        return Markup("")
    columns = [
        _Column(as_cell(head), [row[j] if j < len(row) else "" for row in rows], j in izquierda)
        for j, head in enumerate(cabecera)
    ]
    if len(rows) > _MOST_UNFOLDED_ROWS and not total and all(row[0] for row in rows):
        columns = _folded(columns)
    fixed, others = columns[:fijas], columns[fijas:]
    room = WIDTH / _SMALLEST - sum(column.width for column in fixed)
    groups = column_groups([column.width for column in others], room) if others else [range(0)]
    titles = [escape(titulo), *[current().phrase("continuacion", titulo)] * len(groups)]
    parts = [fixed + others[group.start : group.stop] for group in groups]
    notes = [""] * (len(parts) - 1) + [escape(pie)]
    return Markup("".join(_table(*pieces, bool(total)) for pieces in zip(parts, titles, notes)))


def tablas(*tables: Markup) -> Markup:
    """Tables in order, with short narrow ones side by side."""
    rows: list[list[str]] = []
    used = WIDTH
    for table in filter(None, (str(table).strip() for table in tables)):
        is_small = (
            table.count("<table") == 1 and table.startswith('<div class="desliza entera"') and '"pie"' not in table
        )
        heading, _, rest = table.partition("<table")
        size = max(width(heading), width(f"<table{rest}") * _SCALE) + 2.3 if is_small else WIDTH
        if used + size > WIDTH:
            rows.append([])
            used = 0.0
        rows[-1].append(table)
        used += size
    return Markup("".join(f'<div class="juntas">{"".join(row)}</div>' if len(row) > 1 else row[0] for row in rows))


def ancho(html: object) -> float:
    return width(as_cell(html))


def ajustado(width: float, caller: Callable[[], str]) -> Markup:
    """A table written by hand, in type small enough for its width."""
    return Markup(f'<div class="desliza"{scaled(max(WIDTH / width, SMALLEST))}>{caller()}</div>')


def _folded(columns: list[_Column]) -> list[_Column]:
    """A long narrow table, cut into strips that stand side by side."""
    count = len(columns[0].cells)
    strips = min(int(WIDTH / _SCALE / sum(column.natural + 0.4 for column in columns)), count // _FEWEST_FOLDED_ROWS)
    if strips < 2:
        return columns
    height = -(-count // strips)
    return [
        _Column(column.head, (column.cells + [""] * height)[start : start + height], column.is_prose, start > 0 == j)
        for start in range(0, count, height)
        for j, column in enumerate(columns)
    ]


def _table(columns: list[_Column], title: str, note: str, has_total: bool) -> str:
    prose = [column for column in columns if column.is_prose]
    for position, column in enumerate(sorted(prose, key=lambda column: column.natural)):
        spare = WIDTH / _SCALE - sum(other.width for other in columns)
        column.width = min(column.natural, column.width + max(spare, 0) / (len(prose) - position))
    whole, count = sum(column.width for column in columns), len(columns[0].cells)
    rows = ["".join(column.cell(row) for column in columns) for row in range(count)]
    body = "".join(f"<tr>{row}</tr>" for row in rows[: count - has_total])
    body += f'<tr class="total">{rows[-1]}</tr>' * has_total
    cols = "".join(f'<col style="width:{column.width:.2f}em">' for column in columns)
    head = "".join(f'<th class="texto">{c.head}</th>' if c.is_prose else f"<th>{c.head}</th>" for c in columns)
    size = scaled(min(_SCALE, WIDTH / whole))
    return (
        f'<div class="desliza{" entera" * (count <= _MOST_UNBROKEN_ROWS)}">'
        + (f'<div class="rotulo">{title}</div>' if title else "")
        + f'<table class="tabla fija"{size} data-width="{whole:.2f}">{cols}'
        + f"<thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"
        + (f'<div class="pie">{note}</div></div>' if note else "</div>")
    )
