"""The moments of rigid bars, for `comun/rigidas.html`."""

from ..document.nodes.base import Text
from ..document.nodes.maths import EQUALS, NOUGHT, SPACE, THIN, Unbroken, joined, signed_sum
from ..document.typesetting.names import set_name
from ..document.typesetting.values import number
from ..mechanics.equilibrium.closing import Closing
from ..mechanics.equilibrium.node_balance import BAR_BODY, LENGTH_BODY
from ..mechanics.equilibrium.rigid_moments import Lock
from ..mechanics.notation import end_name
from .shared import is_idle


class Moments:
    """What is isolated to find them, and the conditions that stand in where equilibrium is not enough."""

    def __init__(self, closing: Closing) -> None:
        assert closing.rigid
        self._structure, rigid = closing.structure, closing.rigid
        self.bars = list(rigid.moments)
        bodies = [equation.body for step in rigid.steps if not is_idle(step) for equation in step.equations]
        self.isolates_bars = any(body.startswith(BAR_BODY) for body in bodies)
        self.uses_lengths = LENGTH_BODY in bodies
        results = [line for step in rigid.steps for line in step.results.values()]
        self.locked = list(dict.fromkeys(bar for lock in rigid.locks for bar, _ in lock.weights))
        self.has_hinges = any(any(bar.hinges) for bar in self.locked)
        self.conditions = [self._condition(lock) for lock in rigid.locks]
        self.uses_forces = any(line.name.base != "M" and line.value for line in results)

    def _condition(self, lock: Lock) -> Text:
        terms = []
        for (bar, end), weight in lock.weights.items():
            name = set_name(end_name("φ", self._structure, bar, end))
            terms.append((weight < 0, name if abs(weight) == 1 else joined(number(abs(weight)), THIN, name)))
        return joined(signed_sum(terms), SPACE, Unbroken(joined(EQUALS, NOUGHT)))
