"""Values too long to stand on a drawing: a number in brackets takes their place, and the foot spells them out."""

from ...algebra.number import Num
from ...algebra.symbolic import is_compound
from ...steps.line import Name, Quantity
from .lettering import Amount, Label, Lettering, MathLabel
from .runs import Run

_WIDEST_VALUE = 13.5  # in ems


class Callouts:
    def __init__(self, lettering: Lettering) -> None:
        self._lettering = lettering
        self._values: list[Num] = []

    @property
    def notes(self) -> list[Label]:
        return [(f"[{number}] = ", value) for number, value in enumerate(self._values, 1)]

    def shortened(self, label: Label) -> Label:
        if not self._lettering.style.exact or isinstance(label, str | Run | Name | MathLabel):
            return label
        if not isinstance(label, Num | Amount | Quantity):
            return [self.shortened(piece) for piece in label]
        value = label if isinstance(label, Num) else label.value
        if not is_compound(value) or self._lettering.set(value, 1.0).width <= _WIDEST_VALUE:
            return label
        sign, size = ("−", -value) if float(value) < 0 else ("", value)
        if size not in self._values:
            self._values.append(size)
        return f"{sign}[{self._values.index(size) + 1}]"
