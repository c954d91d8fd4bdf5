"""Vigas, pórticos y armaduras resueltos paso a paso.

>>> import pasoapaso
>>> pasoapaso.resolver("portico-traslacional").resultados["grado_hiperestatico"]
2
"""

from typing import TYPE_CHECKING

from .errors import ErrorDeEjercicio, ErrorInterno
from .version import __version__

if TYPE_CHECKING:
    from .api import Ejercicio, Solucion, leer, resolver

__all__ = ["Ejercicio", "ErrorDeEjercicio", "ErrorInterno", "Solucion", "__version__", "leer", "resolver"]


def __getattr__(name: str) -> object:
    # The solver loads on first use, so that `pasoapaso --help` starts at once.
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from . import api

    return getattr(api, name)


def __dir__() -> list[str]:
    return list(__all__)
