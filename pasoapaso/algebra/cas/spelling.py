"""A user's sympy expression as the text that a file would have. The reader then treats it like any other."""

from typing import Any

import sympy
from sympy.printing.str import StrPrinter


class _Printer(StrPrinter):  # type: ignore[misc]
    def _print_Function(self, call: Any) -> str:
        """sympy's angles are in radians, and a file's in degrees. A letter is the same angle in both."""
        if not isinstance(call, sympy.sin | sympy.cos | sympy.tan):
            return str(super()._print_Function(call))
        number, letters = call.args[0].as_independent(*call.free_symbols, as_Add=True)
        degrees = number * 180 / sympy.pi
        return f"{call.func.__name__}({self._print(letters + (degrees if degrees.is_Rational else degrees.n(20)))})"


def spelling_of(expression: Any) -> tuple[str, list[str]]:
    """The text, and the names of its symbols."""
    names = sorted(symbol.name for symbol in getattr(expression, "free_symbols", ()))
    return _Printer().doprint(expression), names
