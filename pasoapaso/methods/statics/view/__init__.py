"""The record of statics, as its template needs it."""

from __future__ import annotations

from collections.abc import Container
from dataclasses import dataclass, field
from typing import NamedTuple

from ....algebra import dimension
from ....algebra.number import ZERO, Num
from ....document.page import current
from ....figures import Figure, Size, named
from ....figures.plane.isolated import Centre, Force, isolated_body, isolated_joint
from ....mechanics.bars.load_shapes import times
from ....mechanics.determinate import Equilibrium, EquilibriumStep
from ....mechanics.determinate.balances import loads_on
from ....mechanics.determinate.bodies import FreeBody
from ....mechanics.determinate.parts import UnknownForce, link_unknown
from ....mechanics.determinate.walk import Passage
from ....mechanics.equilibrium.resultants import Resultant, resultants_of
from ....mechanics.notation import data_of
from ....model import RZ, LineLoad, X, Y
from ....steps.equation import Unknown
from ....steps.line import NOTHING, Const, Line, Name, Quantity
from ..zero_force import idle_links as idle_links

_WHOLE = Size(400, 160, 70)
_PART = Size(230, 120, 70)
_MOST_TERMS = 30  # of a step that a large structure still writes out


@dataclass(eq=False)
class Stage:
    """Consecutive steps on the same free bodies."""

    bodies: tuple[FreeBody, ...]
    known: frozenset[Unknown]  # before it
    fresh: tuple[FreeBody, ...]  # isolated for the first time
    steps: list[EquilibriumStep] = field(default_factory=list)

    @property
    def is_joint(self) -> bool:
        return len(self.bodies) == 1 and self.bodies[0].kind == "joint"

    @property
    def results(self) -> list[Line]:
        return [line for step in self.steps for line in step.resolution.results.values()]

    def passed_over(self, found: Equilibrium, step: EquilibriumStep) -> list[Name]:
        """The unknowns still open on its body that the step's equation leaves out."""
        known = self.known.union(*(earlier.resolution.results for earlier in self.steps[: self.steps.index(step)]))
        balance = step.balances[0]
        unknowns = (action.unknown for action in drawn(found, balance.body))
        return [unknown.name for unknown in unknowns if unknown not in known and unknown not in balance.terms]


def stages(found: Equilibrium) -> list[Stage]:
    grouped: list[Stage] = []
    seen: set[FreeBody] = set()
    known = set(found.found).difference(*(step.resolution.results for step in found.steps))
    for step in found.steps:
        bodies = tuple(dict.fromkeys(balance.body for balance in step.balances))
        if not grouped or grouped[-1].bodies != bodies:
            grouped.append(Stage(bodies, frozenset(known), tuple(body for body in bodies if body not in seen)))
        grouped[-1].steps.append(step)
        seen.update(bodies)
        known.update(step.resolution.results)
    return grouped


def opening(found: Equilibrium, ordered: list[Stage]) -> int:
    """How many of a truss's stages only find reactions, before the first joint or section."""
    reactions = set(found.reactions.values.values())
    return next((n for n, s in enumerate(ordered) if s.is_joint or not reactions.issuperset(s.results)), len(ordered))


def reactions_in(found: Equilibrium, ordered: list[Stage]) -> list[Line]:
    return [line for stage in ordered for line in stage.results if line in found.reactions.values.values()]


def body_figure(found: Equilibrium, body: FreeBody, known: Container[Unknown]) -> Figure:
    lettering, loads = current().lettering, loads_on(body, resultants_of(found.structure, found.state))
    forces = [
        _force(action, found.found[action.unknown] if action.unknown in known else None)
        for action in drawn(found, body)
    ]
    if body.kind == "joint":
        return isolated_joint(lettering, min(body.nodes), forces, loads)
    pivots = [b.pivot for step in found.steps for b in step.balances if b.body is body and b.pivot]
    centres = [Centre(pivot.name, pivot.place, tuple(action.node for action in pivot.lines)) for pivot in pivots]
    size = _WHOLE if body.kind == "whole" or (found.structure.is_beam and len(body.bars) > 1) else _PART
    return isolated_body(lettering, found.structure, body.bars, forces, loads, centres, size)


def drawn(found: Equilibrium, body: FreeBody) -> list[UnknownForce]:
    """All that acts on a body, but for the hinges' forces along a beam when nothing pushes that way."""
    is_slack = found.structure.is_beam and not any(force.value for ends in found.ends.values() for force in ends.axial)
    return [
        a
        for a in body.actions
        if not (is_slack and a.kind == "hinge" and X in a.along and a.unknown not in found.found)
    ]


def _force(action: UnknownForce, value: Quantity | None) -> Force:
    x, y = (float(action.along.get(axis, NOTHING).value) for axis in (X, Y))
    return Force(action.node, complex(x, y), action.unknown.name if value is None else named(value), action.kind)


def unneeded_forces(found: Equilibrium, body: FreeBody) -> list[Name]:
    """The hinge forces that a body's drawing shows and no equation finds."""
    return [action.unknown.name for action in drawn(found, body) if action.unknown not in found.found]


def has_couples_on_bars(found: Equilibrium) -> bool:
    return any(load.bar and load.direction == RZ for load in resultants_of(found.structure, found.state))


def cut_links(body: FreeBody) -> list[str]:
    return [action.end[0] for action in body.actions if action.kind == "link" and action.end]


def opened_hinges(body: FreeBody) -> list[str]:
    return list(dict.fromkeys(action.node for action in body.actions if action.kind == "hinge"))


def bars_of(found: Equilibrium, body: FreeBody) -> list[str]:
    return [name for name in found.structure.bars if name in body.bars]


def links(found: Equilibrium) -> list[str]:
    return [name for name in found.structure.bars if name in found.plan.partition.links]


def links_by_sign(found: Equilibrium, stage: Stage) -> dict[int, list[str]]:
    """The bars whose axial force a stage gives, where its sign does not depend on the letters."""
    forces = {found.found[link_unknown(name)]: name for name in links(found)}
    groups: dict[int, list[str]] = {}
    for line in stage.results:
        if line in forces and line.value.sign_is_certain():
            groups.setdefault(line.value.sign(), []).append(forces[line])
    return groups


def most_loaded(found: Equilibrium) -> list[tuple[int, list[str], Num]]:
    """For tension and for compression: its sign, the bars that carry most, and how much. Letters give no order."""
    forces = {name: found.ends[name].axial[0].value for name in links(found)}
    sizes = [force for force in forces.values() if force]
    if any((size / sizes[0]).symbols or not size.sign_is_certain() for size in sizes):
        return []
    most = {sign: max((sign * size for size in sizes), default=ZERO) for sign in (1, -1)}
    return [
        (sign, [name for name, force in forces.items() if force == sign * size], size)
        for sign, size in most.items()
        if size.sign() > 0
    ]


class Spread(NamedTuple):
    """A resultant that had to be worked out and, for a distributed load, its distance from the bar's first node."""

    load: Resultant
    distance: Line | None


def worked_loads(found: Equilibrium) -> list[Spread]:
    loads = [load for load in resultants_of(found.structure, found.state) if isinstance(load.size, Line)]
    return [Spread(load, _distance(found, load)) for load in loads]


def _distance(found: Equilibrium, load: Resultant) -> Line | None:
    if not load.spread:
        return None
    bar, loaded = found.structure.bars[load.spread.bar], load.spread.stop - load.spread.start
    length = data_of(bar).L if loaded == bar.length else Const(loaded)
    return Line(Name("d"), load.spread.start + times(load.shape.centroid(), length), dimension.LENGTH)


def has_trapezoid(loads: list[LineLoad]) -> bool:
    return any(first and last and first != last for load in loads for first, last in zip(load.first, load.last))


def is_long(step: EquilibriumStep) -> bool:
    equations = step.resolution.equations
    return sum(len(equation.terms) + len(equation.known.parts) for equation in equations) > _MOST_TERMS


def are_short(lines: list[Line]) -> bool:
    return all(len(list(line.formula.leaves())) < 2 for line in lines)


def runs_straight(found: Equilibrium, passage: Passage) -> bool:
    """Whether the bars before it are in line with it, so that their node needs no drawing."""
    bar, others = passage.bar, (found.structure.bars[name] for name in passage.previous)
    return all(other.cos * bar.sin == other.sin * bar.cos for other in others)
