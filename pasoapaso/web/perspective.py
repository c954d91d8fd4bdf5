"""A grid or a space structure, which the page shows as the figure of its statement."""

from ..algebra.digits import Style
from ..figures import Lettering, space_statement
from ..figures.space.sketch import SpaceSketch
from ..mechanics.kinematics.mechanism import Motion
from ..model import Exercise, LoadState
from .query import Json


def space_figure(exercise: Exercise, state: LoadState | None) -> str:
    return space_statement(Lettering(exercise.units, Style()), exercise.structure, state).svg


def moving_bars(exercise: Exercise, motion: Motion) -> list[list[Json]]:
    """Each bar's two ends, with where they are in that figure and how they move there."""
    sketch = SpaceSketch(Lettering(exercise.units, Style()), exercise.structure)

    def end(node: str) -> Json:
        point, move = sketch.layout.rest[node], sum(axis * part for axis, part in zip(sketch.view.axes, motion[node]))
        return {"point": (point.real, -point.imag), "move": (move.real, -move.imag)}

    return [[end(node) for node in bar.nodes] for bar in exercise.structure.bars.values()]
