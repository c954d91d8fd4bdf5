"""What the templates of the Cross method show of its record."""

from . import distribution, error, figures, grid, model, sway, table

__all__ = ["distribution", "error", "figures", "grid", "model", "sway", "table"]
