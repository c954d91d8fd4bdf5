"""The usual mistakes that can be made in a formula, each as the parts of it that change."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

from ...algebra.number import num, ratio
from ...algebra.symbolic import as_monomial, monomial
from ...mechanics.notation import data_of
from ...reading.quantities.tokens import tokenise
from ...reading.quantities.units import parse_unit
from ...steps.line import UNITY, Const, Expr, Line, Negative, Power, Product, Quantity, Quotient, Root, Sum
from ...steps.matrix import Solved
from ...steps.step import Cause, Slip
from ...steps.worksheet import Field, Worksheet
from . import causes

_INERTIA_RATIOS = ("I₀/I", "EI₀/EI")
_TABLE_DIVISORS = (2, 3, 6)
_BAR_DATA = ("L", "EI", "EA", "GJ", "N")  # their subscript is a bar
_MOST_TERMS = 12  # in a longer sum, leaving one out would match almost any number
_SMALL_SYSTEM = 3


def slips_of(sheet: Worksheet, field: Field) -> list[Slip]:
    """The most telling first."""
    formula = _Formula(sheet, field)
    found = [*field.slips]
    if field.is_literal:
        found += [*formula.coefficients(), *formula.unchanged_signs(), *formula.inertias(), *formula.conversions()]
    found.append(Slip(Cause(causes.SIGN), {field.formula: Negative(field.formula)}))
    if field.is_literal:
        found += [*formula.cosines(), *formula.terms(), *formula.products()]
    single = as_monomial(field.shown.value)
    if single and single[1]:
        letters = Const(monomial(single[1]))
        found.append(Slip(Cause(causes.NO_LETTERS, term=letters), {field.formula: Quotient(field.formula, letters)}))
    return found


class _Formula:
    def __init__(self, sheet: Worksheet, field: Field) -> None:
        self.sheet, self.field, self.bars = sheet, field, field.structure.bars
        self.name = field.shown.name

    @cached_property
    def depths(self) -> dict[Expr, int]:
        """Every part, down to the asked quantities, with how many worked lines deep it lies."""
        depths, pending = {self.field.formula: 0}, [self.field.formula]
        for expr in pending:
            if isinstance(expr, Solved) and expr.solver.matrix.shape[0] > _SMALL_SYSTEM:
                continue
            is_deeper = isinstance(expr, Line) and bool(expr.formula.parts) and expr is not self.field.formula
            for part in self.sheet.parts_of(expr):
                if part not in depths:
                    depths[part] = depths[expr] + is_deeper
                    pending.append(part)
        return depths

    @cached_property
    def named(self) -> list[Quantity]:
        return [part for part in self.depths if isinstance(part, Quantity)]

    def coefficients(self) -> Iterator[Slip]:
        """4EI/L for 3EI/L and its like: in all of a bar's terms, or in only one."""
        by_bar: dict[tuple[str, bool], dict[Expr, Expr]] = {}
        singles = []
        for part in self.depths:
            if not isinstance(part, Quotient) or not isinstance(above := part.parts[0], Product):
                continue
            factor, rigidity, *rest = above.parts
            power = part.parts[1].exponent if isinstance(part.parts[1], Power) else 1
            if rest or not (isinstance(factor, Const) and _is(rigidity, "EI", "EIy")) or factor.value.symbols:
                continue
            assert isinstance(rigidity, Quantity)
            n, bar = int(float(factor.value)), rigidity.name.sub
            if (n, power) in causes.OTHER_COEFFICIENT:
                other, mistake = causes.OTHER_COEFFICIENT[n, power]
                swap: dict[Expr, Expr] = {above: Product(Const(num(other)), rigidity)}
                singles.append(Slip(Cause(mistake, bar), swap))
                by_bar.setdefault((bar, n == 3), {}).update(swap)
        yield from singles
        for (bar, is_pinned), swaps in by_bar.items():
            if len(swaps) > 1:
                _, mistake = causes.OTHER_COEFFICIENT[3 if is_pinned else 4, 1]
                yield Slip(Cause(mistake, bar), swaps)

    def unchanged_signs(self) -> Iterator[Slip]:
        """A load vector takes the fixed-end forces with their sign changed."""
        if self.name.base[0] not in "FP" or self.name.overline:
            return
        parts, swaps = [self.field.formula], dict[Expr, Expr]()
        for part in parts:
            if isinstance(part, Quantity) and part.name.overline:
                swaps[part] = Negative(part)
            else:
                parts += self.sheet.parts_of(part)
        if swaps:
            yield Slip(Cause(causes.UNCHANGED_SIGN), swaps)

    def inertias(self) -> Iterator[Slip]:
        ratios = [part for part in self.named if part.name.base in _INERTIA_RATIOS]
        for group in [[one] for one in ratios] + [ratios] * (len(ratios) > 1):
            bar = group[0].name.sub if len(group) == 1 else ""
            yield Slip(Cause(causes.NO_INERTIA, bar), dict.fromkeys(group, UNITY))
            yield Slip(Cause(causes.INVERSE_INERTIA, bar), {one: Quotient(UNITY, one) for one in group})

    def conversions(self) -> Iterator[Slip]:
        """A datum that comes in other units, used as it comes. It may be in only some terms of the line."""
        exercise = self.sheet.exercise
        for datum in exercise.conversions:
            uses = [part for part in self.named if part.unit == datum.unit and abs(part.value) == abs(datum.value)]
            if uses and (unit := parse_unit(tokenise(datum.typed, exercise.parameters.__contains__).unit)):
                factor = unit.factor(exercise.units, datum.unit)
                yield Slip(Cause(causes.UNITS, datum.typed), {part: Const(part.value / factor) for part in uses})

    def cosines(self) -> Iterator[Slip]:
        """With each one's own sign, as when the angle is taken from the other axis; or simply exchanged."""
        groups: dict[str, dict[Expr, Expr]] = {}
        if self.name.base in ("cos θ", "sen θ"):
            data = data_of(self.bars[self.name.sub])
            other = data.sin if self.name.base == "cos θ" else data.cos
            assert isinstance(other, Line)
            for wrong in (other.formula, Negative(other.formula)):
                yield Slip(Cause(causes.COSINE, self.name.sub), {self.field.formula: wrong})
        for part in self.named:
            if part.name.base.startswith(("cos", "sen")) and 0 < abs(float(part.value)) < 1:
                groups.setdefault(part.name.sub, {})[part] = _complement(part)
        for bar, swaps in groups.items():
            yield Slip(Cause(causes.COSINE, bar), swaps)
            if bar in self.bars:
                data = data_of(self.bars[bar])
                yield Slip(Cause(causes.COSINE, bar), {data.cos: data.sin, data.sin: data.cos})
        if len(groups) > 1:
            yield Slip(
                Cause(causes.COSINE), {part: other for swaps in groups.values() for part, other in swaps.items()}
            )

    def terms(self) -> Iterator[Slip]:
        """A bar or a term left out of a sum, or one term with the wrong sign."""
        sums = [p for p, depth in self.depths.items() if isinstance(p, Sum) and depth < 2 and _length(p) > 1]
        sums = [part for part in sums if part not in self._linked and _length(part) <= _MOST_TERMS]
        if sum(map(_length, sums)) > 2 * _MOST_TERMS:
            sums = sums[:1]
        for whole in sums:
            owners = [self._owner(term) if term.value else "" for term in whole.parts]
            if len(set(owners) - {""}) > 1:
                for bar in dict.fromkeys(filter(None, owners)):
                    kept = [term for term, owner in zip(whole.parts, owners) if owner != bar]
                    yield Slip(Cause(causes.NO_BAR, bar), {whole: Sum(*kept)})
        for whole in sums:
            for position, term in enumerate(whole.parts):
                others = [*whole.parts[:position], *whole.parts[position + 1 :]]
                bare = term.parts[0] if isinstance(term, Negative) else term
                if term.value:
                    yield Slip(Cause(causes.TERM_SIGN, term=bare), {whole: Sum(*others, Negative(term))})
                    yield Slip(Cause(causes.NO_TERM, term=bare), {whole: Sum(*others)})

    @cached_property
    def _linked(self) -> set[Expr]:
        """Sums that only tie an ordinate to a student's answers, and that nobody writes."""
        return {self.sheet.links[part] for part in self.named if part in self.sheet.links}

    def products(self) -> Iterator[Slip]:
        """The wrong entry of the table of diagram products."""
        for line in self.named:
            if line.name.base == "δ′" and line.name.sup in self.bars and isinstance(line, Line):
                first = line.formula.parts[0] if isinstance(line.formula, Product) else line
                if isinstance(first, Quotient) and all(isinstance(part, Const) for part in first.parts):
                    for divisor in _TABLE_DIVISORS:
                        if first.value != ratio(1, divisor):
                            wrong = Quotient(UNITY, Const(num(divisor)))
                            yield Slip(Cause(causes.WRONG_PRODUCT, line.name.sup, wrong), {first: wrong})

    def _owner(self, term: Expr) -> str:
        """The one bar that a term belongs to, if there is one."""
        owners = set()
        for leaf in term.leaves():
            if isinstance(leaf, Quantity):
                base, sub, sup, _ = leaf.name
                if base == "δ′" and sup in self.bars:
                    owners.add(sup)
                elif base in _BAR_DATA and sub in self.bars:
                    owners.add(sub)
                elif base == "k" and sub.rpartition(",")[2].isdigit():  # an entry of a bar's matrix
                    owners.add(next((bar for bar in self.bars if sub.startswith(f"{bar},")), ""))
                elif base[0] in "KMVNF" or base in ("Reparto", "Transmisión"):
                    owners.add(self._ends.get(sub) or self._ends.get(sub.rpartition(",")[0], ""))
        owners.discard("")
        return owners.pop() if len(owners) == 1 else ""

    @cached_property
    def _ends(self) -> dict[str, str]:
        structure = self.field.structure
        return {structure.end_label(bar, end): name for name, bar in self.bars.items() for end in (0, 1)}


def _length(whole: Expr) -> int:
    return sum(bool(term.value) for term in whole.parts)


def _is(expr: Expr, *bases: str) -> bool:
    return isinstance(expr, Quantity) and expr.name.base in bases


def _complement(cosine: Quantity) -> Expr:
    """√(1 − c²), with the sign of c."""
    size = Root(Sum(UNITY, Negative(Power(Const(cosine.value), 2))))
    return size if cosine.value > 0 else Negative(size)
