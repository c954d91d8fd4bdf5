"""What the templates of the stiffness method show of its record."""

from . import columns, model, product, state

__all__ = ["columns", "model", "product", "state"]
