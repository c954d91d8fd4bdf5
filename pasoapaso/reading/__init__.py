"""Exercise files to the model. Every refusal names its file and line."""

from collections.abc import Mapping
from os import PathLike
from pathlib import Path
from types import MappingProxyType
from typing import TYPE_CHECKING

from ..errors import ErrorDeEjercicio
from .syntax.decoding import text_of_file, tidy
from .syntax.indented import parse

if TYPE_CHECKING:
    from ..model import Exercise

_NONE: Mapping[str, str] = MappingProxyType({})


def read_text(text: str, file: str | None = None, overrides: Mapping[str, str] = _NONE) -> "Exercise":
    """The exercise that the text states. `overrides` gives a value, as text, to any parameter or symbol."""
    try:
        text = tidy(text)
        root = parse(text)
        # After parsing: listing the examples and a syntax error need none of it.
        from .schema.exercise import read_exercise

        return read_exercise(root, text, file, overrides)
    except ErrorDeEjercicio as error:
        raise ErrorDeEjercicio(error.mensaje, error.linea, file) from None


def read_file(source: str | PathLike[str], overrides: Mapping[str, str] = _NONE) -> "Exercise":
    """The exercise in the file at `source` or, where there is none, the bundled example of that name."""
    from .examples import locate

    path = locate(source)
    name = str(source) if path == Path(source) else path.name
    try:
        text = text_of_file(path)
    except ErrorDeEjercicio as error:
        raise ErrorDeEjercicio(error.mensaje, error.linea, name) from None
    return read_text(text, name, overrides)
