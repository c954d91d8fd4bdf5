"""The way from a determinate plane truss's reactions to one of its bars, without solving its other joints."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ...mechanics.analysis import Analysis
from ...mechanics.results import Outcome
from ...model import Bar
from ...steps.equation import resolve
from .ritter import Piece, Ritter, are_parallel, axes_of, checked, force_balance, is_for_ritter, part_of, ritter_of
from .ritter_search import Search


class Route(NamedTuple):
    state: str
    last: Ritter  # what gives the bar itself
    before: tuple[Ritter, ...] = ()  # the cuts that give the other bars of its joint
    joint: Ritter | None = None  # the first equation, where the bar is found together with a partner

    def topic(self, bar: Bar) -> str:
        """The same for every question that finds that bar."""
        return repr((self.state, bar.name))


def route_to(analysis: Analysis, bar_name: str, outcome: Outcome) -> Route | None:
    """One cut; or a joint, after a cut for each of its other bars; or a joint and a cut together, as in a K."""
    if not is_for_ritter(analysis, outcome):
        return None
    if direct := ritter_of(analysis, bar_name, outcome):
        return Route(outcome.state.name, direct)
    structure = analysis.structure
    bar, options = structure.bars[bar_name], []
    for joint in (part_of(structure, outcome, frozenset({node})) for node in bar.nodes):
        for axis in axes_of(bar):
            options.append((joint, axis, [other for other in joint.cut if other is not bar and axis in axes_of(other)]))
    options.sort(key=lambda option: (len(option[2]), len(option[0].known.forces)))
    for joint, axis, others in options:
        before = tuple(filter(None, (ritter_of(analysis, other.name, outcome) for other in others)))
        if len(before) == len(others):
            borrowed = {cut.bar.name: cut.force for cut in before}
            resolution = resolve([force_balance(structure, joint, [bar], axis, borrowed=borrowed)])
            last = Ritter(structure, bar, joint, resolution, borrowed=borrowed)
            return Route(outcome.state.name, checked(last, outcome), before)
        if len(others) == 1 and (pair := next(_pairs(analysis, outcome, (bar, others[0]), joint, axis), None)):
            return pair
    return None


def _pairs(analysis: Analysis, outcome: Outcome, bars: tuple[Bar, Bar], joint: Piece, axis: str) -> Iterator[Route]:
    """With a cut through both bars and through chords that are level, or upright."""
    structure, (bar, partner) = analysis.structure, bars
    first = force_balance(structure, joint, bars, axis)
    pieces = (part_of(structure, outcome, nodes) for nodes in Search(structure, bar, partner).pieces())
    for piece in sorted(pieces, key=lambda piece: (len(piece.cut), len(piece.known.forces))):
        chords = [other for other in piece.cut if other not in bars]
        are_alike = chords and len(axes_of(chords[0])) == 1 and all(are_parallel(chords[0], c) for c in chords)
        if are_alike and partner in piece.cut and len(piece.nodes) > 1:
            second = force_balance(structure, piece, bars, "y" if chords[0].cos else "x")
            (a, b), (c, d) = ([term.value for term in equation.terms.values()] for equation in (first, second))
            if abs(float(a * d - b * c)) > 1e-9:
                last = checked(Ritter(structure, bar, piece, resolve([first, second]), partner=partner), outcome)
                yield Route(outcome.state.name, last, joint=replace(last, piece=joint))
