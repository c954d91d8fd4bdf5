"""What holds for the whole solution, for `directa/metodo.html` and the views of its steps."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import cached_property
from typing import TypeVar

from ....document.page import current
from ....mechanics.kinematics.rigid import rigid_bars
from ....model import Kind
from ....steps.line import Name
from ..elements import Element
from ..numbering import Numbering, Slot
from ..solution import DirectSolution
from .factor import Setting
from .whole_system import WholeSystem

MOST_NAMED = 12  # bars or movements in one sentence
_MOST_BENDING, _MOST_BENDING_IN_SPACE = 16, 8  # bars, each of which takes a page and a half, or three in space
_MATRICES = frozenset("ADFKNPRTdknΓλ")
_Item = TypeVar("_Item")


class Outline:
    def __init__(self, record: DirectSolution) -> None:
        self.record, self.numbering, self.setting = record, record.numbering, Setting(record)
        self.structure = structure = record.numbering.structure
        self.elements = list(record.assembly.elements.values())
        bending = sum(not bar.axial_only for bar in structure.bars.values())
        most = _MOST_BENDING_IN_SPACE if structure.kind is Kind.SPACE_FRAME else _MOST_BENDING
        self.is_terse = current().is_large or bending > most  # too large to show every bar's working
        self.is_brief = current().is_brief
        # Nothing moves, so no stiffness is needed: the fixed-end forces are the answer.
        self.is_still = not record.numbering.free and not any(solved.loads.imposed for solved in record.states)
        self.rigid = rigid_bars(self.structure)
        self.turns_bars = not all(element.orientation.is_identity for element in self.elements)
        self.has_angles = self.turns_bars or bool(record.numbering.turned)
        self.loads_bars = any(solved.loads.fixed for solved in record.states)
        self.forces_ties = any(solved.movements.right.offset for solved in record.states)
        # All that rigid bars do is to hold some movements at zero.
        self.only_strikes = record.ties.are_condensed and not record.ties.motions and not self.forces_ties

    @cached_property
    def namesakes(self) -> list[str]:
        """The exercise's letters that also name a matrix or a vector."""
        return sorted({base for base, sub in current().alphabet.taken if base in _MATRICES and not sub})

    @cached_property
    def whole_system(self) -> WholeSystem:
        return WholeSystem(self.record, self.setting, self.is_terse)

    def sample(self) -> Element:
        """The bar whose working stands for the others': one that bends, and is inclined, if there is any."""
        return min(
            self.elements,
            key=lambda e: (
                e.bar.axial_only,
                not e.local.coefficients,
                e.orientation.is_plain,
                e.orientation.is_identity,
            ),
        )


def grouped(items: Iterable[_Item], key: Callable[[_Item], Hashable]) -> list[list[_Item]]:
    groups: dict[Hashable, list[_Item]] = {}
    for item in items:
        groups.setdefault(key(item), []).append(item)
    return list(groups.values())


def prose_columns(groups: Iterable[Sequence[Element]]) -> list[int]:
    """Of a table with a row for each group of bars: the first, where some row names many."""
    return [0] if max(map(len, groups)) > 2 else []


def few_names(numbering: Numbering, slots: Sequence[Slot], most: int = MOST_NAMED) -> tuple[Name, ...]:
    """The names of these movements, or none if they are too many for a sentence."""
    return numbering.labels(slots) if len(slots) <= most else ()
