"""The loads of a grid or a space structure, drawn on its projection."""

from dataclasses import replace

from ..algebra import dimension
from ..algebra.number import Num
from ..algebra.worked import Name
from ..mechanics.notation import force_unit, movement_unit
from ..model import Bar, LineLoad, LoadState, Misfit, PointLoad, Temperature, X, Y, Z
from .geometry import unit
from .lettering import Amount, Label
from .loads import LoadPainter
from .pens import LOAD, solid
from .space_sketch import SpaceSketch


class SpaceLoadPainter(LoadPainter):
    """Distributed loads are the plane painter's bands, along the projection of their own direction."""

    def __init__(self, sketch: SpaceSketch) -> None:
        super().__init__(sketch.canvas, sketch.layout)
        self.sketch = sketch

    def draw_state(self, state: LoadState) -> None:
        sketch = self.sketch
        lines = [load for load in state.loads if isinstance(load, LineLoad)]
        self._strongest = max((abs(float(q)) for load in lines for q in (*load.first, *load.last)), default=0.0)
        for line in sorted(lines, key=lambda load: float(load.start - load.stop)):
            start, stop = (self._projected(line.bar, x) for x in (line.start, line.stop))
            for axis in (axis for axis in (Y, X, Z) if line.first[axis] or line.last[axis]):
                self._line_load(replace(line, start=start, stop=stop, projected=False), axis)
        for load in state.loads:
            if isinstance(load, PointLoad):
                self._on_bar(load)
            elif isinstance(load, Temperature | Misfit):
                for label in _imposed(load):
                    sketch.bar_label(load.bar, label, LOAD)
        sketch.vectors(state.node_forces, LOAD, given=True)
        for node, movement in state.support_moves.items():
            for direction in (d for d in range(6) if movement[d]):
                way = sketch.view.of(sketch.space.supports[node].axis(direction % 3)) * movement[direction].sign()
                label = Amount(abs(movement[direction]), movement_unit(direction), given=True)
                sketch.vector(self.layout.nodes[node], way, label, LOAD, double=direction > 2, movement=True)

    def _axis(self, bar: Bar, component: int, local: bool) -> complex:
        view = self.sketch.view
        return unit(view.local_axis(bar.name, component) if local else view.axes[component])

    def _projected(self, bar: str, distance: Num) -> Num:
        return distance * self.layout.structure.bars[bar].length / self.sketch.space.bars[bar].length

    def _on_bar(self, load: PointLoad) -> None:
        bar = self.layout.structure.bars[load.bar]
        start, end = self.layout.ends(bar)
        point = start + (end - start) * float(load.at / self.sketch.space.bars[load.bar].length)
        self.canvas.circle(solid(LOAD), point, 2.0)
        for direction, value in enumerate(load.force):
            if value:
                way = self._axis(bar, direction % 3, load.local) * value.sign()
                label = Amount(abs(value), force_unit(direction), given=True)
                self.sketch.vector(point, way, label, LOAD, double=direction > 2)


def _imposed(load: Temperature | Misfit) -> list[Label]:
    if isinstance(load, Misfit):
        amounts = [(Name("ΔL"), load.elongation, dimension.LENGTH)]
    else:
        amounts = [(Name("T"), load.uniform, dimension.TEMPERATURE), (Name("ΔT"), load.gradient, dimension.TEMPERATURE)]
    return [(name, " = ", Amount(value, measure, given=True)) for name, value, measure in amounts if value]
