"""Nodes and their coordinates."""

import re

from ...algebra import dimension as dim
from ...algebra.number import ZERO
from ...model import Kind, Node
from .. import limits
from ..quantities.lists import numbers
from ..quantities.scope import Scope
from ..syntax.fields import Fields, named
from ..syntax.tree import Listing, Scalar, Table, Value, shown

_COORDINATES = {Kind.GRID: "xz", Kind.SPACE_TRUSS: "xyz", Kind.SPACE_FRAME: "xyz"}


def listed_nodes(top: Fields) -> list[tuple[Scalar, Value]]:
    """Each one's name and coordinates."""
    return named(top.need("nudos", "{A: [0, 0], B: [6, 0]}"), "nudos", limits.NODES, name_key="nombre")


def read_nodes(top: Fields, kind: Kind, scope: Scope) -> dict[str, Node]:
    entries = listed_nodes(top)
    nodes = {key.text: _node(key, value, kind, scope) for key, value in entries}
    _warn_of_lone_commas(entries, scope)
    return nodes


def coordinates(name: str, value: Value, kind: Kind, scope: Scope) -> dict[str, Value]:
    """What is typed for each axis."""
    axes = _COORDINATES.get(kind, "xy")
    if isinstance(value, Table):
        return Fields(value, tuple(axes), f"el nudo {shown(name)}")
    typed = numbers(value, len(axes), name, scope)
    if len(typed) != len(axes) and not (kind.is_plane and len(typed) == 1):
        in_space = " Para una estructura espacial, escribe «tipo: portico3d» o «tipo: armadura3d»."
        raise value.error(
            f"El nudo {shown(name)} necesita {len(axes)} coordenadas, [{', '.join(axes)}], y tiene {len(typed)}."
            + in_space * (len(typed) == 3)
        )
    return dict(zip(axes, typed))


def _node(key: Scalar, value: Value, kind: Kind, scope: Scope) -> Node:
    typed = coordinates(key.text, value, kind, scope)
    x, y, z = (scope.number(typed[a], f"{a} de {key.text}", dim.LENGTH) if a in typed else ZERO for a in "xyz")
    return Node(key.text, x, y, z, key.line)


def _warn_of_lone_commas(entries: list[tuple[Scalar, Value]], scope: Scope) -> None:
    """`2,5` is one number and `[2,5]` is two: say so where the other nodes suggest the other reading."""
    bare = [(k, v) for k, v in entries if isinstance(v, Scalar) and re.fullmatch(r"-?\d+,\d+", v.text)]
    pairs = [(k, v) for k, v in entries if isinstance(v, Listing) and len(v.items) == 2]
    if bare and (pairs or (len(bare) == len(entries) and any(v.text.endswith(",0") for _, v in bare))):
        key, value = bare[-1]
        scope.warn(key, f"{shown(value)} se ha leído como x = {value.text}; dos coordenadas van entre corchetes.")
    if any(isinstance(value, Listing) and len(value.items) == 1 for _, value in entries):
        for key, pair in pairs:
            x, y = pair.items
            if isinstance(x, Scalar) and isinstance(y, Scalar) and y.glued:
                both = f"x = {x.text}, y = {y.text}; si es x = {x.text},{y.text}, escribe [{x.text}.{y.text}]"
                scope.warn(key, f"el nudo {key.text} se ha leído como {both}.")
