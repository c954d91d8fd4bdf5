"""What a bar is made of."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from ..algebra.number import Num

ShapeKind = Literal["plain", "rectangle", "circle", "tube", "box", "i", "t", "profile"]


class Shape(NamedTuple):
    """A cross-section. A property that the file or the table states goes before the one that its sizes would give.

    The sizes are b and h for a rectangle; the diameter for a circle, and the wall too for a tube; b, h and the wall
    for a box; and b, h, the web and the flange for an I, a T or a profile. A plain one has at most its depth.
    """

    kind: ShapeKind
    sizes: tuple[Num, ...] = ()
    A: Num | None = None
    I: Num | None = None
    W: Num | None = None
    S: Num | None = None  # first moment of the part on one side of the centroid
    Iy: Num | None = None
    J: Num | None = None
    name: str = ""  # a profile's
    is_chosen: bool = False  # the file names only its series, so no statement may tell more than that
    is_inverted: bool = False  # a T with its flange below

    @property
    def series(self) -> str:
        return self.name[:3]

    @property
    def depth(self) -> Num | None:
        return self.sizes[self.kind not in ("plain", "circle", "tube")] if self.sizes else None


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
    shape: Shape | None = None  # a rectangle, a circle or a plain one only where the file asks about stresses
    is_alpha_implied: bool = False  # only its material gives it
