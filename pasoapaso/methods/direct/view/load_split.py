"""The drawings of a load state as the sum of two: its bars' loads with the nodes held, and loads on the nodes."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from ....algebra.number import Num
from ....document.layout.galleries import gallery
from ....document.page import current
from ....figures import LARGE, Amount, Figure, Size, Sketch
from ....figures.canvas.pens import LOAD, REACTION
from ....figures.space.loads import draw_loads
from ....figures.space.sketch import SpaceSketch
from ....mechanics.notation import force_unit
from ....model import RZ, Load, LoadState, NodeLoad
from ..numbering import Slot
from ..solved import SolvedState

_MOST_ARROWS = 20  # more would hide the structure
_FEW_BARS = 2
_THIRD, _HALF = Size(110, 95, 75), Size(190, 130, 85)


class _Arrow(NamedTuple):
    node: str
    axis: list[Num]  # a unit vector, in global components
    is_moment: bool
    sign: int
    label: Amount


class LoadSplit:
    def __init__(self, solved: SolvedState) -> None:
        self._numbering, self._loads = solved.numbering, solved.loads
        self._structure = structure = solved.numbering.structure
        self._on_held = [load for bar in solved.loads.fixed for load in solved.state.on_bar(bar)]
        self._holding = {slot: -load.value for slot, load in solved.loads.equivalent.items() if load.value}
        self.is_drawn = bool(self._holding) and len(solved.loads.totals) <= _MOST_ARROWS
        self._is_long_beam = structure.is_beam and len(structure.bars) > _FEW_BARS
        self._size = LARGE if self._is_long_beam else _THIRD

    def panels(self) -> tuple[Figure | None, Figure, Figure]:
        """The whole state, which the statement also shows, is left out where it would take a row for itself."""
        parts = self._held(), self._nodal()
        if current().is_brief:
            return None, *parts
        whole = self._figure(self._sketch(self._loads.state.loads), {}, LOAD, "La estructura con sus cargas")
        rows = gallery([(figure, "") for figure in (whole, *parts)]).rows
        return whole if len(rows) == 1 or self._is_long_beam else None, *parts

    def _held(self) -> Figure:
        """The nodes apply the fixed-end forces."""
        sketch = self._sketch(self._on_held, held=True)
        return self._figure(sketch, self._holding, REACTION, "Las cargas de las barras, con los nudos sujetos")

    def _nodal(self) -> Figure:
        """Imposed movements belong here too, since they move the nodes."""
        imposed = (load for load in self._loads.state.loads if not isinstance(load, NodeLoad))
        sketch = self._sketch(load for load in imposed if load not in self._on_held)
        totals = {slot: load.value for slot, load in self._loads.totals.items()}
        return self._figure(sketch, totals, LOAD, "Las cargas de los nudos")

    def _sketch(self, loads: Iterable[Load], *, held: bool = False) -> Sketch:
        structure, lettering, state = self._structure, current().lettering, LoadState("", tuple(loads))
        sketch: Sketch
        if structure.kind.is_plane:
            sketch = Sketch(lettering, structure, self._size, schematic=True).bars()
        else:
            sketch = SpaceSketch(lettering, structure, _HALF).bars()
        if held:
            self._hold(sketch)
        elif isinstance(sketch, SpaceSketch):
            sketch.space_supports().hinges()
        else:
            sketch.supports().hinges()
        if isinstance(sketch, SpaceSketch):
            draw_loads(sketch, state)
        else:
            sketch.loads(state)
        return sketch

    def _hold(self, sketch: Sketch) -> None:
        pinned = self._numbering.pinned_ends
        plated = [node for node in self._structure.nodes if node not in pinned and not self._structure.is_hinge(node)]
        sketch.hinges(plated)
        for node in self._structure.nodes:
            if node in plated:
                sketch.hold(node)
            else:
                sketch.hinge(node)

    def _figure(self, sketch: Sketch, values: Mapping[Slot, Num], colour: str, description: str) -> Figure:
        for node, axis, is_moment, sign, label in sorted(self._arrows(values), key=lambda arrow: not arrow.is_moment):
            if isinstance(sketch, SpaceSketch):
                sketch.vector(sketch.layout.nodes[node], sketch.view.of(axis) * sign, label, colour, double=is_moment)
            elif is_moment:
                sketch.couple(node, sign, label, colour)
            else:
                sketch.force(node, [float(cosine) * sign for cosine in axis], label, colour)
        return sketch.node_names().figure(description)

    def _arrows(self, values: Mapping[Slot, Num]) -> Iterator[_Arrow]:
        for (node, direction), value in values.items():
            if value:
                axis = [cosine.value for cosine in self._numbering.axes(node)[direction % 3]]
                sign = value.sign() * (self._structure.convention.turn if direction == RZ else 1)
                yield _Arrow(node, axis, direction > 2, sign, Amount(abs(value), force_unit(direction)))
