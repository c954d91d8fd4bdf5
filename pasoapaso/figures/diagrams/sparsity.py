"""Where a matrix that is too large to print has its entries."""

from collections.abc import Sequence

from ..canvas.surface import Figure


def sparsity(nonzero: Sequence[Sequence[int]], columns: int) -> Figure:
    """A dot for each entry that is not zero. `nonzero` has the columns of those in each row."""
    rows = len(nonzero)
    scale = min(5.0, 260 / max(rows, columns))
    strokes = "".join(f"M{start} {i}.5l{length} 0" for i, row in enumerate(nonzero) for start, length in _runs(row))
    drawing = (
        f'<rect x="-.5" y="-.5" width="{columns + 1}" height="{rows + 1}" fill="none" stroke="#888" '
        f'stroke-width="{0.7 / scale:.2f}"/><path d="{strokes}" stroke="#1f4e79" fill="none"/>'
    )
    width, height = round((columns + 2) * scale), round((rows + 2) * scale)
    return Figure(drawing, f"-1 -1 {columns + 2} {rows + 2}", width, height, "Términos no nulos de la matriz")


def _runs(columns: Sequence[int]) -> list[list[int]]:
    runs: list[list[int]] = []
    for column in sorted(columns):
        if runs and sum(runs[-1]) == column:
            runs[-1][1] += 1
        else:
            runs.append([column, 1])
    return runs
