"""What `templates/preguntas/influencia` shows."""

from .lines import LineView, asked, final, forces_asked

__all__ = ["LineView", "asked", "final", "forces_asked"]
