"""Read a formula in letters as the page prints it, and try it with numbers."""

import re
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from support.arithmetic import Grid, Letter, Numeral, evaluate

_NAME = (
    r"⟨M⟩\((?:0|⟨L⟩)\)|⟨z⟩ ×|…"
    r"|[\[{]?~?(?:Δ|d(?:\^«2»)?|cos |sen )?(?:⟨[^⟩]+⟩|Γ)[′*]?(?:_«[^»]*»)?(?:\^«(?![1-9]»|t»)[^»]*»)?[\]}]?(?:\^«t»)?"
)
_TOKEN = re.compile(rf"({_NAME})|(\d+(?:,\d+)?)|(\S)")
_MATRICES_IN_LETTERS = re.compile(r"(?:\[T\]|; \[λ\]|⇒ \[k\]|\[k_ii\]) =")


class Formula(NamedTuple):
    text: str
    tokens: list

    def with_each_sign_changed(self):
        for place, token in enumerate(self.tokens):
            if token in ("+", "−"):
                is_leading = not place or self.tokens[place - 1] in ("=", "(", "⇒")
                other = [] if is_leading else ["+" if token == "−" else "−"]
                yield Formula(self.text, self.tokens[:place] + other + self.tokens[place + 1 :])


class Numbers(NamedTuple):
    """A situation in which formulas can be tried.

    A term with Σ runs over the rows of the first entry of `sums` whose key is one of the term's letters.
    """

    values: dict
    sums: dict = {}
    tolerance: float = 1e-8  # of the largest term


def formulas_in(root):
    """The displayed formulas, the matrices in letters, and the relations within sentences that hold an operation."""
    for element in root.walk():
        if "formula" in element.classes:
            yield from map(read, element.find("v") or [element])
        elif "ml" in element.classes and _MATRICES_IN_LETTERS.match(element.text) and "[λ] 0" not in element.text:
            yield read(element)
        elif element.tag in ("p", "li"):
            inline = (read(child) for child in element.elements if "t" in child.classes)
            yield from (formula for formula in inline if _is_general_relation(formula.tokens))


def read(element):
    tables = []
    marked = " ".join(_marked(element, tables).split()).strip("⇒;¶ ")
    tokens = []
    for name, numeral, other in _TOKEN.findall(marked):
        if name:
            tokens.append(Letter(re.sub("[⟨⟩«»]", "", name), is_unknown=True))
        elif numeral:
            tokens.append(Numeral(float(numeral.replace(",", ".")), 0))
        else:
            tokens.append(tables.pop(0) if other == "▦" else {"«": "(", "»": ")"}.get(other, other))
    return Formula(re.sub("[⟨⟩«»]", "", marked) + (f" {element.text}" if "▦" in marked else ""), tokens)


def vectors_in(paragraph, numbers):
    """Those that a sentence gives as (a; b; c)."""
    lists = (_split(_split(after, ")")[0], ";") for after in _split(read(paragraph).tokens, "(")[1:])
    return np.array([[value_of(entry, numbers) for entry in entries] for entries in lists if len(entries) == 3])


def value_of(tokens, numbers):
    return sum(_terms(tokens, numbers))


def holds(formula, numbers):
    """False too if the situation does not know one of its letters."""
    for equation in (each for part in _split(formula.tokens, ";") for each in _split(part, "⇒")):
        try:
            sides = [_terms(side, numbers) for side in _split(equation, "=")]
        except (KeyError, ValueError):
            return False
        scale = max(np.abs(term).max() for side in sides for term in side)
        for left, right in pairwise(map(sum, sides)):
            if np.ndim(right) and np.shape(left) != np.shape(right):
                return False
            if np.abs(left - right).max() > numbers.tolerance * scale:
                return False
    return "=" in formula.tokens


def _is_general_relation(tokens):
    """Not a value, a list, or one name for another."""
    letters = [token.name for token in tokens if isinstance(token, Letter)]
    is_alias = len(letters) == 2 and not any(name.endswith("^t") or "′_" in name for name in letters)
    return "=" in tokens and ";" not in tokens and len(letters) > 1 and not is_alias


def _marked(node, tables):
    """Flat text, with italics in ⟨⟩, scripts in «», ~ for an overline and ▦ for each matrix put into `tables`."""
    if isinstance(node, str):
        return node
    if node.tag == "table":
        rows = [[cell for cell in row.elements if cell.tag == "td"] for row in node.walk() if row.tag == "tr"]
        tables.append(Grid([[read(cell).tokens for cell in row] for row in rows if row]))
        return "▦"
    parts = [_marked(child, tables) for child in node.children]
    if "f" in node.classes:
        return f"(({parts[0]})/({parts[1]}))"
    marks = {"i": "⟨{}⟩", "sub": "_«{}»", "sup": "^«{}»", "o": "~{}", "rd": "({})", "integral": ""}
    return next((marks[key] for key in (node.tag, *node.classes) if key in marks), "{}").format("".join(parts))


def _split(tokens, sign):
    parts = [[]]
    for token in tokens:
        if token == sign:
            parts.append([])
        else:
            parts[-1].append(token)
    return parts


def _terms(tokens, numbers):
    """The value of each term of a sum, with its sign."""
    terms, depth = [[]], 0
    for token in tokens:
        depth += (token == "(") - (token == ")")
        if not depth and token in ("+", "−") and terms[-1]:
            terms.append([])
        if depth or token != "+":
            terms[-1].append(token)
    return [value for term in terms for value in _summands(term, numbers)]


def _summands(term, numbers):
    if "Σ" not in term:
        return [evaluate(term, numbers.values)]
    place = term.index("Σ")
    if term[place - 1] == "/":
        return [evaluate(term[: place - 1], numbers.values) / value_of(term[place:], numbers)]
    letters = {token.name for token in term if isinstance(token, Letter)}
    key = next((key for key in numbers.sums if key in letters), None)
    return [evaluate(term[:place] + term[place + 1 :], numbers.values | row) for row in numbers.sums[key]] or [0]
