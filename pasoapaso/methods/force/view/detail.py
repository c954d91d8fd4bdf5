"""How much of a long calculation goes on the page."""

from collections.abc import Iterable
from typing import Generic, Literal, TypeVar

from ..solution import ForceRecord
from ..work import Work

T = TypeVar("T")
Detail = Literal["sketches", "lines", "first", "truss"]

MOST_WORKED = 10  # unknowns; past this only the first is worked out on the page
MOST_LISTED = 24  # lines of one kind
_MOST_SKETCHED = 64  # terms of a group of coefficients
_MOST_WRITTEN = 300
_MOST_TABULATED = 6, 120  # unknowns and bars of a truss


class Listed(Generic[T]):
    """As many lines of one kind as are written."""

    def __init__(self, items: Iterable[T]) -> None:
        self.all = list(items)
        self.shown = self.all[:MOST_LISTED]
        self.is_cut = len(self.all) > MOST_LISTED

    def __bool__(self) -> bool:
        return bool(self.all)


def detail_of(record: ForceRecord, works: Iterable[Work]) -> Detail:
    """How a group of coefficients is printed."""
    scale, unknowns = record.flexibility.scale, len(record.flexibility.active)
    terms = sum(map(term_count, works))
    if not scale.bending and unknowns <= _MOST_TABULATED[0] and len(scale.structure.bars) <= _MOST_TABULATED[1]:
        return "truss"
    if unknowns > MOST_WORKED or terms > _MOST_WRITTEN:
        return "first"
    return "sketches" if terms <= _MOST_SKETCHED else "lines"


def term_count(work: Work) -> int:
    return len(work.terms) + len(work.imposed_terms)
