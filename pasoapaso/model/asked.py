"""The data that only questions use."""

from dataclasses import dataclass

from ..algebra.number import Num


@dataclass(frozen=True)
class NamedPoint:
    """A section of a bar that the file has named."""

    name: str
    bar: str
    at: Num  # distance from the bar's first node, which may be zero or its whole length
    line: int | None = None


@dataclass(frozen=True)
class Train:
    """Downward loads that move together."""

    loads: tuple[Num, ...]
    gaps: tuple[Num, ...]  # between each load and the next
    line: int | None = None


@dataclass(frozen=True)
class Allowed:
    """What a section must not exceed."""

    stress: Num | None = None
    shear_stress: Num | None = None
    deflection: Num | None = None  # a length or, with `is_share`, a share of each span
    is_share: bool = False
    line: int | None = None
