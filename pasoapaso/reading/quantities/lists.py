"""Lists of numbers, in which a comma may separate or be a decimal mark."""

import re
from itertools import combinations

from ..syntax.flow import as_listing
from ..syntax.tree import Listing, Scalar, Value, is_empty
from ..syntax.words import listed
from .scope import Scope

_WHOLE_END = re.compile(r"(?<![\w.,'’])[0-9]+$")
_WHOLE_START = re.compile(r"[0-9]+(?![0-9.,'’])")
_MOST_COMMAS = 6


def numbers(value: Value, most: int, key: str, scope: Scope) -> list[Value]:
    """The items of a list that should hold up to `most` numbers. Commas separate unless that gives too many."""
    listing = _listing(value)
    if listing is None:
        return [] if is_empty(value) else [value]
    if listing.semicolons and _apart(commas := _decimal_commas(listing)):
        return _joined(listing, commas)
    if len(readings := _readings(listing, most)) > 1:
        raise _unclear(value, key, readings)
    if readings and all(isinstance(item, Scalar) and item.glued for item in listing.items[1:]):
        scope.warn(value, f"en «{key}» hay comas decimales y comas que separan; se ha leído {_spelt(readings[0])}.")
    return readings[0] if readings else listing.items


def any_numbers(value: Value, key: str, scope: Scope) -> list[Value]:
    """The items of a list of any length. A comma between digits is decimal where spaces follow the others."""
    listing = _listing(value)
    if listing is None:
        return [] if is_empty(value) else [value]
    commas = _decimal_commas(listing)
    if not commas or all(isinstance(item, Scalar) and item.glued for item in listing.items[1:]):
        return listing.items
    if not _apart(commas):
        raise value.error(f"En «{key}» no se sabe qué comas son decimales. Separa los valores con punto y coma.")
    result = _joined(listing, commas)
    if not listing.semicolons and any(re.search(r",(?!25|75)[0-9]{2}", _spelt([item])) for item in result):
        scope.warn(value, f"en «{key}» se ha leído {_spelt(result)}, y no {_spelt(listing.items)}.")
    return result


def ordinates(value: Value, key: str, scope: Scope) -> list[Value]:
    """The values of a load: two, wherever decimal commas allow that in just one way, or else as many as it lists."""
    listing = _listing(value)
    if listing is None or len(listing.items) <= 2 or listing.semicolons:
        return numbers(value, 2, key, scope)
    readings = _readings(listing, 2)
    if len(readings) < 2:
        return numbers(value, 2, key, scope) if readings else any_numbers(value, key, scope)
    # Nobody writes the decimal comma of «24,0», so [0,24,0] is a triangle.
    if all(getattr(item, "text", "") == "0" for item in (listing.items[0], listing.items[-1])):
        return listing.items
    raise _unclear(value, key, [*readings, listing.items])


def _readings(listing: Listing, count: int) -> list[list[Value]]:
    """Each way in which decimal commas leave that many numbers."""
    commas, extra = _decimal_commas(listing), len(listing.items) - count
    if extra <= 0 or len(commas) > _MOST_COMMAS:
        return []
    return [_joined(listing, list(chosen)) for chosen in combinations(commas, extra) if _apart(list(chosen))]


def _unclear(value: Value, key: str, readings: list[list[Value]]) -> Exception:
    options = listed(map(_spelt, readings), "o")
    return value.error(f"En «{key}» no se sabe qué comas son decimales: puede ser {options}. Escribe el que sea.")


def _listing(value: Value) -> Listing | None:
    found = as_listing(value) if isinstance(value, Scalar) else value
    return found if isinstance(found, Listing) else None


def _decimal_commas(listing: Listing) -> list[int]:
    """The items that could be the decimals of the one before."""
    return [
        index
        for index, (before, item) in enumerate(zip(listing.items, listing.items[1:]), start=1)
        if isinstance(before, Scalar) and isinstance(item, Scalar) and item.glued
        if _WHOLE_END.search(before.text[-40:]) and _WHOLE_START.match(item.text)
    ]


def _apart(commas: list[int]) -> bool:
    return all(second - first > 1 for first, second in zip(commas, commas[1:]))


def _joined(listing: Listing, commas: list[int]) -> list[Value]:
    result: list[Value] = []
    decimals = set(commas)
    for index, item in enumerate(listing.items):
        if index in decimals and isinstance(item, Scalar) and isinstance(whole := result[-1], Scalar):
            result[-1] = Scalar(whole.line, whole.start, item.end, f"{whole.text},{item.text}")
        else:
            result.append(item)
    return result


def _spelt(values: list[Value]) -> str:
    return "[" + "; ".join(value.text[:20] if isinstance(value, Scalar) else "…" for value in values[:12]) + "]"
