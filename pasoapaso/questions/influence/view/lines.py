"""One question: the movement with its working, the line's ordinates, and the worst places."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from ....algebra.number import Num, ratio
from ....algebra.symbolic import is_compound
from ....document.nodes.base import Text
from ....document.page import current
from ....document.typesetting.formulas import Typesetter
from ....figures import Figure
from ....figures.diagrams.influence import Ordinate
from ....model import Exercise
from ....steps.line import Expr, Line, Quantity
from ...question import Answer, Result
from ..answering import Study
from ..asking import EXTREMES, GREATEST
from ..effects import Effect, effects_of
from ..route import Route, route_of
from ..workings.curves import Deflected
from ..workings.mechanism import Mechanism
from ..workings.ordinates import Known, Ordinates, ordinate_name
from ..workings.redundants import Redundants
from ..workings.sections import Sections, sections_of
from ..workings.triangles import Triangles
from .drawings import movement_figure
from .peaks import PeakView
from .places import Worst, load_of

Working = Triangles | Sections | Mechanism | Deflected | Redundants
QUARTERS = tuple(ratio(n, 4) for n in (1, 2, 3))


class Asked(NamedTuple):
    """What a result is, for the words that ask for it."""

    effect: Effect
    route: Route
    side: int  # of a jump
    extreme: int  # 1 or −1 in the exercise's convention; 0 for an ordinate


def asked(exercise: Exercise, result: Result) -> Asked:
    _, key, what, _ = result.path
    side = -1 if what == "salto" else int(result.name.sub.endswith(",der"))
    return Asked(effects_of(exercise)[key], route_of(exercise), side, _extreme(result))


def forces_asked(exercise: Exercise, results: Sequence[Result]) -> set[str]:
    """What an exam has to give the signs of."""
    effects = effects_of(exercise)
    found = {"greatest" for result in results if result.group == GREATEST}
    for result in (result for result in results if result.group != GREATEST):
        effect = effects[result.path[1]]
        found.add("couple" if effect.force == "R" and effect.is_moment else effect.force)
        found.add("extreme" if _extreme(result) else "ordinate")
    return found


def _extreme(result: Result) -> int:
    return next((sign * result.sense for sign, (word, _) in EXTREMES.items() if result.path[-2] == word), 0)


class LineView:
    def __init__(self, study: Study) -> None:
        self._study, self.line, self.train = study, study.line, study.train
        self.effect, self.route = study.line.effect, study.line.route
        self.ordinates = Ordinates(study.line)
        self.peak = PeakView(study) if study.peak else None
        self.worst = [
            Worst(self.ordinates, self.train, sign, at) for sign, at in study.worst.items() if at and at.value
        ]
        self.absent = [sign for sign, at in study.worst.items() if not (at and at.value)]
        self.support = study.analysis.structure.supports.get(self.effect.place) if self.effect.force == "R" else None

    @property
    def loads(self) -> list[Quantity]:
        return [load_of(number, load) for number, load in enumerate(self.train.loads if self.train else (), 1)]

    @cached_property
    def working(self) -> Working:
        movement, analysis = self.line.movement, self._study.analysis
        if not movement.is_mechanism:
            is_truss = all(bar.axial_only for bar in analysis.structure.bars.values())
            return Redundants(self.ordinates) if is_truss and Redundants.suits(movement) else Deflected(self.ordinates)
        if Triangles.suits(self.line) and (triangles := Triangles(self.line)).is_complete:
            return triangles
        return sections_of(analysis, self.ordinates) or Mechanism(self.ordinates)

    @property
    def has_equations(self) -> bool:
        return isinstance(self.working, Deflected) and bool(self.working.curves)

    @cached_property
    def remaining(self) -> list[Line]:
        return self.ordinates.remaining(self.working.ordinates)

    @cached_property
    def quarters(self) -> list[tuple[tuple[str, str], list[Num]]]:
        """The ordinates at the quarters of each curved bar of a line that is asked, unless letters make them long."""
        legs = dict.fromkeys(piece.leg for piece in self.line.pieces if piece.is_curved and not self._study.search)
        rows = [(leg.nodes, [self.line.sides(leg.start + leg.width * share)[1] for share in QUARTERS]) for leg in legs]
        return [] if any(is_compound(y) for _, row in rows for y in row) else rows

    @staticmethod
    def written(polynomial: Expr) -> Text:
        """With its fractions stacked."""
        return Typesetter(current().printer, in_letters=True).box(polynomial).node

    def figure(self) -> Figure:
        more = [Ordinate(float(w.axle.x), w.result.value) for w in self.worst if not self.train and w.stationary]
        taken, places = [o.x for o in more] + [float(s.x) for s in self.line.stations], self.route.nodes
        ys = (*(y for _, row in self.quarters for y in row), *(known.ordinate.value for known in self.ordinates.known))
        largest = max(abs(float(y)) for y in ys)
        for (left, right), (_, middle, _) in self.quarters:
            x, width = float(places[left] + places[right]) / 2, float(places[right] - places[left])
            if abs(float(middle)) > largest / 50 and all(abs(x - other) > width / 5 for other in taken):
                more.append(Ordinate(x, middle, is_optional=True))
        parts = self.working.parts if isinstance(self.working, Mechanism) else []
        return movement_figure(self.line, more, {part.numeral: part.bar for part in parts if parts[1:]})


class Final(NamedTuple):
    view: LineView
    ordinates: list[Quantity]  # those that are not zero
    has_zeros: bool
    worst: list[Worst]
    absent: list[int]


def final(answer: Answer) -> Final:
    """What the question names, in the names of its own working."""
    assert isinstance(answer.record, Study)
    view = LineView(answer.record)
    places = {result.node for result in answer.question.results}
    known: list[Known] = [known for known in view.ordinates.known if known.place in places]
    listed = [each.ordinate for each in known if each.ordinate.value or len(places) == 1]
    for place in places - {each.place for each in known} - {""}:
        listed.append(Quantity(ordinate_name(place), view.line.ordinates[place], view.ordinates.unit))
    signs = {_extreme(result) for result in answer.question.results}
    worst = [each for each in view.worst if each.sign in signs]
    return Final(view, listed, len(listed) < len(known), worst, [sign for sign in view.absent if sign in signs])
