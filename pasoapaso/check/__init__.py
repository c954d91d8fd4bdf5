"""A floating-point stiffness solver that shares no mechanics with the methods, and checks each of their answers."""

from .comparison import Difference, verify
from .solver import Reference, reference

__all__ = ["Difference", "Reference", "reference", "verify"]
