"""The movements, their count, and the geometry of a plane structure, for `directa/modelo.html`."""

from functools import cached_property

from ....algebra.number import Num, num
from ....algebra.trigonometry import degrees_of
from ....document.nodes.base import Text
from ....document.page import current
from ....figures import LARGE, MEDIUM, ROOMY, Figure, Size, freedoms
from ....figures.canvas.geometry import RIGHT, UP
from ....mechanics.notation import data_of
from ....model import RZ
from ....steps.line import Expr, Line, Name, Quantity, total
from ..elements import Element
from ..numbering import Numbering
from .outline import Outline, few_names, grouped, prose_columns

_MOST_ARROWS = 16
_FEW_BARS = 3


class Movements:
    """Those that are left out of the calculation, and the figure of the free ones."""

    def __init__(self, outline: Outline) -> None:
        self._numbering = numbering = outline.numbering
        self.expands = any(solved.movements.expansion for solved in outline.record.states)
        self.given_to_bars = numbering.labels((node, RZ) for node in numbering.pinned_ends)
        self.hinges = list(dict.fromkeys(node for node, _ in numbering.idle))
        self.idle_names = few_names(numbering, numbering.idle)
        self.are_drawn = draws_freedoms(numbering)

    def figure(self) -> Figure:
        structure = self._numbering.structure
        is_small = len(structure.bars) <= (1 if structure.is_beam else _FEW_BARS)
        size = (MEDIUM if current().is_brief else ROOMY) if is_small else LARGE
        return freedoms_figure(self._numbering, size)


class Indeterminacy:
    """The independent movements of the nodes, counted."""

    def __init__(self, outline: Outline) -> None:
        numbering = outline.numbering
        self.tied = outline.record.ties.independent  # each of these ties one movement
        nodes, each = (_count(len(items)) for items in (outline.structure.nodes, numbering.directions))
        less = (-_count(len(items)) for items in (numbering.held, self.tied, numbering.idle))
        self.count = Line(Name("GIC"), total([nodes * each, *less]))
        self.unknowns = len(numbering.free) - len(self.tied)


class Geometry:
    """A large structure takes a row for each group of bars with one length and direction."""

    def __init__(self, outline: Outline) -> None:
        self._outline = outline
        self.groups = grouped(outline.elements, lambda e: (e.bar.length, e.bar.cos, e.bar.sin))
        self.prose_columns = prose_columns(self.groups)

    @cached_property
    def has_degrees(self) -> bool:
        """A slope in letters is known only by its cosine and its sine."""
        return not any(bar.cos.symbols for bar in self._outline.structure.bars.values())

    def lengths(self) -> list[Quantity]:
        return [data_of(element.bar).L for element in self._outline.elements]

    def measures(self, element: Element) -> list[Text | Expr | Num]:
        """The length; and the angle, its cosine and its sine where some bar has one."""
        bar, data, written = element.bar, data_of(element.bar), self._outline.setting.beside_decimal
        if not self._outline.has_angles:
            return [written(data.L)]
        angle = [degrees_of(bar.cos, bar.sin)] if self.has_degrees else []
        return [written(data.L), *angle, written(data.cos), written(data.sin)]


def draws_freedoms(numbering: Numbering) -> bool:
    return numbering.structure.kind.is_plane and 0 < len(numbering.free) <= _MOST_ARROWS


def freedoms_figure(numbering: Numbering, size: Size = LARGE) -> Figure:
    """The free movements of a plane structure."""
    arrows: list[tuple[str, complex | None, Name]] = []
    for node, direction in numbering.free:
        x, y, _ = (float(cosine.value) for cosine in numbering.axes(node)[direction % 3])
        arrows.append((node, None if direction == RZ else x * RIGHT + y * UP, numbering.movement((node, direction))[0]))
    return freedoms(current().lettering, numbering.structure, [], arrows, size)


def _count(number: int) -> Quantity:
    return Quantity(Name(""), num(number), given=True)
