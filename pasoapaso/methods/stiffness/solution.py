"""The record of a solution by the stiffness method."""

from __future__ import annotations

from dataclasses import dataclass

from ...algebra.symbolic import as_monomial
from ...errors import ErrorInterno
from ...mechanics.analysis import Analysis
from ...mechanics.kinematics.joints import Joints
from ...mechanics.results import Outcome
from ...steps.matrix import Inversion, Matrix, invert
from .freedoms import Model, model_of
from .product import Product, product_of
from .state import SolvedState, solve_states
from .unit_movements import UnitMovement, stiffness_matrix, unit_movements

_LARGEST_INVERSE = 6  # a larger system is solved by elimination


@dataclass(frozen=True, eq=False)
class Stiffness:
    model: Model
    unit_movements: tuple[UnitMovement, ...]
    K: Matrix
    inverse: Inversion | None
    product: Product | None  # None, like `inverse`, when nothing can move
    states: tuple[SolvedState, ...]

    @property
    def outcomes(self) -> tuple[Outcome, ...]:
        return tuple(state.outcome for state in self.states)


def obstacle(analysis: Analysis) -> str | None:
    """Why the method does not apply, or None."""
    return None if analysis.structure.kind.is_plane else "solo sirve para estructuras planas cargadas en su plano"


def solve(analysis: Analysis) -> Stiffness:
    """K, found in both ways, and the movements and forces of every load state."""
    model = model_of(Joints(analysis.sway), analysis.states)
    columns = unit_movements(model)
    K = stiffness_matrix(model, columns)
    product = product_of(model) if model.freedoms else None
    if product and product.K.result.values != K.values:
        raise ErrorInterno("La matriz de rigidez por movimientos unitarios no coincide con Bᵗ k B.")
    inverse = invert(K) if _is_worth_inverting(K) else None
    return Stiffness(model, columns, K, inverse, product, solve_states(model, K, inverse, product, analysis.states))


def _is_worth_inverting(K: Matrix) -> bool:
    """With sums of symbols in K, the inverse is much longer than the movements."""
    return 1 < K.shape[0] <= _LARGEST_INVERSE and all(as_monomial(value) for row in K.values for value in row)
