"""Fresh exercises with tidy data, of a size that can be worked by hand."""

from .catalogue import LEVELS, invent

__all__ = ["LEVELS", "invent"]
