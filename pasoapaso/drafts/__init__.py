"""Beams, frames and trusses with tidy random data, from which each method picks its recipes for `inventar`."""

from collections.abc import Callable, Mapping, Sequence
from random import Random

from .draft import Draft

FIXED, PINNED, ROLLER = "empotrado", "articulado", "rodillo"
Recipe = Callable[[Random, int], Draft]  # it is given the level
Recipes = Mapping[int, Sequence[Recipe]]  # by level. A seed picks one by its position; twice listed is twice as likely
