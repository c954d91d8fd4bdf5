"""What the templates of the direct stiffness method show of its record: a module for each template."""

from . import assembly, bars, checks, end_forces, load_split, loads, model, space, system
from .outline import Outline

__all__ = ["Outline", "assembly", "bars", "checks", "end_forces", "load_split", "loads", "model", "space", "system"]
