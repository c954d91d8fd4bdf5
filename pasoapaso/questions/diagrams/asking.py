"""`diagramas` and `leyes`, whole or narrowed to one force; a law, also to one bar."""

from collections.abc import Iterator

from ...mechanics.space.laws import force_names, law_unit
from ...model import Exercise
from ..question import Result


def offered(exercise: Exercise, state: str, typed: str) -> Iterator[Result]:
    structure = exercise.structure
    by_bar = not structure.bars.keys().isdisjoint(typed.partition("leyes.")[2].split(".")[:1])
    for key, name in force_names(structure.kind).items():
        yield Result(state, "diagramas", ("diagramas", key), name, law_unit(key), has_value=False)
    for bar in structure.bars.values():
        for key, name in force_names(structure.kind).items():
            if key == "N" or not bar.axial_only:
                path = ("leyes", bar.name, key) if by_bar else ("leyes", key, bar.name)
                yield Result(state, "leyes", path, name, law_unit(key), bar.name, has_value=False)


def obstacle(exercise: Exercise, result: Result) -> str | None:
    return None
