"""{P} + {R} = [K]{D} before its partition, with the rows and columns that leave the system struck out."""

from dataclasses import replace

from ....document.layout.displays import Side, display
from ....document.layout.grids import Grid
from ....document.nodes.base import SMALLEST, Text
from ....document.nodes.blocks import Matrices
from ....document.nodes.maths import EQUALS, NOUGHT, SPACE, joined, signed_sum
from ....document.page import current
from ....document.typesetting.matrices import printed_pieces, rounded
from ....document.typesetting.values import name_of
from ....steps.matrix import Matrix
from ..numbering import Slot
from ..solution import DirectSolution
from .factor import Setting

DASH = "—"  # in the place of a value that there is not
_ALWAYS_PRINTED, _MOST_PRINTED = 12, 20  # rows of K; between them, it is printed if it fits in one piece


class WholeSystem:
    """`equation` is None where it does not fit the page, and so is `matrix`, which is K alone."""

    def __init__(self, record: DirectSolution, setting: Setting, is_terse: bool) -> None:
        self._states, self._numbering = record.states, record.numbering
        numbering, order = record.numbering, len(record.numbering.slots)
        self._imposed = {slot for solved in record.states for slot in solved.loads.imposed}
        self.imposed = numbering.labels(slot for slot in numbering.held if slot in self._imposed)
        self.matrix: Matrix | None = None
        self.equation: Matrices | None = None
        if is_terse or order > _MOST_PRINTED or (order > _ALWAYS_PRINTED and setting.is_split(record.assembly.matrix)):
            return
        struck = frozenset(i for i, slot in enumerate(numbering.slots) if slot not in numbering.free)
        self.matrix = replace(setting.matrix(record.assembly.matrix), struck=struck)
        self.equation = self._equation(self.matrix)

    def movements(self, *nodes: str) -> list[Text]:
        return [self._movement(slot) for slot in self._numbering.slots_of(nodes)]

    def forces(self, *nodes: str) -> list[Text]:
        return [self._force(slot) for slot in self._numbering.slots_of(nodes)]

    def _movement(self, slot: Slot) -> Text:
        """A name where it is unknown or imposed."""
        numbering = self._numbering
        if slot in numbering.free or slot in self._imposed:
            return name_of(numbering.movement(slot)[0])
        return NOUGHT if slot in numbering.held else DASH

    def _force(self, slot: Slot) -> Text:
        """The load, by its name if there are several states, and the reaction."""
        numbering, printer, terms = self._numbering, current().printer, []
        loads = [load for solved in self._states if (load := solved.loads.total(slot)).value]
        if loads and len(self._states) > 1:
            terms.append((False, name_of(numbering.load(slot)[0])))
        elif loads:
            terms.append((False, printer.box(printer.result(loads[0]), flat=True).node))
        if slot in numbering.held or slot in numbering.springs:
            terms.append((False, name_of(numbering.reaction(slot)[0])))
        return signed_sum(terms) if terms else NOUGHT

    def _equation(self, matrix: Matrix) -> Matrices | None:
        printer, nodes = current().printer, self._numbering.structure.nodes
        stiffness, *overflow = printed_pieces(printer, rounded(printer, replace(matrix, row_labels=())))
        (forces,), (movements,) = (
            Grid([[entry] for entry in vector(*nodes)]).parts() for vector in (self.forces, self.movements)
        )
        shown = display([Side("numbers", [joined(forces, SPACE, EQUALS, stiffness, movements)])])
        return shown if not overflow and shown.scale >= SMALLEST else None
