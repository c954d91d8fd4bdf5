"""A determinate plane structure by equilibrium alone. The equations themselves are in `mechanics.determinate`."""

from .solution import obstacle, solve

__all__ = ["obstacle", "solve"]
