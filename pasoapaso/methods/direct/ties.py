"""How axially rigid bars tie the free movements together: {D_L} = [Γ]{D_m} + {D_0}."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from ...algebra import dimension, linear
from ...algebra.number import ONE, ZERO
from ...mechanics.bars.span_loads import span_loads
from ...model import Kind, X
from ...steps.equation import Equation, Resolution, Unknown, resolve_in_order
from ...steps.line import NOTHING, Expr, Name, Quantity, as_expr, total
from ...steps.matrix import Matrix, MatrixLine, compute, plus
from .assembly import Assembly
from .loads import Loads
from .numbering import Slot

_MOST_CONDENSED = 30  # rigid bars


@dataclass(frozen=True, eq=False)
class Motion:
    """Free movements that keep every rigid bar's length. `steps` is empty where they can be read off."""

    moves: Mapping[Slot, Expr]
    steps: tuple[Resolution, ...] = ()


@dataclass(frozen=True, eq=False)
class Ties:
    assembly: Assembly

    @cached_property
    def stretches(self) -> dict[str, dict[Slot, Expr]]:
        """Each rigid bar's elongation, as coefficients of its nodes' movements."""
        numbering, found = self.assembly.numbering, {}
        if numbering.is_beam or numbering.structure.kind is Kind.GRID:
            return {}
        for name, element in self.assembly.elements.items():
            if element.bar.is_rigid:
                first, second = (element.transformation.nonzero[element.components.index((end, X))] for end in (0, 1))
                terms = second | {j: -entry for j, entry in first.items()}
                found[name] = {element.slots[j]: entry for j, entry in terms.items()}
        return found

    @cached_property
    def tied(self) -> list[Slot]:
        """The free movements that some rigid bar involves."""
        involved = {slot for terms in self.stretches.values() for slot in terms}
        return [slot for slot in self.assembly.numbering.free if slot in involved]

    @cached_property
    def are_condensed(self) -> bool:
        """Whether the tied movements are written in terms of the others. Too many get multipliers instead."""
        return bool(self.tied) and len(self.stretches) <= _MOST_CONDENSED

    @cached_property
    def independent(self) -> list[str]:
        """The rigid bars whose condition does not follow from those of earlier ones."""
        names = list(self.stretches)
        return [names[position] for position in linear.independent(self._rows)]

    @cached_property
    def conditions(self) -> list[Equation]:
        """One for each rigid bar that involves a free movement, before any imposed action."""
        return [equation for equation in self._conditions("", None) if equation.terms]

    @cached_property
    def motions(self) -> dict[Slot, Motion]:
        """For each tied movement that stays an unknown, what one unit of it moves."""
        found = {}
        for number, (free, row) in enumerate(self._basis.items(), 1):
            if all(abs(value) == 1 for value in row.values()):
                found[self._columns[free]] = Motion({self._columns[j]: as_expr(value) for j, value in row.items()})
            else:
                found[self._columns[free]] = self._worked(f"({number})", self._columns[free], None)
        return found

    @cached_property
    def unknowns(self) -> list[Slot]:
        dependent = set(self.tied) - set(self.motions) if self.are_condensed else set()
        return [slot for slot in self.assembly.numbering.free if slot not in dependent]

    @cached_property
    def matrix(self) -> Matrix:
        numbering = self.assembly.numbering
        columns = [self.motions[slot].moves if slot in self.motions else {slot: as_expr(1)} for slot in self.unknowns]
        entries = tuple(tuple(column.get(slot, NOTHING) for column in columns) for slot in numbering.free)
        return Matrix(Name("Γ"), entries, numbering.labels(numbering.free), numbering.labels(self.unknowns))

    @cached_property
    def condensed(self) -> MatrixLine:
        """The stiffness against the movements that stay unknown."""
        return compute(Name("K", "m"), plus(self.matrix.transposed(), self.assembly.reduced, self.matrix))

    def forced(self, loads: Loads) -> Motion:
        """Where settlements and the lengthening of rigid bars take the nodes while every unknown is zero."""
        if not self.are_condensed or not any(self.mismatch(bar, loads).value for bar in self.stretches):
            return Motion({})
        return self._worked("0", None, loads)

    def mismatch(self, bar: str, loads: Loads) -> Expr:
        """What the supports' movements would stretch a rigid bar, less what it lengthens by itself."""
        imposed = total(loads.imposed[slot] * c for slot, c in self.stretches[bar].items() if slot in loads.imposed)
        return imposed - self._growth(bar, loads)

    def _growth(self, bar: str, loads: Loads) -> Quantity:
        structure = self.assembly.numbering.structure
        return span_loads(structure.kind, structure.bars[bar], loads.state).lengthening

    @cached_property
    def _columns(self) -> list[Slot]:
        """The earliest stay unknown, so a sway is named by a horizontal movement where it can be."""
        return sorted(self.tied, key=lambda slot: slot[1] == 1)

    @cached_property
    def _rows(self) -> list[linear.Row]:
        column = {slot: j for j, slot in enumerate(self._columns)}
        return [{column[s]: c.value for s, c in terms.items() if s in column} for terms in self.stretches.values()]

    @cached_property
    def _basis(self) -> dict[int, linear.Row]:
        return linear.null_space(self._rows, len(self._columns))

    def _unknown(self, slot: Slot, mark: str) -> Unknown:
        name, unit = self.assembly.numbering.movement(slot)
        return Unknown(name._replace(sup=mark), dimension.NONE if mark.startswith("(") else unit)

    def _conditions(self, mark: str, loads: Loads | None) -> list[Equation]:
        tied, equations = set(self.tied), []
        for name, terms in self.stretches.items():
            known = self.mismatch(name, loads) if loads else NOTHING
            label = Name("(e − ΔL)" if loads and self._growth(name, loads).value else "e", name)
            unknown = {self._unknown(slot, mark): c for slot, c in terms.items() if slot in tied}
            equations.append(Equation(label, unknown, known, name))
        return equations

    def _worked(self, mark: str, leader: Slot | None, loads: Loads | None) -> Motion:
        found: dict[Unknown, Quantity] = {}
        for slot in (self._columns[free] for free in self._basis):
            unknown = self._unknown(slot, mark)
            found[unknown] = Quantity(unknown.name, ONE if slot == leader else ZERO, unknown.unit, given=True)
        steps = resolve_in_order(self._conditions(mark, loads), found)
        moves = {slot: move for slot in self.tied if (move := found[self._unknown(slot, mark)]).value}
        return Motion(moves, tuple(step for step in steps if any(line.value for line in step.results.values())))
