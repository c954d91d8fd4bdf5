"""What `templates/preguntas/influencia` shows."""

from ..route import route_of
from .lines import LineView, asked, final, forces_asked

__all__ = ["LineView", "asked", "final", "forces_asked", "route_of"]
