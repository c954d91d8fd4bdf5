"""The forces that the nodes apply to the bars' ends, on a loaded structure or on one that has been made to move."""

from collections.abc import Collection, Iterable
from math import inf

from ...algebra import dimension
from ...mechanics.results import DisplacedShape
from ...model import LoadState, Structure
from ..canvas.lettering import Amount, Label, Lettering
from ..canvas.pens import GREY, INK, LOAD
from ..canvas.surface import Figure
from .layout import ROOMY, Size
from .sketch import Direction, Sketch

EndArrow = tuple[str, int, str, int, Label | None]  # bar, end, "M", "V" or "N", sign as in `EndForces`, label
_FEW_BARS = 4
_BARE_SPAN, _LOADED_SPAN = 120, 190  # pixels that a beam's span needs for the arrows and labels of its two ends
_OVER_END_MOMENTS = 16.0


def end_forces(
    lettering: Lettering,
    structure: Structure,
    arrows: Iterable[EndArrow],
    shape: DisplacedShape | None = None,
    state: LoadState | None = None,
    size: Size = ROOMY,
    *,
    omitted_bars: Collection[str] = (),
    clamped: Iterable[str] = (),
    held: Iterable[tuple[str, Direction]] = (),
    movement: tuple[str, Direction | None, Label] | None = None,
) -> Figure:
    """Forces on bar ends, on a displaced `shape` or under the loads of a `state`.

    `clamped` nodes get a plate and `held` ones a roller. `movement` names the one that was imposed; of a large
    structure, only the bars that it moves are then drawn.
    """
    arrows = sorted(arrows, key=lambda end_arrow: end_arrow[2] != "M")
    kept = [name for name in structure.bars if name not in omitted_bars]
    moving = [name for name in kept if shape and any(map(any, shape.bars.get(name, ())))]
    strained = {bar for bar, *_ in arrows}
    drawn = _part(structure, kept, {*strained, *moving}) if movement else kept
    if structure.is_beam:
        size = size._replace(bar=max(size.bar, _LOADED_SPAN if state else _BARE_SPAN))
    sketch = Sketch(lettering, structure, size._replace(stub=0.2), drawn or None, schematic=True)
    nodes = sketch.layout.nodes
    sketch.bars(moving, faint=True).bars([name for name in kept if name not in moving] if kept else None)
    if shape:
        sketch.shape(DisplacedShape(shape.nodes, {name: shape.bars[name] for name in moving}), colour=INK)
    plated = [node for node in clamped if node in nodes]
    turned = [movement[0]] if movement and movement[1] is None else []
    sketch.stubs(name for name in kept if name not in drawn).supports(zoom=0.85).hinges(plated + turned)
    for node in plated:
        sketch.hold(node, colour=GREY)
    for node, direction in held:
        if node in nodes:
            sketch.hold(node, direction, GREY)
    sketch.loads(state, lift=_OVER_END_MOMENTS)
    for end_arrow in _fitted(sketch, arrows):
        sketch.end_force(*end_arrow)
    if movement and movement[0] in nodes:
        _imposed_movement(sketch, *movement)
    # The label of a rotation already names its node.
    sketch.node_names([node for node in nodes if node not in turned]).node_names(turned, optional=True)
    return sketch.bar_names(strained, optional=True).figure("Esfuerzos en los extremos de las barras")


def _part(structure: Structure, bars: list[str], wanted: Collection[str]) -> list[str]:
    """The wanted bars alone, if that spares some nodes of a structure that is not small."""
    part = [name for name in bars if name in wanted]
    nodes, all_nodes = ({node for name in names for node in structure.bars[name].nodes} for names in (part, bars))
    return part if part and len(bars) > _FEW_BARS and nodes != all_nodes else bars


def _fitted(sketch: Sketch, arrows: list[EndArrow]) -> list[EndArrow]:
    """Where a bar has no room for both its moments, their unit is written once, at the foot."""
    canvas, layout = sketch.canvas, sketch.layout
    amounts = {
        (bar, end): label
        for bar, end, force, _, label in arrows
        if force == "M" and isinstance(label, Amount) and not label.value.symbols
    }
    room = {bar.name: layout.length(bar) - 70 for bar in layout.bars if abs(layout.along(bar).real) > 0.5}
    for (bar, _), amount in amounts.items():
        room[bar] = room.get(bar, inf) - canvas.width_of(amount)
    if len(amounts) < 2 or all(room[bar] > 0 for bar, _ in amounts):
        return arrows
    canvas.note(f"Momentos en {canvas.lettering.units.label(dimension.MOMENT)}.")
    bare = {(*place, "M"): amount._replace(unit=dimension.NONE) for place, amount in amounts.items()}
    return [(bar, end, force, sign, bare.get((bar, end, force), label)) for bar, end, force, sign, label in arrows]


def _imposed_movement(sketch: Sketch, node: str, direction: Direction | None, label: Label) -> None:
    if direction is not None:
        sketch.force(node, direction, label, LOAD, movement=True)
    else:  # one more curved arrow would tangle with the end moments
        sketch.turned_plate(node, LOAD).node_label(node, label, LOAD, rank=2 if sketch.structure.is_beam else 0)
