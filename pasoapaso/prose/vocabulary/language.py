"""Spanish lists and plurals."""

import re
from collections.abc import Iterable, Sized

from markupsafe import Markup, escape

from .inline import barra, shown

__all__ = ["barras", "cuantos", "lista", "nudos", "plural"]

_NUMBERS = ("ningún", "un", "dos", "tres", "cuatro", "cinco", "seis", "siete", "ocho", "nueve", "diez")
_FEMININE = ("ninguna", "una")
_SOUNDS_LIKE = {"y": (re.compile(r"h?[ií](?![aeou])|y\b", re.I), "e"), "o": (re.compile(r"h?[oó]|8", re.I), "u")}


def lista(items: Iterable[object], y: str = "y") -> Markup:
    """«A, B y C»."""
    texts = [escape(shown(item)) for item in items]
    if len(texts) < 2:
        return Markup("").join(texts)
    if y in _SOUNDS_LIKE and _SOUNDS_LIKE[y][0].match(texts[-1].striptags()):
        y = _SOUNDS_LIKE[y][1]
    return Markup(", ").join(texts[:-1]) + (f"{y} " if y[0] in ",;" else f" {y} ") + texts[-1]


def plural(count: int | Sized, singular: str, plural: str | None = None) -> str:
    if (count if isinstance(count, int) else len(count)) == 1:
        return singular
    if plural is not None:
        return plural
    return singular[:-2] + "ones" if singular.endswith("ón") else singular + ("s" if singular[-1] in "aeiou" else "es")


_inflected = plural


def cuantos(count: int | Sized, singular: str, plural: str | None = None, femenino: bool = False) -> str:
    """«una barra», «tres barras», «14 barras»."""
    number = count if isinstance(count, int) else len(count)
    word = _FEMININE[number] if femenino and number < 2 else _NUMBERS[number] if number < 11 else str(number)
    return f"{word} " + _inflected(max(number, 1), singular, plural)


def nudos(items: Iterable[object], articulo: bool = True, de: bool = False) -> Markup:
    return _named(items, "nudo", ("del ", "de los ") if de else ("el ", "los ") if articulo else ("", ""))


def barras(items: Iterable[object], articulo: bool = True, de: bool = False) -> Markup:
    return _named(items, "barra", ("de la ", "de las ") if de else ("la ", "las ") if articulo else ("", ""))


def _named(items: Iterable[object], noun: str, articles: tuple[str, str]) -> Markup:
    names = [barra(item) for item in items]
    return f"{plural(names, *articles)}{plural(names, noun)}\u00a0" + lista(names)
