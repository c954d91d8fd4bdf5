"""Tubes, I and T sections from their dimensions, and rolled profiles by their names."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from ...algebra import dimension as dim
from ...algebra.number import Num
from ...model.profiles import SERIES, names_in, profile, table
from ...model.section import Shape
from ..quantities.lists import any_numbers
from ..quantities.scope import Scope
from ..syntax.fields import Fields, scalar
from ..syntax.tree import Table, Value, shown
from ..syntax.words import listed

SHAPES = ("perfil", "tubo", "cajon", "doble_te", "te")
_WALL, _WEB, _FLANGE = ("espesor", "e", "t"), ("alma", "tw", "espesor_alma"), ("ala", "alas", "tf", "espesor_ala")
_USUAL = {"b": 0.2, "h": 0.4, "diametro": 0.2, "interior": 0.15}
_USUAL_WALL = 0.02
_EXAMPLES = {
    "tubo": "«tubo: {diametro: 100 mm, espesor: 5 mm}» o «tubo: {b: 60 mm, h: 100 mm, espesor: 4 mm}»",
    "cajon": "«cajon: {b: 60 mm, h: 100 mm, espesor: 4 mm}»",
    "doble_te": "«doble_te: {b: 150 mm, h: 300 mm, alma: 8 mm, ala: 12 mm}»",
    "te": "«te: {b: 150 mm, h: 200 mm, alma: 10 mm, ala: 20 mm}»",
}
_OTHER_NAMES = {"INP": "IPN", "UNP": "UPN"}
_ON_TRIAL = ContextVar("on_trial", default="")


@contextmanager
def trying(name: str) -> Iterator[None]:
    """Within it, a series named without a size stands for this profile. Otherwise, for its heaviest."""
    token = _ON_TRIAL.set(name)
    try:
        yield
    finally:
        _ON_TRIAL.reset(token)


def read_shape(key: str, value: Value, scope: Scope) -> Shape:
    if key == "perfil":
        return _profile(value, scope)
    return _hollow(key, value, scope) if key in ("tubo", "cajon") else _flanged(key, value, scope)


def _profile(value: Value, scope: Scope) -> Shape:
    typed = re.sub(r"[\s_.\-–]", "", scalar(value, "perfil").text.upper())
    found = re.fullmatch(r"([A-Z]+)([0-9]{0,5})([AB]?)", typed)
    series = _OTHER_NAMES.get(found[1], found[1]) + found[3] if found else ""
    if not found or series not in SERIES:
        raise value.error(
            f"No se conoce el perfil {shown(value)}. Las series de la tabla son {listed(SERIES)}, como en "
            "«perfil: IPE 300». Para otro, da sus datos: «seccion: {A: 53.8 cm2, I: 8356 cm4, W: 557 cm3}»."
        )
    names = names_in(series)
    if not found[2]:
        return profile(_ON_TRIAL.get() if _ON_TRIAL.get() in names else names[-1], scope.units, is_chosen=True)
    if (name := f"{series} {int(found[2])}") in table():
        return profile(name, scope.units)
    smaller = [other for other in names if int(other[4:]) < int(found[2])]
    nearest = [*smaller[-1:], *names[len(smaller) :][:1]]
    advice = f"{'Los más próximos son' if nearest[1:] else 'El más próximo es'} {listed(f'el {n}' for n in nearest)}"
    raise value.error(f"El perfil {shown(value)} no está en la tabla. {advice}.")


def _hollow(key: str, value: Value, scope: Scope) -> Shape:
    if isinstance(value, Table):
        fields = Fields(value, ("diametro", "exterior", "interior", "b", "h", *_WALL), f"«{key}»")
        if "interior" in fields:
            outer, inner = _sizes(key, fields, [("diametro", "exterior"), ("interior",)], scope)
            scope.require(outer - inner, value, f"En «{key}», el diámetro interior debe ser menor que el exterior.")
            return Shape("tube", (outer, (outer - inner) / 2))
        sides = [("b",), ("h",)] if fields.among(("b", "h")) else [("diametro", "exterior")]
        sizes = _sizes(key, fields, [*sides, _WALL], scope)
    else:
        sizes = _listed(key, value, [("b", "h", "espesor"), ("diametro", "espesor")], scope)
    for side in sizes[:-1]:
        scope.require(side - 2 * sizes[-1], value, f"En «{key}», el espesor es tan grande que no deja hueco.")
    return Shape("box" if len(sizes) == 3 else "tube", sizes)


def _flanged(key: str, value: Value, scope: Scope) -> Shape:
    is_inverted = False
    if isinstance(value, Table):
        fields = Fields(value, ("b", "h", *_WEB, *_FLANGE, *["invertida"] * (key == "te")), f"«{key}»")
        is_inverted = fields.flag("invertida")
        sizes = _sizes(key, fields, [("b",), ("h",), _WEB, _FLANGE], scope)
    else:
        sizes = _listed(key, value, [("b", "h", "alma", "ala")], scope)
    b, h, web, flange = sizes
    scope.require(b - web, value, f"En «{key}», el espesor del alma debe ser menor que el ancho «b».")
    room = h - flange * (1 if key == "te" else 2)
    scope.require(room, value, f"En «{key}», «ala» es un espesor, y no deja sitio al alma en el canto total «h».")
    return Shape("t" if key == "te" else "i", sizes, is_inverted=is_inverted)


def _sizes(key: str, fields: Fields, wanted: list[tuple[str, ...]], scope: Scope) -> tuple[Num, ...]:
    """Each goes by any one of its names."""
    for names in wanted:
        if not fields.among(names):
            raise fields.value.error(f"Falta «{names[0]}» en «{key}». Escribe, por ejemplo, {_EXAMPLES[key]}.")
    used = [fields.among(names)[0] for names in wanted]
    for extra in (name for name in fields if name not in (*used, "invertida")):
        raise fields[extra].error(f"En «{key}» sobra «{extra}». Escribe, por ejemplo, {_EXAMPLES[key]}.")
    return tuple(_size(names[0], fields[name], scope) for names, name in zip(wanted, used))


def _listed(key: str, value: Value, orders: list[tuple[str, ...]], scope: Scope) -> tuple[Num, ...]:
    typed = any_numbers(value, key, scope)
    for order in (order for order in orders if len(order) == len(typed)):
        return tuple(_size(name, item, scope) for name, item in zip(order, typed))
    raise value.error(f"En «{key}» van sus medidas, como en {_EXAMPLES[key]}.")


def _size(name: str, value: Value, scope: Scope) -> Num:
    size = scope.number(value, name, dim.LENGTH, _USUAL.get(name, _USUAL_WALL))
    scope.require(size, value, f"«{name}» debe ser mayor que cero, y es {shown(value)}.")
    return size
