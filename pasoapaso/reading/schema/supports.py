"""Supports and springs."""

from collections.abc import Mapping

from ...algebra import dimension as dim
from ...algebra.number import ZERO, Num
from ...model import RX, RY, RZ, Kind, Node, Support, X, Y, Z
from .. import limits
from ..quantities.scope import Scope
from ..syntax.fields import Fields, items, keyword, named, reference
from ..syntax.tree import Scalar, Table, Value, shown

TYPES = {
    "empotrado": {X, Y, Z, RX, RY, RZ},
    "articulado": {X, Y, Z},
    "rodillo": {Y},
    "deslizadera": {Y, RX, RY, RZ},
}
PLANE_SUPPORT_KEYS = ("tipo", "impide", "angulo", "kx", "ky", "kgiro")


def direction_words(kind: Kind) -> dict[str, int]:
    """`x`, `y`, `giro`…, as `impide` and the springs name them."""
    return {kind.movement_key(direction).removeprefix("d"): direction for direction in kind.directions}


def read_supports(value: Value, kind: Kind, nodes: Mapping[str, Node], scope: Scope) -> dict[str, Support]:
    return {
        reference(key, nodes, "El nudo"): _support(key, item, kind, scope)
        for key, item in named(value, "apoyos", limits.NODES)
    }


def _support(key: Scalar, value: Value, kind: Kind, scope: Scope) -> Support:
    if not isinstance(value, Table):
        held = TYPES[keyword(value, tuple(TYPES), f"apoyo {key.text}")]
        return Support(key.text, frozenset(held.intersection(kind.directions)), line=key.line)
    words = direction_words(kind)
    fields = Fields(value, ("tipo", "impide", "angulo", *(f"k{word}" for word in words)), f"el apoyo {shown(key)}")
    held = _held(fields, kind)
    springs = {
        direction: _spring(fields, f"k{word}", direction, held, scope)
        for word, direction in words.items()
        if f"k{word}" in fields
    }
    if not held and not springs:
        raise value.error(f"El apoyo {shown(key)} no sujeta nada. Dale un «tipo», un «impide» o un muelle, o bórralo.")
    angle = scope.number(fields["angulo"], "angulo", dim.DEGREES) if "angulo" in fields else ZERO
    if angle and kind is Kind.GRID:
        raise fields["angulo"].error("Los apoyos de un emparrillado no se pueden inclinar. Quita «angulo».")
    return Support(key.text, frozenset(held), springs, angle, line=key.line)


def _held(fields: Fields, kind: Kind) -> set[int]:
    held: set[int] = set()
    if "tipo" in fields:
        held = TYPES.get(keyword(fields["tipo"], (*TYPES, "muelle"), "tipo"), held).intersection(kind.directions)
    if "impide" in fields:
        if held:
            raise fields["impide"].error("Un apoyo se da con «tipo» o con «impide», no con los dos. Deja uno.")
        # A plain support is often written for every direction, though a grid or a truss lacks some.
        words = direction_words(Kind.FRAME if kind.is_plane else Kind.SPACE_FRAME)
        named_directions = {words[keyword(item, tuple(words), "impide")] for item in items(fields["impide"])}
        held = named_directions.intersection(kind.directions)
    return held


def _spring(fields: Fields, key: str, direction: int, held: set[int], scope: Scope) -> Num:
    value = fields[key]
    if direction in held:
        raise value.error(
            f"El muelle «{key}» está en una dirección que el apoyo ya impide. Quita el muelle o cambia el apoyo."
        )
    stiffness = scope.number(value, key, dim.PER_LENGTH if direction < RX else dim.MOMENT, usual=5000)
    scope.require(stiffness, value, f"«{key}» debe ser mayor que cero. Si no hay muelle, quita la clave.")
    return stiffness
