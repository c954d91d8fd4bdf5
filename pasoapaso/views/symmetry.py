"""The halves of a symmetric structure and the whole again, for `comun/simetria.html`."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Protocol

from .. import figures
from ..algebra.number import ONE
from ..document.page import current
from ..figures.plane.symmetry import half_structure, with_axis
from ..mechanics.equilibrium.closing import Closing
from ..mechanics.equilibrium.resultants import resultants_of
from ..mechanics.notation import data_of
from ..mechanics.results import Outcome
from ..mechanics.superposition import closing_of
from ..mechanics.symmetry.half import SYMMETRIC, Half
from ..mechanics.symmetry.mirror import Mirror, find_mirror
from ..model import Bar, Exercise, LoadState, X, Y
from ..steps.line import Line, Quantity
from . import sums


class HalfSolved(Protocol):
    @property
    def half(self) -> Half: ...

    @property
    def unfolded(self) -> Sequence[Outcome]: ...


class Axis:
    """Where it is, and what it pairs."""

    def __init__(self, mirror: Mirror) -> None:
        structure = mirror.structure
        self.abscissa, self.anchors = mirror.axis, mirror.anchors
        self.nodes = [node for node in structure.nodes if not mirror.side(node)]
        self.cut = [bar for bar in structure.bars.values() if mirror.is_cut(bar)]
        self.twins = [(node, twin) for node, twin in mirror.nodes.items() if mirror.side(node) < 0]


def unused(exercise: Exercise) -> Axis | None:
    """The axis of a symmetry that the exercise could use, whatever its loads, and does not."""
    mirror = None if exercise.uses_symmetry else find_mirror(exercise.structure)
    if mirror is None or any(mirror.is_cut(bar) and bar.span[Y] for bar in exercise.structure.bars.values()):
        return None
    pushes = (load.direction == X for state in exercise.states for load in resultants_of(mirror.structure, state))
    return None if mirror.anchors and any(pushes) else Axis(mirror)


def split_figure(half: Half, part: LoadState) -> figures.Figure:
    return with_axis(current().lettering, half.mirror.structure, part)


class Cuts:
    """What a half has in place of the other one."""

    def __init__(self, half: Half) -> None:
        mirror, structure, self._half = half.mirror, half.exercise.structure, half
        self.is_symmetric = half.parity == SYMMETRIC
        self.halved = [bar for bar in structure.bars.values() if bar.whole and not bar.axial_only]
        self.ties = [bar for bar in structure.bars.values() if bar.whole and bar.axial_only]
        self.nodes = [node for node, support in structure.supports.items() if support.is_cut and node in mirror.nodes]
        whole = mirror.structure.bars
        self.shared = [(whole[name], bar) for name, bar in half.bars.items() if mirror.is_on_axis(whole[name])]
        self.props = [bar.name for prop in half.props for bar in prop.bars]
        self.spared = [
            name for name in whole if mirror.is_shared(whole[name]) and name not in (*half.bars, *self.props)
        ]
        on_axis = {name for name, node in structure.nodes.items() if node.x == mirror.axis}
        self.shares_loads = any(
            not on_axis.isdisjoint(state.node_forces) or any(state.forces_on(bar.name) for _, bar in self.shared)
            for state in half.exercise.states
        )
        self.shares_springs = any(structure.supports[node].springs for node in on_axis & structure.supports.keys())

    def cut_of(self, bar: Bar) -> str:
        return next(node for node in bar.nodes if node not in self._half.mirror.nodes)

    def halved_data(self) -> Iterator[Quantity]:
        for bar in (*self.halved, *self.ties):
            assert bar.whole
            own = data_of(bar).L
            yield Line(own.name, data_of(bar.whole).L / 2, own.unit)
        for whole, bar in self.shared:
            for stiffness in (key for key in ("EI", "EA") if getattr(bar.section, key)):
                own = getattr(data_of(bar), stiffness)
                yield Line(own.name, getattr(data_of(whole), stiffness) / 2, own.unit)

    def figure(self, state: LoadState) -> figures.Figure:
        return half_structure(current().lettering, self._half.exercise.structure, state)


class Whole:
    """One load state, from the halves that have a part of it."""

    def __init__(self, outcome: Outcome, halves: Sequence[Half], unfolded: Sequence[Outcome]) -> None:
        structure = halves[0].mirror.structure
        self.outcome = outcome
        self.closing: Closing = closing_of(structure, outcome)
        self.has_two_parts = len(halves) > 1
        self.tables = sums.tables(structure, unfolded, [([ONE] * len(unfolded), outcome)]) if len(halves) > 1 else []
        self.props = [bar.name for half in halves for prop in half.props for bar in prop.bars]
        self.copies = [] if self.has_two_parts else list(_not_in(halves[0], outcome))
        mirror = halves[0].mirror
        is_left = {
            name: min(map(mirror.side, bar.nodes)) < 0 or mirror.is_on_axis(bar) for name, bar in structure.bars.items()
        }
        self.mirrored = [] if self.has_two_parts else [name for name in structure.bars if not is_left[name]]
        found = (*(outcome.movements or {}).values(), *([value] for value in outcome.asked_movements.values()))
        self.is_shifted = bool(mirror.anchors) and not structure.is_beam and any(move[X] for move in found)


def wholes(worked: Sequence[Outcome], parts: Sequence[HalfSolved]) -> Iterator[Whole]:
    for outcome in (outcome for outcome in worked if not outcome.state.factors):
        own = [(part.half, each) for part in parts for each in part.unfolded if each.state.name == outcome.state.name]
        yield Whole(outcome, [half for half, _ in own], [each for _, each in own])


def _not_in(half: Half, outcome: Outcome) -> Iterator[Quantity]:
    """The results that the half has not given under the same name, but for the zeros."""
    mirror = half.mirror
    results = sums.results_of(mirror.structure, outcome)
    for (letter, place, index), quantity in results.items():
        is_given = mirror.side(place) < 0 if letter in "Ru" else place in half.bars and half.bars[place].name == place
        is_repeated = letter in "NV" and index and results[letter, place, 0].value == quantity.value
        if quantity.value and not is_given and not is_repeated:
            yield quantity
