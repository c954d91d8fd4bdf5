"""The direct, equivalent and total loads of one state, for `directa/cargas.html`."""

from collections.abc import Hashable, Iterable

from ....document.nodes.base import WIDTH, width
from ....document.typesetting.values import working
from ....model import RX, Kind
from ....steps.line import Expr, Line
from ....views.results import Column
from ....views.shared import loaded_bars
from ..loads import FixedEnd
from ..solved import SolvedState
from .matrices import by_triples, turns_by_triples
from .outline import Outline, grouped

_WIDEST_PAIRED = WIDTH / 2 - 5  # the working of a force, beside its name and its fellow


class LoadVector:
    def __init__(self, solved: SolvedState) -> None:
        self._numbering, self._loads = numbering, loads = solved.numbering, solved.loads
        self.projected = worked(loads.direct.values())  # on the axes of inclined supports
        is_oblique = not all(fixed.element.orientation.is_plain for fixed in loads.fixed.values())
        self.projects_on_bars = numbering.structure.kind is Kind.SPACE_FRAME and is_oblique
        self.shifts_nodes = lengthens_rigid_bars(solved) and not numbering.is_beam
        self.has_moments = any(direction >= RX for _, direction in loads.totals)
        self.omits_zeros = len(loads.totals) < len(numbering.slots)
        self.alike = grouped(loads.fixed.values(), _data)  # the loaded bars that share their fixed-end forces

    def columns(self) -> list[Column]:
        return [Column(*self._numbering.load(("", direction))) for direction in self._numbering.directions]

    def by_node(self) -> dict[str, list[Expr]]:
        """Of the nodes that have some load."""
        loads = self._loads
        return {node: [*map(loads.total, self._numbering.slots_of([node]))] for node, _ in loads.totals}


class LoadedBar:
    """A bar's fixed-end forces, in its axes and in the global ones."""

    def __init__(self, outline: Outline, fixed: FixedEnd) -> None:
        element, turned = fixed.element, fixed.turned
        directions = {id(entry): d for (_, d), entry in zip(element.components, fixed.local.column)}
        self.pairs = grouped(fixed.lines, lambda line: directions[id(line)])  # each with its fellow at the other end
        self.fit_in_pairs = all(width(working(line, letters=True)) < _WIDEST_PAIRED for line in fixed.lines)
        self.stay_the_same = outline.structure.kind.is_plane and fixed.local.values == turned.result.values
        self.turned = [line for line in worked(turned.result.column) if line.value]
        self.by_triples = turns_by_triples(element)
        self.turning = by_triples(element, turned) if self.by_triples else outline.setting.operation(turned)


def _data(fixed: FixedEnd) -> Hashable:
    loads = fixed.loads
    pieces = tuple((p.shape, p.axis, p.sign, p.size.value, p.start, p.stop) for p in loads.pieces)
    values = tuple(entry.value for entry in fixed.local.column)
    return fixed.element.local, pieces, loads.gradient.value, loads.lengthening.value, values


def lengthens_rigid_bars(solved: SolvedState) -> bool:
    spans = loaded_bars(solved.numbering.structure, solved.state)
    return any(loads.bar.is_rigid and loads.lengthening.value for loads in spans)


def worked(quantities: Iterable[Expr]) -> list[Line]:
    return [quantity for quantity in quantities if isinstance(quantity, Line)]
