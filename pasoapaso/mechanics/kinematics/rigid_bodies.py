"""Rigid bars joined without hinges turn as one body, and so do the nodes that join them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from ...algebra import dimension
from ...algebra.linear import Row
from ...algebra.number import ZERO, Num
from ...model import RZ, Bar, LoadState, Structure, X, Y
from ...steps.line import NOTHING, Expr, Line, Name, in_sense
from ..bars.span_loads import span_loads
from ..notation import data_of, end_name
from .links import Columns, row_of


class Offsets(NamedTuple):
    """How much more than its body each chord and node turns, where gradients curve the bars."""

    chords: Mapping[str, Expr]
    nodes: Mapping[str, Expr]
    arcs: Mapping[str, Line]  # by bar, how far its second end turns from the chord


@dataclass(frozen=True, eq=False)
class RigidBody:
    """Rotations are in the course's sense. That of the body is its first node's or, with none, its only bar's."""

    structure: Structure
    bars: tuple[Bar, ...]  # each is joined to the first node or to an earlier bar
    nodes: tuple[str, ...]  # those that turn with it; one that a support keeps from turning goes first

    @property
    def turn(self) -> Name:
        return (
            Name("θ", self.nodes[0]) if self.nodes else Name("θ", f"{self.bars[0].start.name}{self.bars[0].end.name}")
        )

    @property
    def is_clamped(self) -> bool:
        return bool(self.nodes) and _is_clamped(self.structure, self.nodes[0])

    @property
    def points(self) -> list[str]:
        """Every node that it carries, hinged or not."""
        return [node for node in self.structure.nodes if any(node in bar.nodes for bar in self.bars)]

    def offsets(self, state: LoadState | None) -> Offsets:
        arcs = {bar.name: arc for bar in self.bars if state and (arc := arc_of(self.structure, bar, state)).value}
        chords: dict[str, Expr] = {}
        nodes: dict[str, Expr] = dict.fromkeys(self.nodes[:1], NOTHING)
        for bar in self.bars:
            joined = {node: (2 * end - 1) * arcs.get(bar.name, NOTHING) for end, node in _joined_ends(bar)}
            chords[bar.name] = next((nodes[node] - arc for node, arc in joined.items() if node in nodes), NOTHING)
            for node, bend in joined.items():
                nodes.setdefault(node, chords[bar.name] + bend)
        return Offsets(chords, nodes, arcs)


def bodies_of(structure: Structure, bars: Iterable[Bar]) -> list[RigidBody]:
    """Those that the rigid ones among these bars make."""
    rigid = [bar for bar in bars if bar.section.is_undeformable]
    bodies: list[RigidBody] = []
    for bar in rigid:
        if not any(bar in body.bars for body in bodies):
            nodes = _walk(structure, rigid, [node for _, node in _joined_ends(bar)][:1])[1]
            first = sorted(nodes, key=lambda node: (not _is_clamped(structure, node), node not in structure.supports))
            own, nodes = _walk(structure, rigid, first[:1])
            bodies.append(RigidBody(structure, tuple(own or [bar]), tuple(nodes)))
    return bodies


def arc_of(structure: Structure, bar: Bar, state: LoadState) -> Line:
    """How far a gradient turns the second end from the chord; the first turns as far the other way."""
    data, gradient = data_of(bar), span_loads(structure.kind, bar, state).gradient
    formula = data.alpha * gradient * data.L / (2 * data.depth) if gradient.value else NOTHING
    name = end_name("ω", structure, bar, 1)._replace(sup="T")
    return Line(name, in_sense(-structure.convention.turn, formula), dimension.ROTATION)


def chord_row(structure: Structure, bar: Bar, columns: Columns) -> Row:
    """The rotation of the bar's chord."""
    square = (bar.span[X] ** 2 + bar.span[Y] ** 2) * structure.convention.turn
    across = -bar.span[Y] / square, bar.span[X] / square
    return row_of(columns, (bar.start.name, (-side for side in across)), (bar.end.name, across))


def turning_rows(body: RigidBody, columns: Columns) -> list[Row]:
    """Each chord turns as the first does or, in a clamped body, not at all."""
    rows = [chord_row(body.structure, bar, columns) for bar in body.bars]
    if body.is_clamped:
        return rows
    first = rows[0]
    return [{c: v for c in {*row, *first} if (v := row.get(c, ZERO) - first.get(c, ZERO))} for row in rows[1:]]


def imposed_turn(body: RigidBody, state: LoadState | None) -> Num:
    """That of a clamped body's support."""
    moved = state.support_moves.get(body.nodes[0]) if state else None
    return moved[RZ] * body.structure.convention.turn if moved else ZERO


def imposed_turning(body: RigidBody, state: LoadState) -> list[Num]:
    """What the state makes of each of the `turning_rows`."""
    chords = [offset.value for offset in body.offsets(state).chords.values()]
    if body.is_clamped:
        return [imposed_turn(body, state) + chord for chord in chords]
    return [chord - chords[0] for chord in chords[1:]]


def _is_clamped(structure: Structure, node: str) -> bool:
    return node in structure.supports and RZ in structure.supports[node].held


def _joined_ends(bar: Bar) -> list[tuple[int, str]]:
    return [(end, node) for end, node in enumerate(bar.nodes) if not bar.hinges[end]]


def _walk(structure: Structure, rigid: list[Bar], nodes: list[str]) -> tuple[list[Bar], list[str]]:
    bars: list[Bar] = []
    for node in nodes:
        for bar, end in structure.ends_at[node]:
            if bar in rigid and not bar.hinges[end] and bar not in bars:
                bars.append(bar)
                nodes += [other for _, other in _joined_ends(bar) if other not in nodes]
    return bars, nodes
