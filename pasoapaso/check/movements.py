"""The movement of any point of a bar, from its nodes' and from its curvature weighed by Green's function."""

from collections.abc import Callable, Iterable
from functools import lru_cache
from itertools import pairwise

import numpy as np

from ..errors import ErrorInterno
from ..model import Exercise, LoadState, Temperature
from .bars import GAUSS, floats
from .geometry import Array
from .solver import reference, solution_of, solver_for

_TOLERANCE = 1e-7  # of the largest movement
_NOISE_FACTOR = 100
_SAMPLES = 13
_SHARES, _WEIGHTS = np.array(GAUSS).T
_KNOTS = np.array([0.05, 0.35, 0.65, 0.95])
_TO_POWERS = np.linalg.inv(np.vander(_KNOTS))


class Movements:
    """One load state's. A place is a node or a named point. `slack` is the error that a method has accepted."""

    def __init__(self, exercise: Exercise, state: LoadState) -> None:
        self._exercise, self._state, self._exact = exercise, state, reference(exercise, state)
        solver = solver_for(exercise.structure)
        self._members = {member.bar.name: member for member in solver.assembly.members}
        self._cubics: dict[str, list[tuple[float, float, Array]]] = {}
        self._size = solver.assembly.size
        solution = solution_of(exercise.structure, state)
        self._margin = _TOLERANCE * np.abs(solution.results.movements).max() + _NOISE_FACTOR * solution.movement_noise
        for name, member in self._members.items():
            if member.bar.section.EI and not member.bar.axial_only:
                # A bar bends, and so rounds, even if its nodes stay still.
                moment = np.abs(np.array(self._exact.ends[name])[:, 3:]).max()
                self._margin += _TOLERANCE * 1e-3 * moment * member.length**2 / float(member.bar.section.EI)

    def of(self, place: str) -> Array:
        """Six global components."""
        if place not in self._exercise.points:
            return np.array(self._exact.movements[place])
        point = self._exercise.points[place]
        return (self.inside(point.bar, float(point.at)).reshape(2, 3) @ self._members[point.bar].axes).ravel()

    def inside(self, bar: str, x: float) -> Array:
        """Six components in the bar's axes."""
        member = self._members[bar]
        length = member.length
        first, last = (np.reshape(self._exact.movements[node], (2, 3)) @ member.axes.T for node in member.bar.nodes)
        moved: Array = np.ravel(first + (last - first) * x / length)
        _, moved[5], moved[4] = (last[0] - first[0]) / length * (0, 1, -1)
        for low, high, powers in self._strains(bar):
            for start, stop in pairwise(sorted({low, min(max(x, low), high), high})):
                s, is_before = start + _SHARES * (stop - start), stop <= x
                strain = (np.vander((s - low) / (high - low), 4) @ powers).T * _WEIGHTS * (stop - start)
                sag = -s * (length - x) / length if is_before else -x * (length - s) / length
                moved[[0, 3]] += strain[[0, 3]].sum(axis=1) * (is_before - x / length)
                moved[[1, 2]] += strain[5] @ sag, -strain[4] @ sag
                moved[[4, 5]] += strain[[4, 5]] @ (s / length - (not is_before))
        return moved

    def _strains(self, bar: str) -> list[tuple[float, float, Array]]:
        """Between two loads they are cubics, so four sections give them for every point that is asked about."""
        if bar not in self._cubics:
            member, section = self._members[bar], self._members[bar].bar.section
            stiffnesses = (section.EA, None, None, section.GJ, section.EIy, section.EI)
            flexibility = np.array([1 / float(stiffness) if stiffness else 0.0 for stiffness in stiffnesses])
            loads, end, free = self._state.on_bar(bar), np.array(self._exact.ends[bar][0]), np.zeros(6)
            if section.alpha and section.depth:
                gradient = sum(float(load.gradient) for load in loads if isinstance(load, Temperature))
                free[5] = -float(section.alpha / section.depth) * gradient
            stations = (float(at) for load in self._state.forces_on(bar) for at in load.stations)
            self._cubics[bar] = []
            for low, high in pairwise(sorted({0.0, member.length, *stations})):
                forces = np.array([member.section_forces(loads, end, s) for s in low + _KNOTS * (high - low)])
                self._cubics[bar].append((low, high, _TO_POWERS @ (forces * flexibility + free)))
        return self._cubics[bar]

    def verify_movement(self, place: str, direction: int, found: float, slack: float) -> None:
        self._compare(f"el movimiento de {place}", found, self.of(place)[direction], slack, direction > 2)

    def verify_opening(self, ends: Iterable[tuple[str, int]], found: float, slack: float) -> None:
        """The rotation of the second bar end less that of the first."""
        first, second = (self.inside(bar, end * self._members[bar].length)[5] for bar, end in ends)
        self._compare("un giro relativo", found, second - first, slack, True)

    def verify_separation(self, first: str, second: str, found: float, slack: float) -> None:
        gap = self._position(second) - self._position(first)
        exact = float((self.of(second) - self.of(first))[:3] @ gap / np.linalg.norm(gap))
        self._compare(f"el cambio de distancia entre {first} y {second}", found, exact, slack)

    def verify_curve(self, bar: str, curve: Callable[[float], float], slack: float) -> None:
        for x, exact in self._deflections(bar):
            self._compare(f"la elástica de la barra {bar} en x = {x:.6g}", curve(x), exact, slack)

    def verify_greatest(self, bar: str, x: float, found: float, slack: float) -> None:
        """That it is the deflection there, and that none is greater, nearby or anywhere else."""
        what, length = f"la flecha máxima de la barra {bar}", self._members[bar].length
        self._compare(what, found, self.inside(bar, x)[1], slack)
        nearby = (self.inside(bar, min(max(x + step * length, 0), length))[1] for step in (-2e-3, 2e-3))
        greatest = max(map(abs, (found, *nearby, *(exact for _, exact in self._deflections(bar)))))
        self._compare(what, abs(found), greatest, slack)

    def _deflections(self, bar: str) -> list[tuple[float, float]]:
        places = np.linspace(0, self._members[bar].length, _SAMPLES).tolist()
        return [(x, self.inside(bar, x)[1]) for x in places]

    def _position(self, place: str) -> Array:
        if place not in self._exercise.points:
            return floats(self._exercise.structure.nodes[place].position)
        point = self._exercise.points[place]
        member = self._members[point.bar]
        return np.array(floats(member.bar.start.position) + member.axes[0] * float(point.at))

    def _compare(self, what: str, found: float, exact: float, slack: float, is_turn: bool = False) -> None:
        if not abs(found - exact) <= self._margin / (self._size if is_turn else 1) + _TOLERANCE * abs(exact) + slack:
            raise ErrorInterno(
                f"El resultado no coincide con la comprobación independiente: en el estado {self._state.name}, "
                f"{what} vale {found:.10g} y debería valer {exact:.10g}."
            )


@lru_cache(maxsize=16)
def movements_of(exercise: Exercise, state: LoadState) -> Movements:
    """Every question and every method shares them."""
    return Movements(exercise, state)
