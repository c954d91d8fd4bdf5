"""The figures of a whole plane structure that several methods share."""

from collections.abc import Collection, Iterable, Mapping

from ..algebra import dimension
from ..mechanics.notation import force_unit
from ..mechanics.results import Law, Shape
from ..model import RZ, LoadState, Structure, Vector, X, Y
from .canvas import Figure
from .geometry import RIGHT, UP, dot
from .layout import LARGE, MEDIUM, ROOMY, Size
from .lettering import Amount, Label, Lettering
from .pens import GREY, INK, LOAD, PALE, REACTION
from .sketch import Direction, Sketch

EndArrow = tuple[str, int, str, int, Label | None]  # bar, end, "M", "V" or "N", sign as in `EndForces`, label
_FORCES = {"N": "axiles", "V": "cortantes", "M": "momentos flectores"}


def statement(lettering: Lettering, structure: Structure, state: LoadState | None, size: Size = LARGE) -> Figure:
    if structure.kind.is_truss:
        size = size._replace(bar=size.bar * 1.3)
    sketch = Sketch(lettering, structure, size).bars().supports(data=True).hinges().loads(state)
    sketch.node_names().bar_names(directions=True).dimensions(state)
    return sketch.figure("La estructura, con sus cotas, apoyos y cargas")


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
    sketch = Sketch(lettering, structure, size, kept or None).bars(faint=bool(mode) or not kept)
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
    sketch = Sketch(lettering, structure, size).bars(omitted_bars, faint=True)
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

    `clamped` nodes get a plate and `held` ones a roller. `movement` names the one that was imposed.
    """
    kept = [name for name in structure.bars if name not in omitted_bars]
    sketch = Sketch(lettering, structure, size, kept or None)
    if shape:
        sketch.bars(shape.bars, faint=True).bars([name for name in kept if name not in shape.bars]).shape(
            shape, colour=INK
        )
    else:
        sketch.bars()
    sketch.supports().hinges()
    for node in clamped:
        sketch.hold(node, colour=GREY)
    for node, direction in held:
        sketch.hold(node, direction, GREY)
    sketch.loads(state)
    for end_arrow in sorted(arrows, key=lambda end_arrow: end_arrow[2] != "M"):
        sketch.end_force(*end_arrow)
    if movement and movement[1] is None:
        sketch.couple(movement[0], 1, movement[2], LOAD, movement=True)
    elif movement and movement[1] is not None:
        sketch.force(movement[0], movement[1], movement[2], LOAD, movement=True)
    return sketch.node_names().figure("Esfuerzos en los extremos de las barras")


def reactions(
    lettering: Lettering,
    structure: Structure,
    state: LoadState | None,
    forces: Mapping[str, Vector],
    size: Size = LARGE,
) -> Figure:
    """The loads, and each reaction in its true sense."""
    sketch = Sketch(lettering, structure, size).bars().supports(colour=PALE).hinges().loads(state)
    for node, force in forces.items():
        for direction, axis in ((Y, UP), (X, RIGHT)):
            if value := force[direction]:
                sketch.force(node, axis * value.sign(), Amount(abs(value), force_unit(direction)), REACTION)
        if value := force[RZ]:
            sketch.couple(node, value.sign(), Amount(abs(value), dimension.MOMENT), REACTION)
    return sketch.node_names().figure("Cargas y reacciones")


def diagram(
    lettering: Lettering, structure: Structure, laws: Mapping[str, Law], force: str, size: Size = LARGE
) -> Figure:
    """Of "N", "V" or "M". Values carry no unit: the caption gives it."""
    if not structure.is_beam:
        size = size._replace(bar=size.bar * 1.3)
    sketch = Sketch(lettering, structure, size).bars().supports(colour=PALE, zoom=0.7).hinges().diagram(laws, force)
    sketch.canvas.afterwards(lambda: sketch.node_names(colour=GREY))
    return sketch.figure(f"Diagrama de {_FORCES[force]}")


def deflected(lettering: Lettering, structure: Structure, shape: Shape, size: Size = LARGE) -> Figure:
    sketch = Sketch(lettering, structure, size).bars(faint=True).shape(shape).supports(colour=GREY).hinges()
    return sketch.node_names().figure("Deformada, con los movimientos exagerados")
