"""What grids and space structures need beyond the plane."""
