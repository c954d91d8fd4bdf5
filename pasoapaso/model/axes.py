"""The six directions of a node, and which of them each kind of structure has.

X points right, Y up and Z towards the reader, in every kind.
"""

from enum import Enum

from ..algebra.number import Num

X, Y, Z, RX, RY, RZ = range(6)
Vector = tuple[Num, ...]  # three components, or six where moments or rotations follow them


class Kind(Enum):
    FRAME = "portico"
    TRUSS = "armadura"
    GRID = "emparrillado"
    SPACE_TRUSS = "armadura3d"
    SPACE_FRAME = "portico3d"

    @property
    def directions(self) -> tuple[int, ...]:
        """Those in which a node of this kind of structure can move."""
        return _DIRECTIONS[self]

    @property
    def is_plane(self) -> bool:
        return self in (Kind.FRAME, Kind.TRUSS)

    @property
    def is_truss(self) -> bool:
        return self in (Kind.TRUSS, Kind.SPACE_TRUSS)

    def force_key(self, direction: int) -> str:
        """The word for this component in exercise files and in the JSON."""
        return "m" if self.is_plane and direction == RZ else ("fx", "fy", "fz", "mx", "my", "mz")[direction]

    def movement_key(self, direction: int) -> str:
        """The file's and the JSON's key for a movement in that direction."""
        keys = ("dx", "dy", "dz", "giro_x", "giro_y", "giro_z")
        return "giro" if self.is_plane and direction == RZ else keys[direction]


_DIRECTIONS = {
    Kind.FRAME: (X, Y, RZ),
    Kind.TRUSS: (X, Y),
    Kind.GRID: (Y, RX, RZ),
    Kind.SPACE_TRUSS: (X, Y, Z),
    Kind.SPACE_FRAME: (X, Y, Z, RX, RY, RZ),
}
