"""Which state gives each extreme of a bar's law, and whether the letters leave that open."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from ...algebra.number import Num
from ...algebra.symbolic import is_compound
from ...mechanics.results import Law, Point

if TYPE_CHECKING:
    from ...algebra.cas.signs import Region


class Extreme(NamedTuple):
    by_state: Mapping[str, Point]  # each one's own
    state: str  # the first that reaches it
    rival: str | None = None  # one that may pass it, for other values of the letters

    @property
    def point(self) -> Point:
        return self.by_state[self.state]

    @property
    def tied(self) -> list[str]:
        return [state for state, point in self.by_state.items() if point.value == self.point.value]


class Order:
    """Letters are positive, and so are the `margins` that the file's lengths need."""

    def __init__(self, margins: Iterable[Num]) -> None:
        self._margins = [margin for margin in margins if is_compound(margin)]

    def extreme(self, laws: Mapping[str, Law], sense: int) -> Extreme:
        by_state = {state: law.highest if sense > 0 else law.lowest for state, law in laws.items()}
        state = (max if sense > 0 else min)(by_state, key=lambda state: by_state[state].value)
        value = by_state[state].value
        # Where a state has its own extreme is among the assumptions of its diagram.
        doubtful = (
            other
            for other, law in laws.items()
            if other != state and (value.symbols or by_state[other].value.symbols)
            if not all(self.is_told(value - point.value) for point in law.points)
        )
        return Extreme(by_state, state, next(doubtful, None))

    def is_told(self, difference: Num) -> bool:
        return not is_compound(difference) or not self._region.doubts(abs(difference))

    @cached_property
    def _region(self) -> Region:
        from ...algebra.cas.signs import Region, fewest

        return Region(fewest(total for margin in self._margins for total in Region().doubts(margin)))
