"""The orders between letters on which a solution rests, for `comun/supuestos.html`."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import chain, pairwise
from typing import TYPE_CHECKING, NamedTuple

from ..algebra.effort import TooComplex, limited_effort
from ..algebra.forms import forms_of, size_of
from ..algebra.letters import Role
from ..algebra.number import ZERO, Num
from ..algebra.symbolic import is_compound, letters_of
from ..algebra.text import printed
from ..document.page import current
from ..mechanics.bars.span_loads import span_loads
from ..mechanics.notation import reaction_name
from ..mechanics.results import Law, Outcome, joined
from ..mechanics.space.laws import force_names
from ..model import Bar, Exercise, Structure
from ..model.proportions import shaping_letters
from ..steps.line import Name
from .internal_forces import inner_extreme

if TYPE_CHECKING:
    from ..algebra.cas.sums import Sum

_LONGEST = 26  # characters of an inequality that is worth spelling out
_PROVING = 0.25  # of the effort allowed; what is not proved by then is assumed


class Order(NamedTuple):
    """lesser < greater. Between named values, `bar` and `state` say whose they are."""

    lesser: Num | Name
    greater: Num | Name
    bar: str = ""
    state: str = ""
    between_letters: Order | None = None  # the same, where that is short


class Signed(NamedTuple):
    """An answer whose sense the page puts into words."""

    name: Name
    value: Num
    state: str


class _Claim(NamedTuple):
    """That `margin` is positive, which is to say `named`."""

    margin: Num
    named: Order


class Assumptions:
    """The formulas need `of_data`. The senses drawn and the extremes pointed out also need `of_results`."""

    def __init__(self, exercise: Exercise, outcomes: Iterable[Outcome] = (), answers: Iterable[Signed] = ()) -> None:
        self.letters = [exercise.symbols[name] for name in exercise.declared_symbols if name in exercise.symbols]
        self.angles = [value for value in self.letters if any(s.role is Role.ANGLE for s in letters_of(value))]
        facts = _facts([margin for margin in _data_margins(exercise) if is_compound(margin)])
        self.of_data = [_between_letters(fact) for fact in facts]
        outcomes = tuple(outcomes) if self.letters else ()
        self.shape_varies = bool(outcomes and shaping_letters(exercise))
        several = len(exercise.states) + len(exercise.combinations) > 1
        claims = [
            _Claim(margin, named._replace(state=outcome.state.name * several))
            for outcome in outcomes
            for margin, named in _claims(exercise.structure, outcome)
            if is_compound(margin)
        ]
        for name, value, state in answers if self.letters else ():
            margin, named = _signed(value, name)
            claims += [_Claim(margin, named._replace(state=state * several))] * is_compound(margin)
        self.of_results = _unproved(claims, facts) if claims else []
        if any(outcome.allowance for outcome in outcomes):  # a limit found from rounded moments would not be exact
            self.of_results = [order._replace(between_letters=None) for order in self.of_results]


def _facts(margins: list[Num]) -> list[Sum]:
    if not margins:
        return []
    from ..algebra.cas.signs import Region, fewest

    return fewest(total for margin in margins for total in Region().doubts(margin))


def _unproved(claims: list[_Claim], facts: list[Sum]) -> list[Order]:
    """As few as leave no doubt about the others."""
    from ..algebra.cas.signs import Region, fewest

    doubts: list[list[Sum]] = []
    with suppress(TooComplex), limited_effort(_PROVING):
        for claim in claims:
            doubts.append(Region(facts).doubts(claim.margin))
    needed = list(dict.fromkeys(chain.from_iterable(doubts)))
    with suppress(TooComplex), limited_effort(_PROVING):
        needed = fewest(needed, facts)
    orders = []
    for total in needed:
        named = next((claim.named for claim, own in zip(claims, doubts) if own == [total]), None)
        spelled = _between_letters(total)
        orders.append(named._replace(between_letters=spelled if _is_short(spelled) else None) if named else spelled)
    unexamined = {claim.margin: claim.named for claim in claims[len(doubts) :]}
    return orders + list(unexamined.values())


def _between_letters(total: Sum) -> Order:
    from ..algebra.cas.arranging import sides_of

    return Order(*sides_of(total, current().printer.style.abbreviations))


def _is_short(order: Order) -> bool:
    names = current().printer.style.abbreviations
    sides = (side for side in order[:2] if isinstance(side, Num))
    return sum(size_of(form) for side in sides for form in forms_of(side, names)) <= _LONGEST


def _data_margins(exercise: Exercise) -> Iterator[Num]:
    """What the reader took for positive, the order of the loads along each bar, and the sense of each."""
    yield from exercise.margins
    for state in (*exercise.states, *exercise.combinations) if exercise.declared_symbols else ():
        yield from (abs(part) for force in state.node_forces.values() for part in force)
        for bar in exercise.structure.bars.values():
            pieces = span_loads(exercise.structure.kind, bar, state).pieces
            cuts = sorted([ZERO, bar.length, *(x for piece in pieces for x in (piece.start, piece.stop))])
            yield from (after - before for before, after in pairwise(cuts))
            yield from (piece.size.value for piece in pieces)


def _claims(structure: Structure, outcome: Outcome) -> Iterator[_Claim]:
    for node, reaction in outcome.reactions.items():
        for direction in structure.kind.directions:
            value = reaction[direction] * structure.convention.of_force(direction)
            yield _signed(value, reaction_name(structure.kind, node, direction))
    names = force_names(structure.kind)
    for bar in structure.bars.values():
        laws = outcome.laws[bar.name]
        for key in (key for key in names if key in laws):
            yield from _of_law(laws[key], names[key], bar)
        if structure.kind.is_plane and "M" in laws:
            yield from _of_extreme(laws["M"], bar)


def _of_law(law: Law, name: Name, bar: Bar) -> Iterator[_Claim]:
    """The sign of each ordinate that the diagram labels, and that each peak is within its stretch."""
    stretches = joined(law.stretches)
    for position, stretch in enumerate(stretches):
        if len(stretches) == 1 and not any(stretch.coefficients[1:]):
            yield _signed(stretch.at(ZERO), name, bar.name)
            continue
        for x, side, neighbour in ((stretch.start, "+", position - 1), (stretch.stop, "−", position + 1)):
            jumps = 0 <= neighbour < len(stretches) and stretches[neighbour].at(x) != stretch.at(x)
            yield _signed(stretch.at(x), _at(name, x, side * jumps), bar.name)
        for x, value in (peak for peak in law.peaks if stretch.start < peak.x < stretch.stop):
            yield _signed(value, _at(name, None), bar.name)
            if len(stretch.coefficients) > 3:  # else the signs of the shear at both ends already say so
                yield _Claim(x - stretch.start, Order(stretch.start, Name("x", "0"), bar.name))
                yield _Claim(stretch.stop - x, Order(Name("x", "0"), stretch.stop, bar.name))


def _of_extreme(law: Law, bar: Bar) -> Iterator[_Claim]:
    """That the extremes which the summary gives are not outdone elsewhere in the bar."""
    for extreme, is_highest in ((law.highest, True), (law.lowest, False)) if inner_extreme(law, bar) else ():
        name = Name("M", "máx" if is_highest else "mín")
        for point in law.points:
            other = _at(Name("M"), None if point in law.peaks else point.x)
            named = Order(other, name, bar.name) if is_highest else Order(name, other, bar.name)
            yield _Claim(abs(extreme.value - point.value), named)


def _signed(value: Num, name: Name, bar: str = "") -> _Claim:
    return _Claim(abs(value), Order(ZERO, name, bar) if value.sign() > 0 else Order(name, ZERO, bar))


def _at(name: Name, x: Num | None, side: str = "") -> Name:
    """M(L/2); M(x₀) at a peak; and V(a⁻) just before a jump."""
    place = "x_{0}" if x is None else printed(x, current().printer.style, given=True)
    sub = f"_{{{name.sub}}}" if name.sub else ""
    mark = f"^{{{side}}}" if side else ""
    return Name(f"{name.base}{sub}({place}{mark})")
