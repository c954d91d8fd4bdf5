"""The moments of rigid bars, for `comun/rigidas.html`."""

from collections.abc import Iterable, Mapping

from ..algebra.number import Num
from ..document.nodes.base import Text
from ..document.nodes.maths import EQUALS, NOUGHT, SPACE, THIN, Unbroken, joined, signed_sum
from ..document.page import current
from ..document.typesetting.boxes import Level, at_least
from ..document.typesetting.names import set_name
from ..mechanics.equilibrium.closing import Closing
from ..mechanics.equilibrium.node_balance import BAR_BODY, LENGTH_BODY
from ..mechanics.notation import end_name
from ..steps.line import Leaf, Line, Name
from .shared import is_idle, results_of


class Moments:
    """What is isolated to find them, and the conditions that stand in where equilibrium is not enough."""

    def __init__(self, closing: Closing) -> None:
        assert closing.rigid
        rigid = closing.rigid
        self.bars = list(rigid.moments)
        bodies = [equation.body for step in rigid.steps if not is_idle(step) for equation in step.equations]
        self.isolates_bars = any(body.startswith(BAR_BODY) for body in bodies)
        self.has_loads = any(BAR_BODY + bar in bodies and closing.state.forces_on(bar) for bar in self.bars)
        self.uses_lengths = LENGTH_BODY in bodies
        operands = (leaf for step in rigid.steps for equation in step.equations for leaf in equation.known.leaves())
        shears = (leaf for leaf in operands if isinstance(leaf, Line) and leaf.name.base == "V")
        own = results_of(rigid.steps)
        self.shears = _with_sources(line for line in shears if line not in own)  # of the bars that bend
        self.locked = list(dict.fromkeys(bar for lock in rigid.locks for bar, _ in lock.weights))
        self.conditions = [
            null_sum({end_name("ω", closing.structure, *end): weight for end, weight in lock.weights.items()})
            for lock in rigid.locks
        ]


def null_sum(weights: Mapping[Name, Num]) -> Text:
    """«ω_b2 − ω_c1 = 0»."""
    printer, terms = current().printer, []
    for name, weight in weights.items():
        factor = at_least(printer.box(printer.operand(Leaf(abs(weight)), 0)), Level.PRODUCT)
        terms.append((weight < 0, set_name(name) if abs(weight) == 1 else joined(factor, THIN, set_name(name))))
    return joined(signed_sum(terms), SPACE, Unbroken(joined(EQUALS, NOUGHT)))


def _with_sources(shears: Iterable[Line]) -> list[Line]:
    """Each once, after the other end's where it only repeats that."""
    lines = (each for line in shears for each in (line.formula, line) if isinstance(each, Line))
    return list(dict.fromkeys(lines))
