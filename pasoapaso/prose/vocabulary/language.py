"""Spanish lists, plurals and capitals."""

import re
from collections.abc import Callable, Iterable, Sized

from markupsafe import Markup

from ...base.spanish import plural_of
from ...document.nodes.base import Text, spelling
from ...document.nodes.maths import SPACE
from ...document.nodes.text import Run, run
from ..elements import trimmed
from .arguments import Caller, Entry, as_text, items_of
from .inline import cursiva

__all__ = ["barras", "cada", "cuantos", "en_letra", "fila", "lista", "mayuscula", "nudos", "plural", "serie"]

_NUMBERS = ("ningún", "un", "dos", "tres", "cuatro", "cinco", "seis", "siete", "ocho", "nueve", "diez")
_FEMININE = ("ninguna", "una")
_SOUNDS_LIKE = {"y": (re.compile(r"h?[ií](?![aeou])|y\b", re.I), "e"), "o": (re.compile(r"h?[oó]|8", re.I), "u")}
_BLANK = " \t\r\n"


def fila(*values: object, caller: Caller | None = None) -> Entry:
    """One item of the enclosing block's list. If it is a block itself, its inside is its last value."""
    return Entry((*values, Markup(caller().strip(_BLANK))) if caller else values)


def cada(items: Iterable[object], macro: Callable[..., str], *arguments: object) -> list[str]:
    """Each item as a macro words it."""
    return [macro(item, *arguments).strip(_BLANK) for item in items]


def lista(items: Iterable[object] = (), y: str = "y", caller: Caller | None = None) -> Text:
    """«A, B y C»."""
    texts = [as_text(item) for item in items_of(items, caller)]
    if len(texts) < 2:
        return run(*texts)
    if y in _SOUNDS_LIKE and _SOUNDS_LIKE[y][0].match(spelling(texts[-1])):
        y = _SOUNDS_LIKE[y][1]
    return run(serie(texts[:-1], ", "), f"{y} " if y[0] in ",;" else f" {y} ", texts[-1])


def serie(items: Iterable[object] = (), entre: str = "; ", caller: Caller | None = None) -> Text:
    """«A; B; C»."""
    return run(*[part for item in items_of(items, caller) for part in (entre, as_text(item))][1:])


def mayuscula(item: object) -> Text:
    """With a capital, if it opens with a word."""
    text = trimmed(as_text(item))
    if isinstance(text, Run):
        return run(_capitalised(text.parts[0]), *text.parts[1:])
    return _capitalised(text)


def _capitalised(text: Text) -> Text:
    return text[:1].upper() + text[1:] if isinstance(text, str) else text


def plural(count: int | Sized, singular: str, plural: str | None = None) -> str:
    if (count if isinstance(count, int) else len(count)) == 1:
        return singular
    return plural_of(singular) if plural is None else plural


_inflected = plural


def en_letra(count: int | Sized, femenino: bool = False) -> str:
    """«una», «tres», «14»."""
    number = count if isinstance(count, int) else len(count)
    return _FEMININE[number] if femenino and number < 2 else _NUMBERS[number] if number < 11 else str(number)


def cuantos(count: int | Sized, singular: str, plural: str | None = None, femenino: bool = False) -> str:
    """«una barra», «tres barras», «14 barras»."""
    number = count if isinstance(count, int) else len(count)
    return f"{en_letra(number, femenino)} " + _inflected(max(number, 1), singular, plural)


def nudos(items: Iterable[object], articulo: bool = True, de: bool = False) -> Text:
    return _named(items, "nudo", ("del ", "de los ") if de else ("el ", "los ") if articulo else ("", ""))


def barras(items: Iterable[object], articulo: bool = True, de: bool = False) -> Text:
    return _named(items, "barra", ("de la ", "de las ") if de else ("la ", "las ") if articulo else ("", ""))


def _named(items: Iterable[object], noun: str, articles: tuple[str, str]) -> Text:
    names = [cursiva(item) for item in items]
    return run(plural(names, *articles) + plural(names, noun) + SPACE, lista(names))
