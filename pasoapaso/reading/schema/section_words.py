"""What `seccion` and `material` hold, as keys of the table that holds them. A section may be a few words."""

import re
from collections.abc import Iterable
from dataclasses import replace

from ...model.profiles import SERIES
from ..syntax.tree import Listing, Scalar, Table, Value, is_empty, shown
from ..syntax.words import recognise

_GROUPS = ("seccion", "material")
_SIZE = r"([0-9]+(?:[.,'][0-9]+)?)\s*(mm|cm|dm|m|in|ft)"  # a bare 30x50 would hardly be in the file's metres
_RECTANGLE = re.compile(rf"{_SIZE}?\s*[xX×*]\s*{_SIZE}")
_CIRCLE = re.compile(rf"[Øø⌀Φφ∅]\s*{_SIZE}")
_PROFILE = re.compile(rf"(?:{'|'.join(SERIES)})[\s_.\-–]*[0-9]*|HE[\s\-]*[0-9]+\s*[AB]", re.IGNORECASE)
_BY_NAME = (
    "Las secciones no llevan nombre: escribe cada una en su barra, como en «a: {nudos: [A, B], perfil: HEB 200}», y "
    "la más común, en «seccion». Para no repetirla, márcala con «seccion: &pilar {b: 30 cm, h: 30 cm}» en una barra "
    "y pon «seccion: *pilar» en las demás."
)


def ungrouped(table: Table) -> Table:
    """With the keys of any `seccion` or `material: {…}` in its place."""
    return replace(table, entries=list(_ungrouped(table.entries)))


def _ungrouped(entries: Iterable[tuple[Scalar, Value]]) -> Iterable[tuple[Scalar, Value]]:
    for key, value in entries:
        group = recognise(key.text, _GROUPS)
        if group and isinstance(value, Table):
            yield from _ungrouped(value.entries)
        elif group == "seccion" and not is_empty(value):
            yield _in_words(value)
        elif not (group and is_empty(value)):
            yield key, value


def refuse_names(table: Table, known: tuple[str, ...]) -> None:
    """`secciones: {pilar: {…}, viga: {…}}`, whose keys are not properties but hold some."""
    for key, value in table.entries:
        if key.text == "<<" or recognise(key.text, known):
            continue
        if isinstance(value, Table) or (isinstance(value, Scalar) and _meaning(value)):
            raise key.error(f"«seccion» no tiene la clave {shown(key)}. {_BY_NAME}")


def _in_words(value: Value) -> tuple[Scalar, Value]:
    if isinstance(value, Scalar) and (entry := _meaning(value)):
        return Scalar(value.line, 0, 0, entry[0]), entry[1]
    is_name = isinstance(value, Scalar) and re.fullmatch(r"[^\W\d]\w*", value.text)
    advice = f" {_BY_NAME}" if is_name else ""
    raise value.error(
        f"No se entiende la sección: hay {shown(value)}. Escribe, por ejemplo, «seccion: {{EI: 10000}}», "
        f"«seccion: IPE 300», «seccion: 30x50 cm» o «seccion: {{E: 30 GPa, b: 30 cm, h: 50 cm}}».{advice}"
    )


def _meaning(value: Scalar) -> tuple[str, Value] | None:
    def size(number: str, unit: str) -> Scalar:
        return Scalar(value.line, 0, 0, f"{number.replace(',', '.')} {unit}")

    if found := _RECTANGLE.fullmatch(value.text):
        sides: list[Value] = [size(found[1], found[2] or found[4]), size(found[3], found[4])]
        return "rectangulo", Listing(value.line, 0, 0, sides, flow=True)
    if found := _CIRCLE.fullmatch(value.text):
        return "diametro", size(found[1], found[2])
    return ("perfil", value) if _PROFILE.fullmatch(value.text) else None
