"""The movements worked out by hand, for step 6 of `rigidez/estado.html`.

A cofactor is written `cof`, since C is an applied couple and often a node.
"""

from ....document.page import current
from ....document.typesetting.operations import set_operation
from ....steps.cramer import Cramer, cramer
from ....steps.line import Line, product, total
from ....steps.matrix import Inversion, System
from ..state import SolvedState

_MOST_BY_HAND = 6  # unknowns, counting those that have an equation to themselves


class ByCofactors:
    """The inverse of three rows: its cofactors, its determinant, and their quotient."""

    def __init__(self, inversion: Inversion) -> None:
        assert inversion.cofactors
        worked, name = list(map(_renamed, inversion.cofactors.worked)), inversion.cofactors.determinant.name
        self.lines = [*worked, Line(name, total(product(*pair) for pair in zip(inversion.source.entries[0], worked)))]
        self.quotient = set_operation(current().printer, inversion)


def by_cramer(solved: SolvedState) -> Cramer | None:
    """For a small system that is not inverted, because its matrix holds sums of letters."""
    found = cramer(solved.U) if isinstance(solved.U, System) and solved.U.matrix.shape[0] <= _MOST_BY_HAND else None
    return found and found._replace(cofactors=list(map(_renamed, found.cofactors)))


def _renamed(cofactor: Line) -> Line:
    return Line(cofactor.name._replace(base="cof"), cofactor.formula)
