"""The fixed-end table in letters: each load, and what the nodes apply to the bar for each way of holding its ends."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ...algebra.letters import Role
from ...algebra.number import ZERO
from ...algebra.symbolic import symbol
from ...document.nodes.base import Text
from ...document.page import current
from ...document.typesetting.formulas import Typesetter
from ...figures import Figure
from ...figures.formulary.loads import gradient_sketch, load_sketch, stretch_sketch
from ...mechanics.bars.fixed_end import Pinned, gradient_moment, piece_moment, table_entry
from ...mechanics.bars.load_shapes import FALLING, POINT, RISING, UNIFORM, LoadShape
from ...mechanics.bars.span_loads import Piece
from ...model import RZ, X, Y
from ...steps.line import NOTHING, Expr, Name, Quantity, total

HOLDS: tuple[Pinned, ...] = ((False, False), (False, True), (True, False), (True, True))


class Force(NamedTuple):
    direction: int
    end: int
    formula: Expr
    is_closed: bool  # whether its value is a formula of the load and the length alone, and says it better

    @property
    def name(self) -> Name:
        return Name({X: "H", Y: "F", RZ: "M"}[self.direction], str(self.end + 1), overline=True)

    @property
    def written(self) -> Text:
        printer = current().printer
        if self.is_closed:
            return printer.box(printer.write(self.formula.value), flat=False).node
        return Typesetter(printer, in_letters=True).box(self.formula).node


class Entry(NamedTuple):
    key: str
    sketch: Figure
    forces: dict[Pinned, list[Force]]


def _letter(name: str, sample: str) -> Quantity:
    return Quantity(Name(name), symbol(name, sample, Role.LENGTH if name in "Lh" else Role.LOAD))


_L = _letter("L", "5.13")


def _piece(letter: str, shape: LoadShape, start: int, stop: int, axis: int = Y) -> Piece:
    """Between these tenths of the bar: downwards, or in the positive sense if it is not across the bar."""
    first, last = (_L.value * tenths / 10 if tenths else ZERO for tenths in (start, stop))
    return Piece(shape, axis, -1 if axis == Y else 1, _letter(letter, "1.37"), first, last, _L, "")


ACROSS = (
    _piece("q", UNIFORM, 0, 10),
    _piece("P", POINT, 5, 5),
    _piece("q", FALLING, 0, 10),
    _piece("q", RISING, 0, 10),
    _piece("P", POINT, 4, 4),
    _piece("C", POINT, 4, 4, RZ),
    _piece("q", UNIFORM, 2, 6),
    _piece("q", FALLING, 2, 8),
    _piece("q", RISING, 2, 8),
)
ALONG = (_piece("n", UNIFORM, 0, 10, X), _piece("H", POINT, 4, 4, X))


def bending() -> Iterator[Entry]:
    for piece in ACROSS:
        yield Entry(table_entry(piece, 0), load_sketch(piece), {pinned: forces_of(piece, pinned) for pinned in HOLDS})


def forces_of(piece: Piece, pinned: Pinned) -> list[Force]:
    """The shears are given where they are short, and always for the simply supported bar."""
    is_closed = piece.is_full or table_entry(piece, 0) == "central"
    moments = {end: piece_moment(piece, end, pinned[1 - end]) for end in (0, 1) if not pinned[end]}
    couples = total([*moments.values(), piece.size if piece.axis == RZ else NOTHING])
    shares = [-piece.share(end) if piece.axis == Y else NOTHING for end in (0, 1)]
    shears = [Force(Y, end, shares[end] + (1 - 2 * end) * couples / _L, is_closed) for end in (0, 1)]
    if moments and not is_closed:
        shears = []
    if is_closed:  # with its zeros, so that the four rows line up
        moments = {end: moments.get(end, NOTHING) for end in (0, 1)}
    return [Force(RZ, end, moment, is_closed) for end, moment in moments.items()] + shears


def gradient() -> Entry:
    operands = _letter("EI", "2.71"), _letter("α", "0.83"), _letter("ΔT", "1.91"), _letter("h", "0.47")
    forces = {}
    for pinned in HOLDS[:-1]:
        moments = {end: gradient_moment(*operands, end, pinned[1 - end]) for end in (0, 1) if not pinned[end]}
        forces[pinned] = [Force(RZ, end, moment, False) for end, moment in moments.items()]
    return Entry("gradient", gradient_sketch(), forces)


def axial() -> Iterator[Entry]:
    for piece in ALONG:
        forces = [Force(X, end, -piece.share(end), piece.is_full) for end in (0, 1)]
        yield Entry(f"axial {piece.shape.name}", load_sketch(piece), {HOLDS[0]: forces})
    push = _letter("EA", "2.71") * _letter("ΔL", "0.19") / _L
    yield Entry("stretch", stretch_sketch(), {HOLDS[0]: [Force(X, 0, push, False), Force(X, 1, -push, False)]})
