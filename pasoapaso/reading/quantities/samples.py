"""The value that stands in for each symbol when drawing, ordering and checking: plausible, and generic."""

from decimal import Decimal
from random import Random

from ...algebra import dimension as dim
from ...algebra.dimension import Dimension
from ...algebra.letters import Role
from ...algebra.number import CONTEXT
from ...model import Units

# A steel section, in kN and m. Each product is that of its factors, so that EI and E·I agree.
_E, _G = Decimal("2.0713e8"), Decimal("7.9319e7")
_I, _IY, _A, _J = Decimal("1.3729e-4"), Decimal("0.6133e-4"), Decimal("0.6871e-2"), Decimal("0.9743e-4")
STIFFNESSES = {
    "E": (_E, dim.STRESS), "G": (_G, dim.STRESS), "A": (_A, dim.AREA),
    "I": (_I, dim.INERTIA), "Iz": (_I * Decimal("1.171"), dim.INERTIA), "Iy": (_IY, dim.INERTIA),
    "J": (_J, dim.INERTIA), "EA": (_E * _A, dim.FORCE), "GJ": (_G * _J, dim.BENDING),
    "EI": (_E * _I, dim.BENDING), "EIz": (_E * _I * Decimal("1.171"), dim.BENDING), "EIy": (_E * _IY, dim.BENDING),
}  # fmt: skip
# The usual size of each kind of datum, in kN and m.
_USUAL = {
    dim.LENGTH: 4.0, dim.FORCE: 25.0, dim.PER_LENGTH: 11.0, dim.MOMENT: 18.0, dim.STRESS: 2e8, dim.AREA: 7e-3,
    dim.INERTIA: 1.4e-4, dim.BENDING: 3e4, dim.ROTATION: 2e-3, dim.TEMPERATURE: 20.0, dim.EXPANSION: 1.1e-5,
    dim.DEGREES: 29.0,
}  # fmt: skip
# A coordinate called `a` is usually a part of one called `L`.
_SHARE_OF_A_SPAN = {"a": 0.4, "b": 0.62, "c": 0.5, "d": 0.45, "e": 0.2, "f": 0.3, "h": 0.75, "H": 0.85}
_SPRINGS = ("kx", "ky", "kz", "kgiro", "kgiro_x", "kgiro_y", "kgiro_z")
_IMPOSED = ("dx", "dy", "dz", "alargamiento")


def role_of(name: str, key: str, dimension: Dimension) -> Role:
    """What a letter stands for, going by the datum in which it first appears."""
    if dimension == dim.DEGREES:
        return Role.ANGLE
    if name in STIFFNESSES or (key in STIFFNESSES and dimension != dim.NONE):
        return Role.STIFFNESS
    if dimension == dim.EXPANSION or key in _SPRINGS:
        return Role.COEFFICIENT
    if dimension == dim.LENGTH and key not in _IMPOSED:
        return Role.LENGTH
    return Role.NUMBER if dimension == dim.NONE else Role.LOAD


def scale(units: Units, dimension: Dimension) -> Decimal:
    """What one kN, m, kN·m… is in the exercise's units."""
    return (units.kilonewtons**-dimension.force * units.metres**-dimension.length).decimal()


def sample(name: str, dimension: Dimension, usual: float | None, units: Units, attempt: int) -> Decimal:
    """The value that stands in for the symbol, in the exercise's units.

    `usual`, in kN and m, is the size of the datum in which the symbol first appears, where that is known.

    Each `attempt` after the first scatters the samples, in search of some that keep every load on its bar.
    """
    if name in STIFFNESSES:
        value, dimension = STIFFNESSES[name]
        return CONTEXT.multiply(value, scale(units, dimension))
    if usual is None:
        usual = _USUAL.get(dimension, 1.0) * (_SHARE_OF_A_SPAN.get(name, 1.0) if dimension == dim.LENGTH else 1.0)
    draw = Random(f"{name} {attempt}")
    if dimension == dim.DEGREES:  # an angle is acute
        return Decimal(f"{draw.uniform(8, 82) if attempt else usual * draw.uniform(1.01, 1.3):.8e}")
    scatter = 10 ** draw.uniform(-0.7, 0.7) if attempt else draw.uniform(1.01, 1.12)
    if dimension == dim.PER_LENGTH and name.endswith("2") and not attempt:
        # Well apart from q1, so that the diagrams of a trapezoid do not look like those of a uniform load.
        scatter *= 0.4 if scatter < Random(f"{name[:-1]}1 0").uniform(1.01, 1.12) else 2.5
    return Decimal(f"{usual * scatter * float(scale(units, dimension)):.8e}")
