"""What `templates/preguntas/influencia` shows."""

from .lines import LineView, asked, final

__all__ = ["LineView", "asked", "final"]
