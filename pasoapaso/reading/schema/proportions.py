"""Lengths and stiffnesses so unequal that no calculation would keep a digit of the smaller."""

from collections.abc import Iterator
from typing import NamedTuple

from ...errors import ErrorDeEjercicio
from ...model import RX, Structure
from .. import limits
from ..syntax.tree import shown


class _Stiffness(NamedTuple):
    size: float  # as a force per unit of movement
    name: str
    line: int | None


def check_proportions(structure: Structure) -> None:
    bars = sorted(structure.bars.values(), key=lambda bar: float(bar.length))
    shortest, longest = bars[0], bars[-1]
    if float(longest.length) > 10**limits.LENGTH_RATIO * float(shortest.length):
        raise ErrorDeEjercicio(
            f"La barra {shown(shortest.name)} es más de 1e{limits.LENGTH_RATIO} veces más corta que la barra "
            f"{shown(longest.name)}. Revisa las coordenadas de {shortest.start.name} y {shortest.end.name}, o deja un "
            "solo nudo.",
            shortest.line,
        )
    stiffnesses = sorted(_stiffnesses(structure, float(longest.length)), key=lambda stiffness: stiffness.size)
    if stiffnesses and stiffnesses[-1].size > 10**limits.STIFFNESS_RATIO * stiffnesses[0].size:
        raise ErrorDeEjercicio(
            f"La rigidez {stiffnesses[-1].name} es más de 1e{limits.STIFFNESS_RATIO} veces la rigidez "
            f"{stiffnesses[0].name}. "
            "Revisa sus unidades. Para algo «infinitamente rígido» basta un factor de 1e6.",
            stiffnesses[-1].line,
        )


def _stiffnesses(structure: Structure, lever: float) -> Iterator[_Stiffness]:
    """Those that are numbers: a symbol's sample says nothing of its size."""
    for bar in structure.bars.values():
        section = bar.section
        kinds = ("axil", section.EA, 1), ("flexión", section.EI, 3), ("flexión", section.EIy, 3)
        for kind, value, power in (*kinds, ("torsión", section.GJ, 3)):
            if value and not value.symbols:
                size = float(value) / float(bar.length) ** power
                yield _Stiffness(size, f"a {kind} de la barra {shown(bar.name)}", bar.line)
    for node, support in structure.supports.items():
        for direction, spring in support.springs.items():
            if not spring.symbols:
                size = float(spring) / (1 if direction < RX else lever**2)
                yield _Stiffness(size, f"del muelle de {shown(node)}", support.line)
