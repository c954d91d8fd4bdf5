"""The step that rigid bars add to a method, ahead of those that close it."""

from collections.abc import Iterator

from ..algebra.number import ZERO, Num
from ..mechanics.equilibrium.closing import Closing
from ..steps.step import Asks, Step
from .shared_asks import end_moments, worked
from .shared_steps import moment_sign


def rigid_moments(closed: Closing, leeway: Num = ZERO) -> Iterator[Step]:
    """None where the method has found every moment by itself."""
    if not (rigid := closed.rigid):
        return

    def asks() -> Asks:
        yield from worked(*rigid.steps)
        yield from end_moments(closed.structure, rigid.moments, leeway)

    note = f"Salen del equilibrio. {moment_sign(closed.structure)}"
    yield Step("rigidas", "Momentos de las barras rígidas", note, asks=asks, subject=closed)
