"""The deformations that a bar is not allowed, each as a condition on the movements of its ends."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from ...algebra import dimension
from ...mechanics.bars.matrices import PLANES, Component
from ...mechanics.bars.span_loads import span_loads
from ...mechanics.kinematics.rigid_bodies import arc_of
from ...mechanics.notation import data_of
from ...model import RX, RZ, Bar, LoadState, Structure, X
from ...steps.equation import Unknown
from ...steps.line import NOTHING, UNITY, Expr, Name
from .elements import Element
from .numbering import Slot


@dataclass(frozen=True, eq=False)
class Condition:
    """Along X the bar does not stretch; about x it does not twist; about y or z, one end turns as its chord does."""

    structure: Structure
    element: Element
    direction: int
    end: int = 1

    @property
    def bar(self) -> Bar:
        return self.element.bar

    @property
    def is_stretch(self) -> bool:
        return self.direction == X

    @property
    def name(self) -> Name:
        return Name("e" if self.is_stretch else "ω", self._label)

    @property
    def force(self) -> Unknown:
        """What keeps it true, besides the fixed-end forces."""
        if self.is_stretch:
            return Unknown(Name("N", self._label), dimension.FORCE)
        return Unknown(Name("m", self._label), dimension.MOMENT)

    @cached_property
    def weights(self) -> Mapping[Component, Expr]:
        """Of the movements of the ends, in the bar's axes."""
        if self.direction in (X, RX):
            return {(1, self.direction): UNITY, (0, self.direction): -UNITY}
        across, sense = next((across, sense) for _, across, about, sense in PLANES if about == self.direction)
        slope = sense * self.structure.convention.turn * (1 / data_of(self.bar).L)
        return {(self.end, self.direction): UNITY, (0, across): slope, (1, across): -slope}

    @cached_property
    def terms(self) -> dict[Slot, Expr]:
        """The same, for the movements of the nodes."""
        element = self.element
        return {
            element.slots[j]: weight * entry
            for component, weight in self.weights.items()
            for j, entry in element.transformation.nonzero[element.components.index(component)].items()
        }

    def imposed(self, state: LoadState) -> Expr:
        """The deformation that temperature or a misfit gives the bar by itself."""
        if self.is_stretch:
            return span_loads(self.structure.kind, self.bar, state).lengthening
        arc = arc_of(self.structure, self.bar, state)
        return (2 * self.end - 1) * arc if self.direction == RZ and arc.value else NOTHING

    @property
    def _label(self) -> str:
        if self.direction in (X, RX):
            return self.bar.name + ",x" * (self.direction == RX)
        axis = "" if self.structure.kind.is_plane else f",{'xyz'[self.direction - RX]}"
        return self.structure.end_label(self.bar, self.end) + axis


def conditions_of(structure: Structure, element: Element) -> Iterator[Condition]:
    """Those in the directions that its matrix has."""
    bar, directions = element.bar, {direction for _, direction in element.components}
    if bar.is_rigid and X in directions:
        yield Condition(structure, element, X)
    for direction in sorted(d for d in directions if d >= RX and bar.section.is_undeformable):
        ends = (1,) if direction == RX else (end for end in (0, 1) if not bar.hinges[end])
        yield from (Condition(structure, element, direction, end) for end in ends)
