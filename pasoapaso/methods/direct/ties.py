"""How axially rigid bars tie the free movements together: {D_L} = [C]{D_m} + {D_0}."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from ...algebra import dimension, linear
from ...algebra.equation import Equation, Resolution, Unknown, resolve_in_order
from ...algebra.matrix import Matrix, MatrixLine, compute, plus
from ...algebra.number import ONE, ZERO
from ...algebra.worked import NOTHING, Expr, Name, Quantity, as_expr, total
from ...mechanics.span_loads import span_loads
from ...model import Kind, X
from .assembly import Assembly
from .loads import Loads
from .numbering import Slot

_MOST_WORKED = 30  # rigid bars; past them the conditions are solved together, and not shown one by one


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
    def conditions(self) -> list[Equation]:
        """One for each rigid bar that involves a free movement, before any imposed action."""
        return [equation for equation in self._conditions("", None) if equation.terms]

    @cached_property
    def motions(self) -> dict[Slot, Motion]:
        """For each tied movement that stays an unknown, what one unit of it moves."""
        found = {}
        for number, (free, row) in enumerate(self._basis.items(), 1):
            if len(self.stretches) > _MOST_WORKED or all(abs(value) == 1 for value in row.values()):
                found[self._columns[free]] = Motion({self._columns[j]: as_expr(value) for j, value in row.items()})
            else:
                found[self._columns[free]] = self._worked(f"({number})", self._columns[free], None)
        return found

    @cached_property
    def unknowns(self) -> list[Slot]:
        dependent = set(self.tied) - set(self.motions)
        return [slot for slot in self.assembly.numbering.free if slot not in dependent]

    @cached_property
    def matrix(self) -> Matrix:
        numbering = self.assembly.numbering
        columns = [self.motions[slot].moves if slot in self.motions else {slot: as_expr(1)} for slot in self.unknowns]
        entries = tuple(tuple(column.get(slot, NOTHING) for column in columns) for slot in numbering.free)
        return Matrix(Name("C"), entries, numbering.labels(numbering.free), numbering.labels(self.unknowns))

    @cached_property
    def condensed(self) -> MatrixLine:
        """The stiffness against the movements that stay unknown."""
        return compute(Name("K", "m"), plus(self.matrix.transposed(), self.assembly.reduced, self.matrix))

    def forced(self, loads: Loads) -> Motion:
        """Where settlements and the lengthening of rigid bars take the nodes while every unknown is zero."""
        if not self.tied or not loads.state.has_imposed_actions:
            return Motion({})
        right = [-equation.known.value for equation in self._conditions("0", loads)]
        if not any(right):
            return Motion({})
        if len(self.stretches) <= _MOST_WORKED:
            return self._worked("0", None, loads)
        found = linear.particular(self._rows, right, len(self._columns))
        assert found is not None, "the analysis refuses actions that rigid bars cannot follow"
        return Motion({self._columns[j]: as_expr(value) for j, value in found.items()})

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
        structure, tied, equations = self.assembly.numbering.structure, set(self.tied), []
        for name, terms in self.stretches.items():
            known: Expr = NOTHING
            label = Name("e", name)
            if loads:
                growth = span_loads(structure.kind, structure.bars[name], loads.state).lengthening
                known = total(loads.imposed[slot] * c for slot, c in terms.items() if slot in loads.imposed) - growth
                label = Name("(e − ΔL)", name) if growth.value else label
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
