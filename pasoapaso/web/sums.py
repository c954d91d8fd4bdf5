"""The factor of each state in a combination, as text for its form."""

import re

from ..reading.schema.combinations import listed_combinations, state_pattern
from ..reading.syntax.fields import entries_of, items
from ..reading.syntax.tree import Scalar, Table
from .sheet import Sheet, datum_text


def factor_texts(sheet: Sheet, name: str) -> dict[str, str]:
    """Those of a sum keep the parameters that they name."""
    assert sheet.exercise is not None
    listed = listed_combinations(sheet.top.given("combinaciones"), sheet.states)
    value = next(value for key, value in listed if key.text == name)
    if all(isinstance(item, Table) for item in items(value)):
        entries = (entry for item in items(value) for entry in entries_of(item, "«combinaciones»"))
        return {key.text: factor.text for key, factor in entries if isinstance(factor, Scalar)}
    factors = next(each.factors for each in sheet.exercise.combinations if each.name == name)
    text, pattern = sheet.original.source(value).rpartition("=")[2].strip("[]\"' "), state_pattern(sheet.states)
    if not any(word in sheet.scope.parameters for word in re.findall(r"[^\W\d]\w*", pattern.sub(" ", text))):
        return {state: datum_text(factor) for state, factor in factors.items()}
    return {state: _factor(text, pattern, state) for state in factors}


def _factor(text: str, pattern: re.Pattern[str], state: str) -> str:
    """The terms that name the state, with it worth one and any other nothing."""
    own = "".join(term for term in _terms(text) if state in pattern.findall(term))
    valued = pattern.sub(lambda found: "(1)" if found[1] == state else "(0)", own)
    return re.sub(r"(?<=[\w)])\s*[*·×]?\s*\(1\)", "", valued).replace("(1)", "1").strip("+ ")


def _terms(text: str) -> list[str]:
    terms, depth = [""], 0
    for letter in text:
        depth += (letter == "(") - (letter == ")")
        is_new = letter in "+-−" and not depth and terms[-1].rstrip()[-1:] not in ("", "*", "/", "^", "·")
        terms += [""] * is_new
        terms[-1] += letter
    return terms
