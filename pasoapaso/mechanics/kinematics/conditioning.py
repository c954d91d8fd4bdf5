"""Geometries whose results hang on the last digits of the coordinates."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ...algebra import linear
from ...errors import ErrorDeEjercicio
from ...model import Structure
from .degree import Degree
from .sway import Sway

if TYPE_CHECKING:
    from numpy import float64
    from numpy.typing import NDArray

# A sound structure n bars across has a smallest singular value of about 3/n², and a row of n bars one of 1/n.
_NEAR_MECHANISM = 0.05
_NEARLY_ALIGNED = 0.02
_ROUNDING = 1e-11  # so small a gap is a computer's rounding, pasted into the file
_BE_EXACT = "Si las coordenadas están redondeadas, escríbelas exactas, como «4*cos(30)» o «10/3»"


def conditioning_warning(degree: Degree, sway: Sway) -> str | None:
    """Refuses where the geometry differs from a singular one by rounding alone."""
    symbols = {name for bar in degree.structure.bars.values() for side in bar.span for name in side.symbols}
    if len(symbols) > 1:
        return None
    return _near_mechanism(degree) or (_held_by_a_kink(sway) if degree.value else None)


def _near_mechanism(degree: Degree) -> str | None:
    import numpy as np

    keys, (length, across) = list(degree.columns), _sizes(degree.structure)
    matrix = _scaled(list(degree.links.values()), [length if direction < 3 else 1 for _, direction in keys])
    if np.linalg.eigvalsh(matrix.T @ matrix)[degree.idle_rotations] > (_NEAR_MECHANISM / across**2) ** 2:
        return None
    gap, node = _weakest(matrix, degree.rank, keys)
    opening = f"La estructura es casi un mecanismo: el nudo {node} puede moverse sin apenas deformar las barras"
    if gap < _ROUNDING:
        raise ErrorDeEjercicio(
            f"{opening}, y solo lo impiden los últimos decimales de los datos. Revisa sus coordenadas y los apoyos.",
            degree.structure.nodes[node].line,
        )
    return f"{opening}. Los esfuerzos son muy sensibles a la geometría y el cálculo lineal puede no ser realista."


def _held_by_a_kink(sway: Sway) -> str | None:
    """Rigid bars that are almost in line hold their node as a support would, and bars that are in line do not."""
    import numpy as np

    if not any(bar.is_rigid for bar in sway.bars.values()) or not (rows := sway.constraints):
        return None
    keys = list(sway.columns)
    matrix, rank = _scaled(rows, [1] * len(keys)), linear.rank(rows, len(keys))
    if np.linalg.svd(matrix, compute_uv=False)[rank - 1] > _NEARLY_ALIGNED / _sizes(sway.structure)[1]:
        return None
    gap, node = _weakest(matrix, rank, keys)
    message = (
        f"El nudo {node} no se desplaza solo porque las barras o los apoyos que lo sujetan están casi alineados, sin "
        "estarlo del todo. Con barras indeformables a axil, eso equivale a un apoyo y puede dar axiles enormes. "
        f"{_BE_EXACT}; si no, usa «axil: deformable»."
    )
    if gap < _ROUNDING:
        raise ErrorDeEjercicio(message, sway.structure.nodes[node].line)
    return message


def _sizes(structure: Structure) -> tuple[float, float]:
    """The mean length of the bars, and how many such bars across the structure is."""
    length = sum(float(bar.length) for bar in structure.bars.values()) / len(structure.bars)
    sides = zip(*([float(side) for side in node.position] for node in structure.nodes.values()))
    return length, max(sum((max(side) - min(side)) ** 2 for side in sides) ** 0.5 / length, 1)


def _scaled(rows: Sequence[linear.Row], column_scales: Sequence[float]) -> NDArray[float64]:
    """Each row's largest entry becomes one."""
    import numpy as np

    matrix = np.zeros((len(rows), len(column_scales)))
    for index, row in enumerate(rows):
        for column, value in row.items():
            matrix[index, column] = float(value) * column_scales[column]
    matrix /= np.maximum(np.abs(matrix).max(axis=1, keepdims=True), 1e-300)
    return matrix


def _weakest(matrix: NDArray[float64], rank: int, keys: Sequence[tuple[str, int]]) -> tuple[float, str]:
    """The last singular value that is not truly zero, and the node that moves most in its mode."""
    import numpy as np

    _, values, modes = np.linalg.svd(matrix, full_matrices=False)
    moved = np.abs(modes[rank - 1]) * [direction < 3 for _, direction in keys]
    return float(values[rank - 1]), keys[int(moved.argmax())][0]
