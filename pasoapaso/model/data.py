"""The numbers that a part of an exercise holds."""

from collections.abc import Iterable, Iterator

from ..algebra.number import Num


def numbers_in(part: object) -> Iterator[Num]:
    """Those in the fields of a node, a section or a load, alone or in vectors."""
    return _flattened(vars(part).values())


def _flattened(values: Iterable[object]) -> Iterator[Num]:
    for value in values:
        if isinstance(value, Num):
            yield value
        elif isinstance(value, tuple):
            yield from _flattened(value)
