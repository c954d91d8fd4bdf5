"""The movements worked out by hand, for step 6 of `rigidez/estado.html`."""

from ....steps.cramer import Cramer, cramer
from ....steps.matrix import System
from ..state import SolvedState

_MOST_BY_HAND = 6  # unknowns, counting those that have an equation to themselves


def by_cramer(solved: SolvedState) -> Cramer | None:
    """For a small system that is not inverted, because its matrix holds sums of letters."""
    return cramer(solved.U) if isinstance(solved.U, System) and solved.U.matrix.shape[0] <= _MOST_BY_HAND else None
