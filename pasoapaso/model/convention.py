"""The signs and sides that a course uses.

A method's lines are worked in them, so that each reads as that course writes it. An `Outcome`, and so the JSON, never
is: its moments and rotations are anticlockwise, and its displacements go along the axes.
"""

from __future__ import annotations

from dataclasses import dataclass

from .axes import RZ, Y


@dataclass(frozen=True)
class Convention:
    clockwise: bool = False  # positive couples, end moments and rotations; only in the plane
    on_compressed_side: bool = False  # where M(x) is drawn; its sign is the same on either
    downwards: bool = False  # positive deflections

    @property
    def turn(self) -> int:
        """The factor between an anticlockwise moment or rotation and the one that is written, either way."""
        return -1 if self.clockwise else 1

    def of_force(self, direction: int) -> int:
        """The factor between a force or a moment along a global direction and the one that is written."""
        return self.turn if direction == RZ else 1

    def of_movement(self, direction: int) -> int:
        """The same for a movement that is given as a result."""
        return -1 if self.downwards and direction == Y else self.of_force(direction)

    @property
    def changes_signs(self) -> bool:
        return self.clockwise or self.downwards
