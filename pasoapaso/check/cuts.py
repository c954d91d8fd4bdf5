"""The internal forces of the independent solution anywhere along a bar, by the equilibrium of what lies before."""

from functools import lru_cache

import numpy as np

from ..algebra.number import Num
from ..errors import ErrorInterno
from ..model import Exercise, LoadState, SpanLoad
from .comparison import Difference
from .geometry import Array
from .laws import COMPONENTS
from .solver import Solver, solver_for

_SHEARS = {"M": "V", "My": "Vz"}
_TOLERANCE = 1e-7  # of the largest force
_ASIDE = 1e-11  # of a bar's length: enough to leave a point load on one side


class Cutter:
    """For one state. `accepted` is how far the method's end forces are known to be from the exact ones."""

    def __init__(self, exercise: Exercise, state: LoadState, accepted: Difference) -> None:
        self._solver, self._state, self._accepted = solver_for(exercise.structure), state, accepted
        self._members = {member.bar.name: (n, member) for n, member in enumerate(self._solver.assembly.members)}
        self._longest = max(member.length for _, member in self._members.values())
        self._cuts: dict[tuple[str, float], Array] = {}

    def noise(self, key: str) -> float:
        return _solved(self._solver, self._state)[1] * (self._longest if COMPONENTS[key][0] > 2 else 1)

    def margin(self, key: str) -> float:
        force, moment = self._accepted.force, self._accepted.moment
        return self.noise(key) + (moment + force * self._longest if COMPONENTS[key][0] > 2 else force)

    def value(self, bar: str, key: str, x: float, is_after: bool) -> float:
        number, member = self._members[bar]
        x += member.length * (_ASIDE if is_after else -_ASIDE)
        if (bar, x) not in self._cuts:
            self._cuts[bar, x] = member.section_forces(
                self._state.on_bar(bar), _solved(self._solver, self._state)[0][2 * number], x
            )
        component, sign = COMPONENTS[key]
        return sign * float(self._cuts[bar, x][component])

    def verify(self, bar: str, key: str, at: Num, is_after: bool, found: Num) -> float:
        """The exact value, unless the one found is too far from it."""
        exact = self.value(bar, key, float(at), is_after)
        if not abs(float(found) - exact) <= self.margin(key):
            raise ErrorInterno(
                f"El resultado no coincide con la comprobación independiente: en el estado {self._state.name}, {key} "
                f"de la barra {bar} vale {float(found):.10g} en x = {float(at):.6g}, y debería valer {exact:.10g}."
            )
        return exact

    def range_of(self, bar: str, key: str) -> tuple[float, float]:
        """The least and the greatest value along a bar."""
        loads = [load for load in self._state.on_bar(bar) if isinstance(load, SpanLoad)]
        length = self._members[bar][1].length
        stations = sorted({0.0, length, *(float(at) for load in loads for at in load.stations)})
        values = []
        for start, stop in zip(stations, stations[1:]):
            if stop - start > 10 * _ASIDE * length:
                values += self._on_stretch(bar, key, start, stop)
        return min(values), max(values)

    def _on_stretch(self, bar: str, key: str, start: float, stop: float) -> list[float]:
        """At its ends and its turning points. A force is at most a parabola there, and a moment a shear's integral."""
        places = (start, True), ((start + stop) / 2, True), (stop, False)
        first, middle, last = (self.value(bar, _SHEARS.get(key, key), *place) for place in places)
        a, b = 2 * (first + last) - 4 * middle, 4 * middle - 3 * first - last
        turning = _roots(a, b, first) if key in _SHEARS else _roots(0, 2 * a, b)
        inner = [(start + share * (stop - start), True) for share in turning if 1e-6 < share < 1 - 1e-6]
        return [self.value(bar, key, *place) for place in (places[0], places[2], *inner)]


@lru_cache(maxsize=32)
def _solved(solver: Solver, state: LoadState) -> tuple[Array, float]:
    """The end forces, and the error of a force that rounding explains. Every question shares them."""
    solution = solver.solve(state)
    forces = solution.results.forces[..., 0]
    return forces * solver.assembly.levers, _TOLERANCE * float(np.abs(forces).max()) + 100 * solution.force_noise


def _roots(a: float, b: float, c: float) -> list[float]:
    """Of a·t² + b·t + c, in the form that survives a vanishing a."""
    if b * b < 4 * a * c:
        return []
    half = -(b + (1 if b >= 0 else -1) * (b * b - 4 * a * c) ** 0.5) / 2
    return [above / below for above, below in ((c, half), (half, a)) if below]
