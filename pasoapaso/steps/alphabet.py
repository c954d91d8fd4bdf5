"""One meaning for each letter: where the exercise owns one, the page writes its own names another way.

Only print changes. The names in the records, and so the keys of the JSON and of the answer sheets, stay as they are.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass

from .line import Name

ANY_BAR = "ij"  # the subscript of a bar from node i to node j
OF_A_BAR = ("L", "EI", "EA", "GJ", "h", "α", "T", "ΔT", "ΔL", "δ")
_STAND_INS = {"a": "sξ", "b": "gζ", "c": "wχ", "θ": "ωφ", "ℓ": "sξ"}
_PRIMED = "defnprstγκλμφψ"  # with or without a subscript
_PRIMED_ALONE = "kKΔ"
ANGLE = "∠θ"  # a bar's angle, as opposed to a node's rotation; so is the θ of a sine or a cosine
_OF_ANGLE = re.compile("(?<=cos )θ|(?<=sen )θ|∠θ")
_BASE = re.compile(r"([^\W\d_₀]+)(₀?)(.*)", re.DOTALL)


@dataclass(frozen=True)
class Alphabet:
    """`taken` holds the base and the subscript of each letter that means something else than in the page's names."""

    taken: frozenset[tuple[str, str]] = frozenset()
    angle: str = "θ"  # of a bar

    def letter(self, base: str, sub: str = "") -> tuple[str, str]:
        """How the page writes this base and subscript of its own."""
        bases = {own for own, _ in self.taken}
        if base in bases and base in _STAND_INS:
            return next((other for other in _STAND_INS[base] if other not in bases), base + "′"), sub
        if base in bases and len(base) == 1 and base in _PRIMED:
            return base + "′", sub
        if (base, sub) not in self.taken:
            return base, sub
        if sub:
            return base, f"({sub})"
        return (base, ANY_BAR) if base in OF_A_BAR else (base + "′" * (base in _PRIMED_ALONE), sub)

    def name(self, name: Name) -> Name:
        if _OF_ANGLE.search(name.base):
            return name._replace(base=_OF_ANGLE.sub(self.angle, name.base))
        if not self.taken or not (found := _BASE.fullmatch(name.base)):
            return name
        base, nought, rest = found.groups("")
        if nought:
            return name._replace(base=f"{base}_{{{self.letter(base, '0')[1]}}}{rest}")
        if rest.startswith(("(", " ")):
            return name
        is_whole = not rest or (rest == "′" and base in OF_A_BAR)
        base, sub = self.letter(base, name.sub) if is_whole or base in _STAND_INS else (base, name.sub)
        return name._replace(base=base + rest, sub=sub)


# Names are set deep within views and figures, far from the page that they are on.
ALPHABET = ContextVar("alphabet", default=Alphabet())  # noqa: B039 (it is frozen)


@contextmanager
def using(alphabet: Alphabet) -> Iterator[None]:
    token = ALPHABET.set(alphabet)
    try:
        yield
    finally:
        ALPHABET.reset(token)
