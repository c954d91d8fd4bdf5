"""The sections of the bars: what the file states of each, and what follows from it."""

from dataclasses import dataclass
from functools import cached_property

from ..algebra import dimension
from ..algebra.dimension import Dimension
from ..algebra.number import Num
from ..algebra.trigonometry import PI
from ..model import Bar, Kind, Section, Structure
from ..steps.line import Line, Name, Quantity

_STIFFNESSES = {"EI": ("E", "I"), "EIy": ("E", "Iy"), "EA": ("E", "A"), "GJ": ("G", "J")}
_UNITS = {
    **dict.fromkeys(("EI", "EIy", "GJ"), dimension.BENDING),
    **dict.fromkeys(("E", "G"), dimension.STRESS),
    **dict.fromkeys(("I", "Iy", "J"), dimension.INERTIA),
    "EA": dimension.FORCE,
    "A": dimension.AREA,
}


@dataclass(frozen=True)
class SectionGroup:
    """The bars that share a section."""

    section: Section
    bars: list[Bar]
    in_space: bool

    @property
    def given(self) -> list[Quantity]:
        """What the file states."""
        section, found = self.section, {}
        for stiffness, factors in _STIFFNESSES.items():
            if getattr(section, stiffness) is not None:
                is_product = all(getattr(section, factor) is not None for factor in factors)
                for key in factors if is_product else (stiffness,):
                    found[key] = self._datum(key, getattr(section, key), _UNITS[key])
        for line in self._shape_lines():
            found.pop({"Iz": "I"}.get(line.name.base, line.name.base), None)
        sizes = list(self._sizes())
        if section.depth is not None and not sizes:
            sizes.append(self._datum("h", section.depth, dimension.LENGTH))
        if section.alpha is not None:
            sizes.append(self._datum("α", section.alpha, dimension.EXPANSION))
        return [*found.values(), *sizes]

    @cached_property
    def worked(self) -> list[Line]:
        """The properties that follow from those."""
        lines = self._shape_lines()
        known: dict[str, Quantity] = {quantity.name.base: quantity for quantity in (*self.given, *lines)}
        for stiffness, factors in _STIFFNESSES.items():
            value = getattr(self.section, stiffness)
            modulus, shape = (known.get(self._name(factor).base) for factor in factors)
            is_product = value is not None and modulus and shape and modulus.value * shape.value == value
            # Two letters side by side need no line.
            if is_product and modulus and shape and not (modulus.value.symbols and shape.value.symbols):
                lines.append(Line(self._name(stiffness), modulus * shape, _UNITS[stiffness]))
        return [line for line in lines if line.value.symbols != {line.name.base}]

    def _shape_lines(self) -> list[Line]:
        section, sizes = self.section, self._sizes()
        if section.rectangle:
            b, h = sizes
            formulas = {"A": b * h, "I": b * h**3 / 12, "Iy": h * b**3 / 12}
        elif section.diameter:
            d, pi = sizes[0], Quantity(Name("π"), PI)
            formulas = {"A": pi * d**2 / 4, "I": pi * d**4 / 64, "Iy": pi * d**4 / 64, "J": pi * d**4 / 32}
        else:
            return []
        used = {factors[1] for key, factors in _STIFFNESSES.items() if getattr(section, key) is not None}
        return [
            Line(self._name(key), formula, _UNITS[key])
            for key, formula in formulas.items()
            if key in used and getattr(section, key) == formula.value
        ]

    def _sizes(self) -> list[Quantity]:
        sizes = zip("bh", self.section.rectangle) if self.section.rectangle else [("d", self.section.diameter)]
        return [self._datum(letter, size, dimension.LENGTH) for letter, size in sizes if size is not None]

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
