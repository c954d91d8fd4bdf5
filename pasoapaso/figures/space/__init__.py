"""Grids and space structures, in axonometric view."""
