"""How rigid bodies can move, and what that asks of the rest, for `comun/rigidas.html`."""

from typing import Literal, NamedTuple

from ..algebra import linear
from ..algebra.number import ZERO, Num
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
from ..model import RZ, Structure, X, Y
from ..steps.line import Name
from .shared import drawn_moves

_MOST_DESCRIBED = 4  # bodies
_STILL = (ZERO,) * 3


class Strain(NamedTuple):
    """A tie's elongation or a spring's travel, and its arm: how much it is for each radian that the body turns."""

    name: Name
    node: str
    arm: Num
    way: tuple[float, float]  # of its line


class Motion:
    """One body's. Where it can only turn about one point, its ties and springs deform in proportion."""

    def __init__(self, sway: Sway, body: RigidBody) -> None:
        self.body, self._sway = body, sway
        self.bars = [bar for bar in sway.bars.values() if bar in body.bars]
        self.nodes = [node for node in sway.nodes if node in body.nodes]
        self.turns = [Name("θ", node) for node in self.nodes]
        self._modes = [mode for mode in sway.modes if not mode.moves.keys().isdisjoint(body.points)]
        turning = any(turns_in(body, mode.moves) for mode in self._modes)
        self.kind: Literal["still", "slides", "pivots", "free"] = "slides" if self._modes else "still"
        self.strains: list[Strain] = []
        if turning:
            self.kind = "pivots" if len(self._modes) == 1 else "free"
        if self.kind == "pivots":
            self._pivot(self._modes[0])

    def _pivot(self, mode: Mode) -> None:
        sway, bar = self._sway, self.body.bars[0]
        keys = list(sway.columns)
        row = chord_row(sway.structure, bar, sway.columns)
        angle = sum((value * mode.moves.get(keys[c][0], _STILL)[keys[c][1]] for c, value in row.items()), ZERO)
        self._angle = float(angle)
        moves = {node: [side / angle for side in move] for node, move in mode.moves.items()}
        self.centre = next((node for node in self.body.points if node not in moves), None)
        (u, v, _), turn = moves.get(bar.start.name, _STILL), sway.structure.convention.turn
        self.place = bar.start.x - v * turn, bar.start.y + u * turn
        for tie in (tie for tie in sway.bars.values() if tie.axial_only and not tie.is_rigid):
            for end, node in enumerate(tie.nodes):
                is_anchored = not any(tie.nodes[1 - end] in other.moves for other in sway.modes)
                if is_anchored and node in self.body.points and node in moves:
                    arm = linear.dot(moves[node], tie.direction) * (2 * end - 1)
                    self.strains += (
                        [Strain(Name("e", tie.name), node, arm, (float(tie.cos), float(tie.sin)))] if arm else []
                    )
        self.has_ties = bool(self.strains)
        for axis in reaction_axes(sway.structure):
            is_spring = axis.direction in sway.structure.supports[axis.node].springs and axis.direction != RZ
            if is_spring and axis.node in self.body.points and axis.node in moves:
                arm = sum((moves[axis.node][d] * cosine.value for d, cosine in axis.along.items()), ZERO)
                x, y = (float(axis.along[d].value) if d in axis.along else 0.0 for d in (X, Y))
                self.strains += [Strain(Name("d", axis.unknown.name.sub), axis.node, arm, (x, y))] if arm else []
        self.has_springs = any(strain.name.base == "d" for strain in self.strains)

    def figure(self) -> Figure:
        """Turned in the positive sense."""
        sway, structure = self._sway, self._sway.structure
        moves = {node: (x / self._angle, y / self._angle) for node, (x, y) in drawn_moves(self._modes[0]).items()}
        turns = dict.fromkeys(self.nodes, float(structure.convention.turn))
        shape = imposed_shape(sway, Joints(sway).pinned, moves, turns)
        labels = [(strain.node, strain.way, strain.name) for strain in self.strains]
        return rigid_motion(current().lettering, structure, shape, labels, self.centre, self.body.turn)


def has_links(structure: Structure) -> bool:
    """Whether some rigid bar is hinged at both ends, so that no node turns with it."""
    return any(all(bar.hinges) for bar in rigid_bars(structure))


class Compatibility:
    def __init__(self, analysis: Analysis) -> None:
        sway = analysis.sway
        self.are_many = len(sway.bodies) > _MOST_DESCRIBED or current().is_large
        self.bodies = [] if self.are_many else [Motion(sway, body) for body in sway.bodies]
        self.has_imposed = any(state.has_imposed_actions for state in analysis.states)
