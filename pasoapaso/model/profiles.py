"""The table of rolled steel profiles. `profiles.csv` names its sources."""

import csv
from functools import cache
from pathlib import Path

from ..algebra.number import Num, approx, num
from .section import Shape
from .units import Units

SERIES = ("IPE", "IPN", "HEA", "HEB", "UPN")
_POWERS = {"A": 2, "I": 4, "W": 3, "S": 3, "Iy": 4, "J": 4}


@cache
def table() -> dict[str, dict[str, str]]:
    lines = Path(__file__).with_suffix(".csv").read_text(encoding="utf-8").splitlines()
    return {row["name"]: row for row in csv.DictReader(line for line in lines if not line.startswith("#"))}


def names_in(series: str) -> list[str]:
    """From the lightest to the heaviest."""
    return [name for name in table() if name.startswith(series)]


def profile(name: str, units: Units, *, is_chosen: bool = False) -> Shape:
    row, centimetre = table()[name], num("0.01") / units.metres
    sizes = tuple(_measured(num(row[key]) * centimetre / 10) for key in ("b", "h", "tw", "tf"))
    A, I, W, S, Iy, J = (_measured(num(row[key]) * centimetre**power) for key, power in _POWERS.items())
    return Shape("profile", sizes, A, I, W, S, Iy, J, name, is_chosen)


def _measured(value: Num) -> Num:
    """A decimal, which a solution in letters does not write as a fraction."""
    return approx(value.decimal())
