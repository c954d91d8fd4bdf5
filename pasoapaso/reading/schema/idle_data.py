"""Data that the structure has no use for. Whoever typed them expects them to count, so each gets a warning."""

from collections.abc import Callable, Collection, Iterator, Mapping
from typing import NamedTuple

from ...model import RX, Bar, Structure
from .properties import Properties

Notice = tuple[int | None, str]  # with its line


class _Datum(NamedTuple):
    keys: tuple[str, ...]
    is_used_by: Callable[[Bar], object]
    reason: str


_STIFFNESSES = (
    _Datum(("G",), lambda bar: bar.section.GJ, "se desprecia la deformación por cortante y no hay torsión"),
    _Datum(
        ("nu",),
        lambda bar: bar.section.poisson is not None,
        "solo sirve para hallar G a partir de E, cuando hay torsión",
    ),
    _Datum(("W",), lambda bar: bar.section.shape, "no se pide ninguna tensión"),
    _Datum(("J", "GJ"), lambda bar: bar.section.GJ, "no hay torsión"),
    _Datum(
        ("Iy", "EIy"),
        lambda bar: bar.section.EIy or bar.axial_only,
        "solo hay flexión alrededor del eje z de cada barra, cuya inercia es «I»",
    ),
    _Datum(
        ("I", "EI", "Iz", "EIz", "Iy", "EIy"),
        lambda bar: not bar.axial_only,
        "una biela o una barra de armadura solo trabaja a axil, y no se comprueba el pandeo",
    ),
)


def idle_properties(
    structure: Structure,
    common: Properties,
    own: Mapping[str, Properties],
    named: Collection[str],
    weighed: Collection[str],
) -> Iterator[Notice]:
    """`own` has each bar's, and `named` those of `seccion` that some other number is written with."""
    weight = _Datum(("peso_especifico",), lambda bar: bar.name in weighed, "falta «peso propio» entre las cargas")
    for keys, is_used_by, reason in (*_STIFFNESSES, weight):
        idle = [name for name, bar in structure.bars.items() if not is_used_by(bar)]
        levels = [own[name] for name in idle]
        if len(idle) == len(structure.bars) and not set(keys) & set(named):
            levels.insert(0, common)
        for level, key in [(level, key) for level in levels for key in keys if key in level.typed][:1]:
            yield level.place.line, f"«{key}» no se usa, porque {reason}."


def idle_springs(structure: Structure) -> Iterator[Notice]:
    """Against the rotation of a node that turns no bar. Out of the plane, a hinged bar still twists with its node."""
    for node, support in structure.supports.items():
        bars = [bar for bar, _ in structure.ends_at[node]]
        is_loose = structure.is_hinge(node) if structure.kind.is_plane else all(bar.axial_only for bar in bars)
        if is_loose and any(direction >= RX for direction in support.springs):
            yield (
                support.line,
                f"el muelle de giro de {node} no sujeta ninguna barra, porque todas están articuladas en ese nudo. "
                "Un muelle une el nudo al terreno, no una barra con otra. Quítalo, o deja alguna barra sin rótula.",
            )
