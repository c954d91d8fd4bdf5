"""Each bar's local, transformation and global matrices, for `directa/barras.html`."""

from typing import NamedTuple

from ....algebra.number import Num
from ....algebra.symbolic import as_monomial
from ....document.nodes.base import Text, spelling
from ....document.nodes.maths import THIN
from ....document.nodes.text import run
from ....mechanics.bars.matrices import Coefficient
from ....model import X
from ....steps.line import Line
from ....steps.matrix import MatrixLine
from ....views.results import Column
from ..elements import Element
from .letters import in_letters, inline, of_a_bar, spelled
from .matrices import global_matrix, is_space_bar, turned_blocks
from .outline import MOST_NAMED, Outline, grouped, prose_columns

_MOST_WHOLE, _MOST_WHOLE_IN_SPACE = 5, 2  # different matrices of a truss that are all worked out in full
_RIGIDITIES = ("EA", "GJ", "EI", "EIy")


class Matrices:
    """Which bars have a matrix, and which of them are worked out."""

    def __init__(self, outline: Outline) -> None:
        self._outline = outline
        self.stiff = stiff = [element for element in outline.elements if element.local.coefficients]
        self.without = [element.bar for element in outline.elements if not element.local.coefficients]
        self.without = [bar for bar in self.without if bar not in outline.rigid]
        self.names_without = len(self.without) <= MOST_NAMED
        has_axial_rows = any((0, X) in element.components for element in stiff)
        self.has_rigid = has_axial_rows and any(element.bar.is_rigid for element in stiff)
        self.mixes_rigid = self.has_rigid and not all(element.bar.is_rigid for element in stiff)
        by_formula = grouped(stiff, lambda element: (element.components, element.pinned, element.bar.is_rigid))
        self.families = [Family(outline, elements) for elements in by_formula]
        self.has_several_families = len(by_formula) > 1
        self.transformations = sorted({element.bar.axial_only for element in stiff})  # whether each is an axial bar's
        self.shares_factor = len(stiff) > 1 and outline.setting.factor is not None
        twins = grouped(stiff, lambda element: element.stiffness)
        whole = self._whole(twins)
        self.worked = [Working(outline, group, self._spelt(whole, group)) for group in whole]
        # An axial bar's global matrix does not change when it runs the other way.
        others = (element for group in twins if group not in whole for element in group if not outline.is_terse)
        self.by_block = grouped(others, lambda element: tuple(map(tuple, element.stiffness.result.values)))
        self.are_only_blocks = bool(self.by_block) and not whole and not outline.loads_bars

    def _spelt(self, whole: list[list[Element]], group: list[Element]) -> bool:
        """Whether the product's matrices are written. Where [T] only reorders, one example is enough."""
        if not group[0].orientation.is_plain:
            return True
        turned = [other for other in whole if not other[0].bar.axial_only and not other[0].orientation.is_identity]
        are_plain = all(other[0].orientation.is_plain for other in turned)
        return not self._outline.is_brief and are_plain and turned[:1] == [group]

    def _whole(self, twins: list[list[Element]]) -> list[list[Element]]:
        kind = self._outline.structure.kind
        if self._outline.is_terse:
            return [[self._outline.sample()]] if twins else []
        if kind.is_truss and self._outline.is_brief:
            return [group for group in twins if group[0].orientation.at_supports]
        if not kind.is_truss or len(twins) <= (_MOST_WHOLE if kind.is_plane else _MOST_WHOLE_IN_SPACE):
            return twins
        inclined = next((group for group in twins if not group[0].orientation.is_plain), twins[0])
        return [group for group in twins if group is inclined or group[0].orientation.at_supports]


class Family:
    """The bars whose local matrices have one formula."""

    def __init__(self, outline: Outline, elements: list[Element]) -> None:
        self._kind, self._turn = outline.structure.kind, outline.structure.convention.turn
        self.first = first = elements[0]
        self.bars = [element.bar for element in elements]
        self.is_few = len(elements) <= MOST_NAMED
        self.keeps_torsion = not self._kind.is_plane and not first.bar.axial_only and any(first.pinned)
        self.alike = grouped(elements, lambda element: element.local)
        self.prose_columns = prose_columns(self.alike)

    def in_letters(self) -> list[list[Text]]:
        first = self.first
        return in_letters(self._kind, first.components, first.pinned, rigid=first.bar.is_rigid, turn=self._turn)

    def columns(self) -> list[Column]:
        found = _coefficients(self.first).items()
        return [Column(inline(spelled(self._kind, c, stacked=False)), line.unit) for c, line in found]

    def values(self, element: Element) -> list[Line]:
        return list(_coefficients(element).values())


class TurnedEnd(NamedTuple):
    """A bar's end at an inclined support."""

    node: str
    angle: Num
    is_bare: bool  # it can be subtracted without brackets
    axes: MatrixLine  # the bar's, against the support's
    cosines: list[Line]  # of the angle between them, in the plane


class Working:
    """From the coefficients to the global matrix, for a bar and its twins."""

    def __init__(self, outline: Outline, twins: list[Element], is_spelt: bool) -> None:
        self._outline, self.twins, self.element, self.is_spelt = outline, twins, twins[0], is_spelt
        self.is_space_bar, self.is_small = is_space_bar(self.element), outline.numbering.is_beam
        bar, orientation = self.element.bar, self.element.orientation
        is_worked = not outline.structure.kind.is_plane and bool(orientation.rolling or orientation.at_supports)
        self.uses_lone_entries = is_worked and (bar.is_rigid or bar.axial_only or orientation.is_plain)  # of [λ]
        self.product = outline.setting.operation(global_matrix(outline.numbering, twins))

    def coefficients(self) -> list[Text]:
        return worked_coefficients(self._outline, self.element)

    def turned_ends(self) -> list[TurnedEnd]:
        bar, ends = self.element.bar, []
        for end, axes in self.element.orientation.at_supports.items():
            angle = self._outline.numbering.turned[bar.nodes[end]].angle
            cosines = [entry for entry in axes.result.entries[0] if isinstance(entry, Line)]
            ends.append(TurnedEnd(bar.nodes[end], angle, angle > 0 and as_monomial(angle) is not None, axes, cosines))
        return ends

    def blocks(self) -> list[MatrixLine]:
        return turned_blocks(self.element)


def worked_coefficients(outline: Outline, element: Element) -> list[Text]:
    """Each of a bar's coefficients in letters, in numbers and as a result, unless that only repeats it."""
    kind, found = outline.structure.kind, []
    for coefficient, line in _coefficients(element).items():
        name, working = inline(spelled(kind, coefficient)), outline.setting.working(line)
        if spelling(name).replace(THIN, "") == spelling(working).replace(" ", ""):
            continue
        if line.value.symbols:  # the name takes its bar, or EA/L = 2EA/L would read as false
            name = of_a_bar(spelled(kind, coefficient, stacked=False), element.bar.name)
        found.append(run(name, " = ", working))
    return found


def _coefficients(element: Element) -> dict[Coefficient, Line]:
    """Rigidity by rigidity, and from the stiffness against a displacement to that against the far end's rotation."""
    found = element.local.coefficients
    return {c: found[c] for c in sorted(found, key=lambda c: (_RIGIDITIES.index(c.rigidity), -c.power, -c.factor))}
