"""A determinate plane structure by equilibrium alone. The equations themselves are in `mechanics.determinate`."""
