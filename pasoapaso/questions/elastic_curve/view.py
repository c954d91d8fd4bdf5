"""The search for a greatest deflection, the drawing and the answer, for the templates of `preguntas/elastica`."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ...algebra import dimension
from ...algebra.number import Num
from ...algebra.symbolic import as_monomial
from ...document.nodes.base import Text
from ...document.nodes.maths import EQUALS, NOUGHT, SPACE, joined
from ...document.page import current
from ...document.typesetting.precision import digits_for
from ...figures import Figure
from ...figures.canvas.lettering import Amount, Label
from ...figures.plane.elastic import elastic_figure
from ...mechanics.bars.brackets import polynomial
from ...mechanics.bars.integration import Curve
from ...methods.run import Run
from ...methods.solving import Solution
from ...model import Bar, Structure
from ...steps.line import Line, Name, Quantity
from ...views.elastic import MOST_STRETCHES, deflection_sense, stretch_row, variable, written
from ..answering import answers_of
from ..question import Answer, Question, Result
from .answering import Record
from .greatest import Candidate, Greatest, Search

_MOST_WORKED = 8  # curves in one question
_MOST_IN_WORDS = 2
_ALIKE = 1e-3  # closer than this, two deflections may print the same


def bars_of(question: Question) -> list[str]:
    return list(dict.fromkeys(result.bar for result in question.results))


def asks_place(question: Question) -> bool:
    return any(result.path[-1] == "x" for result in question.results)


def senses(structure: Structure, results: Iterable[Result]) -> dict[Bar, int]:
    """Of the deflection of each bar that is asked about, along its local y."""
    return {structure.bars[result.bar]: result.sense for result in sorted(results, key=lambda own: own.direction)}


def worked_bars(record: Record) -> Sequence[str]:
    """Of many curves, only the first bar's are worked on the page."""
    count = sum(len(bent.curves) for bent in record.bars.values())
    return list(record.bars)[: None if count <= _MOST_WORKED else 1]


def is_drawn_with_its_peak(solution: Solution, run: Run, curve: Curve) -> bool:
    """Whether some question marks its greatest deflection, which makes the plain drawing needless."""
    records = (answer.record for answer in answers_of(solution, run.method) if isinstance(answer.record, Record))
    bar = curve.bar.name
    return any((bar, curve.state.name) in own.greatest and bar in worked_bars(own) for own in records)


def joins_its_ends(curve: Curve) -> bool:
    """Whether it is the straight line between two known deflections that differ, so that nothing needs integrating."""
    first, second = curve.conditions
    return not (curve.brackets(2) or first.order or second.order) and first.known.value != second.known.value


class Solving:
    """How the slope of one stretch is found to vanish."""

    def __init__(self, curve: Curve, search: Search) -> None:
        roots, self.stretch, self.found = search.roots, search.slope, search.found
        self.slope = stretch_row(curve, search.slope, 1)
        self.known, self.degree, self.unit = list(dict.fromkeys(roots.known)), len(roots.left) - 1, roots.unit
        self.letter = "ξ" if roots.unit else "x"
        is_solved = any(crossing.way != "trial" for crossing in roots.inside)
        self.is_rewritten = is_solved and roots.left != search.slope.coefficients
        self._left, self.is_monic = roots.left, roots.left[-1] != search.slope.coefficients[-1] if is_solved else False

    def equation(self) -> Text:
        printer = current().printer
        lines = [each.place for each in self.found if isinstance(each.place, Line)]
        extra = digits_for(printer, [(line.formula, printer.result(line)) for line in lines])
        formula = polynomial(self._left, variable(self.letter))
        return written(formula, before="", after=joined(SPACE, EQUALS, NOUGHT), extra=extra)


class Searches:
    def __init__(self, greatest: Greatest) -> None:
        is_short = len(greatest.searches) <= MOST_STRETCHES
        self.shown = [Solving(greatest.curve, each) for each in greatest.searches if each.found or is_short]
        self.omits_some = len(self.shown) < len(greatest.searches)
        given = [condition.known for condition in greatest.curve.conditions]
        ends = dict(zip(greatest.curve.bar.nodes, (each.deflection for each in greatest.ends)))
        self.new_nodes = [node for node, end in ends.items() if end not in given and end.value]
        self.new_ends = [ends[node] for node in self.new_nodes]
        self.known_ends = [end for node, end in ends.items() if node not in self.new_nodes]
        self.moving_ends = [end for end in ends.values() if end.value]
        self.is_straight = not any(any(search.slope.coefficients) for search in greatest.searches)


def newton_lines(candidate: Candidate) -> list[Quantity]:
    """The last step is the place itself, unless they give its share of the bar."""
    assert candidate.crossing is not None
    *earlier, last = (step for step in candidate.crossing.steps if isinstance(step, Line))
    if last.name.base != candidate.place.name.base:
        return [*earlier, last, candidate.place]
    return [*earlier, Line(candidate.place.name, last.formula, candidate.place.unit)]


def slope_at(curve: Curve, place: Quantity) -> Line:
    return curve.line(curve.deflection.name(1, place.value), place, 1)


def drawing(structure: Structure, curve: Curve, greatest: Greatest | None = None) -> Figure:
    marked: tuple[float, Label, Label | None] | None = None
    if greatest and greatest.best.deflection.value:
        place, value, end, _ = greatest.best
        ordinate = Name(curve.deflection.letter, "máx"), " = ", Amount(value.value, dimension.LENGTH)
        abscissa = (Name("x"), " = ", Amount(place.value, dimension.LENGTH)) if end is None else None
        marked = float(place.value), ordinate, abscissa
    return elastic_figure(current().lettering, structure, curve.bar, curve.sampled, curve.deflection, marked)


class Peak(NamedTuple):
    curve: Curve
    name: Name
    value: Num
    x: Num
    node: str | None  # where it is at an end
    sense: str | None


class Given:
    """The final answer."""

    def __init__(self, answer: Answer, structure: Structure) -> None:
        record = answer.record
        assert isinstance(record, Record)
        self.is_approximate = record.is_approximate
        self.curves = [curve for bent in record.bars.values() for curve in bent.curves.values()]
        self.peaks = [_peak(structure, greatest) for greatest in record.greatest.values()]
        self.is_table = len(self.peaks) > _MOST_IN_WORDS
        self.has_several_states = len(answer.question.states) > 1
        self.largest = _largest(self.peaks) if structure.is_beam and len(record.bars) > 1 else None


def _largest(peaks: Sequence[Peak]) -> Peak | None:
    """Of several, the one that exceeds the others; with letters, only where they all have the same ones."""
    if not peaks:
        return None
    *others, best = sorted(peaks, key=lambda peak: abs(float(peak.value)))
    is_clear = abs(float(others[-1].value)) < abs(float(best.value)) * (1 - _ALIKE)
    terms = [as_monomial(peak.value) for peak in peaks if peak.value]
    are_comparable = all(terms) and len({term[1] for term in terms if term}) == 1
    return best if is_clear and are_comparable else None


def _peak(structure: Structure, greatest: Greatest) -> Peak:
    curve, (place, deflection, end, _) = greatest.curve, greatest.best
    name, node = Name(curve.deflection.letter, f"{curve.bar.name},máx"), None if end is None else curve.bar.nodes[end]
    sense = deflection_sense(structure, curve.bar, value=deflection.value)
    return Peak(curve, name, deflection.value, place.value, node, sense)
