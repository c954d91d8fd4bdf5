"""The movements that can be asked for."""

from collections.abc import Iterator

from ...mechanics import notation
from ...model import Exercise, X
from ..question import Result


def offered(exercise: Exercise, state: str, typed: str) -> Iterator[Result]:
    structure, kind = exercise.structure, exercise.structure.kind
    for node in structure.nodes:
        held = structure.supports[node].held if node in structure.supports else ()
        for d in kind.directions:
            if d < 3 or not structure.is_hinge(node):
                path, name = ("desplazamientos", node, kind.movement_key(d)), notation.result_name(structure, node, d)
                is_obvious = d in held or (d == X and structure.is_beam)
                unit, sense = notation.movement_unit(d), structure.convention.of_movement(d)
                yield Result(state, "desplazamientos", path, name, unit, "", node, 0, d, is_obvious, sense)


def obstacle(exercise: Exercise, result: Result) -> str | None:
    return None
