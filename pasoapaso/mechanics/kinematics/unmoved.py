"""A mechanism that its loads do not move, held by supports that are assumed and do not react."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...algebra import linear
from ...algebra.number import ZERO, Num
from ...algebra.symbolic import sampled
from ...base.spanish import listing
from ...model import RX, Bar, Exercise, Kind, LoadState, Structure, Support, Vector, X, Y
from ..bars.span_loads import span_loads
from .degree import Degree
from .links import cross
from .mechanism import Mode, free_modes, mechanism_error, motion_on, movement_name, sampled_axes, who_moves

_NO_WORK = 1e-11  # of the largest load times the largest movement


def _has_moving_loads(exercise: Exercise) -> bool:
    return bool(exercise.train) or any("influencia" in asked.text.lower() for asked in exercise.questions)


def _moved_mode(exercise: Exercise, modes: Sequence[Mode]) -> Mode | None:
    """One that some load, standing or moving, would set going."""
    structure = exercise.structure
    for mode in modes:
        if any(_does_work(structure, state, mode) for state in exercise.states):
            return mode
        if _has_moving_loads(exercise) and any(vector[Y] for vector in mode.values()):
            return mode
    return None


def held(exercise: Exercise, degree: Degree) -> tuple[Degree, str]:
    """With its assumed supports, and a note that names the free movement. Refuses a mechanism that would move."""
    structure, modes = exercise.structure, free_modes(degree)
    rolls = _rolls(exercise, degree)
    # With no loads at all, a mechanism is a mistake or an unfinished drawing.
    is_loaded = _has_moving_loads(exercise) or any(state.has_forces for state in exercise.states)
    if (moved := _moved_mode(exercise, modes)) or not (rolls or is_loaded):
        raise mechanism_error(degree, moved or modes[0])
    candidates = list(_restraints(structure))
    rows = [_blocked(support, direction, modes) for support, direction in candidates]
    chosen = [candidates[position] for position in linear.independent(rows)]
    supports = dict(structure.supports)
    for support, direction in chosen:
        own = supports.get(support.node, support)
        supports[own.node] = replace(own, held=own.held | {direction}, assumed=own.assumed | {direction})
    result = Degree(replace(structure, supports=supports))
    if result.mechanisms:
        raise mechanism_error(degree, modes[0])
    return result, _rolling_note(chosen[0][0].node) if rolls else _note(structure, modes, chosen)


def _rolls(exercise: Exercise, degree: Degree) -> bool:
    """Whether it is a straight beam that can only slide along itself, with no load that way."""
    structure = exercise.structure
    bars = list(structure.bars.values())
    axis = bars[0].span
    if structure.kind is not Kind.FRAME or degree.mechanisms != 1 or degree.pieces != 1 or not structure.supports:
        return False
    if any(any(cross(axis, bar.span)) for bar in bars):
        return False
    if any(linear.dot(axis, s.axis(d)) for s in structure.supports.values() for d in s.acting):
        return False
    pushes = (linear.dot(axis, force) for state in exercise.states for force in state.node_forces.values())
    along = (span_loads(structure.kind, bar, state).on(X) for state in exercise.states for bar in bars)
    return not any(pushes) and not any(along)


def _does_work(structure: Structure, state: LoadState, mode: Mode) -> bool:
    reach = max(float(bar.length) for bar in structure.bars.values())
    levers = (1, 1, 1, reach, reach, reach)
    pairs = [(force, mode[node]) for node, force in state.node_forces.items()]
    pairs += [pair for bar in structure.bars.values() for pair in _on_bar(structure.kind, bar, state, mode)]
    work = sum(float(a) * float(b) for force, movement in pairs for a, b in zip(force, movement))
    load = max((abs(float(a)) / lever for force, _ in pairs for a, lever in zip(force, levers)), default=0)
    size = max(abs(float(b)) * lever for movement in mode.values() for b, lever in zip(movement, levers))
    return abs(work) > _NO_WORK * load * size


def _on_bar(kind: Kind, bar: Bar, state: LoadState, mode: Mode) -> Iterator[tuple[Vector, Vector]]:
    """Each load's resultant, and how its place moves."""
    for piece in span_loads(kind, bar, state).pieces:
        size, axis = sampled(piece.resultant.value) * piece.sign, sampled_axes(kind, bar)[piece.axis % RX]
        force, nothing = tuple(size * cosine for cosine in axis), (ZERO,) * RX
        yield (*force, *nothing) if piece.axis < RX else (*nothing, *force), motion_on(kind, bar, mode, piece.a.value)


def _restraints(structure: Structure) -> Iterator[tuple[Support, int]]:
    """Those that could be added: translations before rotations, and where there is a support before a new one."""
    new = [Support(node, frozenset()) for node in structure.nodes if node not in structure.supports]
    for are_turns in (False, True):
        for support in (*structure.supports.values(), *new):
            for direction in structure.kind.directions:
                is_idle = are_turns and structure.is_hinge(support.node)
                if (direction >= RX) == are_turns and direction not in support.acting and not is_idle:
                    yield support, direction


def _blocked(support: Support, direction: int, modes: Sequence[Mode]) -> dict[int, Num]:
    axis = tuple(map(sampled, support.axis(direction)))
    return {number: value for number, mode in enumerate(modes) if (value := linear.dot(axis, mode[support.node]))}


def _rolling_note(node: str) -> str:
    return (
        "Ningún apoyo impide que la viga ruede a lo largo de su eje. Como no hay cargas en esa dirección, se "
        f"resuelve suponiendo que el apoyo {node} la sujeta: esa reacción es nula y no cambia ningún esfuerzo."
    )


def _restraint_name(kind: Kind, support: Support, direction: int) -> str:
    along, *others = (other for other, cosine in enumerate(support.axis(direction)) if cosine)
    slanted = "el desplazamiento libre" if direction < RX else "el giro libre"
    return f"{slanted if others else movement_name(kind, along)} de {support.node}"


def _note(structure: Structure, modes: Sequence[Mode], chosen: Sequence[tuple[Support, int]]) -> str:
    added = listing([_restraint_name(structure.kind, support, direction) for support, direction in chosen])
    several = len(chosen) > 1
    return (
        f"La estructura es un mecanismo: {who_moves(structure, modes[0])} sin que se deforme ninguna barra"
        f"{f', y en total tiene {len(chosen)} movimientos libres' * several}. Estas cargas no la mueven, aunque otras "
        f"sí lo harían. Se resuelve suponiendo {'impedidos' if several else 'impedido'} {added}: "
        f"{'esas reacciones son nulas y no cambian' if several else 'esa reacción es nula y no cambia'} "
        "ningún esfuerzo. Los movimientos se miden respecto de lo supuesto."
    )
