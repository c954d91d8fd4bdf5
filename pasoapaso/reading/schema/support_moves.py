"""The movement imposed on a support: in its own axes or, where those cannot be meant, in the global ones."""

from collections.abc import Mapping

from ...algebra import dimension as dim
from ...algebra.linear import dot
from ...algebra.number import ZERO, Num
from ...algebra.text import plain
from ...model import RX, RY, Kind, Support, Vector, X, Y
from ..quantities.scope import Scope
from ..syntax.fields import scalar
from ..syntax.tree import shown
from ..syntax.words import listed
from .load_fields import LoadFields

USUAL_MOVEMENT = 0.01  # m
_TURNED_PAIRS = (X, Y), (RX, RY)  # the directions that a support's angle changes


def read_movement(fields: LoadFields, support: Support, kind: Kind, scope: Scope) -> Vector:
    """Its six components in the support's axes."""
    directions = {kind.movement_key(direction): direction for direction in kind.directions}
    typed = [ZERO] * 6
    for key in fields.among(directions):
        dimension, usual = (dim.LENGTH, USUAL_MOVEMENT) if directions[key] < RX else (dim.ROTATION, None)
        typed[directions[key]] = scope.number(fields[key], key, dimension, usual) * fields.sign(key)
    movement = dict(enumerate(typed))
    for pair in _TURNED_PAIRS:
        if not _is_held(support, {direction: typed[direction] for direction in pair}):
            from_global = {direction: dot(support.axis(direction), typed) for direction in pair}
            movement |= from_global if _is_held(support, from_global) else {}
    if not _is_held(support, movement):
        ways = {direction: _typed_as(support, direction) for direction in sorted(support.held)}
        free = [key for key, direction in directions.items() if typed[direction] and direction not in ways.values()]
        raise fields[free[0]].error(
            f"El apoyo {shown(support.node)} deja libre «{free[0]}», así que no se le puede imponer ese movimiento. "
            f"{_advice(support, kind, ways)}."
        )
    if "asiento" in fields:
        movement = {
            d: value + settled for (d, value), settled in zip(movement.items(), _settled(fields, support, scope))
        }
    return tuple(movement.values())


def _settled(fields: LoadFields, support: Support, scope: Scope) -> Vector:
    """The ground sinks, and the support follows it in the directions that it holds."""
    typed = scalar(fields["asiento"], "asiento")
    depth = scope.number(typed, "asiento", dim.LENGTH, USUAL_MOVEMENT)
    if "dy" in fields:
        raise typed.error("«asiento» y «dy» son el mismo movimiento. Deja solo uno.")
    if depth.sign() < 0:
        size = typed.text.lstrip("-− ")
        raise typed.error(
            f"No se sabe si un asiento negativo baja o sube. Escribe «asiento: {size}» si el apoyo baja, o "
            f"«dy: {size}» si sube."
        )
    shares = [support.axis(direction)[Y] if direction in support.held else ZERO for direction in range(6)]
    if not any(shares):
        raise typed.error(
            f"El apoyo {shown(support.node)} no impide el desplazamiento vertical, así que no se le puede imponer "
            "un asiento."
        )
    return tuple(-depth * share for share in shares)


def _is_held(support: Support, movement: Mapping[int, Num]) -> bool:
    return all(direction in support.held for direction, value in movement.items() if value)


def _typed_as(support: Support, direction: int) -> int:
    """The global direction that a held one lies along, if its key is read that way; else itself."""
    along, *others = (other for other, cosine in enumerate(support.axis(direction)) if cosine)
    return direction if others or along in support.held else along


def _advice(support: Support, kind: Kind, ways: Mapping[int, int]) -> str:
    if not ways:
        return "Sus muelles no impiden ninguno"
    advice = f"Solo puede imponerse {listed([kind.movement_key(way) for way in ways.values()], 'o')}"
    own = [kind.movement_key(way) for direction, way in ways.items() if way == direction and way % 3 < 2]
    if not (support.angle and own):
        return advice
    degrees = plain(support.angle, given=True) + "°" * (not support.angle.symbols)
    return (
        f"{advice}. Ten en cuenta que {listed(own)} {'va' if len(own) == 1 else 'van'} en los ejes del apoyo, "
        f"que son los globales girados {degrees} en sentido antihorario"
    )
