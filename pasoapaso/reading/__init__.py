"""Exercise files to the model. Every refusal names its file and line."""

from collections.abc import Mapping
from os import PathLike
from pathlib import Path
from types import MappingProxyType
from typing import TYPE_CHECKING

from ..errors import ErrorDeEjercicio
from .syntax.decoding import load, tidy
from .syntax.indented import parse

if TYPE_CHECKING:
    from ..model import Exercise

_NONE: Mapping[str, str] = MappingProxyType({})


def read_text(text: str, file: str | None = None, overrides: Mapping[str, str] = _NONE) -> "Exercise":
    """`overrides` gives a value, as text, to any parameter or symbol."""
    try:
        text = tidy(text)
        root = parse(text)
        from .schema.exercise import build  # after parsing: listing the examples and a syntax error need none of it

        return build(root, text, file, overrides)
    except ErrorDeEjercicio as error:
        raise ErrorDeEjercicio(error.mensaje, error.linea, file) from None


def read_file(source: str | PathLike[str], overrides: Mapping[str, str] = _NONE) -> "Exercise":
    """`source` is a path or, where no such file exists, the name of a bundled example."""
    from .examples import locate

    path = locate(source)
    name = str(source) if path == Path(source) else path.name
    try:
        text = load(path)
    except ErrorDeEjercicio as error:
        raise ErrorDeEjercicio(error.mensaje, error.linea, name) from None
    return read_text(text, name, overrides)
