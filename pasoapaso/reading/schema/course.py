"""The signs and the words of the course that an exercise is for."""

from __future__ import annotations

import re

from ...model import Convention, Kind
from ...model.glossary import AMERICAN, TERMS, Glossary
from ..quantities.scope import Scope
from ..syntax.fields import Fields, keyword, scalar
from ..syntax.tree import Scalar, Value, shown

# The default comes first.
SIGNS = {
    "momentos": ("antihorario", "horario"),
    "flector": ("traccionado", "comprimido"),
    "flecha": ("arriba", "abajo"),
}

_WORD = re.compile(r"[a-záéíóúüñ]{2,20}")
_FEMININE = re.compile(r"a$|ión$|dad$")


def read_convention(value: Value | None, kind: Kind, scope: Scope | None = None) -> Convention:
    if value is None:
        return Convention()
    fields = Fields(value, tuple(SIGNS), "«convenio»")
    clockwise, compressed, downwards = (
        key in fields and keyword(fields[key], words, key) == words[1] for key, words in SIGNS.items()
    )
    if clockwise and not kind.is_plane and scope:
        message = "«momentos: horario» solo vale en el plano: aquí los giros siguen la regla de la mano derecha."
        scope.warn(fields["momentos"], message)
    return Convention(clockwise and kind.is_plane, compressed, downwards)


def read_glossary(value: Value | None) -> Glossary:
    if value is None:
        return Glossary()
    if isinstance(value, Scalar):
        words = AMERICAN if keyword(value, ("es", "america"), "vocabulario") == "america" else {}
    else:
        words = {key: _word(key, item) for key, item in Fields(value, tuple(TERMS), "«vocabulario»").items()}
    return Glossary(tuple((TERMS[key], word) for key, word in words.items() if word != TERMS[key]))


def _word(key: str, value: Value) -> str:
    word, term = scalar(value, key).text.lower(), TERMS[key]
    if not _WORD.fullmatch(word):
        raise value.error(f"En «{key}» va una sola palabra, en singular y sin cifras ni signos, y hay {shown(value)}.")
    if word != term and word in TERMS.values():
        raise value.error(f"«{word}» ya nombra otra cosa en las soluciones. Elige otra palabra para «{term}».")
    if bool(_FEMININE.search(word)) != (is_feminine := bool(_FEMININE.search(term))):
        raise value.error(
            f"«{word}» no concordaría con los artículos y los adjetivos que acompañan a «{term}». "
            f"Elige una palabra {'femenina' if is_feminine else 'masculina'}."
        )
    return word
