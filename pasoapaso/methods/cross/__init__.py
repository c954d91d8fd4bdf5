"""The Cross method: moments are distributed node by node, with each sway held and then corrected."""

from .requirements import obstacle
from .solution import Record, solve

__all__ = ["Record", "obstacle", "solve"]
