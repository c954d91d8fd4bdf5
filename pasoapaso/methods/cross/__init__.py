"""The Cross method: moments are distributed node by node, with each sway held and then corrected."""

from .requirements import obstacle
from .solution import solve

__all__ = ["obstacle", "solve"]
