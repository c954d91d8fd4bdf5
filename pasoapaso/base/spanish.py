"""Small pieces of Spanish grammar that messages and pages share."""

from collections.abc import Iterable


def listing(items: Iterable[str], conjunction: str = "y") -> str:
    """`A`, `A y B`, `A, B y C`."""
    *first, last = [*items] or [""]
    return f"{', '.join(first)} {conjunction} {last}" if first else last
