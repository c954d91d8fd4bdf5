"""Fresh exercises with tidy data, of a size that can be worked by hand."""

from random import Random

from ..errors import ErrorDeEjercicio
from ..methods.registry import METHODS, inventable

LEVELS = (1, 2, 3)


def invent(method: str, level: int, seed: int | str) -> str:
    """The text of an exercise file. The same three arguments always give the same one."""
    if method not in (offered := inventable()):
        raise ErrorDeEjercicio(f"No se pueden inventar ejercicios del método «{method}». Elige: {', '.join(offered)}.")
    if level not in LEVELS:
        raise ErrorDeEjercicio(f"El nivel debe ser 1, 2 o 3, y has pedido {level}.")
    rng = Random(f"{method} {level} {seed}")
    return rng.choice(METHODS[method].recipes[level])(rng, level).text(method)
