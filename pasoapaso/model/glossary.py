"""The words that a course uses in place of those of the templates."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from ..base.spanish import plural_of

# By the key that changes each. A replacement keeps its gender, so that articles and adjectives still agree.
TERMS = {
    "nudo": "nudo", "axil": "axil", "cortante": "cortante", "portico": "pórtico", "armadura": "armadura",
    "rotula": "rótula", "muelle": "muelle",
}  # fmt: skip
AMERICAN = {
    "nudo": "nodo", "axil": "axial", "cortante": "corte", "portico": "marco", "armadura": "cercha", "muelle": "resorte",
}  # fmt: skip

_QUOTED = "«[^«»]*»"  # a key of the file, or a name


@dataclass(frozen=True)
class Glossary:
    words: tuple[tuple[str, str], ...] = ()  # each term, and what takes its place
    spared: tuple[str, ...] = ()  # the user's own texts

    def sparing(self, texts: Iterable[str | None]) -> Glossary:
        """The same, but leaving these as they are wherever they stand."""
        return Glossary(self.words, (*self.spared, *filter(None, texts))) if self.words else self

    def reworded(self, text: str) -> str:
        if not self.words:
            return text
        return self._pattern.sub(lambda found: self._forms[found["term"]] if found["term"] else found[0], text)

    @cached_property
    def _forms(self) -> dict[str, str]:
        pairs = [*self.words, *((plural_of(term), plural_of(word)) for term, word in self.words)]
        return dict(pairs) | {term.capitalize(): word.capitalize() for term, word in pairs}

    @cached_property
    def _pattern(self) -> re.Pattern[str]:
        terms = rf"\b(?P<term>{'|'.join(self._forms)})\b"
        own = {text.strip() for text in self.spared if re.search(terms, text)}
        whole = (rf"(?<!\w){re.escape(text)}(?!\w)" for text in sorted(own, key=len, reverse=True))
        return re.compile("|".join([*whole, _QUOTED, terms]))
