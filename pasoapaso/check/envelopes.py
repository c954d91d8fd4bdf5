"""Check that an extreme of an envelope is reached where it is said to be, and passed nowhere."""

from collections.abc import Mapping

from ..algebra.number import Num
from ..errors import ErrorInterno
from .cuts import Cutter


def verify_extreme(
    cutters: Mapping[str, Cutter], bar: str, key: str, sense: int, state: str, x: Num, found: Num
) -> None:
    """`sense` is 1 for a maximum and −1 for a minimum, and `cutters` has every state that is compared."""
    value, margin = float(found), max(cutter.margin(key) for cutter in cutters.values())
    exact = sense * max(sense * limit for cutter in cutters.values() for limit in cutter.range_of(bar, key))
    there = (cutters[state].value(bar, key, float(x), is_after) for is_after in (False, True))
    if not (abs(value - exact) <= margin and any(abs(value - own) <= margin for own in there)):
        raise ErrorInterno(
            f"El resultado no coincide con la comprobación independiente: la envolvente de {key} en la barra {bar} "
            f"llega a {value:.10g} en x = {float(x):.6g}, con {state}, y debería llegar a {exact:.10g}."
        )
