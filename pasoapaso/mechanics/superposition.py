"""Outcomes added up, and the laws that follow from end forces which are already known."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import TypeVar

from ..algebra import dimension
from ..algebra.number import ZERO, Num
from ..model import RZ, Bar, LoadState, Structure, Vector, X, Y
from ..steps.line import Name, Quantity, as_expr
from .bars.span_loads import span_loads
from .equilibrium.closing import Closing, closing_from_ends
from .equilibrium.reactions import Reactions
from .notation import end_name, force_unit, reaction_name
from .results import EndForces, Outcome, Pair
from .space.laws import space_laws

K = TypeVar("K")
Scaled = tuple[Num, Outcome]


def combined(structure: Structure, combination: LoadState, outcomes: Iterable[Outcome]) -> Outcome:
    """The sum of its states' outcomes, each times its factor."""
    by_state = {outcome.state.name: outcome for outcome in outcomes}
    return added(structure, combination, [(factor, by_state[name]) for name, factor in combination.factors.items()])


def added(structure: Structure, state: LoadState, terms: Sequence[Scaled]) -> Outcome:
    """The outcome of a state whose loads are the sum of those of the terms."""
    first = terms[0][1]
    ends = [_vectors([(k, {bar: pair[end] for bar, pair in o.ends.items()}) for k, o in terms]) for end in (0, 1)]
    movements = [(k, o.movements) for k, o in terms if o.movements is not None]
    summed = Outcome(
        state,
        _vectors([(k, o.reactions) for k, o in terms]),
        {bar: (ends[0][bar], ends[1][bar]) for bar in structure.bars},
        {},
        _vectors(movements) if len(movements) == len(terms) else None,
        _numbers([(k, o.hinge_rotations) for k, o in terms]),
        sum(abs(float(k)) * o.allowance for k, o in terms),
        _numbers([(k, o.asked_movements) for k, o in terms]),
    )
    laws = with_laws(structure, summed).laws
    return replace(summed, laws={bar: {key: laws[bar][key] for key in own} for bar, own in first.laws.items()})


def with_laws(structure: Structure, outcome: Outcome) -> Outcome:
    """The same, with the laws that its end forces and its state's loads give."""
    if structure.kind.is_plane:
        return replace(outcome, laws=closing_of(structure, outcome).outcome.laws)
    laws = {
        name: space_laws(
            structure.kind, span_loads(structure.kind, bar, outcome.state), [*map(as_expr, outcome.ends[name][0])]
        ).laws
        for name, bar in structure.bars.items()
    }
    return replace(outcome, laws=laws)


def closing_of(structure: Structure, outcome: Outcome) -> Closing:
    """A plane outcome's forces under their names and in the structure's convention, with its laws worked from them."""
    signs = structure.convention
    components = {
        node: {
            d: Quantity(reaction_name(structure.kind, node, d), force[d] * signs.of_force(d), force_unit(d))
            for d in (X, Y, RZ)
            if any(structure.supports[node].axis(own)[d] for own in structure.supports[node].acting)
        }
        for node, force in outcome.reactions.items()
    }
    ends = {name: _end_forces(structure, bar, outcome) for name, bar in structure.bars.items()}
    return closing_from_ends(structure, outcome.state, ends, Reactions({}, components, (), signs.turn))


def _end_forces(structure: Structure, bar: Bar, outcome: Outcome) -> EndForces:
    first, second = outcome.ends[bar.name]

    def pair(base: str, *values: Num) -> Pair:
        unit = dimension.MOMENT if base == "M" else dimension.FORCE
        one, other = (Quantity(end_name(base, structure, bar, end), value, unit) for end, value in enumerate(values))
        return one, other

    axial, turn = pair("N", -first[X], second[X]), structure.convention.turn
    if not span_loads(structure.kind, bar, outcome.state).on(X):
        axial = (Quantity(Name("N", bar.name), second[X], dimension.FORCE),) * 2
    return EndForces(axial, pair("V", first[Y], -second[Y]), pair("M", first[RZ] * turn, second[RZ] * turn))


def _vectors(terms: Sequence[tuple[Num, Mapping[K, Vector]]]) -> dict[K, Vector]:
    return {key: tuple(sum((k * own[key][d] for k, own in terms), ZERO) for d in range(6)) for key in terms[0][1]}


def _numbers(terms: Sequence[tuple[Num, Mapping[K, Num]]]) -> dict[K, Num]:
    """Those that every term has."""
    shared = [key for key in terms[0][1] if all(key in own for _, own in terms)]
    return {key: sum((k * own[key] for k, own in terms), ZERO) for key in shared}
