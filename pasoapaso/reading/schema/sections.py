"""Bar properties: what `seccion` gives, what a bar overrides, and the stiffnesses that follow."""

from dataclasses import dataclass, field
from typing import NamedTuple

from ...algebra import dimension as dim
from ...algebra.number import Num
from ...algebra.text import plain
from ...algebra.trigonometry import PI
from ...model import Kind, Section
from ..quantities.lists import numbers
from ..quantities.samples import STIFFNESSES
from ..quantities.scope import Datum, Scope
from ..syntax.fields import Fields
from ..syntax.tree import Placed, shown

_DIMENSIONS = {name: dimension for name, (_, dimension) in STIFFNESSES.items()}
_DIMENSIONS |= {"h": dim.LENGTH, "diametro": dim.LENGTH, "alfa": dim.EXPANSION}
PROPERTIES = (*_DIMENSIONS, "rectangulo")
_USUAL = {"h": 0.4, "diametro": 0.1, "EA": 1.4e6}
_LARGEST_ALPHA = 1e-3
_ABOUT_Z = {"I": "Iz", "EI": "EIz"}


@dataclass
class Properties:
    """The values that one table gives, with those that its shape implies."""

    place: Placed
    typed: dict[str, Num] = field(default_factory=dict)
    implied: dict[str, Num] = field(default_factory=dict)
    rectangle: tuple[Num, Num] | None = None

    def get(self, *keys: str) -> Num | None:
        return next((source[key] for source in (self.typed, self.implied) for key in keys if key in source), None)


class _Stiffness(NamedTuple):
    """A product, its modulus and its geometric factor. Each goes by the first of its names that is given."""

    names: tuple[str, ...]
    modulus: str
    factors: tuple[str, ...]


_BENDING = _Stiffness(("EIz", "EI"), "E", ("Iz", "I"))
_SIDE_BENDING = _Stiffness(("EIy", "EI"), "E", ("Iy", "I"))
_AXIAL = _Stiffness(("EA",), "E", ("A",))
_TORSION = _Stiffness(("GJ",), "G", ("J",))


def read_properties(fields: Fields, scope: Scope) -> Properties:
    result = Properties(fields.value)
    stiffnesses = {name: value for name, value in scope.section.items() if name in STIFFNESSES}
    for key in fields.among(_DIMENSIONS):
        names = stiffnesses | ({key: scope.section[key]} if key in scope.section else {})
        value = scope.number(fields[key], key, _DIMENSIONS[key], _USUAL.get(key), names)
        scope.require(value, fields[key], f"«{key}» debe ser mayor que cero, y es {shown(fields[key])}.")
        if key == "alfa" and not value.symbols and float(value) > _LARGEST_ALPHA:
            scope.warn(fields[key], f"«alfa» se ha leído como {plain(value)}, que es enorme: el del acero es 1.2e-5.")
        result.typed[key] = value
    if "rectangulo" in fields:
        if "diametro" in fields:
            raise fields["diametro"].error("Una sección no puede tener a la vez «rectangulo» y «diametro». Deja uno.")
        b, h = result.rectangle = _rectangle(fields, scope)
        result.implied = {"A": b * h, "Iz": b * h**3 / 12, "Iy": h * b**3 / 12, "h": h}
    elif d := result.typed.get("diametro"):
        result.implied = {"A": PI * d**2 / 4, "I": PI * d**4 / 64, "h": d}
    return result


def _rectangle(fields: Fields, scope: Scope) -> tuple[Num, Num]:
    value = fields["rectangulo"]
    sides = [scope.number(side, "rectangulo", dim.LENGTH, 0.3) for side in numbers(value, 2, "rectangulo", scope)]
    if len(sides) != 2:
        raise value.error("«rectangulo» lleva el ancho y el canto, como en «rectangulo: [20 cm, 30 cm]».")
    for side in sides:
        scope.require(side, value, "Los lados de «rectangulo» deben ser mayores que cero.")
    return sides[0], sides[1]


class Sections:
    """Builds each bar's section on top of the common one."""

    def __init__(self, fields: Fields, kind: Kind, scope: Scope) -> None:
        self.kind = kind
        self.scope = scope
        self.common = read_properties(fields, scope)
        self._built: dict[tuple[bool, bool], Section] = {}
        scope.section = self._nameable()

    def _nameable(self) -> dict[str, Num]:
        """What `EI`, `I` or `A` mean in the rest of the file."""
        names = self.common.implied | self.common.typed
        for bare, about_z in _ABOUT_Z.items():
            if value := self.common.get(bare, about_z):
                names[bare] = value
        for stiffness in (_BENDING, _SIDE_BENDING, _AXIAL, _TORSION):
            modulus, factor = self.common.get(stiffness.modulus), self.common.get(*stiffness.factors)
            product = self.common.get(*stiffness.names)
            if not product and (modulus or factor):
                product = self._product(stiffness, modulus, factor)
            if product:
                names = dict.fromkeys(stiffness.names, product) | names
            if factor:
                names.setdefault(stiffness.factors[0], factor)
        return names

    def gives_area(self, own: Properties) -> bool:
        return any(level.get("EA", "A") for level in (own, self.common))

    def section(self, own: Properties, *, bends: bool, stretches: bool) -> Section:
        if own.typed or own.implied:
            return self._section(own, bends, stretches)
        if (bends, stretches) not in self._built:
            self._built[bends, stretches] = self._section(own, bends, stretches)
        return self._built[bends, stretches]

    def _section(self, own: Properties, bends: bool, stretches: bool) -> Section:
        nothing = None, None, None
        twists = bends and not self.kind.is_plane
        EI, E, I = self._stiffness(_BENDING, own) if bends else nothing
        EIy, Ey, Iy = self._stiffness(_SIDE_BENDING, own) if bends and self.kind is Kind.SPACE_FRAME else nothing
        EA, Ea, A = self._stiffness(_AXIAL, own) if stretches else nothing
        GJ, G, J = self._stiffness(_TORSION, own) if twists else nothing
        if "E" in own.typed and (EI or EA) and not (E or Ey or Ea) and not own.get("EI", "EIz", "EA"):
            raise own.place.error("La «E» de esta barra no cambia la rigidez que hereda: da también su «I» o su «A».")
        shape = own if own.implied else self.common
        is_shaped = (I and I is shape.implied.get("Iz", shape.implied.get("I"))) or (A and A is shape.implied.get("A"))
        return Section(
            EI, EIy, EA, GJ, E or Ey or Ea, G, I, Iy, A, J,
            rectangle=shape.rectangle if is_shaped else None,
            diameter=shape.typed.get("diametro") if is_shaped else None,
            depth=own.get("h") or self.common.get("h"),
            alpha=own.get("alfa") or self.common.get("alfa"),
        )  # fmt: skip

    def _stiffness(self, stiffness: _Stiffness, own: Properties) -> tuple[Num, Num | None, Num | None]:
        """The product and, where it was worked out from them, its two factors."""
        name, common = stiffness.names[-1], self.common
        modulus = own.get(stiffness.modulus) or common.get(stiffness.modulus)
        factor = own.get(*stiffness.factors) or common.get(*stiffness.factors)
        overridden = own.get(*stiffness.factors) or (factor and own.get(stiffness.modulus))
        for level in (own,) if overridden else (own, common):
            if product := level.get(*stiffness.names):
                self._check_agreement(stiffness, level, product)
                return self._merged(product), None, None
        if not modulus and not factor:
            return self._merged(self.scope.value_of(name, Datum(name, None))), None, None
        if not modulus and not self.scope.defines(stiffness.modulus) and self._has_products(stiffness, own):
            raise (own if overridden else common).place.error(
                f"Falta «{stiffness.modulus}» para obtener {name} a partir de {stiffness.factors[-1]}. "
                f"Añade «{stiffness.modulus}», o da directamente «{name}» (por ejemplo, «{name}: 2*{name}»)."
            )
        product = self._product(stiffness, modulus, factor)
        if name in product.symbols:
            return product, None, None
        return product, modulus or self._letter(stiffness.modulus), factor or self._letter(stiffness.factors[-1])

    def _has_products(self, stiffness: _Stiffness, own: Properties) -> bool:
        """Whether the file gives as products the stiffnesses that share this modulus, which then cannot be a letter."""
        products = [
            value
            for level in (own, self.common)
            for key, value in level.typed.items()
            if key != stiffness.modulus and key.startswith(stiffness.modulus)
        ]
        return bool(self.common.get(*stiffness.names)) or any(not value.symbols for value in products)

    def _check_agreement(self, stiffness: _Stiffness, level: Properties, product: Num) -> None:
        modulus = level.typed.get(stiffness.modulus)
        factor = next((level.typed[key] for key in stiffness.factors if key in level.typed), None)
        if modulus and factor and abs(float(modulus * factor / product) - 1) > 1e-3:
            raise level.place.error(
                f"«{stiffness.names[-1]}» no es el producto de «{stiffness.modulus}» por «{stiffness.factors[-1]}». "
                "Da el producto o sus factores, no las dos cosas."
            )

    def _letter(self, name: str) -> Num:
        return self.scope.value_of(name, Datum(name, None))

    def _product(self, stiffness: _Stiffness, modulus: Num | None, factor: Num | None) -> Num:
        modulus = modulus or self._letter(stiffness.modulus)
        return self._merged(modulus * (factor or self._letter(stiffness.factors[-1])))

    def _merged(self, value: Num) -> Num:
        """Write E·I as the one letter EI, so that it cancels with the EI of other bars."""
        for name in ("EI", "EIy", "EIz", "EA", "GJ"):
            letters = {name[0], name[1:]}
            if letters <= value.symbols:
                rest = value / (self.scope.symbols[name[0]] * self.scope.symbols[name[1:]])
                if not letters & rest.symbols:
                    return rest * self.scope.letter(name, Datum(name, None))
        return value
