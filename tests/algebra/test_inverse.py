import numpy as np
import pytest

from pasoapaso.steps.line import Name
from pasoapaso.steps.matrix import Matrix, invert


@pytest.mark.parametrize("negative", [False, True])
@pytest.mark.parametrize(
    ("rows", "by_cofactors"),
    [
        ([[13, -2], [-2, 20]], True),
        ([[4, 0], [0, 5]], True),
        ([[17, 3, -4], [3, 14, 2], [-4, 2, 5]], True),
        ([[4, 1, 0], [1, 4, 1], [0, 1, 4]], True),
        ([[1, 2], [3, 4]], False),
        ([[4, 1, 0, 0], [1, 4, 1, 0], [0, 1, 4, 1], [0, 0, 1, 4]], False),
    ],
)
def test_agrees_with_numpy(rows, by_cofactors, negative):
    inversion = invert(Matrix.of(Name("K"), rows), negative=negative)
    found = np.array([[float(value) for value in row] for row in inversion.result.values])
    assert found == pytest.approx(np.linalg.inv(rows) * (-1 if negative else 1))
    assert bool(inversion.cofactors) == by_cofactors
    if by_cofactors:
        assert float(inversion.cofactors.determinant.value) == pytest.approx(np.linalg.det(rows))
