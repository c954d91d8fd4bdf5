"""A curve, its greatest deflection and their drawing, for the templates of `preguntas/elastica`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ...algebra import dimension
from ...algebra.number import ZERO, Num
from ...algebra.text import printed_place
from ...document.nodes.base import Text
from ...document.nodes.blocks import Row
from ...document.nodes.maths import EQUALS, NOUGHT, SPACE, TIMES, joined
from ...document.page import current
from ...document.typesetting.formulas import Typesetter
from ...document.typesetting.lines import stage, worked_rows
from ...document.typesetting.precision import digits_for
from ...document.typesetting.values import name_of, notation
from ...figures import Figure
from ...figures.canvas.lettering import Amount, Label
from ...figures.plane.elastic import elastic_figure
from ...mechanics.bars.brackets import VARIABLE, polynomial, sum_at
from ...mechanics.bars.integration import Curve
from ...mechanics.bars.local_axes import local_frame
from ...mechanics.results import Stretch
from ...model import Structure, X, Y
from ...steps.line import Expr, Line, Name, Quantity, total
from ..movements.view import Sense, sense_along
from ..question import Answer, Question
from .answering import Record
from .greatest import Greatest, Search

_MOST_STRETCHES = 4  # written out in full
_MOST_WORKED = 8  # curves in one question
_MOST_IN_WORDS = 3


def head(curve: Curve, order: int) -> Text:
    """EI·y″(x), and so on."""
    name = name_of(curve.deflection.name(order))
    return joined(name_of(curve.stiffness), TIMES, name) if curve.stiffness else name


def positive_sense(structure: Structure, curve: Curve) -> Sense | None:
    """Of its deflection, where that is along a global axis of the plane, or upright."""
    across = [cosine.value * curve.deflection.sense for cosine in local_frame(structure.kind, curve.bar)[curve.axis]]
    directions = [direction for direction, share in enumerate(across) if share]
    is_plain = directions == [Y] or (directions == [X] and structure.kind.is_plane)
    return sense_along(structure, directions[0], across[directions[0]]) if is_plain else None


class Integration:
    """The curvature and its two integrals, each as one sum."""

    def __init__(self, curve: Curve) -> None:
        self._curve = curve
        self.brackets = list(dict.fromkeys(self._run(term.origin).name for term in curve.moments if term.origin))
        self.moment = Name("M(x)") if curve.axis == Y else Name("M_{y}(x)")
        self.rows = [self._row(order) for order in (2, 1, 0) if curve.brackets(order)]
        slope, offset = curve.constants
        self.constants = [offset, slope] if offset in slope.formula.leaves() else [slope, offset]
        if not any(condition.order for condition in curve.conditions):
            self.constants = [offset, slope]
        self.are_null = not (slope.value or offset.value)
        self.projects = any(len([*c.known.formula.leaves()]) > 1 for c in curve.conditions if isinstance(c.known, Line))

    def source(self, constant: Line) -> Quantity:
        """The condition that gives it."""
        conditions = sorted(self._curve.conditions, key=lambda condition: (condition.order, condition.end))
        return conditions[-1 if constant is self._curve.constants[0] else 0].known

    def _run(self, origin: Num) -> Quantity:
        place = printed_place(origin)
        name = Name(f"[x − ({place})]" if " " in place else f"[x − {place}]") if origin else Name("x")
        return Quantity(name, VARIABLE.value)

    def _row(self, order: int) -> Row:
        """The constants stand in it even if they turn out to be zero."""
        terms = [term.of(self._run(term.origin)) for term in self._curve.brackets(order)]
        letters = Typesetter(current().printer, in_letters=True)
        return Row(head(self._curve, order), stage("letters", [t for each in terms for t in letters.terms(each)], EQUALS))


def stretch_row(curve: Curve, stretch: Stretch, order: int) -> Row:
    """With the brackets that count there, and then multiplied out."""
    formula = sum_at(curve.brackets(order), VARIABLE, stretch.start)
    if not stretch.start or len(curve.stretches) > _MOST_STRETCHES:
        formula = Quantity(Name(""), formula.value) if stretch.start else formula
    (row,) = worked_rows(current().printer, [Line(Name(""), formula)], letters=False)
    return replace(row, head=head(curve, order))


def equation(curve: Curve, stretch: Stretch) -> Text:
    return joined(head(curve, 0), SPACE, _set(polynomial(stretch.coefficients, _variable("x")), EQUALS))


def _variable(letter: str) -> Quantity:
    return Quantity(Name(letter), VARIABLE.value)


def _set(formula: Expr, before: Text = "", after: Text = "", extra: int = 0) -> Text:
    return stage("letters", Typesetter(current().printer, True, extra).terms(total([formula])), before, after)


class Solving:
    """How the slope of one stretch is found to vanish."""

    def __init__(self, curve: Curve, search: Search) -> None:
        roots, self.stretch, self.found = search.roots, search.slope, search.found
        self.slope = stretch_row(curve, search.slope, 1)
        self.way = roots.inside[0].way if roots.inside else "seam" if search.found else None
        self.known = list(dict.fromkeys(roots.known)) if self.way != "trial" else []
        self.degree, self.unit = len(roots.left) - 1, roots.unit
        self.letter = "ξ" if roots.unit else "x"
        self.is_rewritten = roots.left != search.slope.coefficients and self.way not in ("trial", "seam")
        self._left = roots.left

    def equation(self) -> Text:
        printer = current().printer
        lines = [each.place for each in self.found if isinstance(each.place, Line)]
        extra = digits_for(printer, [(line.formula, printer.result(line)) for line in lines])
        return _set(polynomial(self._left, _variable(self.letter)), after=joined(SPACE, EQUALS, NOUGHT), extra=extra)

    def newton(self) -> Text:
        letter = self.letter
        return notation(f"{letter} - g({letter})/g′({letter})")


class Searches:
    def __init__(self, greatest: Greatest) -> None:
        is_short = len(greatest.searches) <= _MOST_STRETCHES
        self.shown = [Solving(greatest.curve, each) for each in greatest.searches if each.found or is_short]
        self.omits_some = len(self.shown) < len(greatest.searches)
        given = [condition.known for condition in greatest.curve.conditions]
        self.new_ends = [each.deflection for each in greatest.ends if each.deflection not in given]
        self.moving_ends = [each.deflection for each in greatest.ends if each.deflection.value]
        self.is_straight = not any(any(search.slope.coefficients) for search in greatest.searches)


def slope_at(curve: Curve, place: Quantity) -> Line:
    return curve.line(curve.deflection.name(1, place.value), place, 1)


def drawing(structure: Structure, curve: Curve, greatest: Greatest | None = None) -> Figure:
    marked: tuple[float, Label, Label] | None = None
    if greatest and greatest.best.deflection.value:
        place, value, end, _ = greatest.best
        ordinate = Name(curve.deflection.letter, "máx"), " = ", Amount(value.value, dimension.LENGTH)
        abscissa = (Name("x"), " = ", Amount(place.value, dimension.LENGTH)) if end is None else ""
        marked = float(place.value), ordinate, abscissa
    return elastic_figure(current().lettering, structure, curve.bar, curve.sampled, curve.deflection, marked)


def bars_of(question: Question) -> list[str]:
    return list(dict.fromkeys(result.bar for result in question.results))


def worked_bars(record: Record) -> Sequence[str]:
    """Of many curves, only the first bar's are worked on the page."""
    count = sum(len(bent.curves) for bent in record.bars.values())
    return list(record.bars)[: None if count <= _MOST_WORKED else 1]


class Peak(NamedTuple):
    curve: Curve
    name: Name
    value: Num
    x: Num
    node: str | None  # where it is at an end
    sense: Sense | None


class Given:
    """The final answer."""

    def __init__(self, answer: Answer, structure: Structure) -> None:
        record = answer.record
        assert isinstance(record, Record)
        self.is_approximate = record.is_approximate
        self.curves = [curve for bent in record.bars.values() for curve in bent.curves.values()]
        self.peaks = [_peak(structure, greatest) for greatest in record.greatest.values()]
        self.is_table = len(self.peaks) > _MOST_IN_WORDS
        self.has_several_bars = len(record.bars) > 1


def _peak(structure: Structure, greatest: Greatest) -> Peak:
    curve, (place, deflection, end, _) = greatest.curve, greatest.best
    value, positive = deflection.value, positive_sense(structure, curve)
    opposite = {"up": "down", "down": "up", "left": "right", "right": "left"}
    sense = None
    if positive and value != ZERO and value.sign_is_certain():
        sense = positive if value > 0 else opposite[positive]
    name = Name(curve.deflection.letter, f"{curve.bar.name},máx")
    return Peak(curve, name, value, place.value, None if end is None else curve.bar.nodes[end], sense)
