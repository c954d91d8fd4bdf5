"""A translation of the nodes of the pin-jointed model, worked out bar by bar, and what it does to each bar."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from ...algebra import dimension
from ...algebra.dimension import Dimension
from ...algebra.number import ZERO, num
from ...model import Bar, LoadState, X, Y
from ...steps.equation import Equation, Resolution, Unknown, resolve_in_order
from ...steps.line import NOTHING, UNITY, Expr, Line, Name, Quantity, as_expr, total
from ..bars.local_axes import projected
from ..bars.span_loads import span_loads
from ..equilibrium.reactions import support_cosines
from ..notation import data_of, movement_name
from .rigid_bodies import RigidBody, imposed_turn
from .sway import Mode, Moves, Sway

Shift = tuple[Expr, Expr]
STILL: Shift = (NOTHING, NOTHING)


@dataclass(frozen=True, eq=False)
class Translation:
    """Only what is not zero is listed. Values that can be read off the drawing are plain numbers, not lines."""

    moves: Mapping[str, Shift]
    steps: tuple[Resolution, ...]  # how the moves follow from the bars and supports; empty where it is obvious
    drifts: Mapping[str, Expr]  # δ: relative transverse movement, positive when the chord turns clockwise
    stretches: Mapping[str, Expr]  # e: of the deformable bars
    # Rotations, in the course's sense, of the nodes that rigid bars carry and of those bars' chords.
    turns: Mapping[str, Expr] = field(default_factory=dict)
    chords: Mapping[str, Expr] = field(default_factory=dict)
    arcs: tuple[Line, ...] = ()  # how gradients turn the ends of rigid bars

    @property
    def lines(self) -> list[Line]:
        """The drifts and stretches that are worked out."""
        return [line for line in (*self.drifts.values(), *self.stretches.values()) if isinstance(line, Line)]

    def at(self, node: str) -> Shift:
        """The node's displacement along X and Y."""
        return self.moves.get(node, STILL)


def drift_of(bar: Bar, first: Shift, second: Shift) -> Expr:
    """δ: how far the bar's ends move across it relative to each other, positive if that turns it clockwise."""
    data = data_of(bar)
    return _times(second[X] - first[X], data.sin) + _times(first[Y] - second[Y], data.cos)


def stretch_of(bar: Bar, first: Shift, second: Shift) -> Expr:
    data = data_of(bar)
    return _times(second[X] - first[X], data.cos) + _times(second[Y] - first[Y], data.sin)


def unit_translation(sway: Sway, mode: Mode, mark: str = "") -> Translation:
    """The mode worked out bar by bar. `mark` is the superscript that tells its δ and e from another's."""
    if _is_obvious(sway, mode.moves):
        moves = {node: (as_expr(vector[X]), as_expr(vector[Y])) for node, vector in mode.moves.items()}
        return _translation(sway, moves, [], mark, dimension.NONE)
    return _work_out(sway, mode, None, mark, dimension.NONE)


def forced_translation(sway: Sway, state: LoadState) -> Translation:
    """What settlements and the lengthening of rigid bars do to the nodes while every mode is held."""
    if not sway.forced_moves(state) and not any(body.offsets(state).arcs for body in sway.bodies):
        return Translation({}, (), {}, {})
    return _work_out(sway, None, state, "0", dimension.LENGTH)


def turns_in(body: RigidBody, moves: Moves) -> bool:
    """Whether these moves turn the body."""
    bar, still = body.bars[0], (ZERO,) * 3
    return moves.get(bar.start.name, still) != moves.get(bar.end.name, still)


def _times(difference: Expr, cosine: Expr) -> Expr:
    return projected(difference, cosine) if difference.value else NOTHING


def _is_obvious(sway: Sway, moves: Moves) -> bool:
    """Whether every node that moves is tied only by level or upright bars and supports, and no rigid body turns."""
    structure = sway.structure
    if any(turns_in(body, moves) for body in sway.bodies):
        return False
    ends = (bar for node in moves for bar, _ in structure.ends_at[node] if bar.name in sway.bars and bar.is_rigid)
    supports = (structure.supports[node] for node in moves if node in structure.supports)
    return not any(bar.span[X] and bar.span[Y] for bar in ends) and not any(
        s.cos * s.sin and s.held & {X, Y} for s in supports
    )


def _work_out(sway: Sway, mode: Mode | None, state: LoadState | None, mark: str, unit: Dimension) -> Translation:
    structure = sway.structure
    unknowns = {
        (node, d): Unknown(movement_name(structure.kind, node, d)._replace(sup=mark), unit)
        for node in sway.nodes
        for d in (X, Y)
    }
    found: dict[Unknown, Quantity] = {}
    for other in sway.modes:
        unknown = unknowns[other.node, other.direction]
        found[unknown] = Quantity(unknown.name, num(other.sense) if other is mode else ZERO, unit, given=True)
    for slider in sway.followers:  # a level bar's equation has no use for it
        found[unknowns[slider, Y]] = Quantity(unknowns[slider, Y].name, ZERO, unit)
    equations = _support_conditions(sway, state, unknowns, found)
    for bar in sway.bars.values():
        if bar.is_rigid:
            data = data_of(bar)
            terms = {
                unknowns[node, d]: sign * cosine
                for d, cosine in ((X, data.cos), (Y, data.sin))
                for sign, node in ((1, bar.end.name), (-1, bar.start.name))
            }
            growth = span_loads(structure.kind, bar, state).lengthening if state else NOTHING
            equations.append(Equation(Name("Barra", bar.name), terms, total([-growth]), bar.name))
    turns = {body: Unknown(body.turn._replace(sup=mark), dimension.ROTATION if state else unit) for body in sway.bodies}
    offsets = {body: body.offsets(state) for body in sway.bodies}
    for body, turn in turns.items():
        if body.is_clamped:
            found[turn] = Quantity(body.turn, imposed_turn(body, state), turn.unit, given=True)
        equations += [_turning(sway, bar, unknowns, turn, offsets[body].chords[bar.name]) for bar in body.bars]
    steps = resolve_in_order(equations, found)
    values: dict[tuple[str, int], Expr] = {key: found[unknown] for key, unknown in unknowns.items()}
    if mode:
        values[mode.node, mode.direction] = mode.sense * UNITY
    values |= {(slider, Y): values[near, Y] for slider, near in sway.followers.items()}
    moves = {node: (values[node, X], values[node, Y]) for node in sway.nodes}
    moves = {node: (total([x]), total([y])) for node, (x, y) in moves.items() if x.value or y.value}
    nodes = {n: total([found[turns[body]], more]) for body, own in offsets.items() for n, more in own.nodes.items()}
    chords = {b: total([found[turns[body]], more]) for body, own in offsets.items() for b, more in own.chords.items()}
    return replace(
        _translation(sway, moves, steps, mark, unit),
        turns={node: turn for node, turn in nodes.items() if turn.value},
        chords={bar: turn for bar, turn in chords.items() if turn.value},
        arcs=tuple(arc for own in offsets.values() for arc in own.arcs.values()),
    )


def _turning(
    sway: Sway, bar: Bar, unknowns: Mapping[tuple[str, int], Unknown], turn: Unknown, offset: Expr
) -> Equation:
    """The second end moves across a rigid bar, from the first, its length times its rotation."""
    data, sense = data_of(bar), sway.structure.convention.turn
    terms = {
        unknowns[node, d]: sign * cosine
        for d, cosine in ((X, -data.sin), (Y, data.cos))
        for sign, node in ((1, bar.end.name), (-1, bar.start.name))
    }
    return Equation(
        Name("Giro", bar.name), terms | {turn: -sense * data.L}, total([-sense * data.L * offset]), bar.name
    )


def _support_conditions(
    sway: Sway, state: LoadState | None, unknowns: Mapping[tuple[str, int], Unknown], found: dict[Unknown, Quantity]
) -> list[Equation]:
    """An upright or level support gives a movement outright, into `found`; an inclined one gives an equation."""
    equations = []
    for node, support in sway.structure.supports.items():
        imposed = state.support_moves.get(node) if state else None
        for direction in sorted(support.held & {X, Y}):
            value = imposed[direction] if imposed else ZERO
            if support.cos * support.sin:
                cos, sin = support_cosines(support)
                terms = dict(zip((unknowns[node, X], unknowns[node, Y]), (-sin, cos) if direction else (cos, sin)))
                move = Quantity(Name("d", node), value, dimension.LENGTH, given=True)
                equations.append(Equation(Name("Apoyo", node), terms, total([-move]), f"support:{node}"))
            else:
                axis = support.axis(direction)
                unknown = unknowns[node, X if axis[X] else Y]
                found[unknown] = Quantity(unknown.name, value * (axis[X] + axis[Y]), unknown.unit, given=True)
    return equations


def _translation(
    sway: Sway, moves: dict[str, Shift], steps: list[Resolution], mark: str, unit: Dimension
) -> Translation:
    def kept(letter: str, bar: Bar, formula: Expr) -> Expr:
        is_read_off = unit == dimension.NONE and abs(formula.value) == 1
        return formula.value.sign() * UNITY if is_read_off else Line(Name(letter, bar.name, mark), formula, unit)

    drifts, stretches = {}, {}
    touched = {bar.name for node in moves for bar, _ in sway.structure.ends_at[node]}
    for name, bar in sway.bars.items():
        if name in touched:
            ends = moves.get(bar.start.name, STILL), moves.get(bar.end.name, STILL)
            if not (bar.axial_only or bar.section.is_undeformable) and (drift := drift_of(bar, *ends)).value:
                drifts[name] = kept("δ", bar, drift)
            if not bar.is_rigid and (stretch := stretch_of(bar, *ends)).value:
                stretches[name] = kept("e", bar, stretch)
    return Translation(moves, tuple(steps), drifts, stretches)
