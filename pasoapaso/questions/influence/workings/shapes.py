"""The structure that slope-deflection works on, and the movements of its nodes."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from ....algebra.linear import Row
from ....algebra.number import ZERO, Num
from ....model import Bar, Structure
from ....steps.equation import Unknown
from ....steps.line import Line, Name, Quantity


@dataclass(eq=False)
class Shape:
    """A movement of the nodes: the imposed one, or that of one unknown, per unit."""

    unknown: Unknown | None
    moves: Row
    chords: dict[str, Line] = field(default_factory=dict)
    stretches: dict[str, Line] = field(default_factory=dict)
    nodes: dict[str, tuple[Num, Num, Num]] = field(default_factory=dict)  # those that move: u, v and the rotation

    @property
    def translates(self) -> bool:
        return any(u or v for u, v, _ in self.nodes.values())

    @property
    def listed(self) -> list[Quantity]:
        moves = ((letter, node, move) for node, own in self.nodes.items() for letter, move in zip("uvθ", own))
        named = (Quantity(Name(letter, node), move) for letter, node, move in moves if move)
        return [move for move in named if not self.unknown or move.name != self.unknown.name]

    @property
    def lines(self) -> list[Line]:
        return [*self.chords.values(), *self.stretches.values()]

    def of(self, node: str, which: int) -> Num:
        return self.nodes.get(node, (ZERO, ZERO, ZERO))[which]


def core_of(structure: Structure) -> tuple[Structure, dict[str, str]]:
    """Without its overhangs, and with a hinge at each end that turns alone. Also the node that each tip hangs from."""
    bars, roots = dict(structure.bars), dict[str, str]()

    def ends_at(node: str) -> list[tuple[Bar, int]]:
        return [(bars[bar.name], end) for bar, end in structure.ends_at[node] if bar.name in bars]

    while tip := next((n for n in structure.nodes if n not in structure.supports and len(ends_at(n)) == 1), None):
        ((bar, end),) = ends_at(tip)
        del bars[bar.name]
        roots = {node: bar.nodes[1 - end] if root == tip else root for node, root in (roots | {tip: tip}).items()}
    for node in structure.nodes:
        joined = [(bar, end) for bar, end in ends_at(node) if not bar.hinges[end]]
        if len(joined) == 1 and not structure.resists_turning(node) and joined[0][0].section.EI:
            ((bar, end),) = joined
            bars[bar.name] = replace(bar, hinges=(bar.hinges[0] or not end, bar.hinges[1] or bool(end)))
    nodes = {name: node for name, node in structure.nodes.items() if name not in roots}
    return replace(structure, nodes=nodes, bars=bars), roots
