"""The figures of a whole plane structure that several methods share."""

from collections.abc import Collection, Iterable, Mapping
from math import inf

from ..algebra import dimension
from ..mechanics.results import Law, Shape
from ..model import RZ, LineLoad, LoadState, NodeLoad, PointLoad, Structure, Vector, X, Y
from .canvas import Figure
from .geometry import RIGHT, UP, dot
from .layout import LARGE, MEDIUM, ROOMY, Size
from .lettering import Amount, Label, Lettering
from .pens import GREY, INK, LOAD, PALE, REACTION
from .sketch import Direction, Sketch
from .stretching import NOT_TO_SCALE

EndArrow = tuple[str, int, str, int, Label | None]  # bar, end, "M", "V" or "N", sign as in `EndForces`, label
_FEW_BARS = 4
_BARE_SPAN, _LOADED_SPAN = 120, 190  # pixels that a beam's span needs for the arrows and labels of its two ends
_OVER_END_MOMENTS = 16.0
_FORCES = {"N": "axiles", "V": "cortantes", "M": "momentos flectores"}


def statement(lettering: Lettering, structure: Structure, state: LoadState | None, size: Size = LARGE) -> Figure:
    if structure.kind.is_truss:
        size = size._replace(bar=size.bar * 1.3)
    elif structure.is_beam:
        size = size._replace(bar=max(size.bar, 100))

    def drawn(size: Size) -> Figure:
        sketch = Sketch(lettering, structure, size, schematic=True).bars().supports(data=True).hinges().loads(state)
        sketch.node_names().bar_names(directions=True).dimensions(state)
        return sketch.figure("La estructura, con sus cotas, apoyos y cargas")

    # Everything else is read against this figure, so it is worth some paper to have its labels in their places.
    figure = drawn(size)
    if figure.leaders > 1 and (larger := drawn(size.times(1.4))).leaders < figure.leaders:
        return larger
    return figure


def pin_jointed(
    lettering: Lettering,
    structure: Structure,
    omitted_bars: Collection[str] = (),
    mode: Mapping[str, tuple[float, float]] | None = None,
    label: Label | None = None,
    size: Size = MEDIUM,
    *,
    at: tuple[str, Direction] | None = None,
) -> Figure:
    """With a `mode`, the mechanism. Its label goes on an arrow `at` a node, by default the one that moves most."""
    kept = [name for name in structure.bars if name not in omitted_bars]
    size = size._replace(bar=size.bar * 0.62)  # it has few labels
    sketch = Sketch(lettering, structure, size, kept or None, schematic=True).bars(faint=bool(mode) or not kept)
    nodes = sketch.layout.nodes
    if mode:
        moves = {name: mode.get(name, (0.0, 0.0)) for name in nodes}
        sketch.shape(Shape(moves, {name: [moves[node] for node in structure.bars[name].nodes] for name in kept}))
    sketch.pinned_supports()
    for name in nodes:
        sketch.hinge(name)
    if mode and label is not None:
        # Of the nodes that move most, the one that leads the way has room for an arrow.
        shifts = {name: complex(*move) for name, move in moves.items()}
        node = max(nodes, key=lambda name: (round(abs(shifts[name]), 9), dot(nodes[name], shifts[name])))
        sketch.force(*(at or (node, moves[node])), label, movement=True)
    return sketch.node_names().figure("Mecanismo del modelo articulado" if mode else "Modelo articulado")


def freedoms(
    lettering: Lettering,
    structure: Structure,
    omitted_bars: Collection[str],
    movements: Iterable[tuple[str, Direction | None, Label]],
    size: Size = MEDIUM,
) -> Figure:
    """Each movement is a node, a direction (None for an anticlockwise rotation) and a name."""
    sketch = Sketch(lettering, structure, size, schematic=True).bars(omitted_bars, faint=True)
    sketch.bars([name for name in structure.bars if name not in omitted_bars]).supports().hinges()
    for node, direction, name in sorted(movements, key=lambda movement: movement[1] is not None):
        if direction is None:
            sketch.couple(node, 1, name, movement=True)
        else:
            sketch.force(node, direction, name, movement=True)
    return sketch.node_names().bar_names().figure("Grados de libertad")


def end_forces(
    lettering: Lettering,
    structure: Structure,
    arrows: Iterable[EndArrow],
    shape: Shape | None = None,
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
    drawn = [name for name in kept if name in strained or name in moving] if movement and len(kept) > _FEW_BARS else []
    if structure.is_beam:
        size = size._replace(bar=max(size.bar, _LOADED_SPAN if state else _BARE_SPAN))
    sketch = Sketch(lettering, structure, size._replace(stub=0.2), drawn or kept or None, schematic=True)
    nodes = sketch.layout.nodes
    sketch.bars(moving, faint=True).bars([name for name in kept if name not in moving] if kept else None)
    if shape:
        sketch.shape(Shape(shape.nodes, {name: shape.bars[name] for name in moving}), colour=INK)
    plated = [node for node in clamped if node in nodes]
    turned = [movement[0]] if movement and movement[1] is None else []
    sketch.stubs(name for name in kept if drawn and name not in drawn).supports(zoom=0.85).hinges(plated + turned)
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
        sketch.turned_plate(node, LOAD).node_label(node, label, LOAD, rank=2)


def reactions(
    lettering: Lettering,
    structure: Structure,
    state: LoadState | None,
    forces: Mapping[str, Vector],
    size: Size = LARGE,
) -> Figure:
    """The loads, and each reaction in its true sense."""
    size = size._replace(height=size.height * 0.78)  # the arrows under the supports take the rest
    # Imposed actions take no part in the balance of forces.
    loads = [load for load in state.loads if isinstance(load, NodeLoad | PointLoad | LineLoad)] if state else []
    sketch = Sketch(lettering, structure, size, schematic=True).bars().supports(colour=PALE).hinges().loads(loads)
    tiers = _tiers(sketch, forces) if structure.is_beam else {}
    for node, force in forces.items():
        for direction, axis in ((Y, UP), (X, RIGHT)):
            if value := force[direction]:
                longer = (sketch.canvas.font_size + 3) * tiers.get(node, 0) * (direction == Y)
                sketch.force(node, axis * value.sign(), Amount(abs(value), dimension.FORCE), REACTION, longer=longer)
        if value := force[RZ]:
            sketch.couple(node, value.sign(), Amount(abs(value), dimension.MOMENT), REACTION)
    return sketch.node_names().figure("Cargas y reacciones")


def _tiers(sketch: Sketch, forces: Mapping[str, Vector]) -> dict[str, int]:
    """Under a beam, a reaction whose label has no room beside the one before it reaches a line lower."""
    tiers, edge = {}, -inf
    for x, node in sorted((sketch.layout.rest[node].real, node) for node, force in forces.items() if force[Y]):
        half = sketch.canvas.width_of(Amount(abs(forces[node][Y]), dimension.FORCE)) / 2 + 2.5
        tiers[node] = int(x - half < edge)
        edge = edge if tiers[node] else x + half
    return tiers


def diagram(
    lettering: Lettering, structure: Structure, laws: Mapping[str, Law], force: str, size: Size = LARGE
) -> Figure:
    """Of "N", "V" or "M". Values carry no unit: the caption gives it."""
    if not structure.is_beam:
        size = size._replace(bar=size.bar * 1.3)
    sketch = Sketch(lettering, structure, size, schematic=True).bars().supports(colour=PALE, zoom=0.7).hinges()
    sketch.diagram(laws, force).canvas.afterwards(lambda: sketch.node_names(colour=GREY, optional=True))
    if not sketch.layout.to_scale:
        sketch.canvas.note(NOT_TO_SCALE)
    return sketch.figure(f"Diagrama de {_FORCES[force]}")


def deflected(lettering: Lettering, structure: Structure, shape: Shape, size: Size = LARGE) -> Figure:
    sketch = Sketch(lettering, structure, size).bars(faint=True).shape(shape).supports(colour=GREY).hinges()
    return sketch.node_names().figure("Deformada, con los movimientos exagerados")
