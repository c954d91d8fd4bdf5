"""The names that a file defines: parameters, symbols, and the values given for them from outside."""

import re
from collections.abc import Mapping

from ...algebra.letters import ABSCISSA
from ...errors import ErrorDeEjercicio
from .. import limits
from ..syntax.decoding import tidy
from ..syntax.fields import Fields, items, named, scalar
from ..syntax.tree import Scalar, shown
from ..syntax.words import suggestion
from .samples import STIFFNESSES
from .tokens import CONSTANTS, FUNCTIONS

_NAME = re.compile(r"[^\W\d_]\w*")


def read_names(top: Fields, overrides: Mapping[str, str]) -> tuple[dict[str, Scalar], tuple[str, ...]]:
    """The parameters with their texts, and the symbols that stay letters."""
    entries = named(top["parametros"], "parametros", limits.PARAMETERS) if "parametros" in top else []
    parameters = {_name(key): scalar(value, key.text) for key, value in entries}
    symbols: list[str] = []
    for item in items(top["simbolos"]) if "simbolos" in top else []:
        name = _name(scalar(item, "simbolos"))
        if name in parameters or name in symbols:
            raise item.error(f"{shown(name)} ya está en «{'simbolos' if name in symbols else 'parametros'}». Deja uno.")
        if name == ABSCISSA.name:
            raise item.error(
                f"«{name}» es la abscisa de las leyes de esfuerzos, y ningún dato puede depender de ella: las cargas "
                "son uniformes o lineales por tramos, como «q: [0, 30]». Si es un dato, llámalo de otro modo."
            )
        symbols.append(name)
        if len(symbols) > limits.SYMBOLS:
            raise item.error(
                f"Hay más de {limits.SYMBOLS} símbolos: nadie podría leer la solución. Da valor a algunos."
            )
    for name, text in overrides.items():
        if name not in parameters and name not in symbols and name not in STIFFNESSES:
            raise unknown_override(name, [*parameters, *symbols])
        parameters[name] = Scalar(0, 0, 0, tidy(text).strip())
    return parameters, tuple(name for name in symbols if name not in overrides)


def unknown_override(name: str, known: list[str]) -> ErrorDeEjercicio:
    advice = suggestion(name, known) or (f" Tiene: {', '.join(known)}." if known else "")
    return ErrorDeEjercicio(
        f"El ejercicio no tiene ningún parámetro ni símbolo {shown(name)} al que dar valor.{advice}"
    )


def _name(key: Scalar) -> str:
    name = key.text
    if not _NAME.fullmatch(name) or not name.isidentifier() or len(name) > limits.NAME_LENGTH:
        raise key.error(f"{shown(name)} no sirve como nombre: empieza por una letra y sigue con letras o cifras.")
    if name in FUNCTIONS or name in CONSTANTS:
        raise key.error(f"{shown(name)} ya tiene un significado en las expresiones. Elige otro nombre.")
    return name
