"""How rigid bodies can move, and what that asks of the rest, for `comun/rigidas.html`."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from ..algebra import linear
from ..algebra.dimension import LENGTH
from ..algebra.number import ZERO, Num
from ..document.nodes.base import Text
from ..document.page import current
from ..figures import Figure
from ..figures.plane.rigid_motion import rigid_motion
from ..mechanics.analysis import Analysis
from ..mechanics.equilibrium.reactions import reaction_axes
from ..mechanics.kinematics.displaced import imposed_shape
from ..mechanics.kinematics.joints import Joints
from ..mechanics.kinematics.rigid import rigid_bars
from ..mechanics.kinematics.rigid_bodies import RigidBody, chord_row
from ..mechanics.kinematics.sway import Mode, Sway
from ..mechanics.kinematics.translation import turns_in
from ..mechanics.notation import data_of
from ..model import Structure, X, Y
from ..steps.line import NOTHING, Expr, Line, Name, Quantity, in_sense
from .rigid import null_sum
from .shared import drawn_moves

_MOST_DESCRIBED = 4  # bodies
_MOST_RELATED = 6  # ties and springs
_STILL = (ZERO,) * 3


class Strain(NamedTuple):
    """A tie's elongation or a spring's travel: how far a node of the body moves along a line."""

    name: Name
    node: str
    cos: Expr
    sin: Expr

    def in_mode(self, mode: Mode) -> Num:
        return linear.dot(mode.moves.get(self.node, _STILL), (self.cos.value, self.sin.value))


def _strains(sway: Sway, body: RigidBody) -> Iterator[Strain]:
    """Of the ties that hold it to a fixed point, and of its springs."""
    moving = {node for mode in sway.modes for node in mode.moves}
    for tie in (tie for tie in sway.bars.values() if tie.axial_only and not tie.is_rigid):
        for end, node in enumerate(tie.nodes):
            if node in body.points and tie.nodes[1 - end] not in moving:
                data, sign = data_of(tie), 2 * end - 1
                yield Strain(Name("e", tie.name), node, sign * data.cos, sign * data.sin)
    for axis in reaction_axes(sway.structure):
        if axis.node in body.points and axis.direction in sway.structure.supports[axis.node].springs:
            cos, sin = (axis.along.get(direction, NOTHING) for direction in (X, Y))
            yield Strain(Name("d", axis.unknown.name.sub), axis.node, cos, sin)


class Motion:
    """One body's. Where it can only turn about one point, its ties and springs deform in proportion."""

    def __init__(self, sway: Sway, body: RigidBody) -> None:
        self.body, self._sway = body, sway
        self.bars = [bar for bar in sway.bars.values() if bar in body.bars]
        self.nodes = [node for node in sway.nodes if node in body.nodes]
        self.turns = [Name("θ", node) for node in self.nodes]
        self._modes = modes = [mode for mode in sway.modes if not mode.moves.keys().isdisjoint(body.points)]
        self.kind: Literal["still", "slides", "pivots", "free"] = "slides" if modes else "still"
        if any(turns_in(body, mode.moves) for mode in modes):
            self.kind = "pivots" if len(modes) == 1 else "free"
        self.strains = [strain for strain in _strains(sway, body) if any(map(strain.in_mode, modes))]
        self.has_ties, self.has_springs = (any(each.name.base == base for each in self.strains) for base in "ed")
        if self.kind == "pivots":
            self._pivot(modes[0])

    def relations(self) -> list[Text]:
        """Those that the ties and springs must meet, where they are more than the body's movements."""
        strains = self.strains if len(self.strains) <= _MOST_RELATED else []
        rows = [linear.sparse(strain.in_mode(mode) for strain in strains) for mode in self._modes]
        sums = linear.null_space(rows, len(strains)).values()
        return [null_sum({strains[index].name: weight for index, weight in sorted(each.items())}) for each in sums]

    def _pivot(self, mode: Mode) -> None:
        sway, bar, keys = self._sway, self.body.bars[0], list(self._sway.columns)
        row = chord_row(sway.structure, bar, sway.columns)
        angle = sum((value * mode.moves.get(keys[c][0], _STILL)[keys[c][1]] for c, value in row.items()), ZERO)
        self._angle = float(angle)
        self.centre = next((node for node in self.body.points if node not in mode.moves), None)
        (u, v, _), turn = mode.moves.get(bar.start.name, _STILL), sway.structure.convention.turn
        self.place = bar.start.x - v * turn / angle, bar.start.y + u * turn / angle
        self.arms = [(strain.name, self._arm(strain)) for strain in self.strains]
        self.worked_arms = [arm for (_, arm), s in zip(self.arms, self.strains) if s.cos.value and s.sin.value]

    def _arm(self, strain: Strain) -> Line:
        """How much it is for each radian."""
        node, turn = self._sway.structure.nodes[strain.node], self._sway.structure.convention.turn
        dx, dy = (Quantity(Name("Δ"), own - centre, LENGTH) for own, centre in zip(node.position, self.place))
        return Line(Name("ρ", strain.name.sub), in_sense(turn, dx * strain.sin - dy * strain.cos), LENGTH)

    def figure(self) -> Figure:
        """Turned in the positive sense."""
        sway, structure = self._sway, self._sway.structure
        moves = {node: (x / self._angle, y / self._angle) for node, (x, y) in drawn_moves(self._modes[0]).items()}
        turns = dict.fromkeys(self.nodes, float(structure.convention.turn))
        shape = imposed_shape(sway, Joints(sway).pinned, moves, turns)
        labels = [
            (strain.node, (float(strain.cos.value), float(strain.sin.value)), strain.name) for strain in self.strains
        ]
        return rigid_motion(current().lettering, structure, shape, labels, self.centre, self.body.turn)


def has_links(structure: Structure) -> bool:
    """Whether some rigid bar is hinged at both ends, so that no node turns with it."""
    return any(all(bar.hinges) for bar in rigid_bars(structure))


class Compatibility:
    def __init__(self, analysis: Analysis) -> None:
        sway = analysis.sway
        self.are_many = len(sway.bodies) > _MOST_DESCRIBED or current().is_large
        self.bodies = [] if self.are_many else [Motion(sway, body) for body in sway.bodies]
        arcs = (body.offsets(state).arcs for body in sway.bodies for state in analysis.states)
        self.has_imposed = any(arcs) or any(map(sway.forced_moves, analysis.states))
