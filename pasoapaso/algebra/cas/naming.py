"""The abbreviations worth defining for a set of results: their roots, their stiffness ratios and their long sums."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from itertools import chain

from ..forms import Abbreviation, forms_of, size_of
from ..letters import Role, Symbol, spelled
from ..number import Num
from ..symbolic import as_monomial, letters_of, monomial
from .arranging import sums_in

Abbreviations = tuple[Abbreviation, ...]
_LENGTH_LETTERS, _ROOT_LETTERS, _RATIO_LETTERS, _SUM_LETTERS = "ℓlΛ", "ρτυ", "kνσ", "ηεΩ"
_LONG_SUM = 18  # characters
_LEAST_SAVING = 100  # characters, over all the different results
_MOST_SUMS = 6
_LEAST_RATIO = 3  # letters; h/L is as short as its name


def abbreviations_for(
    lengths: Sequence[Num], stiffnesses: Sequence[Num], results: Sequence[Num], owned: Collection[str]
) -> Abbreviations:
    """`stiffnesses` are the bars' EI/L, the one to compare with first. `owned` are the exercise's letters."""
    taken = {spelled(name)[0] for name in owned}
    in_lengths = _roots_in(lengths)
    others = [root for root in _roots_in(results) if root not in in_lengths]
    names = _named(in_lengths, _LENGTH_LETTERS, Role.ROOT, taken) + _named(others, _ROOT_LETTERS, Role.ROOT, taken)
    ratios = _ratios(stiffnesses, taken)
    if ratios and _size(results, names + ratios) < _size(results, names):
        names += ratios
    return names + _named(_long_sums(results, names), _SUM_LETTERS, Role.NUMBER, taken)


def _roots_in(values: Iterable[Num]) -> list[Num]:
    letters = dict.fromkeys(chain.from_iterable(sorted(letters_of(value)) for value in values))
    return [monomial(((letter, 1),)) for letter in letters if letter.square is not None and not letter.angle]


def _named(values: Sequence[Num], letters: str, role: Role, taken: Collection[str]) -> Abbreviations:
    """One letter for all, numbered if they are several; none if the exercise owns every choice."""
    base = next((letter for letter in letters if letter not in taken), None)
    if base is None:
        return ()
    return tuple(
        Abbreviation(Symbol(f"{base}{number}" if len(values) > 1 else base, value.decimal(), role), value)
        for number, value in enumerate(values, 1)
    )


def _ratios(stiffnesses: Sequence[Num], taken: Collection[str]) -> Abbreviations:
    """Such as I₂h/(I₁L), each of which stands in for a stiffness that no other holds."""
    found: dict[Symbol, Num] = {}
    for stiffness in stiffnesses[1:]:
        term = as_monomial(stiffness / stiffnesses[0])
        powers = term[1] if term else ()
        own = [letter for letter, exponent in powers if letter.role is Role.STIFFNESS and exponent == 1]
        is_plain = all(letter.square is None and letter not in found for letter, _ in powers)
        if own and is_plain and len(powers) >= _LEAST_RATIO:
            found[own[-1]] = monomial(powers)
    names = _named(list(found.values()), _RATIO_LETTERS, Role.NUMBER, taken)
    return tuple(Abbreviation(name.letter, name.value, letter) for name, letter in zip(names, found))


def _size(values: Iterable[Num], names: Abbreviations) -> int:
    return sum(size_of(form) for value in values for form in forms_of(value, names))


def _long_sums(results: Sequence[Num], names: Abbreviations) -> list[Num]:
    sizes = dict.fromkeys(abs(value) for value in results)
    counts = Counter(total for value in sizes for total in sums_in(value, names))
    lengths = {total: _size([total], names) for total in counts}
    savings = Counter({total: counts[total] * length for total, length in lengths.items() if length >= _LONG_SUM})
    return [total for total, saving in savings.most_common(_MOST_SUMS) if saving >= _LEAST_SAVING]
