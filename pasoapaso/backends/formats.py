"""The kinds of file that a document can be saved as."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from ..errors import ErrorDeEjercicio

if TYPE_CHECKING:
    from ..document.nodes.blocks import Document

SUFFIXES = (".html", ".pdf", ".json")


class NoPdfMaker(ErrorDeEjercicio):
    def __init__(self) -> None:
        super().__init__(
            "No se puede crear el PDF: falta la biblioteca Pango y no hay un Chrome o un Edge que lo imprima. "
            "Instala cualquiera de ellos, o abre el HTML en tu navegador y elige Imprimir → Guardar como PDF."
        )

    def __reduce__(self) -> tuple[type[NoPdfMaker], tuple[()]]:
        return type(self), ()


def contents(
    paths: Iterable[Path], document: Callable[[], Document], data: Callable[[], object]
) -> dict[Path, str | bytes]:
    """What goes in each file, by its suffix. Only what some file needs is made, or even imported."""
    document = cache(document)
    return {path: _content(path.suffix.lower(), document, data) for path in paths}


def _content(suffix: str, document: Callable[[], Document], data: Callable[[], object]) -> str | bytes:
    if suffix == ".json":
        from .json import json_text

        return json_text(data())
    if suffix == ".pdf":
        from .pdf import pdf_of

        return pdf_of(document())
    from .html import html_of

    return html_of(document())
