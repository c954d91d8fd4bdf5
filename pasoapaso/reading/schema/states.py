"""Load states and their combinations."""

from collections import Counter

from ...algebra import dimension as dim
from ...model import BarLoad, Load, LoadState, Structure
from .. import limits
from ..quantities.scope import Scope
from ..syntax.fields import Fields, items, named, reference
from ..syntax.tree import Scalar, Value, shown
from ..syntax.words import fold
from .exams import read_questions
from .loads import LoadReader


def read_states(top: Fields, structure: Structure, scope: Scope) -> tuple[tuple[LoadState, ...], tuple[LoadState, ...]]:
    """The states, and the combinations."""
    if top.given("cargas") and top.given("estados"):
        raise top.keys_typed["estados"].error("Usa «cargas» para un solo estado o «estados» para varios, no los dos.")
    listed = [(Scalar(0, 0, 0, "1"), top.get("cargas", Scalar(0, 0, 0)))]
    if value := top.given("estados"):
        listed = named(value, "estados", limits.STATES) or listed
    reader, budget = LoadReader(structure, scope), _Budget()
    states = {}
    for key, value in listed:
        loads = tuple(budget.spend(load, item) for item in items(value) for load in reader.loads(item))
        states[key.text] = _checked(LoadState(key.text, loads), value)
        if not loads and (key.line or not _has_moving_loads(top)):
            scope.warn(key, f"el estado {key.text} no tiene cargas." if key.line else "el ejercicio no tiene cargas.")
    wanted = named(top.get("combinaciones", Scalar(0, 0, 0)), "combinaciones", limits.STATES - len(states))
    return tuple(states.values()), tuple(_combination(key, value, states, scope, budget) for key, value in wanted)


def _has_moving_loads(top: Fields) -> bool:
    asked = read_questions(top.given("preguntas"))
    return "tren" in top or any(fold(question.text).startswith("influencia") for question in asked)


class _Budget:
    def __init__(self) -> None:
        self.spent = 0

    def spend(self, load: Load, place: Value) -> Load:
        self.spent += 1
        if self.spent > limits.LOADS:
            raise place.error(f"Hay más de {limits.LOADS} cargas entre estados y combinaciones, que es el límite.")
        return load


def _checked(state: LoadState, place: Value) -> LoadState:
    for bar, count in Counter(load.bar for load in state.loads if isinstance(load, BarLoad)).most_common(1):
        if count > limits.LOADS_ON_A_BAR:
            raise place.error(f"La barra {shown(bar)} tiene {count} cargas, y el límite es {limits.LOADS_ON_A_BAR}.")
    return state


def _combination(key: Scalar, value: Value, states: dict[str, LoadState], scope: Scope, budget: _Budget) -> LoadState:
    if key.text in states:
        raise key.error(f"La combinación {shown(key)} se llama igual que un estado. Dale otro nombre.")
    factors = {
        reference(state, states, "El estado"): scope.number(factor, state.text, dim.NONE)
        for state, factor in named(value, key.text, limits.STATES)
    }
    if not factors:
        raise key.error(f"La combinación {shown(key)} está vacía. Por ejemplo: «{key.text}: {{G: 1.35, Q: 1.5}}».")
    scaled = (load.scaled(factor) for name, factor in factors.items() if factor for load in states[name].loads)
    return _checked(LoadState(key.text, tuple(budget.spend(load, value) for load in scaled), factors), value)
