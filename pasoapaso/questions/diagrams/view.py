"""What `preguntas/diagramas/` words."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple, cast

from ...algebra.letters import ABSCISSA
from ...algebra.number import ZERO, Num
from ...algebra.symbolic import monomial
from ...mechanics.results import Law, joined
from ...mechanics.space.laws import force_names
from ...model import Bar, Structure
from ...steps.line import Name, Quantity
from ..question import Answer, Question, Result
from .answering import Record

_X = monomial(((ABSCISSA, 1),))


class Asked:
    """`force` and `bar` are None where the question is about them all."""

    def __init__(self, question: Question, structure: Structure) -> None:
        names, bars = ({getattr(result, field) for result in question.results} for field in ("name", "bar"))
        self.force = names.pop() if len(names) == 1 and len(force_names(structure.kind)) > 1 else None
        self.bar = bars.pop() if len(bars) == 1 and len(structure.bars) > 1 else None


class Piece(NamedTuple):
    """A stretch of a bar along which no asked law changes its formula."""

    state: str
    bar: Bar
    start: Num
    stop: Num
    laws: list[Quantity]


def null_forces(answer: Answer) -> list[Name]:
    """Those that no bar has in any of the states asked."""
    record = cast(Record, answer.record)
    present = {result.name for result, laws in record.items() if not all(law.is_zero for law in laws)}
    return list(dict.fromkeys(result.name for result in record if result.name not in present))


def are_all_null(answer: Answer) -> bool:
    return set(null_forces(answer)) == {result.name for result in answer.question.results}


def pieces(answer: Answer, structure: Structure) -> Iterator[Piece]:
    null, by_bar = null_forces(answer), dict[tuple[str, str], dict[Result, Law]]()
    for result, own in cast(Record, answer.record).items():
        if result.bar and result.name not in null:
            by_bar.setdefault((result.state, result.bar), {})[result] = own[0]
    for (state, bar), laws in by_bar.items():
        stops = sorted(stretch.stop for law in laws.values() for stretch in joined(law.stretches))
        for start, stop in pairwise([ZERO, *stops]):
            if start != stop:
                written = [_written(result, law, stop) for result, law in laws.items()]
                yield Piece(state, structure.bars[bar], start, stop, written)


def _written(result: Result, law: Law, stop: Num) -> Quantity:
    stretch = next(stretch for stretch in law.stretches if stretch.stop >= stop)
    base, sub, *_ = result.name
    return Quantity(Name(f"{base}_{{{sub}}}(x)" if sub else f"{base}(x)"), stretch.at(_X), result.unit)
