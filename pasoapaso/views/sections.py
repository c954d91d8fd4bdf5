"""The sections of the bars: what the file states of each, and what follows from it."""

import re
from dataclasses import dataclass
from functools import cached_property

from ..algebra import dimension
from ..algebra.dimension import Dimension
from ..algebra.number import Num
from ..algebra.text import superscript
from ..model import Bar, Exercise, Kind, Section, Structure, Temperature, Units
from ..model.profiles import profile
from ..model.section import Shape
from ..steps.geometry import Geometry, leading_to
from ..steps.line import Line, Name, Quantity

_STIFFNESSES = {"EI": ("E", "I"), "EIy": ("E", "Iy"), "EA": ("E", "A"), "GJ": ("G", "J")}
_UNITS = {
    **dict.fromkeys(("EI", "EIy", "GJ"), dimension.BENDING),
    **dict.fromkeys(("E", "G"), dimension.STRESS),
    **dict.fromkeys(("I", "Iy", "J"), dimension.INERTIA),
    "EA": dimension.FORCE,
    "A": dimension.AREA,
    "W": dimension.MODULUS,
    "S": dimension.MODULUS,
}


@dataclass(frozen=True)
class SectionGroup:
    """The bars that share a section."""

    section: Section
    bars: list[Bar]
    in_space: bool

    @cached_property
    def shape(self) -> Shape:
        section = self.section
        if section.shape:
            return section.shape
        if section.rectangle:
            return Shape("rectangle", section.rectangle)
        return Shape("circle", (section.diameter,)) if section.diameter else Shape("plain")

    @cached_property
    def _geometry(self) -> Geometry:
        return Geometry(self.shape, self._name("I").base)

    def stated(self, exercise: Exercise) -> list[Quantity]:
        """What the file states, without what a profile's table does."""
        section, shape = self.section, self.shape
        found = self._factors() | self._data(shape, "AIW")
        from_table = self._from_table(exercise.units)
        known = {*self._from_shape(), *from_table, *["G"] * (section.poisson is not None)}
        data = [quantity for key, quantity in found.items() if key not in known]
        data += self._geometry.sizes * (not shape.name)
        if section.depth is not None and not shape.sizes and not shape.name:
            data.append(self._datum("h", section.depth, dimension.LENGTH))
        names = {bar.name for bar in self.bars}
        heated = {load.bar for state in exercise.states for load in state.loads if isinstance(load, Temperature)}
        if section.alpha is not None and (not section.is_alpha_implied or names & heated):
            data.append(self._datum("α", section.alpha, dimension.EXPANSION))
        return data

    def tabulated(self, exercise: Exercise) -> list[Quantity]:
        """What the solution takes from the table of profiles."""
        allowed, texts = exercise.allowed, " ".join(question.text.lower() for question in exercise.questions)
        wanted, bends = set(self._factors()), not all(bar.axial_only for bar in self.bars)
        if "tensi" in texts or "normal" in texts or (allowed and allowed.stress):
            wanted |= {"A", "W"} if bends else {"A"}
        wanted |= {"A"} if self.shape.is_chosen else set()
        has_shear = bends and bool(re.search("tangencial|n.cortante", texts) or (allowed and allowed.shear_stress))
        wanted |= {"I", "S"} if has_shear else set()
        found = [quantity for key, quantity in self._from_table(exercise.units).items() if key in wanted]
        return found + self._geometry.sizes[2:3] * has_shear if self.shape.name else []

    def _from_table(self, units: Units) -> dict[str, Quantity]:
        if not self.shape.name:
            return {}
        row = self._data(profile(self.shape.name, units), ("A", "I", "W", "S", "Iy", "J"))
        own = self._data(self.shape, tuple(row)) | self._factors()
        return {key: quantity for key, quantity in row.items() if own[key].value == quantity.value}

    def _factors(self) -> dict[str, Quantity]:
        """Each stiffness, or what it is worked from."""
        section = self.section
        found: dict[str, Quantity] = {}
        for stiffness, factors in _STIFFNESSES.items():
            if getattr(section, stiffness) is not None:
                is_product = all(getattr(section, factor) is not None for factor in factors)
                found |= self._data(section, factors if is_product else (stiffness,))
        if section.poisson is not None:
            found |= self._data(section, "E") | {"ν": self._datum("ν", section.poisson, dimension.NONE)}
        return found

    @cached_property
    def worked(self) -> list[Line]:
        """The properties that follow from those."""
        known = self._factors() | self._from_shape()
        if "ν" in known and "E" in known:
            known["G"] = Line(Name("G"), known["E"] / (2 * (1 + known["ν"])), dimension.STRESS)
        order = [known[key] for key in ("A", "I", "Iy", "J", "G") if key in known]
        lines = [line for line in leading_to(order) if isinstance(line, Line)]
        for stiffness, factors in _STIFFNESSES.items():
            value = getattr(self.section, stiffness)
            modulus, shape = (known.get(factor) for factor in factors)
            is_product = value is not None and modulus and shape and modulus.value * shape.value == value
            # Two letters side by side need no line.
            if is_product and modulus and shape and not (modulus.value.symbols and shape.value.symbols):
                lines.append(Line(self._name(stiffness), modulus * shape, _UNITS[stiffness]))
        return [line for line in lines if line.value.symbols != {line.name.base}]

    def _from_shape(self) -> dict[str, Quantity]:
        """The factors of its stiffnesses that its dimensions give."""
        used = {factors[1] for key, factors in _STIFFNESSES.items() if getattr(self.section, key) is not None}
        lines = {key: getattr(self._geometry, key) for key in used}
        return {
            key: line
            for key, line in lines.items()
            if isinstance(line, Line) and getattr(self.section, key) == line.value
        }

    def _data(self, holder: Section | Shape, keys: str | tuple[str, ...]) -> dict[str, Quantity]:
        return {key: self._datum(key, value, _UNITS[key]) for key in keys if (value := getattr(holder, key))}

    def _datum(self, key: str, value: Num, unit: Dimension) -> Quantity:
        return Quantity(self._name(key), value, unit, given=True)

    def _name(self, key: str) -> Name:
        return Name(key + "z" * (self.in_space and key in ("EI", "I")))


def section_groups(structure: Structure) -> list[SectionGroup]:
    groups: dict[Section, list[Bar]] = {}
    for bar in structure.bars.values():
        groups.setdefault(bar.section, []).append(bar)
    return [SectionGroup(section, bars, structure.kind is Kind.SPACE_FRAME) for section, bars in groups.items()]


def names_itself(quantity: Quantity) -> bool:
    """Whether stating it could read `EI = 2EI`, or `I = I₁`."""
    return bool(quantity.value.symbols)


def customary(quantity: Quantity, units: Units) -> Quantity | None:
    """A stress in MPa, a length in mm, or a section's property in powers of cm; None if that would add nothing."""
    power = quantity.unit.length
    if quantity.unit == dimension.STRESS:
        factor, label = units.kilonewtons / units.metres**2 / 1000, "MPa"
    elif quantity.unit == dimension.LENGTH:
        factor, label = units.metres * 1000, "mm"
    else:
        factor, label = (units.metres * 100) ** power, f"cm{superscript(power)}"
    if factor == 1 or quantity.value.symbols or not quantity.value:
        return None
    return Quantity(quantity.name, quantity.value * factor, Dimension(suffix=label), given=quantity.given)
