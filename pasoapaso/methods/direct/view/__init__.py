"""What the templates of the direct stiffness method show of its record: a module for each template."""

from . import assembly, bars, end_forces, loads, model, space, system
from .model import freedom_arrows
from .outline import Outline

__all__ = ["Outline", "assembly", "bars", "end_forces", "freedom_arrows", "loads", "model", "space", "system"]
