"""Which equations to write, and in what order, as a teacher would. The plan does not depend on the loads' values."""

from __future__ import annotations

from collections.abc import Container, Iterable, Sequence
from dataclasses import dataclass
from enum import IntEnum, auto
from functools import lru_cache
from itertools import count

from ...algebra import linear
from ...model import Structure, X
from ...steps.equation import Unknown
from .balances import Balance, Pivot, meeting_point, node_pivot, plain_balances
from .blocks import smallest_system
from .bodies import FreeBody, free_bodies
from .equation_finder import Candidate, EquationFinder, independent_pairs
from .parts import End, Partition, UnknownForce, link_unknown

Move = tuple[Balance, ...]  # one equation, or several to be solved together


class _Tier(IntEnum):
    """From the most natural next step to the least."""

    REACTION = auto()
    PART_OF_BEAM = auto()
    TIE = auto()
    WHOLE_JOINT = auto()
    HINGE = auto()
    PAIR_OF_REACTIONS = auto()
    CROWDED_JOINT = auto()
    PAIR_AT_JOINT = auto()
    SECTION = auto()
    OTHER_PAIR = auto()


@dataclass(frozen=True, eq=False)
class Plan:
    partition: Partition
    moves: tuple[Move, ...]
    opened: tuple[End, ...]  # the hinges at which closed rings are opened
    joints: tuple[FreeBody, ...]


@lru_cache(maxsize=32)
def plan_for(structure: Structure, links: frozenset[str], cuts: frozenset[str]) -> Plan:
    return _Planner(Partition(structure, links, cuts)).plan()


class _Planner:
    def __init__(self, partition: Partition) -> None:
        self.partition, self.structure = partition, partition.structure
        swings = not self.structure.kind.is_truss and any(own.assumed for own in self.structure.supports.values())
        self._hangers = {name for name, bar in self.structure.bars.items() if swings and bar.axial_only}
        self.finder = EquationFinder(self.structure)
        self.bodies = free_bodies(partition)
        self.found = dict.fromkeys(map(link_unknown, partition.cuts), -1)  # the move that gives each unknown
        self.moves: list[Move] = []
        self.options = {body: self.finder.options(body, self.found) for body in self.bodies}
        self.bodies_with: dict[Unknown, list[FreeBody]] = {}
        for body in self.bodies:
            for action in body.actions:
                self.bodies_with.setdefault(action.unknown, []).append(body)

    def plan(self) -> Plan:
        wanted = {action.unknown for actions in self.partition.actions for action in actions if action.kind != "hinge"}
        wanted.update(action.unknown for slide in self.partition.slides.values() for action in slide)
        while not wanted <= self.found.keys():
            self._take(self._next())
        while not (hinges := self._forces_at(opened := self._rings())) <= self.found.keys():
            self._take(self._next())
        joints = tuple(body for body in self.bodies if body.kind == "joint")
        return Plan(self.partition, self._needed_for(wanted | hinges), opened, joints)

    def _take(self, move: Move) -> None:
        fresh = self._unsolved(move)
        self.found.update(dict.fromkeys(fresh, len(self.moves)))
        self.moves.append(move)
        for body in {body for unknown in fresh for body in self.bodies_with[unknown]}:
            self.options[body] = self.finder.options(body, self.found)

    def _unsolved(self, move: Move) -> list[Unknown]:
        return list(dict.fromkeys(u for balance in move for u in balance.terms if u not in self.found))

    def _next(self) -> Move:
        options = [option for found in self.options.values() for option in found]
        choices: list[Sequence[Candidate]] = [[option] for option in options if len(option.open) == 1]
        if not any(self._tier(choice) < _Tier.PAIR_OF_REACTIONS for choice in choices):
            choices += independent_pairs(options)
        for choice in sorted(choices, key=self._preference):
            move = tuple(map(self._balance, choice))
            if self._is_square(move):
                return move
        single = [body for body in self.bodies if len(body.parts) == 1]
        return tuple(smallest_system([balance for body in single for balance in plain_balances(body)], self.found))

    def _is_square(self, move: Move) -> bool:
        """Floats proposed it; exact numbers must agree."""
        unknowns = self._unsolved(move)
        rows = [{i: b.terms[u].value for i, u in enumerate(unknowns) if u in b.terms} for b in move]
        return len(unknowns) == len(move) and (len(move) == 1 or linear.rank(rows, len(move)) == len(move))

    def _preference(self, choice: Sequence[Candidate]) -> tuple[int, ...]:
        last = self.moves[-1][-1].body if self.moves else None
        return (
            self._tier(choice),
            sum(isinstance(option.centre, tuple) for option in choice),
            all(option.body is not last for option in choice),
            self._left_at_hinge(choice[0].open[0]),
            all(option.body.kind != "whole" for option in choice),
            sum(len(option.body.bars) for option in choice),
            self._distance(choice[0].body),
            sum(option.direction for option in choice),
            sum(option.length for option in choice),
        )

    def _left_at_hinge(self, action: UnknownForce) -> int:
        """Any other force goes before a hinge's, and a hinge that is half known before a new one."""
        forces = self.partition.hinges.get(action.end, ()) if action.end else ()
        return sum(force.unknown not in self.found for force in forces)

    def _distance(self, body: FreeBody) -> int:
        """A joint next to those just solved goes before one further back."""
        if body.kind != "joint":
            return 0
        return -max((self.found.get(a.unknown, -1) for a in body.actions if a.kind == "link"), default=-1)

    def _tier(self, choice: Sequence[Candidate]) -> _Tier:
        first, kinds = choice[0], {option.body.kind for option in choice}
        sought = {action.kind for action in first.open}
        if len(choice) > 1:
            if kinds == {"joint"} and first.body is choice[1].body:
                return _Tier.PAIR_AT_JOINT
            is_outer = sought == {"reaction"} and kinds <= {"whole", "part"}
            return _Tier.PAIR_OF_REACTIONS if is_outer else _Tier.OTHER_PAIR
        if first.body.kind == "joint":
            return _Tier.WHOLE_JOINT if first.open_on_body <= len(first.body.directions) else _Tier.CROWDED_JOINT
        if first.body.kind == "section" or self._is_truss_cut(first.body, sought):
            return _Tier.SECTION
        if self.structure.is_beam and not (first.body.kind == "whole" and first.direction == X):
            # A Gerber beam goes part by part, each resting on the next: the equations stay short.
            return _Tier.PART_OF_BEAM if len(first.body.parts) == 1 else _Tier.HINGE
        if not self._hangers.isdisjoint(first.body.bars):
            return _Tier.HINGE  # what hangs gives its ties' forces, and each of those gives its anchor's reactions
        return _Tier.REACTION if "reaction" in sought else _Tier.TIE if "link" in sought else _Tier.HINGE

    def _is_truss_cut(self, body: FreeBody, sought: Container[str]) -> bool:
        """Where joints will do, a truss is only taken apart for the reactions of a three-hinged arch.

        A side of a hinge that exists only because some bars' forces are given is no such arch.
        """
        is_side_of_cuts = body.kind != "whole" and bool(self.partition.cuts)
        return self.structure.kind.is_truss and ("link" in sought or len(body.bars) == 1 or is_side_of_cuts)

    def _balance(self, option: Candidate) -> Balance:
        pivot: Pivot | None = None
        if isinstance(option.centre, str):
            pivot = node_pivot(self.structure, option.centre)
        elif option.centre:
            taken = {*self.structure.nodes, *(b.pivot.name for move in self.moves for b in move if b.pivot)}
            name = next(name for primes in count() if (name := "O" + "′" * primes) not in taken)
            pivot = meeting_point(self.structure, *option.centre, name)
        return Balance(option.body, option.direction, pivot)

    def _rings(self) -> tuple[End, ...]:
        """One hinge of each ring that hinges close, where possible one whose force is known."""
        hinges, never = self.partition.hinges, len(self.moves)
        group = list(range(len(self.partition.parts)))
        opened = []
        for end in sorted(hinges, key=lambda end: -max(self.found.get(a.unknown, never) for a in hinges[end])):
            force = hinges[end][0]
            one, other = group[force.part], group[self.partition.part_of[force.node]]
            if one == other:
                opened.append(end)
            group = [one if label == other else label for label in group]
        return tuple(opened)

    def _forces_at(self, ends: Iterable[End]) -> set[Unknown]:
        return {action.unknown for end in ends for action in self.partition.hinges[end]}

    def _needed_for(self, wanted: set[Unknown]) -> tuple[Move, ...]:
        needed = {self.found[unknown] for unknown in wanted}
        for index in reversed(range(len(self.moves))):
            if index in needed:
                needed.update(self.found[unknown] for balance in self.moves[index] for unknown in balance.terms)
        return tuple(self.moves[index] for index in sorted(needed - {-1}))
