"""The JSON that the page sends, checked as it is taken."""

from collections.abc import Mapping
from typing import Any

from ..errors import ErrorDeEjercicio

Json = dict[str, Any]


class Query:
    def __init__(self, data: object) -> None:
        if not isinstance(data, dict):
            raise _malformed("el cuerpo")
        self._data: Mapping[str, object] = data

    def has(self, key: str) -> bool:
        return self._data.get(key) is not None

    def text(self, key: str, default: str | None = None) -> str:
        value = self._data[key] if self.has(key) else default
        if not isinstance(value, str):
            raise _malformed(key)
        return value

    def choice(self, key: str, options: Mapping[str, object] | tuple[str, ...], default: str | None = None) -> str:
        if (value := self.text(key, default)) not in options:
            raise _malformed(key)
        return value

    def number(self, key: str) -> float:
        value = self._data.get(key)
        if not isinstance(value, int | float) or not abs(value) < 1e15:
            raise _malformed(key)
        return value

    def part(self, key: str) -> "Query":
        return Query(self._data.get(key))

    def fields(self, known: tuple[str, ...]) -> dict[str, list[str]]:
        """The values typed in a form, by key. An empty list removes the key, and two texts make a list."""
        found = {}
        for key, value in self.part("fields")._data.items():
            texts: list[Any] = value if isinstance(value, list) else [value]
            if key not in known or not all(isinstance(text, str) for text in texts):
                raise _malformed(key)
            found[key] = [text.strip() for text in texts if text.strip()]
        return found


def _malformed(key: str) -> ErrorDeEjercicio:
    return ErrorDeEjercicio(f"La petición no es válida: revisa {key[:40]}.")
