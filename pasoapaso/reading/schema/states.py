"""Load states and their combinations."""

from collections import Counter
from collections.abc import Sequence

from ...model import BarLoad, Load, LoadState
from ...model.stated import Stated
from .. import limits
from ..quantities.scope import Scope
from ..syntax.fields import Fields, named
from ..syntax.tree import Scalar, Value, shown
from .asked import needs_no_loads
from .combinations import listed_combinations, read_factors
from .load_list import listed_loads, unlisted_loads
from .loads import LoadReader
from .references import Names


def read_states(top: Fields, names: Names, scope: Scope) -> tuple[tuple[LoadState, ...], tuple[LoadState, ...]]:
    """The states, and the combinations."""
    if top.given("cargas") and top.given("estados"):
        raise top.keys_typed["estados"].error("Usa «cargas» para un solo estado o «estados» para varios, no los dos.")
    listed = [(Scalar(0, 0, 0, "1"), top.get("cargas", Scalar(0, 0, 0)))]
    if value := top.given("estados"):
        listed = named(value, "estados", limits.STATES) or listed
    reader, budget = LoadReader(names, scope), _Budget()
    unlisted = list(unlisted_loads(top, names))
    if listed[1:] and (stray := [item for item in unlisted if reader.loads(item)]):
        raise stray[0].error(
            "Hay varios estados de carga, y no se sabe a cuál pertenece esta acción. Llévala a la lista de uno de "
            "ellos, como «- {apoyo: B, asiento: 2 cm}» o «- peso propio»."
        )
    states = {}
    for key, value in listed:
        state = states[key.text] = _state(key.text, listed_loads(value, names), unlisted, reader, budget)
        _checked(state, value)
        if not state.loads and (key.line or not needs_no_loads(top)):
            scope.warn(key, f"el estado {key.text} no tiene cargas." if key.line else "el ejercicio no tiene cargas.")
    reader.warn_of_signs()
    wanted = listed_combinations(top.given("combinaciones"), states)
    return tuple(states.values()), tuple(_combination(key, value, states, scope, budget) for key, value in wanted)


def _state(
    name: str, listed: Sequence[Value], others: Sequence[Value], reader: LoadReader, budget: "_Budget"
) -> LoadState:
    stated: list[Stated] = []
    groups: list[list[Load]] = []
    for item in (*listed, *others):
        found = reader.loads(item)
        stated += [each for each in found if isinstance(each, Stated)]
        loads = (load for each in found for load in (each.loads if isinstance(each, Stated) else (each,)))
        groups.append([budget.spend(load, item) for load in loads])
    sizes = tuple(map(len, groups[: len(listed)]))
    return LoadState(name, tuple(load for group in groups for load in group), stated=tuple(stated), sizes=sizes)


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
    factors = read_factors(key, value, states, scope)
    if not factors:
        raise key.error(f"La combinación {shown(key)} está vacía. Por ejemplo: «{key.text}: {{G: 1.35, Q: 1.5}}».")
    scaled = (load.scaled(factor) for name, factor in factors.items() if factor for load in states[name].loads)
    return _checked(LoadState(key.text, tuple(budget.spend(load, value) for load in scaled), factors), value)
