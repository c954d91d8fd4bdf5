"""What the templates of the direct stiffness method show of its record: a module for each template."""

from . import assembly, bars, end_forces, loads, model, space, system
from .outline import Outline

__all__ = ["Outline", "assembly", "bars", "end_forces", "loads", "model", "space", "system"]
