"""A bar of a determinate truss: a unit load on each corner of its line, and Ritter's cut."""

from __future__ import annotations

from typing import NamedTuple

from ....algebra.number import ONE, ZERO
from ....mechanics.analysis import Analysis
from ....mechanics.determinate import Equilibrium, equilibrium
from ....model import LoadState, NodeLoad
from ....steps.equation import Resolution
from ....steps.line import Name, Quantity
from ...cuts.ritter import Ritter, ritter_of
from .ordinates import Ordinates

_DOWN = (ZERO, -ONE, ZERO, ZERO, ZERO, ZERO)
_MOST_LOADS = 4


class Loaded(NamedTuple):
    node: str
    reactions: list[Resolution]
    ritter: Ritter


class Sections:
    template = "ritter"

    def __init__(self, loaded: list[Loaded], ordinates: list[Quantity]) -> None:
        self.loaded, self.ordinates = loaded, ordinates


def sections_of(analysis: Analysis, ordinates: Ordinates) -> Sections | None:
    """None unless the reactions, from the whole truss, and one equation give the bar."""
    structure, bar = analysis.structure, ordinates.line.effect.bar
    corners = [corner for corner in ordinates.corners if corner.ordinate.value]
    is_truss = all(own.axial_only for own in structure.bars.values())
    if bar is None or not is_truss or analysis.degree.value or len(corners) > _MOST_LOADS:
        return None
    loaded, found = [], []
    for node, _, ordinate in corners:
        solved = equilibrium(structure, LoadState("", (NodeLoad(node, _DOWN),)))
        ritter = ritter_of(analysis, bar.name, solved.closing.outcome)
        if ritter is None or ritter.borrowed:
            return None
        reactions = _finding(
            solved, {leaf.name for leaf in ritter.force.formula.leaves() if isinstance(leaf, Quantity)}
        )
        if reactions is None:
            return None
        loaded.append(Loaded(node, reactions, ritter))
        found.append(Quantity(ordinate.name, ritter.force.value))
    return Sections(loaded, found)


def _finding(solved: Equilibrium, wanted: set[Name]) -> list[Resolution] | None:
    """The equations that lead to the reactions wanted."""
    needed = []
    missing = {line.name for own in solved.reactions.components.values() for line in own.values()} & wanted
    for step in reversed(solved.steps):
        lines = step.resolution.results.values()
        if any(line.name in wanted for line in lines):
            if any(balance.body.kind != "whole" for balance in step.balances):
                return None
            needed.append(step.resolution)
            missing -= {line.name for line in lines}
            knowns = (leaf for equation in step.resolution.equations for leaf in equation.known.leaves())
            wanted = wanted | {leaf.name for leaf in knowns if isinstance(leaf, Quantity)}
    return None if missing else needed[::-1]
