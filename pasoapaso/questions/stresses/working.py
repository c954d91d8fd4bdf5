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
from ...model.asked import NamedPoint
from ...model.section import Shape
from ...steps.geometry import Geometry
from ...steps.line import Line, Name, Quantity
from .asking import GREATEST, TANGENTIAL, name_of
from .navier import Cut, Navier, NormalStresses, size_of
from .points import AtPoint, read_from, sides_of


@dataclass(frozen=True, eq=False)
class Stress:
    bar: Bar
    state: str
    geometry: Geometry
    value: Quantity
    x: Num
    is_certain: bool  # that no other section is worse, whatever the letters are worth
    is_uniform: bool  # along the bar
    place: str  # the section's name, if it is given and not sought
    forces: list[Line]  # at such a section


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
    side: int  # of a named section where the shear jumps


@lru_cache(maxsize=16)
def navier_for(shape: Shape) -> Navier:
    return Navier(shape)


def collignon(name: Name, geometry: Geometry, shear: Quantity) -> Line:
    cut = geometry.shear_cut()
    assert cut and geometry.I
    return Line(name, shear * cut[0] / (geometry.I * cut[1]), STRESS)


def stress_of(group: str, structure: Structure, bar: Bar, outcome: Outcome, point: NamedPoint | None = None) -> Stress:
    """The bar's section must be known well enough: see `asking.lack_of`."""
    shape = bar.section.shape
    assert shape is not None
    # The end forces have already been compared with the independent solver's, within the method's allowance.
    first_end = [float(force) for force in outcome.ends[bar.name][0]]
    cut_bar = CutBar(structure, bar, outcome.state, first_end, float(point.at) if point else None)
    strength, navier = strength_of(shape), navier_for(shape)
    if group == TANGENTIAL:
        found: Stress = _tangential(bar, outcome, navier.geometry, point)
        expected = scale = cut_bar.tangential(strength).value
    else:
        found = _normal(group, structure, bar, outcome, navier, point)
        greatest, least = (peak.value for peak in cut_bar.normal(strength))
        expected, scale = greatest if group == GREATEST else least, max(greatest, -least)
    # A force that should vanish keeps some rounding of the others.
    noise = max(strength) * max(abs(float(force)) for end in outcome.ends[bar.name] for force in end) * 1e-4
    confirm(f"en el estado {found.state}, {group}.{bar.name}", float(found.value.value), expected, scale + noise)
    return found


def _normal(
    group: str, structure: Structure, bar: Bar, outcome: Outcome, navier: Navier, point: NamedPoint | None
) -> NormalStress:
    sense, of = 1 if group == GREATEST else -1, (structure, bar, outcome, navier)
    along = AtPoint(*of, point.at) if point else NormalStresses(*of)
    cut, face = along.critical(sense)
    value = Quantity(name_of(group, (point or bar).name), cut.stresses[face].value, STRESS)
    is_uniform = all((other.axial, other.moment) == (cut.axial, cut.moment) for other in along.cuts(sense))
    is_uniform &= not along.axial_varies and not point
    forces = [line for key in "NM" for line in read_from(outcome, point, key, cut.side)] if point else []
    where = cut.x, along.is_certain(sense), is_uniform, point.name if point else "", forces
    return NormalStress(bar, along.state, navier.geometry, value, *where, along, sense, cut, face)


def _tangential(bar: Bar, outcome: Outcome, geometry: Geometry, point: NamedPoint | None) -> ShearStress:
    laws = outcome.laws[bar.name]
    if point:
        rivals = [(point.at, piece.at(point.at), side) for side, piece in sides_of(laws["V"], point.at).items()]
    else:
        rivals = [(each.x, each.value, 0) for each in sorted(laws["V"].points, key=lambda each: size_of(each.x))]
    x, worst, side = max(rivals, key=lambda rival: abs(size_of(rival[1])))
    shear = Quantity(Name("|V|"), abs(worst), FORCE)
    is_certain = all((shear.value + sign * value).sign_is_certain() for _, value, _ in rivals for sign in (1, -1))
    line = collignon(name_of(TANGENTIAL, (point or bar).name), geometry, shear)
    is_uniform = not point and all(value == worst for _, value, _ in rivals)
    where = (
        x,
        is_certain,
        is_uniform,
        point.name if point else "",
        read_from(outcome, point, "V", side) if point else [],
    )
    twists = "T" in laws and not laws["T"].is_zero
    return ShearStress(bar, outcome.state.name, geometry, line, *where, shear, twists, side)
