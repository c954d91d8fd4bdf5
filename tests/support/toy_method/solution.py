from dataclasses import dataclass

from pasoapaso.algebra import dimension
from pasoapaso.algebra.number import ZERO
from pasoapaso.mechanics.equilibrium.closing import Closing, closing_from_moments
from pasoapaso.mechanics.notation import data_of
from pasoapaso.model import Y
from pasoapaso.steps.line import Line, Name, Quantity


@dataclass(frozen=True)
class Case:
    load: Quantity
    length: Quantity
    moment: Line
    closing: Closing


@dataclass(frozen=True)
class Record:
    cases: list[Case]

    @property
    def outcomes(self):
        return [case.closing.outcome for case in self.cases]


def obstacle(analysis):
    return None if len(analysis.structure.bars) == len(analysis.structure.supports) == 1 else "no es una ménsula"


def solve(analysis):
    return Record([_case(analysis.structure, state) for state in analysis.states])


def _case(structure, state):
    (bar,) = structure.bars.values()
    root, tip = bar.nodes
    load, length = Quantity(Name("P"), -state.node_forces[tip][Y], dimension.FORCE), data_of(bar).L
    moment = Line(Name("M", root), load * length, dimension.MOMENT)
    moments = {bar.name: (moment, Quantity(Name("M", tip), ZERO, dimension.MOMENT))}
    return Case(load, length, moment, closing_from_moments(structure, state, moments))
