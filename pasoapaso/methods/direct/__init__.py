"""The direct stiffness method: one assembly for trusses, frames, grids and space structures."""
