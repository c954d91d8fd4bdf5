"""Failures as a message on standard error and an exit status."""

import os
import sys
import traceback
from collections.abc import Callable

from ..errors import ErrorDeEjercicio, ErrorInterno

SOLVED, FAULT, REFUSED = 0, 1, 2
_NOT_YOUR_FAULT = "Es un fallo de pasoapaso, no de tu ejercicio. Con PASOAPASO_TRAZA=1 se muestra la traza completa."


def reporting(work: Callable[[], int], file: str | None = None) -> int:
    """The status of some work, or of the way in which it failed."""
    try:
        return work()
    except ErrorDeEjercicio as error:
        print(error, file=sys.stderr)
        return REFUSED
    except BrokenPipeError:
        raise
    except Exception as error:
        if os.environ.get("PASOAPASO_TRAZA"):
            traceback.print_exc()
        cause = error if isinstance(error, ErrorInterno) else f"Error interno ({type(error).__name__}: {error})."
        print(f"{f'{file}: ' if file else ''}{cause} {_NOT_YOUR_FAULT}", file=sys.stderr)
        return FAULT


def warn(message: str, file: str | None = None) -> None:
    print(f"{f'{file}: ' if file else ''}aviso: {message}", file=sys.stderr)
