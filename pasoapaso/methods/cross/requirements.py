"""Why the Cross method cannot solve an exercise, if it cannot."""

from __future__ import annotations

from ...algebra.number import Num
from ...algebra.symbolic import has_divisor
from ...base.spanish import listing
from ...mechanics.analysis import Analysis
from ...mechanics.equilibrium.restrained import restrain
from ...mechanics.kinematics.rigid_bodies import RigidBody
from ...mechanics.kinematics.translation import turns_in, unit_translation
from ...model import RZ, Kind
from ...steps.line import UNITY
from .columns import Layout, layout_of
from .phases import starting_moments, sway_moments
from .precision import largest_by_factor

MAX_SWAYS = 40
MAX_LOAD_FACTORS = 4  # products of letters in one state's moments: each takes a table
_NAMED = 4  # bars or nodes in a message


def obstacle(analysis: Analysis) -> str | None:
    """Why the method does not apply, or None."""
    structure, sway = analysis.structure, analysis.sway
    if structure.kind.is_truss or all(bar.axial_only for bar in structure.bars.values()):
        return "reparte momentos entre barras que trabajan a flexión, y en una armadura solo hay axiles"
    if structure.kind is not Kind.FRAME:
        return "solo sirve para vigas y pórticos planos cargados en su plano"
    if deformable := [name for name, bar in sway.bars.items() if not bar.is_rigid]:
        subject = (
            f"la barra {deformable[0]} se deforma"
            if len(deformable) == 1
            else f"las barras {_some(deformable)} se deforman"
        )
        return f"supone que las barras no cambian de longitud, y {subject} a axil"
    if sprung := [node for node, support in structure.supports.items() if any(d < 3 for d in support.springs)]:
        return f"solo admite muelles de giro, y hay un muelle de traslación en {_some(sprung)}"
    if turned := [body for body in sway.bodies if _turns_something(analysis, body)]:
        names = [bar.name for body in turned for bar in body.bars]
        subject = f"la barra rígida {names[0]} gira" if len(names) == 1 else f"las barras rígidas {_some(names)} giran"
        return f"solo admite barras rígidas que no giren, y {subject} al desplazarse los nudos"
    if springs := [node for node in sway.carried if RZ in getattr(structure.supports.get(node), "springs", ())]:
        return f"no admite un muelle de giro en un nudo de una barra rígida, y lo hay en {_some(springs)}"
    if len(sway.modes) > MAX_SWAYS:
        return f"necesita una tabla por cada traslación: aquí hay {len(sway.modes)}, y el límite es {MAX_SWAYS}"
    return _letters_obstacle(analysis) if analysis.exercise.symbols else None


def _turns_something(analysis: Analysis, body: RigidBody) -> bool:
    """Whether a sway turns it, unless it is a bare link whose turning bends no bar and makes no load work."""
    sway = analysis.sway
    if not any(turns_in(body, mode.moves) for mode in sway.modes):
        return False
    joined = (bar for node in body.nodes for bar, end in sway.structure.ends_at[node] if not bar.hinges[end])
    couples = (force[RZ] for s in analysis.states for node, force in s.node_forces.items() if node in body.nodes)
    is_loaded = any(state.forces_on(bar.name) for state in analysis.states for bar in body.bars)
    return is_loaded or any(couples) or any(bar not in body.bars for bar in joined)


def _letters_obstacle(analysis: Analysis) -> str | None:
    """A table is worked in numbers, so letters must cancel or come out as a common factor."""
    layout = layout_of(analysis)
    if not layout.turning:
        return None
    for node, positions in layout.turning.items():
        if letters := _uncancelled([layout.columns[p].stiffness.value for p in positions]):
            return f"se trabaja con números, y los coeficientes de reparto del nudo {node} dependen de {letters}"
    if letters := _sway_letters(layout):
        return f"se trabaja con números, y la proporción entre los momentos de una traslación depende de {letters}"
    for state in analysis.states:
        fixed, applied = starting_moments(layout, restrain(layout.joints, state))
        moments = [moment.value for moment in (*fixed, *applied.values())]
        if any(map(has_divisor, moments)) or len(largest_by_factor(moments)) > MAX_LOAD_FACTORS:
            return (
                f"se trabaja con números, y las letras de los momentos de empotramiento ({_letters(moments)}) "
                f"no se pueden sacar como factor común en {MAX_LOAD_FACTORS} tablas o menos"
            )
    return None


def _sway_letters(layout: Layout) -> str:
    sway = layout.joints.sway
    for mode in sway.modes:
        translation = unit_translation(sway, mode)
        moments = sway_moments(layout.joints, translation, UNITY)
        turns = [translation.drifts[name].value / sway.bars[name].length for name, _ in moments]
        if letters := _uncancelled([moment.value for moment in moments.values()]) or _uncancelled(turns):
            return letters
    return ""


def _uncancelled(values: list[Num]) -> str:
    """The letters on which the ratios between these values depend."""
    values = [value for value in values if value]
    return _letters([value / values[0] for value in values[1:]])


def _letters(values: list[Num]) -> str:
    return listing(sorted({letter for value in values for letter in value.symbols}))


def _some(names: list[str]) -> str:
    return listing(names if len(names) <= _NAMED + 1 else [*names[:_NAMED], f"{len(names) - _NAMED} más"])
