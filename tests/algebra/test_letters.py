"""Arithmetic on letters, against sympy's own expressions."""

from operator import add, mul, sub, truediv
from random import Random

import pytest
import sympy

from pasoapaso.algebra.letters import Role
from pasoapaso.algebra.number import num
from pasoapaso.algebra.programs import for_programs
from pasoapaso.algebra.symbolic import symbol
from pasoapaso.algebra.text import plain
from pasoapaso.algebra.trigonometry import cos_degrees, sin_degrees

a, h, L = (symbol(name, sample, Role.LENGTH) for name, sample in (("a", "1.3719"), ("h", "2.9143"), ("L", "5.2377")))
theta = symbol("theta", "33.719", Role.ANGLE)
S = dict(zip(("a", "h", "L", "theta"), sympy.symbols("a h L theta")))
ATOMS = [
    (a, S["a"]),
    (h, S["h"]),
    (L, S["L"]),
    (num("3/2"), sympy.Rational(3, 2)),
    (num(2).sqrt(), sympy.sqrt(2)),
    ((a * a + h * h).sqrt(), sympy.sqrt(S["a"] ** 2 + S["h"] ** 2)),
    (cos_degrees(theta), sympy.cos(S["theta"])),
    (sin_degrees(theta), sympy.sin(S["theta"])),
]


def random_pair(rng, depth):
    if not depth:
        return rng.choice(ATOMS)
    (x, X), (y, Y) = random_pair(rng, depth - 1), random_pair(rng, rng.randrange(depth))
    operation = rng.choice([add, add, sub, mul, truediv] if y else [add])
    return operation(x, y), operation(X, Y)


@pytest.mark.parametrize("seed", range(4))
def test_a_random_formula_has_its_value_away_from_the_samples(seed):
    rng, point = Random(seed), dict(zip(S.values(), map(sympy.Rational, ("7.1", "0.83", "2.9", "1.2"))))
    for ours, theirs in (random_pair(rng, 3) for _ in range(25)):
        found = sympy.sympify(for_programs(ours), locals=S)
        assert float(found.xreplace(point)) == pytest.approx(float(theirs.xreplace(point)), abs=1e-12)


def test_what_is_equal_cancels():
    root = (a * a + h * h).sqrt()
    assert not (L * L - a * a) / (L - a) - L - a
    assert not 1 / (root - h) - (root + h) / a**2
    assert not sin_degrees(2 * theta) - 2 * sin_degrees(theta) * cos_degrees(theta)
    assert (L * L * (1 + (sin_degrees(theta) / cos_degrees(theta)) ** 2)).sqrt() == L / cos_degrees(theta)


def test_a_sum_is_factored():
    assert for_programs(a**3 / L**2 - 2 * a**2 / L + a) == "a*(L - a)**2/L**2"


def test_a_root_stays_below():
    assert plain(h / (a * a + h * h).sqrt()) == "h/√(a² + h²)"


def test_a_sign_is_certain_only_if_it_holds_for_all_values():
    assert (a * a - a * h + h * h).sign_is_certain()
    assert ((a * a + h * h).sqrt() - h).sign_is_certain()
    assert not (a * a - 3 * a * h + h * h).sign_is_certain()
    assert not (L - a).sign_is_certain()
