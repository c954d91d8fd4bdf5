"""Results that are right for the data, but say that the data are wrong."""

import math
from collections.abc import Iterator

from ..mechanics.analysis import Analysis


def size_warning(analysis: Analysis) -> list[str]:
    excess = None if analysis.exercise.symbols else next(_excessive_movements(analysis), None)
    if excess is None:
        return []
    return [
        f"Los movimientos son enormes: {excess}, y el cálculo supone que son pequeños. Lo más probable es que alguna "
        "rigidez o alguna carga esté en otras unidades. Si las rigideces son solo valores relativos, los esfuerzos "
        "debidos a las cargas siguen siendo válidos."
    ]


def _excessive_movements(analysis: Analysis) -> Iterator[str]:
    from ..check import reference

    sides = zip(*([float(side) for side in node.position] for node in analysis.structure.nodes.values()))
    size = math.hypot(*(max(side) - min(side) for side in sides))
    for state in analysis.states:
        for node, movement in reference(analysis.exercise, state).movements.items():
            if math.hypot(*movement[:3]) > size / 10:
                yield f"el nudo {node} se desplaza más de la décima parte del tamaño de la estructura"
            elif math.hypot(*movement[3:]) > math.radians(15) and not analysis.structure.is_hinge(node):
                yield f"el nudo {node} gira más de 15°"
