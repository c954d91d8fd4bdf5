"""The stiffness equations, Bᵗ·s = f with B·u − s/k = v, solved accurately whatever the stiffnesses k.

Ordinary modes are assembled into K = Bᵗ·k·B. Rigid modes, and those so stiff that K would drown the others, keep
their force as an unknown. Refinement on the unassembled equations then recovers the digits that K loses.
"""

import numpy as np

from .geometry import Array

_STIFF = 1e6  # times the softest mode
_EPSILON = float(np.finfo(float).eps)
_DEPENDENT = 1e-13
_SPARE = 1e-10
_REFINEMENTS = 3


class System:
    """Every load, deformation, movement and force is a matrix with one column for each problem."""

    def __init__(
        self, compatibility: Array, stiffness: Array, lengths: Array, bending: Array, stiff: float = _STIFF
    ) -> None:
        self.compatibility = compatibility
        self.flexibility = (1 / stiffness)[:, None]
        rigid = np.isinf(stiffness)
        self._softest = float(stiffness[~rigid].min()) if not rigid.all() else 1.0
        relative = stiffness / self._softest
        self._rigid, self._soft = rigid, relative <= stiff
        self._stiff = ~rigid & ~self._soft
        self._soft_stiffness = relative[self._soft, None]
        self._soft_rows = compatibility[self._soft]
        self._constraints = _independent_constraints(compatibility[rigid], lengths[rigid], bending[rigid])
        kept = np.vstack([compatibility[self._stiff], self._constraints @ compatibility[rigid]])
        give = np.concatenate([1 / relative[self._stiff], np.zeros(len(self._constraints))])
        assembled = self._soft_rows.T @ (self._soft_stiffness * self._soft_rows)
        self._inverse = np.linalg.inv(np.block([[assembled, kept.T], [kept, -np.diag(give)]]))

    def estimate(self, loads: Array, deformations: Array) -> tuple[Array, Array]:
        """The movements and the modes' forces, unrefined."""
        free = deformations[self._soft]
        right = [
            loads / self._softest + self._soft_rows.T @ (self._soft_stiffness * free),
            deformations[self._stiff],
            self._constraints @ deformations[self._rigid],
        ]
        movements, stiff, held = np.split(self._inverse @ np.vstack(right), np.cumsum([len(r) for r in right[:2]]))
        forces = np.empty_like(deformations)
        forces[self._soft] = self._soft_stiffness * (self._soft_rows @ movements - free)
        forces[self._stiff] = stiff
        forces[self._rigid] = self._constraints.T @ held
        return movements, forces * self._softest

    def solve(self, loads: Array, deformations: Array) -> tuple[Array, Array]:
        movements, forces = self.estimate(loads, deformations)
        for _ in range(_REFINEMENTS):
            more_movements, more_forces = self.estimate(*self.residuals(loads, deformations, movements, forces))
            movements, forces = movements + more_movements, forces + more_forces
        return movements, forces

    def residuals(self, loads: Array, deformations: Array, movements: Array, forces: Array) -> tuple[Array, Array]:
        return (
            loads - self.compatibility.T @ forces,
            deformations - self.compatibility @ movements + self.flexibility * forces,
        )

    def rounding(
        self, load_sizes: Array, deformation_sizes: Array, movements: Array, forces: Array
    ) -> tuple[Array, Array]:
        """The effect of a rounding error in every term of one problem's equations, for several choices of sign."""
        magnitudes = np.abs(self.compatibility)
        loads = load_sizes + magnitudes.T @ np.abs(forces)
        deformations = deformation_sizes + magnitudes @ np.abs(movements) + self.flexibility * np.abs(forces)
        return self.estimate(_scattered(loads, 1.0), _scattered(deformations, 2.0))


def _scattered(sizes: Array, seed: float) -> Array:
    """Four columns of errors with no pattern that a structure could share. numpy.random is slow to import."""
    errors: Array = _EPSILON * sizes * np.sin((np.arange(4 * len(sizes)) + seed) ** 2).reshape(-1, 4)
    return errors


def _independent_constraints(rows: Array, lengths: Array, bending: Array) -> Array:
    """Combinations of the rigid bars' constraints with none to spare.

    Forces made from them have the least Σ L·N², which is the limit of equal, growing EA. Where rigid bars can be bent
    with no load, they first have the least ∫M², which is the limit of equal, growing EI in bars that do not stretch.
    """
    if bending.any():
        return _bending_first(rows, lengths, bending)
    weights = np.sqrt(lengths.min(initial=np.inf) / lengths)
    left, sizes, _ = np.linalg.svd(weights[:, None] * rows[:, rows.any(axis=0)], full_matrices=False)
    rank = int((sizes > _DEPENDENT).sum())
    return np.eye(len(rows)) if rank == len(rows) else left[:, :rank].T * weights


def _bending_first(rows: Array, lengths: Array, bending: Array) -> Array:
    stresses = _unresisted(rows)
    axial = _unresisted(stresses.T * bending).T  # the combinations of them that bend nothing
    others = _unresisted(axial.T).T
    conditions = np.vstack([others @ stresses.T * bending, axial @ stresses.T]) * (lengths / lengths.max())
    return _unresisted(conditions.T).T


def _unresisted(rows: Array) -> Array:
    """Orthonormal columns of weights that make the rows add up to nothing."""
    left, sizes, _ = np.linalg.svd(rows)
    return left[:, int((sizes > _SPARE).sum()) :]
