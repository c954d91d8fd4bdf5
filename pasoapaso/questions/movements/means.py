"""How each method finds a movement. A method with a way of its own gets its class here."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple, Protocol

from ...steps.line import Name, Quantity

if TYPE_CHECKING:
    from ...mechanics.bars.integration import Curve
    from ...mechanics.gauges import Gauge
    from ...methods.run import Run
    from ...model import Bar, Exercise


class Measured(NamedTuple):
    """In the course's signs. `slack` bounds what a method's rounded moments may have changed it by."""

    quantity: Quantity
    slack: float = 0.0


class Working(Protocol):
    @property
    def template(self) -> str:
        """The one in `preguntas/movimientos` that shows it."""

    @property
    def is_worked(self) -> bool:
        """False where the method's own steps have already given every value."""

    @property
    def found(self) -> Mapping[tuple[Gauge, str], Measured]:
        """By gauge and state."""


class Bent(NamedTuple):
    """A bar's curve in each state, and the working of the movements at its ends that fix it."""

    curves: Mapping[str, Curve]
    working: Working
    slack: Mapping[str, float]
    sought: Sequence[Name] = ()  # those movements, where they take a working of their own


class Means(Protocol):
    def measure(self, gauges: Sequence[Gauge], states: Sequence[str]) -> Working: ...

    def bend(self, bar: Bar, states: Sequence[str]) -> Bent: ...


@lru_cache(maxsize=8)
def means_of(exercise: Exercise, run: Run) -> Means:
    """The nodes' movements, where the method has solved for them; else the unit load, on the method's own forces."""
    if all(outcome.movements is not None for outcome in run.outcomes):
        from .from_nodes import FromNodes

        return FromNodes(exercise, run)
    from .unit_load import UnitLoad

    return UnitLoad(exercise, run)
