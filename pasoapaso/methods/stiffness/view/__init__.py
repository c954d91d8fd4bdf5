"""What the templates of the stiffness method show of its record."""

from . import columns, model, product, recovered, state, system

__all__ = ["columns", "model", "product", "recovered", "state", "system"]
