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
    commas, extra = _decimal_commas(listing), len(listing.items) - most
    if listing.semicolons and _apart(commas):
        return _joined(listing, commas)
    if extra <= 0 or len(commas) > _MOST_COMMAS:
        return listing.items
    readings = [_joined(listing, list(chosen)) for chosen in combinations(commas, extra) if _apart(list(chosen))]
    if len(readings) > 1:
        options = listed(map(_spelt, readings), "o")
        raise value.error(f"En «{key}» no se sabe qué comas son decimales: puede ser {options}. Escribe el que sea.")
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
