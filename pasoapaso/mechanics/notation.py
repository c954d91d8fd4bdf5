"""The names that every method gives to things, and each bar's data as operands of worked lines."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from ..algebra import dimension
from ..algebra.dimension import Dimension
from ..algebra.number import Num
from ..model import RZ, Bar, Kind, Structure, Y
from ..steps.line import NOTHING, Expr, Line, Name, Quantity, Root, as_expr, total

_AXES = "xyz"


def reaction_name(kind: Kind, node: str, direction: int) -> Name:
    """R_Ax, R_Ay and M_A in the plane; M_Ax and so on in grids and space."""
    joint = "," * (len(node) > 1)
    if direction < 3:
        return Name("R", f"{node}{joint}{_AXES[direction]}")
    return Name("M", node if kind.is_plane else f"{node}{joint}{_AXES[direction - 3]}")


def movement_name(kind: Kind, node: str, direction: int) -> Name:
    """u_B, v_B, w_B and θ_B; θ_Bx and so on in grids and space."""
    if direction < 3:
        return Name("uvw"[direction], node)
    plane_rotation = kind.is_plane and direction == RZ
    return Name("θ", node if plane_rotation else f"{node}{',' * (len(node) > 1)}{_AXES[direction - 3]}")


def result_name(structure: Structure, node: str, direction: int) -> Name:
    """That of a movement given as a result. A deflection that is positive downwards is f, since v goes along Y."""
    if direction == Y and structure.convention.downwards:
        return Name("f", node)
    return movement_name(structure.kind, node, direction)


def movement_result(structure: Structure, node: str, direction: int, along_axis: Num) -> Quantity:
    """A movement along a global axis, with the name and the sign that the convention gives it."""
    value = along_axis * structure.convention.of_movement(direction)
    return Quantity(result_name(structure, node, direction), value, movement_unit(direction))


def end_name(base: str, structure: Structure, bar: Bar, end: int, *, fixed: bool = False) -> Name:
    """M_a2, V_b1, φ_c2; with an overline for a fixed-end force."""
    return Name(base, structure.end_label(bar, end), overline=fixed)


def force_unit(direction: int) -> Dimension:
    return dimension.FORCE if direction < 3 else dimension.MOMENT


def movement_unit(direction: int) -> Dimension:
    return dimension.LENGTH if direction < 3 else dimension.ROTATION


def spring_stiffness(structure: Structure, node: str, direction: int) -> Quantity:
    """The spring's stiffness as a named datum: k_B,y."""
    support = structure.supports[node]
    axis = _AXES[direction] if direction < 3 else "θ" + _AXES[direction - 3] * (not structure.kind.is_plane)
    axis += "′" * bool(direction < 3 and support.angle)
    unit = dimension.PER_LENGTH if direction < 3 else dimension.MOMENT
    return Quantity(Name("k", f"{node},{axis}"), support.springs[direction], unit, given=True)


@dataclass(frozen=True, eq=False)
class BarData:
    """A bar's data. Each is a `Line` where it is worked out from other data, and a given `Quantity` otherwise."""

    bar: Bar

    @cached_property
    def L(self) -> Quantity:
        sides = [self._side(axis) for axis, side in enumerate(self.bar.span) if side]
        if len(sides) == 1:
            return self._given("L", self.bar.length, dimension.LENGTH)
        return Line(self._name("L"), Root(total(side**2 for side in sides)), dimension.LENGTH)

    @cached_property
    def cos(self) -> Expr:
        """A literal 0, 1 or −1 for a bar along an axis, so that it drops out of formulas."""
        return self._cosine("cos θ", 0)

    @cached_property
    def sin(self) -> Expr:
        return self._cosine("sen θ", 1)

    @cached_property
    def EI(self) -> Quantity:
        section = self.bar.section
        return self._stiffness("EI", section.EI, ("E", section.E), ("I", section.I), dimension.INERTIA)

    @cached_property
    def EIy(self) -> Quantity:
        section = self.bar.section
        return self._stiffness("EIy", section.EIy, ("E", section.E), ("Iy", section.Iy), dimension.INERTIA)

    @cached_property
    def EA(self) -> Quantity:
        section = self.bar.section
        return self._stiffness("EA", section.EA, ("E", section.E), ("A", section.A), dimension.AREA)

    @cached_property
    def GJ(self) -> Quantity:
        section = self.bar.section
        return self._stiffness("GJ", section.GJ, ("G", section.G), ("J", section.J), dimension.INERTIA)

    @cached_property
    def alpha(self) -> Quantity:
        assert self.bar.section.alpha is not None
        return Quantity(Name("α"), self.bar.section.alpha, dimension.EXPANSION, given=True)

    @cached_property
    def depth(self) -> Quantity:
        assert self.bar.section.depth is not None
        return self._given("h", self.bar.section.depth, dimension.LENGTH)

    def _name(self, base: str) -> Name:
        return Name(base, self.bar.name)

    def _given(self, base: str, value: Num, unit: Dimension) -> Quantity:
        return Quantity(self._name(base), value, unit, given=True)

    def _side(self, axis: int) -> Quantity:
        return Quantity(Name(f"Δ{_AXES[axis]}"), self.bar.span[axis], dimension.LENGTH, given=True)

    def _cosine(self, base: str, axis: int) -> Expr:
        if not isinstance(self.L, Line):
            return as_expr(self.bar.direction[axis])
        return Line(self._name(base), (self._side(axis) if self.bar.span[axis] else NOTHING) / self.L)

    def _stiffness(
        self,
        base: str,
        value: Num | None,
        modulus: tuple[str, Num | None],
        shape: tuple[str, Num | None],
        of: Dimension,
    ) -> Quantity:
        assert value is not None
        unit = Dimension(1, of.length - 2)
        if modulus[1] is None or shape[1] is None or value.symbols or modulus[1] * shape[1] != value:
            return self._given(base, value, unit)
        material = Quantity(Name(modulus[0]), modulus[1], dimension.STRESS, given=True)
        return Line(self._name(base), material * self._given(shape[0], shape[1], of), unit)


def data_of(bar: Bar) -> BarData:
    """The bar's data as operands: the same object for the same bar, so that every line shares them."""
    found: BarData = bar.__dict__.setdefault("_data", BarData(bar))
    return found
