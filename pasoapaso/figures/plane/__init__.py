"""Plane structures and their parts, drawn."""
