"""Square roots and the functions of an angle. Each becomes a letter that knows its own square."""

from __future__ import annotations

from decimal import Context
from functools import lru_cache

from ..letters import Role, Symbol
from ..number import CONTEXT, ONE, Num, Surd, num, surd_parts
from ..symbolic import monomial
from .factoring import fully_factored, radicand
from .rational import product_of, simplest
from .sums import Product

_STEADY = Context(prec=CONTEXT.prec - 6)


def square_root(value: Num) -> Num:
    """Each sum that comes out of the root is positive at the samples."""
    if value.sign() < 0:
        raise ValueError("square root of a negative number")
    number, powers, sums = fully_factored(product_of(value))
    outside = Product(
        number.sqrt(),
        tuple((letter, exponent // 2) for letter, exponent in powers if exponent // 2),
        tuple((factor, exponent // 2) for factor, exponent in sums if exponent // 2),
    )
    inside = Product(
        ONE,
        tuple((letter, 1) for letter, exponent in powers if exponent % 2),
        tuple((factor, 1) for factor, exponent in sums if exponent % 2),
    )
    for cosine in sorted(letter for letter in inside.letters if letter.role is Role.COSINE):
        sine = sine_of(cosine)
        if set(radicand(sine).sums) <= set(inside.sums):
            inside, outside = inside.times(radicand(sine), -1), outside.times(Product(ONE, ((sine, 1),)))
    if not inside.letters:
        return simplest(outside)
    if isinstance(outside.number, Surd):  # one root, √(3(a² + b²)), instead of two
        ((whole, fraction),) = surd_parts(outside.number).items()
        inside, outside = inside._replace(number=num(whole)), outside._replace(number=fraction)
    square = simplest(inside)
    # The order of the sums changes the last digits of their product, and the same root must be the same letter.
    sample = CONTEXT.sqrt(_STEADY.plus(square.decimal()))
    root = Symbol(f"√{sample}", sample, Role.ROOT, square=square)
    return simplest(outside.times(Product(ONE, ((root, 1),))))


@lru_cache(maxsize=256)
def sine_of(cosine: Symbol) -> Symbol:
    """An angle is acute: its sine is √(1 − cos²)."""
    assert cosine.angle is not None
    square = 1 - monomial(((cosine, 2),))
    return Symbol(f"sin({cosine.angle.name})", CONTEXT.sqrt(square.decimal()), Role.SINE, False, square, cosine.angle)
