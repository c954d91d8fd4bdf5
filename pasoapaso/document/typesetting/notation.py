"""Hand-written formulas for the prose: `K = B^t k B`, `frac{q L^2}{12}`, `~M_{a2}`, `sqrt{3}`, `M_{"máx"}`.

`*` is a product's dot and `#` a slot, filled with HTML that is already safe.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from html import escape

from .markup import SPACE, THIN, TIMES, fraction, radical
from .names import letters, scripts

_TOKEN = re.compile(r'frac(?=\{)|sqrt(?=\{)|"[^"]*"|\d+(?:[.,]\d+)?|[^\W\d_]+|\s+|.')
_RELATIONS = "=≈≠≤≥<>⇒→≡"
_SIGNS = "+-−±∓×"


@lru_cache(maxsize=1024)
def notation_html(pattern: str, slots: tuple[str, ...], decimal_mark: str) -> str:
    return _Reader(_TOKEN.findall(pattern.strip()), iter(slots), decimal_mark).sequence()


class _Reader:
    def __init__(self, tokens: list[str], slots: Iterator[str], decimal_mark: str) -> None:
        self.tokens = tokens[::-1]
        self.slots = slots
        self.decimal_mark = decimal_mark

    def sequence(self, tight: bool = False) -> str:
        """Up to the brace that closes the present group. Scripts are `tight`: no room around their signs."""
        html, after_operand, spaced = "", False, False
        while self.tokens and self.tokens[-1] != "}":
            token = self.tokens[-1]
            if token.isspace():
                spaced = bool(self.tokens.pop())
                continue
            if token in _RELATIONS or token in _SIGNS:
                sign = escape(self.tokens.pop().replace("-", "−"))
                stands_between = (token in _RELATIONS or after_operand) and not tight
                html += f"{' ' * bool(html)}{sign}{SPACE}" if stands_between else sign
            elif token in "*·":
                html += TIMES * bool(self.tokens.pop())
            else:
                gap = SPACE if html.endswith((",", ";", ":")) or token[0] == '"' else THIN
                html += gap * (spaced and after_operand) + self._scripted()
            after_operand, spaced = token not in _RELATIONS + _SIGNS + "*·([", False
        return html

    def _scripted(self) -> str:
        html, found = self._atom(), {"_": "", "^": ""}
        while self.tokens and self.tokens[-1] in found:
            mark = self.tokens.pop()
            found[mark] = self._argument(tight=True)
        return html + scripts(found["_"], "t" if found["^"] == "<i>t</i>" else found["^"])

    def _atom(self) -> str:
        token = self.tokens.pop()
        if token == "frac":
            return fraction(self._argument(), self._argument()).html
        if token == "sqrt":
            return radical(self._argument())
        if token == "~":
            return f'<span class="o">{self._atom()}</span>'
        if token == "{":
            self.tokens.append(token)
            return f"{{{self._argument()}}}"
        if token == "#":
            return next(self.slots)
        if token[0] == '"':
            return escape(token[1:-1])
        return re.sub("[.,]", self.decimal_mark, token) if token[0].isdigit() else letters(token)

    def _argument(self, tight: bool = False) -> str:
        if self.tokens[-1] != "{":
            return self.tokens.pop() if self.tokens[-1] == "*" else self._atom()
        self.tokens.pop()
        html = self.sequence(tight)
        self.tokens.pop()
        return html
