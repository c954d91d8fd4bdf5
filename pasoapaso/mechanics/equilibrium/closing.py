"""The steps with which every plane method ends: shears, axial forces, reactions, laws and the overall check."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ...algebra import dimension
from ...algebra.number import ZERO
from ...model import Bar, LoadState, Structure, X, Y
from ...steps.equation import Unknown
from ...steps.line import Line, Quantity, total
from ..bars.fixed_end import end_shear
from ..bars.laws import BarLaws, plane_laws
from ..bars.span_loads import span_loads
from ..notation import data_of, end_name
from ..results import EndForces, Outcome, Pair
from .node_balance import NodeBalance, axial_unknowns, balance_nodes
from .reactions import OverallBalance, Reactions, overall_balance, reactions_from
from .resultants import force_sum, resultants_of

if TYPE_CHECKING:
    from .rigid_moments import RigidMoments


@dataclass(frozen=True, eq=False)
class Closing:
    structure: Structure
    state: LoadState
    ends: Mapping[str, EndForces]
    reactions: Reactions
    laws: Mapping[str, BarLaws]
    balance: OverallBalance
    nodes: NodeBalance | None = None  # None where the method found every end force and reaction by itself
    rigid: RigidMoments | None = None  # where the method left the moments of rigid bars to equilibrium

    @property
    def outcome(self) -> Outcome:
        """Without movements: a method that has them adds them with `dataclasses.replace`."""
        turn = self.structure.convention.turn
        ends = {name: (forces.local(0, turn), forces.local(1, turn)) for name, forces in self.ends.items()}
        return Outcome(self.state, self.reactions.vectors, ends, {name: bar.laws for name, bar in self.laws.items()})


def closing_from_moments(
    structure: Structure,
    state: LoadState,
    moments: Mapping[str, Pair],
    known: Mapping[Unknown, Quantity] | None = None,
) -> Closing:
    """Everything else, from the end moments of the bars that bend.

    `known` holds what equilibrium may be unable to give: the axial force of deformable bars, keyed as
    `axial_unknowns` names it, and the reactions of springs, keyed as `reaction_axes` does.
    """
    shears = {name: _simplest_shears(structure, state, structure.bars[name], pair) for name, pair in moments.items()}
    nodes = balance_nodes(structure, state, shears, moments, known or {})
    ends = {}
    for name, bar in structure.bars.items():
        first, second = (nodes.found[unknown] for unknown in axial_unknowns(structure, state, bar))
        shear, moment = shears.get(name), moments.get(name)
        ends[name] = EndForces(
            (first, second), shear or null_pair("V", structure, bar), moment or null_pair("M", structure, bar)
        )
    return closing_from_ends(structure, state, ends, reactions_from(structure, nodes.found), nodes=nodes)


def closing_from_ends(
    structure: Structure,
    state: LoadState,
    ends: Mapping[str, EndForces],
    reactions: Reactions,
    *,
    nodes: NodeBalance | None = None,
    pivot: str | None = None,
) -> Closing:
    """The laws and the overall check, from all the end forces and reactions."""
    laws = {
        name: plane_laws(span_loads(structure.kind, bar, state), ends[name], structure.convention.turn)
        for name, bar in structure.bars.items()
    }
    return Closing(structure, state, ends, reactions, laws, overall_balance(structure, state, reactions, pivot), nodes)


def free_tip(structure: Structure, bar: Bar) -> int | None:
    """The end of the bar that meets no other bar and no support."""
    is_free = [len(structure.ends_at[node]) == 1 and node not in structure.supports for node in bar.nodes]
    return is_free.index(True) if any(is_free) else None


def shears_of(structure: Structure, state: LoadState, bar: Bar, moments: Pair) -> Pair:
    """The shears at both ends, by the bar's equilibrium under its loads and end moments."""
    loads, turn = span_loads(structure.kind, bar, state), structure.convention.turn
    first = Line(end_name("V", structure, bar, 0), end_shear(loads, 0, moments, turn), dimension.FORCE)
    formula = end_shear(loads, 1, moments, turn) if loads.on(Y) else first
    return first, Line(end_name("V", structure, bar, 1), formula, dimension.FORCE)


def _simplest_shears(structure: Structure, state: LoadState, bar: Bar, moments: Pair) -> Pair:
    """Those of a bar with a free tip come from its loads alone, unless its moments have been rounded."""
    by_moments = shears_of(structure, state, bar, moments)
    tip = free_tip(structure, bar)
    if tip is None:
        return by_moments
    data, outwards = data_of(bar), 1 if tip else -1
    on_tip = [load for load in resultants_of(structure, state) if load.node == bar.nodes[tip]]
    across = force_sum(on_tip, Y) * data.cos - force_sum(on_tip, X) * data.sin
    at_tip = Line(by_moments[tip].name, total([-outwards * across]), dimension.FORCE)
    if at_tip.value != by_moments[tip].value:
        return by_moments
    loads = [-outwards * piece.sign * piece.resultant for piece in span_loads(structure.kind, bar, state).on(Y)]
    at_root = Line(by_moments[1 - tip].name, total([at_tip, *loads]) if loads else at_tip, dimension.FORCE)
    return (at_root, at_tip) if tip else (at_tip, at_root)


def null_pair(base: str, structure: Structure, bar: Bar) -> Pair:
    """A zero named `base` for each end of the bar."""
    unit = dimension.MOMENT if base == "M" else dimension.FORCE
    first, second = (Quantity(end_name(base, structure, bar, end), ZERO, unit) for end in (0, 1))
    return first, second
