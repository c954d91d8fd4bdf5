"""Which state gives each extreme of a bar's law, and whether the letters leave that open."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from ...algebra.number import Num
from ...algebra.symbolic import is_compound
from ...mechanics.results import Law, Point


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
        self._margins = list(margins)

    def extreme(self, laws: Mapping[str, Law], sense: int) -> Extreme:
        by_state = {state: law.highest if sense > 0 else law.lowest for state, law in laws.items()}
        state = (max if sense > 0 else min)(by_state, key=lambda state: by_state[state].value)
        value = by_state[state].value
        # That each peak is where its diagram has it is among the assumptions of the page.
        doubtful = (
            other
            for other, law in laws.items()
            if other != state and (value.symbols or by_state[other].value.symbols)
            if not all(self.is_told(value - point.value, (law, laws[state])) for point in law.points)
        )
        return Extreme(by_state, state, next(doubtful, None))

    def is_told(self, difference: Num, laws: Iterable[Law] = ()) -> bool:
        """Whether its sign is settled, as long as these laws keep their peaks."""
        if not is_compound(difference) or difference.sign_is_certain():
            return True
        from ...algebra.cas.signs import Region, fewest

        margins = filter(is_compound, (*self._margins, *(room for law in laws for room in _room_of_peaks(law))))
        return not Region(fewest(total for margin in margins for total in Region().doubts(margin))).doubts(
            abs(difference)
        )


def _room_of_peaks(law: Law) -> Iterator[Num]:
    for stretch in law.stretches:
        for x in (peak.x for peak in law.peaks if stretch.start < peak.x < stretch.stop):
            yield from (x - stretch.start, stretch.stop - x)
