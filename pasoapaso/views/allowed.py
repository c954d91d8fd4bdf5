"""The allowed stresses and deflection, as a statement gives them."""

from ..algebra.dimension import LENGTH, STRESS, Dimension
from ..algebra.number import Num
from ..model import Units
from ..model.asked import Allowed
from ..steps.line import Name, Quantity
from .sections import customary


class Limits:
    def __init__(self, allowed: Allowed, units: Units) -> None:
        self._units = units
        self.stress = self._datum("σ", allowed.stress, STRESS)
        self.shear = self._datum("τ", allowed.shear_stress, STRESS)
        self.deflection = self._datum("f", allowed.deflection, LENGTH)
        self.divisor = 1 / allowed.deflection if allowed.deflection and allowed.is_share else None
        self.count = sum(map(bool, (self.stress, self.shear, self.deflection)))

    def _datum(self, letter: str, value: Num | None, unit: Dimension) -> Quantity | None:
        """In MPa or mm, where the file's own units are of that system."""
        if not value:
            return None
        own = Quantity(Name(letter, "adm"), value, unit, given=True)
        return (self._units.force in ("N", "kN", "MN") and customary(own, self._units)) or own
