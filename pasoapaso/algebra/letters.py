"""The letters of an exercise: what each stands for, how it is written, and products of them."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass, field
from decimal import Decimal
from enum import IntEnum
from functools import cached_property, lru_cache

from .number import CONTEXT, Num


class Role(IntEnum):
    """What a letter stands for, in the order in which a book writes a product: nEIαTL, qLx cos θ."""

    NUMBER = 0
    STIFFNESS = 1
    COEFFICIENT = 2  # of a spring, or of thermal expansion
    LOAD = 3
    LENGTH = 4
    ROOT = 5
    ANGLE = 6
    ABSCISSA = 7
    SINE = 8
    COSINE = 9
    TANGENT = 10


@dataclass(frozen=True, order=True)
class Symbol:
    """A letter that stands for a positive number. `sample` is the value used to draw, order and check."""

    name: str
    sample: Decimal
    role: Role = Role.LOAD
    is_implicit: bool = False  # it can turn up in an exercise that declares no letter
    square: Num | None = field(default=None, compare=False)  # set when it stands for the square root of this
    angle: Symbol | None = field(default=None, compare=False)  # set when it is a function of this

    def __hash__(self) -> int:
        return self._hash

    @cached_property
    def _hash(self) -> int:
        return hash((self.name, self.sample))

    @cached_property
    def typed_names(self) -> frozenset[str]:
        """The letters of the file that it is made of."""
        if self.angle:
            return self.angle.typed_names
        return frozenset({self.name}) if self.square is None else self.square.symbols


ABSCISSA = Symbol("x", Decimal("0.7318462905"), Role.ABSCISSA, is_implicit=True)  # along a bar, in its laws

Powers = tuple[tuple[Symbol, int], ...]  # sorted by letter

_STIFFNESSES = ("E", "G", "EI", "EA", "GJ", "I", "A", "J")
_GREEK = {
    "alfa": "α", "alpha": "α", "beta": "β", "gamma": "γ", "gama": "γ", "delta": "δ", "epsilon": "ε", "zeta": "ζ",
    "dseta": "ζ", "eta": "η", "theta": "θ", "teta": "θ", "tita": "θ", "kappa": "κ", "lambda": "λ", "landa": "λ",
    "mu": "μ", "nu": "ν", "xi": "ξ", "rho": "ρ", "ro": "ρ", "sigma": "σ", "tau": "τ", "phi": "φ", "fi": "φ",
    "chi": "χ", "psi": "ψ", "omega": "ω",
}  # fmt: skip
_INDEXED = re.compile(r"(EI|I)([yz])|([^\W\d_]+)_?(\d+)|([^_]+)_(.+)")
_INCREMENT = re.compile(r"(?:[Dd]elta_?|Δ)([TtL])")


@lru_cache(maxsize=512)
def spelled(name: str) -> tuple[str, str]:
    """A letter's base and subscript, as a book prints them: `q1`, `q_a`, `theta2`, `DeltaT`."""
    if increment := _INCREMENT.fullmatch(name):
        return "Δ" + increment[1], ""
    found = _INDEXED.fullmatch(name)
    base, sub = [part for part in found.groups() if part] if found else (name, "")
    return _greek(base), _greek(sub)


def _greek(word: str) -> str:
    letter = _GREEK.get(unicodedata.normalize("NFKD", word.lower()).replace("\u0301", ""))
    if letter is None or word[1:] != word[1:].lower():
        return word
    return letter.upper() if word[0].isupper() else letter


@lru_cache(maxsize=4096)
def join(first: Powers, second: Powers) -> Powers:
    """The product of two monomials."""
    exponents = dict(first)
    for symbol, exponent in second:
        exponents[symbol] = exponents.get(symbol, 0) + exponent
    return tuple(sorted(item for item in exponents.items() if item[1]))


def raised(powers: Powers, times: int) -> Powers:
    return tuple((symbol, exponent * times) for symbol, exponent in powers if times)


def invert(powers: Powers) -> Powers:
    return raised(powers, -1)


def lowest(*monomials: Powers) -> Powers:
    """The monomial that divides all these and leaves no negative exponent."""
    exponents = [dict(powers) for powers in monomials]
    letters = sorted({symbol for powers in exponents for symbol in powers})
    least = ((symbol, min(powers.get(symbol, 0) for powers in exponents)) for symbol in letters)
    return tuple(item for item in least if item[1])


@lru_cache(maxsize=4096)
def sample_of(powers: Powers) -> Decimal:
    result = Decimal(1)
    for symbol, exponent in powers:
        result = CONTEXT.multiply(result, CONTEXT.power(symbol.sample, exponent))
    return result


def split_powers(powers: Powers) -> tuple[list[tuple[Symbol, int]], list[tuple[Symbol, int]]]:
    """The letters above and below the fraction bar, in the order of the textbooks: qL², PL³/EI, EA/L."""

    def place(item: tuple[Symbol, int]) -> tuple[int, int]:
        base = spelled(item[0].name)[0]
        return item[0].role, _STIFFNESSES.index(base) if base in _STIFFNESSES else len(_STIFFNESSES)

    ordered = sorted(powers, key=place)
    return [(s, e) for s, e in ordered if e > 0], [(s, -e) for s, e in ordered if e < 0]
