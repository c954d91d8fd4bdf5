"""The kinds of file that a document can be saved as."""

from collections.abc import Callable, Iterable
from functools import cache
from pathlib import Path

SUFFIXES = (".html", ".pdf", ".json")


def contents(paths: Iterable[Path], html: Callable[[], str], data: Callable[[], object]) -> dict[Path, str | bytes]:
    """What goes in each file, by its suffix. Only what some file needs is made."""
    from .json import json_text
    from .pdf import pdf_of

    html = cache(html)
    makers: dict[str, Callable[[], str | bytes]] = {
        ".html": html,
        ".pdf": lambda: pdf_of(html()),
        ".json": lambda: json_text(data()),
    }
    return {path: makers[path.suffix.lower()]() for path in paths}
