"""The bar matrices in letters, for the solutions and for the formula sheet."""

from __future__ import annotations

from collections.abc import Sequence

from ....document.nodes.base import Text
from ....document.typesetting.names import letters
from ....document.typesetting.values import notation, unbroken
from ....mechanics.bars.fixed_end import Pinned
from ....mechanics.bars.matrices import Coefficient, Component, table
from ....model import Kind
from ....steps.alphabet import Alphabet, using

_IN_SPACE = {"EI": "EI_z", "EIy": "EI_y"}


def inline(pattern: str, *slots: Text) -> Text:
    """What the templates' `m` makes of it."""
    return unbroken(notation(pattern, *slots))


def of_a_bar(pattern: str, bar: str) -> Text:
    """(EA/L)₂, whose subscript already tells its letters from the exercise's."""
    with using(Alphabet()):
        return inline(f"({pattern})_#", letters(bar))


def spelled(kind: Kind, coefficient: Coefficient, *, stacked: bool = True) -> str:
    """A coefficient, as a pattern for `inline`."""
    rigidity, factor, power = coefficient
    name = _IN_SPACE.get(rigidity, rigidity) if kind is Kind.SPACE_FRAME else rigidity
    above, below = f"{factor if factor > 1 else ''}{name}", f"L^{power}" if power > 1 else "L"
    return f"frac{{{above}}}{{{below}}}" if stacked else f"{above}/{below}"


def in_letters(
    kind: Kind, components: Sequence[Component], pinned: Pinned, *, rigid: bool = False, turn: int = 1
) -> list[list[Text]]:
    """A bar's local matrix. That of a space bar fits the page only with stacked fractions."""
    entries = table(pinned, turn)

    def entry(row: Component, column: Component) -> str:
        sign, coefficient = entries.get((row, column), (0, None))
        if coefficient is None or (rigid and coefficient.rigidity == "EA"):
            return "0"
        return "-" * (sign < 0) + spelled(kind, coefficient, stacked=len(components) > 6)

    return [[inline(entry(row, column)) for column in components] for row in components]
