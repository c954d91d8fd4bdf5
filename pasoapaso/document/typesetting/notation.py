"""Hand-written formulas for the prose: `K = B^t k B`, `frac{q L^2}{12}`, `~M_{a2}`, `sqrt{3}`, `M_{"máx"}`.

`*` is a product's dot, `∠θ` a bar's angle, and `#` a slot for a formula that is already set.
"""

import re
from collections.abc import Sequence
from functools import lru_cache

from ...steps.alphabet import ALPHABET, ANGLE, OF_A_BAR, Alphabet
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
from .names import FUNCTIONS, TRANSPOSED, letters

_TOKEN = re.compile(r'∠θ|frac(?=\{)|sqrt(?=\{)|"[^"]*"|\d+(?:[.,]\d+)?|[^\W\d_]+|\s+|.')
_IN_A_FUNCTION = re.compile(r'((?:cos|sen)(?:"|\^2|²)* )θ')
_RELATIONS = "=≈≠≤≥<>⇒→≡"
_SIGNS = "+-−±∓×"
_FENCES = ("()", "[]")


def set_notation(pattern: str, slots: Sequence[Text], decimal_mark: str) -> Text:
    alphabet = ALPHABET.get()
    if slots:
        return _Reader(pattern, slots, decimal_mark, alphabet).sequence()
    return _without_slots(pattern, decimal_mark, alphabet)


@lru_cache(maxsize=1024)
def _without_slots(pattern: str, decimal_mark: str, alphabet: Alphabet) -> Text:
    return _Reader(pattern, (), decimal_mark, alphabet).sequence()


class _Reader:
    def __init__(self, pattern: str, slots: Sequence[Text], decimal_mark: str, alphabet: Alphabet) -> None:
        self.tokens: list[str] = _TOKEN.findall(_IN_A_FUNCTION.sub(rf"\1{ANGLE}", pattern.strip()))[::-1]
        self.slots = iter(slots)
        self.decimal_mark = decimal_mark
        self.alphabet = alphabet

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
                is_own = self.alphabet.taken and not tight and self._names_a_value(parts)
                parts.append(self._renamed() if is_own else self._scripted(_closed(parts, self._atom())))
            after_operand, spaced = token not in _RELATIONS + _SIGNS + "*·([", False
        return joined(*parts)

    def _names_a_value(self, before: list[Text]) -> bool:
        """Whether the next token is a letter that is neither a matrix's name nor followed by a prime."""
        token, following = self.tokens[-1], self.tokens[-2:-1]
        return token.isalpha() and token not in ("frac", "sqrt") and before[-1:] != ["["] and following != ["′"]

    def _renamed(self) -> Text:
        token = self.tokens.pop()
        # «cs» is a product of two letters, and «EI» is one.
        *firsts, last = [token] if token in OF_A_BAR or token in FUNCTIONS else list(token)
        own_sub, sup = self._scripts()
        base, sub = self.alphabet.letter(last, spelling(own_sub))
        set_sub = own_sub if sub == spelling(own_sub) else letters(sub)
        renamed = "".join(self.alphabet.letter(first, "·")[0] for first in firsts) + base
        return scripted(letters(renamed), set_sub, sup)

    def _scripted(self, base: Text) -> Text:
        return scripted(base, *self._scripts())

    def _scripts(self) -> tuple[Text, Text]:
        found: dict[str, Text] = {"_": "", "^": ""}
        while self.tokens and self.tokens[-1] in found:
            mark = self.tokens.pop()
            found[mark] = self._argument(tight=True)
        return found["_"], TRANSPOSED if found["^"] == Letter(TRANSPOSED) else found["^"]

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
            return Fenced(self._vector_name(), "{}")
        if token == ANGLE:
            return letters(self.alphabet.angle)
        if token == "#":
            return next(self.slots)
        if token[0] == '"':
            return token[1:-1]
        return Number(re.sub("[.,]", self.decimal_mark, token)) if token[0].isdigit() else letters(token)

    def _vector_name(self) -> Text:
        """Its braces already set it apart from the exercise's letters."""
        alphabet, self.alphabet = self.alphabet, Alphabet()
        name, self.alphabet = self._argument(), alphabet
        return name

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
