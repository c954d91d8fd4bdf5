"""Let the things that would be described in the same words share a sentence."""

from collections.abc import Hashable, Iterable
from typing import TypeVar

from ..algebra.number import Num
from ..document.page import current

D = TypeVar("D", bound=Hashable)


def grouped(described: Iterable[tuple[str, D]]) -> list[tuple[D, list[str]]]:
    """Each different description, with the names that have it. Two data that print alike count as equal."""
    groups: dict[Hashable, tuple[D, list[str]]] = {}
    for name, description in described:
        groups.setdefault(_as_printed(description), (description, []))[1].append(name)
    return list(groups.values())


def _as_printed(item: Hashable) -> Hashable:
    if isinstance(item, Num):
        return current().printer.write(item, given=True).value
    return tuple(map(_as_printed, item)) if isinstance(item, tuple) else item
