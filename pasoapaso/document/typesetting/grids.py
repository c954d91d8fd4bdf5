"""A grid of entries between brackets or braces, with its labels. Every size is set here, so no browser has to guess."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from .markup import SMALLEST, WIDTH, is_tall, width

_ROW, _TALL_ROW = 1.4, 2.75  # heights, in ems
_PADDING = 0.9
_BRACKET, _BRACE = 0.3, 0.6
_LABEL_SCALE = 0.8
_WIDEST = (WIDTH - 2) / SMALLEST - 6  # leaves room for a name or a factor


@dataclass(frozen=True)
class Grid:
    rows: Sequence[Sequence[str]]
    row_labels: Sequence[str] = ()
    column_labels: Sequence[str] = ()
    units: Sequence[str] = ()  # of a vector's entries
    block: int = 0
    square: bool = False  # brackets even round a single column

    def parts(self) -> list[str]:
        """One table; or several, by groups of columns, where even small type would not fit the page."""
        widths = self._column_widths()
        room = _WIDEST - sum(self._side_widths())
        if sum(widths) <= room or len(widths) == 1:
            return [self._table(range(len(widths)), widths)]
        numbered = replace(self, column_labels=self.column_labels or [str(j + 1) for j in range(len(widths))])
        return [numbered._table(columns, widths) for columns in column_groups(widths, room * 0.9, self.block)]

    def _column_widths(self) -> list[float]:
        widths = [max(map(width, column)) for column in zip(*self.rows)]
        if self.column_labels:
            widths = [max(own, width(label) * _LABEL_SCALE) for own, label in zip(widths, self.column_labels)]
        return [round(own + (_PADDING if len(widths) > 1 else 0.3), 1) for own in widths]

    def _side_widths(self) -> list[float]:
        return [max(map(width, side)) * _LABEL_SCALE + 0.45 for side in (self.units, self.row_labels) if side]

    def _table(self, columns: range, widths: list[float]) -> str:
        opens, closes = columns.start == 0, columns.stop == len(widths)
        height = _TALL_ROW if any(is_tall(cell) for row in self.rows for cell in row) else _ROW
        is_vector = len(widths) == 1 and not self.square
        edge = _BRACE if is_vector else _BRACKET
        sizes = [edge, *widths[columns.start : columns.stop], edge, *self._side_widths()]
        left, right = self._delimiters(is_vector, height, opens, closes)
        rows = []
        for i, row in enumerate(self.rows):
            cells = "".join(f"<td{self._cell_class(row[j], i, j)}>{row[j]}</td>" for j in columns)
            sides = "".join(f'<th class="lado">{side[i]}</th>' for side in (self.units, self.row_labels) if side)
            rows.append(f"<tr>{cells}{sides}</tr>" if i else f"<tr>{left}{cells}{right}{sides}</tr>")
        kind = "mx" + " alta" * (height == _TALL_ROW) + " sigue" * (not opens)
        if self.column_labels:
            labels = "".join(f"<th>{self.column_labels[j]}</th>" for j in columns)
            rows.insert(0, f'<tr class="sobre"><th></th>{labels}</tr>')
            kind += " rotulada"
        cols = "".join(f'<col style="width:{size:.2f}em">' for size in sizes)
        return f'<table class="{kind}" data-width="{sum(sizes):.2f}">{cols}{"".join(rows)}</table>'

    def _delimiters(self, is_vector: bool, height: float, opens: bool, closes: bool) -> tuple[str, str]:
        span = f'<th rowspan="{len(self.rows)}"'
        if is_vector:
            left, right = (_brace(height * len(self.rows), closing) for closing in (False, True))
            return f"{span}>{left}</th>", f"{span}>{right}</th>"
        return (
            f'{span} class="{"abre" if opens else "corte"}"></th>',
            f'{span} class="{"cierra" if closes else "corte"}"></th>',
        )

    def _cell_class(self, cell: str, i: int, j: int) -> str:
        kinds = ["cero"] if cell == "0" else []
        if self.block:
            kinds += ["bh"] * (i > 0 and i % self.block == 0) + ["bv"] * (j > 0 and j % self.block == 0)
        return f' class="{" ".join(kinds)}"' if kinds else ""


def column_groups(widths: Sequence[float], room: float, block: int = 0) -> list[range]:
    """The fewest runs of columns that each fit in `room`, as even as can be, cut between blocks where possible."""
    count = len(widths)
    fits_blocks = block and all(sum(widths[j : j + block]) <= room for j in range(0, count, block))
    step = block if fits_blocks else 1
    units = -(-count // step)
    for groups in range(1, units + 1):
        size = -(-units // groups) * step
        runs = [range(start, min(start + size, count)) for start in range(0, count, size)]
        if all(sum(widths[run.start : run.stop]) <= room for run in runs):
            break
    return runs


@lru_cache(maxsize=64)
def _brace(height: float, closing: bool) -> str:
    """Drawn for its height, since a stretched character would thicken with it."""
    h = round(height * 20)
    r, mid = min(7, h // 6), h / 2
    outline = (
        f"M11 1Q5 1 5 {r + 1}V{mid - r}Q5 {mid - 1} 1 {mid}Q5 {mid + 1} 5 {mid + r}V{h - r - 1}Q5 {h - 1} 11 {h - 1}"
        f"Q6.4 {h - 2} 6.4 {h - r - 1}V{mid + r}Q6.4 {mid + 1} 1 {mid}Q6.4 {mid - 1} 6.4 {mid - r}V{r + 1}Q6.4 2 11 1"
    )
    turned = " transform='matrix(-1 0 0 1 12 0)'" * closing
    drawing = f"<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 12 {h}'><path{turned} d='{outline}'/></svg>"
    source = drawing.replace("<", "%3C").replace(">", "%3E").replace(" ", "%20")
    return f'<img alt="" style="height:{height:.2f}em" src="data:image/svg+xml,{source}">'


def pattern(nonzero: Sequence[Sequence[int]], columns: int) -> str:
    """A drawing with a dot for each entry that is not zero, for a matrix too large to print."""
    rows = len(nonzero)
    scale = min(5.0, 260 / max(rows, columns))
    strokes = "".join(f"M{start} {i}.5h{length}" for i, row in enumerate(nonzero) for start, length in _runs(row))
    return (
        f'<svg class="patron" xmlns="http://www.w3.org/2000/svg" viewBox="-1 -1 {columns + 2} {rows + 2}" '
        f'width="{(columns + 2) * scale:.0f}" height="{(rows + 2) * scale:.0f}">'
        f'<rect x="-.5" y="-.5" width="{columns + 1}" height="{rows + 1}" fill="none" stroke="#888" '
        f'stroke-width="{0.7 / scale:.2f}"/><path d="{strokes}" stroke="#1f4e79" fill="none"/></svg>'
    )


def _runs(columns: Sequence[int]) -> list[list[int]]:
    runs: list[list[int]] = []
    for column in sorted(columns):
        if runs and sum(runs[-1]) == column:
            runs[-1][1] += 1
        else:
            runs.append([column, 1])
    return runs
