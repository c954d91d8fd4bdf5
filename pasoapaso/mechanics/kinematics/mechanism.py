"""Structures that move without deforming: how they move and what would hold them."""

from __future__ import annotations

import math
from itertools import combinations

from ...algebra import linear
from ...algebra.number import ZERO, Num
from ...algebra.symbolic import sampled
from ...base.spanish import listing
from ...errors import ErrorDeEjercicio
from ...model import RX, Bar, Kind, Structure, Vector
from ..bars.local_axes import local_frame
from .degree import Degree
from .links import cross

Mode = dict[str, Vector]  # six components by node
Motion = dict[str, tuple[float, ...]]  # the same, to be drawn
_NAMED_NODES = 8
_AXES = "XYZ"


class Mechanism(ErrorDeEjercicio):
    """`motion` is one way in which the structure moves."""

    motion: Motion


def free_modes(degree: Degree) -> list[Mode]:
    """The ways in which it moves, at the symbols' sample values. A hinge that only spins is not one."""
    rows = [{column: sampled(value) for column, value in row.items()} for row in degree.links.values()]
    keys, nodes = list(degree.columns), degree.structure.nodes

    def is_real(mode: linear.Row) -> bool:
        return any(keys[column][1] < 3 or not degree.structure.is_hinge(keys[column][0]) for column in mode)

    return [
        {node: tuple(mode.get(degree.columns.get((node, d), -1), ZERO) for d in range(6)) for node in nodes}
        for mode in filter(is_real, linear.null_space(rows, len(keys)).values())
    ]


def sampled_axes(kind: Kind, bar: Bar) -> list[Vector]:
    return [tuple(sampled(cosine.value) for cosine in axis) for axis in local_frame(kind, bar)]


def motion_on(kind: Kind, bar: Bar, mode: Mode, at: Num) -> Vector:
    """How a section moves with its bar, which does not deform."""
    (first, last), axis = (mode[node] for node in bar.nodes), sampled_axes(kind, bar)[0]
    slope = tuple((b - a) / sampled(bar.length) for a, b in zip(first[:RX], last))
    twist = linear.dot(axis, first[RX:])
    turn = (bend + twist * cosine for bend, cosine in zip(cross(axis, slope), axis))
    return (*(start + rate * sampled(at) for start, rate in zip(first, slope)), *turn)


def mechanism_error(degree: Degree, mode: Mode) -> Mechanism:
    structure, motion = degree.structure, {node: tuple(map(float, vector)) for node, vector in mode.items()}
    message = f"La estructura es un mecanismo: {who_moves(structure, mode)} sin que se deforme ninguna barra."
    if degree.count.value >= 0:
        message += " Tiene vínculos suficientes en número, pero mal colocados."
    if degree.mechanisms > 1:
        message += f" Tiene {degree.mechanisms} movimientos libres, y hace falta un vínculo más por cada uno."
    error = Mechanism(f"{message} Para impedir ese movimiento, {', o '.join(_remedies(structure, motion))}.")
    error.motion = motion
    return error


def who_moves(structure: Structure, mode: Mode) -> str:
    """«los nudos A y B pueden desplazarse en horizontal»."""
    directions = {d for vector in mode.values() for d in range(3) if vector[d]}
    nodes = [node for node, vector in mode.items() if any(vector[:3] if directions else vector[3:])]
    shown = nodes if len(nodes) <= _NAMED_NODES else [*nodes[:_NAMED_NODES], f"{len(nodes) - _NAMED_NODES} más"]
    subject = f"el nudo {nodes[0]} puede" if len(nodes) == 1 else f"los nudos {listing(shown)} pueden"
    if len(directions) != 1:
        return f"{subject} {'desplazarse' if directions else 'girar'}"
    return f"{subject} desplazarse {'en ' * structure.kind.is_plane}{_sense(structure.kind, *directions)}"


def movement_name(kind: Kind, direction: int) -> str:
    """«el desplazamiento horizontal»."""
    if direction > 2:
        return "el giro" + f" alrededor de {_AXES[direction - 3]}" * (not kind.is_plane)
    return f"el desplazamiento {_sense(kind, direction)}"


def _sense(kind: Kind, direction: int) -> str:
    return ("horizontal", "vertical")[direction] if kind.is_plane else f"según {_AXES[direction]}"


def _remedies(structure: Structure, motion: Motion) -> list[str]:
    directions = range(3) if any(any(vector[:3]) for vector in motion.values()) else range(3, 6)
    moves = [(node, d) for node in motion for d in directions if motion[node][d]]
    node, direction = max(moves, key=lambda m: (m[0] in structure.supports, round(abs(motion[m[0]][m[1]]), 9)))
    remedies = [f"pon en {node} un apoyo que impida {movement_name(structure.kind, direction)}"]
    if structure.kind.is_truss and (pair := _brace(structure, motion)):
        remedies.append(f"añade una barra entre {pair[0]} y {pair[1]}")
    elif structure.kind is Kind.FRAME and (hinge := _opening_hinge(structure, motion)):
        remedies.append(f"quita la rótula de {hinge}")
    return remedies


def _brace(structure: Structure, motion: Motion) -> tuple[str, str] | None:
    """The closest two nodes that the motion draws apart."""
    places = {name: [float(c) for c in node.position] for name, node in structure.nodes.items()}
    size = max(abs(c) for vector in motion.values() for c in vector[:3])
    found = []
    for a, b in combinations(places, 2):
        distance = math.dist(places[a], places[b])
        parting = sum((q - p) * (v - u) for p, q, u, v in zip(places[a], places[b], motion[a], motion[b]))
        if abs(parting) > 1e-6 * size * distance:
            found.append((distance, a, b))
    return min(found)[1:] if found else None


def _opening_hinge(structure: Structure, motion: Motion) -> str | None:
    """A hinge between bars that the motion turns by different angles."""
    turns = {}
    for bar in structure.bars.values():
        dx, dy = (b - a for a, b in zip(motion[bar.start.name][:2], motion[bar.end.name]))
        turns[bar.name] = (dy * float(bar.cos) - dx * float(bar.sin)) / float(bar.length)
    size = max(map(abs, turns.values()))
    for node, ends in structure.ends_at.items():
        found = [turns[bar.name] for bar, _ in ends if not bar.axial_only]
        if found and max(found) - min(found) > 1e-6 * size:
            return node
    return None
