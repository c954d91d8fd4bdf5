"""What a bar is made of."""

from dataclasses import dataclass

from ..algebra.number import Num


@dataclass(frozen=True)
class Section:
    """A bar's stiffnesses, each None where the bar has no use for it.

    The factors are kept, to be shown, only where a stiffness was worked out from them.
    """

    EI: Num | None = None  # bending about local z: the only bending in the plane and in a grid
    EIy: Num | None = None
    EA: Num | None = None  # None when the bar does not deform axially
    GJ: Num | None = None
    E: Num | None = None
    G: Num | None = None
    I: Num | None = None
    Iy: Num | None = None
    A: Num | None = None
    J: Num | None = None
    rectangle: tuple[Num, Num] | None = None  # width and depth
    diameter: Num | None = None
    depth: Num | None = None
    alpha: Num | None = None
    is_undeformable: bool = False  # it takes moments and does not deform at all, so it has none of the stiffnesses
    poisson: Num | None = None  # where G was worked out from it and from E
    material: str = ""  # as the file names it, where that gave some of these values
    unit_weight: Num | None = None
    weighed_area: Num | None = None  # the area, where there is a unit weight to multiply it by
