"""A Python dict with a file's keys, as the text of that file. Each value gets a line, so a line tells a key's path."""

import json
import re
import unicodedata
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from decimal import Decimal
from numbers import Real
from typing import Any

from ..errors import ErrorDeEjercicio
from . import limits
from .quantities.samples import STIFFNESSES
from .syntax.words import recognise

_LINE = re.compile(r"(?:^Línea|la línea) (\d+)")
_LIKE_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}\.\d{3}")


class Transcript:
    def __init__(self, data: Mapping[Any, object]) -> None:
        self._lines: list[tuple[str, str]] = []  # each with its path
        self._symbols: dict[str, None] = {}
        self._write("", data, "", 0)
        if added := self._undeclared(data):
            key = next((key for key in data if recognise(str(key), ("simbolos",))), "simbolos")
            self._lines.clear()
            self._write("", {**data, key: [*_names(data.get(key)), *added]}, "", 0)

    @property
    def text(self) -> str:
        return "\n".join(line for line, _ in self._lines).removesuffix(",") + "\n"

    def reworded(self, message: str) -> str:
        """With paths in place of lines."""

        def path(found: re.Match[str]) -> str:
            return f"{'En ' * found[0].startswith('L')}«{self._path(int(found[1]))}»"

        return _LINE.sub(path, message)

    @contextmanager
    def naming_paths(self) -> Iterator[None]:
        try:
            yield
        except ErrorDeEjercicio as error:
            if not error.linea or error.fichero:
                raise
            path, message = self._path(error.linea), self.reworded(error.mensaje)
            raise ErrorDeEjercicio(f"{path}: {message}" if path else message) from None

    def _path(self, line: int) -> str:
        return self._lines[min(line, len(self._lines)) - 1][1]

    def _undeclared(self, data: Mapping[Any, object]) -> list[str]:
        """A sympy symbol is a letter unless the dict gives it a value."""
        groups = [value for key, value in data.items() if recognise(str(key), ("simbolos", "parametros"))]
        known = {name for group in groups for name in _names(group)}
        return [name for name in self._symbols if name not in known and name not in STIFFNESSES]

    def _write(self, opening: str, value: object, path: str, depth: int) -> None:
        if depth > limits.NESTING or len(self._lines) > limits.VALUES:
            raise ErrorDeEjercicio(f"{path[:60]}: El diccionario tiene demasiados valores, o se contiene a sí mismo.")
        if hasattr(value, "tolist"):  # an array or a number of numpy, or a sympy matrix
            value = list(value) if hasattr(value, "free_symbols") else value.tolist()  # type: ignore[call-overload]
        if isinstance(value, Mapping):
            self._lines.append((opening + "{", path))
            for key, item in value.items():
                name = "-".join(map(str, key)) if isinstance(key, tuple) else str(key)
                self._write(f"{_quoted(name)}: ", item, f"{path}.{name}".removeprefix("."), depth + 1)
            self._lines.append(("},", path))
        elif isinstance(value, list | tuple):
            self._lines.append((opening + "[", path))
            for index, item in enumerate(value):
                self._write("", item, f"{path}[{index}]", depth + 1)
            self._lines.append(("],", path))
        else:
            self._lines.append((f"{opening}{self._scalar(value, path)},", path))

    def _scalar(self, value: object, path: str) -> str:
        if value is None:
            return "null"
        if isinstance(value, bool):
            return "si" if value else "no"
        if type(value).__module__.startswith("sympy."):
            from ..algebra.cas.spelling import spelling_of

            text, symbols = spelling_of(value)
            self._symbols |= dict.fromkeys(symbols)
            return _quoted(text)
        if isinstance(value, str):
            return _quoted(value)
        if not isinstance(value, Real | Decimal):
            kind = type(value).__name__
            raise ErrorDeEjercicio(f"{path}: Aquí va un número, un texto, una lista o un diccionario, no un «{kind}».")
        if isinstance(value, int) and abs(value) >= 10**limits.EXPRESSION_LENGTH:
            raise ErrorDeEjercicio(f"{path}: Este número es demasiado grande.")
        # A program's point is always decimal.
        return _quoted(f"{value}0" if _LIKE_THOUSANDS.fullmatch(str(value)) else str(value))


def _names(group: object) -> list[str]:
    if isinstance(group, Mapping | list | tuple):
        return [str(name) for name in group]
    return [] if group is None else [name.strip() for name in str(group).split(",")]


def _quoted(text: str) -> str:
    return json.dumps(unicodedata.normalize("NFC", text))
