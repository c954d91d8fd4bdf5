"""The exercise as frozen data, in the file's own units. Knows nothing of files."""

from .axes import RX, RY, RZ, Kind, Vector, X, Y, Z
from .convention import Convention
from .exercise import Conversion, CrossOptions, Exercise, ForceOptions, Heading, Redundant, Remark, Variation
from .loads import BarLoad, LineLoad, Load, LoadState, Misfit, NodeLoad, PointLoad, SpanLoad, SupportMove, Temperature
from .section import Section
from .structure import Bar, Node, Structure, Support
from .units import Units

__all__ = [
    "RX", "RY", "RZ", "X", "Y", "Z", "Bar", "BarLoad", "Convention", "Conversion", "CrossOptions", "Exercise",
    "ForceOptions", "Heading", "Kind", "LineLoad", "Load", "LoadState", "Misfit", "Node", "NodeLoad", "PointLoad",
    "Redundant", "Remark", "Section", "SpanLoad", "Structure", "Support", "SupportMove", "Temperature", "Units",
    "Variation", "Vector",
]  # fmt: skip
