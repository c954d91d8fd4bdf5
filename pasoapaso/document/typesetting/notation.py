"""Hand-written formulas for the prose: `K = B^t k B`, `frac{q L^2}{12}`, `~M_{a2}`, `sqrt{3}`, `M_{"máx"}`.

`*` is a product's dot, and `#` a slot for a formula that is already set.
"""

import re
from collections.abc import Sequence
from functools import lru_cache

from ..nodes.base import Text, spelling
from ..nodes.maths import (
    SPACE,
    THIN,
    TIMES,
    Fenced,
    Fraction,
    Letter,
    Number,
    Overlined,
    Radical,
    Sign,
    joined,
    scripted,
)
from .names import TRANSPOSED, letters

_TOKEN = re.compile(r'frac(?=\{)|sqrt(?=\{)|"[^"]*"|\d+(?:[.,]\d+)?|[^\W\d_]+|\s+|.')
_RELATIONS = "=≈≠≤≥<>⇒→≡"
_SIGNS = "+-−±∓×"
_FENCES = ("()", "[]")


def set_notation(pattern: str, slots: Sequence[Text], decimal_mark: str) -> Text:
    return _Reader(pattern, slots, decimal_mark).sequence() if slots else _without_slots(pattern, decimal_mark)


@lru_cache(maxsize=1024)
def _without_slots(pattern: str, decimal_mark: str) -> Text:
    return _Reader(pattern, (), decimal_mark).sequence()


class _Reader:
    def __init__(self, pattern: str, slots: Sequence[Text], decimal_mark: str) -> None:
        self.tokens: list[str] = _TOKEN.findall(pattern.strip())[::-1]
        self.slots = iter(slots)
        self.decimal_mark = decimal_mark

    def sequence(self, tight: bool = False) -> Text:
        """Up to the brace that closes the present group. Scripts are `tight`: no room around their signs."""
        parts: list[Text] = []
        after_operand = spaced = False
        while self.tokens and self.tokens[-1] != "}":
            token = self.tokens[-1]
            if token.isspace():
                spaced = bool(self.tokens.pop())
                continue
            if token in _RELATIONS or token in _SIGNS:
                symbol = self.tokens.pop().replace("-", "−")
                stands_between = (token in _RELATIONS or after_operand) and not tight
                parts.append(Sign(symbol, " " * bool(parts)) if stands_between else Sign(symbol, after=""))
            elif token in "*·":
                self.tokens.pop()
                parts.append(TIMES)
            else:
                if spaced and after_operand:
                    parts.append(SPACE if spelling(parts[-1]).endswith((",", ";", ":")) or token[0] == '"' else THIN)
                parts.append(self._scripted(_closed(parts, self._atom())))
            after_operand, spaced = token not in _RELATIONS + _SIGNS + "*·([", False
        return joined(*parts)

    def _scripted(self, base: Text) -> Text:
        found: dict[str, Text] = {"_": "", "^": ""}
        while self.tokens and self.tokens[-1] in found:
            mark = self.tokens.pop()
            found[mark] = self._argument(tight=True)
        return scripted(base, found["_"], TRANSPOSED if found["^"] == Letter(TRANSPOSED) else found["^"])

    def _atom(self) -> Text:
        token = self.tokens.pop()
        if token == "frac":
            return Fraction(self._argument(), self._argument())
        if token == "sqrt":
            return Radical(self._argument())
        if token == "~":
            return Overlined(self._atom())
        if token == "{":
            self.tokens.append(token)
            return Fenced(self._argument(), "{}")
        if token == "#":
            return next(self.slots)
        if token[0] == '"':
            return token[1:-1]
        return Number(re.sub("[.,]", self.decimal_mark, token)) if token[0].isdigit() else letters(token)

    def _argument(self, tight: bool = False) -> Text:
        if self.tokens[-1] != "{":
            return self.tokens.pop() if self.tokens[-1] == "*" else self._atom()
        self.tokens.pop()
        group = self.sequence(tight)
        self.tokens.pop()
        return group


def _closed(parts: list[Text], atom: Text) -> Text:
    """A closing bracket takes from `parts` all that it encloses; any other atom stands for itself."""
    for fences in _FENCES:
        if atom == fences[1] and fences[0] in parts:
            start = len(parts) - 1 - parts[::-1].index(fences[0])
            atom, parts[start:] = Fenced(joined(*parts[start + 1 :]), fences), []
    return atom
