"""The three degrees that can be asked for."""

from collections.abc import Iterator

from ...algebra import dimension
from ...model import Exercise
from ...steps.line import Name
from ..question import Result

NAMES = {"externo": Name("GH", "ext"), "interno": Name("GH", "int"), "total": Name("GH")}


def offered(exercise: Exercise, state: str, typed: str) -> Iterator[Result]:
    return (Result("", "grado", ("grado", word), name, dimension.NONE) for word, name in NAMES.items())


def obstacle(exercise: Exercise, result: Result) -> str | None:
    return None
