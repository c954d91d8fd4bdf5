"""Movements of nodes and points, the relative rotation at a hinge, and the change of a distance."""
