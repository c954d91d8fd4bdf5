"""The factor of each state in a combination, written as a table or as a sum."""

import re
from collections.abc import Collection
from dataclasses import replace
from itertools import count

from ...algebra import dimension as dim
from ...algebra.number import ONE, ZERO, Num, num
from .. import limits
from ..quantities.scope import Scope
from ..quantities.tokens import BadNumber
from ..syntax.fields import checked_names, entries_of, named, reference
from ..syntax.tree import Listing, Scalar, Value, is_empty, shown
from ..syntax.words import listed, suggestion


def listed_combinations(value: Value | None, states: Collection[str]) -> list[tuple[Scalar, Value]]:
    """Each one's name and its factors. One with no name is called C1, C2…"""
    if value is None:
        return []
    entries: list[tuple[Scalar, Value]] = []
    for item in _rejoined(value):
        if not isinstance(item, Scalar):
            entries += entries_of(item, "«combinaciones»")
            continue
        name, _, terms = item.text.rpartition("=")
        taken = {*states, *(key.text for key, _ in entries)}
        name = name.strip() or next(f"C{n}" for n in count(1) if f"C{n}" not in taken)
        entries.append((Scalar(item.line, 0, 0, name), replace(item, text=terms.strip())))
    return checked_names(entries, value, "combinaciones", limits.STATES - len(states))


def read_factors(key: Scalar, value: Value, states: Collection[str], scope: Scope) -> dict[str, Num]:
    terms = _rejoined(value)
    if terms and all(isinstance(term, Scalar) for term in terms):
        texts = [term.text for term in terms if isinstance(term, Scalar)]
        if all(text in states for text in texts):
            return {text: num(texts.count(text)) for text in texts}
        return _summed(key, Scalar(value.line, 0, 0, " + ".join(texts)), states, scope)
    return {
        reference(state, states, "El estado"): scope.number(factor, state.text, dim.NONE)
        for state, factor in named(value, key.text, limits.STATES)
    }


def state_pattern(states: Collection[str]) -> re.Pattern[str]:
    """Finds their names in a sum. One that is a number could not be told from a factor."""
    words = sorted((name for name in states if name[0].isalpha()), key=len, reverse=True)
    return re.compile(rf"(?<![^\W\d])({'|'.join(map(re.escape, words)) or '(?!)'})(?!\w)")


def _rejoined(value: Value) -> list[Value]:
    """The items of a list of sums, in which a comma between digits is decimal."""
    found: list[Value] = []
    for item in value.items if isinstance(value, Listing) else [] if is_empty(value) else [value]:
        if isinstance(item, Scalar) and item.glued and isinstance(last := found[-1], Scalar):
            found[-1] = replace(last, text=f"{last.text},{item.text}")
        else:
            found.append(item)
    return found


def _summed(key: Scalar, value: Scalar, states: Collection[str], scope: Scope) -> dict[str, Num]:
    """A state's factor is what the sum is worth when that state is one and the others are nothing."""
    pattern = state_pattern(states)
    used = list(dict.fromkeys(pattern.findall(value.text)))
    # The names may hold spaces or be those of units, so each gives way to one that cannot.
    text = pattern.sub(lambda found: f" _{used.index(found[1])} ", value.text)

    def worth(weights: list[Num]) -> Num:
        return scope.formula(text, value, {f"_{number}": weight for number, weight in enumerate(weights)})

    try:
        factors = [worth([ONE if other == name else ZERO for other in used]) for name in used]
        weights = [num(prime) for prime, _ in zip(count(2), used)]
        is_linear = not worth([ZERO] * len(used)) and worth(weights) == sum(
            (a * b for a, b in zip(factors, weights)), ZERO
        )
    except BadNumber:
        is_linear = False
    if used and is_linear:
        return dict(zip(used, factors))
    strays = [word for word in re.findall(r"[^\W\d_]\w*", pattern.sub(" ", value.text)) if not scope.defines(word)]
    cause = f"El estado {shown(strays[0])} no existe.{suggestion(strays[0], states)} " if strays else ""
    example = list(states)[:2]
    as_table = ", ".join(f"{name}: {factor}" for name, factor in zip(example, ("1.35", "1.5")))
    as_sum = " + ".join(f"{factor}*{name}" for name, factor in zip(example, ("1.35", "1.5")))
    options = [f"«{key.text}: {as_sum}»"] * all(map(pattern.fullmatch, example)) + [f"«{key.text}: {{{as_table}}}»"]
    raise value.error(f"{cause}{shown(value)} no es una suma de estados. Se escribe {listed(options, 'o')}.")
