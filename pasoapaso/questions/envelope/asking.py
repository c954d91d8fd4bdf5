"""The extremes that can be asked of each bar."""

from collections.abc import Iterator

from ...mechanics.bars.span_loads import span_loads
from ...mechanics.space.laws import force_names, law_unit
from ...model import Bar, Exercise, LoadState, X
from ..question import Result

SENSES = {"maximo": 1, "minimo": -1}


def compared_states(exercise: Exercise) -> tuple[LoadState, ...]:
    return exercise.combinations or exercise.states


def keys_of(exercise: Exercise, bar: Bar) -> list[str]:
    """The laws that it has."""
    return ["N"] if bar.axial_only else list(force_names(exercise.structure.kind))


def offered(exercise: Exercise, state: str, typed: str) -> Iterator[Result]:
    structure = exercise.structure
    names, is_slack = force_names(structure.kind), _has_no_axial_force(exercise)
    for bar in structure.bars.values():
        for key in keys_of(exercise, bar):
            for word, short in zip(SENSES, ("máx", "mín")):
                name = names[key]._replace(sub=f"{names[key].sub},{bar.name},{short}".lstrip(","), sup="env")
                path, is_obvious = ("envolvente", bar.name, key, word, "valor"), key == "N" and is_slack
                yield Result("", "envolvente", path, name, law_unit(key), bar.name, is_obvious=is_obvious)


def obstacle(exercise: Exercise, result: Result) -> str | None:
    return None


def _has_no_axial_force(exercise: Exercise) -> bool:
    """A beam that nothing pushes along itself."""
    structure = exercise.structure
    if not structure.is_beam or any(s.cos and s.sin for s in structure.supports.values()):
        return False
    if any(bar.axial_only for bar in structure.bars.values()):
        return False
    pushes = [
        force[X] for state in exercise.states for force in (*state.node_forces.values(), *state.support_moves.values())
    ]
    loads = [span_loads(structure.kind, bar, state) for state in exercise.states for bar in structure.bars.values()]
    return not any(pushes) and not any(own.on(X) or own.lengthening.value for own in loads)
