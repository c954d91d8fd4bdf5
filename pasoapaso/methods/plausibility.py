"""Results that are right for the data, but say that the data are wrong."""

import math
from collections.abc import Iterator, Sequence

from ..base.spanish import listing
from ..mechanics.analysis import Analysis
from ..model import Bar, LoadState, Structure, X

_SLICES = 15


def size_warning(analysis: Analysis) -> list[str]:
    excess = None if analysis.exercise.symbols else next(_excessive_movements(analysis), None)
    if excess is None:
        return []
    return [
        f"Los movimientos son enormes: {excess}, y el cálculo supone que son pequeños. Lo más probable es que alguna "
        "rigidez o alguna carga esté en otras unidades. Si las rigideces son solo valores relativos, los esfuerzos "
        "debidos a las cargas siguen siendo válidos."
    ]


def cable_warnings(analysis: Analysis) -> Iterator[str]:
    """With combinations, those are what the structure really carries."""
    from ..check import reference

    exercise, cables = analysis.exercise, [bar for bar in analysis.structure.bars.values() if bar.is_cable]
    for cable in cables:
        states = exercise.combinations or exercise.states
        slack = [state.name for state in states if reference(exercise, state).ends[cable.name][1][X] < 0]
        if slack:
            where = f" en {listing(slack)}" * (len(analysis.states) > 1)
            yield (
                f"El cable {cable.name} sale comprimido{where}, y un cable no puede empujar: se aflojaría. Esta "
                "solución lo trata como una biela. Para ver qué pasa de verdad, quítalo y resuelve otra vez."
            )


def _excessive_movements(analysis: Analysis) -> Iterator[str]:
    from ..check import reference

    sides = zip(*([float(side) for side in node.position] for node in analysis.structure.nodes.values()))
    size = math.hypot(*(max(side) - min(side) for side in sides))
    for state in analysis.states:
        solved = reference(analysis.exercise, state)
        for node, movement in solved.movements.items():
            if math.hypot(*movement[:3]) > size / 10:
                yield f"el nudo {node} se desplaza más de la décima parte del tamaño de la estructura"
            elif math.hypot(*movement[3:]) > math.radians(15) and not analysis.structure.is_hinge(node):
                yield f"el nudo {node} gira más de 15°"
        for name, bar in analysis.structure.bars.items():
            if _sag(analysis.structure, bar, state, solved.ends[name][0]) > float(bar.length) / 10:
                yield f"la flecha de la barra {name} pasa de la décima parte de su longitud"


def _sag(structure: Structure, bar: Bar, state: LoadState, first_end: Sequence[float]) -> float:
    """Roughly how far it bends off its chord. With no loads of its own it could not, unless its ends turned a lot."""
    import numpy as np

    from ..check.bars import Member

    loads, section = state.on_bar(bar.name), bar.section
    if not loads or section.EI is None or bar.axial_only:
        return 0.0
    member = Member(bar, structure.kind.is_plane)
    length, places = member.length, (np.arange(_SLICES) + 0.5) / _SLICES
    moments = np.array([member.section_forces(loads, np.array(first_end), length * x)[4:] for x in places])
    curvatures = moments / (float(section.EIy or section.EI), float(section.EI))
    free = dict(zip((mode.name for mode in member.modes), member.free_deformation(loads)))
    curvatures[:, 1] -= free["arc z"] / length
    # A slice that turns by one moves each point as a unit load there would bend a simply supported bar.
    influence = np.minimum.outer(places, places) * (1 - np.maximum.outer(places, places))
    return float(np.hypot(*(influence @ curvatures).T).max() * length**2 / _SLICES)
