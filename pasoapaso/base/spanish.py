"""Small pieces of Spanish grammar that messages and pages share."""

from collections.abc import Iterable


def listing(items: Iterable[str], conjunction: str = "y") -> str:
    """`A`, `A y B`, `A, B y C`."""
    *first, last = [*items] or [""]
    return f"{', '.join(first)} {conjunction} {last}" if first else last


def plural_of(noun: str) -> str:
    if noun.endswith(("ón", "z")):
        return noun[:-2] + "ones" if noun.endswith("ón") else noun[:-1] + "ces"
    return noun + ("s" if noun[-1] in "aeiou" else "es")
