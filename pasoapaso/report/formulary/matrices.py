"""The 12×12 matrix column by column, and the matrices that are cut from it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ...document.nodes.base import Text
from ...figures import Figure
from ...figures.formulary.movements import cut_sketch, unit_movement_sketch
from ...mechanics.bars.fixed_end import Pinned
from ...mechanics.bars.matrices import BEAM_DIRECTIONS, Component, components_of, local_directions, table
from ...methods.direct.elements import end_labels
from ...methods.direct.view.letters import in_letters, spelled
from ...methods.force.view import product_table
from ...model import Kind
from ...steps.line import Name

__all__ = ["Kind", "product_table"]

_FIXED = (False, False)
_MOVEMENTS = ("u", "v", "w", "θx", "θy", "θz")
_ALL = components_of(range(6))


class Column(NamedTuple):
    number: int
    movement: Name
    sketch: Figure
    entries: list[str]  # those that are not zero, in the notation of `m`


class Cut(NamedTuple):
    numbers: list[int]  # its rows in the 12×12 matrix, from one
    labels: tuple[Name, ...]
    rows: list[list[Text]]
    sketch: Figure

    @property
    def block(self) -> int:
        """The rows of each end, which a rule sets apart unless there is only one."""
        return len(self.rows) // 2 if len(self.rows) > 2 else 0


def columns(movement: str) -> list[Column]:
    """Those of this movement at each end."""
    return [column(end, _MOVEMENTS.index(movement)) for end in (0, 1)]


def column(end: int, direction: int) -> Column:
    moved, number = (end, direction), _ALL.index((end, direction)) + 1
    forces = {row: table(_FIXED)[row, moved] for row in _ALL if (row, moved) in table(_FIXED)}
    entries = [
        f'k′_{{"{_ALL.index(row) + 1},{number}"}} = '
        + "-" * (sign < 0)
        + spelled(Kind.SPACE_FRAME, size, stacked=False)
        for row, (sign, size) in forces.items()
    ]
    (movement,) = end_labels(Kind.SPACE_FRAME, (moved,), "′")
    return Column(number, movement, unit_movement_sketch(moved, forces), entries)


def cut(kind: Kind, pinned: Sequence[bool] = _FIXED, *, beam: bool = False, turn: int = 1) -> Cut:
    """`turn` is −1 where rotations and moments are positive clockwise."""
    components: tuple[Component, ...] = components_of(BEAM_DIRECTIONS if beam else local_directions(kind))
    ends: Pinned = pinned[0], pinned[1]
    kept = [_ALL.index(component) for component in components]
    filled = [(_ALL.index(row), _ALL.index(other)) for row, other in table(_FIXED)]
    labels, rows = end_labels(kind, components, "′"), in_letters(kind, components, ends, turn=turn)
    return Cut([position + 1 for position in kept], labels, rows, cut_sketch(filled, kept))
