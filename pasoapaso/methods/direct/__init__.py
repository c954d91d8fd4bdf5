"""The direct stiffness method: one assembly for trusses, frames, grids and space structures."""

from .solution import obstacle, solve

__all__ = ["obstacle", "solve"]
