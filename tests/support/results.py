"""Outcomes as arrays of floats, and their comparison."""

import numpy as np


def floats(vectors):
    return {key: np.array(vector, dtype=float) for key, vector in vectors.items()}


def end_forces(outcome):
    return floats(outcome.ends)


def movements(exercise, outcome):
    """A full hinge has no rotation of its own."""
    return floats(
        {node: move[: 3 if exercise.structure.is_hinge(node) else 6] for node, move in outcome.movements.items()}
    )


def assert_same(found, expected, least=1.0):
    """To seven digits of the largest value, or of `least` where all are smaller."""
    assert found.keys() == expected.keys()
    largest = max(least, *(np.abs(values).max() for values in expected.values()))
    for key, values in expected.items():
        np.testing.assert_allclose(found[key], values, rtol=0, atol=1e-7 * largest, err_msg=key)
