"""The end forces, bar by bar from a free end: the node gives one end, and the bar's own equilibrium the other."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from ...algebra import dimension
from ...algebra.number import ZERO
from ...model import RZ, Bar, LoadState, X, Y
from ...steps.equation import Unknown
from ...steps.line import Expr, Line, Name, Quantity, in_sense, opposite, total
from ..bars.local_axes import projected
from ..bars.span_loads import span_loads
from ..equilibrium.closing import null_pair
from ..equilibrium.node_balance import axial_unknowns
from ..equilibrium.reactions import Reactions
from ..equilibrium.resultants import resultants_of
from ..notation import data_of, end_name
from ..results import EndForces, Pair
from .parts import component_label, link_unknown
from .plan import Plan


class EndFace(NamedTuple):
    """The forces on one end of a bar, with the signs of `EndForces`."""

    axial: Quantity
    shear: Quantity
    moment: Quantity

    def lines(self, forces: str) -> list[Line]:
        """Those of its `forces`, among "NVM", that are worked out."""
        return [line for key, line in zip("NVM", self) if key in forces and isinstance(line, Line)]


@dataclass(frozen=True, eq=False)
class Passage:
    """One bar, entered by its end `near`."""

    bar: Bar
    near: int
    previous: tuple[str, ...]  # the bars already solved at that node
    is_opened: bool  # whether it starts at a hinge where a ring was opened
    sums: tuple[Line, ...]  # the known forces on the node, added along X and Y before they are projected
    entry: EndFace
    exit: EndFace
    is_given: bool  # whether it starts at a cut, whose forces earlier equations gave

    def node_lines(self, forces: str) -> list[Line]:
        """Of the forces named by their letters."""
        return [] if self.is_given else [*self.sums, *self.entry.lines(forces)]

    def bar_lines(self, forces: str) -> list[Line]:
        """Those of `forces` that the bar's own equilibrium works out, at its far end."""
        return [line for line in self.exit.lines(forces) if line is not self.entry.axial]

    def lines(self, forces: str) -> list[Line]:
        """The node's lines, then the bar's."""
        return self.node_lines(forces) + self.bar_lines(forces)


class Walk:
    def __init__(self, plan: Plan, state: LoadState, found: Mapping[Unknown, Quantity], reactions: Reactions) -> None:
        self.structure, self.state = plan.partition.structure, state
        self.ends: dict[str, EndForces] = {}
        self.passages: list[Passage] = []
        self._slides = plan.partition.slides
        opened = {end: plan.partition.hinges[end] for end in plan.opened} | self._slides
        self._opened = {end: [found[action.unknown] for action in actions] for end, actions in opened.items()}
        self._applied: dict[tuple[str | None, int], list[Expr]] = {}
        for node, components in reactions.components.items():
            for direction, reaction in components.items():
                self._applied.setdefault((node, direction), []).append(reaction)
        for load in resultants_of(self.structure, state):
            signed = in_sense(self.structure.convention.of_force(load.direction), load.signed)
            self._applied.setdefault((load.node, load.direction), []).append(signed)
        for action in (action for actions in opened.values() for action in actions):
            for direction, size in action.along.items():
                self._applied.setdefault((action.node, direction), []).append(-found[action.unknown] * size)
        for name in plan.partition.links:
            bar, axial = self.structure.bars[name], found[link_unknown(name)]
            self.ends[name] = EndForces((axial, axial), *(null_pair(base, self.structure, bar) for base in "VM"))

    def run(self) -> None:
        while len(self.ends) < len(self.structure.bars):
            self._cross(*self._next())
        self.ends = {name: self.ends[name] for name in self.structure.bars}

    def _attached(self, node: str) -> list[tuple[Bar, int]]:
        return [(bar, end) for bar, end in self.structure.ends_at[node] if (bar.name, end) not in self._opened]

    def _only_way(self, node: str) -> list[tuple[Bar, int]]:
        unsolved = [(bar, end) for bar, end in self._attached(node) if bar.name not in self.ends]
        return unsolved if len(unsolved) == 1 else []

    def _next(self) -> tuple[Bar, int]:
        if self.passages and (onwards := self._only_way(self.passages[-1].bar.nodes[1 - self.passages[-1].near])):
            return onwards[0]
        starts = [(self.structure.bars[name], end) for name, end in self._opened if name not in self.ends]
        starts += [way for node in self.structure.nodes for way in self._only_way(node)]
        return min(starts, key=lambda start: start[1])

    def _cross(self, bar: Bar, near: int) -> None:
        opened = self._opened.get((bar.name, near), [])
        others = [] if opened else [(o, end) for o, end in self._attached(bar.nodes[near]) if o is not bar]
        sums: tuple[Line, ...] = ()
        if is_given := (bar.name, near) in self._slides:
            entry = EndFace(*(*opened, null_pair("M", self.structure, bar)[near])[:3])
        else:
            entry, sums = self._near_face(bar, near, opened, others)
        far = self._far_face(bar, near, entry)
        pairs: list[Pair] = [(other, one) if near else (one, other) for one, other in zip(entry, far)]
        self.ends[bar.name] = EndForces(*pairs)
        previous = tuple(other.name for other, _ in others)
        self.passages.append(Passage(bar, near, previous, bool(opened), sums, entry, far, is_given))

    def _near_face(
        self, bar: Bar, near: int, opened: list[Quantity], others: list[tuple[Bar, int]]
    ) -> tuple[EndFace, tuple[Line, ...]]:
        node = bar.nodes[near]
        applied = [[f] for f in opened] if opened else [list(self._applied.get((node, axis), ())) for axis in (X, Y)]
        along, across, sums = self._projected(bar, node, applied, others)
        axial, shear = (along, total([opposite(across)])) if near else (total([opposite(along)]), across)
        moment_name = end_name("M", self.structure, bar, near)
        couples = total([*(-self.ends[o.name].moment[end] for o, end in others), *self._applied.get((node, RZ), ())])
        entry = EndFace(
            Line(axial_unknowns(self.structure, self.state, bar)[near].name, axial, dimension.FORCE),
            Line(end_name("V", self.structure, bar, near), shear, dimension.FORCE),
            Quantity(moment_name, ZERO, dimension.MOMENT)
            if bar.hinges[near]
            else Line(moment_name, couples, dimension.MOMENT),
        )
        return entry, sums

    def _projected(
        self, bar: Bar, node: str, applied: list[list[Expr]] | list[list[Quantity]], others: list[tuple[Bar, int]]
    ) -> tuple[Expr, Expr, tuple[Line, ...]]:
        """The force that the node hands on to the bar, along and across it."""
        along: list[Expr] = []
        across: list[Expr] = []
        level: list[list[Expr]] = [[], []]
        for other, end in others:
            forces, data, outward = self.ends[other.name], data_of(other), 1 - 2 * end
            pull, shear = outward * forces.axial[end], outward * forces.shear[end]
            cos, sin = other.cos * bar.cos + other.sin * bar.sin, other.sin * bar.cos - other.cos * bar.sin
            if cos and sin:
                level[X] += [pull * data.cos, shear * data.sin]
                level[Y] += [pull * data.sin, -shear * data.cos]
            else:
                along += [pull * cos.sign(), shear * sin.sign()]
                across += [pull * sin.sign(), -shear * cos.sign()]
        data = data_of(bar)
        x, y = (_gathered(node, axis, [*level[axis], *applied[axis]], bar) for axis in (X, Y))
        sums = tuple(force for force in (x, y) if isinstance(force, Line) and force.name.base == "S")
        along += [projected(x, data.cos), projected(y, data.sin)]
        across += [projected(x, -data.sin), projected(y, data.cos)]
        return total(along), total(across), sums

    def _far_face(self, bar: Bar, near: int, entry: EndFace) -> EndFace:
        loads, far, onwards = span_loads(self.structure.kind, bar, self.state), 1 - near, 1 - 2 * near
        axial = entry.axial
        if pieces := loads.on(X):
            formula = total([axial, *(-onwards * piece.sign * piece.resultant for piece in pieces)])
            axial = Line(end_name("N", self.structure, bar, far), formula, dimension.FORCE)
        across = [(onwards * row.first.sign * row.resultant, row.arm(far)) for row in loads.rows_on(Y)]
        shear = total([entry.shear, *(force for force, _ in across)])
        turning = [force * arm for force, arm in across] + [-piece.sign * piece.size for piece in loads.on(RZ)]
        anticlockwise = total([entry.shear * data_of(bar).L, *turning])
        moment = total([-entry.moment, in_sense(self.structure.convention.turn, anticlockwise)])
        return EndFace(
            axial,
            Line(end_name("V", self.structure, bar, far), shear, dimension.FORCE),
            Line(end_name("M", self.structure, bar, far), moment, dimension.MOMENT),
        )


def _gathered(node: str, axis: int, terms: list[Expr], bar: Bar) -> Expr:
    """Several forces get a line of their own before they are projected on an inclined bar."""
    terms = [term for term in terms if term.value]
    is_long = len(terms) > 1 or any(len(list(term.leaves())) > 1 for term in terms)
    if is_long and bar.cos and bar.sin:
        return Line(Name("S", component_label(node, axis)), total(terms), dimension.FORCE)
    return total(terms)
