"""One load state of a determinate plane structure, solved by equilibrium alone."""

from __future__ import annotations

from collections.abc import Container, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from ...model import LoadState, Structure
from ...steps.equation import Equation, Resolution, Unknown, resolve
from ...steps.line import Quantity
from ..equilibrium.closing import Closing, closing_from_ends
from ..equilibrium.reactions import Reactions, reactions_from
from ..equilibrium.resultants import Resultant, lever, place_of, resultants_of
from ..results import EndForces
from .balances import Balance, plain_balances
from .bodies import FreeBody
from .parts import axial_links, link_unknown
from .plan import Move, Plan, plan_for
from .walk import Passage, Walk


@dataclass(frozen=True, eq=False)
class EquilibriumStep:
    balances: tuple[Balance, ...]  # one for each equation of the resolution
    resolution: Resolution


@dataclass(frozen=True, eq=False)
class Equilibrium:
    plan: Plan
    state: LoadState
    loads: Sequence[Resultant]
    tags: Mapping[FreeBody, str]  # I, II... for the parts and sections that are isolated
    steps: tuple[
        EquilibriumStep, ...
    ]  # they give the reactions, the links' forces, and those hinge forces that are needed
    found: Mapping[Unknown, Quantity]
    reactions: Reactions
    passages: tuple[Passage, ...]  # the bars that bend, in the order in which they are solved
    ends: Mapping[str, EndForces]

    @property
    def structure(self) -> Structure:
        return self.plan.partition.structure

    @cached_property
    def closing(self) -> Closing:
        """The laws and the overall check that follow from it."""
        return closing_from_ends(self.structure, self.state, self.ends, self.reactions, pivot=self._unused_pivot())

    @cached_property
    def spare(self) -> list[tuple[FreeBody, Equation]]:
        """The joints' equations that were not needed, with every value put in: they must hold too."""
        used = {(balance.body, balance.direction) for step in self.steps for balance in step.balances}
        balances = (balance for joint in self.plan.joints for balance in plain_balances(joint))
        return [
            (balance.body, balance.equation(self.loads).given(self.found))
            for balance in balances
            if (balance.body, balance.direction) not in used and balance.terms.keys() <= self.found.keys()
        ]

    @property
    def is_check_new(self) -> bool:
        """False only where moments of the whole structure were taken about every node."""
        return self.closing.balance.pivot not in self._pivots(("whole",))

    def _pivots(self, kinds: Container[str]) -> set[str]:
        return {b.pivot.name for step in self.steps for b in step.balances if b.pivot and b.body.kind in kinds}

    def _unused_pivot(self) -> str:
        """A node about which no moments were taken, and about which most reactions have an arm."""
        structure = self.structure
        on_whole, used = self._pivots(("whole",)), self._pivots(("part", "section"))
        acting = [
            (direction, place_of(structure, node))
            for node, components in self.reactions.components.items()
            for direction, reaction in components.items()
            if reaction.value
        ]

        def merit(node: str) -> tuple[bool, bool, int]:
            arms = sum(bool(lever(direction, place, place_of(structure, node)).value) for direction, place in acting)
            return node not in on_whole, node not in used, arms

        return max(structure.nodes, key=merit)


def equilibrium(
    structure: Structure, state: LoadState, cuts: Mapping[str, Quantity] | None = None, loads: Sequence[Resultant] = ()
) -> Equilibrium:
    """The state solved by statics: its equations in order, its reactions and its end forces.

    The structure must be stable and determinate once the bars in `cuts` have their first axial force given.
    `loads` are the state's resultants, where they go by other names.
    """
    cuts = cuts or {}
    plan = plan_for(structure, axial_links(structure, state), frozenset(cuts))
    loads, tags = loads or resultants_of(structure, state), _tags(plan.moves)
    found = {link_unknown(name): force for name, force in cuts.items()}
    steps = []
    for move in plan.moves:
        equations = [balance.equation(loads, _tag(balance.body, move, tags)).given(found) for balance in move]
        steps.append(EquilibriumStep(move, resolve(equations)))
        found.update(steps[-1].resolution.results)
    reactions = reactions_from(structure, found)
    walk = Walk(plan, state, found, reactions)
    walk.run()
    return Equilibrium(plan, state, loads, tags, tuple(steps), found, reactions, tuple(walk.passages), walk.ends)


def _tags(moves: tuple[Move, ...]) -> dict[FreeBody, str]:
    bodies = dict.fromkeys(b.body for move in moves for b in move if b.body.kind in ("part", "section"))
    return {body: _roman(number) for number, body in enumerate(bodies, 1)}


def _tag(body: FreeBody, move: Move, tags: Mapping[FreeBody, str]) -> str:
    if body.kind == "joint" and any(balance.body is not body for balance in move):
        return min(body.nodes)
    return tags.get(body, "")


def _roman(number: int) -> str:
    units = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")
    return "X" * (number // 10) + units[number % 10] if number < 40 else str(number)
