"""What the pages of a grid or a space structure need: its laws by stretches, and the data of its diagrams."""

from __future__ import annotations

from typing import NamedTuple

from ....algebra.number import ZERO, Num
from ....figures.plane.layout import Size
from ....figures.space.sketch import HALF, WIDE
from ....mechanics.bars.laws import StretchLaws
from ....mechanics.results import Law
from ....mechanics.space.displaced import space_shape
from ....mechanics.space.laws import SECOND_PLANE, SpaceLaws, force_names, law_unit
from ....model import Kind, Structure, Vector
from ....steps.line import Line, Name
from ..solved import SolvedState

__all__ = ["force_names", "law_unit", "space_shape"]

_FEW_BARS, _SOME_BARS = 6, 14  # whose diagrams fit two abreast, and three to a page
_LOW, _THIRD = Size(380, 150, 90), Size(400, 205, 70)


class Written(NamedTuple):
    laws: list[Line]
    peaks: list[Line]  # the position and the value of each extreme moment


def stretches(kind: Kind, laws: SpaceLaws) -> list[tuple[StretchLaws, Written]]:
    """The laws that are not zero, under their names in space. The two planes share the stretches that they can."""
    names = force_names(kind)
    found: dict[tuple[Num, Num], tuple[StretchLaws, Written]] = {}
    for plane, keys in ((laws.first_plane, {key: key for key in "NVM"}), (laws.second_plane, SECOND_PLANE)):
        shown = {own: key for own, key in keys.items() if key in names and not laws.laws[key].is_zero}
        for stretch in plane.stretches if shown else ():
            _, written = found.setdefault((stretch.start, stretch.stop), (stretch, Written([], [])))
            for own, key in shown.items():
                name = Name(f"{key}(x)") if kind is Kind.GRID else names[key]
                written.laws.append(Line(name, stretch.laws[own].formula, law_unit(key)))
            for position, moment, *_ in stretch.maxima:
                name = Name("M", ",".join(filter(None, (names[keys["M"]].sub, moment.name.sub))))
                written.peaks.extend((position, Line(name, moment.formula, moment.unit)))
    return list(found.values())


def reaction_parts(solved: SolvedState) -> list[dict[str, Vector]]:
    """The forces and the moments apart, since six arrows at one support cannot be told from each other."""
    return [
        {
            node: tuple(value if d in directions else ZERO for d, value in enumerate(reaction))
            for node, reaction in solved.supports.reactions.vectors.items()
            if any(reaction[d] for d in directions)
        }
        for directions in (range(3), range(3, 6))
    ]


def laws_of(solved: SolvedState, key: str) -> dict[str, Law]:
    return {name: laws[key] for name, laws in solved.outcome.laws.items()}


def axial_forces(solved: SolvedState) -> dict[str, Num]:
    return {name: forces.axial.value for name, forces in solved.bars.items()}


def diagram_size(structure: Structure) -> Size:
    """A grid lies flat, so it is wide and low."""
    if len(structure.bars) > _SOME_BARS:
        return WIDE
    return _LOW if structure.kind is Kind.GRID else HALF if len(structure.bars) <= _FEW_BARS else _THIRD
