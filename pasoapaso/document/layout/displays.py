"""Matrices and signs in a row, in type small enough for the page."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Literal, NamedTuple

from ..nodes.base import SMALLEST, WIDTH, Text, type_size, width
from ..nodes.blocks import Matrices
from ..nodes.maths import Stage, StageKind, Unbroken, joined, separated

_COMFORTABLE = 0.8  # the smallest scale worth using just to save a line
_ROOM = WIDTH - 1
_SHORT_HEADING = 4.0  # in ems: just a name, which would look lost on a line of its own


class Side(NamedTuple):
    """What stands between two signs. The line may break between its pieces."""

    kind: StageKind
    pieces: list[Text]
    stands_apart: bool = False


def display(sides: Sequence[Side], kind: Literal["matrices", "operation", "system"] = "matrices") -> Matrices:
    """Scaled for the widest piece, or for the whole row if little is lost by it."""
    sizes = [[width(piece) + 0.3 for piece in side.pieces] for side in sides]
    whole, widest_side = sum(map(sum, sizes)), max(map(sum, sizes))
    has_long_heading = kind != "matrices" and sides[0].kind == "letters" and sizes[0][0] > _SHORT_HEADING
    if has_long_heading and _ROOM / whole < _COMFORTABLE:
        return replace(display(sides[1:], kind), heading=sides[0].pieces[0])
    scale = max(min(1.0, _ROOM / max(map(max, sizes))), SMALLEST / 2)
    span = next((span for span in (whole, widest_side) if _ROOM / span >= _COMFORTABLE), None)
    scale = min(scale, _ROOM / span if span else _COMFORTABLE)
    stages = (
        Stage(
            separated(" ", map(Unbroken, side.pieces)), side.kind, sum(size) * scale > _ROOM + 1e-6, side.stands_apart
        )
        for side, size in zip(sides, sizes)
    )
    return Matrices(tuple(stages), type_size(scale), kind)


def after(sign: Text, pieces: Sequence[Text]) -> list[Text]:
    """The pieces, with a sign that stays on the line of the first."""
    return [joined(sign, pieces[0]), *pieces[1:]]


def wraps(pieces: Sequence[Text]) -> bool:
    """Whether they will take more than a line."""
    return sum(map(width, pieces)) > _ROOM / _COMFORTABLE
