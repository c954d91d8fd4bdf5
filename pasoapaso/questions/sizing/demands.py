"""What is demanded of a structure's sections, in floats: quick enough to try a whole series."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ...algebra.number import ZERO, Num
from ...check import reference
from ...check.cross_section import strength_of
from ...check.stresses import CutBar, Peak
from ...model import Bar, Exercise, Kind, LoadState, Structure, Y
from ...model.section import Shape
from ..stresses.asking import GREATEST, LEAST, TANGENTIAL
from .asking import bars_with

DEFLECTION, DROP = "flecha_maxima", "desplazamientos"
_ROUNDING = 1e-9


class Demand(NamedTuple):
    """One value against its limit. `group` and `place`, a bar or a node, make the question that asks for it."""

    group: str
    state: str
    place: str
    peak: Peak
    limit: Num
    shape: Shape | None = None  # for a stress
    span: Num | None = None  # where the limit is a share of it

    @property
    def ratio(self) -> float:
        return abs(self.peak.value) / float(self.limit)

    @property
    def passes(self) -> bool:
        return self.ratio <= 1 + _ROUNDING

    @property
    def topic(self) -> str:
        """The key of its limit, without «_admisible»."""
        return "flecha" if not self.shape else TANGENTIAL if self.group == TANGENTIAL else "tension"

    @property
    def decides(self) -> bool:
        """Whether the choice of a profile has to meet it."""
        return not self.shape or self.shape.is_chosen


def governing_states(exercise: Exercise) -> tuple[LoadState, ...]:
    return exercise.combinations or exercise.states


@dataclass(frozen=True, eq=False)
class _Solved:
    state: str
    bars: dict[str, CutBar]
    movements: dict[str, list[float]]


class Demands:
    """The exercise is an analysed one, with allowed values."""

    def __init__(self, exercise: Exercise) -> None:
        assert exercise.allowed is not None
        self._structure, self._allowed = structure, _ = exercise.structure, exercise.allowed
        self._solved: list[_Solved] = []
        self._forces: list[float] = []
        for state in governing_states(exercise):
            found = reference(exercise, state)
            bars = {name: CutBar(structure, bar, state, found.ends[name][0]) for name, bar in structure.bars.items()}
            self._solved.append(_Solved(state.name, bars, dict(found.movements)))
            self._forces += [force for ends in found.ends.values() for end in ends for force in end]

    def has_same_forces(self, other: Demands) -> bool:
        largest = max(map(abs, self._forces))
        return all(abs(own - its) <= _ROUNDING * largest for own, its in zip(self._forces, other._forces))

    def worst(self) -> Iterator[Demand]:
        """For each limit on stresses, one for each cross-section; then one for the deflection."""
        yield from self._own_stresses
        yield from self._deflection

    @cached_property
    def _own_stresses(self) -> list[Demand]:
        return _worst(self._stresses(None))

    @cached_property
    def _deflection(self) -> list[Demand]:
        return _worst(self._deflections())

    def would_pass(self, instead: Shape) -> bool:
        """With these same forces on that profile, and a deflection inversely proportional to its I or its A."""
        bars = [(bar, own) for bar in self._structure.bars.values() if (own := bar.section.shape) and own.is_chosen]
        key = "A" if all(bar.axial_only for bar, _ in bars) else "I"
        softer = float(getattr(bars[0][1], key)) / float(getattr(instead, key))
        stresses = (demand for demand in self._stresses(instead) if demand.decides)
        return all(d.ratio * softer <= 1 for d in self._deflection) and all(demand.passes for demand in stresses)

    def _stresses(self, instead: Shape | None) -> Iterator[Demand]:
        for group, limit in ((GREATEST, self._allowed.stress), (TANGENTIAL, self._allowed.shear_stress)):
            for bar in bars_with(self._structure, group) if limit else ():
                assert bar.section.shape and limit
                shape = instead if instead and bar.section.shape.is_chosen else bar.section.shape
                for solved in self._solved:
                    cut, strength = solved.bars[bar.name], strength_of(shape)
                    if group == TANGENTIAL:
                        yield Demand(group, solved.state, bar.name, cut.tangential(strength), limit, shape)
                        continue
                    for word, peak in zip((GREATEST, LEAST), cut.normal(strength)):
                        yield Demand(word, solved.state, bar.name, peak, limit, shape)

    def _deflections(self) -> Iterator[Demand]:
        structure, allowed = self._structure, self._allowed
        if not allowed.deflection:
            return
        beams = [bar for bar in structure.bars.values() if not bar.axial_only]
        beams = [bar for bar in beams if any(bar.span[::2])] or beams
        spans = {bar.name: span_of(structure, bar) for bar in beams} or dict.fromkeys(
            structure.nodes, _reach(structure)
        )
        for place, span in spans.items():
            limit, share_of = (allowed.deflection * span, span) if allowed.is_share else (allowed.deflection, None)
            for solved in self._solved:
                if beams:
                    moved = [solved.movements[node] for node in structure.bars[place].nodes]
                    group, size = DEFLECTION, solved.bars[place].deflection(moved)
                else:
                    group, size = DROP, abs(solved.movements[place][Y])
                yield Demand(group, solved.state, place, Peak(size), limit, span=share_of)


def _worst(demands: Iterator[Demand]) -> list[Demand]:
    found: dict[tuple[str, Shape | None], Demand] = {}
    for demand in demands:
        if demand.ratio > found.setdefault((demand.topic, demand.shape), demand).ratio * (1 + _ROUNDING):
            found[demand.topic, demand.shape] = demand
    return list(found.values())


def span_of(structure: Structure, bar: Bar) -> Num:
    """The length of the bars in line with it, up to a support, a free end or, in a frame, another bar."""
    length = bar.length
    for node in bar.nodes:
        last = bar
        while node not in structure.supports:
            others = [(other, end) for other, end in structure.ends_at[node] if other is not last]
            ahead = [(other, end) for other, end in others if not other.axial_only and _is_parallel(other, bar)]
            if len(ahead) != 1 or (len(others) > 1 and structure.kind is not Kind.GRID):
                break
            last, end = ahead[0]
            length, node = length + last.length, last.nodes[1 - end]
    return length


def _is_parallel(one: Bar, other: Bar) -> bool:
    return abs(sum(float(a) * float(b) for a, b in zip(one.direction, other.direction))) > 1 - _ROUNDING


def _reach(structure: Structure) -> Num:
    """A truss's span: the greatest level distance between its supports or, for a bracket, between its nodes."""
    for names in (structure.supports, structure.nodes):
        nodes = [structure.nodes[name] for name in names]
        if square := max(((a.x - b.x) ** 2 + (a.z - b.z) ** 2 for a in nodes for b in nodes), default=ZERO):
            return square.sqrt()
    return sum((bar.length for bar in structure.bars.values()), ZERO)
