"""A structure with some links released, and the forces that stand for them."""

from collections.abc import Collection, Iterable, Mapping
from typing import NamedTuple

from ...mechanics.kinematics.links import Link
from ...mechanics.notation import force_unit
from ...model import RZ, LoadState, Structure, Vector, X, Y
from ..canvas.geometry import RIGHT, UP
from ..canvas.lettering import Amount, Label, Lettering
from ..canvas.pens import GREY, INK, REACTION
from ..canvas.surface import Figure
from .layout import MEDIUM, Size
from .sketch import Direction, Sketch


class Substitute(NamedTuple):
    """The force put in a link's place. A force on a node has a `direction`; a couple has none, and is positive."""

    link: Link
    label: Label
    direction: Direction | None = None
    turn: int = 0  # of a couple with a sense of its own, 1 if anticlockwise; it acts on its link's bar, if that has one


def released(
    lettering: Lettering,
    structure: Structure,
    cuts: Collection[str],
    substitutes: Iterable[Substitute] = (),
    state: LoadState | None = None,
    reactions: Mapping[str, Vector] | None = None,
    size: Size = MEDIUM,
    bar_names: bool = False,
) -> Figure:
    """The released structure, with the forces that stand for its missing links.

    `structure` already lacks the supports and has the hinges. Reactions to unit loads carry no unit.
    """
    sketch = (
        Sketch(lettering, structure, size, schematic=True)
        .bars()
        .supports(colour=INK if reactions is None else GREY)
        .hinges()
    )
    substitutes = list(substitutes)
    pulls = {s.link.bar: s.label for s in substitutes if s.link.kind == "axial"}
    hinged = [s.link.node for s in substitutes if s.link.kind == "moment"]
    for bar in cuts:
        sketch.cut(bar, pulls.get(bar), at=_cut_share(structure, bar))
    sketch.loads(state)
    for link, label, direction, turn in substitutes:
        if link.kind == "moment":
            _hinge_couples(sketch, link, label, is_alone=hinged.count(link.node) == 1)
        elif link.node and direction is not None:
            sketch.force(link.node, direction, label)
        elif link.node and link.bar:
            end = structure.bars[link.bar].nodes.index(link.node)
            sketch.end_force(link.bar, end, "M", turn * structure.convention.turn, label)
        elif link.node:
            sketch.couple(link.node, turn or structure.convention.turn, label)
    for node, force in (reactions or {}).items():
        sizes = {d: Amount(abs(force[d]), force_unit(d)) if state else abs(force[d]) for d in (Y, X, RZ) if force[d]}
        for d, amount in sizes.items():
            if d == RZ:
                sketch.couple(node, force[d].sign(), amount, REACTION)
            else:
                sketch.force(node, (UP if d == Y else RIGHT) * force[d].sign(), amount, REACTION)
    if bar_names:
        sketch.bar_names(directions=not structure.kind.is_truss)
    return sketch.node_names().figure("Isostático fundamental")


def _cut_share(structure: Structure, name: str) -> float:
    """Off centre where the middle may be a crossing, or where the cut stands for the bar's first end."""
    bar = structure.bars[name]
    return 0.5 if bar.axial_only and not (structure.kind.is_truss and bar.cos and bar.sin) else 0.27


def _hinge_couples(sketch: Sketch, link: Link, label: Label, is_alone: bool) -> None:
    """A positive bending moment on both sides of a hinge; only on its bar, where the node has several hinges."""
    assert link.bar is not None and link.node is not None
    structure = sketch.structure
    end = structure.bars[link.bar].nodes.index(link.node)
    sign, turn = 1 if end else -1, structure.convention.turn  # a bending moment is the same in either convention
    sketch.end_force(link.bar, end, "M", sign * turn, label)
    if not is_alone:
        return
    others = [(bar, at) for bar, at in structure.ends_at[link.node] if not bar.axial_only and bar.name != link.bar]
    rigid = [(bar, at) for bar, at in others if not bar.hinges[at]]
    if len(others) > 1 and rigid:
        own = structure.bars[link.bar]
        others = [min(rigid, key=lambda other: bool(other[0].cos * own.sin - other[0].sin * own.cos))]
    if len(others) == 1 and not structure.resists_turning(link.node):
        sketch.end_force(others[0][0].name, others[0][1], "M", -sign * turn)
    else:
        sketch.couple(link.node, -sign, label)
