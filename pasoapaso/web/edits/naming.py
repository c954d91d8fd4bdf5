"""Names for new nodes and bars, in the manner of those that are there."""

from collections.abc import Collection, Iterator
from itertools import count, islice
from string import ascii_lowercase


def _alphabet(upper: bool) -> Iterator[str]:
    for lap in count():
        for letter in ascii_lowercase:
            yield (letter.upper() if upper else letter) + (str(lap) if lap else "")


def letters(how_many: int, *, upper: bool = False) -> list[str]:
    return list(islice(_alphabet(upper), how_many))


def fresh(taken: Collection[str], *, upper: bool = False) -> str:
    are_numbers = bool(taken) and all(name.isdecimal() for name in taken)
    return next(name for name in (map(str, count(1)) if are_numbers else _alphabet(upper)) if name not in taken)


def bar_name(bars: dict[str, tuple[str, str]], ends: tuple[str, str]) -> str:
    """`AB` or `1-2` where the bars are named after their nodes."""
    for joint in ("", "-"):
        if bars and all(name == joint.join(nodes) for name, nodes in bars.items()) and joint.join(ends) not in bars:
            return joint.join(ends)
    return fresh(bars)
