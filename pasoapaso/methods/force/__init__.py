"""The force method, with the matrix β."""

from .solution import obstacle, solve

__all__ = ["obstacle", "solve"]
