"""Reactions, end forces and the extremes of M: what every method finds anyway."""
