"""One document's way of writing numbers: its digits, its decimal mark and its units."""

from dataclasses import replace

from ...algebra.digits import Style
from ...algebra.dimension import Dimension
from ...algebra.number import Num, Ratio
from ...algebra.rounding import Written, write
from ...model import Units
from ...steps.line import Const, Expr, Leaf, Line, Quantity
from ..nodes.maths import SPACE
from .boxes import Box
from .numbers import number_box

_SIMPLE_FRACTION = 25  # a coefficient such as 2/3 stays a fraction while both its parts are below this


class Printer:
    def __init__(self, style: Style, units: Units) -> None:
        self.style = style
        self.units = units
        self._exact = replace(style, exact=True)
        # Each entry keeps its number alive, since the key may hold that number's id.
        self._written: dict[tuple[object, ...], tuple[Num, Written]] = {}
        self._boxes: dict[tuple[int, bool], tuple[Written, Box]] = {}

    def write(
        self, value: Num, extra: int = 0, *, given: bool = False, places: int | None = None, exact: bool = False
    ) -> Written:
        key = (value.n, value.d) if isinstance(value, Ratio) else id(value), extra, given, places, exact
        known = self._written.get(key)
        if known is None:
            style = self._exact if exact else self.style
            known = self._written[key] = value, write(value, style, extra, given=given, places=places)
        return known[1]

    def result(self, expr: Expr, extra: int = 0, exact: bool = False) -> Written:
        """The value of a formula, or a quantity as it asks to be written."""
        if not isinstance(expr, Quantity):
            return self.write(expr.value, extra, exact=exact)
        places = expr.places
        if places is not None and extra and not isinstance(expr, Line):
            places += extra * (self.write(expr.value, places=places).value != expr.value)
        return self.write(expr.value, extra, given=expr.given, places=places, exact=exact)

    def operand(self, leaf: Leaf, extra: int = 0) -> Written:
        if isinstance(leaf, Const):
            return self.write(leaf.value, extra, given=True, exact=_is_simple_fraction(leaf.value))
        return self.result(leaf, extra)

    def box(self, written: Written, flat: bool = True) -> Box:
        key = id(written), flat
        if key not in self._boxes:
            self._boxes[key] = written, number_box(written, self.style, flat)
        return self._boxes[key][1]

    def unit(self, value: Num, dimension: Dimension) -> str:
        """What follows a value. Letters carry their own units, and zero needs none."""
        label = self.units.label(dimension)
        if not label or not value or value.symbols:
            return ""
        return label if label == "°" else SPACE + label


def _is_simple_fraction(value: Num) -> bool:
    return isinstance(value, Ratio) and max(abs(value.n), value.d) < _SIMPLE_FRACTION and 10_000 % value.d != 0
