"""What the choice or the check of a section shows."""

from __future__ import annotations

from ...algebra.dimension import AREA, FORCE, INERTIA, LENGTH, MODULUS, MOMENT, STRESS
from ...algebra.number import Num, num
from ...model import Exercise
from ...model.profiles import names_in, profile
from ...steps.line import Line, Name, Quantity
from ..asking import questions_of
from ..stresses.navier import size_of
from ..stresses.working import collignon, navier_for
from .answering import Check, Sizing
from .asking import bars_with, series_of, unchecked
from .demands import DEFLECTION, Demand, governing_states

__all__ = ["Checked", "Choice", "series_of", "topics_of", "unchecked"]

_SAME = 1e-7


def topics_of(exercise: Exercise) -> list[str]:
    """What the file limits, as `Demand.topic` names it."""
    allowed = exercise.allowed
    assert allowed is not None
    limits = {"tension": allowed.stress, "tension_tangencial": allowed.shear_stress, "flecha": allowed.deflection}
    return [topic for topic, limit in limits.items() if limit]


class Checked:
    """One value against its limit."""

    def __init__(self, check: Check, exercise: Exercise) -> None:
        self.check, self.demand, self.limit = check, check.demand, check.limit
        self.size = Quantity(_name(check.demand), check.size, check.limit.unit)
        self.is_within = self.size.value <= self.limit.value or abs(float(check.ratio) - 1) < _SAME
        self.exact = Quantity(self.size.name, _number(abs(check.demand.peak.value)), self.size.unit)
        self.letter = next((asked.letter for asked in questions_of(exercise) if check.result in asked.results), "")
        structure, shape = exercise.structure, check.demand.shape
        bars = bars_with(structure, check.demand.group) if shape else list(structure.bars.values())
        self.peers = [bar for bar in bars if not shape or bar.section.shape == shape]
        self.is_one_of_several = len(self.peers) < len(structure.bars)
        self.has_rivals = len(self.peers) > 1 or len(exercise.states + exercise.combinations) > 1
        self.has_spans = check.demand.group == DEFLECTION and len(self.peers) > 1
        self.has_line = isinstance(check.limit, Line)


def _name(demand: Demand) -> Name:
    return Name({"tension": "|σ|", "flecha": "f"}.get(demand.topic, "τ"))


def _number(value: float) -> Num:
    return num(f"{value:.11e}")


class Choice:
    def __init__(self, sizing: Sizing, exercise: Exercise) -> None:
        assert sizing.chosen is not None
        self._sizing, self._exercise = sizing, exercise
        self._bars = [bar for bar in exercise.structure.bars.values() if (own := bar.section.shape) and own.is_chosen]
        shape = self._bars[0].section.shape
        assert shape is not None
        self.name, self._names = shape.name, names_in(shape.series)
        lighter = sizing.lighter
        self.forces_change = bool(lighter and not lighter.demands.has_same_forces(sizing.chosen.demands))
        self.need = self._need()
        self.is_below_need = bool(self.need and self._names.index(self.need.first) > self._names.index(self.name))
        self.failure = Failure(sizing, self._names[self._names.index(self.name) - 1]) if lighter else None

    def _need(self) -> Need | None:
        """From the moment alone or, where nothing bends, from the axial force."""
        allowed, states = self._exercise.allowed, {state.name for state in governing_states(self._exercise)}
        if not allowed or not allowed.stress:
            return None
        for key, wanted, unit in (("M", "W", MOMENT), ("N", "A", FORCE)):
            points = [
                (abs(point.value), bar.name, outcome.state.name)
                for outcome in self._sizing.run.outcomes
                for bar in self._bars
                if outcome.state.name in states and key in outcome.laws[bar.name]
                for point in outcome.laws[bar.name][key].points
                if point.value
            ]
            if points:
                size, bar, state = max(points, key=lambda point: size_of(point[0]))
                limit = Quantity(Name("σ", "adm"), allowed.stress, STRESS, given=True)
                force = Quantity(Name(f"|{key}|"), size, unit)
                line = Line(Name(wanted, "nec"), force / limit, MODULUS if wanted == "W" else AREA)
                return Need(force, bar, state, line, self._names, self._exercise)
        return None


class Need:
    """The W or the A that the greatest force calls for, and the first profile that has it."""

    def __init__(self, force: Quantity, bar: str, state: str, line: Line, names: list[str], exercise: Exercise) -> None:
        self.force, self.bar, self.state, self.line = force, bar, state, line
        key = line.name.base
        self.bends = key == "W"
        values = {name: getattr(profile(name, exercise.units), key) for name in names}
        self.first = next((name for name, value in values.items() if value >= line.value), names[-1])
        self.its_own = Quantity(Name(key), values[self.first], line.unit, given=True)


class Failure:
    """Why the profile before the chosen one does not pass. A stress is the plainest reason, so it goes first."""

    def __init__(self, sizing: Sizing, name: str) -> None:
        assert sizing.lighter is not None
        self.name = name
        self.demand = demand = next(demand for demand in sizing.lighter.deciding if not demand.passes)
        navier = navier_for(demand.shape or profile(name, sizing.lighter.exercise.units))
        axial, shear, moment = map(_number, demand.peak[1:])
        self.limit = Quantity(Name(_name(demand).base.strip("|"), "adm"), demand.limit, STRESS, given=True)
        self.value: Quantity
        if demand.topic == "tension":
            # What is left of a force that should vanish is rounding.
            least = abs(demand.peak.value) * _SAME
            axial *= abs(float(axial)) > least * float(navier.geometry.shape.A or 0)
            moment *= abs(float(moment)) > least * float(navier.geometry.shape.W or 0)
            sizes = Quantity(Name("|N|"), abs(axial), FORCE), Quantity(Name("|M|"), abs(moment), MOMENT)
            self.value = Line(_name(demand), navier.stress(1, *sizes, 1), STRESS)
        elif demand.shape:
            self.value = collignon(_name(demand), navier.geometry, Quantity(Name("|V|"), abs(shear), FORCE))
        else:
            self.limit = Quantity(self.limit.name, demand.limit, LENGTH)
            self.value = self._deflection(sizing, navier.geometry.shape.I, navier.geometry.shape.A)
        leaves = self.value.formula.leaves() if isinstance(self.value, Line) else ()
        operands = [leaf for leaf in leaves if isinstance(leaf, Quantity)]
        self.forces = [operand for operand in operands if operand.unit.force]
        self.properties = [operand for operand in operands if operand.given]
        self.is_worked = bool(operands)

    def _deflection(self, sizing: Sizing, inertia: Num | None, area: Num | None) -> Quantity:
        """Scaled from the chosen profile's, where it is inversely proportional to I or to A."""
        assert sizing.chosen is not None
        check, size, name = sizing.checks[-1], self.demand.peak.value, Name("f", self.name[4:])
        chosen = profile(sizing.name, sizing.chosen.exercise.units)
        for key, before, unit in (("I", inertia, INERTIA), ("A", area, AREA)):
            now = getattr(chosen, key)
            if before and abs(check.demand.peak.value * float(now / before) / size - 1) < _SAME:
                known = Quantity(Name("f"), check.size, LENGTH) * Quantity(Name(key, sizing.name[4:]), now, unit)
                return Line(name, known / Quantity(Name(key, name.sub), before, unit, given=True), LENGTH)
        return Quantity(name, _number(size), LENGTH)
