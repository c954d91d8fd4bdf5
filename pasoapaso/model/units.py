"""The units of force and length in which an exercise holds all its numbers."""

from dataclasses import dataclass
from functools import lru_cache

from ..algebra.dimension import Dimension
from ..algebra.number import ONE, Num
from ..algebra.text import superscript


@dataclass(frozen=True)
class Units:
    force: str = "kN"
    length: str = "m"
    kilonewtons: Num = ONE  # the size of each unit
    metres: Num = ONE

    def label(self, dimension: Dimension) -> str:
        """For example `kN·m`, `kN/m²` or `rad`."""
        return dimension.suffix or _label(((self.force, dimension.force), (self.length, dimension.length)))


@lru_cache(maxsize=256)
def _label(powers: tuple[tuple[str, int], ...]) -> str:
    above = "·".join(name + superscript(n) * (n > 1) for name, n in powers if n > 0)
    if not above:
        return "·".join(name + superscript(n) for name, n in powers if n)
    return above + "".join(f"/{name}" + superscript(-n) * (n < -1) for name, n in powers if n < 0)
