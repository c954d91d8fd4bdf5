"""A matrix as a table whose every size is given, so that no browser has to guess."""

from collections.abc import Callable
from functools import lru_cache

from ...document.nodes.base import Text, spelling
from ...document.nodes.maths import SCRIPT_SCALE, MatrixGrid

_ROW, _TALL_ROW = 1.4, 2.75  # heights, in ems

Attributes = Callable[[str, str], str]  # from an element's classes and its style


def grid_html(grid: MatrixGrid, write: Callable[[Text], str], attributes: Attributes) -> str:
    left, right = _fences(grid, attributes)
    rows = []
    for i, row in enumerate(grid.rows):
        cells = "".join(
            [f"<td{_classes(grid, cell, i, j)}>{_legible(grid, write(cell), i, j)}</td>" for j, cell in enumerate(row)]
        )
        sides = "".join(f'<th class="lado">{write(side[i])}</th>' for side in grid.sides)
        rows.append(f"<tr>{cells}{sides}</tr>" if i else f"<tr>{left}{cells}{right}{sides}</tr>")
    kind = "mx" + " alta" * grid.has_tall_rows + " sigue" * bool(grid.first_column)
    if grid.column_labels:
        labels = "".join(f"<th>{write(label)}</th>" for label in grid.column_labels)
        rows.insert(0, f'<tr class="sobre"><th></th>{labels}</tr>')
        kind += " rotulada"
    sizes = [grid.fence_width, *grid.column_widths, grid.fence_width, *grid.side_widths]
    columns = "".join(f"<col{attributes('', f'width:{size:.2f}em')}>" for size in sizes)
    return f'<table class="{kind}">{columns}{"".join(rows)}</table>'


def rise_over(grid: MatrixGrid) -> float:
    """How far an exponent goes up to reach the grid's top, in its own ems."""
    return (len(grid.rows) * (1.35 if grid.has_tall_rows else 0.7) - 0.6) / SCRIPT_SCALE


def _fences(grid: MatrixGrid, attributes: Attributes) -> tuple[str, ...]:
    cell = f'<th rowspan="{len(grid.rows)}"'
    if not grid.is_vector:
        sides = "corte" if grid.first_column else "abre", "cierra" if grid.has_last_column else "corte"
        return tuple(f'{cell} class="{side}"></th>' for side in sides)
    height = len(grid.rows) * (_TALL_ROW if grid.has_tall_rows else _ROW)
    sized = attributes("", f"height:{height:.2f}em")
    return tuple(f'{cell}><img alt=""{sized} src="{_brace(height, closing)}"></th>' for closing in (False, True))


def _classes(grid: MatrixGrid, cell: Text, i: int, j: int) -> str:
    kinds = ["cero"] if spelling(cell) == "0" else []
    kinds += _strikes(grid, i, j)
    if grid.block:
        j += grid.first_column
        kinds += ["bh"] * (i > 0 and i % grid.block == 0) + ["bv"] * (j > 0 and j % grid.block == 0)
    return f' class="{" ".join(kinds)}"' if kinds else ""


def _strikes(grid: MatrixGrid, i: int, j: int) -> list[str]:
    return ["tf"] * (i in grid.struck) + ["tc"] * (j + grid.first_column in grid.struck) if grid.struck else []


def _legible(grid: MatrixGrid, entry: str, i: int, j: int) -> str:
    """The lines pass behind a struck entry: they would hide its sign, and it may still be needed."""
    return f'<span class="tx">{entry}</span>' if _strikes(grid, i, j) and spelling(grid.rows[i][j]) != "0" else entry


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
    return "data:image/svg+xml," + drawing.replace("<", "%3C").replace(">", "%3E").replace(" ", "%20")
