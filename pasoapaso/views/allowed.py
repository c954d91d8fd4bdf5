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
        return familiar(Quantity(Name(letter, "adm"), value, unit, given=True), self._units) if value else None


def familiar(quantity: Quantity, units: Units) -> Quantity:
    """In MPa, mm or powers of cm, where the file's own units are of that system."""
    is_metric = units.force.endswith("N") if quantity.unit.force else units.length.endswith("m")
    return (is_metric and customary(quantity, units)) or quantity
