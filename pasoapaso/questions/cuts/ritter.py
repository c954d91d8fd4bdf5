"""One bar of a determinate plane truss, from one equation: by Ritter's cut or, failing that, at one of its joints."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

from ...errors import ErrorInterno
from ...mechanics.analysis import Analysis
from ...mechanics.determinate.parts import link_unknown
from ...mechanics.equilibrium.resultants import moment_sum
from ...mechanics.results import Outcome
from ...model import Bar, Exercise, Structure, X, Y
from ...steps.equation import Equation, Resolution, resolve
from ...steps.line import NOTHING, UNITY, Expr, Line, Name, Quantity, in_sense, total
from .known import Known, Way, across, known_on, projection, way_of
from .poles import Pole, meeting_of, moment_of, node_pole
from .ritter_search import Search

if TYPE_CHECKING:
    from .ritter_view import RitterView

_AXES: dict[str, Way] = {"x": (UNITY, NOTHING), "y": (NOTHING, UNITY)}


class Piece(NamedTuple):
    """What is isolated."""

    nodes: frozenset[str]
    cut: list[Bar]
    known: Known

    @property
    def is_joint(self) -> bool:
        """Two bars that leave a node make a cut as good as any; more do not."""
        return len(self.nodes) == 1 and len(self.cut) > 2

    def pull(self, bar: Bar) -> Way:
        """That of a cut bar in tension."""
        return way_of(bar, 1 if bar.start.name in self.nodes else -1)


@dataclass(frozen=True, eq=False)
class Ritter:
    structure: Structure
    bar: Bar
    piece: Piece
    resolution: Resolution
    pole: Pole | None = None
    arm: Line | None = None
    borrowed: Mapping[str, Quantity] = field(default_factory=dict)  # the other bars' forces, where a joint needs them

    @property
    def force(self) -> Line:
        (line,) = self.resolution.results.values()
        return line

    @property
    def view(self) -> RitterView:
        from .ritter_view import RitterView

        return RitterView(self)


def ritter_of(analysis: Analysis, bar_name: str, outcome: Outcome) -> Ritter | None:
    """None unless it is a determinate plane truss. Where no cut gives the bar, `piece.is_joint`."""
    structure = analysis.structure
    is_truss = structure.kind.is_plane and all(bar.axial_only for bar in structure.bars.values())
    if not is_truss or analysis.degree.value or any(map(outcome.state.forces_on, structure.bars)):
        return None
    bar = structure.bars[bar_name]
    search = Search(structure, bar)
    if pieces := [_piece(structure, outcome, nodes) for nodes in search.pieces()]:
        piece = min(
            pieces, key=lambda p: (p.is_joint, len(p.cut), search.is_bent(p.cut), len(p.known.forces), len(p.nodes))
        )
        others = search.in_different_lines([other for other in piece.cut if other is not bar])
        found = _alone(analysis.exercise, bar, piece, others)
    else:
        joints = (_piece(structure, outcome, frozenset({node})) for node in bar.nodes)
        options = [_at_joint(structure, outcome, bar, joint, axis) for joint in joints for axis in _axes_of(bar)]
        found = min(options, key=lambda option: (len(option.borrowed), len(option.piece.known.forces)))
    largest = max(abs(float(ends[1][X])) for ends in outcome.ends.values())
    if abs(float(found.force.value - outcome.ends[bar_name][1][X])) > 1e-8 * largest:
        raise ErrorInterno(f"El corte de Ritter no da el mismo axil que el método en la barra {bar_name}.")
    return found


def _piece(structure: Structure, outcome: Outcome, nodes: frozenset[str]) -> Piece:
    cut = [bar for bar in structure.bars.values() if (bar.start.name in nodes) != (bar.end.name in nodes)]
    return Piece(nodes, cut, known_on(structure, outcome, nodes))


def _alone(exercise: Exercise, bar: Bar, piece: Piece, others: Sequence[Bar]) -> Ritter:
    """`others` has a bar of each line that the equation must leave out."""
    structure = exercise.structure
    if not others:
        return _by_forces(structure, bar, piece, _axes_of(bar)[-1])
    first = others[0]
    if others[1:] and not _are_parallel(first, others[1]):
        return _by_moments(structure, bar, piece, meeting_of(exercise, first, others[1]))
    is_inclined = bool(first.cos and first.sin)
    if len(others) == 1 and not piece.is_joint and (is_inclined or _are_parallel(first, bar)):
        poles = (node_pole(structure, node) for node in sorted(first.nodes, key=piece.nodes.__contains__))
        pole = next(pole for pole in poles if moment_of(structure, bar, way_of(bar), pole)[0].value)
        return _by_moments(structure, bar, piece, pole)
    if is_inclined:
        return _by_forces(structure, bar, piece, "n", across(way_of(first, first.cos.sign())))
    return _by_forces(structure, bar, piece, "y" if first.cos else "x")


def _by_moments(structure: Structure, bar: Bar, piece: Piece, pole: Pole) -> Ritter:
    turn, (moment, arm) = structure.convention.turn, moment_of(structure, bar, piece.pull(bar), pole)
    terms, known = {link_unknown(bar.name): in_sense(turn, moment)}, moment_sum(piece.known.forces, pole.place)
    equation = Equation(Name("ΣM", pole.name), terms, in_sense(turn, known))
    return Ritter(structure, bar, piece, resolve([equation]), pole, arm)


def _by_forces(
    structure: Structure,
    bar: Bar,
    piece: Piece,
    axis: str,
    way: Way | None = None,
    borrowed: Mapping[str, Quantity] | None = None,
) -> Ritter:
    onto, borrowed = way or _AXES[axis], borrowed or {}

    def share(cut: Bar) -> Expr:
        return total(own * other for own, other in zip(piece.pull(cut), onto))

    pulls = [force * share(structure.bars[name]) for name, force in borrowed.items()]
    known = total([*pulls, projection(piece.known.forces, onto)])
    equation = Equation(Name("ΣF", axis), {link_unknown(bar.name): share(bar)}, known)
    return Ritter(structure, bar, piece, resolve([equation]), borrowed=borrowed)


def _at_joint(structure: Structure, outcome: Outcome, bar: Bar, joint: Piece, axis: str) -> Ritter:
    others = (link_unknown(other.name) for other in joint.cut if other is not bar and axis in _axes_of(other))
    borrowed = {name.sub: Quantity(name, outcome.ends[name.sub][1][X], unit) for name, unit in others}
    return _by_forces(structure, bar, joint, axis, borrowed=borrowed)


def _axes_of(bar: Bar) -> list[str]:
    """Those along which its force has a component."""
    return [axis for axis, side in zip(_AXES, bar.span) if side]


def _are_parallel(one: Bar, other: Bar) -> bool:
    return one.span[X] * other.span[Y] == one.span[Y] * other.span[X]
