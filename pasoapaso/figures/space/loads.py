"""The loads of a grid or a space structure, drawn on its projection."""

from dataclasses import replace

from ...algebra import dimension
from ...mechanics.notation import force_unit, movement_unit
from ...model import Bar, LineLoad, LoadState, Misfit, PointLoad, Temperature
from ...steps.line import Name
from ..canvas.geometry import unit
from ..canvas.lettering import Amount, Label
from ..canvas.pens import LOAD, solid
from ..symbols.line_loads import LineLoadPainter
from ..symbols.load_room import LoadRoom
from .sketch import SpaceSketch


class _Directions(LoadRoom):
    """Gives the plane painter of distributed loads the projection of each load's own direction."""

    def __init__(self, sketch: SpaceSketch) -> None:
        super().__init__(sketch.canvas, sketch.layout, values=True)
        self.view = sketch.view

    def axis(self, bar: Bar, component: int, local: bool) -> complex:
        return unit(self.view.local_axis(bar.name, component) if local else self.view.axes[component])


def draw_loads(sketch: SpaceSketch, state: LoadState) -> None:
    directions = _Directions(sketch)
    LineLoadPainter(directions).draw([_projected(sketch, load) for load in state.loads if isinstance(load, LineLoad)])
    for load in state.loads:
        if isinstance(load, PointLoad):
            _point_load(sketch, directions, load)
        elif isinstance(load, Temperature | Misfit):
            for label in _imposed(load):
                sketch.bar_label(load.bar, label, LOAD)
    sketch.vectors(state.node_forces, LOAD, given=True)
    for node, movement in state.support_moves.items():
        for direction in (d for d in range(6) if movement[d]):
            way = sketch.view.of(sketch.space.supports[node].axis(direction % 3)) * movement[direction].sign()
            label = Amount(abs(movement[direction]), movement_unit(direction), given=True)
            sketch.vector(sketch.layout.nodes[node], way, label, LOAD, double=direction > 2, movement=True)


def _projected(sketch: SpaceSketch, load: LineLoad) -> LineLoad:
    shortening = sketch.structure.bars[load.bar].length / sketch.space.bars[load.bar].length
    return replace(load, start=load.start * shortening, stop=load.stop * shortening, projected=False)


def _point_load(sketch: SpaceSketch, directions: _Directions, load: PointLoad) -> None:
    bar = sketch.structure.bars[load.bar]
    start, end = sketch.layout.ends(bar)
    point = start + (end - start) * float(load.at / sketch.space.bars[load.bar].length)
    sketch.canvas.circle(solid(LOAD), point, 2.0)
    for direction, value in enumerate(load.force):
        if value:
            way = directions.axis(bar, direction % 3, load.local) * value.sign()
            label = Amount(abs(value), force_unit(direction), given=True)
            sketch.vector(point, way, label, LOAD, double=direction > 2)


def _imposed(load: Temperature | Misfit) -> list[Label]:
    if isinstance(load, Misfit):
        amounts = [(Name("ΔL"), load.elongation, dimension.LENGTH)]
    else:
        amounts = [(Name("T"), load.uniform, dimension.TEMPERATURE), (Name("ΔT"), load.gradient, dimension.TEMPERATURE)]
    return [(name, " = ", Amount(value, measure, given=True)) for name, value, measure in amounts if value]
