"""One extreme stress of one bar, worked and checked."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

from ...algebra.dimension import FORCE, STRESS
from ...algebra.number import Num
from ...check.cross_section import strength_of
from ...check.stresses import CutBar, confirm
from ...mechanics.results import Outcome
from ...model import Bar, Structure
from ...model.section import Shape
from ...steps.geometry import Geometry
from ...steps.line import Line, Name, Quantity
from .asking import GREATEST, TANGENTIAL, name_of
from .navier import Cut, Navier, NormalStresses, size_of


@dataclass(frozen=True, eq=False)
class Stress:
    bar: Bar
    state: str
    geometry: Geometry
    value: Quantity
    x: Num
    is_certain: bool  # that no other section is worse, whatever the letters are worth
    is_uniform: bool  # along the bar


@dataclass(frozen=True, eq=False)
class NormalStress(Stress):
    along: NormalStresses
    sense: int
    cut: Cut
    face: int


@dataclass(frozen=True, eq=False)
class ShearStress(Stress):
    shear: Quantity
    twists: bool


@lru_cache(maxsize=16)
def navier_for(shape: Shape) -> Navier:
    return Navier(shape)


def collignon(name: Name, geometry: Geometry, shear: Quantity) -> Line:
    cut = geometry.shear_cut()
    assert cut and geometry.I
    return Line(name, shear * cut[0] / (geometry.I * cut[1]), STRESS)


def stress_of(group: str, structure: Structure, bar: Bar, outcome: Outcome) -> Stress:
    """The bar's section must be known well enough: see `asking.lack_of`."""
    shape = bar.section.shape
    assert shape is not None
    # The end forces have already been compared with the independent solver's, within the method's allowance.
    cut_bar = CutBar(structure, bar, outcome.state, [float(force) for force in outcome.ends[bar.name][0]])
    strength = strength_of(shape)
    if group == TANGENTIAL:
        found: Stress = _tangential(bar, outcome, navier_for(shape).geometry)
        expected = scale = cut_bar.tangential(strength).value
    else:
        found = _normal(group, NormalStresses(structure, bar, outcome, navier_for(shape)))
        greatest, least = (peak.value for peak in cut_bar.normal(strength))
        expected, scale = greatest if group == GREATEST else least, max(greatest, -least)
    # A force that should vanish keeps some rounding of the others.
    noise = max(strength) * max(abs(float(force)) for end in outcome.ends[bar.name] for force in end) * 1e-4
    confirm(f"en el estado {found.state}, {group}.{bar.name}", float(found.value.value), expected, scale + noise)
    return found


def _normal(group: str, along: NormalStresses) -> NormalStress:
    sense = 1 if group == GREATEST else -1
    cut, face = along.critical(sense)
    value = Quantity(name_of(group, along.bar), cut.stresses[face].value, STRESS)
    geometry, is_certain = along.navier.geometry, along.is_certain(sense)
    is_uniform = all((other.axial, other.moment) == (cut.axial, cut.moment) for other in along.cuts(sense))
    is_uniform &= not along.axial_varies
    return NormalStress(along.bar, along.state, geometry, value, cut.x, is_certain, is_uniform, along, sense, cut, face)


def _tangential(bar: Bar, outcome: Outcome, geometry: Geometry) -> ShearStress:
    laws = outcome.laws[bar.name]
    points = sorted(laws["V"].points, key=lambda point: size_of(point.x))
    worst = max(points, key=lambda point: abs(size_of(point.value)))
    shear = Quantity(Name("|V|"), abs(worst.value), FORCE)
    is_certain = all((shear.value + sign * point.value).sign_is_certain() for point in points for sign in (1, -1))
    line = collignon(name_of(TANGENTIAL, bar), geometry, shear)
    twists = "T" in laws and not laws["T"].is_zero
    is_uniform = all(point.value == worst.value for point in points)
    return ShearStress(bar, outcome.state.name, geometry, line, worst.x, is_certain, is_uniform, shear, twists)
