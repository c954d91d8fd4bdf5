"""What a quantity measures, as powers of force and length."""

from typing import NamedTuple


class Dimension(NamedTuple):
    force: int = 0
    length: int = 0
    suffix: str = ""  # a unit that no choice of force and length changes


NONE = Dimension()
FORCE = Dimension(1, 0)
LENGTH = Dimension(0, 1)
AREA = Dimension(0, 2)
MODULUS = Dimension(0, 3)  # of a section, or the first moment of an area
INERTIA = Dimension(0, 4)
MOMENT = Dimension(1, 1)
PER_LENGTH = Dimension(1, -1)
STRESS = Dimension(1, -2)
UNIT_WEIGHT = Dimension(1, -3)
BENDING = Dimension(1, 2)
CURVATURE = Dimension(0, -1)
ROTATION = Dimension(suffix="rad")
DEGREES = Dimension(suffix="°")
TEMPERATURE = Dimension(suffix="°C")
EXPANSION = Dimension(suffix="°C⁻¹")
