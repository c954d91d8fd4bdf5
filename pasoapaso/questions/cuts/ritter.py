"""One bar of a determinate plane truss, from one equation: by Ritter's cut, or at a joint as simple."""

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
    partner: Bar | None = None  # the other unknown, where it takes two equations

    @property
    def force(self) -> Line:
        return self.resolution.results[link_unknown(self.bar.name)]

    @property
    def view(self) -> RitterView:
        from .ritter_view import RitterView

        return RitterView(self)


def is_for_ritter(analysis: Analysis, outcome: Outcome) -> bool:
    """A determinate plane truss, loaded at its joints."""
    structure = analysis.structure
    is_truss = structure.kind.is_plane and all(bar.axial_only for bar in structure.bars.values())
    return is_truss and not analysis.degree.value and not any(map(outcome.state.forces_on, structure.bars))


def ritter_of(analysis: Analysis, bar_name: str, outcome: Outcome) -> Ritter | None:
    """None where no one equation gives it. A joint whose other bars are in line is simpler than any cut."""
    if not is_for_ritter(analysis, outcome):
        return None
    structure = analysis.structure
    bar = structure.bars[bar_name]
    search = Search(structure, bar)
    pieces = [part_of(structure, outcome, nodes) for nodes in search.pieces()]
    if not pieces:
        return None
    piece = min(
        pieces, key=lambda p: (not p.is_joint, len(p.cut), search.is_bent(p.cut), len(p.known.forces), len(p.nodes))
    )
    others = search.in_different_lines([other for other in piece.cut if other is not bar])
    return checked(_alone(analysis.exercise, bar, piece, others), outcome)


def checked(found: Ritter, outcome: Outcome) -> Ritter:
    largest = max(abs(float(ends[1][X])) for ends in outcome.ends.values())
    if abs(float(found.force.value - outcome.ends[found.bar.name][1][X])) > 1e-8 * largest:
        raise ErrorInterno(f"El corte de Ritter no da el mismo axil que el método en la barra {found.bar.name}.")
    return found


def part_of(structure: Structure, outcome: Outcome, nodes: frozenset[str]) -> Piece:
    cut = [bar for bar in structure.bars.values() if (bar.start.name in nodes) != (bar.end.name in nodes)]
    return Piece(nodes, cut, known_on(structure, outcome, nodes))


def _alone(exercise: Exercise, bar: Bar, piece: Piece, others: Sequence[Bar]) -> Ritter:
    """`others` has a bar of each line that the equation must leave out."""
    structure = exercise.structure
    if not others:
        return _by_forces(structure, bar, piece, axes_of(bar)[-1])
    first = others[0]
    if others[1:] and not are_parallel(first, others[1]):
        return _by_moments(structure, bar, piece, meeting_of(exercise, first, others[1]))
    is_inclined = bool(first.cos and first.sin)
    if len(others) == 1 and not piece.is_joint and (is_inclined or are_parallel(first, bar)):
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


def _by_forces(structure: Structure, bar: Bar, piece: Piece, axis: str, way: Way | None = None) -> Ritter:
    return Ritter(structure, bar, piece, resolve([force_balance(structure, piece, [bar], axis, way)]))


def force_balance(
    structure: Structure,
    piece: Piece,
    unknown: Sequence[Bar],
    axis: str,
    way: Way | None = None,
    borrowed: Mapping[str, Quantity] | None = None,
) -> Equation:
    onto = way or _AXES[axis]

    def share(cut: Bar) -> Expr:
        return total(own * other for own, other in zip(piece.pull(cut), onto))

    pulls = [force * share(structure.bars[name]) for name, force in (borrowed or {}).items()]
    known = total([*pulls, projection(piece.known.forces, onto)])
    return Equation(Name("ΣF", axis), {link_unknown(bar.name): share(bar) for bar in unknown}, known)


def axes_of(bar: Bar) -> list[str]:
    """Those along which its force has a component."""
    return [axis for axis, side in zip(_AXES, bar.span) if side]


def are_parallel(one: Bar, other: Bar) -> bool:
    return one.span[X] * other.span[Y] == one.span[Y] * other.span[X]
