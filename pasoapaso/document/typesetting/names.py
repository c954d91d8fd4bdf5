"""Names as a book sets them: letters in italics; digits, words and capital Greek upright."""

import re
import unicodedata
from functools import lru_cache

from ...algebra.letters import spelled
from ...steps.alphabet import ALPHABET
from ...steps.line import Name
from ..nodes.base import Text
from ..nodes.maths import THIN, Fenced, Letter, Overlined, Scripted, joined, scripted

FUNCTIONS = ("cos", "sen", "tan")
TRANSPOSED = "t"  # upright, unlike the letter
_RUN = re.compile(r"[^\W\d_Α-Ω²³¹₀-₉]+|[₀-₉]+|.", re.DOTALL)
_SCRIPTS = re.compile(r"(.*?)(?=[_^]\{|$)(?:_\{([^}]*)\})?(?:\^\{([^}]*)\})?", re.DOTALL)
_CAPITAL_GREEK = re.compile("[Α-Ω]")


def set_name(name: Name) -> Text:
    if name.base.startswith("|"):
        return Fenced(set_name(name._replace(base=name.base.strip("|"))), "||")
    return set_as_it_is(ALPHABET.get().name(name))


@lru_cache(maxsize=4096)
def set_as_it_is(name: Name) -> Text:
    """Whatever letters the exercise owns: the brackets round a matrix's name already set it apart."""
    base, sub = name.base, name.sub
    if base in ("EIy", "EIz", "Iy", "Iz", "qz", "Pz", "Cx", "Cy"):
        base, sub = base[:-1], f"{base[-1]},{sub}" if sub else base[-1]
    base = base.replace(" ", THIN)
    stem = _with_scripts(base)
    if name.overline:
        bare = base.rstrip("′″")
        stem = joined(Overlined(letters(bare)), THIN * (bare != base), base[len(bare) :])
    return scripted(stem, letters(sub), TRANSPOSED if name.sup == TRANSPOSED else letters(name.sup))


def _with_scripts(base: str) -> Text:
    """A base may hold a place, as in `M(a_{1}^{+})`."""
    parts: list[Text] = []
    for text, sub, sup in _SCRIPTS.findall(base):
        if text:
            parts.append(scripted(letters(text), letters(sub), sup))
    return joined(*parts)


@lru_cache(maxsize=512)
def set_symbol(symbol: str) -> Text:
    """A letter of the user's: `q1` and `q_a` get their subscripts, and `alfa` is α."""
    base, sub = spelled(symbol)
    return scripted(letters(base) if _CAPITAL_GREEK.match(base) else Letter(base), letters(sub))


@lru_cache(maxsize=4096)
def letters(text: str) -> Text:
    """The name of a bar or a node, or any other text that may mix letters, digits and words."""
    parts: list[Text] = []
    for run in _RUN.findall(text):
        if "₀" <= run[0] <= "₉":
            parts.append(Scripted(parts.pop() if parts else "", unicodedata.normalize("NFKC", run)))
        elif _is_variable(run):
            parts.append(Letter(run))
        elif parts and isinstance(parts[-1], str):
            parts[-1] += run
        else:
            parts.append(run)
    return joined(*parts)


def _is_variable(run: str) -> bool:
    is_word = len(run) > 2 and run[1:].islower()
    return run.isalpha() and not is_word and not "Α" <= run[0] <= "Ω"
