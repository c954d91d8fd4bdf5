"""The forces of the real structure: those of the loads on the primary one, plus each unknown times its unit state."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property

from ...algebra import dimension
from ...algebra.number import ZERO
from ...mechanics.equilibrium.node_balance import axial_unknowns
from ...mechanics.equilibrium.reactions import ReactionAxis, reaction_axes
from ...mechanics.notation import end_name
from ...mechanics.results import Pair
from ...model import Bar, LoadState, Structure
from ...steps.equation import Unknown
from ...steps.line import Expr, Line, Quantity, total
from .forces import Forces


@dataclass(frozen=True, eq=False)
class Superposed:
    """`line` = `base` + Σ X_i · `shares`."""

    base: Quantity
    shares: tuple[Quantity, ...]
    line: Line


@dataclass(frozen=True, eq=False)
class Superposition:
    structure: Structure
    state: LoadState
    loaded: Forces | None
    unknowns: tuple[tuple[Expr, Forces], ...]  # each with its unit state

    @cached_property
    def bending(self) -> Mapping[str, tuple[Superposed, Superposed]]:
        """At both ends of the bars that bend, with the sign of M(x)."""
        bars = (bar for bar in self.structure.bars.values() if not bar.axial_only)
        return {bar.name: (self._bending(bar, 0), self._bending(bar, 1)) for bar in bars}

    @cached_property
    def axial(self) -> Mapping[str, Superposed]:
        """At the first end of the deformable bars."""
        return {name: self._axial(bar) for name, bar in self.structure.bars.items() if not bar.is_rigid}

    @cached_property
    def springs(self) -> list[Superposed]:
        supports = self.structure.supports
        return [self._reaction(a) for a in reaction_axes(self.structure) if a.direction in supports[a.node].springs]

    @cached_property
    def end_moments(self) -> Mapping[str, Pair]:
        """Anticlockwise on the bar, as the closing steps take them."""
        found = {}
        for name, (first, second) in self.bending.items():
            one, other = (end_name("M", self.structure, self.structure.bars[name], end) for end in (0, 1))
            found[name] = Line(one, -first.line, dimension.MOMENT), Line(other, second.line, dimension.MOMENT)
        return found

    @property
    def known(self) -> dict[Unknown, Quantity]:
        """What the equilibrium of the nodes might be unable to give."""
        lines = (added.line for added in (*self.axial.values(), *self.springs))
        return {Unknown(line.name, line.unit): line for line in lines}

    def _bending(self, bar: Bar, end: int) -> Superposed:
        name = end_name("M", self.structure, bar, end)._replace(sup="f")
        return self._sum(Unknown(name, dimension.MOMENT), lambda forces: forces.moment(bar.name, end))

    def _axial(self, bar: Bar) -> Superposed:
        unknown = axial_unknowns(self.structure, self.state, bar)[0]
        return self._sum(unknown, lambda forces: forces.closing.ends[bar.name].axial[0])

    def _reaction(self, axis: ReactionAxis) -> Superposed:
        return self._sum(axis.unknown, lambda forces: forces.reactions[axis.node, axis.direction])

    def _sum(self, sought: Unknown, force_in: Callable[[Forces], Quantity]) -> Superposed:
        base = force_in(self.loaded) if self.loaded else Quantity(sought.name, ZERO, sought.unit)
        shares = tuple(force_in(unit) for _, unit in self.unknowns)
        added = (value * share for (value, _), share in zip(self.unknowns, shares) if share.value)
        return Superposed(base, shares, Line(sought.name, total([base, *added]), sought.unit))
