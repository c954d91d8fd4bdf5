"""The laws of the internal forces in grids and in space: two planes of bending, axial force and torsion.

"N", "V" and "M" are those of the local x-y plane. "Vz" and "My" follow the same rules in the x-z plane: My is
positive when it stretches the −z face, and Vz = dMy/dx. "T" is positive when its vector leaves the cut face.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...algebra import dimension
from ...algebra.dimension import Dimension
from ...model import RX, RY, RZ, Kind, X, Y, Z
from ...steps.line import Expr, Name
from ..bars.laws import BarLaws, bar_laws
from ..bars.span_loads import SpanLoads
from ..results import Law

# What each law of `bar_laws` stands for in the x-z plane: a torque is summed along the bar as an axial force is.
SECOND_PLANE = {"N": "T", "V": "Vz", "M": "My"}


@dataclass(frozen=True, eq=False)
class SpaceLaws:
    first_plane: BarLaws
    second_plane: BarLaws
    laws: dict[str, Law]


def force_names(kind: Kind) -> dict[str, Name]:
    """The internal forces that this kind of structure has, by the key of their law."""
    if kind is Kind.SPACE_FRAME:
        return {
            "N": Name("N"),
            "V": Name("V", "y"),
            "Vz": Name("V", "z"),
            "T": Name("T"),
            "My": Name("M", "y"),
            "M": Name("M", "z"),
        }
    return {key: Name(key) for key in ("N" if kind.is_truss else "VMT" if kind is Kind.GRID else "NVM")}


def law_unit(key: str) -> Dimension:
    """What the law with this key measures: a force or a moment."""
    return dimension.FORCE if key[0] in "NV" else dimension.MOMENT


def space_laws(kind: Kind, loads: SpanLoads, first_end: Sequence[Expr]) -> SpaceLaws:
    """The bar's laws, from the six components that its first node applies to it, in its axes."""
    on = loads.on
    first = bar_laws(loads, -first_end[X], first_end[Y], -first_end[RZ], on(X), on(Y), on(RZ))
    couples = [replace(piece, sign=-piece.sign) for piece in on(RY)]
    second = bar_laws(loads, -first_end[RX], first_end[Z], first_end[RY], on(RX), on(Z), couples)
    laws = first.laws | {SECOND_PLANE[key]: law for key, law in second.laws.items()}
    return SpaceLaws(first, second, {key: laws[key] for key in force_names(kind)})
