"""Movements by the unit-load method, for `fuerzas/movimientos.html`."""

from ....document.nodes.base import Text
from ....model import RZ, X, Y
from ....steps.line import Name
from ..solution import ForceRecord
from ..states import Movement, SolvedState
from .detail import MOST_LISTED, Detail, detail_of
from .formulas import virtual_work
from .imposed import sense_of
from .naming import Naming

_KINDS = {X: "horizontal", Y: "vertical", RZ: "rotation"}


class Asked:
    def __init__(self, record: ForceRecord, solved: SolvedState) -> None:
        self._record = record
        self.movements = [Found(record, movement) for movement in solved.movements]
        self.results = [movement.line for movement in solved.movements]
        self.has_rotations = any(movement.direction == RZ for movement in solved.movements)
        self.has_displacements = any(movement.direction != RZ for movement in solved.movements)
        self.imposed = Name("δ", sup="imp") if solved.imposed else None

    def true_formula(self) -> Text:
        return virtual_work(self._record, Name("δ"), "u", "", self.imposed, is_scaled=False)

    def scaled_formula(self) -> Text:
        return virtual_work(self._record, Naming(self._record).delta(), "u", "", self.imposed)


class Found:
    def __init__(self, record: ForceRecord, movement: Movement) -> None:
        self.node, self.work, self.line = movement.node, movement.work, movement.line
        self.kind = _KINDS[movement.direction]
        terms, value = self.work.terms, self.line.value
        is_tabulated = terms and detail_of(record, [self.work]) == "truss"
        self.detail: Detail = "truss" if is_tabulated else "sketches" if len(terms) <= MOST_LISTED else "lines"
        along_axis = value * record.primary.real.convention.of_movement(movement.direction)
        self.sense = sense_of(movement.direction, along_axis) if value and value.sign_is_certain() else None
