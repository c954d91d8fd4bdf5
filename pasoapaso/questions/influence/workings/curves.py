"""From the movements of the nodes to the deflected curve of each bar of the route."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ....algebra.number import ONE
from ....algebra.polynomials import added, scaled
from ....mechanics.notation import end_name
from ....model import Bar, Y
from ....steps.line import NOTHING, Expr, Line, Name, Quantity, total
from ..line import Piece
from .ordinates import Ordinates, in_letter, ordinate_name, worked_out
from .slopes import Slopes


class Curve(NamedTuple):
    stretch: tuple[str, str]
    piece: Piece
    bends: tuple[Quantity, Quantity]  # at its bar's left end and its right
    own: Expr | None  # what the released section adds
    polynomial: Expr


class Deflected:
    template = "deformada"

    def __init__(self, ordinates: Ordinates) -> None:
        self._ordinates, line = ordinates, ordinates.line
        self._structure = structure = line.movement.links.structure
        self.slopes = slopes = Slopes(structure, line.effect)
        self.turn = structure.convention.turn
        self.sways = [shape for shape in slopes.modes if shape.translates]
        self.moved = [shape for shape in (slopes.forced, *self.sways) if shape.nodes]
        self.has_chords = any(bar.name in shape.chords for shape in self.moved for bar in line.route.bars)
        self.is_bent = any(bar.section.EI and not all(bar.hinges) for bar in slopes.core.bars.values())
        has_springs = any(support.springs for support in structure.supports.values())
        self.stretches = has_springs or any(shape.stretches for shape in self.moved)
        self.pulls_bars = any(link.bar for link in slopes.pulls)
        self.pulls_springs = any(link.node for link in slopes.pulls)
        self.held = [*slopes.moments.values(), *slopes.pulls.values()]
        self._bends: dict[str, tuple[Line, Line]] = {}
        self._turns: dict[str, Expr] = {}
        self.ordinates = [self._rise(node) for node in line.route.nodes if node not in slopes.roots]
        self.tips = [self._tip(node) for node in line.route.nodes if node in slopes.roots]
        legs = [piece.leg for piece in line.pieces]
        uneven = (piece for piece in line.pieces if piece.is_curved or legs.count(piece.leg) > 1)
        self.curves = [self._curve(piece) for piece in uneven if piece.start != piece.stop]
        self.rises = [rise for rise in self.ordinates if any(isinstance(leaf, Line) for leaf in rise.formula.leaves())]
        self.ordinates += self.tips
        self.broken = [curve for curve in self.curves if curve.own]

    @property
    def bends(self) -> list[Line]:
        """Those that are more than a node's rotation. A hinged end's comes after the other's."""
        lines = (line for pair in self._bends.values() for line in sorted(pair, key=lambda own: _uses(own, pair)))
        return [line for line in lines if line.formula.parts]

    @property
    def root_turns(self) -> list[Line]:
        return [turn for turn in self._turns.values() if isinstance(turn, Line) and turn.formula.parts and turn.value]

    @property
    def has_hinged_ends(self) -> bool:
        return any(any(self.slopes.core.bars[name].hinges) for name in self._bends)

    def _of_node(self, node: str, which: int) -> Expr:
        return total(worked_out(shape.of(node, which)) * amount for shape, amount in self.slopes.amounts())

    def _rise(self, node: str) -> Line:
        return Line(ordinate_name(node), self._of_node(node, Y), self._ordinates.unit)

    def _chord(self, bar: Bar) -> Iterator[Expr]:
        return (shape.chords.get(bar.name, NOTHING) * amount for shape, amount in self.slopes.amounts())

    def _kink(self, bar: Bar, end: int) -> Expr:
        return self.slopes.kinks.get(end, NOTHING) if self._ordinates.line.effect.cuts(bar) else NOTHING

    def _bent(self, name: str) -> tuple[Line, Line]:
        if name not in self._bends:
            bar = self.slopes.core.bars[name]
            lines: dict[int, Line] = {}
            for end in sorted((0, 1), key=lambda end: bar.hinges[end]):
                if bar.hinges[end]:
                    bend = -lines.get(1 - end, NOTHING) / 2
                else:
                    bend = total(
                        [self._of_node(bar.nodes[end], 2), *(-c for c in self._chord(bar)), -self._kink(bar, end)]
                    )
                lines[end] = Line(end_name("φ", self._structure, bar, end), bend)
            self._bends[name] = lines[0], lines[1]
        return self._bends[name]

    def _turn_of(self, node: str) -> Expr:
        """A node that turns with a single bar was not an unknown."""
        core = self.slopes.core
        if not core.is_hinge(node) or core.resists_turning(node):
            return self._of_node(node, 2)
        if node not in self._turns:
            bar, end = next((b, e) for b, e in core.ends_at[node] if not self._structure.bars[b.name].hinges[e])
            turn = total([self._bent(bar.name)[end], *self._chord(bar), self._kink(bar, end)])
            self._turns[node] = Line(Name("θ", node), turn)
        return self._turns[node]

    def _tip(self, node: str) -> Line:
        root, nodes = self.slopes.roots[node], self._structure.nodes
        start = next((rise for rise in self.ordinates if rise.name == ordinate_name(root)), self._of_node(root, Y))
        arm = worked_out((nodes[node].x - nodes[root].x) * self.turn)
        return Line(ordinate_name(node), start + self._turn_of(root) * arm, self._ordinates.unit)

    def _curve(self, piece: Piece) -> Curve:
        leg, movement = piece.leg, self._ordinates.line.movement
        left, right = self._bent(leg.bar.name)[:: -1 if leg.is_reversed else 1]
        i, j = (bend.value * self.turn for bend in (left, right))
        start, end = map(movement.of_node, leg.nodes)
        whole = [start, (end - start) / leg.width + i, -(2 * i + j) / leg.width, (i + j) / leg.width**2]
        own = added([piece.coefficients, scaled(whole, -ONE)])
        first, last = (known.place for known in self._ordinates.ends_of([piece]))
        extra = in_letter("x", own) if any(own) else None
        return Curve((first, last), piece, (left, right), extra, in_letter("x", piece.coefficients))


def _uses(line: Line, pair: tuple[Line, Line]) -> bool:
    return any(leaf in pair for leaf in line.formula.leaves())
