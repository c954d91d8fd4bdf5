"""How rigid bars tie the free movements together: {D_L} = [Γ]{D_m} + {D_0}."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from ...algebra import dimension, linear
from ...algebra.number import ONE, ZERO
from ...steps.equation import Equation, Resolution, Unknown, resolve_in_order
from ...steps.line import NOTHING, Expr, Name, Quantity, as_expr, total
from ...steps.matrix import Matrix, MatrixLine, compute, plus
from .assembly import Assembly
from .conditions import Condition, conditions_of
from .loads import Loads
from .numbering import Slot

_MOST_CONDENSED = 30  # rigid bars


@dataclass(frozen=True, eq=False)
class Motion:
    """Free movements that keep every rigid bar's shape. `steps` is empty where they can be read off."""

    moves: Mapping[Slot, Expr]
    steps: tuple[Resolution, ...] = ()


@dataclass(frozen=True, eq=False)
class Ties:
    assembly: Assembly

    @cached_property
    def rules(self) -> list[Condition]:
        """What the bars that do not stretch, or do not deform at all, ask of their nodes."""
        structure = self.assembly.numbering.structure
        return [rule for element in self.assembly.elements.values() for rule in conditions_of(structure, element)]

    @cached_property
    def of_bar(self) -> dict[str, list[Condition]]:
        found: dict[str, list[Condition]] = {}
        for rule in self.rules:
            found.setdefault(rule.bar.name, []).append(rule)
        return found

    @cached_property
    def tied(self) -> list[Slot]:
        """The free movements that some rigid bar involves."""
        involved = {slot for rule in self.rules for slot in rule.terms}
        return [slot for slot in self.assembly.numbering.free if slot in involved]

    @cached_property
    def are_condensed(self) -> bool:
        """Whether the tied movements are written in terms of the others. Too many get multipliers instead."""
        return bool(self.tied) and len(self.of_bar) <= _MOST_CONDENSED

    @cached_property
    def independent(self) -> list[Condition]:
        """Those that do not follow from earlier ones."""
        return [self.rules[position] for position in linear.independent(self._rows)]

    @cached_property
    def conditions(self) -> list[Equation]:
        """One for each rule that involves a free movement, before any imposed action."""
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
        if not self.are_condensed or not any(self.mismatch(rule, loads).value for rule in self.rules):
            return Motion({})
        return self._worked("0", None, loads)

    def mismatch(self, rule: Condition, loads: Loads) -> Expr:
        """What the supports' movements would deform a rigid bar, less what it deforms by itself."""
        imposed = total(loads.imposed[slot] * c for slot, c in rule.terms.items() if slot in loads.imposed)
        return imposed - rule.imposed(loads.state)

    @cached_property
    def _columns(self) -> list[Slot]:
        """The earliest stay unknown, so a sway is named by a horizontal movement where it can be."""
        return sorted(self.tied, key=lambda slot: slot[1] == 1)

    @cached_property
    def _rows(self) -> list[linear.Row]:
        column = {slot: j for j, slot in enumerate(self._columns)}
        return [{column[s]: c.value for s, c in rule.terms.items() if s in column} for rule in self.rules]

    @cached_property
    def _basis(self) -> dict[int, linear.Row]:
        return linear.null_space(self._rows, len(self._columns))

    def _unknown(self, slot: Slot, mark: str) -> Unknown:
        name, unit = self.assembly.numbering.movement(slot)
        return Unknown(name._replace(sup=mark), dimension.NONE if mark.startswith("(") else unit)

    def _conditions(self, mark: str, loads: Loads | None) -> list[Equation]:
        tied, equations = set(self.tied), []
        for rule in self.rules:
            known, label = self.mismatch(rule, loads) if loads else NOTHING, rule.name
            if loads and rule.imposed(loads.state).value:
                label = label._replace(base="(e − ΔL)" if rule.is_stretch else "Δω")
            unknown = {self._unknown(slot, mark): c for slot, c in rule.terms.items() if slot in tied}
            equations.append(Equation(label, unknown, known, rule.bar.name))
        return equations

    def _worked(self, mark: str, leader: Slot | None, loads: Loads | None) -> Motion:
        found: dict[Unknown, Quantity] = {}
        for slot in (self._columns[free] for free in self._basis):
            unknown = self._unknown(slot, mark)
            found[unknown] = Quantity(unknown.name, ONE if slot == leader else ZERO, unknown.unit, given=True)
        steps = resolve_in_order(self._conditions(mark, loads), found)
        moves = {slot: move for slot in self.tied if (move := found[self._unknown(slot, mark)]).value}
        return Motion(moves, tuple(step for step in steps if any(line.value for line in step.results.values())))
