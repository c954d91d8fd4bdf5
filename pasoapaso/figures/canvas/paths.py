"""SVG path data, from points whose y runs upwards."""

from collections.abc import Sequence
from functools import lru_cache


def polyline(points: Sequence[complex]) -> str:
    numbers: list[float] = []
    for point in points:
        numbers += point.real, -point.imag
    return ("M%.1f %.1f" + " %.1f %.1f" * (len(points) - 1)) % tuple(numbers)


@lru_cache(maxsize=256)
def ring(radius: float, straight: float) -> str:
    """From its leftmost point: a circle, or its two halves joined by straight sides."""
    r = f"{radius:.1f}"
    arc, side = f"a{r} {r} 0 0 0", f"{straight:.1f}"
    if straight < 0.05:
        return f"{arc} {2 * float(r):.1f} 0{arc} {-2 * float(r):.1f} 0Z"
    return f"{arc} {r} {r}l{side} 0{arc} 0 {-2 * float(r):.1f}l-{side} 0{arc} -{r} {r}Z"


@lru_cache(maxsize=256)
def row(pitch: complex, count: int, steps: tuple[complex, ...]) -> str:
    """From the current point, `count` strokes that start `pitch` apart."""
    rounded = [complex(round(step.real, 2), round(step.imag, 2)) for step in steps]
    stroke, onwards = "l" + " ".join(f"{step.real:g} {-step.imag:g}" for step in rounded), pitch - sum(rounded)
    return f"m{onwards.real:.2f} {-onwards.imag:.2f}".join([stroke] * count)
