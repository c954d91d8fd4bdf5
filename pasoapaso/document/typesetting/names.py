"""Names as a book sets them: letters in italics; digits, words and capital Greek upright."""

import re
import unicodedata
from functools import lru_cache
from html import escape

from ...steps.line import Name
from .markup import THIN, width

FUNCTIONS = ("cos", "sen", "tan")
_RUN = re.compile(r"[^\W\d_Α-Ω²³¹₀-₉]+|[₀-₉]+|.", re.DOTALL)
_INDEXED = re.compile(r"(EI|I)([yz])|([^\W\d_]+)_?(\d+)|([^_]+)_(.+)")


@lru_cache(maxsize=4096)
def name_html(name: Name) -> str:
    base, sub = name.base, name.sub
    if base.startswith("|"):
        return f"|{name_html(name._replace(base=base.strip('|')))}|"
    if base in ("EIy", "EIz", "Iy", "Iz", "qz", "Pz", "Cx", "Cy"):
        base, sub = base[:-1], f"{base[-1]},{sub}" if sub else base[-1]
    html = letters(base.replace(" ", THIN))
    if name.overline:
        bare = html.rstrip("′″")
        html = f'<span class="o">{bare}</span>{THIN * (bare != html)}{html[len(bare) :]}'
    return html + scripts(letters(sub), "t" if name.sup == "t" else letters(name.sup))


def scripts(sub: str, sup: str) -> str:
    """A subscript and a superscript, one above the other."""
    if sup in ("*", "′", "″"):
        return sup + scripts(sub, "")
    if not (sub and sup):
        return f"<sub>{sub}</sub>" if sub else f"<sup>{sup}</sup>" if sup else ""
    back, spare = width(sub), max(0.0, width(sub) - width(sup))
    return f'<sub>{sub}</sub><sup style="margin:0 {spare:.2f}em 0 {0.1 - back:.2f}em">{sup}</sup>'


@lru_cache(maxsize=512)
def symbol_html(symbol: str) -> str:
    """A letter of the user's: `q1` and `q_a` get their subscripts."""
    found = _INDEXED.fullmatch(symbol)
    base, sub = [part for part in found.groups() if part] if found else (symbol, "")
    return f"<i>{escape(base)}</i>{scripts(letters(sub), '')}"


@lru_cache(maxsize=4096)
def letters(text: str) -> str:
    return "".join(map(_run_html, _RUN.findall(text)))


def _run_html(run: str) -> str:
    if "₀" <= run[0] <= "₉":
        return f"<sub>{unicodedata.normalize('NFKC', run)}</sub>"
    return f"<i>{run}</i>" if _is_variable(run) else escape(run)


def _is_variable(run: str) -> bool:
    is_word = len(run) > 2 and run[1:].islower()
    return run.isalpha() and not is_word and not "Α" <= run[0] <= "Ω"
