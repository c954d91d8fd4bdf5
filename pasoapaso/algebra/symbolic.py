"""Numbers that hold letters, and the light kind among them, which needs no algebra and so no sympy.

sympy takes longer to load than most exercises take to solve, and nearly all of them hold `x` and an implicit EI.
`Multiples` keeps those, and any lone term such as qL²/8. All else is a `cas.rational.Rational`.
"""

from __future__ import annotations

from collections.abc import Iterable
from decimal import Decimal

from .letters import ABSCISSA, Powers, Role, Symbol, invert, join, sample_of
from .number import ONE, ZERO, Approx, Num, approx

Terms = dict[Powers, Num]  # the number that multiplies each product of letters


class Symbolic(Num):
    __slots__ = ()

    @property
    def terms(self) -> Terms:
        """The numerator, multiplied out. A lone letter of the denominator is a negative exponent in each term."""
        raise NotImplementedError

    @property
    def divisor(self) -> Num:
        """The product of the sums in the denominator."""
        return ONE

    @property
    def letters(self) -> frozenset[Symbol]:
        raise NotImplementedError

    @property
    def symbols(self) -> frozenset[str]:
        return frozenset[str]().union(*(letter.typed_names for letter in self.letters))

    def sqrt(self) -> Num:
        from .cas.roots import square_root

        return square_root(self)

    def __repr__(self) -> str:
        terms = [f"{float(c):.6g}" + "".join(f"*{s.name}^{e}" for s, e in p) for p, c in self.terms.items()]
        return f"Symbolic({' + '.join(terms)}{' / …' * has_divisor(self)})"


class Multiples(Symbolic):
    """A number times letters; or a sum of such terms, if all its letters are implicit."""

    __slots__ = ("_sample", "_terms")
    rank = 3

    def __init__(self, terms: Terms) -> None:
        self._terms = terms
        self._sample: Decimal | None = None

    @property
    def terms(self) -> Terms:
        return self._terms

    @property
    def letters(self) -> frozenset[Symbol]:
        return frozenset(letter for powers in self._terms for letter, _ in powers)

    def _add(self, other: Num) -> Num:
        return _collected([*self._terms.items(), *terms_of(other).items()]) if other else self

    def _mul(self, other: Num) -> Num:
        if not isinstance(other, Multiples):
            return Multiples({powers: c * other for powers, c in self._terms.items()}) if other else ZERO
        return _collected((join(p, q), a * b) for p, a in self._terms.items() for q, b in other._terms.items())

    def __neg__(self) -> Num:
        return Multiples({powers: -coefficient for powers, coefficient in self._terms.items()})

    def inverse(self) -> Num:
        if term := as_monomial(self):
            return Multiples({invert(term[1]): term[0].inverse()})
        from .cas.rational import rational

        return rational(self).inverse()

    def sqrt(self) -> Num:
        term = as_monomial(self)
        if term and not any(exponent % 2 for _, exponent in term[1]):
            return term[0].sqrt() * monomial(tuple((letter, exponent // 2) for letter, exponent in term[1]))
        return super().sqrt()

    def decimal(self) -> Decimal:
        if self._sample is None:
            self._sample = sum((c * Approx(sample_of(p)) for p, c in self._terms.items()), ZERO).decimal()
        return self._sample

    def sign_is_certain(self) -> bool:
        return len({coefficient.sign() for coefficient in self._terms.values()}) == 1


def symbol(name: str, sample: Decimal | str, role: Role = Role.LOAD, *, is_implicit: bool = False) -> Num:
    """A positive letter. Its sample should be generic: no simple ratio to other samples or to round numbers."""
    return monomial(((Symbol(name, Decimal(sample), role, is_implicit), 1),))


def monomial(powers: Powers) -> Num:
    return from_terms({powers: ONE})


def from_terms(terms: Terms) -> Num:
    """The sum of these terms, none of which is zero."""
    if not terms or (len(terms) == 1 and () in terms):
        return terms.get((), ZERO)
    if is_light(terms):
        return Multiples(terms)
    from .cas.rational import of_terms

    return of_terms(terms)


def is_light(terms: Terms) -> bool:
    if len(terms) == 1:
        return all(letter.square is None for powers in terms for letter, _ in powers)
    return all(letter.is_implicit for powers in terms for letter, _ in powers)


def _collected(terms: Iterable[tuple[Powers, Num]]) -> Num:
    like: Terms = {}
    for powers, coefficient in terms:
        like[powers] = like[powers] + coefficient if powers in like else coefficient
    return from_terms({powers: coefficient for powers, coefficient in like.items() if coefficient})


def terms_of(value: Num) -> Terms:
    """The numerator, multiplied out."""
    if isinstance(value, Symbolic):
        return value.terms
    return {(): value} if value else {}


def divisor_of(value: Num) -> Num:
    return value.divisor if isinstance(value, Symbolic) else ONE


def has_divisor(value: Num) -> bool:
    """Whether it is divided by a sum."""
    return divisor_of(value) is not ONE


def is_compound(value: Num) -> bool:
    """Whether it holds a sum or a root of the exercise's letters, which only sympy can take apart."""
    return isinstance(value, Symbolic) and not isinstance(value, Multiples)


def letters_of(value: Num) -> frozenset[Symbol]:
    return value.letters if isinstance(value, Symbolic) else frozenset()


def as_monomial(value: Num) -> tuple[Num, Powers] | None:
    """The number and the product of letters that make up a value of a single term."""
    if not isinstance(value, Symbolic):
        return value, ()
    if has_divisor(value) or len(value.terms) > 1:
        return None
    ((powers, coefficient),) = value.terms.items()
    return coefficient, powers


def coefficients_of(law: Num) -> tuple[Num, ...]:
    """The coefficients of the powers of x, the constant first."""
    if ABSCISSA not in letters_of(law):
        return (law,)
    if not isinstance(law, Multiples):
        from .cas.rational import rational

        return rational(law).coefficients_in(ABSCISSA)
    groups: dict[int, Terms] = {}
    for powers, coefficient in law.terms.items():
        rest = tuple(item for item in powers if item[0] != ABSCISSA)
        groups.setdefault(dict(powers).get(ABSCISSA, 0), {})[rest] = coefficient
    return tuple(from_terms(groups.get(power, {})) for power in range(max(groups) + 1))


def sampled(value: Num) -> Num:
    """The plain number that results from giving each symbol its sample."""
    return approx(value.decimal()) if isinstance(value, Symbolic) else value
