"""The bars that a moving load runs on, from left to right."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from ...algebra.number import Num
from ...errors import ErrorDeEjercicio
from ...model import Bar, Exercise, Node, Structure

Reason = Literal["given", "level", "whole", "longest", "supported"]


class Leg(NamedTuple):
    """A bar of the route. Distances are horizontal, from the route's left end."""

    bar: Bar
    start: Num
    stop: Num

    @property
    def is_reversed(self) -> bool:
        return self.bar.span[0] < 0

    @property
    def facing(self) -> int:
        """1 where a positive moment stretches its lower face, and −1 where the upper."""
        return -1 if self.is_reversed else 1

    @property
    def nodes(self) -> tuple[str, str]:
        """The left one first."""
        left, right = _ends(self.bar)
        return left.name, right.name

    @property
    def width(self) -> Num:
        return self.stop - self.start

    def distance(self, share: Num) -> Num:
        """From its left node, to a share of the bar's length from its first."""
        return self.width * (1 - share if self.is_reversed else share)

    def share(self, x: Num) -> Num:
        """Of the bar's length, from its first node to a place of the route."""
        return (self.stop - x if self.is_reversed else x - self.start) / self.width


@dataclass(frozen=True, eq=False)
class Route:
    legs: tuple[Leg, ...]
    reason: Reason  # why these bars

    @property
    def bars(self) -> list[Bar]:
        return [leg.bar for leg in self.legs]

    @property
    def nodes(self) -> dict[str, Num]:
        """Where each is."""
        return {node: x for leg in self.legs for node, x in zip(leg.nodes, (leg.start, leg.stop))}

    @property
    def first(self) -> str:
        return self.legs[0].nodes[0]

    @property
    def last(self) -> str:
        return self.legs[-1].nodes[1]

    @property
    def length(self) -> Num:
        return self.legs[-1].stop

    @property
    def slopes(self) -> bool:
        return any(bar.span[1] for bar in self.bars)

    @property
    def is_indirect(self) -> bool:
        """Whether the load reaches some bar's nodes by the lever rule."""
        return any(bar.axial_only for bar in self.bars)

    def leg_of(self, bar: str) -> Leg | None:
        return next((leg for leg in self.legs if leg.bar.name == bar), None)


def route_of(exercise: Exercise) -> Route:
    """The file's, or else the one that a teacher would take. Refuses where there is a real choice."""
    structure = exercise.structure
    bars, reason = _given(exercise) if exercise.route else _chosen(structure)
    origin = _ends(bars[0])[0].x
    return Route(tuple(Leg(bar, *(node.x - origin for node in _ends(bar))) for bar in bars), reason)


def _given(exercise: Exercise) -> tuple[list[Bar], Reason]:
    bars = [exercise.structure.bars[name] for name in dict.fromkeys(exercise.route)]
    if upright := next((bar for bar in bars if not bar.span[0]), None):
        raise ErrorDeEjercicio(
            f"la barra {upright.name} es vertical, y la carga móvil no puede circular por ella. Quítala de «recorrido»."
        )
    first, *others = _chains(bars)
    if others:
        raise ErrorDeEjercicio(
            "las barras de «recorrido» deben ir seguidas de izquierda a derecha, sin huecos ni bifurcaciones, y "
            f"{others[0][0].name} no continúa a {first[-1].name}."
        )
    return first, "given"


def _chosen(structure: Structure) -> tuple[list[Bar], Reason]:
    bending = [bar for bar in structure.bars.values() if not bar.axial_only]
    usable = [bar for bar in bending or structure.bars.values() if bar.span[0]]
    level = _chains(bar for bar in usable if not bar.span[1])
    if len(level) == 1:
        return level[0], "level"
    if bending and len(whole := _chains(usable)) == 1:
        return whole[0], "whole"
    if not bending:
        xs = [node.x for node in structure.nodes.values()]
        across = [chain for chain in level if _ends(chain[-1])[1].x - _ends(chain[0])[0].x == max(xs) - min(xs)]
        borne = [chain for chain in across if structure.supports.keys() <= {n for bar in chain for n in bar.nodes}]
        if len(across) == 1:
            return across[0], "longest"
        if len(borne) == 1:
            return borne[0], "supported"
    raise ErrorDeEjercicio(_undecided(level or _chains(usable)))


def _undecided(chains: Sequence[list[Bar]]) -> str:
    if not chains:
        return "todas las barras que podrían llevar la carga móvil son verticales, y no tiene por dónde circular."
    example = ", ".join(bar.name for bar in max(chains, key=len))
    return (
        f"no se sabe por qué barras circula la carga móvil. Dilo con «recorrido», por ejemplo: recorrido: [{example}]."
    )


def _chains(bars: Iterable[Bar]) -> list[list[Bar]]:
    """Runs of bars, each of which starts on the node where the one to its left ends."""
    chains: list[list[Bar]] = []
    for bar in sorted(bars, key=lambda bar: (float(_ends(bar)[0].x), float(_ends(bar)[0].y))):
        left = _ends(bar)[0].name
        if chain := next((chain for chain in chains if _ends(chain[-1])[1].name == left), None):
            chain.append(bar)
        else:
            chains.append([bar])
    return chains


def _ends(bar: Bar) -> tuple[Node, Node]:
    return (bar.end, bar.start) if bar.span[0] < 0 else (bar.start, bar.end)
